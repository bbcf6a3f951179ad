package org.tkfx.internal.entry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.NodeOrientation;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tkfx.control.EntryField;
import org.tkfx.control.TkEntry;
import org.tkfx.control.skin.TkEntrySkin;
import org.tkfx.internal.font.FontMetrics;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class EntryMessageTest {
    private final EntryField field = new EntryField("Name:");
    private final Button below = new Button("Save");

    @BeforeEach
    void show() {
        Fx.show(field, below).setFillWidth(false);
        field.requestFocus();
    }

    private Bounds part(String selector) {
        Fx.layout();
        Node node = field.lookup(selector);
        return node.localToScene(node.getLayoutBounds());
    }

    @Test
    void anErrorHoldsTheMarkThroughEditsAndComesBeforeTheHelp() {
        field.setHelpText("As in your passport");
        field.setErrorText("Taken");
        User.type("a");
        below.requestFocus();
        assertThat(field.getPseudoClassStates()).contains(PseudoClass.getPseudoClass("invalid"));
        assertThat(((Label) field.lookup(".message")).getText()).isEqualTo("Taken");
        assertThat(field.queryAccessibleAttribute(AccessibleAttribute.HELP)).isEqualTo("Taken");
        assertThat(field.validate()).isFalse();
        field.setErrorText(null);
        assertThat(field.isInvalid()).isFalse();
        assertThat(((Label) field.lookup(".message")).getText()).isEqualTo("As in your passport");
    }

    @Test
    void aRequiredFieldIsMarkedOnlyOnceItHasBeenLeft() {
        field.setRequired(true);
        field.setAccessibleHelp("Your own");
        assertThat(field.isInvalid()).isFalse();
        assertThat(field.queryAccessibleAttribute(AccessibleAttribute.HELP)).isEqualTo("Required\nYour own");
        User.push(KeyCode.TAB);
        assertThat(field.getMessage()).isEqualTo("Required");
        field.setText("Ada");
        field.clear();
        assertThat(field.isInvalid()).as("after the program has reset the form").isFalse();
    }

    @Test
    void theMessageStandsUnderTheEntryAndMovesNothingAboveIt() {
        Bounds label = part(".label");
        Bounds frame = part(".frame");
        double baseline = field.getBaselineOffset();
        field.setErrorText("Taken");
        Bounds line = part(".message");
        assertThat(line.getMinX()).isEqualTo(frame.getMinX());
        assertThat(line.getMinY()).isEqualTo(frame.getMaxY());
        field.setErrorText("This name is already taken by another customer, so please choose a new one");
        assertThat(part(".message").getHeight()).isGreaterThan(1.5 * line.getHeight());
        assertThat(part(".message").getMaxY())
                .isLessThanOrEqualTo(below.localToScene(0, 0).getY());
        assertThat(List.of(part(".label"), part(".frame"), field.getBaselineOffset()))
                .containsExactly(label, frame, baseline);
    }

    @Test
    void aComplaintDoesNotMoveTheButtonThatIsBeingClicked() {
        field.setRequired(true);
        Fx.layout();
        double before = below.getLayoutY();
        User.click(below);
        Fx.layout();
        assertThat(field.getMessage()).isNotEmpty();
        assertThat(below.getLayoutY()).isEqualTo(before);
    }

    @Test
    void aStylesheetCanTakeTheMessagesRoomAway() {
        double plain = field.getHeight();
        field.setErrorText("Taken");
        field.lookup(".message").setStyle("-fx-max-height: 0");
        Fx.layout();
        assertThat(field.getHeight()).isEqualTo(plain);
        assertThat(field.lookup(".message").isVisible()).isFalse();
    }

    @ParameterizedTest
    @EnumSource(names = {"LEFT_TO_RIGHT", "RIGHT_TO_LEFT"})
    void nodesStandInsideTheBoxOnEitherSideOfTheText(NodeOrientation orientation) {
        field.setNodeOrientation(orientation);
        Bounds text = part(".viewport");
        field.setLeading(new Label("$"));
        field.setTrailing(new Label("each"));
        List<Bounds> row = Stream.of(".leading", ".viewport", ".trailing")
                .map(this::part)
                .map(field::sceneToLocal)
                .toList();
        assertThat(row.get(0).getMaxX()).isEqualTo(row.get(1).getMinX());
        assertThat(row.get(1).getMaxX()).isEqualTo(row.get(2).getMinX());
        assertThat(row.get(1).getWidth()).isEqualTo(text.getWidth());
        assertThat(row).allMatch(field.sceneToLocal(part(".frame"))::contains);
        field.setLeading(null);
        field.setTrailing(null);
        assertThat(part(".viewport")).isEqualTo(text);
    }

    @Test
    void aButtonInsideWorksAndIsNotEnter() {
        Button clear = new Button("x");
        clear.setOnAction(event -> field.clear());
        field.setOnAction(event -> field.setText("entered"));
        field.setTrailing(clear);
        User.type("abc");
        Fx.layout();
        User.click(clear);
        assertThat(field.getText()).isEmpty();
    }

    @Test
    void aTallNodeKeepsTheTextOnItsBaseline() {
        TkEntry entry = Fx.load(
                TkEntry.class,
                "<TkEntry text='x'><leading><javafx.scene.shape.Rectangle width='9' height='41'/></leading></TkEntry>",
                null);
        Fx.show(entry);
        assertThat(entry.getHeight()).isGreaterThan(41);
        assertThat(entry.getBaselineOffset())
                .isEqualTo(entry.bbox(0).getMinY()
                        + FontMetrics.of(entry.getFont()).ascent());
        entry.setSkin(new TkEntrySkin(entry));
        assertThat(entry.lookup(".leading")).isSameAs(entry.getLeading().getParent());
    }
}
