package org.tkfx.internal.entry;

import static javafx.scene.input.KeyCode.ALT;
import static javafx.scene.input.KeyCode.CONTROL;
import static javafx.scene.input.KeyCode.SHIFT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.IndexRange;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tkfx.control.KeyBindings;
import org.tkfx.control.KeyMap;
import org.tkfx.control.TkEntry;
import org.tkfx.control.skin.TkEntrySkin;
import org.tkfx.core.TkException;
import org.tkfx.core.value.State;
import org.tkfx.internal.input.Clipboards;
import org.tkfx.internal.input.KeyStroke;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;
import org.tkfx.testing.User;

@FxTest
class EntryKeysTest {
    private final TkEntry entry = new TkEntry();
    private final Button next = new Button("Next");

    @BeforeEach
    void show() {
        Fx.show(entry, next);
        entry.requestFocus();
        Clipboards.copy("CLIP");
    }

    /** Sets the entry from a picture in which ^ is the caret and brackets enclose the selection. */
    private void pose(String picture) {
        entry.setText(picture.replaceAll("[\\[\\]^]", ""));
        entry.icursor(picture.replaceAll("[\\[\\]]", "").indexOf('^'));
        String marks = picture.replace("^", "");
        entry.selectionRange(marks.indexOf('['), marks.indexOf(']') - 1);
    }

    private String picture() {
        StringBuilder picture = new StringBuilder();
        IndexRange range = entry.getSelection();
        for (int i = 0; i <= entry.getText().length(); i++) {
            picture.append(range.getLength() > 0 && i == range.getEnd() ? "]" : "");
            picture.append(i == entry.getCaretPosition() ? "^" : "");
            picture.append(range.getLength() > 0 && i == range.getStart() ? "[" : "");
            picture.append(entry.getText(), i, Math.min(i + 1, entry.getText().length()));
        }
        return picture.toString();
    }

    @Test
    void arrivingByTabSelectsTheTextAndArrivingOtherwiseDoesNot() {
        pose("o^ld");
        next.requestFocus();
        entry.requestFocus();
        assertThat(picture()).isEqualTo("o^ld");
        push("Tab Tab");
        assertThat(picture()).isEqualTo("[old]^");
    }

    @Test
    void theWindowsReturnLeavesTheCaretWhereItWas() {
        push("Tab Tab");
        pose("o^ld");
        // The headless toolkit never takes the focus from a window, but a scene out of its window is in the same state.
        Scene scene = entry.getScene();
        Stage window = (Stage) scene.getWindow();
        window.setScene(new Scene(new Button()));
        assertThat(entry.isFocused()).isFalse();
        window.setScene(scene);
        assertThat(entry.isFocusVisible()).isTrue();
        assertThat(picture()).isEqualTo("o^ld");
    }

    @Test
    void anEmptyTakeFocusLetsTabStopHereAgain() {
        entry.configure("-takefocus", "0");
        next.requestFocus();
        push("Tab");
        assertThat(entry.isFocused()).isFalse();
        entry.configure("-takefocus", "");
        push("Tab");
        assertThat(entry.isFocused()).isTrue();
    }

    @Test
    void metaDInTksMapDeletesTheWordAndNotTheSelection() {
        entry.setKeyMap(KeyMap.TK);
        pose("[one] ^two");
        push("Alt-d");
        assertThat(entry.getText()).isEqualTo("one ");
    }

    @Test
    void theMenuKeysAskForTheContextMenu() {
        List<Boolean> byKeyboard = new ArrayList<>();
        entry.setOnContextMenuRequested(event -> byKeyboard.add(event.isKeyboardTrigger()));
        User.push(KeyCode.F10);
        User.push(KeyCode.SHIFT, KeyCode.F10);
        Events.key(entry, KeyCode.CONTEXT_MENU);
        assertThat(byKeyboard).containsExactly(true, true);
    }

    private void push(String keys) {
        for (String key : keys.split(" ")) {
            KeyStroke stroke = KeyStroke.parse(key);
            User.push(Stream.concat(stroke.modifiers().stream(), Stream.of(stroke.key()))
                    .toArray(KeyCode[]::new));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [one]^ two  | Left                              | on^e two
            on^e two    | Right Control-f Control-b         | one^ two
            one t^wo    | Shift-Left Shift-Left             | one^[ t]wo
            o^ne two    | Shift-Right                       | o[n]^e two
            one tw^o    | Control-Left Alt-b                | ^one two
            ^one, two   | Control-Right Alt-f               | one, two^
            one tw^o    | Control-Shift-Left                | one ^[tw]o
            o^ne two    | Control-Shift-Right               | o[ne]^ two
            [on]^e      | Home                              | ^one
            on^e        | Control-a                         | ^one
            on^e        | Shift-Home                        | ^[on]e
            [o]^ne      | End                               | one^
            o^ne        | Control-e                         | one^
            o^ne        | Shift-End                         | o[ne]^
            o^ne two    | Control-slash                     | [one two]^
            [on]^e      | Control-backslash                 | on^e
            o[ne]^ two  | Control-w End Control-y           | o twone^
            o[ne]^ two  | Alt-w Control-y                   | onene^ two
            o^ne        | Control-w Control-y               | oCLIP^ne
            o^ne        | Delete                            | o^e
            ^o[ne]      | Delete                            | o^
            on^e        | BackSpace Control-h               | ^e
            [on]e^      | BackSpace                         | ^e
            ^o[ne]      | Control-d                         | ^ne
            o^ne two    | Alt-d                             | o^ two
            o^ne two    | Control-k                         | o^
            a^bcd       | Control-t                         | acb^d
            abc^        | Control-t                         | acb^
            o^ne        | Control-v Control-z               | o^ne
            a^👍🏽b       | Right                             | a👍🏽^b
            a👍🏽^b       | BackSpace                         | a^b
            """)
    void tkKeys(String before, String keys, String after) {
        entry.setKeyMap(KeyMap.TK);
        pose(before);
        push(keys);
        assertThat(picture()).isEqualTo(after);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            o^ne        | Control-a                               | [one]^
            o[ne]^ two  | Left                                    | o^ne two
            o[ne]^ two  | Shift-Home                              | ^[o]ne two
            o[ne]^      | Control-v                               | oCLIP^
            o[ne]^      | Control-c Home Shift-Insert             | ne^one
            o[ne]^      | Control-x Control-v Control-v           | onene^
            one two^    | Control-BackSpace                       | one ^
            o^ne        | Control-k                               | o^
            ^           | a b space c Control-z                   | ab ^
            ^           | a b space c Control-z Control-z         | ^
            abc^        | BackSpace BackSpace Control-z           | abc^
            [one]^      | x Control-z Control-Shift-z             | x^
            """)
    void platformKeys(String before, String keys, String after) {
        pose(before);
        push(keys);
        assertThat(picture()).isEqualTo(after);
    }

    @Test
    void theAnchorKeysSelectFromWhereTheAnchorWasSet() {
        pose("o^ne two");
        push("Control-space");
        entry.icursor(5);
        push("Control-Shift-space");
        assertThat(picture()).isEqualTo("o[ne t]^wo");
    }

    @Test
    void theSunKeysAndMetaCopyCutAndPaste() {
        pose("[m]^");
        Events.key(entry, KeyCode.W, KeyCode.META);
        assertThat(Clipboards.plainText()).isEqualTo("m");
        pose("[a]^b");
        Events.key(entry, KeyCode.F16);
        assertThat(Clipboards.plainText()).isEqualTo("a");
        pose("a[b]^");
        Stream.of(KeyCode.F20, KeyCode.F18, KeyCode.F18).forEach(key -> Events.key(entry, key));
        assertThat(picture()).isEqualTo("abb^");
    }

    @Test
    void altGrTypesButShortcutsDoNot() {
        Events.type(entry, "@", CONTROL, ALT);
        Events.type(entry, "q", CONTROL);
        Events.type(entry, "q", ALT);
        Events.type(entry, "É", SHIFT);
        Events.type(entry, "\ud83d");
        Events.type(entry, "\ude00");
        assertThat(entry.getText()).isEqualTo("@É😀");
    }

    @Test
    void composedTextShowsAtTheCaretButIsNotTheValueUntilCommitted() {
        pose("a^b");
        Picture plain = Picture.of(entry);
        Events.compose(entry, "ni", "");
        assertThat(entry.getText()).isEqualTo("ab");
        assertThat(Picture.of(entry)).isNotEqualTo(plain);
        Events.compose(entry, "", "你");
        assertThat(picture()).isEqualTo("a你^b");

        Bounds after = entry.localToScreen(entry.bbox(2));
        Point2D candidates = entry.getInputMethodRequests().getTextLocation(0);
        assertThat(candidates.distance(after.getMinX(), after.getMaxY())).isLessThan(0.01);
    }

    @Test
    void aPastedLineBreakBecomesASpaceAndATrailingOneIsDropped() {
        Clipboards.copy("a\r\nb\nc\r\n");
        push("Control-v");
        assertThat(entry.getText()).isEqualTo("a b c");
    }

    @ParameterizedTest
    @EnumSource(names = {"READONLY", "DISABLED"})
    void onlyANormalEntryIsEdited(State state) {
        pose("[on]^e");
        entry.setState(state);
        push("x BackSpace Control-x Control-v Control-k Control-t");
        assertThat(entry.getText()).isEqualTo("one");
    }

    @Test
    void enterIsTheActionOrElseTheDefaultButtons() {
        List<String> heard = new ArrayList<>();
        next.setDefaultButton(true);
        next.setOnAction(event -> heard.add("button"));
        push("Return");
        entry.setOnAction(event -> heard.add("entry"));
        push("Return Tab");
        assertThat(heard).containsExactly("button", "entry");
        assertThat(next.isFocused()).isTrue();
    }

    @Test
    void tabSkipsADisabledEntry() {
        next.requestFocus();
        entry.setState(State.DISABLED);
        Fx.layout();
        push("Tab");
        assertThat(next.isFocused()).isTrue();
    }

    @Test
    void aProgramRebindsKeysAndRedefinesActions() {
        KeyBindings keys = entry.keyBindings();
        keys.bind("<Control-Key-u>", "shout");
        keys.define("shout", () -> entry.setText(entry.getText().toUpperCase(Locale.ROOT)));
        keys.bind("q", "lineStart");
        keys.unbind("Control+K");
        entry.setSkin(new TkEntrySkin(entry));
        pose("one^");
        push("Control-u q Control-k");
        assertThat(picture()).isEqualTo("^ONE");

        keys.reset();
        assertThat(keys.actionFor("Control-k")).contains("deleteToLineEnd");
        assertThatThrownBy(() -> keys.bind("Hyper-x", "copy")).isInstanceOf(TkException.class);
        assertThatThrownBy(() -> keys.invoke("shout")).hasMessageContaining("selectAll");
    }

    @Test
    void aMaskedTextReachesNeitherTheClipboardNorAScreenReaderNorWordMovement() {
        entry.setShow("*#");
        pose("my 😀 secret^");
        push("Control-Shift-Left Control-c");
        assertThat(picture()).isEqualTo("^[my 😀 secret]");
        assertThat(Clipboards.plainText()).isEqualTo("*".repeat(11));
        assertThat(entry.queryAccessibleAttribute(AccessibleAttribute.TEXT)).isEqualTo("*".repeat(11));
        assertThat(entry.queryAccessibleAttribute(AccessibleAttribute.SELECTION_END))
                .isEqualTo(11);
        assertThat(entry.getInputMethodRequests().getSelectedText()).doesNotContain("secret");
        assertThat(entry.getAccessibleRole()).isEqualTo(AccessibleRole.PASSWORD_FIELD);
    }
}
