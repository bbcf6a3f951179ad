package org.tkfx.internal.item;

import org.tkfx.internal.option.Settings;

/** A display item, as one widget shows it. */
public interface ShownItem {
    /** Measures the item. The widget hears of its changes from now on. */
    Figure figure();

    /** Returns the item as it is to be drawn. */
    default ItemCell cell(Mood mood) {
        return cell(mood, Settings.NONE);
    }

    /** Returns the item as it is to be drawn in a row whose own colours win over the item's. */
    ItemCell cell(Mood mood, Settings colours);

    /** Returns its text, be that shown or not. */
    String text();

    /** Gives it another text, and leaves its other options. */
    void setText(String text);

    /** Returns whether it is of a type that has a text. */
    boolean hasText();

    /** Returns whether it has been given a node. */
    boolean hasWindow();

    /** Returns whether it has an image that gets its size some time after it is made. */
    boolean loadsInBackground();

    /** Returns whether the user cannot choose or edit it. */
    boolean isDisabled();
}
