package org.tkfx.core.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Where an edge lies for every length of the pane. Most edges keep one distance from one grid line. One that takes the
 * farthest of several siblings may change to another as the pane grows, so a course is a row of straight legs.
 *
 * @param legs the legs, from the shortest pane to the longest
 */
record Course(List<Leg> legs) {
    static final Course ZERO = of(0, 0);

    /** Lines are rounded to this, since one that misses an end of the pane by a hair would ask for a vast length. */
    private static final double FINEST_LINE = 0x1p-36;

    /** A distance from a grid line, which holds once the grid's cells are {@code from} long. */
    record Leg(double from, double line, double distance) {}

    /** A range of cell lengths in which neither of two courses bends. */
    record Span(double from, double to, Leg own, Leg other) {}

    static Course of(double line, double distance) {
        return new Course(List.of(new Leg(0, line, distance)));
    }

    /** Returns the leg that holds however long the pane grows. */
    Leg lastLeg() {
        return legs.get(legs.size() - 1);
    }

    Course plus(double distance) {
        Leg[] moved = new Leg[legs.size()];
        Arrays.setAll(moved, i -> new Leg(legs.get(i).from, legs.get(i).line, legs.get(i).distance + distance));
        return new Course(List.of(moved));
    }

    /** Adds a multiple of another course. */
    Course plus(double factor, Course other) {
        List<Leg> sum = new ArrayList<>();
        for (Span span : spansWith(other)) {
            double line = Math.rint((span.own.line + factor * span.other.line) / FINEST_LINE) * FINEST_LINE;
            append(sum, span.from, line, span.own.distance + factor * span.other.distance);
        }
        return new Course(sum);
    }

    /** Follows whichever of the two courses lies farther in a direction, which is 1 or -1. */
    Course farthest(int direction, Course other) {
        List<Leg> farthest = new ArrayList<>();
        for (Span span : spansWith(other)) {
            double gain = direction * (span.own.line - span.other.line);
            double lead = direction * (span.own.distance - span.other.distance);
            boolean ownEndsAhead = gain == 0 ? lead >= 0 : gain > 0;
            Leg early = ownEndsAhead ? span.other : span.own;
            Leg late = ownEndsAhead ? span.own : span.other;
            double overtaking = gain != 0 && -lead / gain > span.from ? -lead / gain : span.from;
            if (overtaking > span.from) {
                append(farthest, span.from, early.line, early.distance);
            }
            if (overtaking < span.to) {
                append(farthest, overtaking, late.line, late.distance);
            }
        }
        return new Course(farthest);
    }

    List<Span> spansWith(Course other) {
        List<Span> spans = new ArrayList<>(legs.size() + other.legs.size() - 1);
        int ownIndex = 0;
        int otherIndex = 0;
        double from = 0;
        while (from < Double.POSITIVE_INFINITY) {
            double to = Math.min(endOf(ownIndex), other.endOf(otherIndex));
            spans.add(new Span(from, to, legs.get(ownIndex), other.legs.get(otherIndex)));
            ownIndex += endOf(ownIndex) == to ? 1 : 0;
            otherIndex += other.endOf(otherIndex) == to ? 1 : 0;
            from = to;
        }
        return spans;
    }

    private double endOf(int leg) {
        return leg + 1 < legs.size() ? legs.get(leg + 1).from : Double.POSITIVE_INFINITY;
    }

    private static void append(List<Leg> legs, double from, double line, double distance) {
        Leg last = legs.isEmpty() ? null : legs.get(legs.size() - 1);
        if (last == null || last.line != line || last.distance != distance) {
            legs.add(new Leg(from, line, distance));
        }
    }
}
