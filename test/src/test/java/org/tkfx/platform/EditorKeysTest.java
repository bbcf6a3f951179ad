package org.tkfx.platform;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.geometry.Bounds;
import javafx.scene.control.TextArea;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkText;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

/** The expected texts are those that TextField's and TextArea's behaviours give on each system. */
@FxTest
class EditorKeysTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Windows;  |one two three;  Control-Right;                    one |two three
            Windows;  one tw|o;        Control-Right;                    one two|
            Windows;  |one two three;  Control-Shift-Right;              ^one |two three
            Windows;  |one two;        Control-Delete;                   |two
            Windows;  one two |three;  Control-BackSpace;                one |three
            Windows;  one two |three;  Control-Left;                     one |two three
            Windows;  one| two;        Delete Control-z Control-y;       one|two
            Windows;  one |two;        Shift-Home Shift-End;             one ^two|
            Linux;    |one two three;  Control-Right;                    one| two three
            Linux;    |one two;        Control-Delete;                   | two
            Mac;      |one two three;  Option-Right;                     one| two three
            Mac;      one two| three;  Option-Left;                      one |two three
            Mac;      one two| three;  Option-Shift-Left;                one |two^ three
            Mac;      one| two three;  Option-Shift-Right;               one^ two| three
            Mac;      one two| three;  Option-BackSpace;                 one | three
            Mac;      one| two three;  Option-Delete;                    one| three
            Mac;      one two |three;  Command-BackSpace;                |three
            Mac;      one |two;        Command-Left;                     |one two
            Mac;      one |two;        Command-Right;                    one two|
            Mac;      one |two;        Command-Home;                     |one two
            Mac;      one |two;        Command-End;                      one two|
            Mac;      one |two;        Command-Shift-Home;               |one ^two
            Mac;      one |two;        Command-Shift-End;                one ^two|
            Mac;      one |two;        Command-Shift-Left Command-Shift-Right;  ^one two|
            Mac;      one |two;        Shift-End Shift-Home;             |one two^
            Mac;      one |two;        Command-a;                        ^one two|
            Mac;      one |two;        Command-Shift-Right Command-x Command-Left Command-v;  two|one
            Mac;      one| two;        Delete Command-z Command-Shift-z; one|two
            Mac;      one| two;        Command-d Command-w Option-d;     one| two
            """)
    void anEntryAndATextEditALineAlike(String system, String before, String keys, String after) {
        Fx.pretend(system);
        assertThat(inText(before, keys)).as("text").isEqualTo(after.strip());
        assertThat(inEntry(before, keys)).as("entry").isEqualTo(after.strip());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Windows;  o|ne/two;        Control-Right;                    one|/two
            Windows;  one|/  two;      Control-Right;                    one/  |two
            Windows;  o|ne/two/three;  Control-Down;                     one/|two/three
            Windows;  one/|two/three;  Control-Down;                     one/two/|three
            Windows;  one/two/t|hree;  Control-Down;                     one/two/three|
            Windows;  one/t|wo/three;  Control-Up;                       one/|two/three
            Windows;  one/|two/three;  Control-Shift-Up;                 |one/^two/three
            Linux;    o|ne/two//three; Control-Down;                     one/two//|three
            Mac;      o|ne/two/three;  Option-Down;                      one|/two/three
            Mac;      one|/two/three;  Option-Down;                      one/two|/three
            Mac;      one/t|wo/three;  Option-Up Option-Up;              |one/two/three
            Mac;      one/t|wo/three;  Option-Shift-Down;                one/t^wo|/three
            Mac;      one/t|wo/three;  Option-Shift-Up;                  one/|t^wo/three
            Mac;      one/t|wo/three;  Command-Up;                       |one/two/three
            Mac;      one/t|wo/three;  Command-Down;                     one/two/three|
            Mac;      one/t|wo/three;  Command-Shift-Up Command-Shift-Down;  ^one/two/three|
            Mac;      one/tw|o/three;  Command-BackSpace;                one/|o/three
            """)
    void aTextMovesBetweenLines(String system, String before, String keys, String after) {
        Fx.pretend(system);
        assertThat(inText(before, keys)).isEqualTo(after);
    }

    @ParameterizedTest
    @ValueSource(strings = {"one two  three", "hello, world! (x)", "a\tb\nc \n d", "  lead and trail  "})
    void onWindowsEachWordStopIsATextAreas(String content) {
        Fx.pretend(Keys.WINDOWS);
        TextArea area = new TextArea(content);
        TkText text = new TkText(content);
        for (int from = 0; from <= content.length(); from++) {
            area.positionCaret(from);
            area.nextWord();
            text.markSet("insert", "1.0 + " + from + " chars");
            Keys.press(text, "Control-Right");
            assertThat(offsetOf(text, "insert")).as("from %d", from).isEqualTo(area.getCaretPosition());
        }
    }

    @Test
    void theParagraphKeysPassOverHiddenLines() {
        Fx.pretend(Keys.WINDOWS);
        TkText text = new TkText("one\nhidden\nhidden\ntwo\nthree");
        text.tagConfigure("gone", "-elide", true);
        text.tagAdd("gone", "1.3", "3.6");
        text.markSet("insert", "1.1");

        Keys.press(text, "Control-Down");
        assertThat(text.index("insert")).hasToString("4.0");
        Keys.press(text, "Control-Up");
        assertThat(text.index("insert")).hasToString("1.0");
    }

    @ParameterizedTest
    @CsvSource({"Windows, 'one '", "Mac, one", "Linux, one"})
    void aDoubleClickTakesTheBlankAfterAWordOnWindowsAlone(String system, String selected) {
        TkEntry entry = new TkEntry();
        entry.setText("one two");
        TkText text = new TkText("one two");
        Fx.show(entry, text);
        Fx.pretend(system);

        User.moveTo(entry, entry.bbox(1).getCenterX(), entry.getHeight() / 2);
        User.click(MouseButton.PRIMARY, 2);
        assertThat(entry.getSelectedText()).isEqualTo(selected);
        Bounds box = text.bbox("1.1").orElseThrow();
        User.moveTo(text, box.getCenterX(), box.getCenterY());
        User.click(MouseButton.PRIMARY, 2);
        assertThat(text.getSelectedText()).isEqualTo(selected);
    }

    private static String inText(String before, String keys) {
        TkText text = new TkText(before.replace("|", "").replace('/', '\n'));
        text.setUndo(true);
        Fx.show(text);
        text.markSet("insert", "1.0 + " + before.indexOf('|') + " chars");
        Keys.press(text, keys);
        boolean selects = !text.getSelectedText().isEmpty();
        return Keys.marked(
                        text.getText(),
                        selects ? offsetOf(text, "sel.first") : 0,
                        selects ? offsetOf(text, "sel.last") : 0,
                        offsetOf(text, "insert"))
                .strip();
    }

    private static String inEntry(String before, String keys) {
        TkEntry entry = new TkEntry();
        entry.setText(before.replace("|", ""));
        entry.icursor(before.indexOf('|'));
        Keys.press(entry, keys);
        boolean selects = entry.selectionPresent();
        return Keys.marked(
                        entry.getText(),
                        selects ? entry.index("sel.first") : 0,
                        selects ? entry.index("sel.last") : 0,
                        entry.getCaretPosition())
                .strip();
    }

    private static int offsetOf(TkText text, String index) {
        return text.get("1.0", index).length();
    }
}
