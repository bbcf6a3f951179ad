package org.tkfx.internal.grid;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.internal.input.OperatingSystem;

/** Says what a press of the primary button does, where that is not to select. */
final class GridStrokes {
    private final GridValues values;
    private final GridView view;
    private final GridSites sites;
    private final GridMarks marks;
    private final GridEdits edits;
    private final GridEditor editor;
    private final GridFill fill;
    private final GridSorting sorting;
    private final ColumnMover mover;

    GridStrokes(
            GridValues values,
            GridView view,
            GridSites sites,
            GridMarks marks,
            GridEdits edits,
            GridEditor editor,
            GridFill fill,
            GridSorting sorting,
            ColumnMover mover) {
        this.values = values;
        this.view = view;
        this.sites = sites;
        this.marks = marks;
        this.edits = edits;
        this.editor = editor;
        this.fill = fill;
        this.sorting = sorting;
        this.mover = mover;
    }

    boolean isOnFillHandle(MouseEvent event) {
        return marks.isOn(Mark.Kind.FILL_HANDLE, event);
    }

    /** Returns whether a press on a cell leaves the selection as it is, so that no record is selected by a slip. */
    boolean keepsSelection(CellIndex cell, MouseEvent press) {
        boolean overBody = cell.row() <= values.columns().headingRow()
                && cell.column() >= values.columns().first();
        boolean forMenu = press.getButton() != MouseButton.PRIMARY
                && values.columns().isHeading(cell)
                && (sorting.allows(cell.column()) || mover.allows(cell.column()));
        return forMenu || (overBody && values.isTable() && !OperatingSystem.isShortcutDown(press));
    }

    /** Returns the stroke that a press begins. {@code select} selects the cell's column. */
    Optional<Stroke> begin(CellIndex cell, MouseEvent press, Runnable select) {
        if (isOnFillHandle(press)) {
            return fill.source().map(source -> new FillStroke(values, view, sites, fill, source));
        }
        CellRange room = values.spans().at(cell);
        int column = cell.column();
        boolean heading =
                room.left() == room.right() && values.columns().isHeading(new CellIndex(column, room.bottom()));
        if (!heading || OperatingSystem.isShortcutDown(press) || !(sorting.allows(column) || mover.allows(column))) {
            return Optional.empty();
        }
        return Optional.of(new HeadingStroke(view, sites, mover, column, press.getX(), () -> {
            if (!sorting.cycle(column, press.isShiftDown()) && !keepsSelection(cell, press)) {
                select.run();
            }
        }));
    }

    /** Returns what a plain press on a check box or a drop-down arrow does once its cell is selected. */
    Optional<Consumer<CellIndex>> buttonAt(MouseEvent press) {
        if (!edits.isAllowed() || press.isShiftDown() || OperatingSystem.isShortcutDown(press)) {
            return Optional.empty();
        }
        if (marks.isOn(Mark.Kind.CELL_BOX, press)) {
            return Optional.of(edits::toggle);
        }
        return marks.isOn(Mark.Kind.DROP_ARROW, press) ? Optional.of(editor::dropDown) : Optional.empty();
    }
}
