package org.tkfx.core.value;

/** A departure from a forward search for the exact characters among the visible text. */
public enum SearchFlag {
    /** Search towards the start. */
    BACKWARDS,
    /** The pattern is a Java regular expression, in which Tcl's word anchors work too. */
    REGEXP,
    /** Ignore case. */
    NOCASE,
    /** Search elided and hidden text too. */
    ELIDE,
    /** When all matches are wanted, take in those that overlap, unless one lies wholly within another. */
    OVERLAP,
    /** The whole match must lie between the limits, and not just its start. */
    STRICTLIMITS,
    /** In a regular expression, {@code .} and {@code [^...]} match a newline too. */
    NOLINESTOP
}
