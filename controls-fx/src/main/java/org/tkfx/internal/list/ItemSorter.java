package org.tkfx.internal.list;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.stream.IntStream;
import javafx.collections.ObservableList;
import javafx.collections.transformation.TransformationList;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.internal.Errand;
import org.tkfx.internal.ItemList;

/** Sorts a list's items on another thread. It starts again if they change meanwhile. */
public final class ItemSorter<T> {
    private static final int COMPARISONS_PER_REPORT = 1 << 14;
    private static final int MOST_TRIES = 3;

    private final ListContent<T> content;
    private @Nullable Task<?> running;

    ItemSorter(ListContent<T> content) {
        this.content = content;
    }

    /** Starts a sort in place of any earlier one. */
    public Task<Void> start(Comparator<? super T> order) {
        if (content.items() instanceof TransformationList) {
            throw new TkException("the items cannot be sorted here: sort the list that they come from");
        }
        if (running != null) {
            running.cancel(false);
        }
        Task<Void> task = Errand.start(errand -> {
            Try sorted = sort(order, errand);
            return errand.finish(() -> {
                running = null;
                content.changeItems(items -> move(items, sorted.before, sorted.places));
                return null;
            });
        });
        running = task;
        return task;
    }

    private Try sort(Comparator<? super T> order, Errand<?> errand) {
        for (int tries = 1; ; tries++) {
            boolean last = tries == MOST_TRIES;
            Try current = errand.visit(() -> new Try(last));
            if (current.sort(order, errand)) {
                return current;
            }
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private void move(ObservableList<T> items, List<T> before, int[] places) {
        if (items.size() != before.size()
                || IntStream.range(0, before.size()).anyMatch(index -> items.get(index) != before.get(index))) {
            throw changedMeanwhile(null);
        }
        if (items instanceof ItemList<T> own) {
            own.permute(places);
        } else {
            List<T> sorted = new ArrayList<>(before);
            IntStream.range(0, places.length).forEach(index -> sorted.set(places[index], before.get(index)));
            items.setAll(sorted);
        }
    }

    private static ConcurrentModificationException changedMeanwhile(@Nullable Throwable cause) {
        return new ConcurrentModificationException("the items kept changing while they were sorted", cause);
    }

    /** One sort of the items as they were. The last goes on through changes, which may be of no concern to it. */
    private final class Try {
        private final List<T> before = new ArrayList<>(content.items());
        private final int revision = content.revision();
        private final boolean last;
        private int[] places = {};
        private long comparisons;

        Try(boolean last) {
            this.last = last;
        }

        /** Returns false if another try is called for. */
        boolean sort(Comparator<? super T> order, Errand<?> errand) {
            try {
                places = ItemList.placesOf(before, (one, other) -> {
                    if (++comparisons % COMPARISONS_PER_REPORT == 0) {
                        report(errand);
                    }
                    return order.compare(one, other);
                });
                return last || !isOutdated();
            } catch (RuntimeException fault) {
                // An item that changes under the comparator makes that seem to contradict itself.
                if (!isOutdated() || errand.isCancelled()) {
                    throw fault;
                }
                if (last) {
                    throw changedMeanwhile(fault);
                }
                return false;
            }
        }

        private void report(Errand<?> errand) {
            double most = (double) before.size() * (Integer.SIZE - Integer.numberOfLeadingZeros(before.size()));
            errand.reach(Math.min(1, comparisons / most));
            if (!last && isOutdated()) {
                throw changedMeanwhile(null);
            }
        }

        private boolean isOutdated() {
            return content.revision() != revision;
        }
    }
}
