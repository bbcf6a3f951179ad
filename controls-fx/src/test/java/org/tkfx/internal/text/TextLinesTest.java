package org.tkfx.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import javafx.scene.AccessibleAction;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkText;
import org.tkfx.core.TkException;
import org.tkfx.core.value.DumpEntry;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class TextLinesTest extends TextFixture {
    @BeforeEach
    void turnTheAidsOn() {
        text.configure("-undo", true, "-tabsize", 4, "-tabspaces", true, "-autoindent", true, "-linekeys", true);
        text.requestFocus();
    }

    /** A bar is a newline and a tilde a CR; the brackets are the anchor and the caret. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            ignoreLeadingAndTrailingWhitespace = false,
            value = {
                "tab;ab[]c;ab  []c",
                "tab;a[b|c]d;    a[b|    c]d",
                "newline;\t  a[]b;\t  a|\t  []b",
                "newline;  []  a;  |  []  a",
                "indent;[a||b|]c;[    a||    b|]c",
                "indent;[];    []",
                "outdent;[      a| \tb|\t\tc|d];[  a|b|\tc|d]",
                "moveLinesUp;a|b[]b;b[]b|a",
                "moveLinesUp;a[]|b;a[]|b",
                "moveLinesUp;a~|b[];b[]~|a",
                "moveLinesDown;[a|b|]c|d;c|[a|b|]d",
                "moveLinesDown;a[]|;|a[]",
                "moveLinesDown;a|b[];a|b[]",
                "duplicateLines;a|b[]c;a|bc|b[]c",
                "duplicateLines;[a|]b;a|[a|]b"
            })
    void eachActionIsOneStepOfUndo(String action, String before, String after) {
        String marked = before.replace('|', '\n').replace('~', '\r');
        String plain = marked.replaceAll("[\\[\\]]", "");
        text.setText(plain);
        text.executeAccessibleAction(AccessibleAction.SET_TEXT_SELECTION, marked.indexOf('['), marked.indexOf(']') - 1);

        text.keyBindings().invoke(action);
        String anchor = text.selectionPresent() ? "sel.first" : "insert";
        assertThat((text.get("1.0", anchor) + "[" + text.get(anchor, "insert") + "]" + text.get("insert", "end - 1c"))
                        .replace('\n', '|')
                        .replace('\r', '~'))
                .isEqualTo(after);
        text.undo();
        assertThat(text.getText()).isEqualTo(plain);
    }

    @Test
    void theKeysAreOffUntilAskedFor() {
        TkText plain = new TkText("  a\nb");
        Fx.show(plain);
        Events.key(plain, KeyCode.DOWN, KeyCode.ALT);
        plain.markSet("insert", "1.end");
        Events.key(plain, KeyCode.ENTER);
        Events.key(plain, KeyCode.TAB);
        assertThat(plain.getText()).isEqualTo("  a\n\t\nb");
    }

    @Test
    void shiftTabOutdentsButTheFocusCanStillLeave() {
        TkEntry before = new TkEntry();
        Fx.show(before, text);
        text.requestFocus();
        text.setText("    a");
        User.push(KeyCode.SHIFT, KeyCode.TAB);
        User.push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.TAB);
        assertThat(text.getText()).isEqualTo("a");
        assertThat(before.isFocused()).isTrue();
    }

    @Test
    void aFoldMovesAndIndentsAsOneLineWithItsMarks() {
        text.setText("top\nif\n body\nend");
        text.tagConfigure("fold", "-elide", true, "-placeholder", "…");
        text.tagAdd("fold", "2.end", "3.end");
        text.markSet("stop", "3.1");
        Events.key(text, KeyCode.DOWN, KeyCode.ALT);
        assertThat(text.getDisplayChars("1.0", "end")).isEqualTo("if\ntop\nend\n");
        assertThat(at("stop")).isEqualTo("2.1");
        text.tagAdd("sel", "1.0", "3.0");
        Events.key(text, KeyCode.TAB);
        assertThat(text.getText()).isEqualTo("    if\n     body\ntop\nend");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.1", "2.end"})
    void aFoldIsIndentedWholeFromEitherSideOfIt(String caret) {
        text.setText("if\n body\nend");
        text.tagConfigure("fold", "-elide", true, "-placeholder", "…");
        text.tagAdd("fold", "1.end", "2.end");
        text.markSet("insert", caret);
        text.keyBindings().invoke("indent");
        assertThat(text.getText()).isEqualTo("    if\n     body\nend");
    }

    @ParameterizedTest
    @CsvSource({"moveLinesUp, bacedf", "moveLinesDown, acbdfe", "duplicateLines, abbcdeef"})
    void linesBetweenTwoCaretsStayWhereTheyAre(String action, String lines) {
        text.setText("a\nb\nc\nd\ne\nf");
        text.markSet("insert", "2.0");
        Events.mouse(text, MouseEvent.MOUSE_PRESSED, 1, 4.5 * line, KeyCode.ALT);
        text.keyBindings().invoke(action);
        assertThat(text.getText().replace("\n", "")).isEqualTo(lines);
        assertThat(text.carets().stream().map(text::get)).containsExactly("b", "e");
    }

    @ParameterizedTest
    @ValueSource(strings = {"indent", "moveLinesUp", "moveLinesDown", "duplicateLines"})
    void undoAndRedoPutTheCaretBack(String action) {
        numberLines(3);
        text.markSet("insert", "2.3");
        text.keyBindings().invoke(action);
        String after = at("insert");
        text.undo();
        assertThat(at("insert")).isEqualTo("2.3");
        assertThat(text.isModified()).isFalse();
        text.redo();
        assertThat(at("insert")).isEqualTo(after);
    }

    @Test
    void aTabIsAsWideAsTheTabSize() {
        text.setText("a\tb");
        assertLeft("1.2", 4 * column);
        assertThatThrownBy(() -> text.setTabSize(0)).isInstanceOf(TkException.class);
    }

    @Test
    void undoAndRedoBringTagsBackOnRequest() {
        text.setText("one two");
        text.tagAdd("around", "1.0", "1.2", "1.6");
        text.tagAdd("within", "1.3", "1.5");
        text.setUndoTags(true);
        List<DumpEntry> before = text.dump("1.0", "end", DumpEntry.Kind.TAG_ON, DumpEntry.Kind.TAG_OFF);
        text.delete("1.1", "1.6");
        text.editUndo();
        assertThat(text.dump("1.0", "end", DumpEntry.Kind.TAG_ON, DumpEntry.Kind.TAG_OFF))
                .isEqualTo(before);

        text.insert("end", "!", "late", "deleted");
        text.editUndo();
        text.tagDelete("deleted");
        text.editRedo();
        assertThat(text.tagNames("1.7")).containsExactly("late");

        text.setUndoTags(false);
        text.delete("1.3", "1.5");
        text.editUndo();
        assertThat(text.tagRanges("within")).isEmpty();
    }
}
