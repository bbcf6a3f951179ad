package org.tkfx.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.Mnemonic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tkfx.control.KeyMap;
import org.tkfx.core.value.DumpEntry;
import org.tkfx.core.value.Wrap;
import org.tkfx.internal.input.KeyStroke;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;
import org.tkfx.testing.User;

/** The manual's key bindings. {@code |} is the caret, brackets hold the selection and {@code /} is a newline. */
@FxTest
class TextKeysTest extends TextFixture {
    private void given(String marked) {
        text.setText(marked.replace('/', '\n').replaceAll("[|\\[\\]]", ""));
        text.markSet("insert", "1.0 + " + marked.replaceAll("[\\[\\]]", "").indexOf('|') + " chars");
        String bare = marked.replace("|", "");
        if (bare.contains("[")) {
            text.tagAdd("sel", "1.0 + " + bare.indexOf('[') + " chars", "1.0 + " + (bare.indexOf(']') - 1) + " chars");
        }
        text.requestFocus();
    }

    private String state() {
        StringBuilder marked = new StringBuilder();
        for (DumpEntry entry : text.dump("1.0", "end")) {
            marked.append(
                    switch (entry.kind()) {
                        case TAG_ON -> "[";
                        case TAG_OFF -> "]";
                        case MARK -> entry.value().equals("insert") ? "|" : "";
                        default -> entry.value();
                    });
        }
        return marked.toString().replaceFirst("\n\\z", "").replace('\n', '/');
    }

    private void press(String keys) {
        for (String key : keys.split(" ", -1)) {
            KeyStroke stroke = KeyStroke.parse(key);
            Events.key(text, stroke.key(), stroke.modifiers().toArray(KeyCode[]::new));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            [ab]|c;              Left;                         a|bc
            a|bc;                Control-f Right Control-b;    ab|c
            a|bc;                Shift-Right Shift-Right;      a[bc]|
            a|bc;                Shift-Right Shift-Left Shift-Left; |[a]bc
            |one two;            Control-Right Meta-f Meta-b;  one |two
            one two|;            Control-Shift-Left;           one |[two]
            abc|d/a/abcd;        Down Control-n;               abcd/a/abc|d
            ab/c|d;              Shift-Up;                     a|[b/c]d
            ab/c|d;              Control-p;                    a|b/cd
            |a/b//c/d//e;        Control-Down;                 a/b//|c/d//e
            a/b//c/d//|e;        Control-Shift-Up;             a/b//|[c/d//]e
            a/b|c;               Control-a;                    a/|bc
            a/b|c;               Shift-Home;                   a/|[b]c
            |ab/c;               Control-e;                    ab|/c
            |ab/c;               Shift-End;                    [ab]|/c
            a/b|c;               Meta-less;                    |a/bc
            a/b|c;               Control-Shift-Home;           |[a/b]c
            a|/bc;               Meta-greater;                 a/bc|
            a|/bc;               Control-Shift-End;            a[/bc]|
            a|b;                 Control-slash;                [a|b/]
            [a]|b;               Control-backslash;            a|b
            [ab]|c;              Meta-w End Control-y;         abcab|
            [ab]|c;              Control-w End F18;            cab|
            [ab]|c;              F20 F16 End Control-y;        cab|
            a|bc;                Delete;                       a|c
            [a]b|c;              Delete;                       b|c
            ab|c;                BackSpace Control-h;          |c
            [a]b|c;              Control-d;                    [a]b|
            |one two;            Meta-d;                       | two
            a|bc/d;              Control-k;                    a|/d
            a|/d;                Control-k;                    a|d
            a|b;                 Control-o;                    a|/b
            one two three|;      Meta-BackSpace Meta-Delete;   one |
            a[b]c|;              Control-x;                    ac|
            a|bcd;               Control-t;                    acb|d
            a[b]|c;              Return;                       a/|c
            |👨‍👩‍👧x;               Right;                        👨‍👩‍👧|x
            xé|;                BackSpace;                    x|
            """)
    void aKeyOfTheManualDoesItsWork(String before, String keys, String after) {
        text.setKeyMap(KeyMap.TK);
        given(before);
        press(keys);
        assertThat(state()).isEqualTo(after);
    }

    @ParameterizedTest
    @CsvSource({
        "PLATFORM, Control-f, Ctrl+F, true, a|b",
        "PLATFORM, Control-o, Ctrl+O, true, a|b",
        "PLATFORM, Control-slash, Ctrl+Slash, true, a|b",
        "PLATFORM, Control-b, Ctrl+F, false, |ab",
        "PLATFORM, Control-End, Ctrl+End, false, ab|",
        "PLATFORM, Delete, Delete, false, a|",
        "PLATFORM, Shortcut-a, Shortcut+A, false, [ab]|",
        "TK, Control-f, Ctrl+F, false, ab|"
    })
    void onlyTksOwnKeysGiveWayToAnAccelerator(KeyMap map, String key, String accelerator, boolean runs, String after) {
        AtomicBoolean ran = new AtomicBoolean();
        text.getScene().getAccelerators().put(KeyCombination.valueOf(accelerator), () -> ran.set(true));
        text.setKeyMap(map);
        given("a|b");
        press(key);
        assertThat(ran.get()).isEqualTo(runs);
        assertThat(state()).isEqualTo(after);
        assertThat(text.keyBindings().actionFor(key)).isPresent();
    }

    @Test
    void aKeyThatTheProgramBoundBeatsAnAccelerator() {
        text.getScene().getAccelerators().put(KeyCombination.valueOf("Ctrl+F"), text::requestFocus);
        text.keyBindings().bind("Control-f", "nextCharacter");
        given("a|b");
        press("Control-f");
        assertThat(state()).isEqualTo("ab|");
    }

    @Test
    void metaKeysGiveWayToAMnemonic() {
        text.getScene().addMnemonic(new Mnemonic(new Button(), KeyCombination.valueOf("Alt+F")));
        given("one |two");
        press("Alt-f");
        assertThat(state()).isEqualTo("one |two");
    }

    @Test
    void theAnchorIsSetAndSelectedFrom() {
        given("a|bcd");
        press("Control-space");
        text.markSet("insert", "1.3");
        press("Control-Shift-space");
        assertThat(state()).isEqualTo("a[bc]|d");
    }

    @Test
    void pagesMoveTheCaretOrOnlyTheView() {
        text.setKeyMap(KeyMap.TK);
        text.setWrap(Wrap.NONE);
        numberLines(100);
        text.insert("17.end", "x".repeat(100));
        press("Next Next Shift-Prior");
        assertThat(text.getSelection().orElseThrow()).hasToString("9.0 17.0");

        press("Control-v Control-Next");
        assertThat(List.of(at("insert"), at("@1,0 linestart"))).containsExactly("9.0", "17.0");
        assertThat(text.xview().first()).isPositive();
        press("Control-Prior");
        assertThat(text.xview().first()).isZero();
    }

    @Test
    void realKeysTypeSelectAndUndoInGroups() {
        text.setUndo(true);
        text.requestFocus();
        User.type("one");
        User.push(KeyCode.ENTER);
        User.push(KeyCode.TAB);
        User.type("two");
        User.push(KeyCode.CONTROL, KeyCode.A);
        User.type("new");
        assertThat(text.getText()).isEqualTo("new");

        User.push(KeyCode.CONTROL, KeyCode.Z);
        assertThat(text.getText()).isEqualTo("one\n\ttwo");
        User.push(KeyCode.CONTROL, KeyCode.Z);
        assertThat(text.getText()).isEqualTo("one\n");
        User.push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.Z);
        assertThat(text.getText()).isEqualTo("one\n\ttwo");
    }

    @ParameterizedTest
    @CsvSource({"PLATFORM, one t|ree", "TK, one t[wo ]|ree"})
    void deletingAWordTakesTheSelectionOnlyOnThePlatform(KeyMap map, String after) {
        text.setKeyMap(map);
        given("one t[wo th]|ree");
        text.keyBindings().invoke("deletePreviousWord");
        assertThat(state()).isEqualTo(after);
    }

    @Test
    void controlTabLeavesTheText() {
        Button next = new Button();
        Fx.show(text, next);
        text.requestFocus();
        User.push(KeyCode.CONTROL, KeyCode.TAB);
        assertThat(next.isFocused()).isTrue();
        assertThat(text.getText()).isEmpty();
    }

    @Test
    void pastedLineEndsBecomeNewlines() {
        Fx.copy("a\r\nb\rc");
        press("Shortcut-v");
        assertThat(state()).isEqualTo("a/b/c|");
    }

    @ParameterizedTest
    @CsvSource({"readonly, abc!", "disabled, abc"})
    void theUserCanSelectButNotEdit(String state, String afterTheProgramInserts) {
        given("a|bc");
        text.configure("-state", state);
        Events.type(text, "x");
        press("Shift-Right Delete Return Shortcut-x");
        assertThat(text.getSelectedText()).isEqualTo("b");
        Fx.layout();
        assertThat(text.lookup(".caret").isVisible()).isFalse();

        text.insert("end", "!");
        assertThat(text.getText()).isEqualTo(afterTheProgramInserts);
    }

    @Test
    void theInputMethodComposesAtTheCaret() {
        given("ab/c|");
        Picture plain = Picture.of(text);
        Events.compose(text, "にほ", "");

        assertThat(text.getText()).isEqualTo("ab\nc");
        assertThat(Picture.of(text)).isNotEqualTo(plain);
        assertThat(text.getInputMethodRequests().getTextLocation(0).distance(text.localToScreen(column, 2 * line)))
                .isLessThan(1);
        Events.compose(text, "", "日本");
        assertThat(state()).isEqualTo("ab/c日本|");
    }

    @Test
    void theBlockCursorCoversACharacter() {
        given("a|bc");
        text.setBlockCursor(true);
        Fx.layout();
        assertThat(text.lookup(".caret").getBoundsInParent().getWidth()).isCloseTo(column, within(0.5));
    }
}
