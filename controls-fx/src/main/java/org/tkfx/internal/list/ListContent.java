package org.tkfx.internal.list;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.collections.WeakListChangeListener;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.list.ListState;
import org.tkfx.core.list.SparseList;
import org.tkfx.internal.option.Settings;

/** A list's items, and everything that follows them as they come, go and move. */
public final class ListContent<T> {
    private final ListState state;
    private final SparseList<Settings> colours = new SparseList<>();
    private final Follower<T> follower;
    private final ListSelectionModel<T> selection;
    private final ListChangeListener<T> listener = this::changed;
    private final ListChangeListener<T> weakListener = new WeakListChangeListener<>(listener);
    private ObservableList<T> items = FXCollections.emptyObservableList();

    /** Whether the items have changed in a way that could not be followed. */
    private volatile boolean outOfStep;

    /** A copy of the items that is about to take their place. */
    private @Nullable ObservableList<T> copy;

    /** The control's side. */
    interface Follower<T> {
        /** These items have been replaced by {@code added} others. */
        void spliced(int at, List<? extends T> removed, int added);

        /** The items from {@code from} up to {@code to} have changed, or changed places. */
        void renewed(int from, int to);

        /** A change of the items, the selection or a mark is complete. */
        void settled();

        /** Throws unless this thread may change the list. */
        void checkThread();
    }

    /** Creates the content of an empty list. */
    ListContent(ListState state, Follower<T> follower) {
        this.state = state;
        this.follower = follower;
        selection = new ListSelectionModel<>(state, this::items, follower);
    }

    /** Returns the items. */
    public ObservableList<T> items() {
        return items;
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
        List<T> before = items;
        items.removeListener(weakListener);
        items = others;
        others.addListener(weakListener);
        boolean unchanged = others == copy;
        copy = null;
        if (!unchanged) {
            changed(new Replacement<>(others, 0, others.size(), before));
        }
    }

    /** Fills an empty list with the items. If {@link #setItems} is given that list next, no state changes. */
    public void copyItemsTo(ObservableList<T> empty) {
        empty.addAll(items);
        copy = empty;
    }

    /** Keeps the items as they are now, and hears no more of their list. */
    public void release() {
        items.removeListener(weakListener);
        items = FXCollections.observableArrayList(items);
    }

    private void changed(ListChangeListener.Change<? extends T> change) {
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
            List<T> unknown = Collections.nCopies(state.size(), null);
            selection.edit(() -> splice(new Replacement<>(items, 0, items.size(), unknown)));
        }
    }

    private void follow(ListChangeListener.Change<? extends T> change) {
        RemovedItems gone = new RemovedItems(state, colours, items);
        boolean adds = false;
        while (change.next()) {
            adds |= change.wasAdded();
        }
        for (change.reset(); change.next(); ) {
            if (change.wasPermutated()) {
                permute(change);
            } else if (change.wasUpdated()) {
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

    private void splice(ListChangeListener.Change<? extends T> change) {
        int at = change.getFrom();
        List<? extends T> removed = change.getRemoved();
        int added = change.getTo() - at;

        state.splice(at, removed.size(), added);
        colours.splice(at, removed.size(), added);
        follower.spliced(at, removed, added);
    }

    private void permute(ListChangeListener.Change<? extends T> change) {
        int from = change.getFrom();
        int to = change.getTo();
        IntUnaryOperator newIndex = index -> index >= from && index < to ? change.getPermutation(index) : index;
        state.permute(newIndex);
        colours.renumber(newIndex);
        follower.renewed(from, to);
    }
}
