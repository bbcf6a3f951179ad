package org.tkfx.replay;

import java.util.List;

/** The commands of {@code scrollbar}. */
final class ScrollbarAdapter {
    private ScrollbarAdapter() {}

    static Commands open(List<String> options) {
        throw new UnsupportedOperationException("unknown widget scrollbar " + options);
    }
}
