package org.tkfx.internal.list;

import java.util.List;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.collections.transformation.TransformationList;
import org.tkfx.core.list.Views;

/**
 * The program's records as the items of a list that has its own class of item. Nothing is copied: an item is made when
 * it is read, and equals any other that shows the same record in the same way.
 */
public final class Projection<S, T> extends TransformationList<T, S> implements RandomAccess {
    private final Function<S, T> itemOf;

    /** Creates the view of some records. */
    public Projection(ObservableList<S> records, Function<S, T> itemOf) {
        super(records);
        this.itemOf = itemOf;
    }

    /** Returns the records behind a list's items, which for most lists are those themselves. */
    static ObservableList<?> recordsOf(ObservableList<?> items) {
        return items instanceof Projection<?, ?> projection ? projection.getSource() : items;
    }

    @Override
    public T get(int index) {
        return itemOf.apply(getSource().get(index));
    }

    @Override
    public int size() {
        return getSource().size();
    }

    @Override
    public int getSourceIndex(int index) {
        return index;
    }

    @Override
    public int getViewIndex(int index) {
        return index;
    }

    @Override
    protected void sourceChanged(ListChangeListener.Change<? extends S> change) {
        if (hasListeners()) {
            fireChange(new Projected(change));
        }
    }

    private final class Projected extends ListChangeListener.Change<T> {
        private final ListChangeListener.Change<? extends S> source;

        Projected(ListChangeListener.Change<? extends S> source) {
            super(Projection.this);
            this.source = source;
        }

        @Override
        public boolean next() {
            return source.next();
        }

        @Override
        public void reset() {
            source.reset();
        }

        @Override
        public int getFrom() {
            return source.getFrom();
        }

        @Override
        public int getTo() {
            return source.getTo();
        }

        @Override
        public boolean wasUpdated() {
            return source.wasUpdated();
        }

        @Override
        public List<T> getRemoved() {
            List<? extends S> removed = source.getRemoved();
            return Views.of(removed::size, index -> itemOf.apply(removed.get(index)));
        }

        @Override
        public boolean wasPermutated() {
            return source.wasPermutated();
        }

        @Override
        public int getPermutation(int index) {
            return source.getPermutation(index);
        }

        @Override
        protected int[] getPermutation() {
            return IntStream.range(getFrom(), wasPermutated() ? getTo() : getFrom())
                    .map(source::getPermutation)
                    .toArray();
        }
    }
}
