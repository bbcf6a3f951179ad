package org.tkfx.internal.input;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodHighlight;
import javafx.scene.input.InputMethodTextRun;
import org.tkfx.core.parse.Numbers;

/**
 * An input method's unfinished text.
 *
 * @param caret where the caret stands within it
 */
public record Composition(String text, int caret, List<Clause> clauses) {
    /** No composition. */
    public static final Composition NONE = new Composition("", 0, List.of());

    /** A stretch that is converted as one. The active one is that which the keys work on. */
    public record Clause(int start, int end, boolean active) {
        /** How much of its underline a clause leaves out at each end, so that the next is told from it. */
        public static final double GAP = 1;

        /** Returns the pixels of its underline. */
        public double thickness() {
            return active ? 2 : 1;
        }
    }

    static Composition of(InputMethodEvent event) {
        StringBuilder text = new StringBuilder();
        List<Clause> clauses = new ArrayList<>();
        for (InputMethodTextRun run : event.getComposed()) {
            boolean active = run.getHighlight() == InputMethodHighlight.SELECTED_CONVERTED
                    || run.getHighlight() == InputMethodHighlight.SELECTED_RAW;
            clauses.add(new Clause(text.length(), text.append(run.getText()).length(), active));
        }
        int caret = event.getCaretPosition();
        return text.isEmpty()
                ? NONE
                : new Composition(
                        text.toString(),
                        caret < 0 ? text.length() : Numbers.clamp(caret, 0, text.length()),
                        List.copyOf(clauses));
    }

    /** Returns whether nothing is being composed. */
    public boolean isEmpty() {
        return text.isEmpty();
    }
}
