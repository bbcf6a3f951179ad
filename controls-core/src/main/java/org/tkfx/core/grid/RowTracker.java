package org.tkfx.core.grid;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.RangeSet;

/**
 * Keeps track of a provider's records as its rows change. A record with a key is found wherever it has gone. One
 * without is known only by its cells, so it is never followed: it is either still in its row, or given up.
 */
public final class RowTracker {
    /** How far from its old row a key is looked for. */
    private static final int KEY_REACH = 2_000_000;

    /** How far from its old row a record with no key is looked for, to see whether it has left. */
    private static final int LIKENESS_REACH = 500;

    private final RowSource source;

    /** How often the rows may have changed places. */
    private int upheavals;

    /** How sure it must be that a row with no key still holds its record. */
    public enum Proof {
        /** Nothing shows that it has left. That does for a selection, which the user can see. */
        NO_SIGN_OF_MOVING,
        /** It looks the same, or has kept its name and its old look is nowhere else. */
        RECOGNISED,
        /** It is recognised, and cannot have changed places with a row that looks the same. */
        UNMISTAKABLE
    }

    /** Tracks the rows of a source. */
    public RowTracker(RowSource source) {
        this.source = source;
    }

    /** Returns the rows that hold records. */
    public RowSource source() {
        return source;
    }

    /** Takes note that the program has changed its data. */
    public void upheaval() {
        upheavals++;
    }

    /** Starts to track the record in a row. Its text in the column {@code edited}, if any, is expected to change. */
    public TrackedRow track(int row, int edited) {
        TrackedRow tracked = new TrackedRow(row);
        if (row >= source.firstRow()) {
            tracked.key = source.key(row);
            look(tracked, edited);
        }
        return tracked;
    }

    /** Finds the records again, and gives up those that cannot be found. */
    public void follow(Collection<TrackedRow> rows, Proof proof) {
        followKeys(rows);
        List<TrackedRow> doubtful =
                rows.stream().filter(tracked -> isInDoubt(tracked, proof)).toList();
        Map<Long, Integer> looks = looksAround(doubtful);
        for (TrackedRow tracked : doubtful) {
            if (!stays(tracked, requireNonNull(tracked.likeness), proof, looks)) {
                tracked.row = Renumbering.GONE;
            }
        }
    }

    /** Follows a record between two writes of one step, at little cost, and returns whether it is still there. */
    public boolean recheck(TrackedRow tracked) {
        followKeys(List.of(tracked));
        Likeness old = tracked.likeness;
        if (old != null
                && !tracked.isLost()
                && tracked.upheavals != upheavals
                && !old.name().fits(source, tracked.row)
                && old.cells() != Likeness.hashOf(source, tracked.row)) {
            tracked.row = Renumbering.GONE;
        }
        return !tracked.isLost();
    }

    /** Has the program write a text, and follows the record, since a sorted or filtered provider may move it. */
    public void write(TrackedRow tracked, int column, String text, Runnable write) {
        if (tracked.likeness == null) {
            write.run();
            followKeys(List.of(tracked));
            return;
        }
        int row = tracked.row;
        RowName name = RowName.of(source, row, column);
        IntFunction<List<String>> glance =
                at -> List.of(name.textAt(source, at), source.holds(at) ? source.text(column, at) : "");
        List<List<String>> itself = List.of(glance.apply(row), List.of(name.text(), text));
        List<List<String>> neighbours = List.of(glance.apply(row - 1), glance.apply(row + 1));
        write.run();
        // When a record leaves its row, one of its neighbours slides in.
        List<String> now = glance.apply(row);
        if (neighbours.contains(now) && !itself.contains(now)) {
            upheaval();
            tracked.row = Renumbering.GONE;
        } else {
            look(tracked, column);
        }
    }

    private void look(TrackedRow tracked, int edited) {
        tracked.likeness = tracked.key == null ? Likeness.of(source, tracked.row, edited) : null;
        tracked.upheavals = upheavals;
    }

    private void followKeys(Collection<TrackedRow> rows) {
        Map<Object, List<TrackedRow>> missing = new HashMap<>();
        int start = 0;
        for (TrackedRow tracked : rows) {
            if (tracked.key != null && !tracked.isLost() && !tracked.key.equals(keyAt(tracked.row))) {
                start = Math.min(tracked.row, source.rowCount());
                missing.computeIfAbsent(tracked.key, key -> new ArrayList<>()).add(tracked);
                tracked.row = Renumbering.GONE;
            }
        }
        int reach = Math.min(KEY_REACH, Math.max(start, source.rowCount() - start));
        for (int distance = 0; distance <= reach && !missing.isEmpty(); distance++) {
            for (int row : new int[] {start - distance, start + distance}) {
                requireNonNullElse(missing.remove(keyAt(row)), List.<TrackedRow>of())
                        .forEach(found -> found.row = row);
            }
        }
    }

    private @Nullable Object keyAt(int row) {
        return source.holds(row) ? source.key(row) : null;
    }

    private boolean isInDoubt(TrackedRow tracked, Proof proof) {
        return tracked.likeness != null
                && !tracked.isLost()
                && ((proof == Proof.UNMISTAKABLE && tracked.upheavals != upheavals)
                        || tracked.likeness.cells() != Likeness.hashOf(source, tracked.row));
    }

    /** Returns how often each look occurs near some rows. */
    private Map<Long, Integer> looksAround(List<TrackedRow> rows) {
        RangeSet near = new RangeSet();
        rows.forEach(
                tracked -> near.set(Math.max(0, tracked.row - LIKENESS_REACH), tracked.row + LIKENESS_REACH + 1, true));
        Map<Long, Integer> looks = new HashMap<>();
        near.forEachRange(
                source.firstRow(),
                Math.max(source.firstRow(), source.rowCount()),
                (from, to) -> IntStream.range(from, to)
                        .forEach(row -> looks.merge(Likeness.hashOf(source, row), 1, Integer::sum)));
        return looks;
    }

    private boolean stays(TrackedRow tracked, Likeness old, Proof proof, Map<Long, Integer> looks) {
        long now = Likeness.hashOf(source, tracked.row);
        int sightings = looks.getOrDefault(old.cells(), 0);
        if (now == old.cells()) {
            return sightings == 1;
        }
        if (!old.name().exists()) {
            return proof == Proof.NO_SIGN_OF_MOVING && tracked.row < source.rowCount();
        }
        if (sightings > 0) {
            return false;
        }
        return old.name().fits(source, tracked.row)
                || (proof == Proof.NO_SIGN_OF_MOVING
                        && now != Likeness.BLANK
                        && source.rowCount() == old.rowCount()
                        && !old.name().neighbours().contains(old.name().textAt(source, tracked.row)));
    }
}
