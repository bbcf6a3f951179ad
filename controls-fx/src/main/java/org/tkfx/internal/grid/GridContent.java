package org.tkfx.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.grid.CellContent;
import org.tkfx.core.grid.Cells;
import org.tkfx.core.grid.Renumbering;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.Threads;
import org.tkfx.internal.grid.column.Column;
import org.tkfx.internal.item.ShownItem;
import org.tkfx.internal.item.TextLine;

/** Writes a grid's cells, and tells the view what has changed. */
public final class GridContent {
    private final GridHost host;
    private final Cells<Object> cells;
    private final CellProvider provider;
    private final GridValues values;
    private final GridView view;
    private final GridWindows windows;

    GridContent(
            GridHost host,
            Cells<Object> cells,
            CellProvider provider,
            GridValues values,
            GridView view,
            GridWindows windows) {
        this.host = host;
        this.cells = cells;
        this.provider = provider;
        this.values = values;
        this.view = view;
        this.windows = windows;
    }

    /** Puts a string or a display item in a cell, or with null empties it. */
    public void put(CellIndex cell, @Nullable Object value) {
        Threads.check(host.control());
        if (value != null) {
            checkOutsideRecords(cell);
        }
        store(cell.column(), cell.row(), value);
        view.changed();
    }

    /** Returns whether a value is anything but one line of plain text. */
    static boolean isIrregular(Object value) {
        return !(value instanceof String text) || TextLine.hasBreaks(text);
    }

    /** It looks at each text, so that a null throws before anything is set. */
    private static boolean areAllFilled(String[] texts) {
        boolean filled = true;
        for (String text : texts) {
            filled &= !text.isEmpty();
        }
        return filled;
    }

    /** Does what {@link #put} does but for its checks. The caller tells the view when it has stored all its cells. */
    void store(int column, int row, @Nullable Object value) {
        Object before = cells.put(column, row, value);
        if (value != null && isIrregular(value)) {
            storeIrregular(column, row, value);
        } else if (before != null && !values.irregular().isEmpty()) {
            storeIrregular(column, row, null);
        }
        if (view.followsContent()) {
            view.cellChanged(new CellIndex(column, row), before, value);
        }
    }

    /** Empties a range that has no display item. */
    void empty(CellRange range) {
        cells.clear(range);
        values.irregular().clear(range);
        view.restyled(range);
    }

    /** Puts texts side by side in a row. An empty text empties its cell. */
    public void putRow(CellIndex start, List<String> texts) {
        Threads.check(host.control());
        int row = start.row();
        CellIndex.check(GridAxis.COLUMN, start.column() + Math.max(0, texts.size() - 1L));
        checkOutsideRecords(start.with(GridAxis.COLUMN, start.column() + Math.max(0, texts.size() - 1)));
        String[] copied = texts.toArray(String[]::new);
        if (areAllFilled(copied) && !view.followsContent() && cells.append(start.column(), row, copied)) {
            values.textsUnread();
        } else {
            for (int i = 0; i < copied.length; i++) {
                store(start.column() + i, row, copied[i].isEmpty() ? null : copied[i]);
            }
        }
        view.changed();
    }

    /** Returns whether a row is one for a table's records, which would move from under anything that is set there. */
    public boolean isAmongRecords(int row) {
        return provider.isTable() && row >= values.count(GridAxis.ROW).margin();
    }

    /** Returns the refusal of such a row. */
    public static TkException amongRecords(int row) {
        return TkException.bad("row", row, "in the top margin, since a table's other rows are its records");
    }

    void checkOutsideRecords(CellIndex cell) {
        if (isAmongRecords(cell.row())) {
            throw amongRecords(cell.row());
        }
    }

    /** Removes the cells and spans that would hide a table's records, now that its top margin is lower. */
    void uncoverRecords() {
        CellRange records = CellRange.ALL.with(GridAxis.ROW, values.body().top(), CellIndex.MAX);
        values.spans().touching(records).forEach(values.spans()::removeWithin);
        List<CellIndex> covering = new ArrayList<>();
        cells.forEach(records, (column, row, value) -> covering.add(new CellIndex(column, row)));
        covering.forEach(cell -> put(cell, null));
    }

    /** Runs one of the user's steps, during which a table keeps its order. */
    <R> R during(Supplier<R> step) {
        return provider.during(step);
    }

    /** Returns whether a cell can take a text at all. */
    boolean isWritable(CellIndex cell) {
        Column column = values.columns().over(cell.column(), cell.row());
        if ((column != null && !column.isEditable()) || values.spans().covers(cell) || values.isUnreadable(cell)) {
            return false;
        }
        if (goesToProvider(cell)) {
            return true;
        }
        if (provider.isTable()) {
            return false;
        }
        Object stored = values.stored(cell);
        ShownItem item = values.asItem(stored);
        if (item != null) {
            return !item.isDisabled() && item.hasText();
        }
        return stored != null || values.value(cell.column(), cell.row()) == null;
    }

    /** Gives a writable cell of the grid's own a text, and leaves the rest of its item. */
    void write(CellIndex cell, String text) {
        ShownItem item = values.asItem(values.stored(cell));
        if (item != null) {
            item.setText(text);
        } else {
            put(cell, text.isEmpty() ? null : text);
        }
    }

    /** Returns whether the user's edit of a cell is the provider's to take. */
    boolean goesToProvider(CellIndex cell) {
        return values.stored(cell) == null
                && provider.exists()
                && Callbacks.get(() -> provider.isEditable(cell), false);
    }

    /** Hands the provider an edit, and returns why it is refused if it is. */
    Optional<String> provide(CellIndex cell, CellContent wanted) {
        Optional<String> refusal = Callbacks.get(() -> provider.setValue(cell, wanted), Optional.of(""));
        refresh();
        return refusal;
    }

    /** Has the provider asked again. A format handler that calls for this is about to get it anyway. */
    void refresh() {
        if (!host.surface().isDrawing()) {
            windows.forgetProvided();
        }
        view.refit();
    }

    /** Moves the cells, and the sizes of their lines with them. */
    void renumber(Renumbering change) {
        cells.renumber(change);
        values.irregular().renumber(change);
        windows.recheck();
        view.renumber(change);
    }

    /** Follows a change of a display item, which may have left the grid long ago. */
    void itemChanged(Object changed) {
        ShownItem item = watch(changed);
        if (item != null && item.hasWindow()) {
            windows.recheck();
        }
        view.itemChanged(changed);
    }

    private void storeIrregular(int column, int row, @Nullable Object value) {
        if (values.asItem(values.irregular().put(column, row, value)) != null) {
            windows.recheck();
        }
        ShownItem item = watch(value);
        if (item != null && item.hasWindow()) {
            windows.nodeSet();
        }
    }

    /** Measures a value if it is a display item, which makes the grid hear of its changes and finds its node. */
    private @Nullable ShownItem watch(@Nullable Object value) {
        ShownItem item = values.asItem(value);
        if (item != null) {
            item.figure();
        }
        return item;
    }
}
