package org.tkfx.internal.list.cell;

import javafx.scene.Node;
import org.tkfx.internal.Access;

/** How a listbox's skin works one of the program's cells, whose class the parts cannot name. */
public interface CellDriver {
    /** How the skin gets it. */
    Access<CellDriver> ACCESS = new Access<>();

    /** Has the cell show the item at an index of a listbox, or with -1 none. */
    void show(Node listbox, int index);

    /** Sets the cell's states. */
    void setStates(boolean selected, boolean focused, boolean editing);
}
