package org.tkfx.internal.grid;

import java.util.List;
import java.util.stream.IntStream;
import org.tkfx.core.TkException;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;

/** Says which cells a command on the selection is for. The margins count only if nothing else is selected. */
final class GridTargets {
    /** The most fields, empty ones included, that are copied or filled at once. */
    private static final int MOST_FIELDS = 20_000_000;

    private final GridValues values;
    private final GridView view;
    private final GridActions actions;

    GridTargets(GridValues values, GridView view, GridActions actions) {
        this.values = values;
        this.view = view;
        this.actions = actions;
    }

    static void checkCount(long count) {
        if (count > MOST_FIELDS) {
            throw TkException.bad("number of cells to copy or fill", count, "at most " + MOST_FIELDS);
        }
    }

    static boolean isOpenEnded(CellRange range) {
        return range.right() == CellIndex.MAX || range.bottom() == CellIndex.MAX;
    }

    /** Gives a step one text for each cell of some ranges, and returns it. */
    static CellChanges fill(CellChanges step, List<CellRange> ranges, String text) {
        checkCount(ranges.stream().mapToLong(CellRange::size).sum());
        ranges.forEach(range -> step.addAll(range, text));
        return step;
    }

    List<CellRange> selected() {
        List<CellRange> inBody = actions.selection().cells().ranges(values.body());
        return inBody.isEmpty() ? actions.selection().cells().ranges(CellRange.ALL) : inBody;
    }

    /** Returns the selection or, with none, the anchor. */
    List<CellRange> all() {
        return actions.hasSelection()
                ? selected()
                : actions.selection().liveAnchor().map(values.spans()::at).stream()
                        .toList();
    }

    /** Returns those ranges as far as they lie in the body, and exist. */
    List<CellRange> inBody() {
        return bounded(all()).stream()
                .flatMap(range -> range.intersect(values.body()).stream())
                .toList();
    }

    /** Ends whole rows and columns at the last cell that exists in them. */
    List<CellRange> bounded(List<CellRange> ranges) {
        boolean provided = values.hasProvider();
        int[] last = {
            provided ? values.count(GridAxis.COLUMN).used() - 1 : 0,
            provided ? values.count(GridAxis.ROW).used() - 1 : 0
        };
        ranges.stream()
                .filter(GridTargets::isOpenEnded)
                .forEach(range -> values.cells().forEach(range, (column, row, value) -> {
                    last[0] = Math.max(last[0], column);
                    last[1] = Math.max(last[1], row);
                }));
        return ranges.stream()
                .map(range -> new CellRange(
                        range.left(),
                        range.top(),
                        range.right() == CellIndex.MAX ? Math.max(range.left(), last[0]) : range.right(),
                        range.bottom() == CellIndex.MAX ? Math.max(range.top(), last[1]) : range.bottom()))
                .toList();
    }

    /** Returns the rows or the columns of a range that are not hidden. */
    int[] shown(GridAxis axis, CellRange range) {
        return IntStream.rangeClosed(range.first(axis), range.last(axis))
                .filter(line -> !view.lines(axis).hides(line))
                .toArray();
    }
}
