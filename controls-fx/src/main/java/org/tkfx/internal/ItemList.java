package org.tkfx.internal;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.HashSet;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Predicate;
import javafx.collections.ModifiableObservableListBase;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.RangeSet;

/**
 * A list that belongs to a widget, and so keeps its threading rule. Unlike JavaFX's own list, it adds, removes and
 * sorts many in one step.
 */
public final class ItemList<T> extends ModifiableObservableListBase<T> implements RandomAccess {
    private static final int FEW_COMPARISONS = 1_000_000;

    private final List<T> items = new ArrayList<>();

    /** Weak, since the program may keep the list. */
    private final WeakReference<Node> widget;

    private final Check<T> check;

    /** Says whether some may come in place of others. */
    public interface Check<T> {
        /** Throws if not, and the list then stays as it is. */
        void test(List<T> leaving, Collection<? extends T> coming);
    }

    private record Indexed<T>(T item, int index) {}

    /** Creates an empty list for a widget. */
    public ItemList(Node widget) {
        this(widget, (leaving, coming) -> {});
    }

    /** Creates an empty list that does not take everything. */
    public ItemList(Node widget, Check<T> check) {
        this.widget = new WeakReference<>(widget);
        this.check = check;
    }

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
        checkThread();
        check.test(List.of(), added);

        int before = size();
        if (!items.addAll(index, added)) {
            return false;
        }
        tell(() -> nextAdd(index, index + size() - before));
        return true;
    }

    @Override
    public boolean setAll(Collection<? extends T> others) {
        checkThread();

        // They may be a view of this list.
        List<T> kept = new ArrayList<>(others);
        check.test(items, kept);
        tell(() -> {
            removeRange(0, size());
            items.addAll(kept);
            if (!kept.isEmpty()) {
                nextAdd(0, size());
            }
        });
        return true;
    }

    @Override
    public boolean removeAll(Collection<?> unwanted) {
        return !unwanted.isEmpty() && removeIf(quickToSearch(unwanted)::contains);
    }

    @Override
    public boolean retainAll(Collection<?> wanted) {
        return removeIf(Predicate.not(quickToSearch(wanted)::contains));
    }

    @Override
    public boolean removeIf(Predicate<? super T> test) {
        checkThread();
        int expected = modCount;
        RangeSet leaving = new RangeSet();
        for (int index = 0; index < size(); index++) {
            if (test.test(items.get(index))) {
                leaving.set(index, index + 1, true);
            }
        }
        if (modCount != expected) {
            throw new ConcurrentModificationException();
        }
        if (!leaving.isEmpty()) {
            tell(() -> remove(leaving));
        }
        return !leaving.isEmpty();
    }

    @Override
    public void sort(@Nullable Comparator<? super T> order) {
        checkThread();

        permute(placesOf(items, order));
    }

    /** Returns where a stable sort puts each item. As in {@link List#sort}, null stands for their natural order. */
    public static <T> int[] placesOf(List<T> items, @Nullable Comparator<? super T> order) {
        @SuppressWarnings("unchecked") // With no comparator, the items must be comparable.
        Comparator<? super T> byValue = order != null ? order : (one, other) -> ((Comparable<T>) one).compareTo(other);
        List<Indexed<T>> sorted = new ArrayList<>(items.size());
        items.forEach(item -> sorted.add(new Indexed<>(item, sorted.size())));
        sorted.sort((one, other) -> byValue.compare(one.item, other.item));
        int[] places = new int[sorted.size()];
        for (int place = 0; place < places.length; place++) {
            places[sorted.get(place).index] = place;
        }
        return places;
    }

    /** Moves each item to its place, as one change. */
    public void permute(int[] places) {
        checkThread();
        List<T> before = new ArrayList<>(items);
        for (int index = 0; index < places.length; index++) {
            items.set(places[index], before.get(index));
        }
        if (places.length > 1) {
            tell(() -> nextPermutation(0, places.length, places));
        }
    }

    @Override
    protected void removeRange(int from, int to) {
        checkThread();

        List<T> removed = new ArrayList<>(items.subList(from, to));
        if (!removed.isEmpty()) {
            items.subList(from, to).clear();
            tell(() -> nextRemove(from, removed));
        }
    }

    @Override
    protected void doAdd(int index, T item) {
        checkThread();
        check.test(List.of(), Collections.singletonList(item));

        items.add(index, item);
    }

    @Override
    protected T doSet(int index, T item) {
        checkThread();
        check.test(Collections.singletonList(items.get(index)), Collections.singletonList(item));

        return items.set(index, item);
    }

    @Override
    protected T doRemove(int index) {
        checkThread();

        return items.remove(index);
    }

    /** Closes all the gaps in one pass. */
    private void remove(RangeSet leaving) {
        int size = size();
        leaving.forEachRange(0, size, (from, to) -> nextRemove(from - leaving.rankOf(from), items.subList(from, to)));
        int[] next = {0};
        items.removeIf(item -> leaving.contains(next[0]++));
    }

    /** Searching a list once for each item would cost the product of their sizes. */
    private Collection<?> quickToSearch(Collection<?> others) {
        return others instanceof List<?> && (long) others.size() * size() > FEW_COMPARISONS
                ? new HashSet<>(others)
                : others;
    }

    private void checkThread() {
        Node owner = widget.get();
        if (owner != null) {
            Threads.check(owner);
        }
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
