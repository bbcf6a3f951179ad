package org.tkfx.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.CellSet;
import org.tkfx.core.value.Anchor;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.Relief;
import org.tkfx.internal.item.ItemPainter;
import org.tkfx.internal.option.Settings;
import org.tkfx.internal.paint.Paints;

/** Paints formats in one frame. Cells that look alike and lie side by side share a rectangle. */
public final class FormatPainter {
    private final ItemPainter painter;
    private final GridFrame frame;
    private final DoubleUnaryOperator snapThickness;

    /** The visible part of one group of cells along an axis, and whether it has the group's first and last line. */
    private record Run(int first, int last, double start, double end, boolean opens, boolean closes) {
        Run upTo(Run next) {
            return new Run(first, next.last, start, next.end, opens, next.closes);
        }
    }

    /** Starts on a frame. */
    public FormatPainter(ItemPainter painter, GridFrame frame, DoubleUnaryOperator snapThickness) {
        this.painter = painter;
        this.frame = frame;
        this.snapThickness = snapThickness;
    }

    /** Fills a format's groups if it says so; {@code usual} serves if it names no background. */
    public void fill(CellFormat format, @Nullable Paint usual) {
        Paint paint = Paints.or(format.settings().find(CellFormat.BACKGROUND), usual);
        filledRanges(format).forEach(range -> fill(range, paint, 0));
    }

    /** Fills the selected cells of a format that has a colour of its own for them. */
    public void fillSelected(CellFormat format, CellSet selection, double border) {
        Paint paint = format.settings().find(CellFormat.SELECT_BACKGROUND);
        if (paint != null) {
            filledRanges(format).forEach(group -> selection.ranges(group).forEach(range -> fill(range, paint, border)));
        }
    }

    /** Fills the visible cells of a range, with a raised border if {@code border} is positive. */
    public void fill(CellRange range, @Nullable Paint paint, double border) {
        frame.boundsOf(range).ifPresent(box -> painter.fill(box, paint, Relief.RAISED, border));
    }

    /** Draws a format's borders or lines, in the usual colours where it names none. */
    public void edges(CellFormat format, @Nullable Paint usualBackground, @Nullable Paint usualLine) {
        Settings settings = format.settings();
        double width = snapThickness.applyAsDouble(settings.get(CellFormat.BORDER_WIDTH));
        List<Run> across = runs(format, GridAxis.COLUMN);
        List<Run> down = runs(format, GridAxis.ROW);
        if (width > 0 && format.border()) {
            Paint base = Paints.or(settings.find(CellFormat.BACKGROUND), usualBackground);
            across.forEach(x -> down.forEach(y ->
                    painter.border(box(x.start, x.end, y.start, y.end), base, settings.get(CellFormat.RELIEF), width)));
        } else if (width > 0) {
            Paint paint = Paints.or(settings.find(CellFormat.BORDER_COLOR), usualLine);
            Anchor sides = settings.get(CellFormat.ANCHOR);
            joined(down)
                    .forEach(y -> places(across, sides.x(2), width)
                            .forEach(x -> painter.fill(box(x, x + width, y.start, y.end), paint, Relief.FLAT, 0)));
            joined(across)
                    .forEach(x -> places(down, sides.y(2), width)
                            .forEach(y -> painter.fill(box(x.start, x.end, y, y + width), paint, Relief.FLAT, 0)));
        }
    }

    private List<CellRange> filledRanges(CellFormat format) {
        if (!format.settings().get(CellFormat.FILLED)) {
            return List.of();
        }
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
                        phase == 0,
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
