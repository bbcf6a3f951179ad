package org.tkfx.internal.entry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tkfx.control.ChildSitePosition;
import org.tkfx.control.EntryField;
import org.tkfx.control.InputRule;
import org.tkfx.control.LabelPosition;
import org.tkfx.core.TkException;
import org.tkfx.internal.input.Clipboards;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;
import org.tkfx.testing.User;

@FxTest
class EntryFieldTest {
    private final EntryField field = new EntryField("_Name:");
    private final Button other = new Button("Other");
    private final List<String> heard = new ArrayList<>();

    @BeforeEach
    void show() {
        Fx.show(other, field);
        other.requestFocus();
    }

    private static Bounds part(EntryField of, String selector) {
        Fx.layout();
        Node node = of.lookup(selector);
        return node.localToParent(node.getLayoutBounds());
    }

    private static String sideOf(Bounds box, Bounds entry) {
        return (box.getMaxY() <= entry.getMinY() ? "N" : "")
                + (box.getMinY() >= entry.getMaxY() ? "S" : "")
                + (box.getMaxX() <= entry.getMinX() ? "W" : "")
                + (box.getMinX() >= entry.getMaxX() ? "E" : "");
    }

    @ParameterizedTest
    @EnumSource
    void theLabelTakesEachPosition(LabelPosition position) {
        field.setLabelPos(position);
        field.setMinHeight(100);
        Bounds label = part(field, ".label");
        Bounds entry = part(field, ".frame");
        boolean beside = position.name().matches("[EW].*");
        double offset = beside ? label.getCenterY() - entry.getCenterY() : label.getCenterX() - entry.getCenterX();
        String end = Math.abs(offset) <= 1 ? "" : offset < 0 ? (beside ? "N" : "W") : (beside ? "S" : "E");
        assertThat(sideOf(label, entry) + end).isEqualTo(position.name());
    }

    @ParameterizedTest
    @EnumSource
    void theChildSiteIsFilledFromFxmlOnEachSide(ChildSitePosition side) {
        EntryField loaded = Fx.load(
                EntryField.class, "<EntryField childSitePos='" + side + "'><Label text='kg'/></EntryField>", null);
        Fx.show(loaded);
        assertThat(loaded.getChildSite().get(0).getScene()).isNotNull();
        assertThat(sideOf(part(loaded, ".child-site"), part(loaded, ".frame"))).isEqualTo(side.name());
    }

    @Test
    void marginAndStickyPlaceTheEntry() {
        double natural = part(field, ".frame").getWidth();
        field.configure("-labelmargin", "15");
        field.setMinWidth(500);
        assertThat(part(field, ".frame").getMinX() - part(field, ".label").getMaxX())
                .isEqualTo(15);
        assertThat(part(field, ".frame").getMaxX()).isEqualTo(500);
        field.setSticky("e");
        assertThat(part(field, ".frame").getMinX()).isEqualTo(500 - natural);
        assertThatThrownBy(() -> field.setSticky("up")).isInstanceOf(TkException.class);
    }

    @Test
    void alignedLabelsStayAlignedWhenOneChanges() {
        EntryField second = new EntryField("A much longer label:");
        EntryField.alignLabels(field, second);
        Fx.show(field, second);
        double wide = part(field, ".frame").getMinX();
        assertThat(part(second, ".frame").getMinX()).isEqualTo(wide).isGreaterThan(100);
        second.setLabelText("A:");
        Fx.layout();
        assertThat(part(field, ".frame").getMinX())
                .isEqualTo(part(second, ".frame").getMinX())
                .isLessThan(wide);
    }

    @Test
    void anImageWinsOverABitmap() {
        Label label = (Label) field.lookup(".label");
        field.setLabelBitmap("info");
        assertThat(label.getGraphic().getLayoutBounds().getWidth()).isEqualTo(8);
        field.setLabelImage(new WritableImage(30, 30));
        assertThat(label.getGraphic().getLayoutBounds().getWidth()).isEqualTo(30);
    }

    @ParameterizedTest
    @CsvSource({
        "numeric,0,1a2,",
        "numeric,0,12,12",
        "numeric,3,1234,",
        "hexadecimal,0,0xfF,0xfF",
        "hexidecimal,0,0xg,",
        "real,0,-1.5e+3,-1.5e+3",
        "real,0,1.2.3,",
        "integer,0,1-,",
        "none,2,👍🏽é,👍🏽é"
    })
    void pastedTextObeysTheLimitAndTheRule(String rule, int fixed, String pasted, String value) {
        field.configure("-validate", rule, "-fixed", fixed);
        Clipboards.copy(pasted);
        field.paste();
        assertThat(field.getText()).isEqualTo(value == null ? "" : value);
        assertThat(field.isInvalid()).isEqualTo(value == null);
    }

    @Test
    void aFullFieldStillTakesTypingOverItsSelectionAndAnythingFromTheProgram() {
        field.configure("-validate", "numeric", "-fixed", 2);
        field.insert(0, "abc");
        Events.key(field, KeyCode.BACK_SPACE);
        assertThat(field.getText()).isEqualTo("ab");
        assertThat(field.validate()).isFalse();
        field.selectAll();
        Events.type(field, "123");
        assertThat(field.getText()).isEqualTo("12");
    }

    @Test
    void pastingCanBeTurnedOff() {
        Clipboards.copy("text");
        field.setPasting(false);
        field.requestFocus();
        User.push(KeyCode.CONTROL, KeyCode.V);
        User.push(KeyCode.SHIFT, KeyCode.INSERT);
        assertThat(field.getText()).isEmpty();
    }

    @Test
    void aCustomValidatorRefusesVisibly() {
        field.setOnValidate(event -> {
            if (event.getChange().equals(" ")) {
                event.reject();
            }
        });
        field.setOnInvalid(event -> heard.add(event.getProposedValue()));
        field.requestFocus();
        Color danger = Color.web("#d32f2f");
        User.type("a ");
        assertThat(Picture.of(field).count(danger)).isPositive();
        User.type("b");
        assertThat(Picture.of(field).count(danger)).isZero();
        assertThat(heard).containsExactly("a ");
    }

    @Test
    void theMnemonicFocusesTheFieldWithoutSubmittingIt() {
        field.setOnFocus(event -> heard.add("focus"));
        field.setOnAction(event -> heard.add("action"));
        User.push(KeyCode.ALT, KeyCode.N);
        assertThat(heard).containsExactly("focus");
        User.push(KeyCode.ENTER);
        assertThat(heard).containsExactly("focus", "action");
        assertThat(field.getText()).isEmpty();
    }

    @Test
    void theMnemonicSelectsTheText() {
        field.setText("old");
        User.push(KeyCode.ALT, KeyCode.N);
        assertThat(field.getSelectedText()).isEqualTo("old");
    }

    @Test
    void anEmptyRuleTurnsTheCheckOff() {
        field.configure("-validate", "num");
        assertThat(field.getValidate()).isEqualTo(InputRule.NUMERIC);
        field.configure("-validate", "");
        assertThat(field.getValidate()).isEqualTo(InputRule.NONE);
    }

    @Test
    void theLabelNamesTheEntry() {
        assertThat(field.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY))
                .isSameAs(field.lookup(".label"));
    }

    @Test
    void nodesInTheChildSiteKeepTheirEventsToThemselves() {
        Button browse = new Button("Browse");
        browse.setOnAction(event -> heard.add("browse"));
        field.setOnAction(event -> heard.add("field"));
        field.getChildSite().add(browse);
        Fx.layout();
        User.click(browse);
        User.type("a");
        assertThat(heard).containsExactly("browse");
        assertThat(browse.isFocused()).isTrue();
        assertThat(field.getText()).isEmpty();
    }
}
