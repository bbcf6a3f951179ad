package org.tkfx.internal.grid;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tkfx.core.scroll.Bisect;

/**
 * The visible rows or columns of one frame, in order.
 *
 * @param margin how many of them belong to the margin
 */
public record Strip(List<Line> lines, int margin) {
    /**
     * A row or column with the place of its visible part in the viewport. The pads lie inside its size.
     *
     * @param cut how much more of it lies under the lines that stay put
     */
    public record Line(int index, double start, double size, double pad0, double pad1, double cut) {
        /** Returns where the line ends. */
        public double end() {
            return start + size;
        }
    }

    /** Returns the lines of the margin, or those of the body. */
    public List<Line> part(boolean ofMargin) {
        return ofMargin ? lines.subList(0, margin) : lines.subList(margin, lines.size());
    }

    /** Returns the visible lines from one index to another. */
    public List<Line> between(int first, int last) {
        return lines.subList(countUpTo(first - 1), countUpTo(last));
    }

    /** Returns the line that is nearest to a position. */
    public Optional<Line> nearest(double position) {
        return lines.isEmpty()
                ? Optional.empty()
                : Optional.of(lines.get(Bisect.last(0, lines.size() - 1, i -> lines.get(i).start <= position)));
    }

    /** Returns the line whose end is nearest to a position, if it is within reach. */
    Optional<Line> endingAt(double position, double reach) {
        return lines.stream()
                .filter(line -> Math.abs(line.end() - position) <= reach)
                .min(Comparator.comparingDouble(line -> Math.abs(line.end() - position)));
    }

    private int countUpTo(int index) {
        return Bisect.last(-1, lines.size() - 1, i -> lines.get(i).index <= index) + 1;
    }
}
