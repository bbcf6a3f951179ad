package org.tkfx.control;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.GridBorder;
import org.tkfx.core.value.SelectMode;
import org.tkfx.core.value.SelectUnit;
import org.tkfx.event.CellEvent;
import org.tkfx.internal.Callbacks;

/** What the pointer does in a grid: it selects cells and lines, and in a margin it drags the borders. */
final class GridMouse implements DragSites.Marks<CellIndex> {
    private static final double BORDER_REACH = 3;
    private static final PseudoClass OVER_COLUMN_BORDER = PseudoClass.getPseudoClass("column-border");
    private static final PseudoClass OVER_ROW_BORDER = PseudoClass.getPseudoClass("row-border");

    private final TixGrid grid;
    private final GridActions actions;
    private final EdgeScroller edges;
    private final DragSites<CellIndex> sites;
    private @Nullable Grip grip;
    /** The cell that the last press was on. */
    private @Nullable CellIndex pressed;
    /** The cell that the stroke has reached; null when none is under way. */
    private @Nullable CellIndex reached;

    /** A border under the pointer. The line's size is the pointer's position less {@code origin}. */
    private record Grip(GridLines lines, int line, double origin) {
        static double along(GridAxis axis, MouseEvent event) {
            return axis == GridAxis.ROW ? event.getY() : event.getX();
        }
    }

    GridMouse(TixGrid grid) {
        this.grid = grid;
        actions = grid.actions;
        sites = new DragSites<>(grid, this);
        edges = new EdgeScroller(grid, this::moved, () -> new Point2D(frozenRoom(grid.columns), frozenRoom(grid.rows)));
        grid.addEventHandler(MouseEvent.MOUSE_MOVED, this::hovered);
        grid.addEventHandler(MouseEvent.MOUSE_PRESSED, this::pressed);
        grid.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::dragged);
        grid.addEventHandler(MouseEvent.MOUSE_RELEASED, event -> {
            sites.settle();
            abandon();
        });
    }

    Optional<GridBorder> borderAt(double x, double y) {
        return grid.bdtype(x, y, BORDER_REACH, BORDER_REACH);
    }

    /** Ends the stroke, since a drag and drop takes over, and marks the cell in which it began. */
    void dragStarted() {
        sites.dragStarted();
        abandon();
    }

    @Override
    public @Nullable CellIndex placeAt(Point2D point) {
        return grid.isInert() ? null : grid.nearest(point.getX(), point.getY()).orElse(null);
    }

    @Override
    public @Nullable CellIndex dragSite() {
        return grid.dragsiteGet().orElse(null);
    }

    @Override
    public void markDragSite(@Nullable CellIndex cell) {
        grid.markSites(cell, grid.dropsiteGet().orElse(null));
    }

    @Override
    public void markDropSite(@Nullable CellIndex cell) {
        grid.markSites(dragSite(), cell);
    }

    @Override
    public boolean ownsStroke() {
        return grip != null;
    }

    private void abandon() {
        grip = null;
        reached = null;
        sites.pressed(null);
        edges.stop();
    }

    private void hovered(MouseEvent event) {
        GridAxis axis = gripAt(event).map(found -> found.lines.axis).orElse(null);
        grid.pseudoClassStateChanged(OVER_COLUMN_BORDER, axis == GridAxis.COLUMN);
        grid.pseudoClassStateChanged(OVER_ROW_BORDER, axis == GridAxis.ROW);
    }

    private void pressed(MouseEvent event) {
        abandon();
        if (grid.isInert() || event.getButton() == MouseButton.MIDDLE || isOnNode(event)) {
            return;
        }
        grid.editApply();
        grid.requestFocus();
        CellIndex cell = grid.nearest(event.getX(), event.getY()).orElse(null);
        boolean again = event.getClickCount() % 2 == 0;
        grip = event.getButton() == MouseButton.PRIMARY ? gripAt(event).orElse(null) : null;
        if (grip != null && again) {
            grip.lines.fit(grip.line);
            grip = null;
        } else if (grip == null && cell != null) {
            sites.pressed(cell);
            pressOn(cell, event, again && cell.equals(pressed));
        }
        pressed = cell;
    }

    private void pressOn(CellIndex cell, MouseEvent event, boolean again) {
        if (event.getButton() != MouseButton.PRIMARY) {
            // A context menu is about the cell that it was opened on.
            if (!grid.selection.includes(cell)) {
                select(cell, actions.gestures::selectOnly);
            }
        } else if (again) {
            Callbacks.fire(grid, new CellEvent(CellEvent.ACTION, cell));
            if (grid.edits.isOpen() && cell.equals(inBody(cell))) {
                grid.editor.start(cell, null);
            }
        } else if (mayDragSelection(cell, event)) {
            sites.postpone(() -> {
                if (!grid.isInert()) {
                    select(cell, this::begin);
                }
            });
        } else {
            boolean extended = grid.getSelectMode() == SelectMode.EXTENDED;
            if (extended && event.isShiftDown()) {
                select(cell, actions.gestures::extend);
            } else {
                select(cell, extended && event.isShortcutDown() ? actions.gestures::toggle : this::begin);
            }
        }
    }

    private boolean mayDragSelection(CellIndex cell, MouseEvent event) {
        return sites.isUndecided()
                && grid.getSelectMode().allowsMany()
                && grid.selection.includes(cell)
                && !(event.isShiftDown() || event.isShortcutDown());
    }

    private void begin(CellIndex cell) {
        grid.selection.setAnchor(cell);
        actions.gestures.begin(cell);
    }

    private void select(CellIndex cell, Consumer<CellIndex> gesture) {
        boolean inTop = cell.row() < grid.rows.margin();
        boolean inLeft = cell.column() < grid.columns.margin();
        if (inTop && inLeft) {
            actions.browse(cell, () -> actions.gestures.selectAll(actions.cursor()));
        } else {
            actions.useUnit(inTop ? SelectUnit.COLUMN : inLeft ? SelectUnit.ROW : null);
            reached = inBody(cell);
            actions.browse(cell, () -> gesture.accept(inBody(cell)));
        }
    }

    private void dragged(MouseEvent event) {
        if (grip != null) {
            grip.lines.resize(grip.line, Grip.along(grip.lines.axis, event) - grip.origin);
        } else if (reached != null && !sites.isUndecided() && event.isPrimaryButtonDown()) {
            edges.dragged(event);
        }
    }

    private void moved(Point2D pointer) {
        CellIndex cell =
                grid.nearest(pointer.getX(), pointer.getY()).map(this::inBody).orElse(null);
        if (cell == null || reached == null || cell.equals(reached) || grid.isInert()) {
            return;
        }
        reached = cell;
        if (grid.getSelectMode() == SelectMode.EXTENDED) {
            actions.browse(cell, () -> actions.gestures.drag(cell));
        } else if (grid.getSelectMode() == SelectMode.BROWSE) {
            actions.browse(cell, () -> actions.gestures.selectOnly(cell));
        }
    }

    /** A drag into a margin scrolls back, unless it began there. */
    private double frozenRoom(GridLines lines) {
        return pressed != null && pressed.on(lines.axis) < lines.margin() ? 0 : lines.offset(lines.margin());
    }

    /** Returns a cell of the body itself, and for one of a margin the nearest in view. */
    private CellIndex inBody(CellIndex cell) {
        CellIndex first = actions.firstInView();
        return new CellIndex(
                cell.column() < grid.columns.margin() ? first.column() : cell.column(),
                cell.row() < grid.rows.margin() ? first.row() : cell.row());
    }

    private Optional<Grip> gripAt(MouseEvent event) {
        GridBorder border = borderAt(event.getX(), event.getY()).orElse(null);
        CellIndex cell = grid.nearest(event.getX(), event.getY()).orElse(null);
        if (border == null || cell == null || grid.isInert() || !grid.isResizeByDrag()) {
            return Optional.empty();
        }
        if (border.column() >= 0 && cell.row() < grid.rows.margin()) {
            return Optional.of(gripOf(grid.columns, border.column(), event));
        }
        return border.row() >= 0 && cell.column() < grid.columns.margin()
                ? Optional.of(gripOf(grid.rows, border.row(), event))
                : Optional.empty();
    }

    private static Grip gripOf(GridLines lines, int line, MouseEvent event) {
        return new Grip(lines, line, Grip.along(lines.axis, event) - lines.size(line));
    }

    /** Returns whether the event is the editor's, or that of a control in a cell. */
    private boolean isOnNode(MouseEvent event) {
        Node node = event.getTarget() instanceof Node target ? target : null;
        while (node != null && !(node instanceof Control)) {
            node = node.getParent();
        }
        return node != null && !node.equals(grid) && !(node instanceof Label);
    }
}
