package org.tkfx.internal.grid;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.RowSource;
import org.tkfx.core.value.GridAxis;

/**
 * The provider's rows, for telling its records apart. The grid asks this on its own account, and perhaps about a row
 * that the program has counted but not yet made, so an exception is only the lack of an answer.
 */
final class ProvidedRows implements RowSource {
    private final CellProvider provider;
    private final GridValues values;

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
        return provider.exists() ? values.count(GridAxis.ROW).scrollable() : 0;
    }

    @Override
    public int columnCount() {
        return values.count(GridAxis.COLUMN).scrollable();
    }

    @Override
    public @Nullable Object key(int row) {
        return ask(() -> provider.rowKey(row)).orElse(null);
    }

    @Override
    public String text(int column, int row) {
        return ask(() -> values.textOf(provider.valueAt(column, row)))
                .map(String::valueOf)
                .orElse("");
    }

    private static Optional<Object> ask(Supplier<@Nullable Object> question) {
        try {
            return Optional.ofNullable(question.get());
        } catch (Throwable noAnswer) {
            return Optional.empty();
        }
    }
}
