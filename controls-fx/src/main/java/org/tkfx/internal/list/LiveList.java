package org.tkfx.internal.list;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.AbstractList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.RandomAccess;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import javafx.beans.InvalidationListener;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.tkfx.internal.Callbacks;

/** A list that cannot be changed, mirrors another, and tells its listeners the exact difference on {@link #publish}. */
final class LiveList<E> extends AbstractList<E> implements ObservableList<E>, RandomAccess {
    private final List<E> live;
    private final Supplier<List<E>> snapshot;
    private final BiPredicate<E, E> same;
    private final List<ListChangeListener<? super E>> changeListeners = new CopyOnWriteArrayList<>();
    private final List<InvalidationListener> invalidationListeners = new CopyOnWriteArrayList<>();

    /** What the listeners were last told, and what is read while there are any. */
    private @Nullable List<E> published;

    LiveList(List<E> live, Supplier<List<E>> snapshot, BiPredicate<E, E> same) {
        this.live = live;
        this.snapshot = snapshot;
        this.same = same;
    }

    @Override
    public E get(int index) {
        return requireNonNullElse(published, live).get(index);
    }

    @Override
    public int size() {
        return requireNonNullElse(published, live).size();
    }

    /** Takes the present content, and returns the code that tells the listeners of it. */
    Runnable publish() {
        List<E> before = published;
        if (before == null) {
            return () -> {};
        }
        List<E> now = snapshot.get();
        published = now;
        int shorter = Math.min(before.size(), now.size());
        int head = 0;
        while (head < shorter && same.test(before.get(head), now.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && same.test(before.get(before.size() - 1 - tail), now.get(now.size() - 1 - tail))) {
            tail++;
        }
        int from = head;
        int to = now.size() - tail;
        List<E> removed = Collections.unmodifiableList(before.subList(from, before.size() - tail));
        return () -> {
            if (from < to || !removed.isEmpty()) {
                invalidationListeners.forEach(listener -> Callbacks.run(() -> listener.invalidated(this)));
                changeListeners.forEach(listener ->
                        Callbacks.run(() -> listener.onChanged(new Replacement<>(this, from, to, removed))));
            }
        };
    }

    @Override
    public void addListener(ListChangeListener<? super E> listener) {
        changeListeners.add(requireNonNull(listener));
        listenersChanged();
    }

    @Override
    public void removeListener(ListChangeListener<? super E> listener) {
        changeListeners.remove(listener);
        listenersChanged();
    }

    @Override
    public void addListener(InvalidationListener listener) {
        invalidationListeners.add(requireNonNull(listener));
        listenersChanged();
    }

    @Override
    public void removeListener(InvalidationListener listener) {
        invalidationListeners.remove(listener);
        listenersChanged();
    }

    @Override
    @SafeVarargs
    public final boolean addAll(E... elements) {
        throw readOnly();
    }

    @Override
    @SafeVarargs
    public final boolean setAll(E... elements) {
        throw readOnly();
    }

    @Override
    public boolean setAll(Collection<? extends E> elements) {
        throw readOnly();
    }

    @Override
    @SafeVarargs
    public final boolean removeAll(E... elements) {
        throw readOnly();
    }

    @Override
    @SafeVarargs
    public final boolean retainAll(E... elements) {
        throw readOnly();
    }

    @Override
    public void remove(int from, int to) {
        throw readOnly();
    }

    private void listenersChanged() {
        if (changeListeners.isEmpty() && invalidationListeners.isEmpty()) {
            published = null;
        } else if (published == null) {
            published = snapshot.get();
        }
    }

    private static UnsupportedOperationException readOnly() {
        return new UnsupportedOperationException("change the selection through its model");
    }
}
