package org.tkfx.layout;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.form.Axis;
import org.tkfx.core.form.Baselines;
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
    private final FormBaselines baselines = new FormBaselines();
    private boolean allInView;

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
            Orientation own = children.isManaged(i) ? children.get(i).getContentBias() : null;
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

    /** Works out every position for this inner size, without moving a node. One whose baseline counts is sized. */
    void solve(double width, double height) {
        Orientation bias = bias();
        boolean heightFirst = bias == Orientation.VERTICAL;
        Dimension first = heightFirst ? down : across;
        Dimension second = heightFirst ? across : down;
        first.measure(null);
        first.place(heightFirst ? height : width, (i, room) -> fit(i, UNKNOWN, room));
        second.measure(bias == null ? null : first.edges);
        second.place(heightFirst ? width : height, (i, room) -> fit(i, across.roomOf(i, across.edges), room));
    }

    /** Moves the nodes to the solved positions, in a pane of this size whose content starts at the given point. */
    void apply(double left, double top, double paneWidth, double paneHeight) {
        across.frame(left, paneWidth);
        down.frame(top, paneHeight);
        moveChildren();
        if (!allInView || !across.showsAll || !down.showsAll) {
            drawBlinds();
        }
    }

    private void moveChildren() {
        for (int i = 0; i < inView.length; i++) {
            if (children.isManaged(i)) {
                children.get(i).resize(across.rooms[i], down.rooms[i]);
                move(children.get(i), across.starts[i], down.starts[i]);
            }
        }
    }

    private void drawBlinds() {
        for (int i = 0; i < inView.length; i++) {
            inView[i] = children.isManaged(i) && across.shows(i) && down.shows(i);
            if (inView[i] || !children.isManaged(i)) {
                Blind.raise(children.get(i));
            } else {
                Blind.lower(children.get(i));
            }
        }
        allInView = across.showsAll && down.showsAll;
    }

    /** Returns the solved position of a child's outer edge. */
    double positionOf(int child, Edge edge) {
        return Solver.edgeOf(child, edge, along(edge.axis()).edges);
    }

    /** Returns the offset from the start of the grid that holds an edge where it is, and no child outside the pane. */
    double pinOf(int child, Edge edge) {
        double position = positionOf(child, edge);
        return Math.max(Math.min(0, position), position - positionOfLine(edge.axis(), 0, 0));
    }

    /** Returns the solved position of a grid line, in a pane of this inner length. */
    double positionOfLine(Axis axis, int line, double length) {
        return along(axis).solver.positionOfLine(line, length);
    }

    /** Returns the solved position of an aligned child's baseline or centre. */
    double alignedLineOf(int child, Axis axis) {
        return along(axis).solver.alignedLineOf(child, along(axis).edges);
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

    private double fit(int index, double width, double height) {
        Node child = children.get(index);
        return child.isManaged() ? FormBaselines.fit(child, width, height) : 0;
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
        /** The children whose natural size counts. */
        private final int[] measured;

        private final double[] starts;
        private final double[] rooms;
        /** Whether every child is surely in view. */
        private boolean showsAll;
        /** The pane's inset and length for which those hold; the inset is NaN once the edges have moved. */
        private double framedInset = Double.NaN;

        private double framedLength;
        private double @Nullable [] measuredFor;

        Dimension(Axis axis, int gridSize, PixelGrid pixels) {
            this.axis = axis;
            this.pixels = pixels;
            orientation = axis == Axis.X ? Orientation.HORIZONTAL : Orientation.VERTICAL;
            solver = new Solver(children, axis, gridSize, pixels, this::trialBaseline);
            edges = new double[2 * children.count()];
            trialEdges = new double[edges.length];
            measured = IntStream.range(0, children.count())
                    .filter(i -> solver.usesNaturalSize(i) && children.isManaged(i))
                    .toArray();
            starts = new double[children.count()];
            rooms = new double[starts.length];
        }

        void measure(double @Nullable [] otherEdges) {
            measuredFor = otherEdges;
            for (int i : measured) {
                solver.setNaturalSize(i, preferredSize(i, otherEdges));
            }
        }

        /** JavaFX lays a pane out a second time after it has moved a child, and then there is nothing to solve. */
        void place(double length, Baselines finalBaselines) {
            if (!solver.hasPlaced(length, edges)) {
                solver.place(length, edges, finalBaselines);
                framedInset = Double.NaN;
            }
        }

        /** Turns the edges into the children's boxes, in a pane of this length whose content starts at the inset. */
        void frame(double inset, double length) {
            if (inset != framedInset || length != framedLength) {
                framedInset = inset;
                framedLength = length;
                double leastRoom = findBoxes();
                showsAll = leastRoom > 0 && Solver.reachInto(edges, -inset, length - inset);
            }
        }

        boolean shows(int child) {
            return solver.isInView(child, edges, -framedInset, framedLength - framedInset);
        }

        /** Returns the least room that a child gets. */
        private double findBoxes() {
            double least = Double.MAX_VALUE;
            for (int i = 0; i < starts.length; i++) {
                starts[i] = framedInset + solver.startOf(i, edges);
                rooms[i] = roomOf(i, edges);
                least = Math.min(least, rooms[i]);
            }
            return least;
        }

        double requiredLength(double @Nullable [] otherEdges, boolean minimal) {
            return solver.requiredLength(
                    i -> children.get(i).isManaged(),
                    i -> minimal ? minimumSize(i, otherEdges) : preferredSize(i, otherEdges));
        }

        double roomOf(int child, double[] placedEdges) {
            return Math.max(0, solver.sizeOf(child, placedEdges));
        }

        private double trialBaseline(int index, double height) {
            Node child = children.get(index);
            return child.isManaged() ? baselines.tryAt(child, breadthOf(index, measuredFor), height) : 0;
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
