package org.tkfx.replay;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One command and what Tk made of it.
 *
 * @param line where it stands in its file
 * @param command the command's words
 * @param refused whether Tk refused it
 * @param answer Tk's result, if that is to be compared
 * @param tolerance how far numbers may differ, if the result is to be compared as numbers
 * @param anyOrder whether the result is a set
 */
record Step(
        int line,
        List<String> command,
        boolean refused,
        @Nullable List<String> answer,
        @Nullable Double tolerance,
        boolean anyOrder) {
    // Decimal tolerances are not exact in binary.
    private static final double ROUNDING = 1e-9;

    /** Returns whether a result agrees with Tk's. */
    boolean accepts(List<String> result) {
        if (answer == null) {
            return true;
        }
        List<String> expected = normalized(answer);
        List<String> actual = normalized(result);
        return expected.size() == actual.size()
                && IntStream.range(0, expected.size()).allMatch(i -> agree(expected.get(i), actual.get(i)));
    }

    private List<String> normalized(List<String> words) {
        if (words.equals(List.of(""))) {
            return List.of();
        }
        return anyOrder ? words.stream().sorted().toList() : words;
    }

    private boolean agree(String expected, String actual) {
        if (tolerance == null || expected.equals(actual)) {
            return expected.equals(actual);
        }
        try {
            return Math.abs(Double.parseDouble(expected) - Double.parseDouble(actual)) <= tolerance + ROUNDING;
        } catch (NumberFormatException notNumbers) {
            return false;
        }
    }
}
