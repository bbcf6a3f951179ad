package org.tkfx.internal.grid;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.CellRange;
import org.tkfx.internal.item.DisplayItems;
import org.tkfx.internal.item.ShownItem;

/** The nodes of a grid's window items. A node stays in the scene for as long as its item is in the grid. */
final class GridWindows {
    private final GridValues values;
    private final DisplayItems items;

    /** The provider's items in the last frame, whose nodes are kept although no cell holds them. */
    private final Set<Object> provided = Collections.newSetFromMap(new IdentityHashMap<>());

    private boolean mayHaveLeft;
    private int nodesSet;

    GridWindows(GridValues values, DisplayItems items) {
        this.values = values;
        this.items = items;
    }

    /** Takes note that an item with a node may have left the grid. */
    void recheck() {
        mayHaveLeft = true;
    }

    /** Has the provider asked for its items again. */
    void forgetProvided() {
        mayHaveLeft |= values.keepOnly(cell -> false);
    }

    /** Takes note that an item with a node has been put in a cell. */
    void nodeSet() {
        nodesSet++;
    }

    /** Returns how often that has happened. */
    int nodesSet() {
        return nodesSet;
    }

    /** Has the items measured again whose nodes now want another size. */
    void checkSizes() {
        items.checkWindows();
    }

    /** Takes note of the provider's items in view. */
    void findProvided(GridFrame frame, List<CellRange> spans) {
        Set<Object> before = Set.copyOf(provided);
        provided.clear();
        if (values.hasProvider() && !values.isTable()) {
            for (Strip.Line row : frame.rows().lines()) {
                for (Strip.Line column : frame.columns().lines()) {
                    keepIfWindow(values.value(column.index(), row.index()));
                }
            }
            spans.forEach(span -> keepIfWindow(values.value(span.left(), span.top())));
        }
        mayHaveLeft |=
                values.keepOnly(cell -> frame.boundsOf(values.spans().at(cell)).isPresent())
                        || !provided.equals(before);
    }

    Set<Node> nodes() {
        if (mayHaveLeft && !items.windows().isEmpty()) {
            Set<Object> present = new HashSet<>(provided);
            values.irregular().forEach(CellRange.ALL, (column, row, value) -> {
                if (items.isItem(value)) {
                    present.add(value);
                }
            });
            items.windows().retain(present::contains);
        }
        mayHaveLeft = false;
        return items.windows().nodes();
    }

    private void keepIfWindow(@Nullable Object value) {
        ShownItem item = values.asItem(value);
        if (item != null && item.hasWindow()) {
            provided.add(value);
            // Measuring is what finds the node.
            item.figure();
        }
    }
}
