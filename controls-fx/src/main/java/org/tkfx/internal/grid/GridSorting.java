package org.tkfx.internal.grid;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.concurrent.Task;
import javafx.css.PseudoClass;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.value.SortKey;
import org.tkfx.event.SortEvent;
import org.tkfx.internal.Busy;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.Errand;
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
    private final GridPlaces places;
    private final @Nullable TableRows table;
    private final Sorter sorter = new Sorter();
    private final Busy busy;
    private @Nullable BackgroundSort running;

    GridSorting(
            GridHost host,
            GridValues values,
            GridEditor editor,
            GridCommands commands,
            GridMessage message,
            SortOrder order,
            GridPlaces places,
            @Nullable TableRows table) {
        this.places = places;
        this.table = table;
        this.host = host;
        this.values = values;
        this.editor = editor;
        this.commands = commands;
        this.message = message;
        this.order = order;
        busy = new Busy(host.control(), PseudoClass.getPseudoClass("sorting"));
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
        if (announce(keys)) {
            sorter.sortNow(keys);
        }
    }

    /**
     * Does the same in the background. A later sort cancels the task, and so does the program's refusal.
     *
     * @throws TkException if a key is bad
     */
    public Task<Void> sortByAsync(List<SortKey> keys) {
        boolean wanted = announce(keys);
        BackgroundSort sort = new BackgroundSort(places, sorter, keys);
        if (wanted) {
            running = sort;
            Errand.whenEnded(busy.during(sort.task()), () -> {
                if (sort.equals(running)) {
                    running = null;
                }
            });
        } else {
            sort.task().cancel(false);
        }
        return sort.task();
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
        // A second click goes on from the first, even if that has yet to show.
        List<SortKey> keys =
                new ArrayList<>(running == null || running.task().isDone() ? order.keys() : running.keys());
        int rank = keys.stream().map(SortKey::column).toList().indexOf(column);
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
        if (!editor.apply()) {
            return;
        }
        try {
            message.clear();
            if (host.sortsInBackground()) {
                Task<Void> task = sortByAsync(keys);
                task.setOnFailed(event -> explain(task.getException(), column));
            } else {
                sortBy(keys);
            }
        } catch (TkException torn) {
            explain(torn, column);
        }
    }

    private void explain(Throwable fault, int column) {
        if (fault instanceof TkException) {
            message.blameSpan(values.columns().headOf(column));
        } else {
            Callbacks.report(fault);
        }
    }

    /** Checks the keys, and returns whether the program lets them take the place of any others. */
    private boolean announce(List<SortKey> keys) {
        Threads.check(host.control());
        keys.forEach(key -> check(key, keys));
        editor.interrupt();
        SortEvent news = new SortEvent(keys);
        boolean wanted = Callbacks.fire(host.control(), news) && !news.isRejected();
        if (wanted && running != null) {
            running.task().cancel(false);
        }
        return wanted;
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

    private final class Sorter implements BackgroundSort.Sorter {
        @Override
        public @Nullable SortJob start(List<SortKey> keys) {
            if (keys.isEmpty() || (values.hasProvider() && table == null)) {
                return null;
            }
            return table != null ? table.sortJob(keys) : bodySort(keys);
        }

        @Override
        public void sortNow(List<SortKey> keys) {
            if (!values.hasProvider() && !keys.isEmpty()) {
                commands.rearrange(() -> bodySort(keys).plan());
            }
            order.set(keys);
        }

        @Override
        public void interruptEdit() {
            editor.interrupt();
        }

        private BodySort bodySort(List<SortKey> keys) {
            return new BodySort(values, keys, change -> {
                commands.rearrange(() -> change);
                order.set(keys);
            });
        }
    }
}
