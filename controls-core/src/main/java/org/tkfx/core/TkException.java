package org.tkfx.core;

import org.jspecify.annotations.Nullable;

/**
 * Refuses a bad index, option, value or geometry. The message quotes the input and says what is allowed, and the call
 * that throws it has changed nothing.
 */
public final class TkException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTE = 80;

    /** Creates an exception with a message that names the cause. */
    public TkException(String message) {
        super(message);
    }

    /** Creates an exception that adds context to another. */
    public TkException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Returns an exception in the usual form: {@code bad relief "wavy": must be flat or raised}. */
    public static TkException bad(String what, @Nullable Object input, String allowed) {
        String text = String.valueOf(input);
        String quote = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return new TkException("bad " + what + " \"" + quote + "\": must be " + allowed);
    }
}
