package org.tkfx.internal.grid;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.grid.Spans;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridRegion;
import org.tkfx.event.FormatEvent;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.item.Surround;
import org.tkfx.internal.option.Settings;

/** Asks the program how the cells in view are to look, and records its calls for one frame. */
public final class GridFormats {
    private final Node grid;
    private final List<CellFormat> formats = new ArrayList<>();
    private final List<CellFormat> ofText = new ArrayList<>();
    private final Set<GridRegion> plain = EnumSet.noneOf(GridRegion.class);

    /** The cells that a handler of the format event is being asked about; null at any other time. */
    private @Nullable CellRange formatting;

    GridFormats(Node grid) {
        this.grid = grid;
    }

    /** Returns the formats that the latest frame draws, in the order of their calls. */
    List<CellFormat> all() {
        return formats;
    }

    /** Returns a cell's surround with the colour and the font that formats have given its text. */
    Surround dress(Surround surround, int column, int row) {
        Surround dressed = surround;
        for (CellFormat format : ofText) {
            if (format.covers(column, row)) {
                Settings settings = format.settings();
                dressed = dressed.formatted(settings.find(CellFormat.FOREGROUND), settings.find(CellFormat.FONT));
            }
        }
        return dressed;
    }

    /** Returns whether a region is in view, and has the look that it gets when no handler formats it. */
    boolean isPlain(GridRegion region) {
        return plain.contains(region);
    }

    /** Returns what formats fill a cell with while it is selected, if anything. */
    @Nullable
    Paint selectBackground(int column, int row) {
        Paint paint = null;
        for (CellFormat format : formats) {
            Paint own = format.settings().find(CellFormat.SELECT_BACKGROUND);
            if (own != null && format.settings().get(CellFormat.FILLED) && format.covers(column, row)) {
                paint = own;
            }
        }
        return paint;
    }

    /** Records a call of {@code formatBorder} or {@code formatGrid}. */
    public void add(boolean border, CellRange cells, @Nullable Object... switchesAndValues) {
        if (formatting == null) {
            throw new TkException(
                    (border ? "formatBorder" : "formatGrid") + " can only be called by a handler of the format event");
        }
        Settings settings = CellFormat.read(border, switchesAndValues);
        cells.intersect(formatting)
                .map(shown -> new CellFormat(cells, shown, border, settings))
                .ifPresent(format -> {
                    if (format.draws()) {
                        formats.add(format);
                    }
                    if (format.setsText()) {
                        ofText.add(format);
                    }
                });
    }

    /**
     * Fires the format event for each region, and for the corner of each span in view that lies in none. What no
     * handler formats gets the plain look.
     */
    void ask(GridFrame frame, List<CellRange> spans, CellRange body) {
        formats.clear();
        ofText.clear();
        plain.clear();
        List<CellRange> asked = new ArrayList<>();
        for (GridRegion region : GridRegion.values()) {
            frame.cellsOf(region).ifPresent(cells -> {
                asked.add(cells);
                ask(region, cells);
            });
        }
        for (CellRange span : spans) {
            if (asked.stream().noneMatch(cells -> cells.contains(span.left(), span.top()))) {
                boolean inLeft = span.left() < body.left();
                GridRegion beside = inLeft ? GridRegion.Y_MARGIN : GridRegion.MAIN;
                GridRegion above = inLeft ? GridRegion.S_MARGIN : GridRegion.X_MARGIN;
                CellIndex corner = Spans.cornerOf(span);
                ask(span.top() < body.top() ? above : beside, CellRange.between(corner, corner));
            }
        }
    }

    private void ask(GridRegion region, CellRange cells) {
        int before = formats.size();
        formatting = cells;
        Callbacks.fire(grid, new FormatEvent(region, cells));
        formatting = null;
        if (formats.size() == before) {
            formats.add(CellFormat.plain(region, cells));
            plain.add(region);
        }
    }
}
