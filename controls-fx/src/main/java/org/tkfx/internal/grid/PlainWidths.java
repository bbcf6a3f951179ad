package org.tkfx.internal.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.PagedLines;
import org.tkfx.core.grid.Renumbering;
import org.tkfx.core.grid.SizeRule;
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
    private final PagedLines<Tally> columns = new PagedLines<>();

    /** All that the widths in a column depend on, but for what is inside its style. */
    private record Looks(
            ItemLook look, ColumnType type, @Nullable Object style, int topMargin) {}

    /** How many texts have each width, so that the next widest is known when the widest goes. */
    private static final class Tally {
        final Looks looks;

        /** By whole pixels. The rest of a width comes from the padding, and is the same for all. */
        private int[] counts = new int[1];

        private double rest;
        private int widest;

        Tally(Looks looks) {
            this.looks = looks;
        }

        double width() {
            return counts[widest] > 0 ? widest + rest : 0;
        }

        void add(double width, int count) {
            int pixels = (int) Math.min(width, SizeRule.LARGEST);
            if (pixels >= counts.length) {
                counts = Arrays.copyOf(counts, 2 * pixels);
            }
            counts[pixels] += count;
            if (pixels >= widest) {
                widest = pixels;
                rest = width - Math.floor(width);
            }
            while (widest > 0 && counts[widest] == 0) {
                widest--;
            }
        }
    }

    PlainWidths(GridHost host, GridValues values) {
        this.host = host;
        this.values = values;
    }

    /** Returns a column's width; 0 if it has no such text. */
    double of(int column) {
        Tally tally = find(column);
        if (tally == null) {
            tally = measure(column);
            columns.put(column, tally);
        }
        return tally.width();
    }

    /** Takes note of a value that comes into the body. */
    void enter(int column, int row, @Nullable Object value) {
        count(column, row, value, 1);
    }

    /** Takes note of a value that leaves the body. */
    void leave(int column, int row, @Nullable Object value) {
        count(column, row, value, -1);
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
        columns.forEach(0, CellIndex.MAX, (column, tally) -> known.add(column));
        known.stream().filter(column -> !wanted.test(column)).forEach(column -> columns.put(column, null));
    }

    private void count(int column, int row, @Nullable Object value, int change) {
        Tally tally = find(column);
        if (tally != null && value instanceof String text && counts(column, row, text)) {
            tally.add(widthsIn(column).applyAsDouble(text), change);
        }
    }

    private @Nullable Tally find(int column) {
        Tally tally = columns.get(column);
        if (tally != null && !tally.looks.equals(looksOf(column))) {
            columns.put(column, null);
            return null;
        }
        return tally;
    }

    private Tally measure(int column) {
        Tally tally = new Tally(looksOf(column));
        ToDoubleFunction<String> widths = widthsIn(column);
        CellRange body = values.body().with(GridAxis.COLUMN, column, column);
        boolean allCount =
                values.spans().touching(body).isEmpty() && !values.irregular().hasColumn(column);
        values.cells().forEach(body, (x, row, value) -> {
            if (value instanceof String text && (allCount || counts(column, row, text))) {
                tally.add(widths.applyAsDouble(text), 1);
            }
        });
        return tally;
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
