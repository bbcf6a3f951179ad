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
import org.jspecify.annotations.Nullable;
import org.tkfx.core.form.Reckoning.Margins;
import org.tkfx.core.parse.Numbers;

/**
 * Places the children of a form in one dimension.
 *
 * <p>Building a solver compiles the constraints into arrays, in linear time. After that, {@link #place} is one pass
 * over them. Positions go into an array of the caller's, two for each child; they are those of the child's outer edges,
 * which enclose its padding.
 */
public final class Solver {
    private final EdgeGraph graph;
    private final PixelGrid pixels;
    private final Baselines trialBaselines;
    private final Extents extents;
    private final Reckoning reckoning;
    private final SpringChain[] chains;
    private final int[] order;
    private final int[] faultyChildren;
    private final boolean[] merelyStretched;
    private final BitSet lendsBaseline = new BitSet();
    private final List<String> cycles;
    private final BitSet onCycle;

    /** For each aligned child, how far its aligned line lay from its outer left or top in the last placing. */
    private final double[] alignedLine;

    private Margins margins = Margins.NONE;
    /** The positions of the last placing, until a natural size changes. */
    private double @Nullable [] placed;

    private double placedLength;

    /**
     * Compiles the constraints for a grid of {@code gridSize} cells.
     *
     * @param trialBaselines is asked about heights that the children may never get
     */
    public Solver(Siblings siblings, Axis axis, int gridSize, PixelGrid pixels, Baselines trialBaselines) {
        this.pixels = pixels;
        this.trialBaselines = trialBaselines;
        graph = new EdgeGraph(siblings, axis, gridSize, pixels);
        List<SpringChain> found = SpringChain.findAll(graph);
        Schedule schedule = new Schedule(graph, found);
        chains = found.toArray(SpringChain[]::new);
        order = schedule.order();
        cycles = List.copyOf(schedule.cycles());
        onCycle = schedule.onCycle();
        extents = new Extents(siblings, axis, pixels);
        reckoning = new Reckoning(graph, order, chains, extents, pixels, trialBaselines);

        int count = siblings.count();
        faultyChildren = IntStream.range(0, count).filter(schedule::isFaulty).toArray();
        merelyStretched = new boolean[count];
        alignedLine = new double[count];
        for (int child = 0; child < count; child++) {
            merelyStretched[child] =
                    graph.isStretched(child) && !schedule.isChained(child) && !schedule.isFaulty(child);
            if (graph.junction[near(child)] instanceof Junction.Aligned aligned
                    && aligned.line() == Alignment.BASELINE) {
                lendsBaseline.set(aligned.sibling());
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
     * Returns whether {@link #place} needs a child's natural size. Of one that is merely stretched, it does only if a
     * sibling stands on its baseline.
     */
    public boolean usesNaturalSize(int child) {
        return !merelyStretched[child] || lendsBaseline.get(child);
    }

    /** Sets the size that a child would like, without its padding. */
    public void setNaturalSize(int child, double size) {
        double before = extents.naturalSize(child);
        extents.setNaturalSize(child, size);
        if (extents.naturalSize(child) != before) {
            placed = null;
        }
    }

    /** Returns whether placing would only repeat the last placing. A baseline can move with no other change. */
    @SuppressWarnings("ReferenceEquality")
    public boolean hasPlaced(double length, double[] edges) {
        return placed == edges && placedLength == length && lendsBaseline.isEmpty();
    }

    /** Works out every edge for a pane of this inner length, on trial. */
    public void place(double length, double[] edges) {
        place(length, edges, trialBaselines);
    }

    /** Works out every edge for a pane of this inner length; {@code baselines} is asked about the final heights. */
    public void place(double length, double[] edges, Baselines baselines) {
        placed = null;
        margins = reckoning.margins();
        for (int step : order) {
            if (step < edges.length) {
                edges[step] = positionOf(step, length, edges, baselines);
            } else {
                SpringChain chain = chains[step - edges.length];
                chain.spread(edges, extents.extentOf(chain.keystone), pixels);
            }
        }
        for (int child : faultyChildren) {
            bringIntoView(child, length, edges);
        }
        placed = edges;
        placedLength = length;
    }

    /** Returns where the last placing had a grid line. */
    public double positionOfLine(int line, double length) {
        double room = Math.max(0, length - margins.before() - margins.after());
        return margins.before() + pixels.floor(room * line / graph.gridSize);
    }

    /** Returns where the last placing had the baseline or the centre of an aligned child. */
    public double alignedLineOf(int child, double[] edges) {
        return edges[near(child)] + alignedLine[child];
    }

    /** Returns where a placed child starts, inside its padding. */
    public double startOf(int child, double[] edges) {
        return pixels.round(edges[near(child)] + extents.padBefore(child));
    }

    /** Returns the size of a placed child, inside its padding. It is negative if the edges have crossed. */
    public double sizeOf(int child, double[] edges) {
        return pixels.round(edges[far(child)] - edges[near(child)] - extents.paddingOf(child));
    }

    /** Returns the position of one outer edge of a placed child. */
    public static double edgeOf(int child, Edge side, double[] edges) {
        return edges[indexOf(child, side)];
    }

    /** Returns whether a placed child has room and reaches into the span from {@code low} to {@code high}. */
    public boolean isInView(int child, double[] edges, double low, double high) {
        double size = sizeOf(child, edges);
        boolean empty = !merelyStretched[child] && extents.naturalSize(child) == 0;
        double end = edges[far(child)];
        return edges[near(child)] <= high && (empty ? size >= 0 && end >= low : size > 0 && end > low);
    }

    /** Returns whether every placed child reaches into the span from {@code low} to {@code high}. */
    public static boolean reachInto(double[] edges, double low, double high) {
        double lastStart = Double.NEGATIVE_INFINITY;
        double firstEnd = Double.POSITIVE_INFINITY;
        for (int child = 0; child < edges.length / 2; child++) {
            lastStart = Math.max(lastStart, edges[near(child)]);
            firstEnd = Math.min(firstEnd, edges[far(child)]);
        }
        return lastStart <= high && firstEnd > low;
    }

    /**
     * Returns the inner length that the pane needs, by Tix's reckoning.
     *
     * @param counted picks the children that have a say
     * @param stretchedSize gives the size to allow for a child that is {@linkplain #usesNaturalSize merely stretched}
     */
    public double requiredLength(IntPredicate counted, IntToDoubleFunction stretchedSize) {
        double length = reckoning.requiredLength(
                counted,
                child -> merelyStretched[child]
                        ? pixels.ceil(stretchedSize.applyAsDouble(child))
                        : extents.naturalSize(child));
        for (int child : faultyChildren) {
            length = Math.max(length, extents.extentOf(child));
        }
        return pixels.ceil(length);
    }

    private static int indexOf(int child, Edge side) {
        return side.isFar() ? far(child) : near(child);
    }

    private double positionOf(int edge, double length, double[] edges, Baselines baselines) {
        int source = graph.source[edge];
        if (source == EdgeGraph.PANE) {
            return positionOfLine(graph.line[edge], length) + graph.offset[edge];
        } else if (graph.free[edge]) {
            double extent = extents.extentOf(childOf(edge));
            return isFar(edge) ? edges[source] + extent : edges[source] - extent;
        } else if (graph.junction[edge] instanceof Junction.Farthest several) {
            return several.positionIn(edges) + graph.offset[edge];
        } else if (graph.junction[edge] instanceof Junction.Aligned aligned) {
            return align(childOf(edge), aligned, edges, baselines) + graph.offset[edge];
        }
        return edges[source] + graph.offset[edge];
    }

    /** Returns where a child's outer edge lies if its line is on its sibling's. */
    private double align(int child, Junction.Aligned aligned, double[] edges, Baselines baselines) {
        int sibling = aligned.sibling();
        double target = extents.lineOf(sibling, aligned.line(), sizeOf(sibling, edges), baselines);
        alignedLine[child] = extents.lineOf(child, aligned.line(), extents.naturalSize(child), baselines);
        return pixels.ceil(edges[near(sibling)] + target - alignedLine[child]);
    }

    /** Keeps a child whose attachments are at fault visible, so that the fault can be seen and mended. */
    private void bringIntoView(int child, double length, double[] edges) {
        double extent = Math.max(extents.extentOf(child), edges[far(child)] - edges[near(child)]);
        edges[near(child)] = Numbers.clamp(edges[near(child)], 0, pixels.floor(length - extent));
        edges[far(child)] = edges[near(child)] + extent;
    }
}
