package org.tkfx.control;

import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.tkfx.core.value.SelectMode;
import org.tkfx.internal.input.Typing;

/** Jumps to the entry that starts with what the user types. Typing one letter again goes on to its next entry. */
final class TypeAhead {
    private static final long PAUSE_NANOS = 1_000_000_000;

    private final ListBase<?> list;
    private final Typing typing = new Typing();
    private String prefix = "";
    private long lastKey;

    TypeAhead(ListBase<?> list) {
        this.list = list;
        list.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> prefix = "");
        list.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode().isNavigationKey() || event.getCode() == KeyCode.ESCAPE) {
                prefix = "";
            }
        });
    }

    /** Returns whether a space would go on with a name, rather than select. */
    boolean isTyping() {
        return !prefix.isEmpty()
                && System.nanoTime() - lastKey < PAUSE_NANOS
                && list.gestureMode() != SelectMode.MULTIPLE
                && list.gestureMode() != SelectMode.SINGLE;
    }

    void typed(KeyEvent event) {
        String text = typing.textOf(event);
        boolean continues = System.nanoTime() - lastKey < PAUSE_NANOS && !prefix.isEmpty();
        if (!list.equals(event.getTarget())
                || text.isEmpty()
                || !list.actions.isUsable()
                || list.keyboard.isPressHandled()
                || (text.isBlank() && !isTyping())) {
            prefix = text.isBlank() && !text.isEmpty() ? "" : prefix;
            return;
        }
        prefix = continues ? prefix + text : text;
        int cursor = list.actions.cursor();
        boolean onwards = !continues && list.hasSelection();
        int found = find(prefix, onwards ? cursor + 1 : cursor);
        if (found < 0 && prefix.equals(text.repeat(prefix.length() / text.length()))) {
            found = find(text, cursor + 1);
        }
        list.actions.jumpTo(found);
        lastKey = System.nanoTime();
        event.consume();
    }

    private int find(String start, int from) {
        for (int step = 0; step < list.size(); step++) {
            int index = (from + step) % list.size();
            if (list.textAt(index).regionMatches(true, 0, start, 0, start.length())
                    && list.actions.isChoosable(index)) {
                return index;
            }
        }
        return -1;
    }
}
