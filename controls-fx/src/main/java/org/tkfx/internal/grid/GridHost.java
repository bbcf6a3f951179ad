package org.tkfx.internal.grid;

import java.util.List;
import java.util.Map;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.SelectUnit;
import org.tkfx.internal.grid.column.Column;
import org.tkfx.internal.item.ItemViewHost;

/** What a grid's parts may ask of their control. */
public interface GridHost extends ItemViewHost {
    /** Returns how many rows or columns the margin has, up to the highest number of a line. */
    int margin(GridAxis axis);

    /** Returns how many rows or columns past the last can be scrolled to. */
    int floating(GridAxis axis);

    /** Returns the number of rows or columns after which the grid ends; 0 for none. */
    int fixedCount(GridAxis axis);

    /** Sets that number, unless it is bound. */
    void setFixedCount(GridAxis axis, int count);

    /** Returns the size of a row or column that has none of its own. */
    String usualSize(GridAxis axis);

    /** Sets that size. */
    void setUsualSize(GridAxis axis, String size);

    /** Returns what is selected at the least. */
    SelectUnit selectUnit();

    /** Returns whether the user can change cells. */
    boolean isEditable();

    /** Returns whether the user can drag the borders in the margins. */
    boolean isResizeByDrag();

    /** Returns whether copying guards text that a spreadsheet would run. */
    boolean isGuardFormulas();

    /** Returns whether empty cells of the margins show letters and numbers. */
    boolean isAutoLabels();

    /** Returns whether the top margin's text is bold. */
    boolean hasStrongHeadings();

    /** Returns how many columns of the body stay put. */
    int frozenColumns();

    /** Returns the program's columns. */
    List<Column> columns();

    /** Makes the columns so many, with these at their indices and blank ones between. */
    void arrangeColumns(int count, Map<Integer, Column> placed);

    /** Returns whether a click on a heading sorts. */
    boolean isSortable();

    /** Returns whether such a sort keeps the window alive, and shows when it is done. */
    boolean sortsInBackground();

    /** Returns whether the user can move and hide columns. */
    boolean isReorderable();

    /** Returns whether the selection has a corner that can be dragged. */
    boolean hasFillHandle();

    /** Returns whether the view scrolls by pixels. */
    boolean isSmooth();

    /** Returns whether text that is cut off has a tooltip. */
    boolean showsTooltips();

    /** Gives the editor the grid's font and key map as an edit begins, and a column's mask unless that is empty. */
    void prepareEditor(String mask);

    /** Gives the editor back what the program had set, as an edit ends. */
    void restoreEditor();

    /** Marks the editor's text as wrong for a reason, or with the empty string takes the mark away. */
    void showError(String message);
}
