package org.tkfx.internal.list;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.collections.ObservableList;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.SelectionMode;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.ListState;
import org.tkfx.internal.Callbacks;

/** A list's selection as JavaFX offers it. Selecting one item through it also makes that active and the anchor. */
public final class ListSelectionModel<T> extends MultipleSelectionModel<T> {
    private final ListState state;
    private final Supplier<List<T>> items;
    private final ListContent.Follower follower;
    private final SelectionLists<T> lists;
    private int depth;
    private boolean unpublished;

    /** The follower hears when an edit has ended, before the listeners do. */
    ListSelectionModel(ListState state, Supplier<List<T>> items, ListContent.Follower follower) {
        this.state = state;
        this.items = items;
        this.follower = follower;
        lists = new SelectionLists<>(state, items, this::isSame);
    }

    /** Runs code that may change the state, and tells the listeners once at the end. */
    public void edit(Runnable change) {
        follower.checkThread();
        depth++;
        try {
            change.run();
        } finally {
            unpublished = true;
            try {
                // What a listener changes is told after every listener has heard the change before it.
                while (depth == 1 && unpublished) {
                    unpublished = false;
                    publish();
                }
            } finally {
                depth--;
            }
        }
    }

    @Override
    public ObservableList<Integer> getSelectedIndices() {
        return lists.indices();
    }

    @Override
    public ObservableList<T> getSelectedItems() {
        return lists.items();
    }

    @Override
    public void select(int index) {
        if (index == ListState.NONE) {
            clearSelection();
        } else if (exists(index)) {
            edit(() -> {
                if (getSelectionMode() == SelectionMode.SINGLE) {
                    state.clear();
                }
                state.remember();
                state.set(index, index, true);
                state.setAnchor(index);
                state.put(ListState.Mark.ACTIVE, index);
                state.gestures().setEnd(index);
            });
        }
    }

    @Override
    public void select(@Nullable T item) {
        int index = items.get().indexOf(item);
        if (index >= 0 || (item == null && getSelectionMode() == SelectionMode.SINGLE)) {
            select(index);
        }
    }

    @Override
    public void clearAndSelect(int index) {
        if (index < state.size()) {
            edit(() -> {
                state.clear();
                select(index);
            });
        }
    }

    @Override
    public void selectIndices(int index, int @Nullable ... more) {
        int[] valid = IntStream.concat(IntStream.of(index), more == null ? IntStream.empty() : IntStream.of(more))
                .filter(this::exists)
                .toArray();
        if (valid.length > 0) {
            edit(() -> {
                IntStream.of(valid).sorted().forEach(each -> state.set(each, each, true));
                select(valid[valid.length - 1]);
            });
        }
    }

    @Override
    public void selectRange(int start, int end) {
        int last = start < end ? Math.min(end, state.size()) - 1 : Math.max(end, -1) + 1;
        if (start != end && exists(last) && (start < end ? start <= last : start >= last)) {
            edit(() -> {
                state.set(start, last, true);
                select(last);
            });
        }
    }

    @Override
    public void selectAll() {
        if (getSelectionMode() == SelectionMode.MULTIPLE) {
            edit(state::selectAll);
        }
    }

    @Override
    public void selectFirst() {
        select(0);
    }

    @Override
    public void selectLast() {
        select(state.size() - 1);
    }

    @Override
    public void selectPrevious() {
        int previous = isEmpty() ? state.size() - 1 : state.lead() - 1;
        if (previous >= 0) {
            select(previous);
        }
    }

    @Override
    public void selectNext() {
        select(state.lead() + 1);
    }

    @Override
    public void clearSelection(int index) {
        edit(() -> state.set(index, index, false));
    }

    @Override
    public void clearSelection() {
        edit(state::clear);
    }

    @Override
    public boolean isSelected(int index) {
        return state.includes(index);
    }

    @Override
    public boolean isEmpty() {
        return state.selection().isEmpty();
    }

    /** Hears that other items may lie from {@code from} up to {@code to}, although the state has not changed. */
    void renew(int from, int to) {
        lists.renew(from, to);
    }

    @SuppressWarnings("ReferenceEquality") // Listeners must hear of an equal item that replaces another.
    private boolean isSame(@Nullable T one, @Nullable T other) {
        return one == other || (items.get() instanceof Projection && one != null && one.equals(other));
    }

    private boolean exists(int index) {
        return index >= 0 && index < state.size();
    }

    private void publish() {
        follower.settled();
        Runnable tellLists = lists.publish();
        int lead = state.lead();
        T item = lead >= 0 && lead < items.get().size() ? items.get().get(lead) : null;
        Callbacks.run(() -> setSelectedIndex(lead));
        if (!isSame(item, getSelectedItem())) {
            Callbacks.run(() -> setSelectedItem(item));
        }
        tellLists.run();
    }
}
