package org.tkfx.wine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.Control;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkText;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

/** After each key, the entry is as a TextField is, and the text as a TextArea. */
@FxTest
class EditorKeysTest {
    private static final String LINE = "one two  three four";
    private static final String LINES = LINE + "\nfive six\nseven";

    static Stream<String> keys() {
        return Stream.of(
                "CONTROL+RIGHT CONTROL+RIGHT CONTROL+RIGHT",
                "RIGHT CONTROL+RIGHT CONTROL+LEFT",
                "END CONTROL+LEFT CONTROL+LEFT CONTROL+LEFT CONTROL+LEFT",
                "CONTROL+SHIFT+RIGHT CONTROL+SHIFT+RIGHT CONTROL+SHIFT+LEFT",
                "END CONTROL+SHIFT+LEFT CONTROL+SHIFT+LEFT CONTROL+SHIFT+RIGHT",
                "CONTROL+DELETE CONTROL+DELETE",
                "RIGHT CONTROL+DELETE",
                "END CONTROL+BACK_SPACE CONTROL+BACK_SPACE CONTROL+BACK_SPACE",
                "END HOME SHIFT+END RIGHT SHIFT+HOME",
                "DELETE END BACK_SPACE",
                "A SHIFT+B SPACE DIGIT1",
                "CONTROL+A X",
                "SHIFT+RIGHT SHIFT+RIGHT CONTROL+C END CONTROL+V",
                "SHIFT+RIGHT SHIFT+RIGHT CONTROL+X END CONTROL+V",
                "SHIFT+RIGHT SHIFT+RIGHT CONTROL+INSERT END SHIFT+INSERT",
                "END X CONTROL+Z CONTROL+Y");
    }

    @ParameterizedTest
    @MethodSource("keys")
    void anEntryFollowsTextField(String keys) {
        TkEntry entry = new TkEntry();
        entry.setText(LINE);
        assertThat(statesOf(entry, keys)).isEqualTo(statesOf(new TextField(LINE), keys));
    }

    @ParameterizedTest
    @MethodSource("keys")
    @ValueSource(
            strings = {
                "DOWN END HOME CONTROL+END CONTROL+HOME",
                "DOWN CONTROL+SHIFT+END CONTROL+SHIFT+HOME",
                "DOWN CONTROL+LEFT CONTROL+LEFT",
                "RIGHT ENTER TAB BACK_SPACE BACK_SPACE",
                "SHIFT+DOWN SHIFT+DOWN CONTROL+X CONTROL+END CONTROL+V"
            })
    void aTextFollowsTextArea(String keys) {
        TkText text = new TkText();
        text.configure("-undo", true);
        text.setText(LINES);
        assertThat(statesOf(text, keys)).isEqualTo(statesOf(new TextArea(LINES), keys));
    }

    private static List<String> statesOf(Control editor, String keys) {
        Fx.copy("left over");
        Hands.push(Hands.focus(editor), "CONTROL+HOME HOME");
        List<String> states = new ArrayList<>(List.of(stateOf(editor)));
        for (String chord : keys.split(" ", -1)) {
            Hands.push(editor, chord);
            states.add(stateOf(editor));
        }
        assertThat(states).as("the keys do something").anyMatch(state -> !state.equals(states.get(0)));
        return states;
    }

    /** Returns the text, with a bar for the caret or with brackets around the selection. */
    private static String stateOf(Control editor) {
        StringBuilder text = new StringBuilder((String) editor.queryAccessibleAttribute(AccessibleAttribute.TEXT));
        int start = (int) editor.queryAccessibleAttribute(AccessibleAttribute.SELECTION_START);
        int end = (int) editor.queryAccessibleAttribute(AccessibleAttribute.SELECTION_END);
        if (start < end) {
            return text.insert(end, ']').insert(start, '[').toString();
        }
        return text.insert((int) editor.queryAccessibleAttribute(AccessibleAttribute.CARET_OFFSET), '|')
                .toString();
    }
}
