package org.tkfx.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkListbox;
import org.tkfx.control.TkText;
import org.tkfx.control.ValidateMode;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

/** A handler may change anything, and every step after it reads its positions afresh. */
@FxTest
class CallingBackTest {
    private final TkText text = new TkText();

    @Test
    void aListenerThatRewritesATextLeavesTheTypingInOrderAndUndoable() {
        text.setUndo(true);
        text.textProperty().addListener((property, before, now) -> text.setText(now.toUpperCase(Locale.ROOT)));
        text.setText("xy");
        assertThat(text.isModified()).isFalse();
        text.markSet("insert", "1.1");
        Events.type(text, "abc");
        assertThat(text.getText()).isEqualTo("XABCY");
        assertThat(text.isModified()).isTrue();
        text.undo();
        assertThat(text.getText()).isEqualTo("XY");
    }

    @Test
    void aListenerThatLengthensAnEntryLeavesTheTypingInOrder() {
        TkEntry entry = new TkEntry();
        entry.textProperty()
                .addListener((property, before, now) -> entry.setText(now.replaceFirst("^(\\d{3})(\\d)", "$1-$2")));
        Events.type(entry, "123456");
        assertThat(entry.getText()).isEqualTo("123-456");
    }

    @Test
    void twoRangesAreDeletedBeforeAHandlerCanMoveThem() {
        text.setText("aaa bbb ccc ddd");
        text.tagAdd("sel", "1.0", "1.3", "1.8", "1.11");
        insertAtStartOnce();
        Events.key(text, KeyCode.DELETE);
        assertThat(text.getText()).isEqualTo("KEEP  bbb  ddd");
    }

    @Test
    void openingALineLeavesTheCaretBeforeIt() {
        text.setText("ab");
        text.markSet("insert", "1.1");
        insertAtStartOnce();
        Events.key(text, KeyCode.O, KeyCode.CONTROL);
        assertThat(text.get("1.0", "insert")).isEqualTo("KEEP a");
    }

    @Test
    void aValidatorThatEditsAndTakesItBackDropsAnUndo() {
        TkEntry entry = new TkEntry();
        Events.type(entry, "a");
        entry.setValidate(ValidateMode.KEY);
        entry.setOnValidate(event -> {
            entry.insert(0, "x");
            entry.delete(0);
        });
        entry.undo();
        assertThat(entry.getText()).isEqualTo("a");
    }

    @Test
    void aListNamesTheItemWhereAHandlerHasMovedIt() {
        TkListbox<String> list = new TkListbox<>(FXCollections.observableArrayList("a", "b", "c"));
        List<String> browsed = new ArrayList<>();
        list.selectionSet(0);
        list.setOnSelect(event -> list.insert(0, "new"));
        list.setOnBrowse(event -> browsed.add(list.getItems().get(event.getIndex())));
        Events.key(list, KeyCode.DOWN);
        assertThat(browsed).containsExactly("b");
    }

    @Test
    void aPasteFollowsTheRowsThatItsHandlersMove() {
        TixGrid grid = new TixGrid();
        List<String> told = new ArrayList<>();
        grid.set(1, 1, "a");
        grid.set(1, 2, "b");
        grid.anchorSet(1, 1);
        grid.setOnEditNotify(event -> grid.insertRows(1, 1));
        grid.setOnEditDone(event -> {
            told.add(grid.get(event.getColumn(), event.getRow()));
            grid.insertRows(1, 1);
        });
        Fx.copy("A\nB");
        grid.paste();
        assertThat(told).containsExactly("A", "B");
        assertThat(IntStream.range(1, 9).mapToObj(row -> grid.get(1, row)).filter(cell -> !cell.isEmpty()))
                .containsExactly("A", "B");
    }

    private void insertAtStartOnce() {
        text.setOnTextChanged(event -> {
            text.setOnTextChanged(null);
            text.insert("1.0", "KEEP ");
        });
    }
}
