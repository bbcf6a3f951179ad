package org.tkfx.core.text;

import org.tkfx.core.value.Gravity;

/** A named gap between two characters. */
final class Mark {
    final String name;
    final Owner owner;
    Gravity gravity = Gravity.RIGHT;
    Span<Mark> span;

    /** Makes a mark of right gravity, in the tree for those. */
    Mark(String name, Owner owner, SpanTree<Mark> tree, int offset) {
        this.name = name;
        this.owner = owner;
        span = tree.add(this, offset, 0, false);
    }

    int offset() {
        return span.start();
    }
}
