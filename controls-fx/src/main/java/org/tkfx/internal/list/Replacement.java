package org.tkfx.internal.list;

import java.util.List;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;

/** A change of one stretch of a list. Unlike those that JavaFX builds, it does not copy what was removed. */
final class Replacement<E> extends ListChangeListener.Change<E> {
    private final int from;
    private final int to;
    private final List<E> removed;
    private boolean started;

    Replacement(ObservableList<E> list, int from, int to, List<E> removed) {
        super(list);
        this.from = from;
        this.to = to;
        this.removed = removed;
    }

    /** Returns the change by which a list has got all its items, in place of these. */
    @SuppressWarnings("unchecked") // A change is only read.
    static Replacement<Object> ofAll(ObservableList<?> list, List<?> before) {
        return new Replacement<>((ObservableList<Object>) list, 0, list.size(), (List<Object>) before);
    }

    @Override
    public boolean next() {
        boolean first = !started;
        started = true;
        return first;
    }

    @Override
    public void reset() {
        started = false;
    }

    @Override
    public int getFrom() {
        return from;
    }

    @Override
    public int getTo() {
        return to;
    }

    @Override
    public List<E> getRemoved() {
        return removed;
    }

    @Override
    protected int[] getPermutation() {
        return new int[0];
    }
}
