package org.tkfx.core.table;

import static org.tkfx.core.grid.Renumbering.GONE;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.RowSorter;

/**
 * The rows in which a table shows a program's list, of which it copies nothing. It is told of each change of the list,
 * and tells its follower where the rows have gone. Rows count from 0.
 */
public final class RecordRows {
    private final Kinship kinship;
    private final RowView view = new RowView();
    private final RecordHandles handles;
    private Follower follower = new Follower() {};
    private List<?> list = List.of();

    /** While a step is under way, the records that it needs although they are not shown. Their rows come last. */
    private final List<RecordHandle> guests = new ArrayList<>();

    private final IdentityHashMap<RecordHandle, Integer> guestRanks = new IdentityHashMap<>();
    private int steps;
    private boolean settling;

    /** Whether the change that is being reported has moved rows, or left gaps between them. */
    private boolean disturbed;

    /** The record that is being replaced by a copy, and that copy. */
    private final IdentityHashMap<@Nullable Object, Object> succession = new IdentityHashMap<>(1);

    /** The table's side. */
    public interface Follower {
        /** Returns whether the record in a row is worth looking for when it leaves. */
        default boolean isChosen(int row) {
            return false;
        }

        /** Each of so many rows has gone where the function says. The list must not be read yet. */
        default void rowsMoved(int count, IntUnaryOperator newRow) {}

        /** Rows have come after so many, which stay. */
        default void rowsAppended(int count) {}

        /** Another object has taken the place of one that matters: the same record still, or not. */
        default void rowReplaced(int row, boolean same) {}

        /** Copies may have taken the places of any records, in rows that have not moved. */
        default void recordsExchanged() {}

        /** The rows are as the list says again. */
        default void rowsSettled() {}

        /** Returns whether a record that has left the list is only filtered out of it. */
        default boolean existsElsewhere(Object record) {
            return false;
        }
    }

    /** How sure it is that two objects are one record. */
    private enum Sameness {
        NONE,
        /** That does for a selection, which the user can see, but not for a write. */
        LIKELY,
        CERTAIN
    }

    /** Creates the rows of an empty list. */
    public RecordRows(Kinship kinship) {
        this.kinship = kinship;
        handles = new RecordHandles(kinship);
    }

    /** Says who hears where the rows go. */
    public void setFollower(Follower follower) {
        this.follower = follower;
    }

    /** Returns the number of rows. */
    public int count() {
        settle();
        return view.rowCount() + guests.size();
    }

    /** Returns the number of rows, less those of the guests of a step. */
    public int shownCount() {
        return count() - guests.size();
    }

    /** Returns the record in a row, or null if there is none. */
    public @Nullable Object recordAt(int row) {
        settle();
        return recordLastIn(row);
    }

    /** Returns the record in a row, as the rows were when the follower last heard of them. */
    public @Nullable Object recordLastIn(int row) {
        if (row < 0 || row >= view.rowCount() + guests.size()) {
            return null;
        }
        return row < view.rowCount() ? recordOf(view.indexAt(row)) : guests.get(row - view.rowCount()).record;
    }

    /** Returns the record at an index of the list. Another listener may ask before this one has heard of a change. */
    public @Nullable Object recordOf(int index) {
        return index >= 0 && index < list.size() ? list.get(index) : null;
    }

    /** Returns the handle of the record in a row, if there is one. */
    public @Nullable RecordHandle handleAt(int row) {
        if (row < 0 || row >= count()) {
            return null;
        }
        if (row >= view.rowCount()) {
            return guests.get(row - view.rowCount());
        }
        int index = view.indexAt(row);
        return index == GONE ? null : handles.of(index, recordOf(index));
    }

    /** Returns a record's row, or GONE. During a step, one that is merely filtered out gets a row too. */
    public int rowOf(RecordHandle handle) {
        settle();
        int row = handle.index == GONE ? GONE : view.rowOf(handle.index);
        if (row != GONE || steps == 0) {
            return row;
        }
        Object record = handle.record;
        if (handle.index == GONE && (record == null || !follower.existsElsewhere(record))) {
            return GONE;
        }
        if (guestRanks.putIfAbsent(handle, guests.size()) == null) {
            guests.add(handle);
        }
        return view.rowCount() + guestRanks.getOrDefault(handle, 0);
    }

    /** Runs one of the user's steps, until the end of which no write sorts or filters the rows again. */
    public <R> R during(Supplier<R> step) {
        settle();
        steps++;
        try {
            return step.get();
        } finally {
            if (--steps == 0) {
                guests.clear();
                guestRanks.clear();
                settle();
                follower.rowsSettled();
            }
        }
    }

    /** Has {@code write} put a copy in a record's place, and takes that for the record from now on. */
    public void replace(RecordHandle handle, Object copy, Runnable write) {
        Object before = handle.record;
        succession.put(before, copy);
        handles.succeed(handle, copy);
        try {
            write.run();
        } catch (RuntimeException refusal) {
            handles.succeed(handle, before);
            throw refusal;
        } finally {
            succession.remove(before);
        }
    }

    /** Shows the indices that pass a filter, in an order. Null is none. */
    public void arrange(@Nullable IntPredicate filter, @Nullable RowSorter sorter) {
        spoilRoll();
        view.arrange(filter, sorter);
        settleNow();
    }

    /** Starts to follow the records that are shown, for a sort in the background. */
    public RowRoll openRoll() {
        settle();
        spoilRoll();
        RowRoll roll = new RowRoll(view.shownIndices());
        view.roll = roll;
        return roll;
    }

    /** Takes note that what has been read for such a sort may no longer hold. */
    public void spoilRoll() {
        if (view.roll != null) {
            view.roll.spoil();
        }
    }

    /** Stops following them. */
    public void closeRoll(RowRoll roll) {
        if (roll.equals(view.roll)) {
            view.roll = null;
        }
    }

    /** Goes by another order, in which the ranks of a roll have been put. */
    public void adopt(RowSorter sorter, RowRoll roll, int[] ranks) {
        settle();
        if (steps > 0 || settling || !view.isSettled() || !roll.isCurrent()) {
            view.resort(sorter);
            settleNow();
        } else {
            reorder(() -> Optional.of(view.adopt(sorter, roll.unchanged(ranks))));
        }
    }

    /** Shows the indices that pass another filter, in the same order. */
    public void refilter(@Nullable IntPredicate filter) {
        view.refilter(filter);
        settleNow();
    }

    /** Shows another list. Records that both have are followed. */
    public void show(List<?> next, List<?> before) {
        list = next;
        spliced(List.of(new ListSplice.Part(0, before, next.size())));
        disturbed = true;
        changeEnded();
    }

    /** Returns how long the list was when it last told of a change. */
    public int listSize() {
        return view.size();
    }

    /** Hears that the records have changed places. */
    public void permuted(IntUnaryOperator newIndex) {
        handles.shift(newIndex, null);
        shift(newIndex, view.size(), false);
    }

    /** Hears that the fields of some records have changed. */
    public void updated(int from, int to) {
        view.touch(from, to);
    }

    /** Hears that the fields of a record have changed. */
    public void updated(RecordHandle handle) {
        if (handle.index != GONE) {
            view.touch(handle.index, handle.index + 1);
        }
    }

    /** Hears that records have been removed and added. */
    public void spliced(List<ListSplice.Part> parts) {
        ListSplice.Part only = parts.size() == 1 ? parts.get(0) : null;
        if (only != null && only.removed().size() == 1 && only.added() == 1) {
            replaced(only.from(), only.removed().get(0));
            return;
        }
        if (only != null && only.removed().isEmpty() && only.from() == view.size()) {
            appended(only.added());
        } else if (only != null && !view.isDirect() && !removesWanted(only)) {
            // A feed may do this thousands of times in a frame, so the rows wait to be read.
            handles.shift(new ListSplice(list, parts)::newIndex, list);
            view.splice(only.from(), only.removed().size(), only.added());
        } else if (!parts.isEmpty()) {
            follow(new ListSplice(list, parts));
        }
        for (ListSplice.Part part : parts) {
            view.touch(part.from(), part.from() + part.added());
            handles.welcome(list, part.from(), part.from() + part.added());
        }
    }

    /** Hears that a change has been reported whole. Records that have only come or changed may wait to be read. */
    public void changeEnded() {
        if (disturbed) {
            disturbed = false;
            settleNow();
        }
    }

    /** Returns whether no record waits to be put in its place. */
    public boolean isSettled() {
        return view.isSettled();
    }

    /** Sorts and filters the records that have changed, unless a step is under way. */
    public void settle() {
        if (!view.isSettled() && steps == 0 && !settling) {
            settleNow();
        }
    }

    private void settleNow() {
        reorder(view::settle);
    }

    private void reorder(Supplier<Optional<IntUnaryOperator>> change) {
        if (settling) {
            return;
        }
        if (steps == 0) {
            settling = true;
            try {
                int count = view.rowCount();
                change.get().ifPresent(newRow -> follower.rowsMoved(count, newRow));
            } finally {
                settling = false;
            }
        }
        follower.rowsSettled();
    }

    /** A feed may do this thousands of times in a frame, so it looks at nothing but the one record. */
    private void replaced(int index, @Nullable Object before) {
        int row = view.rowOf(index);
        boolean chosen = row != GONE && follower.isChosen(row);
        RecordHandle handle = handles.find(index);
        Sameness sameness = chosen || handle != null ? sameness(before, list.get(index)) : Sameness.NONE;
        if (handle != null && sameness == Sameness.CERTAIN) {
            handle.record = list.get(index);
        } else if (handle != null) {
            handles.leave(index);
        }
        handles.welcome(list, index, index + 1);
        view.touch(index, index + 1);
        if (chosen || handle != null) {
            follower.rowReplaced(row, sameness != Sameness.NONE);
        }
    }

    private void appended(int added) {
        int count = view.rowCount();
        view.append(added);
        if (view.isDirect()) {
            disturbed = true;
            follower.rowsAppended(count);
        }
    }

    private boolean removesWanted(ListSplice.Part part) {
        return IntStream.range(part.from(), part.from() + part.removed().size()).anyMatch(this::isWanted);
    }

    /** Returns whether the record at an index is worth looking for when it leaves. */
    private boolean isWanted(int index) {
        return handles.find(index) != null || (view.rowOf(index) != GONE && follower.isChosen(view.rowOf(index)));
    }

    private void follow(ListSplice splice) {
        IntPredicate wanted = this::isWanted;
        splice.match(wanted, this::expected, RecordName::identity);
        splice.match(wanted, this::expected, this::keyOrItself);
        for (ListSplice.Swap swap : splice.unmatchedSwaps()) {
            Sameness sameness =
                    wanted.test(swap.before()) ? sameness(swap.record(), list.get(swap.now())) : Sameness.NONE;
            if (sameness == Sameness.LIKELY) {
                handles.leave(swap.before());
            }
            if (sameness != Sameness.NONE) {
                splice.accept(swap);
            }
        }
        handles.shift(splice::newIndex, list);
        shift(splice::newIndex, list.size(), true);
        follower.recordsExchanged();
    }

    private void shift(IntUnaryOperator newIndex, int size, boolean keepsOrder) {
        int count = view.rowCount();
        view.shift(newIndex, size, keepsOrder);
        disturbed = true;
        if (view.isDirect()) {
            follower.rowsMoved(count, newIndex);
        }
    }

    private @Nullable Object expected(@Nullable Object record) {
        return succession.isEmpty() ? record : succession.getOrDefault(record, record);
    }

    private @Nullable Object keyOrItself(@Nullable Object record) {
        Object key = record == null ? null : kinship.keyOf(record);
        return key != null ? key : record;
    }

    /** A handler of an edit that replaces a record by its like is taken to be completing that edit. */
    @SuppressWarnings("ReferenceEquality")
    private Sameness sameness(@Nullable Object before, @Nullable Object now) {
        if (expected(before) == now) {
            return Sameness.CERTAIN;
        }
        if (before == null || now == null) {
            return Sameness.NONE;
        }
        Object key = kinship.keyOf(before);
        if (key != null ? key.equals(kinship.keyOf(now)) : before.equals(now)) {
            return Sameness.CERTAIN;
        }
        if (key != null || !kinship.resembles(before, now)) {
            return Sameness.NONE;
        }
        return steps > 0 ? Sameness.CERTAIN : Sameness.LIKELY;
    }
}
