package org.tkfx.internal.grid;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.LineSorter;
import org.tkfx.core.grid.Renumbering;
import org.tkfx.core.value.GridAxis;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.option.OptionTypes;
import org.tkfx.internal.option.Settings;

/** Reads the options of a grid's {@code sort}. */
final class GridSort {
    private static final OptionTable OPTIONS = OptionTable.forSettings();
    private static final Option<Integer, ?> KEY = OPTIONS.add("key", OptionTypes.COUNT, null);
    private static final Option<LineSorter.Type, ?> TYPE =
            OPTIONS.add("type", OptionTypes.choice(LineSorter.Type.class), LineSorter.Type.ASCII);
    private static final Option<Order, ?> ORDER =
            OPTIONS.add("order", OptionTypes.choice(Order.class), Order.INCREASING);
    private static final Option<Comparator<String>, ?> COMMAND = OPTIONS.add(
            "command", OptionTypes.<Comparator<String>>generic("a Comparator of strings", Comparator.class), null);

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
        return command == null ? sorter.sort(settings.get(TYPE), decreasing) : sorter.sort(command, decreasing);
    }
}
