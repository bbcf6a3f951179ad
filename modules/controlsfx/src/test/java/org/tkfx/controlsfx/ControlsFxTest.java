package org.tkfx.controlsfx;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javafx.beans.property.ListProperty;
import javafx.beans.property.SimpleListProperty;
import javafx.collections.FXCollections;
import javafx.css.StyleOrigin;
import javafx.css.StyleableProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.util.converter.DefaultStringConverter;
import org.controlsfx.control.PropertySheet;
import org.controlsfx.control.decoration.Decorator;
import org.controlsfx.validation.ValidationSupport;
import org.controlsfx.validation.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.EntryBase;
import org.tkfx.control.EntryField;
import org.tkfx.control.HListbox;
import org.tkfx.control.ListBase;
import org.tkfx.control.TList;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkControl;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkListbox;
import org.tkfx.control.TkScrollbar;
import org.tkfx.control.TkText;
import org.tkfx.core.value.Relief;
import org.tkfx.core.value.State;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class ControlsFxTest {
    static Stream<Class<? extends TkControl>> validated() {
        return Stream.of(TkEntry.class, EntryField.class, TkText.class, TkListbox.class, HListbox.class, TList.class);
    }

    static Stream<Class<? extends TkControl>> all() {
        return Stream.concat(validated(), Stream.of(TixGrid.class, TkScrollbar.class));
    }

    @ParameterizedTest
    @MethodSource("validated")
    void aValidatorWatchesTheWidgetAndDecoratesIt(Class<? extends TkControl> type) throws ReflectiveOperationException {
        TkControl widget = type.getConstructor().newInstance();
        if (widget instanceof ListBase<?>) {
            type.getMethod("setTexts", ListProperty.class)
                    .invoke(widget, new SimpleListProperty<>(FXCollections.observableArrayList("one")));
        }
        Fx.show(widget);
        ValidationSupport support = TkValidation.createSupport();
        support.registerValidator(widget, false, Validator.createEmptyValidator("needed"));
        support.initInitialDecoration();
        Fx.await(
                "the decoration",
                () -> support.isInvalid() && !Decorator.getDecorations(widget).isEmpty());
        Fx.layout();
        Node mark = widget.lookup("ImageView");
        assertThat(mark.localToScene(mark.getLayoutBounds()).intersects(widget.localToScene(widget.getLayoutBounds())))
                .isTrue();

        if (widget instanceof ListBase<?> list) {
            list.selectionSet(0);
        } else {
            widget.requestFocus();
            User.type("x");
        }
        Fx.await(
                "the decoration to go",
                () -> !support.isInvalid() && Decorator.getDecorations(widget).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(classes = {TkEntry.class, EntryField.class})
    void typingOffersCompletions(Class<? extends EntryBase> type) throws ReflectiveOperationException {
        EntryBase entry = type.getConstructor().newInstance();
        Fx.show(entry);
        entry.requestFocus();
        EntryCompletion<String> completion = EntryCompletion.bind(entry, List.of("Oslo", "Porto", "Osaka"));
        completion.setDelay(0);
        User.type("sa");
        Fx.await(
                "the suggestion",
                () -> completion.getAutoCompletionPopup().isShowing()
                        && completion.getAutoCompletionPopup().getSuggestions().equals(List.of("Osaka")));
        User.push(KeyCode.ENTER);
        assertThat(entry.getText()).isEqualTo("Osaka");
        assertThat(entry.getCaretPosition()).isEqualTo(5);
    }

    @Test
    void aMaskedTextIsNeverCompleted() {
        TkEntry entry = new TkEntry();
        Fx.show(entry);
        entry.requestFocus();
        List<String> asked = new CopyOnWriteArrayList<>();
        new EntryCompletion<String>(
                        entry,
                        request -> {
                            asked.add(request.getUserText());
                            return List.of();
                        },
                        new DefaultStringConverter())
                .setDelay(0);
        entry.setShow("*");
        User.type("secret");
        entry.setShow("");
        entry.setText("open");
        Fx.await("a request", () -> asked.contains("open"));
        assertThat(asked).containsExactly("open");
    }

    @ParameterizedTest
    @MethodSource("all")
    void theSheetEditsAnyWidgetLive(Class<? extends TkControl> type) throws ReflectiveOperationException {
        TkControl widget = type.getConstructor().newInstance();
        OptionSheet sheet = new OptionSheet(widget);
        Fx.show(widget, sheet);
        TkEntry editor = (TkEntry) editorOf(sheet, "borderWidth");
        editor.requestFocus();
        editor.selectAll();
        User.type("wide");
        User.push(KeyCode.ENTER);
        assertThat(editor.getTooltip().getText()).contains("wide");
        editor.selectAll();
        User.type("3p");
        User.push(KeyCode.ENTER);
        assertThat(widget.getBorderWidth()).isEqualTo(4);
        widget.setBorderWidth(6);
        assertThat(editor.getText()).isEqualTo("6");

        ((ComboBox<?>) editorOf(sheet, "relief")).getSelectionModel().selectLast();
        assertThat(widget.getRelief()).isEqualTo(Relief.values()[Relief.values().length - 1]);
        assertThat(((StyleableProperty<?>) widget.highlightColorProperty()).getStyleOrigin())
                .isEqualTo(StyleOrigin.USER_AGENT);
    }

    @Test
    void enterShowsWhyAValueIsRefusedAndEscapeTakesItBack() {
        TkEntry widget = new TkEntry();
        OptionSheet sheet = new OptionSheet(widget);
        Fx.show(widget, sheet);
        TkEntry editor = (TkEntry) editorOf(sheet, "borderWidth");
        editor.requestFocus();
        User.type("wide");
        User.push(KeyCode.ENTER);
        Tooltip reason = editor.getTooltip();
        assertThat(reason.isShowing()).isTrue();

        User.push(KeyCode.ESCAPE);
        assertThat(editor.getText()).isEqualTo(widget.cget("-borderwidth"));
        assertThat(reason.isShowing()).isFalse();
        assertThat(editor.getTooltip()).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"borderWidth", "relief"})
    void enterInTheSheetLeavesTheDefaultButtonAlone(String option) {
        OptionSheet sheet = new OptionSheet(new TkEntry());
        Button send = new Button("Send");
        send.setDefaultButton(true);
        send.setOnAction(event -> send.setText("Sent"));
        Fx.show(send, sheet);
        editorOf(sheet, option).requestFocus();
        User.push(KeyCode.ENTER);
        assertThat(send.getText()).isEqualTo("Send");
    }

    @Test
    void anOptionThatTakesAPropertyHasNoRow() {
        assertThat(new OptionSheet(new EntryField()).getItems())
                .extracting(PropertySheet.Item::getName)
                .containsOnlyOnce("labelText")
                .doesNotContain("text");
    }

    @Test
    void aNarrowSheetShowsTheNamesInFull() {
        OptionSheet sheet = new OptionSheet(new EntryField());
        sheet.setPrefWidth(330);
        Fx.show(sheet);
        assertThat(sheet.lookupAll(".property-pane > .label"))
                .isNotEmpty()
                .allMatch(name -> name.getLayoutBounds().getWidth() >= name.prefWidth(-1));
    }

    @Test
    void onlyTheChoicesThatTheWidgetTakesAreOffered() {
        PropertySheet.Item state = new OptionSheet(new TixGrid())
                .getItems()
                .filtered(item -> item.getName().equals("state"))
                .get(0);
        assertThat(((OptionItem) state).choices()).containsExactly(State.NORMAL, State.DISABLED);
    }

    private static Node editorOf(OptionSheet sheet, String name) {
        Node label = sheet.lookupAll(".label").stream()
                .filter(node -> node instanceof Label each && name.equals(each.getText()))
                .findFirst()
                .orElseThrow();
        List<Node> siblings = label.getParent().getChildrenUnmodifiable();
        return siblings.get(siblings.indexOf(label) + 1);
    }
}
