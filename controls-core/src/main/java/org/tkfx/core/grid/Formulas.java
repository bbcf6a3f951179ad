package org.tkfx.core.grid;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running text as a formula. */
public final class Formulas {
    /** With the full-width forms, which East Asian spreadsheets take too. */
    private static final String STARTERS = "=+-@＝＋－＠";

    private static final Pattern SIGNED_NUMBER = Pattern.compile("[+-][\\d.,]*+([eE][+-]?\\d++)?%?");

    private Formulas() {}

    /** Returns the text, after an apostrophe if it would be run. */
    public static String guard(String text) {
        return runs(text) ? "'" + text : text;
    }

    /** Returns whether a spreadsheet would run a text. */
    public static boolean runs(String text) {
        String start = text.strip();
        return !start.isEmpty()
                && STARTERS.indexOf(start.charAt(0)) >= 0
                && !SIGNED_NUMBER.matcher(start).matches();
    }
}
