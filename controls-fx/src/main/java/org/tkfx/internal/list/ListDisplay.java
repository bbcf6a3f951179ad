package org.tkfx.internal.list;

import java.util.List;
import java.util.Set;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;
import org.tkfx.internal.item.ItemCell;
import org.tkfx.internal.item.Outline;

/** What a list's skin asks of the list. */
public interface ListDisplay {
    /** Returns where the items lie. */
    ListLayout layout();

    /** Returns the number of items. */
    int count();

    /** Returns the nodes of the window items. */
    Set<Node> windows();

    /** Brings the measurements up to date for a frame, once the {@link #windows} are in the scene. */
    void prepare();

    /** Returns an item as it is to be drawn. */
    ItemCell cell(int index);

    /** Returns the part of an item's room that its figure has. */
    Bounds figureBox(int index);

    /** Returns the image that lies before an item's figure. */
    @Nullable
    Image indicator(int index);

    /** Returns whether all of an item's text is underlined. */
    boolean isUnderlined(int index);

    /** Returns the marks to draw over the items. */
    List<Outline> outlines();

    /** Returns the item that has the keyboard's cursor, or -1. */
    int cursor();

    /** Returns an item's text. */
    String text(int index);

    /** Does to an item what a click does. */
    void choose(int index);
}
