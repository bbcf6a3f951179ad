package org.tkfx.core.chars;

/** Finds words as Tk defines them: a run of letters, digits and underscores, or any other single character. */
public final class Words {
    private Words() {}

    /** Returns whether the code point can be part of a longer word. */
    public static boolean isWordCharacter(int codePoint) {
        return Character.isLetterOrDigit(codePoint) || Character.getType(codePoint) == Character.CONNECTOR_PUNCTUATION;
    }

    /** Returns whether there is a character at the index that can be part of a longer word. */
    public static boolean isWordAt(CharSequence text, int index) {
        return index < text.length() && isWordCharacter(Character.codePointAt(text, index));
    }

    /** Returns where the word that holds {@code index} starts; the text's end counts as part of the last word. */
    public static int start(CharSequence text, int index) {
        int edge = Graphemes.floor(text, Math.max(0, Math.min(index, text.length() - 1)));
        return isWordAt(text, edge) ? skipBack(text, edge, true) : edge;
    }

    /** Returns where the word that holds {@code index} ends. */
    public static int end(CharSequence text, int index) {
        int edge = Graphemes.floor(text, index);
        return isWordAt(text, edge) ? skip(text, edge, true) : Graphemes.next(text, edge);
    }

    /** Returns where the blanks end after the word that holds {@code index}. Blanks count with a line's end. */
    public static int endWithBlanks(CharSequence text, int index) {
        int edge = skipBlanks(text, end(text, index));
        boolean endsLine = isBlankAt(text, index) && edge < text.length() && text.charAt(edge) == '\n';
        return endsLine ? skipBlanks(text, edge + 1) : edge;
    }

    /** Returns where the next run of word characters ends, or the text's length. */
    public static int nextEnd(CharSequence text, int index) {
        return skip(text, skip(text, index, false), true);
    }

    /** Returns where the next run of word characters starts, or the text's length. */
    public static int nextStart(CharSequence text, int index) {
        return skip(text, skip(text, index, true), false);
    }

    /** Returns where the last run of word characters before {@code index} starts, or 0. */
    public static int previousStart(CharSequence text, int index) {
        return skipBack(text, skipBack(text, index, false), true);
    }

    private static int skip(CharSequence text, int from, boolean words) {
        int edge = from;
        while (edge < text.length() && isWordAt(text, edge) == words) {
            edge = Graphemes.next(text, edge);
        }
        return edge;
    }

    private static int skipBlanks(CharSequence text, int from) {
        int edge = from;
        while (isBlankAt(text, edge)) {
            edge = Graphemes.next(text, edge);
        }
        return edge;
    }

    private static boolean isBlankAt(CharSequence text, int index) {
        return index < text.length() && (text.charAt(index) == ' ' || text.charAt(index) == '\t');
    }

    private static int skipBack(CharSequence text, int from, boolean words) {
        int edge = from;
        while (edge > 0) {
            int before = Graphemes.previous(text, edge);
            if (isWordAt(text, before) != words) {
                break;
            }
            edge = before;
        }
        return edge;
    }
}
