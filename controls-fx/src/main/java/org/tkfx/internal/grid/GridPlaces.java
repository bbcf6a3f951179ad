package org.tkfx.internal.grid;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.Renumbering;
import org.tkfx.core.grid.RowTracker;
import org.tkfx.core.grid.TrackedRow;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.GridAxis;

/** Finds cells again: the grid's own through each move of their lines, and a provider's by their records. */
final class GridPlaces {
    private final RowTracker tracker;
    private final GridContent content;
    private final CellProvider provider;
    private Moment now = new Moment();

    /** A link in the chain of moves. Nothing leads back, so a move is kept only while a place is older than it. */
    static final class Moment {
        private @Nullable Move next;
    }

    /** A null change stands for another provider. */
    private record Move(@Nullable Renumbering change, Moment after) {}

    GridPlaces(RowTracker tracker, GridContent content, CellProvider provider) {
        this.provider = provider;
        this.tracker = tracker;
        this.content = content;
    }

    Moment now() {
        return now;
    }

    /** Hands over each move since a moment, with null for another provider, and returns the present one. */
    static Moment replayFrom(Moment since, Consumer<@Nullable Renumbering> follower) {
        Moment moment = since;
        for (Move move = moment.next; move != null; move = moment.next) {
            follower.accept(move.change);
            moment = move.after;
        }
        return moment;
    }

    /** Returns the place of a cell. */
    Place mark(CellIndex cell) {
        return new Place(cell, now, hasRecord(cell) ? track(cell) : null);
    }

    /** Returns the place of a cell as the user sees it: with its row's record, whether or not it can be edited. */
    Place markShown(CellIndex cell) {
        boolean provided = provider.isTable() || cell.row() < tracker.source().rowCount();
        return new Place(cell, now, provided ? track(cell) : null);
    }

    /** Gives the cells of a step their records. Those of a row share one. */
    void markRecords(CellChanges step) {
        Map<Integer, TrackedRow> records = new HashMap<>();
        for (int rank = 0; rank < step.size() && provider.exists(); rank++) {
            CellIndex cell = step.cell(rank);
            TrackedRow record = hasRecord(cell) ? records.computeIfAbsent(cell.row(), row -> track(cell)) : null;
            if (record != null) {
                step.setRecord(rank, record, cell.row());
            }
        }
    }

    /** Returns where a place is now, as far as its record has been followed. */
    Optional<CellIndex> locate(Place place) {
        TrackedRow record = place.record();
        if (record == null) {
            return afterMoves(place);
        }
        int row = record.row();
        CellIndex cell = row == Renumbering.GONE ? null : afterMoves(place).orElse(null);
        return Optional.ofNullable(cell == null || cell.row() == row ? cell : cell.with(GridAxis.ROW, row));
    }

    /** Locates a place after a quick look at its record, where {@link #find} makes a thorough one. */
    Optional<CellIndex> recheck(Place place) {
        return place.record() == null || tracker.recheck(place.record()) ? locate(place) : Optional.empty();
    }

    /** Looks for a place's record, and returns where the place is now. */
    Optional<CellIndex> find(Place place) {
        follow(Stream.of(place), RowTracker.Proof.RECOGNISED);
        return locate(place);
    }

    /** Looks for the records of some places. */
    void follow(Stream<Place> places, RowTracker.Proof proof) {
        tracker.follow(
                places.flatMap(place -> Stream.ofNullable(place.record()))
                        .distinct()
                        .toList(),
                proof);
    }

    /** Looks for the records of a step. */
    void follow(CellChanges step, RowTracker.Proof proof) {
        tracker.follow(
                step.records().filter(record -> !record.isExact()).distinct().toList(), proof);
    }

    /** Takes note of a move of lines, or with null of another provider. */
    void moved(@Nullable Renumbering change) {
        Moment after = new Moment();
        now.next = new Move(change, after);
        now = after;
        tracker.upheaval();
    }

    private boolean hasRecord(CellIndex cell) {
        return provider.isTable() || content.goesToProvider(cell);
    }

    private @Nullable TrackedRow track(CellIndex cell) {
        return provider.isTable() ? provider.follow(cell.row()) : tracker.track(cell.row(), cell.column());
    }

    /** Returns where the moves of lines have taken a place. The row of one that has a record means nothing. */
    private Optional<CellIndex> afterMoves(Place place) {
        TrackedRow record = place.record();
        Optional<CellIndex> cell = Optional.of(place.cell());
        for (Move move = place.since().next; move != null && cell.isPresent(); move = move.after.next) {
            Renumbering change = move.change;
            if (record == null || record.isExact()) {
                cell = change == null ? cell : cell.flatMap(change::apply);
            } else if (change == null || change.axis() == GridAxis.COLUMN) {
                // Nothing says what the provider's columns stand for now.
                cell = Optional.empty();
            }
        }
        return cell;
    }
}
