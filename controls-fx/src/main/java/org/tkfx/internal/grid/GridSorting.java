package org.tkfx.internal.grid;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.tkfx.core.TkException;
import org.tkfx.core.value.SortKey;
import org.tkfx.event.SortEvent;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.Threads;
import org.tkfx.internal.grid.column.Column;

/** The columns by which a grid is sorted, which its headings show and a click on them changes. */
public final class GridSorting {
    private final GridHost host;
    private final GridValues values;
    private final GridEditor editor;
    private final GridCommands commands;
    private final GridMessage message;
    private final SortOrder order;

    GridSorting(
            GridHost host,
            GridValues values,
            GridEditor editor,
            GridCommands commands,
            GridMessage message,
            SortOrder order) {
        this.host = host;
        this.values = values;
        this.editor = editor;
        this.commands = commands;
        this.message = message;
        this.order = order;
    }

    /** Returns the keys. */
    public ReadOnlyObjectProperty<List<SortKey>> orderProperty() {
        return order.property();
    }

    /**
     * Sorts the body unless the program refuses. A provider's rows are the program's to sort.
     *
     * @throws TkException if a key is bad, or a span would be torn
     */
    public void sortBy(List<SortKey> keys) {
        Threads.check(host.control());
        keys.forEach(key -> check(key, keys));
        editor.interrupt();
        SortEvent news = new SortEvent(keys);
        if (!Callbacks.fire(host.control(), news) || news.isRejected()) {
            return;
        }
        if (!values.hasProvider() && !keys.isEmpty()) {
            commands.rearrange(() -> GridSort.plan(values, keys));
        }
        order.set(keys);
    }

    /** Returns whether the user can sort by a column. */
    boolean allows(int column) {
        Column declared = values.columns().at(column);
        boolean hasValues = !values.isTable() || (declared != null && declared.field() != null);
        return host.isSortable()
                && !host.isInert()
                && column >= values.columns().first()
                && hasValues
                && (declared == null || declared.isSortable());
    }

    /** Acts on a click on a heading: up, down, and then not at all if the rows have an order of their own. */
    public boolean cycle(int column, boolean adds) {
        if (!allows(column)) {
            return false;
        }
        List<SortKey> keys = new ArrayList<>(order.keys());
        int rank = order.rankOf(column);
        boolean wasDown = rank >= 0 && keys.get(rank).descending();
        boolean drops = wasDown && (adds ? keys.size() > 1 || values.hasProvider() : values.hasProvider());
        SortKey next = new SortKey(column, rank >= 0 && !wasDown);
        if (!adds) {
            keys = drops ? List.of() : List.of(next);
        } else if (drops) {
            keys.remove(rank);
        } else if (rank >= 0) {
            keys.set(rank, next);
        } else {
            keys.add(next);
        }
        sortForUser(keys, column);
        return true;
    }

    /** Sorts by one column alone, for the user. */
    void choose(int column, boolean descending) {
        sortForUser(List.of(new SortKey(column, descending)), column);
    }

    private void sortForUser(List<SortKey> keys, int column) {
        if (editor.apply()) {
            try {
                message.clear();
                sortBy(keys);
            } catch (TkException torn) {
                message.blameSpan(values.columns().headOf(column));
            }
        }
    }

    private void check(SortKey key, List<SortKey> all) {
        Column declared = values.columns().at(key.column());
        if (values.isTable() && (declared == null || declared.field() == null)) {
            throw TkException.bad("column to sort by", key.column(), "one that has a property or a getter");
        }
        if (all.stream().filter(other -> other.column() == key.column()).count() > 1) {
            throw TkException.bad("column to sort by", key.column(), "named only once");
        }
    }
}
