package org.tkfx.core.chars;

import java.text.BreakIterator;
import java.util.Locale;

/**
 * Finds where word wrap may break a row. As in Tk, that is after a space; also after a zero-width space, and between
 * the words of scripts that are written without spaces.
 */
public final class LineBreaks {
    /** How many characters after a row are needed to tell the words of such a script apart. */
    public static final int LOOKAHEAD = 32;

    private static final char ZERO_WIDTH_SPACE = 0x200b;
    private static final char FIRST_THAI = 0xe00;

    /** Only this locale's rules have the dictionary for Thai. They serve for Chinese and Japanese too. */
    private static final ThreadLocal<BreakIterator> RULES =
            ThreadLocal.withInitial(() -> BreakIterator.getLineInstance(Locale.forLanguageTag("th")));

    private LineBreaks() {}

    /** Returns the last break within the characters that fit, or 0 if there is none. The text may go on past them. */
    public static int last(String text, int fitting) {
        int marked = Math.max(text.lastIndexOf(' ', fitting - 1), text.lastIndexOf(ZERO_WIDTH_SPACE, fitting - 1)) + 1;
        int space = text.indexOf(' ', fitting);
        String word = text.substring(marked, space < 0 ? text.length() : space);
        if (word.chars().allMatch(c -> c < FIRST_THAI)) {
            return marked;
        }
        // A writer who marks the words of Thai knows better than the dictionary.
        boolean wordsAreMarked =
                word.indexOf(ZERO_WIDTH_SPACE) >= 0 || (marked > 0 && text.charAt(marked - 1) == ZERO_WIDTH_SPACE);
        BreakIterator rules = RULES.get();
        // The rules are slow, and need not go over what lies before a sure break.
        int sure = lastBetweenHan(word, fitting - marked);
        int found = sure;
        if (marked + sure < fitting) {
            rules.setText(word.substring(sure));
            for (int at = rules.next(); at != BreakIterator.DONE && marked + sure + at <= fitting; at = rules.next()) {
                found = sure + at < word.length() && isSpacelessBreak(word, sure + at, wordsAreMarked)
                        ? sure + at
                        : found;
            }
        }
        return marked + found;
    }

    /** Returns how much of a word stays on a row that has room up to {@code fitting}: 0 unless it may be broken. */
    public static int lastWithin(char[] chars, int start, int end, int fitting) {
        for (int i = start; i < end; i++) {
            if (chars[i] >= FIRST_THAI) {
                return last(new String(chars, start, end - start), fitting - start);
            }
        }
        return 0;
    }

    private static int lastBetweenHan(String word, int fitting) {
        int at = Math.min(fitting, word.length() - 1);
        while (at > 0 && !(isCommonHan(word.charAt(at - 1)) && isCommonHan(word.charAt(at)))) {
            at--;
        }
        return at;
    }

    private static boolean isCommonHan(char c) {
        return c >= 0x4e00 && c <= 0x9fa5;
    }

    private static boolean isSpacelessBreak(String word, int at, boolean wordsAreMarked) {
        int before = word.codePointBefore(at);
        int after = word.codePointAt(at);
        return Graphemes.floor(word, at) == at
                && (isEastAsian(before)
                        || isEastAsian(after)
                        || (!wordsAreMarked && (isThai(before) || isThai(after))));
    }

    private static boolean isThai(int codePoint) {
        return Character.UnicodeScript.of(codePoint) == Character.UnicodeScript.THAI;
    }

    private static boolean isEastAsian(int codePoint) {
        boolean kanaOrSign =
                (codePoint >= 0x3000 && codePoint <= 0x30ff) || (codePoint >= 0xff00 && codePoint <= 0xff9f);
        return kanaOrSign || Character.isIdeographic(codePoint);
    }
}
