package org.tkfx.core.typed;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.typed.Complaint.Kind;

/** A notation whose values must lie in a range. */
final class RangedFormat implements ValueFormat {
    /** Longer text is refused unread. */
    static final int LONGEST_TEXT = 1000;

    private final Notation notation;
    private final @Nullable Object min;
    private final @Nullable Object max;

    /** The class whose own limits hold too. */
    private final Class<?> holder;

    private RangedFormat(Notation notation, @Nullable Object min, @Nullable Object max, Class<?> holder) {
        this.notation = notation;
        this.min = min;
        this.max = max;
        this.holder = holder;
    }

    static ValueFormat of(Notation notation, String min, String max) {
        Object least = limit(notation, "min", min);
        Object most = limit(notation, "max", max);
        if (least != null && most != null && notation.compare(least, most) > 0) {
            throw TkException.bad("min", min, "at most max, which is " + max);
        }
        return new RangedFormat(notation, least, most, Object.class);
    }

    @Override
    public Reading read(String text) {
        Reading reading = text.length() > LONGEST_TEXT ? Reading.refused(Kind.UNREADABLE) : notation.read(text);
        return reading.value() == null ? reading : check(reading.value());
    }

    @Override
    public Reading check(Object value) {
        Object nearest = clamp(value);
        int side = notation.compare(value, nearest);
        if (side == 0) {
            return Reading.of(value);
        }
        return new Reading(
                value,
                min != null && max != null && !isWithin(value, min, max)
                        ? new Complaint(Kind.BETWEEN, List.of(write(min), write(max)))
                        : new Complaint(side < 0 ? notation.tooLow() : notation.tooHigh(), List.of(write(nearest))));
    }

    @Override
    public ValueFormat limitedTo(Class<?> type) {
        List<Object> limits = notation.limitsOf(type);
        boolean narrower = !limits.isEmpty()
                && notation.compare(limits.get(1), notation.limitsOf(holder).get(1)) < 0;
        return narrower ? new RangedFormat(notation, min, max, type) : this;
    }

    @Override
    public boolean hasSteps() {
        return true;
    }

    @Override
    public Object step(@Nullable Object from, int steps) {
        return clamp(notation.step(from, steps));
    }

    @Override
    public String write(Object value) {
        return notation.write(value);
    }

    @Override
    public @Nullable Object adopt(Object given) {
        return notation.adopt(given);
    }

    @Override
    public boolean gives(Class<?> type) {
        return notation.gives(type);
    }

    @Override
    public @Nullable Object convert(Object value, Class<?> type) {
        return notation.convert(value, type);
    }

    private static @Nullable Object limit(Notation notation, String what, String text) {
        try {
            return notation.adopt(text);
        } catch (TkException refusal) {
            throw new TkException(what + ": " + refusal.getMessage(), refusal);
        }
    }

    private Object clamp(Object value) {
        List<Object> held = notation.limitsOf(holder);
        Object inRange = clamp(value, min, max);
        return held.isEmpty() ? inRange : clamp(inRange, held.get(0), held.get(1));
    }

    private Object clamp(Object value, @Nullable Object least, @Nullable Object most) {
        if (least != null && notation.compare(value, least) < 0) {
            return least;
        }
        return most != null && notation.compare(value, most) > 0 ? most : value;
    }

    private boolean isWithin(Object value, Object least, Object most) {
        return notation.compare(value, clamp(value, least, most)) == 0;
    }
}
