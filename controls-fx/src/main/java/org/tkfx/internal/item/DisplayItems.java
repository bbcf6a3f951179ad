package org.tkfx.internal.item;

import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;

/** How one widget's parts reach its display items, whose class they cannot name. */
public interface DisplayItems {
    /** Hears of the changes that may resize items. */
    interface Listener {
        /** One item has changed. */
        void itemChanged(Object item);

        /** Something has changed that many items may depend on, such as a style. */
        void allResized();
    }

    /** Returns whether a value is a display item. */
    boolean isItem(@Nullable Object value);

    /** Returns a display item as the widget shows it. Anything else counts as an empty item. */
    ShownItem of(@Nullable Object item);

    /** Returns a display item, or a string as one, as it shows in some place. */
    ShownItem of(Object value, Surround surround);

    /** Returns the nodes of the items that have been measured. */
    ItemWindows<Object> windows();

    /** Tells the listener of the items whose nodes now want another size. */
    void checkWindows();

    /** Tells the listener once an image that loads in the background has its size. */
    void awaitImage(@Nullable Image image);
}
