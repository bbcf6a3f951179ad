package org.tkfx.internal.list;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import javafx.collections.ModifiableObservableListBase;
import org.jspecify.annotations.Nullable;

/** The items that a list starts with. Unlike JavaFX's own list, it adds, removes and sorts many in one step. */
public final class ItemList<T> extends ModifiableObservableListBase<T> implements RandomAccess {
    private final List<T> items = new ArrayList<>();

    @Override
    public T get(int index) {
        return items.get(index);
    }

    @Override
    public int size() {
        return items.size();
    }

    @Override
    public boolean addAll(Collection<? extends T> added) {
        return addAll(size(), added);
    }

    @Override
    public boolean addAll(int index, Collection<? extends T> added) {
        int before = size();
        if (!items.addAll(index, added)) {
            return false;
        }
        tell(() -> nextAdd(index, index + size() - before));
        return true;
    }

    @Override
    public boolean setAll(Collection<? extends T> others) {
        // They may be a view of this list.
        List<T> kept = new ArrayList<>(others);
        return super.setAll(kept);
    }

    @Override
    public void sort(@Nullable Comparator<? super T> order) {
        List<T> before = new ArrayList<>(items);
        @SuppressWarnings("unchecked") // As List.sort has it, no comparator means that the items are comparable.
        Comparator<? super T> byValue = order != null ? order : (one, other) -> ((Comparable<T>) one).compareTo(other);
        List<Integer> sources = IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparing(before::get, byValue))
                .toList();
        int[] places = new int[size()];
        for (int place = 0; place < places.length; place++) {
            places[sources.get(place)] = place;
            items.set(place, before.get(sources.get(place)));
        }
        if (places.length > 1) {
            tell(() -> nextPermutation(0, places.length, places));
        }
    }

    @Override
    protected void removeRange(int from, int to) {
        List<T> removed = new ArrayList<>(items.subList(from, to));
        if (!removed.isEmpty()) {
            items.subList(from, to).clear();
            tell(() -> nextRemove(from, removed));
        }
    }

    @Override
    protected void doAdd(int index, T item) {
        items.add(index, item);
    }

    @Override
    protected T doSet(int index, T item) {
        return items.set(index, item);
    }

    @Override
    protected T doRemove(int index) {
        return items.remove(index);
    }

    private void tell(Runnable describe) {
        modCount++;
        beginChange();
        try {
            describe.run();
        } finally {
            endChange();
        }
    }
}
