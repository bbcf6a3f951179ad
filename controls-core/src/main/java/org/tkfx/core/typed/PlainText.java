package org.tkfx.core.typed;

import java.time.temporal.Temporal;
import java.util.Locale;
import java.util.stream.Stream;
import org.tkfx.core.TkException;
import org.tkfx.core.value.ValueType;

/** The format in which a text stands for itself. */
public final class PlainText implements ValueFormat {
    /** The one instance. */
    public static final ValueFormat FORMAT = new PlainText();

    private PlainText() {}

    /** Text has no pattern and no limits. FXML may name them before the type, so they must suit some other one. */
    static ValueFormat awaiting(String pattern, Locale locale, String min, String max) {
        if (!pattern.isEmpty() && !suitsSomeType(pattern, locale, "", "")) {
            throw TkException.bad("format", pattern, "the pattern of a number, a date or a time");
        }
        if (!(min + max).isEmpty() && !suitsSomeType("", locale, min, max)) {
            throw TkException.bad(
                    "range",
                    min + " to " + max,
                    "numbers, dates or times in rising order, written like 1234.5, 2026-12-31 or 17:30");
        }
        return FORMAT;
    }

    @Override
    public Reading read(String text) {
        return Reading.of(text);
    }

    @Override
    public String write(Object value) {
        return value.toString();
    }

    /** A number or a date is kept in its neutral form, from which a type that FXML names later reads it back. */
    @Override
    public Object adopt(Object given) {
        if (given instanceof CharSequence || given instanceof Number || given instanceof Temporal) {
            return given.toString();
        }
        throw TkException.bad("value", given, "text, a number, a date or a time, until a converter is set");
    }

    @Override
    public boolean gives(Class<?> type) {
        return type.isAssignableFrom(String.class);
    }

    private static boolean suitsSomeType(String pattern, Locale locale, String min, String max) {
        return Stream.of(ValueType.DECIMAL, ValueType.DATE, ValueType.TIME).anyMatch(type -> {
            try {
                ValueFormat.of(type, pattern, locale, min, max);
                return true;
            } catch (TkException unsuited) {
                return false;
            }
        });
    }
}
