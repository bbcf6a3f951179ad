package org.tkfx.core.text;

/** Reports a broken data structure. */
final class Invariant {
    private Invariant() {}

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException("inconsistent text: " + otherwise);
        }
    }
}
