package org.tkfx.internal.option;

import java.util.List;
import java.util.Map;
import javafx.scene.Cursor;
import org.tkfx.core.TkException;
import org.tkfx.core.paint.Colors;
import org.tkfx.core.parse.TclList;

/** Gives each of Tk's cursor names the nearest cursor that JavaFX has. */
public final class Cursors {
    /** The first name of each cursor is the one that it is written as. */
    private static final Map<Cursor, List<String>> NAMES = Map.ofEntries(
            named(Cursor.NONE, "none"),
            named(Cursor.TEXT, "xterm ibeam"),
            named(Cursor.WAIT, "watch wait clock coffee_mug starting"),
            named(Cursor.HAND, "hand2 hand1 pointinghand"),
            named(Cursor.OPEN_HAND, "openhand"),
            named(Cursor.CLOSED_HAND, "closedhand"),
            named(Cursor.MOVE, "fleur size exchange"),
            named(Cursor.DISAPPEAR, "pirate no X_cursor"),
            named(Cursor.CROSSHAIR, "crosshair cross cross_reverse tcross plus diamond_cross iron_cross target"),
            named(Cursor.H_RESIZE, "sb_h_double_arrow size_we"),
            named(Cursor.V_RESIZE, "sb_v_double_arrow size_ns double_arrow"),
            named(Cursor.N_RESIZE, "top_side top_tee sb_up_arrow based_arrow_up uparrow"),
            named(Cursor.S_RESIZE, "bottom_side bottom_tee sb_down_arrow based_arrow_down"),
            named(Cursor.W_RESIZE, "left_side left_tee sb_left_arrow"),
            named(Cursor.E_RESIZE, "right_side right_tee sb_right_arrow"),
            named(Cursor.NW_RESIZE, "top_left_corner ul_angle"),
            named(Cursor.NE_RESIZE, "top_right_corner ur_angle size_ne_sw"),
            named(Cursor.SW_RESIZE, "bottom_left_corner ll_angle"),
            named(Cursor.SE_RESIZE, "bottom_right_corner lr_angle sizing size_nw_se"),
            named(Cursor.DEFAULT, """
                    left_ptr arrow top_left_arrow right_ptr center_ptr question_arrow boat bogosity box_spiral circle \
                    dot dotbox draft_large draft_small draped_box gobbler gumby heart icon leftbutton man middlebutton \
                    mouse pencil rightbutton rtl_logo sailboat shuttle spider spraycan star trek umbrella"""));

    private Cursors() {}

    /** Reads a cursor's name; the colours that X11 allows after it are checked, but JavaFX cannot show them. */
    public static Cursor parse(String text) {
        List<String> words = TclList.split(text);
        words.stream().skip(1).forEach(Colors::parse);
        return NAMES.entrySet().stream()
                .filter(entry -> !words.isEmpty() && entry.getValue().contains(words.get(0)))
                .map(Map.Entry::getKey)
                .findAny()
                .orElseThrow(() -> TkException.bad("cursor", text, "a Tk cursor name such as xterm, hand2 or watch"));
    }

    static String format(Cursor cursor) {
        return NAMES.getOrDefault(cursor, List.of(cursor.toString())).get(0);
    }

    private static Map.Entry<Cursor, List<String>> named(Cursor cursor, String names) {
        return Map.entry(cursor, TclList.split(names));
    }
}
