package org.tkfx.core.table;

import static org.tkfx.core.grid.Renumbering.GONE;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.SparseList;

/** The handles that edits and undo steps keep. One whose record leaves the list waits for it to come back. */
final class RecordHandles {
    private static final int FEWEST_PRUNED = 64;

    private final Kinship kinship;
    private final SparseList<WeakReference<RecordHandle>> present = new SparseList<>();
    private final Map<Object, WeakReference<RecordHandle>> away = new HashMap<>();

    /** How many more handles are made before those that nothing keeps are dropped. */
    private int untilPruning = FEWEST_PRUNED;

    RecordHandles(Kinship kinship) {
        this.kinship = kinship;
    }

    /** Returns the handle of the record at an index. */
    RecordHandle of(int index, @Nullable Object record) {
        RecordHandle handle = find(index);
        if (handle == null) {
            prune();
            handle = new RecordHandle(index, record);
            present.put(index, new WeakReference<>(handle));
        }
        return handle;
    }

    @Nullable
    RecordHandle find(int index) {
        WeakReference<RecordHandle> reference = present.get(index);
        return reference == null ? null : reference.get();
    }

    /** Has a handle stand for a copy of its record. */
    void succeed(RecordHandle handle, @Nullable Object copy) {
        WeakReference<RecordHandle> waiting =
                handle.index == GONE ? away.remove(RecordName.of(handle.record, kinship)) : null;
        handle.record = copy;
        if (waiting != null) {
            away.put(RecordName.of(copy, kinship), waiting);
        }
    }

    /** Takes note that the record at an index has left. */
    void leave(int index) {
        RecordHandle handle = find(index);
        present.put(index, null);
        if (handle != null) {
            sendAway(handle);
        }
    }

    /** Follows the records to their new indices in a list. */
    void shift(IntUnaryOperator newIndex, @Nullable List<?> list) {
        for (int rank = 0; rank < present.size(); rank++) {
            RecordHandle handle = present.valueAt(rank).get();
            if (handle != null) {
                handle.index = newIndex.applyAsInt(handle.index);
                if (handle.index == GONE) {
                    sendAway(handle);
                } else if (list != null) {
                    handle.record = list.get(handle.index);
                }
            }
        }
        present.renumber(newIndex);
    }

    /** Gives records that have come into a list the handles that they had before. */
    void welcome(List<?> list, int from, int to) {
        for (int index = from; index < to && !away.isEmpty(); index++) {
            Object record = list.get(index);
            WeakReference<RecordHandle> waiting =
                    find(index) == null ? away.remove(RecordName.of(record, kinship)) : null;
            RecordHandle handle = waiting == null ? null : waiting.get();
            if (handle != null) {
                handle.index = index;
                handle.record = record;
                present.put(index, waiting);
            }
        }
    }

    private void sendAway(RecordHandle handle) {
        handle.index = GONE;
        away.put(RecordName.of(handle.record, kinship), new WeakReference<>(handle));
    }

    private void prune() {
        if (--untilPruning == 0) {
            present.retain(reference -> !reference.refersTo(null));
            away.values().removeIf(reference -> reference.refersTo(null));
            untilPruning = Math.max(FEWEST_PRUNED, present.size() + away.size());
        }
    }
}
