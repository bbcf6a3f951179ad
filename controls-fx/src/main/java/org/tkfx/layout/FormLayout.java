package org.tkfx.layout;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.form.Axis;
import org.tkfx.core.form.Edge;
import org.tkfx.core.form.FormOptions;
import org.tkfx.core.form.PixelGrid;
import org.tkfx.core.form.Solver;
import org.tkfx.core.parse.Numbers;

/** Measures and places a form's nodes. It is built once for a set of constraints, and then serves every resize. */
final class FormLayout {
    private static final double UNKNOWN = -1;

    private final FormChildren children;
    private final FormOptions.Grid grid;
    private final Dimension across;
    private final Dimension down;
    private final boolean[] inView;

    FormLayout(FormChildren children, FormOptions.Grid grid, PixelGrid pixelsX, PixelGrid pixelsY) {
        this.children = children;
        this.grid = grid;
        across = new Dimension(Axis.X, grid.x(), pixelsX);
        down = new Dimension(Axis.Y, grid.y(), pixelsY);
        inView = new boolean[children.count()];
    }

    FormChildren children() {
        return children;
    }

    FormOptions.Grid grid() {
        return grid;
    }

    boolean snapsAt(double scaleX, double scaleY) {
        return across.pixels.scale() == scaleX && down.pixels.scale() == scaleY;
    }

    List<String> cycles() {
        return Stream.concat(across.solver.cycles().stream(), down.solver.cycles().stream())
                .toList();
    }

    boolean isOnCycle(int child, Edge edge) {
        return along(edge.axis()).solver.isOnCycle(child, edge);
    }

    /** Describes every cycle and every missing sibling. */
    Stream<String> faults() {
        return Stream.concat(
                cycles().stream().map(path -> "circular attachments: " + path),
                Stream.of(across, down).flatMap(dimension -> dimension.solver.missingSiblings().stream()));
    }

    /** Returns the pane's content bias; as in JavaFX's panes, horizontal wins. */
    @Nullable
    Orientation bias() {
        Orientation bias = null;
        for (int i = 0; i < children.count() && bias != Orientation.HORIZONTAL; i++) {
            Node child = children.get(i);
            Orientation own = child.isManaged() ? child.getContentBias() : null;
            bias = own == null ? bias : own;
        }
        return bias;
    }

    /**
     * Returns the inner length that the pane needs along an axis.
     *
     * @param breadth the inner length along the other axis, or a negative number if that is not known
     * @param minimal whether stretched children may shrink to their minimum size
     */
    double requiredLength(Axis axis, double breadth, boolean minimal) {
        Dimension dimension = along(axis);
        Dimension other = along(axis.across());
        double[] otherEdges = null;
        if (bias() == other.orientation) {
            // Measuring must not disturb the positions that are on show.
            otherEdges = other.trialEdges;
            other.measure(null);
            other.solver.place(breadth < 0 ? other.requiredLength(null, false) : breadth, otherEdges);
        }
        dimension.measure(otherEdges);
        return dimension.requiredLength(otherEdges, minimal);
    }

    /** Works out every position for this inner size, without moving a node. */
    void solve(double width, double height) {
        Orientation bias = bias();
        boolean heightFirst = bias == Orientation.VERTICAL;
        Dimension first = heightFirst ? down : across;
        Dimension second = heightFirst ? across : down;
        first.measure(null);
        first.solver.place(heightFirst ? height : width, first.edges);
        second.measure(bias == null ? null : first.edges);
        second.solver.place(heightFirst ? width : height, second.edges);
    }

    /** Moves the nodes to the solved positions, in a pane of this size whose content starts at the given point. */
    void apply(double left, double top, double paneWidth, double paneHeight) {
        for (int i = 0; i < inView.length; i++) {
            Node child = children.get(i);
            inView[i] = child.isManaged()
                    && across.solver.isInView(i, across.edges, -left, paneWidth - left)
                    && down.solver.isInView(i, down.edges, -top, paneHeight - top);
            if (child.isManaged()) {
                child.resize(across.roomOf(i, across.edges), down.roomOf(i, down.edges));
                move(child, left + across.solver.startOf(i, across.edges), top + down.solver.startOf(i, down.edges));
            }
            if (inView[i] || !child.isManaged()) {
                Blind.raise(child);
            } else {
                Blind.lower(child);
            }
        }
    }

    /** Returns the solved position of a child's outer edge. */
    double positionOf(int child, Edge edge) {
        return Solver.edgeOf(child, edge, along(edge.axis()).edges);
    }

    boolean isInView(Node child) {
        int index = children.indexOf(child);
        return index >= 0 && inView[index];
    }

    /** A region's bounds always start at 0, and {@code relocate} would allocate a box to learn that. */
    private static void move(Node child, double x, double y) {
        if (child instanceof Region) {
            child.setLayoutX(x);
            child.setLayoutY(y);
        } else {
            child.relocate(x, y);
        }
    }

    private Dimension along(Axis axis) {
        return axis == Axis.X ? across : down;
    }

    /**
     * One axis. Where {@code otherEdges} is given, a biased child is measured for the room it has on the other axis.
     */
    private final class Dimension {
        private final Axis axis;
        private final Orientation orientation;
        private final PixelGrid pixels;
        private final Solver solver;
        private final double[] edges;
        private final double[] trialEdges;

        Dimension(Axis axis, int gridSize, PixelGrid pixels) {
            this.axis = axis;
            this.pixels = pixels;
            orientation = axis == Axis.X ? Orientation.HORIZONTAL : Orientation.VERTICAL;
            solver = new Solver(children, axis, gridSize, pixels);
            edges = new double[2 * children.count()];
            trialEdges = new double[edges.length];
        }

        void measure(double @Nullable [] otherEdges) {
            for (int i = 0; i < children.count(); i++) {
                if (solver.usesNaturalSize(i) && children.get(i).isManaged()) {
                    solver.setNaturalSize(i, preferredSize(i, otherEdges));
                }
            }
        }

        double requiredLength(double @Nullable [] otherEdges, boolean minimal) {
            return solver.requiredLength(
                    i -> children.get(i).isManaged(),
                    i -> minimal ? minimumSize(i, otherEdges) : preferredSize(i, otherEdges));
        }

        double roomOf(int child, double[] placedEdges) {
            return Math.max(0, solver.sizeOf(child, placedEdges));
        }

        private double preferredSize(int index, double @Nullable [] otherEdges) {
            Node child = children.get(index);
            double breadth = breadthOf(index, otherEdges);
            return axis == Axis.X
                    ? Numbers.clamp(child.prefWidth(breadth), child.minWidth(breadth), child.maxWidth(breadth))
                    : Numbers.clamp(child.prefHeight(breadth), child.minHeight(breadth), child.maxHeight(breadth));
        }

        private double minimumSize(int index, double @Nullable [] otherEdges) {
            double breadth = breadthOf(index, otherEdges);
            return axis == Axis.X
                    ? children.get(index).minWidth(breadth)
                    : children.get(index).minHeight(breadth);
        }

        private double breadthOf(int index, double @Nullable [] otherEdges) {
            Dimension other = along(axis.across());
            return otherEdges != null && children.get(index).getContentBias() == other.orientation
                    ? other.roomOf(index, otherEdges)
                    : UNKNOWN;
        }
    }
}
