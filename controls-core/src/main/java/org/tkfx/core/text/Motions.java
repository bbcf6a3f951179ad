package org.tkfx.core.text;

import java.util.function.ToIntBiFunction;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.core.chars.Words;

/**
 * The places to which keys move the caret, as far as they do not depend on layout. Hidden text is stepped over, and a
 * fold counts as one character.
 */
public final class Motions {
    private final TextDocument document;
    private final Section section;
    private final Elision elision;

    /** Moves in a peer's text. */
    public Motions(TextPeer peer) {
        document = peer.document();
        section = peer.section();
        elision = peer.elision();
    }

    /** Returns the last place for the caret: before the final newline. */
    public int last() {
        return section.last();
    }

    /** Returns the nearest place for the caret that is not after the offset, and not inside a grapheme or a CRLF. */
    public int stopAt(int offset) {
        int place = section.clampCaret(offset);
        return place == last() ? place : Graphemes.floor(document.chars(), place);
    }

    /** Returns the place one grapheme on. */
    public int nextCharacter(int offset) {
        Fold fold = elision.foldAt(offset);
        return fold != null && offset < fold.hidden().end()
                ? fold.hidden().end()
                : Math.min(last(), Graphemes.next(document.chars(), elision.skip(offset)));
    }

    /** Returns the place one grapheme back. */
    public int previousCharacter(int offset) {
        return endsFold(offset)
                ? elision.skipBack(offset)
                : Graphemes.previous(document.chars(), elision.skipBack(offset));
    }

    /** Returns how far BackSpace deletes. */
    public int backspace(int offset) {
        return endsFold(offset)
                ? elision.skipBack(offset)
                : Graphemes.backspace(document.chars(), elision.skipBack(offset));
    }

    /** Returns the next stop between words, of those that {@code stopAfter} finds in a text. */
    public int nextWord(int offset, ToIntBiFunction<CharSequence, Integer> stopAfter) {
        int end = stopAfter.applyAsInt(document.chars(), elision.skip(offset));
        while (end < last() && elision.hides(end - 1) && elision.hides(end)) {
            end = stopAfter.applyAsInt(document.chars(), elision.skip(end));
        }
        return Math.min(last(), end);
    }

    /** Returns the start of the word before. */
    public int previousWord(int offset) {
        int start = Words.previousStart(document.chars(), elision.skipBack(offset));
        while (elision.hides(start) && elision.hides(start - 1)) {
            start = Words.previousStart(document.chars(), elision.skipBack(start));
        }
        return start;
    }

    /** Returns the start of the word at an offset, as if the hidden characters were not there. */
    int shownWordStart(int offset) {
        int at = Graphemes.floor(document.chars(), elision.skip(offset));
        while (isInWord(at)) {
            int before = Graphemes.previous(document.chars(), elision.skipBack(at));
            if (elision.skipBack(at) == section.start() || !isInWord(before)) {
                break;
            }
            at = before;
        }
        return at;
    }

    /** Returns the first character that shows after the word at an offset. */
    int shownWordEnd(int offset) {
        int at = Graphemes.floor(document.chars(), elision.skip(offset));
        boolean word = isInWord(at);
        do {
            at = elision.skip(Graphemes.next(document.chars(), at));
        } while (word && isInWord(at));
        return at;
    }

    /** Returns the first character of the next group of lines after a blank one, or the last place. */
    public int nextParagraph(int offset) {
        for (int line = lineAfter(offset); line < last(); line = lineAfter(line)) {
            if (startsParagraph(line)) {
                return afterIndent(line);
            }
        }
        return last();
    }

    /** Returns the first character of the last paragraph that starts before the offset, or 0. */
    public int previousParagraph(int offset) {
        for (int line = document.rope().lineStart(offset); line > 0; line = lineBefore(line)) {
            if (startsParagraph(line) && afterIndent(line) < offset) {
                return afterIndent(line);
            }
        }
        return 0;
    }

    /** Returns the start of the offset's line, or from there that of the line before. */
    public int previousLineStart(int offset) {
        Rope rope = document.rope();
        int start = rope.lineStart(Math.max(section.start(), elision.skipBack(offset) - 1));
        while (start > section.start() && elision.hides(start - 1)) {
            start = rope.lineStart(Math.max(section.start(), elision.skipBack(start) - 1));
        }
        return start;
    }

    /** Returns the first end of a line that shows, at or after an offset. */
    public int shownLineEnd(int offset) {
        int end = document.rope().lineEnd(Math.min(last(), offset));
        while (end < last() && elision.hides(end)) {
            end = document.rope().lineEnd(Math.min(last(), elision.skip(end)));
        }
        return stopAt(end);
    }

    private boolean isInWord(int offset) {
        return Words.isWordAt(document.chars(), offset);
    }

    private boolean endsFold(int offset) {
        return elision.hides(offset - 1) && elision.foldAt(offset) != null;
    }

    /** The rope is slowest to find a line among empty ones. */
    private int lineAfter(int offset) {
        boolean endsLine = offset < last() && document.chars().charAt(offset) == '\n';
        return 1 + (endsLine ? offset : document.rope().lineEnd(offset));
    }

    private int lineBefore(int lineStart) {
        boolean empty = lineStart > 1 && document.chars().charAt(lineStart - 2) == '\n';
        return empty ? lineStart - 1 : document.rope().lineStart(lineStart - 1);
    }

    private boolean startsParagraph(int lineStart) {
        CharSequence chars = document.chars();
        return chars.charAt(lineStart) != '\n' && (lineStart < 2 || chars.charAt(lineStart - 2) == '\n');
    }

    /** Returns the end of the spaces and tabs that start at an offset. */
    int afterIndent(int lineStart) {
        int at = lineStart;
        while (document.chars().charAt(at) == ' ' || document.chars().charAt(at) == '\t') {
            at++;
        }
        return at;
    }
}
