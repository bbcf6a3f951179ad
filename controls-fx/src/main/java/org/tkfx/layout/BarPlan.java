package org.tkfx.layout;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.geometry.Side;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;

/** The parsed {@code scrollbars} of a {@link Scrolled}. A null side means no bar. */
record BarPlan(
        @Nullable Side horizontal,
        boolean horizontalOptional,
        @Nullable Side vertical,
        boolean verticalOptional) {
    private static final Pattern SIDE = Pattern.compile("\\G\\s*([or]?)([nsew])\\s*");

    static BarPlan parse(String text) {
        BarPlan plan = new BarPlan(null, false, null, false);
        Matcher word = SIDE.matcher(text);
        int end = 0;
        while (word.find()) {
            Side side = List.of(Side.TOP, Side.BOTTOM, Side.RIGHT, Side.LEFT).get("nsew".indexOf(word.group(2)));
            boolean optional = word.group(1).equals("o");
            if ((side.isVertical() ? plan.vertical : plan.horizontal) != null) {
                break;
            }
            plan = side.isVertical()
                    ? new BarPlan(plan.horizontal, plan.horizontalOptional, side, optional)
                    : new BarPlan(side, optional, plan.vertical, plan.verticalOptional);
            end = word.end();
        }
        if (!text.substring(end).isBlank()) {
            throw TkException.bad(
                    "scrollbars", text, "n or s, and e or w, each with o before it if optional: se, osoe");
        }
        return plan;
    }
}
