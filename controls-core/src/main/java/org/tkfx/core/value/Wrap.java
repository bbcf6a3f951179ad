package org.tkfx.core.value;

/** How a line that is wider than its view is broken. */
public enum Wrap {
    /** Not at all. */
    NONE,
    /** After any character. */
    CHAR,
    /** Between words, unless a word alone is too wide. */
    WORD
}
