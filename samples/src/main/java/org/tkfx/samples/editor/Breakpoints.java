package org.tkfx.samples.editor;

import java.util.List;
import java.util.UUID;
import org.tkfx.control.TkText;
import org.tkfx.core.value.DumpEntry;

/** Keeps breakpoints as marks, so that they follow their lines through edits. */
record Breakpoints(TkText text) {
    private static final String PREFIX = "breakpoint:";

    boolean has(int line) {
        return !marksOn(line).isEmpty();
    }

    void toggle(int line) {
        if (has(line)) {
            text.markUnset(marksOn(line).toArray(String[]::new));
        } else {
            text.markSet(PREFIX + UUID.randomUUID(), line + ".0");
        }
    }

    void clear() {
        text.markUnset(text.markNames().stream()
                .filter(name -> name.startsWith(PREFIX))
                .toArray(String[]::new));
    }

    private List<String> marksOn(int line) {
        return text.dump(line + ".0", line + ".0 + 1 lines", DumpEntry.Kind.MARK).stream()
                .map(DumpEntry::value)
                .filter(name -> name.startsWith(PREFIX))
                .toList();
    }
}
