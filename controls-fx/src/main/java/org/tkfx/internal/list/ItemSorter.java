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

/** Sorts a list's items on another thread. */
public final class ItemSorter<T> {
    private static final int COMPARISONS_PER_REPORT = 1 << 14;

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
            List<T> before = errand.visit(() -> new ArrayList<>(content.items()));
            int[] places = ItemList.placesOf(before, reporting(order, before.size(), errand));
            return errand.finish(() -> {
                running = null;
                content.changeItems(items -> move(items, before, places));
                return null;
            });
        });
        running = task;
        return task;
    }

    private Comparator<T> reporting(Comparator<? super T> order, int size, Errand<?> errand) {
        double most = (double) size * (Integer.SIZE - Integer.numberOfLeadingZeros(size));
        long[] made = {0};
        return (one, other) -> {
            if (++made[0] % COMPARISONS_PER_REPORT == 0) {
                errand.reach(Math.min(1, made[0] / most));
            }
            return order.compare(one, other);
        };
    }

    @SuppressWarnings("ReferenceEquality")
    private void move(ObservableList<T> items, List<T> before, int[] places) {
        if (items.size() != before.size()
                || IntStream.range(0, before.size()).anyMatch(index -> items.get(index) != before.get(index))) {
            throw new ConcurrentModificationException("the items have changed while they were sorted");
        }
        if (items instanceof ItemList<T> own) {
            own.permute(places);
        } else {
            List<T> sorted = new ArrayList<>(before);
            IntStream.range(0, places.length).forEach(index -> sorted.set(places[index], before.get(index)));
            items.setAll(sorted);
        }
    }
}
