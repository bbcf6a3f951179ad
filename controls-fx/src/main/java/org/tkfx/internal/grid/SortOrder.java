package org.tkfx.internal.grid;

import java.util.List;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.tkfx.core.grid.Renumbering;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.SortKey;
import org.tkfx.internal.Callbacks;

/** The keys by which a grid was last sorted. They go along with their columns. */
final class SortOrder {
    private final GridHost host;
    private final ReadOnlyObjectWrapper<List<SortKey>> published;
    private List<SortKey> keys = List.of();
    private Runnable follower = () -> {};

    SortOrder(GridHost host) {
        this.host = host;
        published = new ReadOnlyObjectWrapper<>(host.control(), "sortOrder", keys);
    }

    ReadOnlyObjectProperty<List<SortKey>> property() {
        return published.getReadOnlyProperty();
    }

    /** Says what puts the rows in a new order, before the program hears of that. */
    void setFollower(Runnable follower) {
        this.follower = follower;
    }

    List<SortKey> keys() {
        return keys;
    }

    /** Returns the rank of a column's key, or -1. */
    int rankOf(int column) {
        for (int rank = 0; rank < keys.size(); rank++) {
            if (keys.get(rank).column() == column) {
                return rank;
            }
        }
        return -1;
    }

    void set(List<SortKey> next) {
        set(next, follower);
    }

    /** Sets keys for which something other than the usual follower puts the rows in order. */
    void set(List<SortKey> next, Runnable arranger) {
        keys = List.copyOf(next);
        arranger.run();
        publish();
    }

    /** Returns the keys whose columns outlast a change of the columns, in their new places. */
    static List<SortKey> moved(List<SortKey> keys, Renumbering change) {
        return keys.stream()
                .filter(key -> change.apply(key.column()) != Renumbering.GONE)
                .map(key -> new SortKey(change.apply(key.column()), key.descending()))
                .toList();
    }

    /** Follows columns to their new places. Rows that the program has moved are in no known order. */
    void renumber(Renumbering change) {
        List<SortKey> moved = change.axis() == GridAxis.COLUMN ? moved(keys, change) : List.of();
        if (moved.size() != keys.size()) {
            set(moved);
        } else if (!moved.equals(keys)) {
            keys = moved;
            publish();
        }
    }

    private void publish() {
        host.surface().invalidate();
        Callbacks.run(() -> published.set(keys));
    }
}
