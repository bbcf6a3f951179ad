package org.tkfx.core.form;

import static org.tkfx.core.form.EdgeGraph.childOf;
import static org.tkfx.core.form.EdgeGraph.far;
import static org.tkfx.core.form.EdgeGraph.isFar;
import static org.tkfx.core.form.EdgeGraph.near;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.form.Course.Leg;
import org.tkfx.core.form.Course.Span;

/**
 * Works out the room that one dimension needs. One pass gives every edge its {@link Course}, and each child then asks
 * for a length by Tix's rules, leg by leg.
 */
final class Reckoning {
    /** By how much a stretched child is grown on trial, to see whether its baseline follows. */
    private static final double PROBE = 64;

    private final EdgeGraph graph;
    private final int[] order;
    private final SpringChain[] chains;
    private final Extents extents;
    private final PixelGrid pixels;
    private final Baselines baselines;
    private final int[] alignedChildren;

    /** For each edge, its course while the springs are at rest. */
    private final Course[] courses;

    /** For each member of a chain, the room that the chain's springs share. */
    private final @Nullable Course[] spare;

    /** For each edge of such a member, the share of that room by which it moves. */
    private final double[] pull;

    /** For each aligned child, how far its aligned line lies from its outer left or top. */
    private final double[] alignedLine;

    /** The room at the two ends of the grid for aligned children that would stick out at any length. */
    record Margins(double before, double after) {
        static final Margins NONE = new Margins(0, 0);
    }

    Reckoning(
            EdgeGraph graph,
            int[] order,
            SpringChain[] chains,
            Extents extents,
            PixelGrid pixels,
            Baselines baselines) {
        this.graph = graph;
        this.order = order;
        this.chains = chains;
        this.extents = extents;
        this.pixels = pixels;
        this.baselines = baselines;
        int count = graph.edgeCount() / 2;
        alignedChildren = IntStream.range(0, count).filter(graph::isAligned).toArray();
        courses = new Course[graph.edgeCount()];
        spare = new Course[count];
        pull = new double[graph.edgeCount()];
        alignedLine = new double[count];
        for (SpringChain chain : chains) {
            chain.copyPulls(pull);
        }
    }

    Margins margins() {
        if (alignedChildren.length == 0) {
            return Margins.NONE;
        }
        trace();
        return tracedMargins();
    }

    /** Returns the length, margins included, at which the counted children are in view and have the given sizes. */
    double requiredLength(IntPredicate counted, IntToDoubleFunction sizes) {
        trace();
        double length = 0;
        for (int child = 0; child < spare.length; child++) {
            if (counted.test(child)) {
                length = Math.max(length, lengthFor(child, sizes.applyAsDouble(child) + extents.paddingOf(child)));
            }
        }
        Margins margins = tracedMargins();
        return margins.before + length + margins.after;
    }

    private void trace() {
        for (int step : order) {
            if (step < courses.length) {
                courses[step] = courseOf(step);
            } else {
                SpringChain chain = chains[step - courses.length];
                Course room = surplusOf(chain.keystone, courses[near(chain.keystone)], courses[far(chain.keystone)])
                        .farthest(1, Course.ZERO);
                for (int member : chain.members) {
                    spare[member] = room;
                }
            }
        }
    }

    private Course courseOf(int edge) {
        int source = graph.source[edge];
        if (source == EdgeGraph.PANE) {
            return Course.of(graph.line[edge], graph.offset[edge]);
        } else if (graph.free[edge]) {
            return courses[source].plus((isFar(edge) ? 1 : -1) * extents.extentOf(childOf(edge)));
        }
        Course anchor = courses[source];
        if (graph.junction[edge] instanceof Junction.Farthest several) {
            anchor = several.courseIn(courses);
        } else if (graph.junction[edge] instanceof Junction.Aligned aligned) {
            anchor = alignedCourseOf(childOf(edge), aligned.line(), aligned.sibling());
        }
        return anchor.plus(graph.offset[edge]);
    }

    private Course alignedCourseOf(int child, Alignment line, int sibling) {
        double size = extents.naturalSize(sibling);
        double target = extents.lineOf(sibling, line, size, baselines);
        alignedLine[child] = extents.lineOf(child, line, extents.naturalSize(child), baselines);
        double shift = target - alignedLine[child];
        if (!graph.isStretched(sibling) && spare[sibling] == null) {
            return courses[near(sibling)].plus(pixels.ceil(shift));
        }
        // A line keeps to the start, the middle or the end of a child that grows.
        double share = Math.rint(2 * (extents.lineOf(sibling, line, size + PROBE, baselines) - target) / PROBE) / 2;
        Course start = sprungCourseOf(near(sibling));
        return start.plus(share, surplusOf(sibling, start, sprungCourseOf(far(sibling))))
                .plus(shift);
    }

    /** Tix's rules leave the springs at rest, but they would carry an aligned child out of the pane. */
    private Course sprungCourseOf(int edge) {
        Course room = spare[childOf(edge)];
        return room == null ? courses[edge] : courses[edge].plus(pull[edge], room);
    }

    /** Returns the room that a child has between two edges beyond its own extent. */
    private Course surplusOf(int child, Course start, Course end) {
        return end.plus(-1, start).plus(-extents.extentOf(child));
    }

    /** A child whose very line is outside the pane was put there on purpose, and gets no margin. */
    private Margins tracedMargins() {
        double before = 0;
        double after = 0;
        for (int child : alignedChildren) {
            Leg start = courses[near(child)].lastLeg();
            double toLine = pixels.ceil(start.distance() + alignedLine[child]);
            if (start.line() == 0 && toLine >= 0) {
                before = Math.max(before, pixels.floor(-start.distance()));
            } else if (start.line() == graph.gridSize && pixels.floor(start.distance() + alignedLine[child]) <= 0) {
                after = Math.max(after, pixels.ceil(start.distance() + extents.extentOf(child)));
            }
        }
        return new Margins(before, after);
    }

    /** Returns the length beyond which a longer pane does no more for a child. */
    private double lengthFor(int child, double extent) {
        double length = 0;
        for (Span span : courses[near(child)].spansWith(courses[far(child)])) {
            double wanted =
                    Math.max(lengthToShow(span.own(), span.other()), lengthToStretch(span.own(), span.other(), extent));
            if (wanted > span.from() * graph.gridSize) {
                length = Math.min(wanted, span.to() * graph.gridSize);
            }
        }
        return length;
    }

    /** Returns the least length at which a child sticks out at neither end. */
    private double lengthToShow(Leg start, Leg end) {
        boolean neverShown = start.line() == end.line()
                ? start.distance() >= end.distance()
                : start.line() > end.line() && (start.distance() >= 0 || end.distance() <= 0);
        return neverShown
                ? 0
                : Math.max(
                        lengthAt(start.line(), -start.distance()),
                        lengthAt(graph.gridSize - end.line(), end.distance()));
    }

    /** Returns the least length at which a child that spans grid cells gets this extent. */
    private double lengthToStretch(Leg start, Leg end, double extent) {
        // What hangs over an end of the pane cannot be seen, so it does not count towards the size.
        double before = start.line() == 0 ? Math.max(start.distance(), 0) : start.distance();
        double after = end.line() == graph.gridSize ? Math.min(end.distance(), 0) : end.distance();
        return lengthAt(end.line() - start.line(), extent + before - after);
    }

    /** Returns the length at which this many grid cells span a distance, or 0 if no length helps. */
    private double lengthAt(double cells, double distance) {
        return cells > 0 && distance > 0 ? distance * graph.gridSize / cells : 0;
    }
}
