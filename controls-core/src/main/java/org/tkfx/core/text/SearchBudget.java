package org.tkfx.core.text;

import org.tkfx.core.TkException;

/**
 * Bounds the work of a search by counting the characters that its matcher reads. Getting on through the text earns more
 * reads, but they cannot be saved up, so a runaway pattern is stopped as soon in a long text as in a short one.
 */
final class SearchBudget {
    /** The reads that a search may make without getting any further. */
    static final int MOST_READS = 10_000_000;

    /** The reads that each character earns when it is first reached. */
    static final int READS_A_CHARACTER = 200;

    private final String pattern;
    private long left = MOST_READS;
    private long spent;

    SearchBudget(String pattern) {
        this.pattern = pattern;
    }

    /** Returns the text as one that throws {@link TkException} once the budget is spent. */
    CharSequence meter(String text) {
        return new Metered(text);
    }

    /** Returns how many characters have been read more than once. */
    long spent() {
        return spent;
    }

    /** Gives back what has been spent since {@link #spent} was some figure. */
    void refundSince(long earlier) {
        left = Math.min(MOST_READS, left + spent - earlier);
    }

    private void spend() {
        spent++;
        if (--left < 0) {
            throw TkException.bad(
                    "pattern",
                    pattern,
                    "one that backtracks less in lines like these: a search may read each character "
                            + READS_A_CHARACTER + " times, and " + MOST_READS + " characters more");
        }
    }

    private final class Metered implements CharSequence {
        private final String text;
        private int reached;

        Metered(String text) {
            this.text = text;
        }

        @Override
        public char charAt(int index) {
            if (index > reached) {
                left = Math.min(MOST_READS, left + (long) READS_A_CHARACTER * (index - reached));
                reached = index;
            } else {
                spend();
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            // An anchor or a lookahead may ask for nothing but this.
            spend();
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
