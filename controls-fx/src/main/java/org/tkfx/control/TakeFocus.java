package org.tkfx.control;

import java.util.List;
import java.util.Locale;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.parse.Numbers;

/** When an {@link HListbox} takes the keyboard focus: the three values of its {@code -takefocus}. */
public enum TakeFocus {
    /** By Tab and by a click; {@code 1} in Tk's form. */
    ALWAYS,
    /** By Tab alone; the empty string in Tk's form. */
    TRAVERSAL,
    /** Not at all; {@code 0} in Tk's form. */
    NEVER;

    static TakeFocus parse(String text) {
        if (text.isEmpty()) {
            return TRAVERSAL;
        }
        return Keywords.find(text, List.of("always", "traversal", "never"))
                .filter(word -> text.length() > 2)
                .map(word -> valueOf(word.toUpperCase(Locale.ROOT)))
                .orElseGet(() -> Numbers.parseBoolean(text) ? ALWAYS : NEVER);
    }

    String tkForm() {
        return this == ALWAYS ? "1" : this == NEVER ? "0" : "";
    }
}
