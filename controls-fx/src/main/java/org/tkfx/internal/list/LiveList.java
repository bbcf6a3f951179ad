package org.tkfx.internal.list;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.Collection;
import java.util.List;
import java.util.RandomAccess;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.InvalidationListener;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.tkfx.internal.Callbacks;

/** A list that cannot be changed, shows another, and knows whether anyone listens to it. */
final class LiveList<E> extends AbstractList<E> implements ObservableList<E>, RandomAccess {
    private final Supplier<List<E>> content;
    private final Consumer<Boolean> onObserved;
    private final List<ListChangeListener<? super E>> changeListeners = new CopyOnWriteArrayList<>();
    private final List<InvalidationListener> invalidationListeners = new CopyOnWriteArrayList<>();

    private boolean observed;

    /** {@code onObserved} hears of the first listener's coming, and of the last one's going. */
    LiveList(Supplier<List<E>> content, Consumer<Boolean> onObserved) {
        this.content = content;
        this.onObserved = onObserved;
    }

    @Override
    public E get(int index) {
        return content.get().get(index);
    }

    @Override
    public int size() {
        return content.get().size();
    }

    @Override
    public int indexOf(@Nullable Object wanted) {
        return content.get().indexOf(wanted);
    }

    @Override
    public boolean contains(@Nullable Object wanted) {
        return indexOf(wanted) >= 0;
    }

    /** Tells the listeners that the elements from {@code from} up to {@code to} have replaced others, if any have. */
    void tell(int from, int to, List<E> removed) {
        if (from < to || !removed.isEmpty()) {
            invalidationListeners.forEach(listener -> Callbacks.run(() -> listener.invalidated(this)));
            changeListeners.forEach(
                    listener -> Callbacks.run(() -> listener.onChanged(new Replacement<>(this, from, to, removed))));
        }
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
        boolean any = !changeListeners.isEmpty() || !invalidationListeners.isEmpty();
        if (any != observed) {
            observed = any;
            onObserved.accept(any);
        }
    }

    private static UnsupportedOperationException readOnly() {
        return new UnsupportedOperationException("change the selection through its model");
    }
}
