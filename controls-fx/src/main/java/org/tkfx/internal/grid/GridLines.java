package org.tkfx.internal.grid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.Renumbering;
import org.tkfx.core.grid.Ruler;
import org.tkfx.core.grid.SizeRule;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.scroll.Extents;
import org.tkfx.core.scroll.LineScroller;
import org.tkfx.core.scroll.RowScroller;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.LineSize;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.internal.grid.column.Column;

/** The rows or the columns of a grid: how large they are, and which are in view. */
final class GridLines implements Extents {
    /** The usual width in characters. */
    private static final double USUAL_COLUMNS = 10;

    /** The usual height in lines. */
    private static final double USUAL_ROWS = 1.2;

    private static final double ROUNDING = 1e-3;

    final GridAxis axis;
    final LineSettings settings;
    final RowScroller scroller;
    private final GridHost host;
    private final GridValues values;
    private final LineCount counts;
    private final ContentSizes fitted;
    private final PlainWidths widths;
    private @Nullable Ruler ruler;

    /** The size of a device pixel when the ruler was made. */
    private double pixel;

    /** Whether the ruler has any line whose size follows its content. */
    private boolean anyAuto;

    /** The columns that share the spare width, each with what it has of that. */
    private final Map<Integer, Double> shares = new LinkedHashMap<>();

    /** The window and the count for which the shares were worked out. */
    private double sharedWindow;

    private int sharedCount;

    GridLines(GridAxis axis, GridHost host, GridValues values, PlainWidths widths) {
        this.widths = widths;
        this.axis = axis;
        this.host = host;
        this.values = values;
        counts = values.count(axis);
        settings = new LineSettings(() -> host.usualSize(axis), size -> host.setUsualSize(axis, size), this::columnAt);
        scroller = new RowScroller(this, this::window, host::isSmooth, this::frozen);
        fitted = new ContentSizes(values, widths, axis);
    }

    int margin() {
        return counts.margin();
    }

    /** Returns the number of lines that do not scroll. */
    int frozen() {
        return counts.frozen();
    }

    /** Returns the length of the view along the axis. */
    double window() {
        return isRows() ? host.surface().height() : host.surface().width();
    }

    /** Returns the number of lines that can be scrolled to. */
    @Override
    public int count() {
        return counts.scrollable();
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

    /** Returns whether a line takes no room. */
    boolean hides(int line) {
        return settings.isSet(line) && size(line) == 0;
    }

    /** Returns the first line at or after one that is not hidden. */
    int shownFrom(int line) {
        int shown = line;
        while (hides(shown)) {
            shown++;
        }
        return shown;
    }

    /** Returns where a line starts in the viewport, be it in view or not. */
    double start(int line) {
        return offset(line) - (line < frozen() ? 0 : scroller.offset());
    }

    /** Returns the length of some lines. Those that reach out of the frozen ones lose what has scrolled under them. */
    double length(int first, int last) {
        if (first == last) {
            return size(first);
        }
        double end = start(last) + size(last);
        return (first < frozen() && last >= frozen() ? Math.max(end, offset(frozen())) : end) - start(first);
    }

    /** Returns the last line that the cursor can go to: one that can be scrolled to, or is wholly in view. */
    int lastReachable() {
        int inView = ruler().lineAt(scroller.offset() + window() + ROUNDING);
        return Math.max(margin(), Math.min(Math.max(count(), inView), counts.end()) - 1);
    }

    /**
     * Returns the line itself if the cursor can go there, or else the nearest such, preferring the side of the sign.
     */
    int shownNear(long line, int sign) {
        int wanted = Numbers.clamp(line, margin(), lastReachable());
        int onwards = ruler().lineAt(offset(wanted) + ROUNDING);
        int back = ruler().lineAt(offset(wanted + 1) - ROUNDING);
        return (sign > 0 && onwards <= lastReachable()) || back < margin() ? Math.min(onwards, CellIndex.MAX) : back;
    }

    /** Returns the lines in view. */
    Strip strip() {
        List<Strip.Line> lines = new ArrayList<>();
        double position = addLines(lines, 0, margin(), 0, 0);
        int inMargin = lines.size();
        position = addLines(lines, margin(), frozen(), position, 0);
        int top = Math.max(frozen(), scroller.top());
        double cut = host.isSmooth() ? offset(frozen()) - start(top) : 0;
        addLines(lines, top, counts.end(), position, cut > ROUNDING ? cut : 0);
        return new Strip(lines, inMargin);
    }

    /** Returns the view that a window of another length would have. */
    ViewFractions fractionsIn(double window) {
        LineScroller trial = new LineScroller(this, () -> window, this::frozen);
        trial.setTop(scroller.top());
        return trial.fractions();
    }

    /** Returns the room that so many lines need; for 0 or less, all. */
    double natural(int lines) {
        int end = lines > 0 ? Math.min(lines, CellIndex.MAX) : Math.max(1, count());
        double room = offset(end);
        for (Map.Entry<Integer, Double> share : shares.entrySet()) {
            room -= share.getKey() < end ? share.getValue() : 0;
        }
        return room;
    }

    void configure(int line, @Nullable Object... switchesAndValues) {
        settings.configure(CellIndex.check(axis, line), switchesAndValues);
        update(line);
    }

    /** Returns the size setting, which leaves the pads out, that makes a line this many pixels large. */
    double settingFor(int line, double size) {
        LineSize pads = settings.of(line);
        return Numbers.clamp(Math.rint(size - pads.pad0() - pads.pad1()), 1, SizeRule.LARGEST);
    }

    /** Returns the size setting that a line's content needs now. */
    double fittingSize(int line) {
        return Math.min(fitted.measure(line).orElseGet(this::emptySize), SizeRule.LARGEST);
    }

    /** Returns whether a change of a cell may change a size that is already worked out. */
    boolean followsContent() {
        return ruler != null && anyAuto;
    }

    void cellChanged(CellIndex cell, @Nullable Object before, @Nullable Object now) {
        if (followsContent() && settings.ruleOf(settings.of(cell.on(axis))).kind() == SizeRule.Kind.AUTO) {
            fitted.cellChanged(cell, before, now);
        }
    }

    void itemChanged(Object item) {
        if (followsContent()) {
            fitted.itemChanged(item);
        }
    }

    /** Has every size worked out again when it is next needed. */
    void invalidate() {
        ruler = null;
    }

    /** Does that only if any size follows the content. */
    void refit() {
        if (anyAuto) {
            invalidate();
        }
    }

    /** Has the sizes go along with their lines. Only rows are so many that it pays to keep what is worked out. */
    void renumber(Renumbering change) {
        settings.renumber(change);
        if (isRows() && ruler != null) {
            ruler.renumber(change);
            fitted.renumber(change);
        } else {
            invalidate();
        }
    }

    private Ruler ruler() {
        Ruler current = ruler;
        if (current == null || pixel != devicePixel()) {
            return rebuild();
        }
        fitted.takeChanged().forEach(this::update);
        if (!shares.isEmpty()) {
            share(current);
        }
        return current;
    }

    /** Hands out what the columns leave of the window. The rounding adds up, so that they end at its very edge. */
    private void share(Ruler sizes) {
        double window = host.surface().isPlaced() ? window() : 0;
        if (window == sharedWindow && count() == sharedCount) {
            return;
        }
        sharedWindow = window;
        sharedCount = count();
        shares.keySet().forEach(line -> sizes.set(line, sizeOf(line)));
        double spare = Math.max(0, window - sizes.offset(count()));
        double total = shares.keySet().stream().mapToDouble(this::weightOf).sum();
        double weight = 0;
        double given = 0;
        for (Map.Entry<Integer, Double> share : shares.entrySet()) {
            weight += weightOf(share.getKey());
            share.setValue(Math.floor(spare * (total > 0 ? weight / total : 0) / pixel + ROUNDING) * pixel - given);
            given += share.getValue();
            sizes.set(share.getKey(), sizeOf(share.getKey()) + share.getValue());
        }
    }

    private double weightOf(int line) {
        Column column = columnAt(line);
        return column == null || !column.isVisible() ? 0 : column.weight();
    }

    private @Nullable Column columnAt(int line) {
        return isRows() ? null : values.columns().at(line);
    }

    private Ruler rebuild() {
        pixel = devicePixel();
        LineSize usual = settings.usual();
        SizeRule rule = settings.ruleOf(usual);
        Ruler fresh = new Ruler(
                this::count,
                Math.max(pixel, padded(usual, rule.kind() == SizeRule.Kind.AUTO ? emptySize() : fixedSize(rule))));
        ruler = fresh;
        anyAuto = rule.kind() == SizeRule.Kind.AUTO;
        fitted.clear();
        if (rule.kind() == SizeRule.Kind.AUTO) {
            fitted.unusualLines().forEach(this::update);
        }
        settings.lines().forEach(this::update);
        shares.clear();
        for (int line = margin(); line <= CellIndex.MAX && columnAt(line) != null; line++) {
            update(line);
            if (weightOf(line) > 0) {
                shares.put(line, 0.0);
            }
        }
        if (!shares.isEmpty()) {
            share(fresh);
        }
        if (!isRows()) {
            widths.retain(fitted::isKnown);
        }
        return fresh;
    }

    private void update(int line) {
        Ruler current = ruler;
        sharedWindow = Double.NaN;
        if (current != null) {
            if (settings.ruleOf(settings.of(line)).kind() == SizeRule.Kind.AUTO) {
                anyAuto = true;
            } else {
                fitted.forget(line);
            }
            current.set(line, sizeOf(line));
        }
    }

    private double sizeOf(int line) {
        LineSize size = settings.of(line);
        SizeRule rule = settings.ruleOf(size);
        return padded(
                size, rule.kind() == SizeRule.Kind.AUTO ? fitted.of(line).orElseGet(this::emptySize) : fixedSize(rule));
    }

    private double fixedSize(SizeRule rule) {
        double character =
                isRows() ? host.metrics().lineHeight() : host.metrics().columnWidth();
        return switch (rule.kind()) {
            case PIXELS -> rule.amount();
            case CHARACTERS -> rule.amount() * character;
            case DEFAULT, AUTO -> (isRows() ? USUAL_ROWS : USUAL_COLUMNS) * character;
        };
    }

    /** Returns the size of an automatic line with nothing in it. */
    private double emptySize() {
        return isRows()
                ? values.figure("").height()
                : USUAL_COLUMNS * host.metrics().columnWidth();
    }

    private double padded(LineSize pads, double size) {
        return snap(Math.min(size, SizeRule.LARGEST) + pads.pad0() + pads.pad1());
    }

    private double snap(double size) {
        return isRows() ? host.control().snapSizeY(size) : host.control().snapSizeX(size);
    }

    private double addLines(List<Strip.Line> lines, int first, int end, double start, double firstCut) {
        Ruler sizes = ruler();
        double position = start;
        double cut = firstCut;
        for (int line = first; position < window() - ROUNDING; line++) {
            line = sizes.size(line) > 0 ? line : sizes.lineAt(sizes.offset(line) + ROUNDING);
            if (line >= end) {
                break;
            }
            LineSize pads = settings.of(line);
            lines.add(new Strip.Line(line, position, sizes.size(line) - cut, pads.pad0(), pads.pad1(), cut));
            position += sizes.size(line) - cut;
            cut = 0;
        }
        return position;
    }

    private boolean isRows() {
        return axis == GridAxis.ROW;
    }

    private double devicePixel() {
        return snap(ROUNDING * 10);
    }
}
