package org.tkfx.core.grid;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;

/** The records of a provider that were in the selected rows and the anchor's when those were chosen. */
public final class SelectedRecords {
    private static final int MOST_WITH_KEYS = Renumbering.MOST_LINES_FOLLOWED;
    private static final int MOST_WITHOUT_KEYS = 1000;

    private final RowTracker tracker;
    private final Map<Integer, TrackedRow> byRow = new HashMap<>();

    /** Starts with no records. */
    public SelectedRecords(RowTracker tracker) {
        this.tracker = tracker;
    }

    /** Takes note of the records in a range, or in the first rows of a long one. Whole columns have none. */
    void note(CellRange range) {
        RowSource source = tracker.source();
        int first = Math.max(range.top(), source.firstRow());
        int last = Math.min(range.bottom(), source.rowCount() - 1);
        boolean wholeColumns = range.top() <= source.firstRow() && range.bottom() == CellIndex.MAX;
        for (int row = first; row <= last && !wholeColumns; row++) {
            TrackedRow tracked = tracker.track(row, RowName.NO_COLUMN);
            byRow.put(row, tracked);
            if (row - first + 1 >= (tracked.hasKey() ? MOST_WITH_KEYS : MOST_WITHOUT_KEYS)) {
                break;
            }
        }
    }

    boolean mayExist() {
        return tracker.source().rowCount() > 0;
    }

    void clear() {
        byRow.clear();
    }

    /** Forgets the records of the rows that fail a test. */
    void retain(IntPredicate row) {
        byRow.keySet().removeIf(each -> !row.test(each));
    }

    /** Returns where the rows have gone, if any has. A row of which no note was taken then counts as lost. */
    Optional<Renumbering> follow() {
        tracker.follow(byRow.values(), RowTracker.Proof.NO_SIGN_OF_MOVING);
        if (byRow.entrySet().stream()
                .allMatch(entry -> entry.getKey() == entry.getValue().row())) {
            return Optional.empty();
        }
        Map<Integer, TrackedRow> found = Map.copyOf(byRow);
        int last = Math.max(tracker.source().rowCount() - 1, Collections.max(found.keySet()));
        return Optional.of(new Renumbering(
                GridAxis.ROW,
                Math.min(tracker.source().firstRow(), last),
                last,
                row -> found.containsKey(row) ? requireNonNull(found.get(row)).row() : Renumbering.GONE));
    }
}
