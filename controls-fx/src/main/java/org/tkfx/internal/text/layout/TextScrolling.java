package org.tkfx.internal.text.layout;

import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.internal.text.layout.TextView.Placed;

/** Moves a text's view, and says where it is. */
public final class TextScrolling {
    /** A place within this share of the view's size is scrolled to the edge, and a farther one to the middle. */
    private static final double NEAR = 1.0 / 3;

    private static final int NEAR_ROWS = 3;
    private static final int PAGE_OVERLAP = 2;
    private static final int SCAN_GAIN = 10;
    private static final double ROUNDING = 1e-6;

    private final TextView view;
    private Point2D scanPoint = Point2D.ZERO;

    /** Scrolls this view. */
    public TextScrolling(TextView view) {
        this.view = view;
    }

    /** Returns the visible share of the widest row in view. */
    public ViewFractions xview() {
        return ViewFractions.of(view.scrollX(), view.scrollX() + view.width(), view.contentWidth());
    }

    /** Puts this share of the widest row in view to the left of the view. */
    public void xviewMoveto(double fraction) {
        view.setScrollX(fraction * view.contentWidth());
    }

    /** Scrolls right by columns or pages. */
    public void xviewScroll(int count, ScrollUnit unit) {
        double column = view.layout().base().metrics().columnWidth();
        double step = unit == ScrollUnit.UNITS ? column : Math.max(column, view.width() - PAGE_OVERLAP * column);
        view.setScrollX(view.scrollX() + count * step);
    }

    /** Returns the visible share of the text. */
    public ViewFractions yview() {
        Placed first = view.first();
        Placed last = view.last();
        SliderScale scale = view.scale();
        double top = scale.positionOf(view.layout.section.start());
        return ViewFractions.of(
                positionAt(first, 0, scale) - top, positionAt(last, view.height(), scale) - top, scale.total() - top);
    }

    /** Puts this share of the text above the view. */
    public void yviewMoveto(double fraction) {
        if (fraction >= 1 && hangsFromEnd(view.layout.section.end())) {
            return;
        }
        // A slider at its end asks for exactly 1 - span. Show the real end then, since the span is only an estimate.
        boolean toEnd = fraction > 0 && Math.abs(fraction + yview().span() - 1) < ROUNDING * ROUNDING;
        SliderScale scale = view.scale();
        double position = (toEnd ? 1 : Numbers.clamp(fraction, 0, 1)) * scale.total();
        Row row = view.layout().rowAt(scale.offsetAt(position));
        double from = scale.positionOf(row.start);
        double extent = scale.positionOf(row.end) - from;
        view.putRowAt(row, extent > 0 ? -Math.rint(row.height * Numbers.clamp((position - from) / extent, 0, 1)) : 0);
    }

    /** Scrolls down by rows or pages. */
    public void yviewScroll(int count, ScrollUnit unit) {
        if (unit == ScrollUnit.PAGES) {
            scrollBy(0, count * pageHeight());
        } else if (count != 0) {
            Placed first = view.first();
            view.putRowAt(view.layout.step(first.row(), count < 0 && first.y() < 0 ? count + 1 : count), 0);
        }
    }

    /** Scrolls right and down by pixels. */
    public void scrollBy(double x, double y) {
        view.putRowAt(view.first().row(), view.first().y() - Math.rint(y));
        view.setScrollX(view.scrollX() + x);
    }

    /** Puts the offset's row at the top. */
    public void showAtTop(int offset) {
        view.putRowAt(view.layout().rowAt(offset), 0);
    }

    /** Brings a character wholly into view. */
    public void see(int offset) {
        seeRow(offset);
        if (view.layout.isBareLastLine(offset)) {
            view.setScrollX(0);
            return;
        }
        Row row = view.layout.rowAt(offset);
        if (row.right + view.caretWidth() <= view.width() && view.scrollX() == 0) {
            view.setScrollX(0);
            return;
        }
        Bounds box = row.boxOf(Math.min(offset, row.end - 1));
        double size = Math.min(view.width(), Math.max(box.getWidth(), view.caretWidth()));
        double before = view.scrollX() - box.getMinX();
        double after = box.getMinX() + size - view.scrollX() - view.width();
        if (Math.max(before, after) > view.width() * NEAR) {
            view.setScrollX(box.getMinX() - view.width() / 2);
        } else {
            view.setScrollX(view.scrollX() - Math.ceil(Math.max(0, before)) + Math.ceil(Math.max(0, after)));
        }
    }

    /** Brings a character's row wholly into view. */
    public void seeRow(int offset) {
        if (hangsFromEnd(offset)) {
            return;
        }
        place(offset, false);
        // The rows that this uncovered may hold embedded nodes, which had no size until now.
        place(offset, true);
    }

    /** Remembers where a scan starts. */
    public void scanMark(double x, double y) {
        scanPoint = new Point2D(x, y);
    }

    /** Drags the text ten times as far as the point has moved. */
    public void scanDragto(double x, double y) {
        scrollBy(SCAN_GAIN * (scanPoint.getX() - x), SCAN_GAIN * (scanPoint.getY() - y));
        scanMark(x, y);
    }

    /** Returns how far a page scrolls. */
    double pageHeight() {
        double line = view.layout().base().metrics().lineHeight();
        return Math.max(Math.min(line, view.height()), view.height() - PAGE_OVERLAP * line);
    }

    /**
     * Shows the last row, if the offset is in that. Wherever the view was, that puts it at the bottom, so a log that
     * does so after each line need not be laid out each time.
     */
    private boolean hangsFromEnd(int offset) {
        TextLayout layout = view.layout();
        if (!layout.document.embeds().isEmpty()) {
            return false;
        }
        if (layout.isBareLastLine(offset)) {
            return view.hangFrom(layout.section.last(), layout.plainRowHeight());
        }
        Row row = layout.rowAt(offset);
        return row.end >= layout.section.end() && view.hangFrom(row.start, row.height);
    }

    private void place(int offset, boolean toEdge) {
        Placed first = view.first();
        Placed last = view.last();
        Row row = view.layout.rowAt(offset);
        double line = view.layout.base().metrics().lineHeight();
        double near = Math.max(view.height() * NEAR, NEAR_ROWS * line) + line / 2;
        double lowest = Math.max(0, view.height() - row.height);
        if (row.start < first.row().start || (row.start == first.row().start && first.y() < 0)) {
            view.putRowAt(row, toEdge || liesWithin(row, first.row(), near) ? 0 : Math.floor(lowest / 2));
        } else if (row.start > last.row().start || (row.start == last.row().start && last.bottom() > view.height())) {
            view.putRowAt(row, toEdge || liesWithin(last.row(), row, near) ? lowest : Math.floor(lowest / 2));
        }
    }

    private boolean liesWithin(Row upper, Row lower, double pixels) {
        double distance = 0;
        for (Row row = upper; row != null && distance <= pixels; row = view.layout.below(row)) {
            if (row.start >= lower.start) {
                return true;
            }
            distance += row.height;
        }
        return false;
    }

    private static double positionAt(Placed placed, double y, SliderScale scale) {
        double share = (y - placed.y()) / placed.row().height;
        double to = scale.positionOf(placed.row().end);
        double from = scale.positionOf(placed.row().start);
        return share >= 1 ? to : from + share * (to - from);
    }
}
