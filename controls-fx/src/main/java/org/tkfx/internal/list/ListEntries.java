package org.tkfx.internal.list;

import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.RangeSet;
import org.tkfx.internal.item.ItemCell;
import org.tkfx.internal.item.Mood;

/** A list's items as it shows them: their texts, their figures and their sizes. */
public interface ListEntries {
    /** Returns an item's text. */
    String text(int index);

    /** Returns an item as it is to be drawn. */
    ItemCell cell(int index, Mood mood);

    /** Follows the replacing of these items by {@code added} others. */
    void spliced(int at, List<?> removed, int added);

    /** Has the items from {@code from} up to {@code to} measured again. */
    void renewed(int from, int to);

    /** Has every item measured again, since an option that their sizes depend on has changed. */
    void remeasure();

    /** Returns whether an item has a text that the user could edit. */
    boolean takesText(int index);

    /** Returns how many of the items before an index are not hidden. */
    default int shownBefore(int index) {
        return index;
    }

    /** Returns the items that the user can neither select nor move the cursor to. */
    default RangeSet barred() {
        return new RangeSet();
    }

    /** Returns the image that lies before an item's figure. */
    default @Nullable Image indicator(int index) {
        return null;
    }

    /** Returns the nodes of the window items. */
    default Set<Node> windows() {
        return Set.of();
    }

    /** Has the items measured again whose nodes now want another size. */
    default void checkWindows() {}
}
