package org.tkfx.internal.grid;

import org.tkfx.core.TkException;
import org.tkfx.core.grid.Cells;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.GridAxis;

/** How many rows or columns a grid has, in each sense of that. */
public final class LineCount {
    private final GridAxis axis;
    private final GridHost host;
    private final Cells<Object> cells;
    private final CellProvider provider;

    LineCount(GridAxis axis, GridHost host, Cells<Object> cells, CellProvider provider) {
        this.provider = provider;
        this.axis = axis;
        this.host = host;
        this.cells = cells;
    }

    /** Reads a number, {@code max} or {@code end}. */
    public int index(String word) {
        return switch (word) {
            case "max" -> Math.max(0, used() - 1);
            case "end" -> used();
            default ->
                Numbers.findInt(word)
                        .orElseThrow(() -> TkException.bad(Keywords.nameOf(axis), word, "a number, max or end"));
        };
    }

    /** Returns the number of lines before the body. */
    int margin() {
        return host.margin(axis);
    }

    /** Returns the number of lines that do not scroll: the margin, and the body's frozen columns. */
    int frozen() {
        int inBody = axis == GridAxis.COLUMN ? host.frozenColumns() : 0;
        return inBody == 0 ? margin() : (int) Math.min((long) margin() + inBody, scrollable());
    }

    /** Returns the number of lines up to the last that is in use. */
    int used() {
        long declared = provider.isTable()
                ? provider.count(axis)
                : axis == GridAxis.COLUMN ? host.columns().size() : 0;
        long least = Math.max(host.fixedCount(axis), declared > 0 ? margin() + declared : 0);
        return (int) Math.min(Math.max(cells.last(axis) + 1, least), CellIndex.MAX + 1);
    }

    /** Returns the number of lines that can be scrolled to. */
    int scrollable() {
        return (int) Math.min((long) Math.max(used(), margin()) + host.floating(axis), CellIndex.MAX + 1);
    }

    /** Returns the line after the last that may be shown. A grid with no fixed count fills its window. */
    int end() {
        return host.fixedCount(axis) > 0 || provider.isTable() ? scrollable() : CellIndex.MAX + 1;
    }

    /** Keeps a fixed count in step when lines come or go. */
    void spliced(int at, int removed, int added) {
        int fixed = host.fixedCount(axis);
        if (fixed > 0 && at <= fixed) {
            host.setFixedCount(axis, Math.max(1, fixed - Math.min(removed, fixed - at) + added));
        }
    }
}
