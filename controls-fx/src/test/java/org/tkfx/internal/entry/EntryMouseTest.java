package org.tkfx.internal.entry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import javafx.geometry.Bounds;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.IndexRange;
import javafx.scene.control.MenuItem;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.TransferMode;
import javafx.scene.text.Font;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tkfx.control.TkEntry;
import org.tkfx.control.ValidateMode;
import org.tkfx.internal.input.Clipboards;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class EntryMouseTest {
    private final TkEntry entry = new TkEntry("one two_2 three");
    private final TkEntry other = new TkEntry("ab");

    @BeforeEach
    void show() {
        entry.setFont(Font.font("Monospaced", 20));
        Fx.show(other, entry);
    }

    /** Points at the left part of a character. */
    private static void point(TkEntry at, int index) {
        Bounds box = at.bbox(index);
        User.moveTo(at, box.getMinX() + 2, box.getCenterY());
    }

    private void stroke(int clicks, int from, int to) {
        point(entry, from);
        User.press(MouseButton.PRIMARY, clicks);
        point(entry, to);
        User.release(MouseButton.PRIMARY);
    }

    @Test
    void aClickFocusesPlacesTheCaretAndClearsTheSelection() {
        entry.selectionRange(0, 2);
        stroke(1, 5, 5);
        assertThat(entry.isFocused()).isTrue();
        assertThat(entry.getSelection()).isEqualTo(new IndexRange(5, 5));
    }

    @ParameterizedTest
    @CsvSource({
        "1,2,6,e tw,6",
        "1,6,2,e tw,2",
        "2,6,6,two_2,4",
        "2,6,11,two_2 three,15",
        "2,6,1,one two_2,0",
        "3,6,6,one two_2 three,0"
    })
    void strokesSelectCharactersWordsOrAll(int clicks, int from, int to, String selected, int caret) {
        stroke(clicks, from, to);
        assertThat(entry.getSelectedText()).isEqualTo(selected);
        assertThat(entry.getCaretPosition()).isEqualTo(caret);
    }

    @Test
    void shiftAdjustsTheNearerEndAndControlOnlyMovesTheCaret() {
        entry.selectionRange(4, 9);
        User.holding(KeyCode.SHIFT, () -> stroke(1, 2, 1));
        assertThat(entry.getSelectedText()).isEqualTo("ne two_2");
        User.holding(KeyCode.CONTROL, () -> stroke(1, 13, 13));
        assertThat(entry.getSelectedText()).isEqualTo("ne two_2");
        assertThat(entry.getCaretPosition()).isEqualTo(13);
        User.holding(KeyCode.SHIFT, () -> stroke(2, 10, 10));
        assertThat(entry.getSelectedText()).isEqualTo("one two_2 three");
    }

    @Test
    void draggingPastAnEdgeScrollsUntilTheEnd() {
        entry.setText("0123456789".repeat(4));
        point(entry, 3);
        User.press(MouseButton.PRIMARY);
        User.moveTo(entry, entry.getWidth() + 30, 10);
        Fx.await("the end is selected", () -> entry.getSelection().equals(new IndexRange(3, 40)));
        assertThat(entry.xview().last()).isEqualTo(1);
    }

    @Test
    void theMiddleButtonScans() {
        entry.setText("0123456789".repeat(20));
        point(entry, 10);
        User.press(MouseButton.MIDDLE);
        point(entry, 7);
        User.release(MouseButton.MIDDLE);
        assertThat(entry.index("@0")).isBetween(28, 31);
    }

    @Test
    void anExportedSelectionIsPastedByTheMiddleButtonAndClearsOthers() {
        other.setExportSelection(true);
        entry.setExportSelection(true);
        entry.selectionRange(0, 3);
        other.selectionRange(0, "end");
        assertThat(entry.selectionPresent()).isFalse();
        point(entry, 4);
        User.click(MouseButton.MIDDLE, 1);
        assertThat(entry.getText()).isEqualTo("one abtwo_2 three");

        entry.setExportSelection(false);
        entry.selectionRange(0, 3);
        assertThat(other.selectionPresent()).isTrue();
    }

    @Test
    void droppedTextGoesInAtThePointerThroughValidation() {
        other.setOnDragDetected(
                event -> other.startDragAndDrop(TransferMode.COPY).setContent(Map.of(DataFormat.PLAIN_TEXT, "new\n")));
        entry.setValidate(ValidateMode.KEY);
        entry.setOnValidate(event -> event.correct(event.getProposedValue().replace("new", "NEW")));
        User.dragAndDrop(
                other.localToScreen(10, 10), entry.localToScreen(entry.bbox(4).getMinX() + 2, 10));
        assertThat(entry.getText()).isEqualTo("one NEWtwo_2 three");
    }

    @Test
    void theContextMenuOffersWhatIsPossible() {
        entry.selectionRange(0, 4);
        Events.contextMenu(entry, 10, 10);
        ContextMenu menu = (ContextMenu)
                Window.getWindows().filtered(ContextMenu.class::isInstance).get(0);
        assertThat(menu.getItems())
                .filteredOn(MenuItem::isDisable)
                .map(MenuItem::getText)
                .containsExactly("Undo", "Redo");
        User.click(menu.getItems().get(3).getStyleableNode());
        assertThat(entry.getText()).isEqualTo("two_2 three");
        assertThat(Clipboards.plainText()).isEqualTo("one ");
    }

    @Test
    void aTouchpadScrollsSideways() {
        entry.setText("0123456789".repeat(20));
        Events.scroll(entry, -5.5 * entry.bbox(0).getWidth(), 0);
        assertThat(entry.index("@0")).isEqualTo(5);
    }
}
