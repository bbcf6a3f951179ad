package org.tkfx.control;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.IntegerProperty;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.grid.Ruler;
import org.tkfx.core.grid.SizeRule;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.scroll.Extents;
import org.tkfx.core.scroll.LineScroller;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.LineSize;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.internal.grid.Strip;

/** The rows or the columns of a grid: how many there are, how large, and which are in view. */
final class GridLines implements Extents {
    private static final double USUAL_COLUMNS = 10;
    private static final double USUAL_ROWS = 1.2;
    private static final double ROUNDING = 1e-3;

    final GridAxis axis;
    final LineSettings settings;
    final LineScroller scroller;
    private final TixGrid grid;
    private final ContentSizes fitted;
    private @Nullable Ruler ruler;
    /** The size of a device pixel when the ruler was made. */
    private double pixel;
    /** Whether the ruler has any line whose size follows its content. */
    private boolean anyAuto;

    GridLines(TixGrid grid, GridAxis axis) {
        this.grid = grid;
        this.axis = axis;
        settings = new LineSettings(isRows() ? grid::rowSizeProperty : grid::columnSizeProperty);
        scroller = new LineScroller(this, this::window, this::margin);
        fitted = new ContentSizes(grid, axis);
    }

    int margin() {
        return Math.min(isRows() ? grid.getTopMargin() : grid.getLeftMargin(), CellIndex.MAX);
    }

    double window() {
        return isRows() ? grid.surface.height() : grid.surface.width();
    }

    /** Returns the number of lines up to the last that is in use. */
    int used() {
        return Math.min(Math.max(grid.content.cells.last(axis) + 1, fixedCount()), CellIndex.MAX + 1);
    }

    /** Returns the number of lines that can be scrolled to. */
    @Override
    public int count() {
        int floating = isRows() ? grid.getFloatingRows() : grid.getFloatingCols();
        return (int) Math.min((long) Math.max(used(), margin()) + floating, CellIndex.MAX + 1);
    }

    /** Returns the line after the last that may be shown. A grid with no fixed count fills its window. */
    int end() {
        return fixedCount() > 0 ? count() : CellIndex.MAX + 1;
    }

    @Override
    public double offset(int index) {
        return ruler().offset(index);
    }

    @Override
    public double size(int index) {
        return ruler().size(index);
    }

    @Override
    public int floor(double position) {
        return ruler().floor(position);
    }

    @Override
    public boolean mayHideLines() {
        return ruler().mayHideLines();
    }

    /** Reads a number, {@code max} or {@code end}. */
    int index(String word) {
        return switch (word) {
            case "max" -> Math.max(0, used() - 1);
            case "end" -> used();
            default ->
                Numbers.findInt(word)
                        .orElseThrow(() -> TkException.bad(Keywords.nameOf(axis), word, "a number, max or end"));
        };
    }

    /** Returns where a line starts in the viewport, be it in view or not. */
    double start(int line) {
        return offset(line) - (line < margin() ? 0 : scroller.offset());
    }

    /** Returns the last line that the cursor can go to: one that can be scrolled to, or is wholly in view. */
    int lastReachable() {
        int inView = ruler().lineAt(scroller.offset() + window() + ROUNDING);
        return Math.max(margin(), Math.min(Math.max(count(), inView), end()) - 1);
    }

    /**
     * Returns the reachable line of the body that is nearest to one and is not hidden, looking towards a sign first.
     */
    int shownNear(long line, int sign) {
        int wanted = Numbers.clamp(line, margin(), lastReachable());
        int onwards = ruler().lineAt(offset(wanted) + ROUNDING);
        int back = ruler().lineAt(offset(wanted + 1) - ROUNDING);
        return (sign > 0 && onwards <= lastReachable()) || back < margin() ? Math.min(onwards, CellIndex.MAX) : back;
    }

    Strip strip() {
        List<Strip.Line> lines = new ArrayList<>();
        double position = addLines(lines, 0, margin(), 0);
        int frozen = lines.size();
        addLines(lines, Math.max(margin(), scroller.top()), end(), position);
        return new Strip(lines, frozen);
    }

    ViewFractions fractionsIn(double window) {
        LineScroller trial = new LineScroller(this, () -> window, this::margin);
        trial.setTop(scroller.top());
        return trial.fractions();
    }

    /** Returns the room that so many lines need; for 0 or less, all. */
    double natural(int lines) {
        return offset(lines > 0 ? Math.min(lines, CellIndex.MAX) : Math.max(1, count()));
    }

    void configure(int line, @Nullable Object... switchesAndValues) {
        settings.configure(CellIndex.check(axis, line), switchesAndValues);
        update(line);
        grid.resized();
    }

    /** Gives a line a size in pixels, pads included. */
    void resize(int line, double size) {
        LineSize pads = settings.of(line);
        configure(line, "-size", Numbers.clamp(Math.rint(size - pads.pad0() - pads.pad1()), 1, SizeRule.LARGEST));
    }

    /** Gives a line the size that its content needs now. */
    void fit(int line) {
        configure(line, "-size", Math.min(fitted.measure(line).orElseGet(this::emptySize), SizeRule.LARGEST));
    }

    /** Returns whether a change of a cell may change a size that is already worked out. */
    boolean followsContent() {
        return ruler != null && anyAuto;
    }

    void cellChanged(int line, @Nullable Object before, @Nullable Object now) {
        if (followsContent() && ruleOf(settings.of(line)).kind() == SizeRule.Kind.AUTO) {
            fitted.cellChanged(line, before, now);
        }
    }

    /** Keeps the view on its lines, and a fixed count in step, when lines come or go. */
    void spliced(int at, int removed, int added) {
        IntegerProperty fixed = isRows() ? grid.rowCountProperty() : grid.columnCountProperty();
        scroller.splice(at, removed, added);
        if (fixed.get() > 0 && at <= fixed.get() && !fixed.isBound() && grid.getValueProvider() == null) {
            fixed.set(Math.max(1, fixed.get() - Math.min(removed, fixed.get() - at) + added));
        }
    }

    /** Has every size worked out again when it is next needed. */
    void invalidate() {
        ruler = null;
    }

    private Ruler ruler() {
        Ruler current = ruler;
        if (current == null || pixel != snap(ROUNDING * 10)) {
            return rebuild();
        }
        fitted.takeChanged().forEach(line -> current.set(line, sizeOf(line)));
        return current;
    }

    private Ruler rebuild() {
        pixel = snap(ROUNDING * 10);
        LineSize usual = settings.usual();
        SizeRule rule = ruleOf(usual);
        Ruler fresh = new Ruler(
                this::count,
                Math.max(pixel, padded(usual, rule.kind() == SizeRule.Kind.AUTO ? emptySize() : fixedSize(rule))));
        ruler = fresh;
        anyAuto = rule.kind() == SizeRule.Kind.AUTO;
        fitted.clear();
        if (rule.kind() == SizeRule.Kind.AUTO) {
            fitted.measureAll().forEach(this::update);
        }
        settings.lines().forEach(this::update);
        return fresh;
    }

    private void update(int line) {
        if (ruler != null) {
            if (ruleOf(settings.of(line)).kind() == SizeRule.Kind.AUTO) {
                anyAuto = true;
            } else {
                fitted.forget(line);
            }
            ruler.set(line, sizeOf(line));
        }
    }

    private double sizeOf(int line) {
        LineSize size = settings.of(line);
        SizeRule rule = ruleOf(size);
        return padded(
                size, rule.kind() == SizeRule.Kind.AUTO ? fitted.of(line).orElseGet(this::emptySize) : fixedSize(rule));
    }

    private SizeRule ruleOf(LineSize size) {
        return settings.ruleOf(size);
    }

    private double fixedSize(SizeRule rule) {
        double character =
                isRows() ? grid.metrics().lineHeight() : grid.metrics().columnWidth();
        return switch (rule.kind()) {
            case PIXELS -> rule.amount();
            case CHARACTERS -> rule.amount() * character;
            case DEFAULT, AUTO -> (isRows() ? USUAL_ROWS : USUAL_COLUMNS) * character;
        };
    }

    /** Returns the size of an automatic line with nothing in it. */
    private double emptySize() {
        return isRows()
                ? grid.content.figure("").height()
                : USUAL_COLUMNS * grid.metrics().columnWidth();
    }

    private double padded(LineSize pads, double size) {
        return snap(Math.min(size, SizeRule.LARGEST) + pads.pad0() + pads.pad1());
    }

    private double snap(double size) {
        return isRows() ? grid.snapSizeY(size) : grid.snapSizeX(size);
    }

    private double addLines(List<Strip.Line> lines, int first, int end, double start) {
        Ruler sizes = ruler();
        double position = start;
        for (int line = first; position < window() - ROUNDING; line++) {
            line = sizes.size(line) > 0 ? line : sizes.lineAt(sizes.offset(line) + ROUNDING);
            if (line >= end) {
                break;
            }
            LineSize pads = settings.of(line);
            lines.add(new Strip.Line(line, position, sizes.size(line), pads.pad0(), pads.pad1()));
            position += sizes.size(line);
        }
        return position;
    }

    private int fixedCount() {
        return isRows() ? grid.getRowCount() : grid.getColumnCount();
    }

    private boolean isRows() {
        return axis == GridAxis.ROW;
    }
}
