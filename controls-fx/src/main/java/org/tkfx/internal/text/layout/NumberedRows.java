package org.tkfx.internal.text.layout;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.text.Range;

/**
 * Numbers the display lines for a screen reader. Near the text's start they are counted. Further on that would take a
 * layout of all before, so they count from the place last asked about, which gets the number of its line. A reader
 * only steps from the number of an offset to its neighbours, and those are right.
 */
public final class NumberedRows {
    /** How many characters are laid out for one answer. */
    private static final int REACH = 30_000;

    /** How many rows are stepped over for one answer. */
    private static final int MOST_STEPS = 10_000;

    private static final int USUAL_ROW_LENGTH = 50;

    private final TextView view;
    private @Nullable Landmark far;

    private record Landmark(int offset, int number) {}

    /** Numbers the rows of a view. */
    public NumberedRows(TextView view) {
        this.view = view;
    }

    /** Returns the number of the row that holds an offset. */
    public int numberOf(int offset) {
        TextLayout layout = view.layout();
        Row row = layout.rowAt(offset);
        if (row.start - layout.section.start() <= REACH) {
            far = null;
            return countFrom(new Landmark(layout.section.start(), 0), row);
        }
        int intoLine = row.start - layout.document.rope().lineStart(row.start);
        int number = far != null && far.offset <= layout.section.last() && Math.abs(far.offset - row.start) <= REACH
                ? countFrom(far, row)
                : layout.section.indexOf(row.start).line() - 1 + intoLine / USUAL_ROW_LENGTH;
        far = new Landmark(row.start, Math.max(1, number));
        return far.number;
    }

    /** Returns the characters of the row with a number, if there is one. */
    public Optional<Range> rangeOf(int number) {
        TextLayout layout = view.layout();
        boolean nearLandmark = far != null
                && far.offset <= layout.section.last()
                && Math.abs((long) number - far.number) < Math.min(number, MOST_STEPS);
        if (number < 0 || (!nearLandmark && number > MOST_STEPS && number >= layout.section.lines())) {
            return Optional.empty();
        }
        if (far != null && nearLandmark) {
            return stepFrom(far, number);
        }
        return stepFrom(
                number <= MOST_STEPS
                        ? new Landmark(layout.section.start(), 0)
                        : new Landmark(
                                layout.document.rope().startOfLine(layout.section.linesAbove() + number), number),
                number);
    }

    private int countFrom(Landmark from, Row to) {
        int start = Math.min(from.offset, to.start);
        int end = Math.max(from.offset, to.start);
        int count = 0;
        for (Row row = view.layout.rowAt(start); row != null && row.end <= end; row = view.layout.below(row)) {
            count++;
        }
        return from.number + (to.start < from.offset ? -count : count);
    }

    private Optional<Range> stepFrom(Landmark from, int number) {
        Row row = view.layout.rowAt(from.offset);
        for (int steps = Math.abs(number - from.number); steps > 0 && row != null; steps--) {
            row = number < from.number ? view.layout.above(row) : view.layout.below(row);
        }
        return row == null ? Optional.empty() : Optional.of(new Range(row.start, row.end));
    }
}
