package org.tkfx.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.PagedLines;
import org.tkfx.core.grid.Renumbering;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.EditorType;
import org.tkfx.core.value.GridAxis;
import org.tkfx.internal.font.FontMetrics;
import org.tkfx.internal.grid.column.Column;
import org.tkfx.internal.grid.column.ColumnType;
import org.tkfx.internal.item.ItemLook;

/**
 * The width of the widest one-line text in the body of each column that has been measured. That takes a pass over the
 * column, so it is kept through moves of lines, and for as long as the column looks the same.
 */
final class PlainWidths {
    private final GridHost host;
    private final GridValues values;
    private final PagedLines<Widest> columns = new PagedLines<>();

    /** All that the widths in a column depend on, but for what is inside its style. */
    private record Looks(
            ItemLook look, ColumnType type, @Nullable Object style, int topMargin) {}

    private static final class Widest {
        final Looks looks;
        double width;

        /** At least so many texts are that wide. With none left, the column is measured again. */
        int ties;

        Widest(Looks looks) {
            this.looks = looks;
        }

        void add(double other) {
            ties = other > width ? 1 : other == width ? ties + 1 : ties;
            width = Math.max(width, other);
        }
    }

    PlainWidths(GridHost host, GridValues values) {
        this.host = host;
        this.values = values;
    }

    /** Returns a column's width; 0 if it has no such text. */
    double of(int column) {
        Widest widest = find(column);
        if (widest == null) {
            widest = measure(column);
            columns.put(column, widest);
        }
        return widest.width;
    }

    /** Takes note of a value that comes into the body. */
    void enter(int column, int row, @Nullable Object value) {
        Widest widest = find(column);
        if (widest != null && value instanceof String text && counts(column, row, text)) {
            widest.add(widthsIn(column).applyAsDouble(text));
        }
    }

    /** Takes note of a value that may have left the body. */
    void leave(int column, int row, @Nullable Object value) {
        Widest widest = find(column);
        if (widest != null
                && value instanceof String text
                && counts(column, row, text)
                && widthsIn(column).applyAsDouble(text) == widest.width
                && --widest.ties <= 0) {
            columns.put(column, null);
        }
    }

    boolean isEmpty() {
        return columns.isEmpty();
    }

    /** Follows a change of the columns. */
    void renumber(Renumbering change) {
        columns.renumber(change);
    }

    void forget(int first, int last) {
        columns.renumber(Renumbering.delete(GridAxis.COLUMN, first, last));
    }

    /** Forgets the columns that fail a test. */
    void retain(IntPredicate wanted) {
        List<Integer> known = new ArrayList<>();
        columns.forEach(0, CellIndex.MAX, (column, widest) -> known.add(column));
        known.stream().filter(column -> !wanted.test(column)).forEach(column -> columns.put(column, null));
    }

    private @Nullable Widest find(int column) {
        Widest widest = columns.get(column);
        if (widest != null && !widest.looks.equals(looksOf(column))) {
            columns.put(column, null);
            return null;
        }
        return widest;
    }

    private Widest measure(int column) {
        Widest widest = new Widest(looksOf(column));
        ToDoubleFunction<String> widths = widthsIn(column);
        CellRange body = values.body().with(GridAxis.COLUMN, column, column);
        boolean allCount =
                values.spans().touching(body).isEmpty() && !values.irregular().hasColumn(column);
        values.cells().forEach(body, (x, row, value) -> {
            if (value instanceof String text && (allCount || counts(column, row, text))) {
                widest.add(widths.applyAsDouble(text));
            }
        });
        return widest;
    }

    private boolean counts(int column, int row, String text) {
        return !GridContent.isIrregular(text) && values.isSizedBy(GridAxis.COLUMN, column, row);
    }

    /** Where nothing dresses a text, its width needs no figure. */
    private ToDoubleFunction<String> widthsIn(int column) {
        Looks looks = looksOf(column);
        if (looks.style() != null || looks.type().editor() == EditorType.CHECK) {
            return text -> values.figure(column, CellIndex.MAX, text).width();
        }
        FontMetrics metrics = looks.look().metrics();
        double pads = 2 * looks.look().padX();
        UnaryOperator<String> wording =
                values.columns().surround(column, CellIndex.MAX).wording();
        return text -> Math.ceil(metrics.width(FontMetrics.oneLine(wording.apply(text)))) + pads;
    }

    private Looks looksOf(int column) {
        Column declared = values.columns().at(column);
        return new Looks(
                host.plainLook(),
                declared == null ? ColumnType.TEXT : declared.type(),
                declared == null ? null : declared.style(),
                host.margin(GridAxis.ROW));
    }
}
