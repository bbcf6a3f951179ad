package org.tkfx.internal.list;

import org.tkfx.core.value.ActiveStyle;
import org.tkfx.internal.item.ItemViewHost;

/** What a list's parts may ask of their control. */
public interface ListHost extends ItemViewHost {
    /** Returns how the keyboard's cursor is drawn now. */
    ActiveStyle cursorStyle();

    /** Returns whether the program has a handler for a double click and Enter. */
    boolean handlesAction();
}
