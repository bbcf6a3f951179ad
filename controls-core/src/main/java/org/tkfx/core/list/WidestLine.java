package org.tkfx.core.list;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The width of a list's longest line, or any other size of its largest item. Of very many new lines it measures a
 * sample, and the others when they come into view, so that loading does not have to measure each. It knows the
 * runners-up too, so that losing the longest line seldom costs a search.
 */
public final class WidestLine {
    /** Up to so many new lines are all measured. */
    public static final int SAMPLE = 2048;

    private static final int LEADERS = 64;

    private final IntToDoubleFunction widthOf;
    private final Function<RangeSet, int[]> sampler;
    private final RangeSet unmeasured = new RangeSet();
    private final SparseList<Double> leaders = new SparseList<>();
    /** No measured line is longer than this unless it is a leader. */
    private double threshold = -1;

    private int count;
    private double width;
    private boolean sampled;

    /** Creates the width of no lines, which takes its sample at even steps. */
    public WidestLine(IntToDoubleFunction widthOf) {
        this(widthOf, WidestLine::atEvenSteps);
    }

    /** Creates the width of no lines; {@code sampler} picks those to measure from too many. */
    public WidestLine(IntToDoubleFunction widthOf, Function<RangeSet, int[]> sampler) {
        this.widthOf = widthOf;
        this.sampler = sampler;
    }

    /** Returns the width; if {@code exact}, after measuring every line. */
    public double get(boolean exact) {
        if (exact && sampled) {
            forget();
        }
        if (!unmeasured.isEmpty()) {
            RangeSet due = unmeasured.copy();
            unmeasured.clear();
            boolean samples = !exact && due.size() > SAMPLE;
            sampled |= samples;
            // From the last, since of equal lines the later ones stay longer in a list that is trimmed at the top.
            (samples ? IntStream.of(sampler.apply(due)) : fromTheLast(due, 1)).forEach(this::include);
        }
        return width;
    }

    /** Returns the width of the longest line that has been {@linkplain #include included}, and measures none. */
    public double seen() {
        return width;
    }

    /** Returns whether some lines have not been measured. */
    public boolean isSampled() {
        return sampled;
    }

    /** Returns the lines that the width may come to rest on. */
    public IntStream leaders() {
        return IntStream.range(0, leaders.size()).map(leaders::keyAt);
    }

    /** Returns whether a line that has grown to this width must be measured again, although it is no leader. */
    public boolean wouldAdmit(double other) {
        return other > threshold && unmeasured.size() < count;
    }

    /** Measures one line. */
    public void include(int line) {
        double measured = widthOf.applyAsDouble(line);
        // Measuring runs the program's code, which may have removed lines.
        if (measured > threshold && line < count && (leaders.get(line) == null || measured > width)) {
            leaders.put(line, measured);
            width = Math.max(width, measured);
            if (leaders.size() > 2 * LEADERS) {
                dropShorterLeaders();
            }
        }
    }

    /** Has every line measured anew. */
    public void forget() {
        leaders.retain(each -> false);
        threshold = -1;
        width = 0;
        unmeasured.set(0, count, true);
        sampled = false;
    }

    /** Follows the replacing of {@code removed} lines at {@code at} by {@code added}. */
    public void splice(int at, int removed, int added) {
        count += added - removed;
        unmeasured.splice(at, removed, added);
        unmeasured.set(at, at + added, true);
        int before = leaders.size();
        leaders.splice(at, removed, added);
        if (leaders.size() == before) {
            return;
        }
        if (leaders.size() == 0) {
            forget();
        } else {
            width = Arrays.stream(leadingWidths()).max().orElse(0);
        }
    }

    private void dropShorterLeaders() {
        double[] widths = leadingWidths();
        Arrays.sort(widths);
        threshold = widths[widths.length - LEADERS];
        leaders.retain(each -> each >= threshold);
        // Of those that tie, the earlier go.
        int[] surplus = {leaders.size() - LEADERS};
        leaders.retain(each -> each > threshold || surplus[0]-- <= 0);
    }

    private double[] leadingWidths() {
        return IntStream.range(0, leaders.size()).mapToDouble(leaders::valueAt).toArray();
    }

    private static int[] atEvenSteps(RangeSet lines) {
        return fromTheLast(lines, -Math.floorDiv(-lines.size(), SAMPLE)).toArray();
    }

    private static IntStream fromTheLast(RangeSet lines, int step) {
        return IntStream.iterate(lines.size() - 1, rank -> rank >= 0, rank -> rank - step)
                .map(lines::get);
    }
}
