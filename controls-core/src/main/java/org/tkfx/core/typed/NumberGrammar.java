package org.tkfx.core.typed;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tkfx.core.chars.Spelling;

/**
 * Reads a number in the way that a {@link DecimalFormat} writes it. That class's own parser drops a separator wherever
 * it stands, and stops at the first character that it does not know.
 */
final class NumberGrammar {
    private static final int USUAL_GROUP = 3;

    private final Pattern digits;
    private final List<Affixes> affixes;

    /** What stands around the digits. */
    private record Affixes(String prefix, String suffix, boolean negative) {
        Affixes {
            prefix = Spelling.plain(prefix);
            suffix = Spelling.plain(suffix);
        }

        /** Returns what lies between the two, or the empty string if the text does not have them. */
        String inner(String text) {
            boolean fits = text.length() > prefix.length() + suffix.length()
                    && text.startsWith(prefix)
                    && text.endsWith(suffix);
            return fits
                    ? text.substring(prefix.length(), text.length() - suffix.length())
                            .strip()
                    : "";
        }
    }

    NumberGrammar(DecimalFormat format, Locale locale) {
        digits = digitsOf(format, locale);
        String before = format.getPositivePrefix();
        String after = format.getPositiveSuffix();
        // A currency sign or a unit may be left out, and a plain minus always serves.
        affixes = List.of(
                new Affixes(format.getNegativePrefix(), format.getNegativeSuffix(), true),
                new Affixes(before, after, false),
                new Affixes("-" + Spelling.plain(before), after, true),
                new Affixes(Spelling.plain(before) + "-", after, true),
                new Affixes("-", "", true),
                new Affixes("+", "", false),
                new Affixes("", "", false));
    }

    /** Returns the number as it is written, with as many decimal places, or nothing. */
    Optional<BigDecimal> read(String text) {
        String plain = Spelling.plain(text);
        for (Affixes around : affixes) {
            Matcher parts = digits.matcher(around.inner(plain));
            if (parts.matches()) {
                String whole = parts.group("whole").replaceAll("\\D", "");
                BigDecimal number = new BigDecimal("0" + whole + "." + requireNonNullElse(parts.group("fraction"), ""));
                return Optional.of(around.negative() ? number.negate() : number);
            }
        }
        return Optional.empty();
    }

    /** Every group must be whole, and the first may not start with a zero: in German, 0.500 is no number. */
    private static Pattern digitsOf(DecimalFormat format, Locale locale) {
        DecimalFormatSymbols symbols = format.getDecimalFormatSymbols();
        boolean money = format.toPattern().contains("\u00A4");
        String point = quote(money ? symbols.getMonetaryDecimalSeparator() : symbols.getDecimalSeparator());
        String comma = quote(money ? symbols.getMonetaryGroupingSeparator() : symbols.getGroupingSeparator());
        int size = format.getGroupingSize() > 0 ? format.getGroupingSize() : USUAL_GROUP;
        String first = format.getMinimumIntegerDigits() > size ? "\\d" : "[1-9]";
        String grouped = first + "\\d{0," + (size - 1) + "}(?:" + comma + "\\d{" + size + "})++";
        // In India the groups before the last have two digits, which a DecimalFormat cannot write.
        String inLakhs =
                locale.getCountry().equals("IN") ? "|[1-9]\\d?(?:" + comma + "\\d\\d)+" + comma + "\\d{3}" : "";
        return Pattern.compile(
                "(?=.*\\d)(?<whole>" + grouped + inLakhs + "|\\d*+)(?:" + point + "(?<fraction>\\d*+))?");
    }

    /** An Arabic keyboard has the Latin comma and point in place of the locale's own. */
    private static String quote(char separator) {
        return switch (separator) {
            case '\u066B' -> "[\u066B.]";
            case '\u066C' -> "[\u066C,]";
            default -> Pattern.quote(Character.toString(Spelling.plain(separator)));
        };
    }
}
