package org.tkfx.internal.grid;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.tkfx.core.grid.Spans;
import org.tkfx.core.grid.TabText;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.EditCause;
import org.tkfx.core.value.GridAxis;
import org.tkfx.internal.input.Clipboards;

/** Works out where the clipboard's values go. It passes over hidden lines. */
final class GridPaste {
    private final GridValues values;
    private final GridView view;
    private final GridActions actions;
    private final GridEdits edits;
    private final GridTargets targets;
    private final GridMessage message;

    GridPaste(
            GridValues values,
            GridView view,
            GridActions actions,
            GridEdits edits,
            GridTargets targets,
            GridMessage message) {
        this.values = values;
        this.view = view;
        this.actions = actions;
        this.edits = edits;
        this.targets = targets;
        this.message = message;
    }

    void paste() {
        List<List<String>> rows = TabText.parse(
                Clipboards.find(Clipboards.CELLS).orElseGet(() -> Clipboards.cleaned(Clipboards.plainText())));
        if (rows.isEmpty() || actions.selection().isAnchorLost()) {
            return;
        }
        List<CellRange> target = targets.all();
        if (rows.size() > 1 || rows.get(0).size() > 1) {
            pasteBlock(rows, target);
        } else if (!target.isEmpty() && target.stream().noneMatch(GridTargets::isOpenEnded)) {
            edits.offer(GridTargets.fill(edits.newStep(), target, rows.get(0).get(0)), EditCause.PASTE);
        } else {
            edits.offer(values.spans().owner(actions.cursor()), rows.get(0).get(0), EditCause.PASTE);
        }
    }

    /** The block is repeated as often as it fits the selection. A value that a span would hide refuses it all. */
    private void pasteBlock(List<List<String>> rows, List<CellRange> target) {
        int width = rows.stream().mapToInt(List::size).max().orElseThrow();
        CellRange room = target.size() == 1 ? target.get(0) : null;
        int down = room == null ? 1 : timesIn(room, GridAxis.ROW, rows.size());
        int across = room == null ? 1 : timesIn(room, GridAxis.COLUMN, width);
        GridTargets.checkCount(Math.min(Integer.MAX_VALUE, (long) down * across)
                * rows.stream().mapToLong(List::size).sum());
        CellIndex corner = target.isEmpty() ? actions.cursor() : Spans.cornerOf(target.get(0));
        CellChanges texts = edits.newStep();
        CellIndex start = corner;
        for (int y = 0; y < down * rows.size(); y++) {
            List<String> fields = rows.get(y % rows.size());
            CellIndex cell = next(
                    start, GridAxis.ROW, y == 0, width == 1 && !fields.get(0).isEmpty());
            if (y >= rows.size() && !requireNonNull(room).contains(cell.column(), cell.row())) {
                break;
            }
            start = cell;
            for (int x = 0; x < (across - 1) * width + fields.size(); x++) {
                String field = x % width < fields.size() ? fields.get(x % width) : null;
                cell = next(cell, GridAxis.COLUMN, x == 0, rows.size() == 1 && !"".equals(field));
                if (field != null && (x < width || requireNonNull(room).right() >= cell.column())) {
                    texts.add(cell.column(), cell.row(), field);
                }
            }
        }
        offerUnlessHidden(texts);
    }

    private void offerUnlessHidden(CellChanges texts) {
        for (int rank = 0; rank < texts.size() && !values.spans().isEmpty(); rank++) {
            if (!texts.newText(rank).isEmpty() && values.spans().covers(texts.cell(rank))) {
                message.blameSpan(values.spans().owner(texts.cell(rank)));
                return;
            }
        }
        edits.offer(texts, EditCause.PASTE);
    }

    /**
     * Returns the next cell that shows, or with {@code stays} the cell itself if it does. A copy has an empty field for
     * each cell under a span, so only a value of a single row or column {@code leavesSpan}.
     */
    private CellIndex next(CellIndex from, GridAxis axis, boolean stays, boolean leavesSpan) {
        boolean inSpan = leavesSpan && !values.spans().isEmpty();
        int line = stays ? from.on(axis) : (inSpan ? values.spans().at(from).last(axis) : from.on(axis)) + 1;
        return from.with(axis, view.lines(axis).shownFrom(line));
    }

    private int timesIn(CellRange room, GridAxis axis, int length) {
        if (room.last(axis) == CellIndex.MAX) {
            return 1;
        }
        GridTargets.checkCount(room.last(axis) - room.first(axis) + 1L);
        return Math.max(1, targets.shown(axis, room).length / length);
    }
}
