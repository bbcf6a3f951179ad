package org.tkfx.control;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.grid.Cells;
import org.tkfx.core.grid.Renumbering;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.ItemType;
import org.tkfx.core.value.State;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.grid.GridFrame;
import org.tkfx.internal.item.Figure;

/** What a grid's cells hold: a string, a display item, or else whatever the value provider has. */
final class GridContent {
    private static final int LETTERS = 26;

    final Cells<Object> cells = new Cells<>();
    final ItemHost host;
    private final TixGrid grid;
    /** The provider's items in the last frame, whose nodes are kept although no cell holds them. */
    private final Set<DisplayItem> provided = Collections.newSetFromMap(new IdentityHashMap<>());

    private boolean windowsStale;

    GridContent(TixGrid grid) {
        this.grid = grid;
        host = new ItemHost(grid, this::itemChanged, grid::remeasure);
    }

    static String textOf(@Nullable Object value) {
        return value == null ? "" : value.toString();
    }

    /** Returns the stored value or the provider's. */
    @Nullable
    Object value(int column, int row) {
        Object stored = cells.get(column, row);
        ValueProvider provider = grid.getValueProvider();
        if (stored != null || provider == null || column >= grid.columns.count() || row >= grid.rows.count()) {
            return stored;
        }
        try {
            return provider.valueAt(column, row);
        } catch (RuntimeException e) {
            Callbacks.report(e);
            return null;
        }
    }

    String text(CellIndex cell) {
        return textOf(value(cell.column(), cell.row()));
    }

    /** Returns what an empty cell shows: a column's letters or a row's number in the outermost margin, or nothing. */
    String label(int column, int row) {
        int x = grid.getLeftMargin() > 0 ? column - 1 : column;
        int y = grid.getTopMargin() > 0 ? row - 1 : row;
        if (!grid.isAutoLabels() || (x < 0) == (y < 0)) {
            return "";
        }
        if (x < 0) {
            return Integer.toString(y + 1);
        }
        StringBuilder letters = new StringBuilder();
        for (int rest = x; rest >= 0; rest = rest / LETTERS - 1) {
            letters.append((char) ('A' + rest % LETTERS));
        }
        return letters.reverse().toString();
    }

    void put(CellIndex cell, @Nullable Object value) {
        Object before = cells.put(cell.column(), cell.row(), value);
        windowsStale |= before instanceof DisplayItem;
        if (value instanceof DisplayItem item) {
            host.figure(item);
        }
        grid.columns.cellChanged(cell.column(), before, value);
        grid.rows.cellChanged(cell.row(), before, value);
        grid.changed();
    }

    void putRow(CellIndex start, List<String> texts) {
        int row = start.row();
        CellIndex.check(GridAxis.COLUMN, start.column() + Math.max(0, texts.size() - 1L));
        boolean dense = true;
        for (String text : texts) {
            dense &= !text.isEmpty();
        }
        boolean measured = grid.columns.followsContent() || grid.rows.followsContent();
        if (dense && !measured && cells.append(start.column(), row, texts)) {
            grid.changed();
        } else {
            int column = start.column();
            for (String text : texts) {
                put(new CellIndex(column++, row), text.isEmpty() ? null : text);
            }
        }
    }

    /** Stores an item, as its bare text if that is all it has. */
    void putPlainly(CellIndex cell, DisplayItem item) {
        put(cell, item.isPlainText() ? item.getText() : item);
    }

    /** Returns a cell's item; for a plain text, one that is not stored. */
    DisplayItem item(CellIndex cell) {
        Object value = cells.get(cell.column(), cell.row());
        if (value == null) {
            throw new TkException("no cell at column " + cell.column() + ", row " + cell.row());
        }
        return value instanceof DisplayItem item ? item : DisplayItem.of(ItemType.TEXT, "-text", value);
    }

    /** Returns whether a cell can take a text at all. */
    boolean isWritable(CellIndex cell) {
        if (goesToProvider(cell)) {
            return true;
        }
        Object stored = cells.get(cell.column(), cell.row());
        if (stored instanceof DisplayItem item) {
            return item.getState() != State.DISABLED
                    && (item.shownType() == ItemType.TEXT || item.shownType() == ItemType.IMAGETEXT);
        }
        return stored != null || value(cell.column(), cell.row()) == null;
    }

    /** Gives a writable cell a text, and leaves the rest of its item. */
    void write(CellIndex cell, String text) {
        if (goesToProvider(cell)) {
            Callbacks.run(() -> requireNonNull(grid.getValueProvider()).setValue(cell.column(), cell.row(), text));
            grid.remeasure();
        } else if (cells.get(cell.column(), cell.row()) instanceof DisplayItem item) {
            item.setText(text);
        } else {
            put(cell, text.isEmpty() ? null : text);
        }
    }

    void renumber(Renumbering change) {
        cells.renumber(change);
        windowsStale = true;
    }

    Figure figure(Object value) {
        if (value instanceof DisplayItem item) {
            return host.figure(item);
        }
        return Figure.of(grid.look(false), value.toString(), Figure.NO_UNDERLINE, null);
    }

    /** Takes note of the provider's items in view. */
    void provide(GridFrame frame) {
        Set<DisplayItem> before = Set.copyOf(provided);
        provided.clear();
        if (grid.getValueProvider() != null) {
            frame.rows()
                    .lines()
                    .forEach(row -> frame.columns().lines().forEach(column -> {
                        if (value(column.index(), row.index()) instanceof DisplayItem item
                                && item.getWindow() != null) {
                            provided.add(item);
                            host.figure(item);
                        }
                    }));
        }
        windowsStale |= !provided.equals(before);
    }

    Set<Node> windows() {
        if (windowsStale && !host.windows.isEmpty()) {
            Set<Object> present = new HashSet<>(provided);
            cells.forEach(CellRange.ALL, (column, row, value) -> {
                if (value instanceof DisplayItem) {
                    present.add(value);
                }
            });
            host.windows.retain(present::contains);
        }
        windowsStale = false;
        return host.windows.nodes();
    }

    private boolean goesToProvider(CellIndex cell) {
        ValueProvider provider = grid.getValueProvider();
        return provider != null
                && cells.get(cell.column(), cell.row()) == null
                && provider.isEditable(cell.column(), cell.row());
    }

    private void itemChanged(DisplayItem item) {
        host.figure(item);
        // The item may have left the grid long ago.
        windowsStale |= item.getWindow() != null;
        grid.remeasure();
    }
}
