package org.tkfx.internal.list;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.collections.WeakListChangeListener;
import javafx.collections.transformation.FilteredList;
import javafx.collections.transformation.SortedList;
import javafx.collections.transformation.TransformationList;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.list.ListState;
import org.tkfx.core.list.SparseList;
import org.tkfx.internal.Faults;
import org.tkfx.internal.option.Settings;

/** A list's items, and everything that follows them as they come, go and move. */
public final class ListContent<T> {
    private final ListState state;
    private final SparseList<Settings> colours = new SparseList<>();
    private final Follower follower;
    private final ListSelectionModel<T> selection;
    private final Faults faults = new Faults();
    private final ListChangeListener<Object> listener = this::changed;
    private final ListChangeListener<Object> weakListener = new WeakListChangeListener<>(listener);
    private ObservableList<T> items = FXCollections.emptyObservableList();

    /** Whether the items have changed in a way that could not be followed. */
    private volatile boolean outOfStep;

    private final AtomicInteger revision = new AtomicInteger();

    /** A copy of the items that is about to take their place. */
    private @Nullable ObservableList<T> copy;

    /** The control's side. */
    interface Follower {
        /** These items have been replaced by {@code added} others. */
        void spliced(int at, List<?> removed, int added);

        /** The items from {@code from} up to {@code to} have changed, or changed places. */
        void renewed(int from, int to);

        /** A change of the items, the selection or a mark is complete. */
        void settled();

        /** Throws unless this thread may change the list. */
        void checkThread();
    }

    /** Creates the content of an empty list. */
    ListContent(ListState state, Follower follower) {
        this.state = state;
        this.follower = follower;
        selection = new ListSelectionModel<>(state, this::items, follower);
    }

    /** Returns the items. */
    public ObservableList<T> items() {
        return items;
    }

    /** Returns a number that changes whenever the items or their contents do. Any thread may ask. */
    int revision() {
        return revision.get();
    }

    /** Takes note of such a change. */
    void revise() {
        revision.incrementAndGet();
    }

    /** Returns the selection. */
    public ListSelectionModel<T> selection() {
        return selection;
    }

    /** Returns the selection with the marks. */
    public ListState state() {
        return state;
    }

    /**
     * Returns an item, if there is one. A listener of the items that runs before this one may ask for one that is gone.
     */
    public Optional<T> itemAt(int index) {
        return index >= 0 && index < items.size() ? Optional.ofNullable(items.get(index)) : Optional.empty();
    }

    /** Returns the program's own object behind an item, if there is one. */
    public Optional<Object> recordAt(int index) {
        return index >= 0 && index < items.size()
                ? Optional.ofNullable(records().get(index))
                : Optional.empty();
    }

    /** Returns the index of this very record, or -1. */
    @SuppressWarnings("ReferenceEquality")
    int indexOfRecord(Object record) {
        return IntStream.range(0, items.size())
                .filter(index -> records().get(index) == record)
                .findFirst()
                .orElse(ListState.NONE);
    }

    /** Returns whether the items only stand for the program's records. */
    public boolean isProjected() {
        return items instanceof Projection;
    }

    /** Returns the way to call the program's code about an item. */
    public Faults faults() {
        return faults;
    }

    /** Has the items from {@code from} up to {@code to} looked at again, since they have changed unheard. */
    public void refresh(int from, int to) {
        follower.checkThread();
        selection.renew(from, to);
        follower.renewed(from, to);
    }

    /** Puts an item in another's place, in a sorted or filtered list by way of its source. */
    public void replace(int index, T item) {
        changeItems(list -> setThrough(list, index, item));
    }

    /** Changes the items, and says what to do instead if their list is read-only. */
    public void changeItems(Consumer<ObservableList<T>> change) {
        try {
            change.accept(items);
        } catch (UnsupportedOperationException readOnly) {
            throw new TkException("the items cannot be changed here: change the list that they come from", readOnly);
        }
    }

    /** Returns the colours that an item has been given. */
    public Settings coloursAt(int index) {
        return requireNonNullElse(colours.get(index), Settings.NONE);
    }

    /** Gives an item colours of its own. */
    public void setColours(int index, Settings own) {
        colours.put(index, own.isEmpty() ? null : own);
    }

    /** Shows other items. Those that both lists have keep their state. */
    @SuppressWarnings("ReferenceEquality") // Any other list is a change, even an equal one.
    public void setItems(ObservableList<T> others) {
        follower.checkThread();
        ObservableList<?> before = records();
        boolean isCopy = others == copy;
        boolean wasProjected = isProjected();
        before.removeListener(weakListener);
        items = others;
        records().addListener(weakListener);
        copy = null;
        if (!isCopy) {
            changed(Replacement.ofAll(records(), before));
        } else if (wasProjected) {
            // The state stays, but the copies have yet to be measured.
            selection.renew(0, others.size());
            selection.edit(() -> follower.spliced(0, before, others.size()));
        }
    }

    /** Fills an empty list with the items. If {@link #setItems} is given that list next, no state changes. */
    public void copyItemsTo(ObservableList<T> empty, UnaryOperator<T> copyOf) {
        empty.addAll(items.stream().map(copyOf).toList());
        copy = empty;
    }

    /** Keeps the items as they are now, and hears no more of their list. */
    public void release() {
        records().removeListener(weakListener);
        items = FXCollections.observableArrayList(items);
    }

    @SuppressWarnings("unchecked") // Sorting and filtering keep the class of the items.
    private static <T> void setThrough(ObservableList<T> list, int index, T item) {
        if (list instanceof SortedList || list instanceof FilteredList) {
            TransformationList<T, T> view = (TransformationList<T, T>) list;
            setThrough((ObservableList<T>) view.getSource(), view.getSourceIndex(index), item);
        } else {
            list.set(index, item);
        }
    }

    private ObservableList<?> records() {
        return Projection.recordsOf(items);
    }

    private void changed(ListChangeListener.Change<?> change) {
        try {
            follower.checkThread();
        } catch (IllegalStateException wrongThread) {
            // The program's own list has changed already, and cannot be refused.
            outOfStep = true;
            Platform.runLater(this::catchUp);
            throw wrongThread;
        }
        if (outOfStep) {
            catchUp();
        } else {
            selection.edit(() -> follow(change));
        }
    }

    /** Starts afresh with the items as they are now. */
    private void catchUp() {
        if (outOfStep) {
            outOfStep = false;
            selection.edit(() -> splice(Replacement.ofAll(records(), Collections.nCopies(state.size(), null))));
        }
    }

    private void follow(ListChangeListener.Change<?> change) {
        RemovedItems gone = new RemovedItems(state, colours, records());
        boolean adds = false;
        boolean shifts = false;
        while (change.next()) {
            adds |= change.wasAdded();
            shifts |= change.getAddedSize() != change.getRemovedSize();
        }
        if (shifts && state.size() == items.size()) {
            // An earlier listener may have selected among the shifted items, and the size did not give that away.
            selection.renew(0, state.size());
        }
        for (change.reset(); change.next(); ) {
            if (change.wasPermutated()) {
                permute(change);
            } else if (change.wasUpdated()) {
                selection.renew(change.getFrom(), change.getTo());
                follower.renewed(change.getFrom(), change.getTo());
            } else {
                if (adds) {
                    gone.remember(change.getFrom(), change.getRemoved(), change.getAddedSize());
                }
                splice(change);
            }
        }
        gone.restore();
    }

    private void splice(ListChangeListener.Change<?> change) {
        int at = change.getFrom();
        List<?> removed = change.getRemoved();
        int added = change.getTo() - at;

        state.splice(at, removed.size(), added);
        colours.splice(at, removed.size(), added);
        follower.spliced(at, removed, added);
    }

    private void permute(ListChangeListener.Change<?> change) {
        int from = change.getFrom();
        int to = change.getTo();
        IntUnaryOperator newIndex = index -> index >= from && index < to ? change.getPermutation(index) : index;
        state.permute(from, to, newIndex);
        colours.renumber(newIndex);
        follower.renewed(from, to);
    }
}
