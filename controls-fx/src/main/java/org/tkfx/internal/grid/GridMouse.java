package org.tkfx.internal.grid;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.Spans;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.GridBorder;
import org.tkfx.core.value.SelectMode;
import org.tkfx.core.value.SelectUnit;
import org.tkfx.event.CellEvent;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.input.DragSites;
import org.tkfx.internal.input.EdgeScroller;
import org.tkfx.internal.input.OperatingSystem;
import org.tkfx.internal.input.Presses;

/** What the pointer does in a grid: it selects cells and lines, and in a margin it drags the borders. */
final class GridMouse implements DragSites.Marks<CellIndex> {
    private static final PseudoClass OVER_COLUMN_BORDER = PseudoClass.getPseudoClass("column-border");
    private static final PseudoClass OVER_ROW_BORDER = PseudoClass.getPseudoClass("row-border");
    private static final PseudoClass OVER_FILL_HANDLE = PseudoClass.getPseudoClass("fill-handle");

    private final GridHost host;
    private final GridView view;
    private final GridActions actions;
    private final GridPlaces places;
    private final GridEdits edits;
    private final GridEditor editor;
    private final GridSites marks;
    private final GridStrokes strokes;
    private final Spans spans;
    private final Control grid;
    private final GridLines columns;
    private final GridLines rows;
    private final EdgeScroller edges;
    private final DragSites<CellIndex> sites;
    private @Nullable Grip grip;
    private @Nullable Stroke stroke;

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

    GridMouse(
            GridHost host,
            GridView view,
            GridActions actions,
            GridPlaces places,
            GridEdits edits,
            GridEditor editor,
            GridSites marks,
            GridStrokes strokes,
            Spans spans) {
        this.strokes = strokes;
        this.spans = spans;
        this.host = host;
        this.view = view;
        this.actions = actions;
        this.places = places;
        this.edits = edits;
        this.editor = editor;
        this.marks = marks;
        grid = host.control();
        columns = view.lines(GridAxis.COLUMN);
        rows = view.lines(GridAxis.ROW);
        sites = new DragSites<>(grid, this);
        edges = new EdgeScroller(host, scrolling(columns), scrolling(rows), this::moved);
        grid.addEventHandler(MouseEvent.MOUSE_MOVED, this::hovered);
        new Presses(this::pressed, this::dragged, this::released)
                .withHandles(press -> gripAt(press).isPresent() || strokes.isOnFillHandle(press))
                .handle(grid);
        grid.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (stroke != null && event.getCode() == KeyCode.ESCAPE) {
                abandon();
                event.consume();
            }
        });
    }

    /** Ends the stroke, since a drag and drop takes over, and marks the cell in which it began. */
    void dragStarted() {
        sites.dragStarted();
        abandon();
    }

    @Override
    public @Nullable CellIndex placeAt(Point2D point) {
        return host.isInert() ? null : view.nearest(point.getX(), point.getY()).orElse(null);
    }

    @Override
    public @Nullable CellIndex dragSite() {
        return marks.drag().orElse(null);
    }

    @Override
    public void markDragSite(@Nullable CellIndex cell) {
        marks.setDrag(cell);
    }

    @Override
    public void markDropSite(@Nullable CellIndex cell) {
        marks.setDrop(cell);
    }

    @Override
    public boolean ownsStroke() {
        return grip != null || stroke != null;
    }

    private void endStroke(boolean completes) {
        Stroke ending = stroke;
        stroke = null;
        if (ending != null) {
            ending.end(completes);
        }
    }

    private void abandon() {
        endStroke(false);
        grip = null;
        reached = null;
        sites.pressed(null);
        edges.stop();
    }

    private void hovered(MouseEvent event) {
        GridAxis axis = gripAt(event).map(found -> found.lines.axis).orElse(null);
        grid.pseudoClassStateChanged(OVER_COLUMN_BORDER, axis == GridAxis.COLUMN);
        grid.pseudoClassStateChanged(OVER_ROW_BORDER, axis == GridAxis.ROW);
        grid.pseudoClassStateChanged(OVER_FILL_HANDLE, strokes.isOnFillHandle(event));
    }

    private void pressed(MouseEvent event) {
        abandon();
        if (host.isInert() || event.getButton() == MouseButton.MIDDLE || isOnNode(event)) {
            return;
        }
        CellIndex seen = view.nearest(event.getX(), event.getY()).orElse(null);
        CellIndex cell = seen == null ? null : editor.applyAndFind(seen).orElse(null);
        if (editor.isRefused() || !editor.apply()) {
            editor.takeFocus();
            return;
        }
        grid.requestFocus();
        pressOn(seen, cell, event);
        pressed = cell;
    }

    /** Acts on a press, once the edit that it has ended has taken the cell that was {@code seen} to {@code cell}. */
    private void pressOn(@Nullable CellIndex seen, @Nullable CellIndex cell, MouseEvent event) {
        boolean doubleClick = event.getClickCount() % 2 == 0;
        grip = event.getButton() == MouseButton.PRIMARY ? gripAt(event).orElse(null) : null;
        if (grip != null && doubleClick) {
            resize(grip, grip.lines.fittingSize(grip.line));
            grip = null;
        } else if (grip == null && cell != null) {
            if (!beginStroke(cell, event) && !strokes.keepsSelection(cell, event)) {
                sites.pressed(cell);
                pressOn(cell, event, doubleClick && cell.equals(pressed));
            }
            if (!cell.equals(seen)) {
                // The edit has moved the record from under the pointer.
                sites.settle();
                abandon();
                view.reveal(cell);
            }
        }
    }

    /** Returns whether a press is on a heading, a handle or a button, and has been dealt with. */
    private boolean beginStroke(CellIndex cell, MouseEvent event) {
        if (event.getButton() != MouseButton.PRIMARY) {
            return false;
        }
        stroke = strokes.begin(cell, event, () -> selectBy(cell, event)).orElse(null);
        Optional<Consumer<CellIndex>> button = stroke == null ? strokes.buttonAt(event) : Optional.empty();
        button.ifPresent(action -> {
            Place place = places.markShown(cell);
            actions.jumpTo(cell);
            places.find(place).ifPresent(action);
        });
        return stroke != null || button.isPresent();
    }

    private void pressOn(CellIndex cell, MouseEvent event, boolean doubleClick) {
        if (event.getButton() != MouseButton.PRIMARY) {
            // Select the cell, so that a context menu's commands apply to the one that it was opened on.
            if (!actions.selection().includes(cell)) {
                select(cell, actions.gestures()::selectOnly);
            }
        } else if (doubleClick) {
            Place place = cell.equals(inBody(cell)) ? places.mark(cell) : null;
            Callbacks.fire(grid, new CellEvent(CellEvent.ACTION, cell));
            if (place != null && edits.isAllowed()) {
                editor.start(place);
            }
        } else if (mayDragSelection(cell, event)) {
            sites.postpone(() -> {
                if (!host.isInert()) {
                    select(cell, actions::begin);
                }
            });
        } else {
            selectBy(cell, event);
        }
    }

    private void selectBy(CellIndex cell, MouseEvent event) {
        boolean extended = host.selectMode() == SelectMode.EXTENDED;
        if (extended && event.isShiftDown()) {
            select(cell, actions.gestures()::extend);
        } else {
            select(
                    cell,
                    extended && OperatingSystem.isShortcutDown(event) ? actions.gestures()::toggle : actions::begin);
        }
    }

    private boolean mayDragSelection(CellIndex cell, MouseEvent event) {
        return sites.isUndecided()
                && host.selectMode().allowsMany()
                && actions.selection().includes(cell)
                && !(event.isShiftDown() || OperatingSystem.isShortcutDown(event));
    }

    private void select(CellIndex cell, Consumer<CellIndex> gesture) {
        boolean inTop = cell.row() < rows.margin();
        boolean inLeft = cell.column() < columns.margin();
        if (inTop && inLeft) {
            actions.browse(cell, () -> actions.gestures().selectAll(actions.cursor()));
        } else {
            actions.useUnit(inTop ? SelectUnit.COLUMN : inLeft ? SelectUnit.ROW : null);
            reached = inBody(cell);
            CellRange room = spans.at(cell);
            actions.browse(cell, () -> {
                gesture.accept(inBody(cell));
                // A title stands for all the lines that it spans.
                if ((inTop || inLeft) && room.size() > 1) {
                    actions.gestures().drag(inBody(new CellIndex(room.right(), room.bottom())));
                }
            });
        }
    }

    private void dragged(MouseEvent event) {
        if (grip != null) {
            resize(grip, grip.lines.settingFor(grip.line, Grip.along(grip.lines.axis, event) - grip.origin));
        } else if ((stroke != null || (reached != null && !sites.isUndecided())) && event.isPrimaryButtonDown()) {
            edges.dragged(new Point2D(event.getX(), event.getY()));
        }
    }

    private void released(MouseEvent event) {
        sites.settle();
        endStroke(!host.isInert());
        abandon();
    }

    private void moved(Point2D pointer) {
        if (stroke != null) {
            stroke.moved(pointer);
            return;
        }
        CellIndex cell =
                view.nearest(pointer.getX(), pointer.getY()).map(this::inBody).orElse(null);
        if (cell == null || reached == null || cell.equals(reached) || host.isInert()) {
            return;
        }
        reached = cell;
        if (host.selectMode() == SelectMode.EXTENDED) {
            actions.browse(cell, () -> actions.gestures().drag(cell));
        } else if (host.selectMode() == SelectMode.BROWSE) {
            actions.browse(cell, () -> actions.gestures().selectOnly(cell));
        }
    }

    private void resize(Grip border, double size) {
        view.setSize(border.lines.axis, border.line, "-size", size);
    }

    private EdgeScroller.Axis scrolling(GridLines lines) {
        return EdgeScroller.Axis.accelerating(host.surface(), lines.scroller, () -> frozenRoom(lines));
    }

    /** Returns the size of what stays put, since a drag into it scrolls back; or 0 if the drag began there. */
    private double frozenRoom(GridLines lines) {
        return pressed != null && pressed.on(lines.axis) < lines.frozen() ? 0 : lines.offset(lines.frozen());
    }

    /** Returns a cell of the body itself, and for one of a margin the nearest in view. */
    private CellIndex inBody(CellIndex cell) {
        CellIndex first = view.firstInView();
        return new CellIndex(
                cell.column() < columns.margin() ? first.column() : cell.column(),
                cell.row() < rows.margin() ? first.row() : cell.row());
    }

    private Optional<Grip> gripAt(MouseEvent event) {
        GridBorder border = view.borderAt(event.getX(), event.getY()).orElse(null);
        CellIndex cell = view.nearestLines(event.getX(), event.getY()).orElse(null);
        return border == null || cell == null || host.isInert() || !host.isResizeByDrag()
                ? Optional.empty()
                : gripAt(border, cell, event);
    }

    private Optional<Grip> gripAt(GridBorder border, CellIndex cell, MouseEvent event) {
        // A span has no borders inside it.
        CellRange room = spans.at(cell);
        boolean insideAcross = border.column() >= room.left() && border.column() < room.right();
        boolean insideDown = border.row() >= room.top() && border.row() < room.bottom();
        if (border.column() >= 0 && cell.row() < rows.margin() && !insideAcross) {
            return Optional.of(gripOf(columns, border.column(), event));
        }
        return border.row() >= 0 && cell.column() < columns.margin() && !insideDown
                ? Optional.of(gripOf(rows, border.row(), event))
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
        return editor.holds(event.getTarget()) || (node != null && !node.equals(grid) && !(node instanceof Label));
    }
}
