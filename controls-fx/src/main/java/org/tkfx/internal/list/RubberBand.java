package org.tkfx.internal.list;

import java.util.Optional;
import java.util.function.ObjIntConsumer;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.ListState;
import org.tkfx.core.list.RangeSet;
import org.tkfx.core.parse.Numbers;
import org.tkfx.internal.input.EdgeScroller;
import org.tkfx.internal.item.Outline;

/** The box that a drag from a TList's empty space draws, and that selects the cells which it touches. */
final class RubberBand {
    /** A pointer that has moved no further than this has only clicked. */
    private static final double SLACK = 3;

    /** An edge that lies so far beyond the view does not show. */
    private static final double OUT_OF_SIGHT = 4;

    private final TListKind.Host host;
    private final ListActions actions;
    private final TListKind<?> kind;
    private final TileLayout tiles;
    private final ListState state;
    private final ObjIntConsumer<MouseEvent> click;
    private final EdgeScroller edges;
    private ListState.Band mode = ListState.Band.REPLACE;

    /** Where the press was, measured from the first cell so that it scrolls along; null with no button down. */
    private @Nullable Point2D origin;

    /** The other corner, likewise; null until the pointer has moved. */
    private @Nullable Point2D corner;

    /** {@code click} handles a click on the empty part of a cell. */
    RubberBand(TListKind.Host host, ListActions actions, TListKind<?> kind, ObjIntConsumer<MouseEvent> click) {
        this.host = host;
        this.actions = actions;
        this.kind = kind;
        this.click = click;
        tiles = kind.layout();
        state = actions.content().state();
        edges = EdgeScroller.accelerating(host, tiles.across(), tiles.down(), this::stretch);
        host.control().addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> {
            if (isHeld()) {
                edges.dragged(new Point2D(event.getX(), event.getY()));
            }
        });
        host.control().addEventHandler(MouseEvent.MOUSE_RELEASED, this::released);
        host.control().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && corner != null) {
                actions.perform(actions.cursor(), () -> {
                    state.band(new RangeSet(), ListState.Band.ADD);
                    end();
                });
                event.consume();
            }
        });
    }

    /** Takes a press if it is on empty space, and returns whether it has. */
    boolean begin(MouseEvent press) {
        end();
        Point2D point = host.surface().fromControl(press.getX(), press.getY());
        if (isOn() && press.getButton() == MouseButton.PRIMARY && isEmptyAt(point, press.getClickCount())) {
            origin = point.add(scrolled());
            mode = ListMouse.isPlain(press)
                    ? ListState.Band.REPLACE
                    : press.isShiftDown() ? ListState.Band.ADD : ListState.Band.TOGGLE;
        }
        return isHeld();
    }

    boolean isHeld() {
        return origin != null;
    }

    /** Returns the band, cut down to little more than the view. */
    Optional<Outline> outline() {
        if (origin == null || corner == null) {
            return Optional.empty();
        }
        Point2D one = nearView(origin.subtract(scrolled()), OUT_OF_SIGHT);
        Point2D other = nearView(corner.subtract(scrolled()), OUT_OF_SIGHT);
        return Optional.of(new Outline(between(one, other), Outline.Kind.RUBBER_BAND));
    }

    private boolean isOn() {
        return host.hasRubberBand() && host.selectMode().allowsMany();
    }

    /** A selected cell is all highlight, and a double click opens an item from anywhere in its cell. */
    private boolean isEmptyAt(Point2D point, int clicks) {
        int index = tiles.itemAt(point.getX(), point.getY());
        return index < 0
                || (clicks == 1
                        && !actions.isSelected(index)
                        && !kind.boxOf(index).contains(point));
    }

    private void stretch(Point2D pointer) {
        if (!isOn()) {
            end();
        }
        Point2D from = origin;
        // The band selects nothing that the user has not scrolled to.
        Point2D to = nearView(host.surface().fromControl(pointer.getX(), pointer.getY()), 0)
                .add(scrolled());
        if (from == null || !actions.isUsable() || (corner == null && to.distance(from) <= SLACK)) {
            return;
        }
        if (corner == null) {
            state.remember();
        }
        corner = to;
        RangeSet covered = tiles.within(between(from, to));
        int lead = covered.isEmpty()
                ? actions.cursor()
                : Numbers.clamp(actions.nearest(pointer.getX(), pointer.getY()), covered.get(0), covered.last());
        actions.perform(lead, () -> {
            state.band(covered, mode);
            if (covered.contains(lead) && actions.isChoosable(lead)) {
                actions.setMarks(lead, ListState.Mark.ACTIVE, ListState.Mark.ANCHOR);
            }
        });
    }

    private void released(MouseEvent event) {
        if (event.getButton() != MouseButton.PRIMARY) {
            return;
        }
        Point2D clicked = origin != null && corner == null ? origin.subtract(scrolled()) : null;
        end();
        int index = clicked == null ? ListState.NONE : tiles.itemAt(clicked.getX(), clicked.getY());
        if (actions.isChoosable(index)) {
            click.accept(event, index);
        } else if (clicked != null && mode == ListState.Band.REPLACE && actions.isUsable()) {
            actions.perform(actions.cursor(), state::clear);
        }
    }

    private void end() {
        if (corner != null) {
            // A later gesture goes back to what the band has left, and not to what it found.
            state.remember();
            host.surface().invalidate();
        }
        origin = null;
        corner = null;
        edges.stop();
    }

    private Point2D scrolled() {
        return new Point2D(tiles.across().offset(), tiles.down().offset());
    }

    private Point2D nearView(Point2D point, double margin) {
        return new Point2D(
                Numbers.clamp(point.getX(), -margin, host.surface().width() - 1 + margin),
                Numbers.clamp(point.getY(), -margin, host.surface().height() - 1 + margin));
    }

    private static Bounds between(Point2D one, Point2D other) {
        return new BoundingBox(
                Math.min(one.getX(), other.getX()),
                Math.min(one.getY(), other.getY()),
                Math.abs(one.getX() - other.getX()),
                Math.abs(one.getY() - other.getY()));
    }
}
