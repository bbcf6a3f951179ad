package org.tkfx.internal.item;

import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;

/** How one widget's parts reach its display items, whose class they cannot name. */
public interface DisplayItems {
    /** Hears of the changes that may resize items. */
    interface Listener {
        /** One item has changed. */
        void itemChanged(Object item);

        /** One item has changed, and kept its {@linkplain ItemShapes shape}. */
        default void itemReworded(Object item) {
            itemChanged(item);
        }

        /** Something has changed that many items may depend on, such as a style. */
        void allResized();
    }

    /** Returns whether a value is a display item. */
    boolean isItem(@Nullable Object value);

    /** Returns a display item as the widget shows it. Anything else counts as an empty item. */
    ShownItem of(@Nullable Object item);

    /** Returns a display item, or a string as one, as it shows in some place. */
    ShownItem of(Object value, Surround surround);

    /** Returns an item's shape, and takes note of its node. The widget hears of its changes from now on. */
    ItemShapes.Shape shapeOf(@Nullable Object item, ItemShapes.@Nullable Shape likely);

    /** Returns how many characters an item's longest line has, up to some limit. */
    int lengthOf(@Nullable Object item);

    /** Returns the nodes of the items that have been measured. */
    ItemWindows<Object> windows();

    /** Tells the listener of the items whose nodes now want another size. */
    void checkWindows();

    /** Tells the listener once an image that loads in the background has its size. */
    void awaitImage(@Nullable Image image);
}
