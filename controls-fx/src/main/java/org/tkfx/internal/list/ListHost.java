package org.tkfx.internal.list;

import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.ActiveStyle;
import org.tkfx.internal.item.ItemViewHost;

/** What a list's parts may ask of their control. */
public interface ListHost extends ItemViewHost, ListEditor.Host, ItemTips.Host {
    /** Returns how the keyboard's cursor is drawn now. */
    ActiveStyle cursorStyle();

    /** Returns whether the program has a handler for a double click and Enter. */
    boolean handlesAction();

    /** Returns whether the wheel scrolls by single pixels. */
    boolean scrollsSmoothly();

    /** Returns whether no item is wider than the view, which then does not scroll to the side for one. */
    boolean keepsToView();

    /** Returns whether the preferred width is that of the content, which must then be known exactly. */
    boolean fitsWidth();

    /** Returns whether the preferred height is that of the content. */
    boolean fitsHeight();

    /** Returns whether the item under the pointer looks different. */
    boolean showsHover();

    /** Returns whether a click gives the list the focus. */
    default boolean focusesOnClick() {
        return true;
    }

    /** Returns whether the user can drag the selection to another place. */
    default boolean isReorderable() {
        return false;
    }

    /** Returns the display item that the program's function gives for an item, if it has one. */
    default @Nullable Object displayAt(int index) {
        return null;
    }
}
