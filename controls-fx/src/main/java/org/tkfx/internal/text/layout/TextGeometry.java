package org.tkfx.internal.text.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.text.CaretRange;
import org.tkfx.core.text.DisplayLines;
import org.tkfx.core.text.Fold;
import org.tkfx.core.value.DisplayLineInfo;
import org.tkfx.internal.Surface;
import org.tkfx.internal.font.ShapedLine;
import org.tkfx.internal.input.Composition;
import org.tkfx.internal.text.layout.TextView.Placed;

/** Converts between characters and points of the control. */
public final class TextGeometry implements DisplayLines {
    /** A row that is more characters away from the view than this has its place guessed from its line. */
    private static final int MEASURED_REACH = 30_000;

    private final TextView view;
    private final Surface surface;

    /** Answers for this view. */
    public TextGeometry(TextView view, Surface surface) {
        this.view = view;
        this.surface = surface;
    }

    /** Returns the visible part of a character's box. */
    public Optional<Bounds> bbox(int offset) {
        return view.find(offset).flatMap(placed -> {
            Bounds box = placed.row().boxOf(offset);
            boolean fills = placed.row().fillsRest(offset);
            double left = Math.max(0, box.getMinX() - view.scrollX());
            double right = fills ? view.width() : Math.min(view.width(), box.getMaxX() - view.scrollX());
            double top = Math.max(0, placed.y() + box.getMinY());
            double bottom = Math.min(view.height(), placed.y() + box.getMaxY());
            boolean shows = top <= bottom && (left < right || (left == right && box.getWidth() == 0));
            return shows
                    ? Optional.of(new BoundingBox(surface.x() + left, surface.y() + top, right - left, bottom - top))
                    : Optional.empty();
        });
    }

    /** Returns a box for each row of a range that is in view or, with none, one for its first row, where that lies. */
    public List<Bounds> boxesOf(int from, int to) {
        List<Bounds> boxes = view.shownRows().stream()
                .filter(placed -> placed.row().end > from && placed.row().start < Math.max(to, from + 1))
                .map(placed -> boxOf(placed, from, to))
                .toList();
        if (!boxes.isEmpty()) {
            return boxes;
        }
        Row row = view.layout.rowAt(from);
        Placed top = view.first();
        int lines = lineNumberOf(row.start) - lineNumberOf(top.row().start);
        double guess = row.start < top.row().start
                ? Math.min(-1, lines) * row.height
                : Math.max(view.last().bottom() - top.y(), lines * row.height);
        double below = Math.abs(row.start - top.row().start) > MEASURED_REACH
                ? guess
                : distance(top.row().start, row.start, true);
        return List.of(boxOf(new Placed(row, top.y() + below), from, to));
    }

    /** Returns the area of a character's row, if that is in view. */
    public Optional<DisplayLineInfo> dlineinfo(int offset) {
        return view.find(offset).map(placed -> {
            Row row = placed.row();
            return new DisplayLineInfo(
                    surface.x() + row.left - view.scrollX(),
                    surface.y() + placed.y(),
                    row.right - row.left,
                    Math.min(row.height, view.height() - placed.y()),
                    row.baseline);
        });
    }

    /** Returns the box of a caret without width before the offset, if its row is in view. */
    public Optional<Bounds> caretBox(int offset) {
        return view.find(offset).map(placed -> {
            Row row = placed.row();
            return new BoundingBox(
                    surface.x() + row.caretX(offset) - view.scrollX(),
                    surface.y() + placed.y() + row.above,
                    0,
                    row.height - row.above - row.below);
        });
    }

    /** Returns the box of a caret at a place in the input method's text, if there is any and its row is in view. */
    public Optional<Bounds> composedCaretBox(ToIntFunction<Composition> place) {
        Composition composition = view.layout().composition();
        int offset = view.layout.composedAt();
        OptionalDouble x = composition.isEmpty()
                ? OptionalDouble.empty()
                : view.layout.rowAt(offset).composedX(offset, place.applyAsInt(composition));
        return x.isEmpty()
                ? Optional.empty()
                : caretBox(offset)
                        .map(box -> new BoundingBox(
                                surface.x() + x.getAsDouble() - view.scrollX(), box.getMinY(), 0, box.getHeight()));
    }

    /** Returns the box of a block caret: as wide as the character after the offset, or else as a column. */
    public Optional<Bounds> blockCaretBox(int offset) {
        return caretBox(offset).map(caret -> {
            Row row = view.layout.rowAt(offset);
            Bounds glyph = row.boxOf(offset);
            boolean covers =
                    glyph.getWidth() > 0 && view.layout.document.chars().charAt(offset) >= ' ';
            return new BoundingBox(
                    covers ? surface.x() + glyph.getMinX() - view.scrollX() : caret.getMinX(),
                    caret.getMinY(),
                    covers ? glyph.getWidth() : columnWidth(),
                    caret.getHeight());
        });
    }

    /** Returns the width of a column in the widget's own font. */
    public double columnWidth() {
        return view.layout().base().metrics().columnWidth();
    }

    /** Returns whether the paragraph that holds an offset runs from right to left. */
    public boolean isRightToLeft(int offset) {
        return view.layout().isRightToLeft(offset);
    }

    /** Returns the number that the gutter has for the line of an offset. */
    public int lineNumberOf(int offset) {
        return view.layout.lineNumberOf(offset);
    }

    /** Returns the number that the gutter has for the line at a y, if there is one. */
    public OptionalInt lineNumberAt(double y) {
        boolean onRow =
                !view.shownRows().isEmpty() && y - surface.y() < view.last().bottom();
        return onRow ? OptionalInt.of(lineNumberOf(rowAt(y).start)) : OptionalInt.empty();
    }

    /** Returns the sign of x for a step forwards in the paragraph that holds an offset. */
    public int forwards(int offset) {
        return view.layout().rowAt(offset).reversed ? -1 : 1;
    }

    /** Returns the fold whose placeholder lies at a point, if one does. */
    public Optional<Fold> foldAt(double x, double y) {
        return isOnText(x, y) ? rowAt(y).foldAt(contentX(x, y)) : Optional.empty();
    }

    /** Returns how far an x of the control is from the left edge of the content. */
    public double toContentX(double x) {
        return Math.max(0, x - surface.x() + view.scrollX());
    }

    /** Returns, for each row from that of one offset to that of another, the gaps that are nearest to two xs. */
    public List<CaretRange> block(int from, double fromX, int to, double toX) {
        List<CaretRange> rows = new ArrayList<>();
        Row row = view.layout().rowAt(Math.min(from, to));
        for (; row != null && row.start <= Math.max(from, to); row = view.layout.below(row)) {
            rows.add(new CaretRange(row.gapAt(fromX), row.gapAt(toX)));
        }
        return rows;
    }

    @Override
    public int offsetAt(double x, double y) {
        return rowAt(y).offsetAt(contentX(x, y));
    }

    /** Returns the gap between characters that is nearest to a point. */
    public int gapAt(double x, double y) {
        return rowAt(y).gapAt(contentX(x, y));
    }

    /** Returns whether a point lies in the view, level with a row and not in its left margin. */
    public boolean isOnText(double x, double y) {
        double level = y - surface.y();
        boolean inView = level >= 0 && level < view.height() && x >= surface.x() && x < surface.x() + view.width();
        return inView && level < view.last().bottom() && contentX(x, y) >= rowAt(y).left;
    }

    @Override
    public int displayLineStart(int offset) {
        return offset == view.layout.section.end() ? offset : view.layout().rowAt(offset).start;
    }

    @Override
    public int displayLineEnd(int offset) {
        return Graphemes.previous(view.layout.document.chars(), view.layout().rowAt(offset).end);
    }

    @Override
    public int displayLinesFrom(int offset, int count) {
        int end = view.layout.section.end();
        if (count == 0 || (offset == end && count > 0)) {
            return offset;
        }
        Row from = view.layout().rowAt(offset);
        long steps = offset == end ? count + 1L : count;
        Row before = view.layout.step(from, steps - Long.signum(steps));
        Row row = view.layout.step(before, Long.signum(steps));
        if (steps != 0 && row.start == before.start) {
            // As in Tk, only a place at the left edge gets past the last row.
            return count < 0 ? view.layout.section.start() : xOf(offset) < 1 ? end : view.layout.section.last();
        }
        return row.offsetAt(xOf(offset) + Typesetter.SLACK);
    }

    /** Returns the gap nearest to an x of the content, so many rows from the offset's or as far as there are rows. */
    public int gapInRow(int offset, int rows, double x) {
        return view.layout().step(view.layout.rowAt(offset), rows).gapAt(x);
    }

    /** Returns how far the gap before the offset is from the left edge of the content. */
    public double xOf(int offset) {
        return offset == view.layout.section.end()
                ? 0
                : view.layout().rowAt(offset).caretX(offset);
    }

    /** Returns the number of rows, or their pixels, from that of one offset to that of another. */
    public int distance(int from, int to, boolean inPixels) {
        if (to < from) {
            return -distance(to, from, inPixels);
        }
        double distance = 0;
        Row row = from < to ? view.layout().rowAt(from) : null;
        for (; row != null && row.end <= to; row = view.layout.below(row)) {
            distance += inPixels ? row.height : 1;
        }
        return (int) distance;
    }

    /** A point above the rows counts as being at their left, and one below them as being at their right. */
    private double contentX(double x, double y) {
        double level = y - surface.y();
        double across = level < 0 ? 0 : level >= view.last().bottom() ? view.width() : x - surface.x();
        return Numbers.clamp(across, 0, view.width()) + view.scrollX();
    }

    private Bounds boxOf(Placed placed, int from, int to) {
        Row row = placed.row();
        ShapedLine.Span span = row.spanOf(Math.max(from, row.start), Math.min(to, row.end));
        return surface.toControl(new BoundingBox(
                span.left() - view.scrollX(),
                placed.y() + row.above,
                span.width(),
                row.height - row.above - row.below));
    }

    private Row rowAt(double y) {
        return view.rows().stream()
                .filter(placed -> y - surface.y() < placed.bottom())
                .findFirst()
                .orElseGet(view::last)
                .row();
    }
}
