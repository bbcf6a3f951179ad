package org.tkfx.internal.list;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import javafx.scene.Node;

/** The cells that a listbox's skin has for its rows. A row for which none works is drawn as if there were no cells. */
public interface RowNodes {
    /** Returns whether a cell shows a row. */
    boolean shows(int index);

    /** Returns the height that a row's cell wants. */
    OptionalDouble heightOf(int index);

    /** Returns the node of a row's cell. */
    Optional<Node> nodeOf(int index);

    /** Follows the replacing of {@code removed} items at {@code at} by {@code added}. */
    void spliced(int at, int removed, int added);

    /** Returns the row that a cell shows. */
    OptionalInt rowOf(Node cell);
}
