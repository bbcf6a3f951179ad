package org.tkfx.internal.item;

import org.tkfx.core.value.SelectMode;
import org.tkfx.internal.ViewHost;
import org.tkfx.internal.option.Settings;

/** What the parts of a list or a grid may ask of their control. */
public interface ItemViewHost extends ViewHost {
    /** Returns how the mouse and the keys select. */
    SelectMode selectMode();

    /** Returns the look of plain text. */
    ItemLook plainLook();

    /** Returns plain text as it is to be drawn: in its own colours where it has any, and otherwise the control's. */
    ItemCell plainCell(Figure figure, Settings colours, Mood mood);

    /** Returns a way to display items that tells this listener of their changes. */
    DisplayItems displayItems(DisplayItems.Listener listener);

    /** Takes note of a change of the content, on which the preferred size may depend. */
    void contentChanged();
}
