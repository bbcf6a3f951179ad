package org.tkfx.core.text;

import org.tkfx.core.value.Gravity;

/** A named gap between two characters. */
final class Mark {
    final String name;
    final Owner owner;
    Gravity gravity = Gravity.RIGHT;
    Span<Mark> span = new Span<>(this, 0, 0);

    Mark(String name, Owner owner) {
        this.name = name;
        this.owner = owner;
    }

    int offset() {
        return span.start();
    }
}
