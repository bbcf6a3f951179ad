package org.tkfx.core.text;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Rules out the stretches of a rope in which a literal cannot start, at about the speed of {@link String#indexOf}. It
 * looks for the literal's first characters only, and blurs cases, so what it lets through is still to be searched.
 */
final class Sieve {
    /** Shorter than any leaf of a rope, so that it spans two at most. */
    static final int LONGEST_PROBE = 32;

    /** The two cases of most letters differ in this bit alone. */
    private static final char CASE_BIT = 0x20;

    private final boolean ignoresCase;
    private final String probe;

    /** The forms of the probe's letters that differ in more than the case bit. */
    private final String oddForms;

    private char[] buffer = {};

    /** The odd forms of each folded letter that has any. Made when it is first needed. */
    private static final class OddForms {
        static final Map<Character, String> OF = new HashMap<>();

        static {
            for (char c = 0; c < Character.MAX_VALUE; c++) {
                if ((c | CASE_BIT) != (fold(c) | CASE_BIT)) {
                    OF.merge(fold(c), String.valueOf(c), String::concat);
                }
            }
        }

        private OddForms() {}
    }

    Sieve(String literal, boolean ignoresCase) {
        this.ignoresCase = ignoresCase;
        int length = 0;
        while (length < Math.min(literal.length(), LONGEST_PROBE)
                && !(ignoresCase && isFarLetter(literal.codePointAt(length)))) {
            length++;
        }
        String start = literal.substring(0, length);
        oddForms = ignoresCase ? oddFormsOf(start) : "";
        probe = blur(start);
    }

    /** Returns whether the literal may start from one offset up to another. */
    boolean admits(Rope rope, int from, int to) {
        String[] previous = {""};
        return rope.anyLeaf(from, to + probe.length(), leaf -> {
            String before = previous[0];
            previous[0] = blur(leaf);
            return previous[0].contains(probe) || spansSeam(before, previous[0]);
        });
    }

    private boolean spansSeam(String before, String after) {
        for (int head = Math.min(probe.length() - 1, before.length()); head > 0; head--) {
            if (before.regionMatches(before.length() - head, probe, 0, head)
                    && after.regionMatches(0, probe, head, probe.length() - head)) {
                return true;
            }
        }
        return false;
    }

    /** Makes all forms of the probe's letters alike, by steps that each take many characters at a time. */
    private String blur(String text) {
        if (!ignoresCase) {
            return text;
        }
        String regular = text;
        for (int i = 0; i < oddForms.length(); i++) {
            char form = oddForms.charAt(i);
            regular = regular.indexOf(form) < 0 ? regular : regular.replace(form, fold(form));
        }
        int length = regular.length();
        char[] chars = buffer.length < length ? new char[length] : buffer;
        buffer = chars;
        regular.getChars(0, length, chars, 0);
        for (int i = 0; i < length; i++) {
            chars[i] |= CASE_BIT;
        }
        return new String(chars, 0, length);
    }

    private static String oddFormsOf(String text) {
        return text.chars()
                .mapToObj(c -> OddForms.OF.getOrDefault(fold((char) c), ""))
                .distinct()
                .collect(Collectors.joining());
    }

    /** Returns whether it is a letter of two units that has cases. */
    private static boolean isFarLetter(int codePoint) {
        return !Character.isBmpCodePoint(codePoint)
                && Character.toUpperCase(codePoint) != Character.toLowerCase(codePoint);
    }

    /** As a regular expression does that ignores case. */
    private static char fold(char c) {
        return Character.toLowerCase(Character.toUpperCase(c));
    }
}
