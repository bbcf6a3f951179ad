package org.tkfx.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tkfx.core.value.State;
import org.tkfx.testing.Events;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;
import org.tkfx.testing.User;

@FxTest
class TextCaretsTest extends TextFixture {
    private static final String TABLE = "abcde\nf\nghijk";

    @BeforeEach
    void fill() {
        text.setUndo(true);
        text.setText(TABLE);
        text.requestFocus();
    }

    @Test
    void typingReplacesEachRowOfABlockAsOneStep() {
        text.selectBlock("1.2", "3.4");
        assertThat(text.getSelectedText()).isEqualTo("cd\n\nij");
        Events.type(text, "XY");
        assertThat(text.getText()).isEqualTo("abXYe\nfXY\nghXYk");
        text.undo();
        assertThat(text.getText()).isEqualTo(TABLE);
        assertThat(text.isUndoable()).isFalse();
        assertThat(text.isRedoable()).isTrue();
    }

    @ParameterizedTest
    @EnumSource(names = {"BACK_SPACE", "DELETE"})
    void deletingABlockSparesARowThatEndsBeforeIt(KeyCode key) {
        text.selectBlock("1.2", "3.4");
        Events.key(text, key);
        assertThat(text.getText()).isEqualTo("abe\nf\nghk");
    }

    @Test
    void aBlockIsCutAndPastedBackRowByRow() {
        text.selectBlock("3.4", "1.2");
        text.cut();
        assertThat(Clipboard.getSystemClipboard().getString()).isEqualTo("cd\n\nij");
        text.paste();
        assertThat(text.getText()).isEqualTo(TABLE);
        text.undo();
        assertThat(text.getText()).isEqualTo("abe\nf\nghk");
    }

    @Test
    void atOneCaretABlockIsPastedAsARectangle() {
        text.selectBlock("1.0", "3.1");
        text.copy();
        Events.key(text, KeyCode.ESCAPE);
        text.setText("12345\n1");
        text.markSet("insert", "1.3");
        text.paste();
        assertThat(text.getText()).isEqualTo("123a45\n1  f\n   g");
        text.undo();
        assertThat(text.getText()).isEqualTo("12345\n1");
    }

    @ParameterizedTest
    @CsvSource({"1|2|3|, 1abcde|2f|3ghijk", "-, -abcde|-f|-ghijk"})
    void otherTextIsDealtOutIfItHasALineForEachCaret(String copied, String result) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, copied.replace('|', '\n')));
        text.selectBlock("1.0", "3.0");
        text.paste();
        assertThat(text.getText()).isEqualTo(result.replace('|', '\n'));
    }

    @Test
    void theKeysKeepABlocksColumnsOverAShortLine() {
        text.markSet("insert", "1.2");
        for (KeyCode key :
                List.of(KeyCode.DOWN, KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.DOWN, KeyCode.LEFT)) {
            Events.key(text, key, KeyCode.ALT, KeyCode.SHIFT);
        }
        assertThat(text.tagRanges("sel")).hasToString("[1.2 1.4, 3.2 3.4]");
    }

    @Test
    void altDragSelectsWhatLiesInTheRectangleWhateverTabsThereAre() {
        text.setText("\tab\n0123456789x\n");
        User.holding(KeyCode.ALT, () -> {
            User.moveTo(text, 8 * column, line / 2);
            User.press(MouseButton.PRIMARY);
            User.moveTo(text, 10 * column, 2.5 * line);
            User.release(MouseButton.PRIMARY);
        });
        assertThat(text.getSelectedText()).isEqualTo("ab\n89\n");
    }

    @Test
    void altClickAddsACaretThatIsDrawnAndTakesItAwayAgain() {
        text.setInsertBackground(Color.RED);
        long one = Picture.of(text).count(Color.RED);
        Runnable click = () -> Events.mouse(text, MouseEvent.MOUSE_PRESSED, 5 * column, 2.5 * line, KeyCode.ALT);
        click.run();
        assertThat(text.carets()).hasToString("[1.0, 3.5]");
        assertThat(Picture.of(text).count(Color.RED)).isGreaterThan(one + (long) line / 2);
        click.run();
        assertThat(text.carets()).hasToString("[1.0]");
    }

    @Test
    void everyCaretMovesAndThoseThatMeetBecomeOne() {
        text.selectBlock("1.0", "3.0");
        Events.key(text, KeyCode.END, KeyCode.SHIFT);
        assertThat(text.getSelectedText()).isEqualTo(TABLE);
        Events.key(text, KeyCode.RIGHT);
        Events.key(text, KeyCode.ENTER);
        assertThat(text.getText()).isEqualTo("abcde\n\nf\n\nghijk\n");
        for (int i = 0; i < 12; i++) {
            Events.key(text, KeyCode.BACK_SPACE);
        }
        assertThat(text.getText()).isEmpty();
        assertThat(text.carets()).hasSize(1);
    }

    @Test
    void twoCaretsInAWordDeleteItOnce() {
        text.setText("keep wordy");
        text.markSet("insert", "1.7");
        Events.mouse(text, MouseEvent.MOUSE_PRESSED, 10 * column, 5, KeyCode.ALT);
        text.keyBindings().invoke("deletePreviousWord");
        assertThat(text.getText()).isEqualTo("keep ");
    }

    @Test
    void caretsFollowTheProgramsEditsButNotItsMovingOfTheMark() {
        text.selectBlock("2.0", "3.0");
        text.insert("1.0", "new\n");
        assertThat(text.carets()).hasToString("[3.0, 4.0]");
        text.markSet("insert", "1.1");
        Events.type(text, "!");
        assertThat(text.getText()).isEqualTo("n!ew\n" + TABLE);
    }

    @Test
    void aReadOnlyTextOnlyCopiesABlock() {
        text.setState(State.READONLY);
        text.selectBlock("1.0", "3.1");
        text.cut();
        Events.type(text, "x");
        assertThat(List.of(text.getText(), Clipboard.getSystemClipboard().getString()))
                .containsExactly(TABLE, "a\nf\ng");
    }

    @Test
    void theSelectionIsDraggedWithItsTagsOnlyOnRequest() {
        text.tagAdd("kept", "1.1");
        dragSelectionToTheEnd();
        assertThat(text.getText()).isEqualTo(TABLE);

        text.setDragSelection(true);
        dragSelectionToTheEnd();
        assertThat(text.getText()).isEqualTo("de\nf\nghijkabc");
        assertThat(List.of(text.tagRanges("kept"), text.tagRanges("sel"))).hasToString("[[3.6 3.7], [3.5 3.8]]");
        text.undo();
        assertThat(text.getText()).isEqualTo(TABLE);

        User.holding(KeyCode.CONTROL, this::dragSelectionToTheEnd);
        assertThat(text.getText()).isEqualTo(TABLE + "abc");
    }

    @Test
    void aClickOnADraggableSelectionOrEscapeMovesNothing() {
        text.setDragSelection(true);
        text.tagAdd("sel", "1.0", "1.3");
        pointAt("1.1");
        User.press(MouseButton.PRIMARY);
        pointAt("3.2");
        User.push(KeyCode.ESCAPE);
        User.release(MouseButton.PRIMARY);
        assertThat(text.getSelectedText()).isEqualTo("abc");
        User.click(text, 2 * column + 1, 5);
        assertThat(List.of(text.getText(), text.getSelectedText(), at("insert")))
                .containsExactly(TABLE, "", "1.2");
    }

    @Test
    void aSelectionThatIsDroppedOutsideStays() {
        text.setDragSelection(true);
        text.tagAdd("sel", "1.0", "1.3");
        Events.mouse(text, MouseEvent.MOUSE_PRESSED, column, 5);
        Events.mouse(text, MouseEvent.MOUSE_DRAGGED, column, text.getHeight() + 20);
        Events.mouse(text, MouseEvent.MOUSE_RELEASED, column, text.getHeight() + 20);
        assertThat(List.of(text.getText(), text.getSelectedText())).containsExactly(TABLE, "abc");
    }

    private void dragSelectionToTheEnd() {
        text.selectionClear();
        text.tagAdd("sel", "1.0", "1.3");
        pointAt("1.1");
        User.press(MouseButton.PRIMARY);
        User.moveTo(text, 12 * column, 2.5 * line);
        User.release(MouseButton.PRIMARY);
    }
}
