package org.tkfx.core.parse;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tkfx.core.TkException;

/** Reads and writes integers, real numbers and booleans in Tcl's forms. */
public final class Numbers {
    /** A decimal real number, for use inside larger patterns. */
    static final String REAL = "[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?";

    private static final Pattern REAL_ALONE = Pattern.compile(REAL);
    private static final Pattern INTEGER = Pattern.compile("([-+]?)(?:0[xX](\\p{XDigit}{1,15})|(\\d{1,18}))");
    private static final List<String> TRUE_WORDS = List.of("true", "yes", "on");
    private static final List<String> BOOLEAN_WORDS = List.of("true", "yes", "on", "false", "no", "off");

    private Numbers() {}

    /** Reads a decimal or {@code 0x} integer, or gives nothing if the text is not one that fits an int. */
    public static OptionalInt findInt(String text) {
        Matcher parts = INTEGER.matcher(text.strip());
        if (!parts.matches()) {
            return OptionalInt.empty();
        }
        String hex = parts.group(2);
        long value = hex == null ? Long.parseLong(parts.group()) : Long.parseLong(parts.group(1) + hex, 16);
        return value == (int) value ? OptionalInt.of((int) value) : OptionalInt.empty();
    }

    /** Reads a decimal or {@code 0x} integer. */
    public static int parseInt(String text) {
        return findInt(text).orElseThrow(() -> TkException.bad("integer", text, "a whole number of at most 32 bits"));
    }

    /** Reads a list of just so many integers; {@code what} names the kind of thing in the error. */
    public static int[] parseInts(String what, String text, int count) {
        List<String> words = TclList.split(text);
        if (words.size() != count) {
            throw TkException.bad(what, text, count + " integers");
        }
        return words.stream().mapToInt(Numbers::parseInt).toArray();
    }

    /** Reads a finite real number. */
    public static double parseDouble(String text) {
        if (!REAL_ALONE.matcher(text.strip()).matches()) {
            throw TkException.bad("number", text, "a decimal number such as 0.5");
        }
        return finite("number", Double.parseDouble(text.strip()));
    }

    /** Returns {@code value}, unless it is infinite or not a number. */
    public static double finite(String what, double value) {
        if (!Double.isFinite(value)) {
            throw TkException.bad(what, value, "a finite number");
        }
        return value;
    }

    /** Reads a number, true unless zero, or a prefix of true, false, yes, no, on or off in any case. */
    public static boolean parseBoolean(String text) {
        if (REAL_ALONE.matcher(text.strip()).matches()) {
            return Double.parseDouble(text.strip()) != 0;
        }
        return Keywords.find(text.toLowerCase(Locale.ROOT), BOOLEAN_WORDS)
                .map(TRUE_WORDS::contains)
                .orElseThrow(() -> TkException.bad("boolean", text, "1, 0, " + Keywords.either(BOOLEAN_WORDS)));
    }

    /** Writes a number, without a fraction if it is whole. */
    public static String format(double value) {
        return value == (long) value ? Long.toString((long) value) : Double.toString(value);
    }

    /** Returns the nearest value from {@code low} to {@code high}; {@code low} wins if they cross. */
    public static int clamp(long value, int low, int high) {
        return (int) Math.max(low, Math.min(value, high));
    }

    /** Returns the nearest value from {@code low} to {@code high}; {@code low} wins if they cross. */
    public static double clamp(double value, double low, double high) {
        return Math.max(low, Math.min(value, high));
    }
}
