package org.tkfx.core.form;

import static java.util.Comparator.comparingDouble;

import java.util.Comparator;
import java.util.stream.Stream;

/** The manual's rules for a column with no springs, whose children name only earlier ones, at one length. */
final class SlowForm {
    private final TestForm form;
    private final double length;
    private final Spot[] tops;
    private final Spot[] bottoms;

    /** A position, and the percentage of the pane's length that it moves with. */
    private record Spot(int percent, double at) {
        Spot plus(double distance) {
            return new Spot(percent, at + distance);
        }
    }

    /** Grid line 0 lies at {@code origin}, and line 100 a {@code length} further. */
    SlowForm(TestForm form, double origin, double length, PixelGrid pixels) {
        this.form = form;
        this.length = length;
        tops = new Spot[form.count()];
        bottoms = new Spot[form.count()];
        for (int child = 0; child < form.count(); child++) {
            Constraints own = form.constraintsOf(child);
            Spot top = spotOf(own.tie(Edge.TOP), false, origin, pixels);
            Spot bottom = spotOf(own.tie(Edge.BOTTOM), true, origin, pixels);
            if (own.isAligned(Axis.Y)) {
                top = alignedTopOf(child);
                bottom = null;
            } else if (top == null) {
                top = bottom == null ? new Spot(0, origin) : bottom.plus(-extentOf(child));
            }
            tops[child] = top;
            bottoms[child] = bottom == null ? top.plus(extentOf(child)) : bottom;
        }
    }

    double[] edges() {
        double[] edges = new double[2 * form.count()];
        for (int child = 0; child < form.count(); child++) {
            edges[2 * child] = tops[child].at;
            edges[2 * child + 1] = bottoms[child].at;
        }
        return edges;
    }

    /** Returns whether a child sticks out or is squeezed, and a slightly longer pane would lessen that. */
    boolean wantsMore() {
        for (int child = 0; child < form.count(); child++) {
            Spot top = tops[child];
            Spot bottom = bottoms[child];
            boolean sticksOut = (top.at < 0 && top.percent > 0) || (bottom.at > length && bottom.percent < 100);
            double seenTop = top.percent == 0 ? Math.max(0, top.at) : top.at;
            double seenBottom = bottom.percent == 100 ? Math.min(length, bottom.at) : bottom.at;
            boolean squeezed = bottom.percent > top.percent && seenBottom - seenTop < extentOf(child);
            if (squeezed || (sticksOut && canShow(top, bottom))) {
                return true;
            }
        }
        return false;
    }

    /** Tix gives up on a child whose sides are the wrong way round. */
    private boolean canShow(Spot top, Spot bottom) {
        if (top.percent <= bottom.percent) {
            return top.percent < bottom.percent || top.at < bottom.at;
        }
        return top.at < length * top.percent / 100 && bottom.at > length * bottom.percent / 100;
    }

    private Spot spotOf(Tie tie, boolean isBottom, double origin, PixelGrid pixels) {
        if (tie.sibling() == null) {
            Spot line = new Spot(tie.line(), origin + pixels.floor(length * tie.line() / 100));
            return tie.equals(Tie.NONE) ? null : line.plus(tie.offset());
        }
        boolean toBottoms = isBottom == (tie.kind() == Tie.Kind.PARALLEL);
        Comparator<Spot> downwards = comparingDouble(Spot::at);
        return Stream.of(tie.sibling().toString().split(","))
                .map(id -> (toBottoms ? bottoms : tops)[form.indexOf(id)])
                .max(toBottoms ? downwards : downwards.reversed())
                .orElseThrow()
                .plus(tie.offset());
    }

    private Spot alignedTopOf(int child) {
        Constraints own = form.constraintsOf(child);
        boolean onBaseline = own.tie(Alignment.BASELINE).sibling() != null;
        Tie tie = own.tie(onBaseline ? Alignment.BASELINE : Alignment.CENTER_Y);
        int sibling = form.indexOf(tie.sibling());
        Constraints theirs = form.constraintsOf(sibling);
        double start = tops[sibling].at + theirs.pad(Edge.TOP);
        double size = bottoms[sibling].at - theirs.pad(Edge.BOTTOM) - start;
        double top = onBaseline
                ? start + form.baselineOf(sibling, Math.max(0, size)) - form.baselineOf(child, form.sizeOf(child))
                : Math.ceil(start + (size - form.sizeOf(child)) / 2);
        return new Spot(tops[sibling].percent, top - own.pad(Edge.TOP) + tie.offset());
    }

    private double extentOf(int child) {
        Constraints own = form.constraintsOf(child);
        return own.pad(Edge.TOP) + form.sizeOf(child) + own.pad(Edge.BOTTOM);
    }
}
