package org.tkfx.internal.grid;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tkfx.core.grid.GridSelection;
import org.tkfx.core.grid.Series;
import org.tkfx.core.grid.Spans;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.EditCause;
import org.tkfx.core.value.GridAxis;

/** Fills cells from their neighbours. Hidden lines take no part. */
final class GridFill {
    private final GridValues values;
    private final GridView view;
    private final GridActions actions;
    private final GridEdits edits;
    private final GridTargets targets;

    GridFill(GridValues values, GridView view, GridActions actions, GridEdits edits, GridTargets targets) {
        this.values = values;
        this.view = view;
        this.actions = actions;
        this.edits = edits;
        this.targets = targets;
    }

    /** Copies the first row or column of each selected range to the rest; a single one gets its neighbour's. */
    void copyOn(GridAxis axis) {
        CellChanges texts = edits.newStep();
        for (CellRange range : targets.inBody()) {
            int first = view.lines(axis).shownFrom(range.first(axis));
            CellIndex start = Spans.cornerOf(range).with(axis, first);
            boolean single = values.spans().at(start).last(axis) >= range.last(axis);
            int source = single ? view.lines(axis).shownNear(first - 1L, -1) : first;
            if (source < range.last(axis)) {
                plan(range.with(axis, source, source), range.with(axis, source + 1, range.last(axis)), axis, texts);
            }
        }
        offer(texts);
    }

    /** Returns the range that has the fill handle: the selection, if it is one rectangle. */
    Optional<CellRange> source() {
        return actions.selection()
                .cells()
                .onlyRange(values.body())
                .filter(range -> !GridTargets.isOpenEnded(range) && edits.isAllowed());
    }

    /** Returns a source, grown in the one direction in which a cell lies furthest outside it. */
    static CellRange towards(CellRange source, CellIndex cell) {
        CellRange both = source.span(CellRange.between(cell, cell));
        int rows = both.bottom() - source.bottom() + source.top() - both.top();
        int columns = both.right() - source.right() + source.left() - both.left();
        GridAxis axis = rows >= columns ? GridAxis.ROW : GridAxis.COLUMN;
        return source.with(axis, both.first(axis), both.last(axis));
    }

    /** Selects a range that has grown from a source, and goes on with the source's series or else repeats it. */
    void extend(CellRange source, CellRange grown) {
        GridAxis axis =
                grown.top() != source.top() || grown.bottom() != source.bottom() ? GridAxis.ROW : GridAxis.COLUMN;
        CellRange target = grown.first(axis) < source.first(axis)
                ? grown.with(axis, grown.first(axis), source.first(axis) - 1)
                : grown.with(axis, source.last(axis) + 1, grown.last(axis));
        CellChanges texts = edits.newStep();
        plan(source, target, axis, texts);
        // Selected first, so that the selection follows records that the fill sorts away.
        actions.change(selection -> selection.apply(GridSelection.Change.SET, grown));
        if (!offer(texts)) {
            actions.follow(selection -> selection.adjust(source));
        }
    }

    /** The fields of one record are written together. */
    private boolean offer(CellChanges texts) {
        return edits.offer(texts.byRows(), EditCause.FILL);
    }

    private void plan(CellRange source, CellRange target, GridAxis axis, CellChanges texts) {
        GridTargets.checkCount(texts.size() + source.size() + target.size());
        int[] from = targets.shown(axis, source);
        int[] onto = targets.shown(axis, target);
        for (int lane : targets.shown(axis.across(), source)) {
            CellIndex inLane = Spans.cornerOf(source).with(axis.across(), lane);
            List<String> seeds = IntStream.of(from)
                    .mapToObj(line -> values.spans().owner(inLane.with(axis, line)))
                    .distinct()
                    .map(values::text)
                    .toList();
            int[] lines = values.spans().isEmpty()
                    ? onto
                    : IntStream.of(onto)
                            .filter(line -> !values.spans().covers(inLane.with(axis, line)))
                            .toArray();
            IntFunction<String> term = Series.of(seeds).orElse(i -> seeds.get(Math.floorMod(i, seeds.size())));
            int first = target.first(axis) < source.first(axis) ? -lines.length : seeds.size();
            for (int i = 0; i < lines.length && !seeds.isEmpty(); i++) {
                CellIndex cell = inLane.with(axis, lines[i]);
                texts.add(cell.column(), cell.row(), term.apply(first + i));
            }
        }
    }
}
