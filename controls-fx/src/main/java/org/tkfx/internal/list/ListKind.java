package org.tkfx.internal.list;

import javafx.geometry.Bounds;
import javafx.scene.text.Font;
import org.tkfx.internal.input.Keyboard;
import org.tkfx.internal.item.Figure;
import org.tkfx.internal.item.Mood;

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

    /** Follows the replacing of {@code removed} items at {@code at} by {@code added}, beyond what its entries do. */
    default void spliced(int at, int removed, int added) {}

    /** Hears that the items from {@code from} up to {@code to} have changed, beyond what its entries do. */
    default void renewed(int from, int to) {}

    /** Returns the number of the row in which an item lies, by which rows are striped. */
    default int lineOf(int index) {
        return entries().shownBefore(index);
    }

    /** Returns the box around what an item shows. */
    default Bounds boxOf(int index) {
        return figureOf(index).placeIn(layout().figureBox(index));
    }

    /** Returns whether an item has a text that may be edited. */
    default boolean takesText(int index) {
        return entries().takesText(index);
    }

    /** Returns the text with which an item's editor opens. */
    default String editedText(int index) {
        return entries().text(index);
    }

    /** Returns the font of an item's text. */
    default Font fontOf(int index) {
        return figureOf(index).font();
    }

    /** Returns the room of an item's text, over which its editor lies. */
    default Bounds textBoxOf(int index) {
        return figureOf(index).firstLineIn(layout().figureBox(index));
    }

    /** Returns an item's text if some of it is cut off in a view of this width, and else the empty string. */
    default String cutText(int index, double viewWidth) {
        return figureOf(index).cutText(layout().figureBox(index), viewWidth);
    }

    /** Returns what a screen reader says of an item. */
    default String spokenText(int index) {
        return entries().text(index);
    }

    private Figure figureOf(int index) {
        return entries().cell(index, Mood.NORMAL).figure();
    }
}
