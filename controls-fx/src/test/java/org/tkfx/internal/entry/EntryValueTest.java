package org.tkfx.internal.entry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.net.URI;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.EntryField;
import org.tkfx.control.Forms;
import org.tkfx.control.TkEntry;
import org.tkfx.control.ValidateMode;
import org.tkfx.core.TkException;
import org.tkfx.core.value.OptionInfo;
import org.tkfx.core.value.State;
import org.tkfx.core.value.ValueType;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class EntryValueTest {
    private final TkEntry entry = new TkEntry();
    private final Button other = new Button("Other");
    private final ObjectProperty<BigDecimal> amount = new SimpleObjectProperty<>(new BigDecimal("12.50"));
    private final List<String> heard = new ArrayList<>();

    @BeforeEach
    void show() {
        entry.configure("-valuetype", "decimal", "-format", "#,##0.00", "-locale", "de-DE");
        entry.valueProperty(BigDecimal.class).bindBidirectional(amount);
        amount.addListener((property, before, now) -> heard.add(String.valueOf(now)));
        Fx.show(entry, other);
        entry.requestFocus();
    }

    private void retype(String text) {
        entry.selectAll();
        Events.key(entry, KeyCode.BACK_SPACE);
        Events.type(entry, text);
    }

    private TkEntry focused(Object... options) {
        TkEntry fresh = new TkEntry();
        fresh.configure(options);
        Fx.show(fresh, other);
        fresh.requestFocus();
        return fresh;
    }

    @Test
    void enterCommitsAndReformatsBeforeTheAction() {
        entry.setOnAction(event -> heard.add("action " + entry.getText()));
        assertThat(entry.getText()).isEqualTo("12,50");
        retype("1234,5");
        assertThat(heard).isEmpty();
        User.push(KeyCode.ENTER);
        assertThat(heard).containsExactly("1234.50", "action 1.234,50");
    }

    @Test
    void leavingCommits() {
        retype("1,5");
        User.push(KeyCode.TAB);
        assertThat(entry.getText()).isEqualTo("1,50");
        assertThat(heard).containsExactly("1.50");
    }

    @Test
    void badTextStaysMarkedAndHoldsEnterBack() {
        other.setDefaultButton(true);
        other.setOnAction(event -> heard.add("saved"));
        retype("12abc");
        assertThat(entry.isInvalid()).as("while typing").isFalse();
        User.push(KeyCode.ENTER);
        assertThat(entry.getText()).isEqualTo("12abc");
        assertThat(entry.getMessage()).isEqualTo("Enter a number like 1.234,56");
        assertThat(entry.getPseudoClassStates()).contains(PseudoClass.getPseudoClass("invalid"));
        assertThat(entry.getValue()).hasToString("12.50");
        Events.key(entry, KeyCode.BACK_SPACE);
        assertThat(entry.isInvalid()).isTrue();
        Events.key(entry, KeyCode.BACK_SPACE);
        Events.key(entry, KeyCode.BACK_SPACE);
        assertThat(entry.isInvalid()).as("once it is good").isFalse();
        assertThat(heard).isEmpty();
        User.push(KeyCode.ENTER);
        assertThat(heard).containsExactly("12.00", "saved");
    }

    @Test
    void escapeGoesBackOnceAndThenTravelsOn() {
        other.setCancelButton(true);
        other.setOnAction(event -> heard.add("cancelled"));
        retype("7x");
        User.push(KeyCode.ENTER);
        User.push(KeyCode.ESCAPE);
        assertThat(entry.getText()).isEqualTo("12,50");
        assertThat(entry.isInvalid()).isFalse();
        assertThat(heard).isEmpty();
        User.push(KeyCode.ESCAPE);
        assertThat(heard).containsExactly("cancelled");
        entry.undo();
        assertThat(entry.getText()).isEqualTo("7x");
    }

    @Test
    void plainTextIsItsOwnValueAndKeepsItsKeys() {
        TkEntry plain = focused();
        other.setCancelButton(true);
        other.setOnAction(event -> heard.add("cancelled"));
        User.type("abc");
        User.push(KeyCode.ESCAPE);
        User.push(KeyCode.UP);
        assertThat(plain.valueProperty(String.class).get()).isEqualTo("abc");
        assertThat(plain.getCaretPosition()).isZero();
        assertThat(heard).containsExactly("cancelled");
    }

    @Test
    void aBlankIsNullUnlessItIsRequired() {
        entry.setRequired(true);
        retype(" ");
        entry.commitValue();
        assertThat(entry.getMessage()).isEqualTo("Required");
        assertThat(heard).isEmpty();
        entry.setRequired(false);
        entry.commitValue();
        assertThat(entry.getText()).isEmpty();
        assertThat(heard).containsExactly("null");
    }

    @Test
    void aModelsValueIsNeverChangedByBeingShown() {
        entry.setMax("100");
        for (String value : List.of("1.005", "500")) {
            amount.set(new BigDecimal(value));
            entry.requestFocus();
            User.push(KeyCode.ENTER);
            other.requestFocus();
        }
        assertThat(heard).containsExactly("1.005", "500");
        assertThat(entry.getText()).isEqualTo("500,00");
        assertThat(entry.getMessage()).isEqualTo("Must be at most 100,00");
    }

    @Test
    void anEditNeverReachesTheNextRecord() {
        retype("99");
        ObjectProperty<BigDecimal> next = new SimpleObjectProperty<>(amount.get());
        entry.valueProperty(BigDecimal.class).unbindBidirectional(amount);
        entry.valueProperty(BigDecimal.class).bindBidirectional(next);
        entry.undo();
        other.requestFocus();
        assertThat(next.get()).hasToString("12.50");
        assertThat(entry.getText()).isEqualTo("12,50");
    }

    @Test
    void aClickOnTheNextRecordCommitsToTheLastFirst() {
        ListView<String> records = new ListView<>(FXCollections.observableArrayList("next"));
        records.getSelectionModel().selectedItemProperty().subscribe(() -> {
            entry.valueProperty(BigDecimal.class).unbindBidirectional(amount);
            entry.setValue(1000);
        });
        Fx.show(entry, records);
        entry.requestFocus();
        retype("67");
        entry.selectAll();
        User.click(records, 20, 8);
        assertThat(heard).containsExactly("67.00");
        assertThat(entry.getText()).isEqualTo("1.000,00");
    }

    @Test
    void aClickOnADisabledButtonShowsWhyAndOneInTheEntryDoesNot() {
        other.setDisable(true);
        retype("1x");
        User.click(entry);
        assertThat(entry.getMessage()).isEmpty();
        User.click(other);
        assertThat(entry.getMessage()).startsWith("Enter a number");
    }

    @Test
    void noSelectionOutlastsATabOrItsValue() {
        entry.selectAll();
        User.push(KeyCode.TAB);
        assertThat(entry.getSelectedText()).isEmpty();
        entry.selectionRange(0, 2);
        amount.set(new BigDecimal("123456"));
        assertThat(entry.getSelectedText()).isEmpty();
    }

    @Test
    void theArrowsStepFromWhatIsTypedAndStopAtTheLimits() {
        entry.setMax(new BigDecimal("4"));
        retype("2,5");
        List.of(KeyCode.UP, KeyCode.UP, KeyCode.UP, KeyCode.DOWN).forEach(User::push);
        assertThat(heard).containsExactly("3.50", "4", "3.00");
        retype("x");
        User.push(KeyCode.UP);
        assertThat(entry.getText()).isEqualTo("x");
        entry.cancelEdit();
        entry.setState(State.READONLY);
        User.push(KeyCode.UP);
        assertThat(entry.getText()).isEqualTo("3,00");
    }

    @Test
    void aStepKeepsTheCenturyThatThePatternHides() {
        TkEntry born = focused("-valuetype", "date", "-format", "dd.MM.yy");
        born.setValue(LocalDate.of(1930, 2, 28));
        User.push(KeyCode.UP);
        other.requestFocus();
        assertThat(born.getValue()).isEqualTo(LocalDate.of(1930, 3, 1));
    }

    @Test
    void anIntegerPropertyIsNeverCutToSize() {
        TkEntry count = focused("-valuetype", "integer", "-locale", "en");
        IntegerProperty model = new SimpleIntegerProperty(3);
        count.valueProperty(Number.class).bindBidirectional(model);
        count.setText("3000000000");
        assertThat(model.get()).isEqualTo(3);
        assertThat(count.getMessage()).isEqualTo("Must be at most 2147483647");
        count.setText("41");
        User.push(KeyCode.UP);
        assertThat(model.get()).isEqualTo(42);
        assertThat(count.valueProperty(Integer.class).get()).isEqualTo(42);
        assertThatThrownBy(() -> entry.valueProperty(Number.class).bindBidirectional(model))
                .isInstanceOf(TkException.class);
        assertThatThrownBy(() -> entry.valueProperty(LocalDate.class))
                .isInstanceOf(TkException.class)
                .hasMessageContaining("LocalDate");
    }

    @Test
    void aValueThatIsBoundOneWayLocksTheText() {
        TkEntry total = focused("-valuetype", "decimal", "-format", "0.00", "-locale", "en");
        total.valueProperty().bind(amount.map(net -> net.multiply(BigDecimal.TEN)));
        User.type("1");
        User.push(KeyCode.UP);
        assertThat(total.getText()).isEqualTo("125.00");
        amount.set(BigDecimal.ONE);
        assertThat(total.getText()).isEqualTo("10.00");
        assertThatThrownBy(() -> total.setText("1"))
                .isInstanceOf(TkException.class)
                .hasMessageContaining("value is bound");
    }

    @Test
    void anotherLocaleKeepsTheMeaningOfAnEdit() {
        retype("1.500");
        entry.setLocale(Locale.US);
        assertThat(entry.getText()).isEqualTo("1,500.00");
        assertThat(heard).isEmpty();
        User.push(KeyCode.ENTER);
        assertThat(heard).containsExactly("1500.00");
    }

    @Test
    void aLimitThatMovesJudgesAgainAndLeavesTypingAlone() {
        retype("7,");
        entry.setMax("5");
        assertThat(entry.getText()).isEqualTo("7,");
        other.requestFocus();
        assertThat(entry.isInvalid()).isTrue();
        entry.setMax("9");
        assertThat(entry.isInvalid()).isFalse();
        Fx.await("the commit", () -> heard.equals(List.of("7.00")));
    }

    @Test
    void aLimitThatMovesOnTheWayToTheNextRecordWritesNothingToTheLast() {
        entry.setMax("20");
        retype("99");
        other.requestFocus();
        entry.setMax("100");
        entry.valueProperty(BigDecimal.class).unbindBidirectional(amount);
        entry.setValue(50);
        Fx.pause(50);
        assertThat(heard).isEmpty();
        assertThat(entry.getText()).isEqualTo("50,00");
    }

    @Test
    void aLimitThatMovesDoesNotLetARequiredBlankThrough() {
        entry.setRequired(true);
        retype("");
        other.requestFocus();
        entry.setMin("1");
        Fx.pause(50);
        assertThat(entry.getMessage()).isEqualTo("Required");
        assertThat(heard).isEmpty();
    }

    @Test
    void aBadSettingChangesNothing() {
        entry.configure("-min", "0", "-max", "10");
        retype("3");
        List<OptionInfo> before = entry.configure();
        for (Runnable bad : List.<Runnable>of(
                () -> entry.setMin(11),
                () -> entry.maxProperty().set("soon"),
                () -> entry.setFormat("0.0.0"),
                () -> entry.setValueType(ValueType.DATE),
                () -> entry.setLocale("german"),
                () -> entry.setMask("0\\"),
                () -> entry.setValue(LocalDate.EPOCH),
                () -> entry.configure("-bd", "9", "-min", "20", "-max", "15"))) {
            assertThatThrownBy(bad::run).isInstanceOf(TkException.class);
            assertThat(entry.configure()).isEqualTo(before);
            assertThat(entry.getText()).isEqualTo("3");
        }
        entry.configure("-min", "20", "-max", "30");
        assertThat(entry.validate()).isFalse();
    }

    @Test
    void boundLimitsMayCrossOnTheirWay() {
        StringProperty min = new SimpleStringProperty("0");
        StringProperty max = new SimpleStringProperty("15");
        entry.minProperty().bind(min);
        entry.maxProperty().bind(max);
        assertThat(Fx.uncaughtDuring(() -> min.set("20"))).singleElement().isInstanceOf(TkException.class);
        max.set("30");
        assertThat(entry.getMessage()).isEqualTo("Must be from 20,00 to 30,00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        valueType='decimal' format='#,##0.00' locale='de' min='0.5' max='2000' value='1.5'  | 1,50       | 1.5
        valueType='decimal' format='0.00' locale='de' value='${source.value}'               | 2,50       | 2.5
        valueType='date' format='dd.MM.yyyy' mask='00.00.0000' value='2026-12-24'           | 24.12.2026 | 2026-12-24
        valueType='date' format='dd.MM.yyyy' mask='00.00.0000' text='24.12.2026'            | 24.12.2026 | 2026-12-24
        """)
    void fxmlMayNameTheAttributesInAnyOrder(String given, String text, String value) {
        List<String> attributes = new ArrayList<>(List.of(given.split(" ")));
        Random random = new Random(15);
        for (int i = 0; i < 40; i++) {
            Collections.shuffle(attributes, random);
            VBox box = Fx.load(
                    VBox.class,
                    "<VBox><TkEntry fx:id='source' valueType='decimal' value='2.5'/><TkEntry "
                            + String.join(" ", attributes) + "/></VBox>",
                    null);
            TkEntry loaded = (TkEntry) box.getChildren().get(1);
            assertThat(List.of(loaded.getText(), String.valueOf(loaded.getValue()), loaded.getMessage()))
                    .as("%s", attributes)
                    .containsExactly(text, value, "");
        }
    }

    @Test
    void aTextThatComesBeforeItsTypeIsReadInTheLocale() {
        assertThat(Fx.load(TkEntry.class, "<TkEntry locale='de' text='1.500' valueType='integer'/>", null)
                        .getValue())
                .isEqualTo(1500L);
    }

    @Test
    void aNewEntryFollowsABindingAtOnce() {
        TkEntry fresh = new TkEntry();
        fresh.valueProperty(String.class).bind(entry.textProperty());
        assertThat(fresh.getText()).isEqualTo("12,50");
    }

    @Test
    void aConverterServesAnyOtherClass() {
        TkEntry host = focused();
        host.setConverter(new StringConverter<URI>() {
            @Override
            public String toString(URI uri) {
                return uri.toASCIIString();
            }

            @Override
            public URI fromString(String text) {
                if (!text.contains(":")) {
                    throw new TkException("Name a scheme");
                }
                return URI.create(text).normalize();
            }
        });
        ObjectProperty<URI> address = host.valueProperty(URI.class);
        for (String text : List.of("x", "file:/a b", "file:/a/../b")) {
            host.selectAll();
            Events.type(host, text);
            host.commitValue();
            heard.add(host.getMessage() + "|" + address.get());
        }
        assertThat(heard).containsExactly("Name a scheme|null", "Not a valid entry|null", "|file:/b");
        assertThat(host.getText()).isEqualTo("file:/b");
        assertThatThrownBy(() -> host.setValue(5)).isInstanceOf(TkException.class);
        assertThatThrownBy(() -> host.valueProperty(Integer.class)).isInstanceOf(TkException.class);
    }

    @Test
    void aTextThatTheHandlerRefusesIsNotCommitted() {
        entry.setValidate(ValidateMode.FOCUSOUT);
        entry.setOnValidate(event -> {
            if (event.getProposedValue().equals("13")) {
                event.reject();
            }
        });
        retype("13");
        other.requestFocus();
        assertThat(entry.isInvalid()).isTrue();
        assertThat(heard).isEmpty();
    }

    @Test
    void aDecimalCommaUnderTheRealRuleIsAPoint() {
        EntryField field = new EntryField();
        field.configure("-validate", "real", "-locale", "de");
        Fx.show(field);
        Events.type(field, "1,5");
        assertThat(field.getText()).isEqualTo("1.5");
    }

    /** The model knows only the last good number, and the text that the user has typed since. */
    @ParameterizedTest
    @ValueSource(strings = {"en-US", "de-DE", "fr-FR", "de-CH", "sv-SE", "ar-EG"})
    void randomUseAgreesWithAPlainModel(String tag) {
        entry.configure("-locale", tag, "-min", "-5000", "-max", "5000");
        DecimalFormat usual =
                new DecimalFormat("#,##0.00", DecimalFormatSymbols.getInstance(Locale.forLanguageTag(tag)));
        Random random = new Random(tag.hashCode());
        BigDecimal value = amount.get();
        for (int step = 0; step < 200; step++) {
            BigDecimal number = BigDecimal.valueOf(random.nextInt(1_200_000) - 600_000, 2);
            boolean garbled = random.nextInt(4) == 0;
            String text = number.toPlainString()
                            .replace('.', usual.getDecimalFormatSymbols().getDecimalSeparator())
                    + (garbled ? "x" : "");
            boolean good = !garbled && number.abs().compareTo(BigDecimal.valueOf(5000)) <= 0;
            entry.requestFocus();
            retype(text);
            assertThat(Forms.validProperty(entry).get()).isEqualTo(good);
            int ending = random.nextInt(4);
            switch (ending) {
                case 0 -> Events.key(entry, KeyCode.ENTER);
                case 1 -> other.requestFocus();
                case 2 -> Events.key(entry, KeyCode.ESCAPE);
                default -> {
                    value = BigDecimal.valueOf(step, 2);
                    amount.set(value);
                }
            }
            value = ending < 2 && good ? number : value;
            assertThat(amount.get()).isEqualTo(value);
            assertThat(entry.isInvalid()).isEqualTo(ending < 2 && !good);
            assertThat(entry.getText()).isEqualTo(entry.isInvalid() ? text : usual.format(value));
        }
    }
}
