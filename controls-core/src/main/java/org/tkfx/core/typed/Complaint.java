package org.tkfx.core.typed;

import java.util.List;

/**
 * Why a text gives no value, in no language yet. It never quotes the text, which may be a secret.
 *
 * @param kind what is wrong
 * @param details the examples or limits that the message names
 */
public record Complaint(Kind kind, List<String> details) {
    /** What is said of a blank that may not be one. */
    public static final Complaint REQUIRED = new Complaint(Kind.REQUIRED, List.of());

    /** What can be wrong. The comments name the details. */
    public enum Kind {
        /** There is no text. */
        REQUIRED,
        /** The mask has places left. */
        INCOMPLETE,
        /** A mask or a converter cannot read the text. */
        UNREADABLE,
        /** The program has words of its own: those. */
        CUSTOM,
        /** No whole number. */
        INTEGER,
        /** No number: an example. */
        DECIMAL,
        /** More decimal places than the format shows: how many it does. */
        PLACES,
        /** No date: an example. */
        DATE,
        /** No time: an example. */
        TIME,
        /** Outside a range with two ends: both. */
        BETWEEN,
        /** Too small: the least. */
        MIN,
        /** Too large: the most. */
        MAX,
        /** Too early: the earliest. */
        EARLIEST,
        /** Too late: the latest. */
        LATEST
    }
}
