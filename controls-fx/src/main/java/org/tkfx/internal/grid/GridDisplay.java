package org.tkfx.internal.grid;

import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.CellSet;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.GridAxis;
import org.tkfx.internal.item.ItemCell;
import org.tkfx.internal.item.Outline;

/** What a grid's skin asks of the grid. */
public interface GridDisplay {
    /** Returns the nodes of the window items. */
    Set<Node> windows();

    /** Has the program format and fill the visible cells, once the {@link #windows} are in the scene. */
    GridFrame prepare();

    /** Returns the formats of the frame that was last prepared. */
    List<CellFormat> formats();

    /** Returns the selected cells. */
    CellSet selection();

    /** Returns a cell as it is to be drawn, or null if it is empty. */
    @Nullable
    ItemCell cell(int column, int row);

    /** Returns the marks to draw over the cells. */
    List<Outline> outlines(GridFrame frame);

    /** Returns the number of rows or columns. */
    int count(GridAxis axis);

    /** Returns a cell's text, be it only a margin's label. */
    String text(CellIndex cell);

    /** Does to a cell what a click does. */
    void choose(CellIndex cell);
}
