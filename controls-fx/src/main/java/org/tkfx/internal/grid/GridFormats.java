package org.tkfx.internal.grid;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridRegion;
import org.tkfx.event.FormatEvent;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.option.Settings;

/** Asks the program how the cells in view are to look, and records its calls for one frame. */
public final class GridFormats {
    private final Node grid;
    private final List<CellFormat> formats = new ArrayList<>();

    /** The cells that a handler of the format event is being asked about; null at any other time. */
    private @Nullable CellRange formatting;

    GridFormats(Node grid) {
        this.grid = grid;
    }

    /** Returns the formats of the latest frame, in the order of their calls. */
    public List<CellFormat> all() {
        return formats;
    }

    /** Records a call of {@code formatBorder} or {@code formatGrid}. */
    public void add(boolean border, CellRange cells, @Nullable Object... switchesAndValues) {
        if (formatting == null) {
            throw new TkException(
                    (border ? "formatBorder" : "formatGrid") + " can only be called by a handler of the format event");
        }
        Settings settings = CellFormat.read(border, switchesAndValues);
        cells.intersect(formatting).ifPresent(shown -> formats.add(new CellFormat(cells, shown, border, settings)));
    }

    /** Fires the format event for each region. One that no handler formats gets the plain look. */
    void ask(GridFrame frame) {
        formats.clear();
        for (GridRegion region : GridRegion.values()) {
            frame.cellsOf(region).ifPresent(cells -> {
                int before = formats.size();
                formatting = cells;
                Callbacks.fire(grid, new FormatEvent(region, cells));
                formatting = null;
                if (formats.size() == before) {
                    formats.add(CellFormat.plain(region, cells));
                }
            });
        }
    }
}
