package org.tkfx.internal.grid;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.LineSorter;
import org.tkfx.core.grid.Renumbering;
import org.tkfx.core.grid.RowSorter;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.SortKey;
import org.tkfx.internal.grid.column.Column;
import org.tkfx.internal.grid.column.ColumnType;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.option.OptionTypes;
import org.tkfx.internal.option.Settings;

/** Works out where a grid's own lines go in a sort by Tix's options, and what a column's cells are sorted by. */
final class GridSort {
    private static final OptionTable OPTIONS = OptionTable.forSettings();
    private static final Option<Integer, ?> KEY = OPTIONS.add("key", OptionTypes.COUNT, null);
    private static final Option<LineSorter.Type, ?> TYPE =
            OPTIONS.add("type", OptionTypes.choice(LineSorter.Type.class), LineSorter.Type.ASCII);
    private static final Option<Order, ?> ORDER =
            OPTIONS.add("order", OptionTypes.choice(Order.class), Order.INCREASING);
    private static final Option<Comparator<String>, ?> COMMAND = OPTIONS.add(
            "command", OptionTypes.<Comparator<String>>generic("a Comparator of strings", Comparator.class), null);

    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d{1,99}(\\.\\d{1,99})?");

    enum Order {
        INCREASING,
        DECREASING
    }

    private GridSort() {}

    /** Returns where the lines go, and changes nothing. */
    static Renumbering plan(GridValues values, GridAxis axis, int from, int to, @Nullable Object... switchesAndValues) {
        Settings settings = Settings.NONE.configured(OPTIONS, switchesAndValues);
        int key = requireNonNullElse(
                settings.find(KEY), values.count(axis.across()).margin());
        LineSorter sorter = new LineSorter(axis, from, to).keyedBy(values.cells(), key, values::textOf);
        boolean decreasing = settings.get(ORDER) == Order.DECREASING;
        Comparator<String> command = settings.find(COMMAND);
        boolean typed = axis == GridAxis.ROW && typeOf(values, key).isOrdered() && settings.find(TYPE) == null;
        if (command == null && typed) {
            return sorter.sort(new RowSorter(List.of(keyOf(values, new SortKey(key, decreasing)))));
        }
        return command == null ? sorter.sort(settings.get(TYPE), decreasing) : sorter.sort(command, decreasing);
    }

    static RowSorter.Key keyOf(GridValues values, SortKey key) {
        Column column = values.columns().at(key.column());
        ColumnType type = typeOf(values, key.column());
        Comparator<Object> own = column == null ? null : column.comparator();
        return new RowSorter.Key(
                row -> {
                    String text = values.textOf(values.stored(new CellIndex(key.column(), row)));
                    Object value = text.isEmpty() ? null : type.sortValue(text);
                    boolean isNumber = own == null
                            && text.equals(value)
                            && NUMBER.matcher(text).matches();
                    return isNumber ? new BigDecimal(text) : value;
                },
                own,
                key.descending());
    }

    private static ColumnType typeOf(GridValues values, int column) {
        return values.columns().typeOf(column, CellIndex.MAX);
    }
}
