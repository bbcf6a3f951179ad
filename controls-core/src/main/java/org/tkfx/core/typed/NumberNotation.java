package org.tkfx.core.typed;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.typed.Complaint.Kind;

/** Whole or decimal numbers, in the pattern of a {@link DecimalFormat}. No number passes through a double. */
final class NumberNotation implements Notation {
    private static final int MOST_DIGITS = 500;
    private static final BigDecimal EXAMPLE = new BigDecimal("1234.56");

    private final boolean whole;
    private final DecimalFormat format;
    private final DecimalFormat writer;
    private final NumberGrammar grammar;

    /** Whether no pattern says how many decimal places there are, so that each value keeps its own. */
    private final boolean keepsPlaces;

    NumberNotation(boolean whole, String pattern, Locale locale) {
        this.whole = whole;
        keepsPlaces = pattern.isEmpty() && !whole;
        format = formatOf(pattern, locale);
        writer = (DecimalFormat) format.clone();
        grammar = new NumberGrammar(format, locale);
        for (Object sample : List.of(own(BigDecimal.valueOf(1_234_567)), own(BigDecimal.valueOf(-5)))) {
            Object readBack = read(write(sample)).value();
            if (readBack == null || compare(readBack, sample) != 0) {
                throw TkException.bad("format", pattern, "a pattern of digits with no exponent, such as #,##0.00");
            }
        }
    }

    @Override
    public Reading read(String text) {
        BigDecimal written = grammar.read(text).filter(NumberNotation::isModest).orElse(null);
        int places = keepsPlaces ? MOST_DIGITS : format.getMaximumFractionDigits();
        if (written == null) {
            return whole
                    ? Reading.refused(Kind.INTEGER)
                    : Reading.refused(Kind.DECIMAL, write(rounded(EXAMPLE.movePointLeft(shift()))));
        }
        if (written.scale() > places) {
            // Even zeros: in English, a German's 1.000 must not become 1.
            return whole || places == 0
                    ? Reading.refused(Kind.INTEGER)
                    : Reading.refused(Kind.PLACES, String.valueOf(places));
        }
        BigDecimal number = rounded(written.movePointLeft(shift()));
        return whole && !isWhole(number) ? Reading.refused(Kind.INTEGER) : Reading.of(own(number));
    }

    @Override
    public String write(Object value) {
        BigDecimal number = decimalOf(value);
        // A DecimalFormat is not safe for several threads, and a copy for each cell of a table costs too much.
        synchronized (writer) {
            if (keepsPlaces) {
                writer.setMinimumFractionDigits(Math.max(0, number.scale()));
            }
            // Rounded first, or a small debt would show as minus zero.
            return writer.format(rounded(number));
        }
    }

    @Override
    public @Nullable Object adopt(Object given) {
        if (given.equals("") || given.equals(Double.NaN) || given.equals(Float.NaN)) {
            return null;
        }
        return neutral(given)
                .filter(number -> !whole || isWhole(number))
                .map(this::own)
                .orElseThrow(
                        () -> TkException.bad("value", given, whole ? "a whole number" : "a number such as 1234.5"));
    }

    @Override
    public int compare(Object one, Object other) {
        return decimalOf(one).compareTo(decimalOf(other));
    }

    @Override
    public boolean gives(Class<?> type) {
        return type.isAssignableFrom(BigDecimal.class)
                || type == Double.class
                || (whole && (type == Long.class || type == Integer.class));
    }

    @Override
    public @Nullable Object convert(Object value, Class<?> type) {
        BigDecimal number = decimalOf(value);
        if (type == Integer.class) {
            return compare(number, number.intValue()) == 0 ? number.intValue() : null;
        }
        if (type == Double.class) {
            return number.doubleValue();
        }
        return type == BigDecimal.class ? number : Notation.super.convert(value, type);
    }

    @Override
    public List<Object> limitsOf(Class<?> type) {
        if (!whole) {
            return List.of();
        }
        return type == Integer.class
                ? List.of((long) Integer.MIN_VALUE, (long) Integer.MAX_VALUE)
                : List.of(Long.MIN_VALUE, Long.MAX_VALUE);
    }

    /** A step is one of the units that show: under a percent sign, a hundredth. */
    @Override
    public Object step(@Nullable Object from, int steps) {
        BigDecimal step = BigDecimal.valueOf(steps).movePointLeft(whole ? 0 : shift());
        return own(rounded(from == null ? BigDecimal.ZERO : decimalOf(from).add(step)));
    }

    @Override
    public Kind tooLow() {
        return Kind.MIN;
    }

    @Override
    public Kind tooHigh() {
        return Kind.MAX;
    }

    private static DecimalFormat formatOf(String pattern, Locale locale) {
        String allowed = "a number's pattern, such as #,##0.00";
        if (!pattern.isEmpty()
                && (pattern.length() > RangedFormat.LONGEST_TEXT
                        || !pattern.replaceAll("'[^']*'", "").matches("(?s).*[0#].*"))) {
            throw TkException.bad("format", pattern, allowed);
        }
        try {
            DecimalFormat format =
                    new DecimalFormat(pattern.isEmpty() ? "0" : pattern, DecimalFormatSymbols.getInstance(locale));
            format.setRoundingMode(RoundingMode.HALF_UP);
            return format;
        } catch (IllegalArgumentException malformed) {
            throw TkException.bad("format", pattern, allowed);
        }
    }

    private static Optional<BigDecimal> neutral(Object given) {
        boolean readable =
                given instanceof Number || (given instanceof String text && text.length() <= RangedFormat.LONGEST_TEXT);
        try {
            return readable ? Optional.of(decimalOf(given)).filter(NumberNotation::isModest) : Optional.empty();
        } catch (NumberFormatException noNumber) {
            return Optional.empty();
        }
    }

    /** A double counts as the decimal that it prints as: 0.1, and not the binary fraction next to that. */
    private static BigDecimal decimalOf(Object value) {
        if (value instanceof Long whole) {
            return BigDecimal.valueOf(whole);
        }
        return value instanceof BigDecimal exact
                ? exact
                : new BigDecimal(value.toString().strip());
    }

    /** An exponent can make a short text a number that takes minutes to write out. */
    private static boolean isModest(BigDecimal number) {
        return number.scale() <= MOST_DIGITS && (long) number.precision() - number.scale() <= MOST_DIGITS;
    }

    private static boolean isWhole(BigDecimal number) {
        return number.stripTrailingZeros().scale() <= 0;
    }

    /** Returns how many places a percent or a per mille sign moves the point. */
    private int shift() {
        return (int) Math.round(Math.log10(format.getMultiplier()));
    }

    /** Returns a number with just the decimal places that show. */
    private BigDecimal rounded(BigDecimal number) {
        if (keepsPlaces) {
            return number;
        }
        BigDecimal shortest = number.setScale(format.getMaximumFractionDigits() + shift(), RoundingMode.HALF_UP)
                .stripTrailingZeros();
        return shortest.setScale(Math.max(shortest.scale(), format.getMinimumFractionDigits() + shift()));
    }

    /** A whole number that no Long holds stays a decimal, for the range to refuse. */
    private Object own(BigDecimal number) {
        return whole && compare(number, number.longValue()) == 0 ? (Object) number.longValue() : number;
    }
}
