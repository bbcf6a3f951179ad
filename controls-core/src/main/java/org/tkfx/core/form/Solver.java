package org.tkfx.core.form;

import static org.tkfx.core.form.EdgeGraph.childOf;
import static org.tkfx.core.form.EdgeGraph.far;
import static org.tkfx.core.form.EdgeGraph.isFar;
import static org.tkfx.core.form.EdgeGraph.near;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tkfx.core.parse.Numbers;

/**
 * Places the children of a form in one dimension.
 *
 * <p>Building a solver compiles the constraints into arrays, in linear time. After that, {@link #place} is one pass
 * over them that allocates nothing. Positions go into an array of the caller's, two for each child; they are those of
 * the child's outer edges, which enclose its padding.
 */
public final class Solver {
    private final EdgeGraph graph;
    private final PixelGrid pixels;
    private final SpringChain[] chains;
    private final int[] order;
    private final int[] faultyChildren;
    private final boolean[] usesNaturalSize;
    private final double[] pad;
    private final double[] natural;
    private final List<String> cycles;
    private final BitSet onCycle;

    /** For each edge, the grid line at the root of its attachments. */
    private final int[] rootLine;

    /** For each edge, its distance from that line while the springs are at rest. */
    private final double[] rootDistance;

    /** Compiles the constraints for a grid of {@code gridSize} cells. */
    public Solver(Siblings siblings, Axis axis, int gridSize, PixelGrid pixels) {
        this.pixels = pixels;
        graph = new EdgeGraph(siblings, axis, gridSize, pixels);
        List<SpringChain> found = SpringChain.findAll(graph);
        Schedule schedule = new Schedule(graph, found);
        chains = found.toArray(SpringChain[]::new);
        order = schedule.order();
        cycles = List.copyOf(schedule.cycles());
        onCycle = schedule.onCycle();

        int count = siblings.count();
        faultyChildren = IntStream.range(0, count).filter(schedule::isFaulty).toArray();
        natural = new double[count];
        usesNaturalSize = new boolean[count];
        pad = new double[2 * count];
        for (int child = 0; child < count; child++) {
            usesNaturalSize[child] = !graph.isStretched(child) || schedule.isChained(child) || schedule.isFaulty(child);
            pad[near(child)] = pixels.round(siblings.constraintsOf(child).pad(axis.near()));
            pad[far(child)] = pixels.round(siblings.constraintsOf(child).pad(axis.far()));
        }
        rootDistance = new double[2 * count];
        rootLine = new int[2 * count];
        for (int step : order) {
            if (step < rootLine.length) {
                rootLine[step] = graph.source[step] == EdgeGraph.PANE ? graph.line[step] : rootLine[graph.source[step]];
            }
        }
    }

    /** Returns the path of each cycle, such as {@code a.left -> b.right -> a.left}. */
    public List<String> cycles() {
        return cycles;
    }

    /** Returns whether a side of a child is on one of the cycles. */
    public boolean isOnCycle(int child, Edge side) {
        return onCycle.get(indexOf(child, side));
    }

    /** Describes each attachment to a sibling that does not exist. */
    public List<String> missingSiblings() {
        return List.copyOf(graph.missingSiblings());
    }

    /**
     * Returns whether {@link #place} needs a child's natural size. One that is merely stretched need not be measured.
     */
    public boolean usesNaturalSize(int child) {
        return usesNaturalSize[child];
    }

    /** Sets the size that a child would like, without its padding. */
    public void setNaturalSize(int child, double size) {
        natural[child] = pixels.ceil(size);
    }

    /** Works out every edge for a pane of this inner length. */
    public void place(double length, double[] edges) {
        for (int step : order) {
            if (step < edges.length) {
                edges[step] = positionOf(step, length, edges);
            } else {
                SpringChain chain = chains[step - edges.length];
                chain.spread(edges, extentOf(chain.keystone), pixels);
            }
        }
        for (int child : faultyChildren) {
            bringIntoView(child, length, edges);
        }
    }

    /** Returns where a placed child starts, inside its padding. */
    public double startOf(int child, double[] edges) {
        return pixels.round(edges[near(child)] + pad[near(child)]);
    }

    /** Returns the size of a placed child, inside its padding. It is negative if the edges have crossed. */
    public double sizeOf(int child, double[] edges) {
        return pixels.round(edges[far(child)] - edges[near(child)] - paddingOf(child));
    }

    /** Returns the position of one outer edge of a placed child. */
    public static double edgeOf(int child, Edge side, double[] edges) {
        return edges[indexOf(child, side)];
    }

    /** Returns whether a placed child has room and reaches into the span from {@code low} to {@code high}. */
    public boolean isInView(int child, double[] edges, double low, double high) {
        double size = sizeOf(child, edges);
        boolean empty = usesNaturalSize[child] && natural[child] == 0;
        double end = edges[far(child)];
        return edges[near(child)] <= high && (empty ? size >= 0 && end >= low : size > 0 && end > low);
    }

    /**
     * Returns the inner length that the pane needs, by Tix's reckoning.
     *
     * @param counted picks the children that have a say
     * @param stretchedSize gives the size to allow for a child that is {@linkplain #usesNaturalSize merely stretched}
     */
    public double requiredLength(IntPredicate counted, IntToDoubleFunction stretchedSize) {
        for (int step : order) {
            if (step < rootDistance.length) {
                rootDistance[step] = positionOf(step, 0, rootDistance);
            }
        }
        double length = 0;
        for (int child = 0; child < natural.length; child++) {
            if (counted.test(child)) {
                double size = usesNaturalSize[child] ? natural[child] : pixels.ceil(stretchedSize.applyAsDouble(child));
                length = Math.max(length, Math.max(lengthToShow(child), lengthToStretch(child, size)));
            }
        }
        for (int child : faultyChildren) {
            length = Math.max(length, extentOf(child));
        }
        return pixels.ceil(length);
    }

    private static int indexOf(int child, Edge side) {
        return side.isFar() ? far(child) : near(child);
    }

    private double positionOf(int edge, double length, double[] edges) {
        int source = graph.source[edge];
        if (source == EdgeGraph.PANE) {
            return pixels.floor(length * graph.line[edge] / graph.gridSize) + graph.offset[edge];
        } else if (graph.free[edge]) {
            double extent = extentOf(childOf(edge));
            return isFar(edge) ? edges[source] + extent : edges[source] - extent;
        }
        return edges[source] + graph.offset[edge];
    }

    /** Keeps a child whose attachments are at fault visible, so that the fault can be seen and mended. */
    private void bringIntoView(int child, double length, double[] edges) {
        double extent = Math.max(extentOf(child), edges[far(child)] - edges[near(child)]);
        edges[near(child)] = Numbers.clamp(edges[near(child)], 0, pixels.floor(length - extent));
        edges[far(child)] = edges[near(child)] + extent;
    }

    /** Returns the least length at which a child sticks out at neither end. */
    private double lengthToShow(int child) {
        int nearLine = rootLine[near(child)];
        int farLine = rootLine[far(child)];
        double nearDistance = rootDistance[near(child)];
        double farDistance = rootDistance[far(child)];
        boolean neverShown = nearLine == farLine
                ? nearDistance >= farDistance
                : nearLine > farLine && (nearDistance >= 0 || farDistance <= 0);
        return neverShown
                ? 0
                : Math.max(lengthAt(nearLine, -nearDistance), lengthAt(graph.gridSize - farLine, farDistance));
    }

    /** Returns the least length at which a child that spans grid cells gets this size. */
    private double lengthToStretch(int child, double size) {
        int nearLine = rootLine[near(child)];
        int farLine = rootLine[far(child)];
        double nearDistance = rootDistance[near(child)];
        double farDistance = rootDistance[far(child)];
        // What hangs over an end of the pane cannot be seen, so it does not count towards the size.
        double before = nearLine == 0 ? Math.max(nearDistance, 0) : nearDistance;
        double after = farLine == graph.gridSize ? Math.min(farDistance, 0) : farDistance;
        return lengthAt(farLine - nearLine, size + paddingOf(child) + before - after);
    }

    /** Returns the length at which this many grid cells span a distance, or 0 if no length helps. */
    private double lengthAt(int cells, double distance) {
        return cells > 0 && distance > 0 ? distance * graph.gridSize / cells : 0;
    }

    private double extentOf(int child) {
        return natural[child] + paddingOf(child);
    }

    private double paddingOf(int child) {
        return pad[near(child)] + pad[far(child)];
    }
}
