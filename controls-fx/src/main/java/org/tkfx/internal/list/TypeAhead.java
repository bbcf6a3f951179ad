package org.tkfx.internal.list;

import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.tkfx.internal.input.Keyboard;
import org.tkfx.internal.input.Typing;

/** Jumps to the entry that starts with what the user types. Typing one letter again goes on to its next entry. */
final class TypeAhead {
    private static final long PAUSE_NANOS = 1_000_000_000;

    private final Node list;
    private final Keyboard keys;
    private final ListEntries entries;
    private final ListActions actions;
    private final Typing typing = new Typing();
    private String prefix = "";
    private long lastKey;

    TypeAhead(Node list, Keyboard keys, ListEntries entries, ListActions actions) {
        this.list = list;
        this.keys = keys;
        this.entries = entries;
        this.actions = actions;
        list.addEventHandler(KeyEvent.KEY_TYPED, this::typed);
        keys.keepTypingKeys(press -> actions.isUsable() && (press.getCode() != KeyCode.SPACE || isTyping()));
        list.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> prefix = "");
        list.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode().isNavigationKey() || event.getCode() == KeyCode.ESCAPE) {
                prefix = "";
            }
        });
    }

    /** Returns whether a space would go on with a name, rather than select. */
    boolean isTyping() {
        return isPrefixAlive() && !actions.selectsBySpace();
    }

    private void typed(KeyEvent event) {
        String text = typing.textOf(event);
        boolean continues = isPrefixAlive();
        if (!list.equals(event.getTarget())
                || text.isEmpty()
                || !actions.isUsable()
                || keys.isPressHandled()
                || (text.isBlank() && !isTyping())) {
            prefix = text.isBlank() && !text.isEmpty() ? "" : prefix;
            return;
        }
        prefix = continues ? prefix + text : text;
        int cursor = actions.cursor();
        // A new search starts after the selected entry, and a longer prefix may still match that entry.
        boolean onwards = !continues && actions.hasSelection();
        int found = find(prefix, onwards ? cursor + 1 : cursor);
        if (found < 0 && continues && prefix.equals(text.repeat(prefix.length() / text.length()))) {
            found = find(text, cursor + 1);
        }
        actions.jumpTo(found);
        lastKey = System.nanoTime();
        event.consume();
    }

    private int find(String start, int from) {
        for (int step = 0; step < actions.size(); step++) {
            int index = (from + step) % actions.size();
            if (entries.text(index).regionMatches(true, 0, start, 0, start.length()) && actions.isChoosable(index)) {
                return index;
            }
        }
        return -1;
    }

    private boolean isPrefixAlive() {
        return !prefix.isEmpty() && System.nanoTime() - lastKey < PAUSE_NANOS;
    }
}
