package org.tkfx.core.paint;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.Resources;
import org.tkfx.core.value.Rgb;

/** Reads Tk's colours: a name in any case, or {@code #} with one to four hexadecimal digits a channel. */
public final class Colors {
    private static final Pattern HEX = Pattern.compile("#(?:\\p{XDigit}{3}){1,4}");

    private Colors() {}

    /** Returns the colour's channels. */
    public static Rgb parse(String text) {
        if (HEX.matcher(text).matches()) {
            return fromDigits(text.substring(1));
        }
        Rgb named = Names.TABLE.get(text.toLowerCase(Locale.ROOT));
        if (named == null) {
            throw TkException.bad("colour", text, "a Tk colour name, or # and 3, 6, 9 or 12 hexadecimal digits");
        }
        return named;
    }

    private static Rgb fromDigits(String digits) {
        return new Rgb(channel(digits, 0), channel(digits, 1), channel(digits, 2));
    }

    private static int channel(String digits, int index) {
        int width = digits.length() / 3;
        int start = index * width;
        return width == 1
                ? Integer.parseInt(digits, start, start + 1, 16) * 0x11
                : Integer.parseInt(digits, start, start + 2, 16);
    }

    /** Loads on first use. A row of the table is a colour's digits, then its names. */
    private static final class Names {
        static final Map<String, Rgb> TABLE = load();

        private static Map<String, Rgb> load() {
            Map<String, Rgb> table = new HashMap<>();
            for (String row : Resources.text("colors.csv").lines().toList()) {
                List<String> cells = List.of(row.split(",", -1));
                Rgb color = fromDigits(cells.get(0));
                cells.subList(1, cells.size()).forEach(name -> table.put(name, color));
            }
            return table;
        }
    }
}
