package org.tkfx.platform;

import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.tkfx.internal.input.KeyStroke;
import org.tkfx.testing.Events;

/** Presses keys by name, and writes a text with its caret and its selection as one string. */
final class Keys {
    static final String WINDOWS = "Windows 11";
    static final String MAC = "Mac OS X";
    static final String LINUX = "Linux";

    private Keys() {}

    /** Presses keys such as {@code Command-Shift-Left}, with spaces between them. */
    static void press(Node node, String keys) {
        for (String key : keys.split(" ")) {
            KeyStroke stroke = KeyStroke.parse(key);
            Events.key(node, stroke.key(), stroke.modifiers().toArray(KeyCode[]::new));
        }
    }

    /** Returns a text with {@code |} at the caret, {@code ^} at the anchor, and {@code /} for a break. */
    static String marked(String text, int start, int end, int caret) {
        StringBuilder marked = new StringBuilder(text.replace('\n', '/'));
        if (start == end) {
            return marked.insert(caret, '|').toString();
        }
        return marked.insert(end, caret == end ? '|' : '^')
                .insert(start, caret == end ? '^' : '|')
                .toString();
    }
}
