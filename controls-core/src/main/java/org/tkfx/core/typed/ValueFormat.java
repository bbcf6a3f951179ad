package org.tkfx.core.typed;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.value.ValueType;

/** Turns values into the text that a user sees, and what a user has entered into values. It is immutable. */
public interface ValueFormat {

    /**
     * Returns the format of a type. An empty pattern is the locale's own, and an empty limit is none. Limits are
     * written in {@linkplain #adopt the neutral form}.
     *
     * @throws TkException if the pattern or a limit does not suit the type, or the limits are out of order
     */
    static ValueFormat of(ValueType type, String pattern, Locale locale, String min, String max) {
        Notation notation =
                switch (type) {
                    case TEXT -> null;
                    case INTEGER, DECIMAL -> new NumberNotation(type == ValueType.INTEGER, pattern, locale);
                    case DATE -> new TemporalNotation(TemporalKind.DATE, pattern, locale);
                    case TIME -> new TemporalNotation(TemporalKind.TIME, pattern, locale);
                };
        return notation == null ? PlainText.awaiting(pattern, locale, min, max) : RangedFormat.of(notation, min, max);
    }

    /** Reads a text that is not blank. */
    Reading read(String text);

    /** Writes a value that this format has read or adopted. */
    String write(Object value);

    /**
     * Returns a program's value in this format's own class, or null for one that means nothing. A string is read in
     * the neutral form, which is the same in every locale: {@code 1234.5}, {@code 2026-12-31}, {@code 17:30}.
     *
     * @throws TkException if it is no value of this kind
     */
    @Nullable
    Object adopt(Object given);

    /** Returns whether values can be given as instances of a class. */
    boolean gives(Class<?> type);

    /** Returns a value in a class that this format gives, or null if the class cannot hold it. */
    default @Nullable Object convert(Object value, Class<?> type) {
        return type.isInstance(value) ? value : null;
    }

    /** Returns a like format that refuses what a class cannot hold. */
    default ValueFormat limitedTo(Class<?> type) {
        return this;
    }

    /** Judges a value against the range. */
    default Reading check(Object value) {
        return Reading.of(value);
    }

    /** Returns whether values follow one another, so that they can be stepped through. */
    default boolean hasSteps() {
        return false;
    }

    /** Returns the value some steps on, within the range. From no value it is zero, today or now. */
    default Object step(@Nullable Object from, int steps) {
        throw new UnsupportedOperationException("these values have no order");
    }
}
