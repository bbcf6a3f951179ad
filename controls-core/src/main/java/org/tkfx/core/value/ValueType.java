package org.tkfx.core.value;

/** What the text of an entry stands for, and the class of its value. */
public enum ValueType {
    /** The text itself, as a {@link String}. */
    TEXT,
    /** A whole number, as a {@link Long}. */
    INTEGER,
    /** An exact number, as a {@link java.math.BigDecimal}. */
    DECIMAL,
    /** A {@link java.time.LocalDate}. */
    DATE,
    /** A {@link java.time.LocalTime}. */
    TIME
}
