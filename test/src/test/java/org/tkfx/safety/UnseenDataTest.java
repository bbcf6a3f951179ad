package org.tkfx.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tkfx.control.KeyMap;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkText;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.GridAxis;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

/** Nothing that the user cannot see or did not select is lost by one key, and what is cut comes back whole. */
@FxTest
class UnseenDataTest {
    private final TkText text = new TkText();
    private final TixGrid grid = new TixGrid();

    @Test
    void aFoldedBlockThatIsCutComesBackWhole() {
        fold("if {\n  one\n  two\n}\nrest", "1.4", "4.0");
        text.tagAdd("sel", "1.0", "5.0");
        text.markSet("insert", "5.0");
        text.cut();
        assertThat(text.getText()).isEqualTo("rest");
        text.paste();
        assertThat(text.getText()).isEqualTo("if {\n  one\n  two\n}\nrest");
    }

    @Test
    void copyingTakesHiddenCharactersAlongAsInTk() {
        fold("a(hidden)b", "1.1", "1.9");
        text.selectAll();
        text.copy();
        assertThat(Clipboard.getSystemClipboard().getString()).isEqualTo("a(hidden)b");
        assertThat(text.getSelectedText()).isEqualTo("ab");
    }

    @ParameterizedTest
    @CsvSource({
        "DELETE, , 1.1, a(hidden) c",
        "BACK_SPACE, , 1.9, (hidden)b c",
        "D, CONTROL, 1.1, a(hidden) c",
        "K, CONTROL, 1.0, (hidden)",
        "DELETE, CONTROL, 1.1, a(hidden) c",
        "BACK_SPACE, CONTROL, 1.9, (hidden)b c",
        "T, CONTROL, 1.0, a(hidden)b c"
    })
    void aKeyBesideAFoldSparesIt(KeyCode key, KeyCode held, String caret, String expected) {
        fold("a(hidden)b c", "1.1", "1.9");
        text.markSet("insert", caret);
        Events.key(text, key, Stream.ofNullable(held).toArray(KeyCode[]::new));
        assertThat(text.getText()).isEqualTo(expected);
    }

    @Test
    void typingOverASelectionSparesItsFoldAndIsOneStep() {
        fold("a(hidden)b", "1.1", "1.9");
        text.setUndo(true);
        text.selectAll();
        Events.type(text, "X");
        assertThat(text.getText()).isEqualTo("(hidden)X");
        assertThat(text.selectionPresent()).isFalse();
        text.undo();
        assertThat(text.getText()).isEqualTo("a(hidden)b");
    }

    @ParameterizedTest
    @CsvSource({"1.9, a(hidden)Xb", "end, a(hidden)bX"})
    void whatIsTypedInAFoldShowsAfterIt(String foldEnd, String expected) {
        fold("a(hidden)b", "1.1", foldEnd);
        text.markSet("insert", "1.4");
        Events.type(text, "X");
        assertThat(text.getText()).isEqualTo(expected);
        assertThat(text.search("X", "1.0")).isPresent();
    }

    @ParameterizedTest
    @EnumSource(KeyMap.class)
    void typingOverTwoRangesKeepsWhatLiesBetween(KeyMap keys) {
        text.setText("red\ngreen\nblue");
        text.setKeyMap(keys);
        text.tagAdd("sel", "1.0", "1.1", "3.0", "3.1");
        text.markSet("insert", "1.1");
        Events.type(text, "X");
        assertThat(text.getText()).isEqualTo("Xed\ngreen\nlue");
    }

    @Test
    void anEmbeddedNodeThatIsCutComesBackOnce() {
        Button button = new Button();
        text.setText("ab");
        text.windowCreate("1.1", button);
        text.selectAll();
        text.cut();
        text.paste();
        text.paste();
        assertThat(text.getText()).isEqualTo("abab");
        assertThat(text.windowNames()).containsExactly(button);
        assertThat(text.index(button)).hasToString("1.1");
    }

    @Test
    void aMaskedTextCannotBeCut() {
        TkEntry entry = new TkEntry("secret");
        entry.setShow("*");
        entry.selectAll();
        entry.cut();
        Events.key(entry, KeyCode.X, KeyCode.CONTROL);
        assertThat(entry.getText()).isEqualTo("secret");
    }

    @ParameterizedTest
    @EnumSource(GridAxis.class)
    void fillingAndClearingSpareAHiddenLine(GridAxis axis) {
        selectAcrossHidden(axis);
        Fx.copy("new");
        grid.paste();
        assertThat(line(axis)).containsExactly("new", "hidden", "new");
        Events.key(grid, KeyCode.DELETE);
        assertThat(line(axis)).containsExactly("", "hidden", "");
    }

    @ParameterizedTest
    @EnumSource(GridAxis.class)
    void cutAndPastePassOverAHiddenLine(GridAxis axis) {
        selectAcrossHidden(axis);
        grid.cut();
        assertThat(line(axis)).containsExactly("", "hidden", "");
        grid.paste();
        assertThat(line(axis)).containsExactly("first", "hidden", "last");
    }

    @Test
    void typingDoesNotReachAHiddenCellUnderTheCursor() {
        selectAcrossHidden(GridAxis.ROW);
        grid.anchorSet(1, 2);
        Events.type(grid, "x");
        grid.editApply();
        assertThat(grid.get(1, 2)).isEqualTo("hidden");
    }

    private void fold(String content, String from, String to) {
        text.setText(content);
        text.tagConfigure("fold", "-elide", true);
        text.tagAdd("fold", from, to);
        Fx.show(text);
    }

    private void selectAcrossHidden(GridAxis axis) {
        grid.configure("-selectunit", "cell", "-selectmode", "extended");
        List<String> texts = List.of("first", "hidden", "last");
        for (int line = 1; line <= 3; line++) {
            CellIndex cell = new CellIndex(1, 1).with(axis, line);
            grid.set(cell.column(), cell.row(), texts.get(line - 1));
        }
        grid.size(axis, 2, "-size", 0, "-pad0", 0, "-pad1", 0);
        Fx.show(grid);
        grid.anchorSet(1, 1);
        grid.selectionSet(1, 1);
        Events.key(grid, axis == GridAxis.ROW ? KeyCode.DOWN : KeyCode.RIGHT, KeyCode.SHIFT);
    }

    private List<String> line(GridAxis axis) {
        return IntStream.rangeClosed(1, 3)
                .mapToObj(line -> axis == GridAxis.ROW ? grid.get(1, line) : grid.get(line, 1))
                .toList();
    }
}
