package org.tkfx.internal.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.CellSet;
import org.tkfx.core.value.Anchor;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.GridRegion;
import org.tkfx.core.value.Relief;
import org.tkfx.internal.item.ItemPainter;
import org.tkfx.internal.option.Settings;
import org.tkfx.internal.paint.Paints;

/**
 * Paints formats in one frame. Cells that look alike and lie side by side share a rectangle. A span looks as its corner
 * would, and no line crosses it.
 */
final class FormatPainter {
    private static final double ROUNDING = 1e-3;

    private final ItemPainter painter;
    private final GridFrame frame;
    private final List<CellRange> spans;
    private final List<Bounds> spanBoxes;
    private final DoubleUnaryOperator snapThickness;

    /** The visible part of one group of cells along an axis, and whether it has the group's first and last line. */
    private record Run(int first, int last, double start, double end, boolean opens, boolean closes) {
        Run upTo(Run next) {
            return new Run(first, next.last, start, next.end, opens, next.closes);
        }
    }

    /** Starts on a frame, which shows a part of each of these spans. */
    FormatPainter(ItemPainter painter, GridFrame frame, List<CellRange> spans, DoubleUnaryOperator snapThickness) {
        this.painter = painter;
        this.frame = frame;
        this.spans = spans;
        spanBoxes =
                spans.stream().map(span -> frame.boundsOf(span).orElseThrow()).toList();
        this.snapThickness = snapThickness;
    }

    /** Fills a format's groups if it says so; {@code usual} serves if it names no background. */
    void fill(CellFormat format, @Nullable Paint usual) {
        if (format.settings().get(CellFormat.FILLED)) {
            Paint paint = Paints.or(format.settings().find(CellFormat.BACKGROUND), usual);
            fill(filledRanges(format).stream(), span -> format.covers(span.left(), span.top()), paint, 0);
        }
    }

    /** Fills the selected cells of a format that has a colour of its own for them. */
    void fillSelected(CellFormat format, CellSet selection, double border) {
        Paint paint = format.settings().find(CellFormat.SELECT_BACKGROUND);
        if (paint != null && format.settings().get(CellFormat.FILLED)) {
            fill(
                    filledRanges(format).stream().flatMap(group -> selection.ranges(group).stream()),
                    span -> format.covers(span.left(), span.top()) && selection.containsAll(span),
                    paint,
                    border);
        }
    }

    /** Fills the visible cells of a set, with a raised border if {@code border} is positive. */
    void fill(CellSet cells, @Nullable Paint paint, double border) {
        Stream<CellRange> shown = Stream.of(GridRegion.values())
                .flatMap(region -> frame.cellsOf(region).stream())
                .flatMap(region -> cells.ranges(region).stream());
        fill(shown, cells::containsAll, paint, border);
    }

    /** Draws a format's borders or lines, in the usual colours where it names none. */
    void edges(CellFormat format, @Nullable Paint usualBackground, @Nullable Paint usualLine) {
        Settings settings = format.settings();
        double width = snapThickness.applyAsDouble(settings.get(CellFormat.BORDER_WIDTH));
        List<Run> across = runs(format, GridAxis.COLUMN);
        List<Run> down = runs(format, GridAxis.ROW);
        if (width > 0 && format.border()) {
            Paint base = Paints.or(settings.find(CellFormat.BACKGROUND), usualBackground);
            Stream<Bounds> groups = across.stream()
                    .flatMap(x -> down.stream().map(y -> box(x.start, x.end, y.start, y.end)))
                    .filter(group -> spanBoxes.stream().noneMatch(span -> span.contains(group)));
            Stream<Bounds> ofSpans = spans.stream()
                    .filter(span -> format.covers(span.left(), span.top()))
                    .flatMap(span -> frame.boundsOf(span).stream());
            Stream.concat(groups, ofSpans)
                    .forEach(group -> painter.border(group, base, settings.get(CellFormat.RELIEF), width));
        } else if (width > 0) {
            Paint paint = Paints.or(settings.find(CellFormat.BORDER_COLOR), usualLine);
            Anchor sides = settings.get(CellFormat.ANCHOR);
            joined(down)
                    .forEach(y -> places(across, sides.x(2), width)
                            .forEach(x -> line(GridAxis.COLUMN, x, x + width, y, paint)));
            joined(across)
                    .forEach(x ->
                            places(down, sides.y(2), width).forEach(y -> line(GridAxis.ROW, y, y + width, x, paint)));
        }
    }

    /** Fills ranges around the spans, and those spans whole that pass a test. */
    private void fill(Stream<CellRange> ranges, Predicate<CellRange> takesSpan, @Nullable Paint paint, double border) {
        Stream.concat(ranges.flatMap(this::aroundSpans), spans.stream().filter(takesSpan))
                .flatMap(range -> frame.boundsOf(range).stream())
                .forEach(box -> painter.fill(box, paint, Relief.RAISED, border));
    }

    private Stream<CellRange> aroundSpans(CellRange range) {
        List<CellRange> inside =
                spans.stream().flatMap(span -> span.intersect(range).stream()).toList();
        if (inside.isEmpty()) {
            return Stream.of(range);
        }
        CellSet rest = new CellSet();
        rest.setExcept(range, true, inside);
        return rest.ranges(range).stream();
    }

    /** Draws a line between columns or rows along a run, but not where it would cross a span. */
    private void line(GridAxis between, double near, double far, Run along, @Nullable Paint paint) {
        boolean upright = between == GridAxis.COLUMN;
        List<Bounds> crossed = spanBoxes.stream()
                .map(span -> upright ? span : box(span.getMinY(), span.getMaxY(), span.getMinX(), span.getMaxX()))
                .filter(span -> near > span.getMinX() + ROUNDING && far < span.getMaxX() - ROUNDING)
                .sorted(Comparator.comparingDouble(Bounds::getMinY))
                .toList();
        double from = along.start;
        for (int i = 0; i <= crossed.size(); i++) {
            double to = i < crossed.size() ? Math.min(crossed.get(i).getMinY(), along.end) : along.end;
            if (to > from) {
                painter.fill(upright ? box(near, far, from, to) : box(from, to, near, far), paint, Relief.FLAT, 0);
            }
            from = i < crossed.size() ? Math.max(from, crossed.get(i).getMaxY()) : to;
        }
    }

    private List<CellRange> filledRanges(CellFormat format) {
        List<Run> down = joined(runs(format, GridAxis.ROW));
        return joined(runs(format, GridAxis.COLUMN)).stream()
                .flatMap(x -> down.stream().map(y -> new CellRange(x.first, y.first, x.last, y.last)))
                .toList();
    }

    private List<Run> runs(CellFormat format, GridAxis axis) {
        boolean rows = axis == GridAxis.ROW;
        long on = format.settings().get(rows ? CellFormat.Y_ON : CellFormat.X_ON);
        long period = on + format.settings().get(rows ? CellFormat.Y_OFF : CellFormat.X_OFF);
        int origin = format.cells().first(axis);
        List<Run> runs = new ArrayList<>();
        long lastGroup = -1;
        for (Strip.Line line : (rows ? frame.rows() : frame.columns())
                .between(format.shown().first(axis), format.shown().last(axis))) {
            long group = (line.index() - origin) / period;
            long phase = (line.index() - origin) % period;
            if (phase < on) {
                Run run = new Run(
                        line.index(),
                        line.index(),
                        line.start(),
                        line.end(),
                        phase == 0 && line.cut() == 0,
                        phase == on - 1 || line.index() == format.cells().last(axis));
                runs.add(group == lastGroup ? runs.remove(runs.size() - 1).upTo(run) : run);
                lastGroup = group;
            }
        }
        return runs;
    }

    private static List<Run> joined(List<Run> runs) {
        List<Run> joined = new ArrayList<>();
        for (Run run : runs) {
            boolean touches = !joined.isEmpty() && joined.get(joined.size() - 1).end == run.start;
            joined.add(touches ? joined.remove(joined.size() - 1).upTo(run) : run);
        }
        return joined;
    }

    /** Returns where the lines start; {@code side} is 0 for the groups' near side, 2 for the far one, 1 for neither. */
    private static List<Double> places(List<Run> runs, double side, double width) {
        return runs.stream()
                .filter(run -> side == 0 ? run.opens : side == 2 && run.closes)
                .map(run -> side == 0 ? run.start : run.end - width)
                .toList();
    }

    private static Bounds box(double left, double right, double top, double bottom) {
        return new BoundingBox(left, top, right - left, bottom - top);
    }
}
