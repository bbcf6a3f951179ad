package org.tkfx.internal.grid;

import java.util.List;
import java.util.Optional;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.SortKey;
import org.tkfx.internal.Errand;

/** A sort that keeps the window alive. It starts again if the rows or the columns have been moved meanwhile. */
final class BackgroundSort {
    /** Rows that never come to rest are sorted in one go after so many tries. */
    private static final int MOST_TRIES = 3;

    private final Sorter sorter;
    private final Task<Void> task;
    private List<SortKey> keys;
    private GridPlaces.Moment since;
    private boolean moved;
    private @Nullable SortJob job;

    /** What sorts the rows. */
    interface Sorter {
        /** Returns a try, or null if there is nothing to work out. */
        @Nullable
        SortJob start(List<SortKey> keys);

        void sortNow(List<SortKey> keys);

        /** Applies an open edit, whose handlers may do anything. */
        void interruptEdit();
    }

    BackgroundSort(GridPlaces places, Sorter sorter, List<SortKey> keys) {
        this.sorter = sorter;
        this.keys = keys;
        since = places.now();
        task = Errand.start(this::run);
        Errand.whenEnded(task, this::close);
    }

    Task<Void> task() {
        return task;
    }

    /** Returns the keys, which go along with their columns. */
    List<SortKey> keys() {
        since = GridPlaces.replayFrom(since, change -> {
            moved = true;
            keys = change != null && change.axis() == GridAxis.COLUMN ? SortOrder.moved(keys, change) : keys;
        });
        return keys;
    }

    @SuppressWarnings("NullAway") // Null is the only Void.
    private Void run(Errand<Void> errand) {
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            SortJob started = errand.visit(this::start).orElse(null);
            if (started == null) {
                break;
            }
            started.work(errand);
            if (errand.visit(this::isCurrent)) {
                break;
            }
        }
        return errand.finish(() -> {
            finish();
            return null;
        });
    }

    private Optional<SortJob> start() {
        close();
        job = sorter.start(keys());
        moved = false;
        return Optional.ofNullable(job);
    }

    private boolean isCurrent() {
        keys();
        return !moved && job != null && job.isCurrent();
    }

    private void finish() {
        sorter.interruptEdit();
        SortJob done = job;
        if (done != null && isCurrent()) {
            done.apply();
        } else {
            sorter.sortNow(keys());
        }
        close();
    }

    private void close() {
        if (job != null) {
            job.close();
            job = null;
        }
    }
}
