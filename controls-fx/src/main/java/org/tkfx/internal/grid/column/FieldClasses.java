package org.tkfx.internal.grid.column;

import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Map;
import java.util.function.Function;
import org.tkfx.core.typed.Complaint;
import org.tkfx.core.typed.Reading;
import org.tkfx.core.value.ValueType;

/** The classes that a record's field can have with no converter. */
final class FieldClasses {
    private static final Map<Class<?>, Function<BigDecimal, Object>> WHOLE = Map.of(
            Byte.class, BigDecimal::byteValueExact,
            Short.class, BigDecimal::shortValueExact,
            Integer.class, BigDecimal::intValueExact,
            Long.class, BigDecimal::longValueExact,
            BigInteger.class, BigDecimal::toBigIntegerExact);
    private static final Map<Class<?>, Function<BigDecimal, Object>> FRACTIONAL = Map.of(
            Float.class,
            BigDecimal::floatValue,
            Double.class,
            BigDecimal::doubleValue,
            BigDecimal.class,
            number -> number,
            Number.class,
            number -> number);

    private FieldClasses() {}

    static Class<?> boxed(Class<?> type) {
        return MethodType.methodType(type).wrap().returnType();
    }

    /** Returns the value type that suits a boxed class. */
    static ValueType valueTypeOf(Class<?> type) {
        if (WHOLE.containsKey(type) || FRACTIONAL.containsKey(type)) {
            return WHOLE.containsKey(type) ? ValueType.INTEGER : ValueType.DECIMAL;
        }
        return type == LocalDate.class ? ValueType.DATE : type == LocalTime.class ? ValueType.TIME : ValueType.TEXT;
    }

    /** Returns a number in a boxed class, or a complaint if that cannot hold it. Other classes get it as it is. */
    static Reading convert(Number number, Class<?> type) {
        Function<BigDecimal, Object> conversion = WHOLE.getOrDefault(type, FRACTIONAL.get(type));
        if (conversion == null) {
            return Reading.of(number);
        }
        BigDecimal exact = new BigDecimal(number.toString());
        try {
            Object value = conversion.apply(exact);
            boolean overflows = (value instanceof Double || value instanceof Float)
                    && Double.isInfinite(((Number) value).doubleValue());
            return overflows ? Reading.refused(Complaint.Kind.UNREADABLE) : Reading.of(value);
        } catch (ArithmeticException unfit) {
            return Reading.refused(
                    exact.stripTrailingZeros().scale() > 0 ? Complaint.Kind.INTEGER : Complaint.Kind.UNREADABLE);
        }
    }
}
