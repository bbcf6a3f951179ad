package org.tkfx.internal.list;

import org.tkfx.internal.input.Keyboard;

/** What makes one kind of list differ from the others. */
public interface ListKind {
    /** Returns what the items look like. */
    ListEntries entries();

    /** Returns where they lie. */
    ListLayout layout();

    /** Adds the kind's own keys to those of every list, and returns its mouse. */
    ListMouse addInput(Keyboard keys, ListActions actions);

    /** Does what the space key does on an item. */
    default void selectByKey(ListActions actions, int index) {
        actions.gestures().begin(index);
    }

    /** Does what depends on the items in view, just before they are drawn. */
    default void prepareFrame() {}
}
