package org.tkfx.control;

import java.util.regex.Pattern;

/** What an {@link EntryField} lets the user enter. A rule for numbers also accepts their beginnings, such as "-". */
public enum InputRule {
    /** Anything. */
    NONE("(?s).*", false),
    /** The digits 0 to 9. */
    NUMERIC("\\d*+", false),
    /** The letters a to z in either case. */
    ALPHABETIC("\\p{Alpha}*+", false),
    /** Those letters and digits. */
    ALPHANUMERIC("\\p{Alnum}*+", false),
    /** Digits with an optional sign. */
    INTEGER("[-+]?\\d*+", true),
    /** Hexadecimal digits, after an optional {@code 0x}. */
    HEXADECIMAL("(?:0x)?\\p{XDigit}*+", true),
    /** {@link #HEXADECIMAL}, as Iwidgets spells it. */
    HEXIDECIMAL("(?:0x)?\\p{XDigit}*+", true),
    /** A decimal number with an optional sign, point and exponent. */
    REAL("[-+]?\\d*+\\.?+\\d*+(?:(?<=\\d|\\d\\.)[eE][-+]?\\d*+)?", true);

    private final Pattern pattern;
    private final boolean judgesWholeValue;

    InputRule(String pattern, boolean judgesWholeValue) {
        this.pattern = Pattern.compile(pattern);
        this.judgesWholeValue = judgesWholeValue;
    }

    boolean accepts(String entered, String value) {
        return pattern.matcher(judgesWholeValue ? value : entered).matches();
    }
}
