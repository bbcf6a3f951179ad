package org.tkfx.internal.grid;

import java.util.List;
import javafx.scene.paint.Paint;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.value.Anchor;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridRegion;
import org.tkfx.core.value.Relief;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.option.OptionType;
import org.tkfx.internal.option.OptionTypes;
import org.tkfx.internal.option.Settings;

/**
 * One call of {@code formatBorder} or {@code formatGrid}.
 *
 * @param cells the range that was given, whose top left cell starts the pattern
 * @param shown the part of it that lies in the region being drawn
 * @param border whether the edges are a 3-D border and not grid lines
 */
public record CellFormat(CellRange cells, CellRange shown, boolean border, Settings settings) {
    private static final OptionTable ALL = OptionTable.forSettings();
    private static final OptionType<Integer, ?> POSITIVE = OptionTypes.COUNT.checked(count -> {
        if (count < 1) {
            throw TkException.bad("number of cells", count, "1 or more");
        }
    });

    static final Option<Paint, ?> BACKGROUND =
            ALL.add("background", OptionTypes.PAINT, null).tk("-background", "-bg");
    static final Option<Paint, ?> SELECT_BACKGROUND = ALL.add("selectBackground", OptionTypes.PAINT, null);
    static final Option<Boolean, ?> FILLED = ALL.add("filled", OptionTypes.BOOLEAN, false);
    static final Option<Double, ?> BORDER_WIDTH =
            ALL.add("borderWidth", OptionTypes.DISTANCE, 1.0).tk("-borderwidth", "-bd");
    static final Option<Relief, ?> RELIEF = ALL.add("relief", OptionTypes.choice(Relief.class), Relief.RAISED);
    static final Option<Integer, ?> X_ON = ALL.add("xon", POSITIVE, 1);
    static final Option<Integer, ?> X_OFF = ALL.add("xoff", OptionTypes.COUNT, 0);
    static final Option<Integer, ?> Y_ON = ALL.add("yon", POSITIVE, 1);
    static final Option<Integer, ?> Y_OFF = ALL.add("yoff", OptionTypes.COUNT, 0);
    static final Option<Anchor, ?> ANCHOR = ALL.add("anchor", OptionTypes.choice(Anchor.class), Anchor.SE);
    static final Option<Paint, ?> BORDER_COLOR = ALL.add("borderColor", OptionTypes.PAINT, null);
    static final Option<Paint, ?> FOREGROUND = ALL.add("foreground", OptionTypes.PAINT, null)
            .tk("-foreground", "-fg")
            .yielding();
    static final Option<Font, ?> FONT = ALL.add("font", OptionTypes.FONT, null).yielding();

    private static final OptionTable FOR_BORDER = ALL.only(option -> !option.is(ANCHOR) && !option.is(BORDER_COLOR));

    /** Reads the options of a border or of grid lines. */
    public static Settings read(boolean border, @Nullable Object... switchesAndValues) {
        return Settings.NONE.configured(border ? FOR_BORDER : ALL, switchesAndValues);
    }

    /** Returns whether it sets the text's colour or font. */
    boolean setsText() {
        return settings.find(FOREGROUND) != null || settings.find(FONT) != null;
    }

    /** Returns whether it draws. One that is about nothing but the text does not. */
    boolean draws() {
        Settings rest = settings;
        for (Option<?, ?> option : List.of(FOREGROUND, FONT, X_ON, X_OFF, Y_ON, Y_OFF)) {
            rest = rest.with(option, null);
        }
        return !setsText() || !rest.isEmpty();
    }

    /** Returns whether a cell is in one of its groups. */
    boolean covers(int column, int row) {
        return shown.contains(column, row)
                && isOn(column - cells.left(), settings.get(X_ON), settings.get(X_OFF))
                && isOn(row - cells.top(), settings.get(Y_ON), settings.get(Y_OFF));
    }

    private static boolean isOn(int distance, long on, long off) {
        return distance % (on + off) < on;
    }

    /** Returns the look of a region that nobody formats: grid lines, and in a margin its shade. */
    public static CellFormat plain(GridRegion region, CellRange cells) {
        return new CellFormat(cells, cells, false, Settings.NONE.with(FILLED, region != GridRegion.MAIN));
    }
}
