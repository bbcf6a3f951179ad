package org.tkfx.internal.grid;

import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.RowSource;
import org.tkfx.core.value.GridAxis;
import org.tkfx.internal.Callbacks;

/** The provider's rows, for telling its records apart. */
final class ProvidedRows implements RowSource {
    private final CellProvider provider;
    private final GridValues values;

    /** Whether the last key could not be had. A search asks for millions, and one report is enough. */
    private boolean failing;

    ProvidedRows(CellProvider provider, GridValues values) {
        this.provider = provider;
        this.values = values;
    }

    @Override
    public int firstRow() {
        return values.count(GridAxis.ROW).margin();
    }

    @Override
    public int rowCount() {
        return provider.exists() && !provider.isTable()
                ? values.count(GridAxis.ROW).scrollable()
                : 0;
    }

    @Override
    public int columnCount() {
        return values.count(GridAxis.COLUMN).scrollable();
    }

    @Override
    public @Nullable Object key(int row) {
        try {
            Object key = row < values.count(GridAxis.ROW).used() ? provider.rowKey(row) : null;
            failing = false;
            return key;
        } catch (Throwable fault) {
            if (!failing) {
                Callbacks.report(fault);
            }
            failing = true;
            return null;
        }
    }

    /**
     * The grid asks on its own account, and perhaps before the program has made the row, so a fault is not reported.
     */
    @Override
    public String text(int column, int row) {
        try {
            return values.textOf(provider.valueAt(column, row));
        } catch (Throwable noAnswer) {
            return "";
        }
    }
}
