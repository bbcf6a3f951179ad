package org.tkfx.core.text;

import java.util.List;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.TextIndex;
import org.tkfx.core.value.TextRange;

/**
 * The lines of a document that one peer holds: all, unless it has a start line or an end line. Offsets stay the
 * document's, but the peer's indices count from the section's first line.
 */
public final class Section {
    private final TextDocument document;
    private int startLine;
    private int endLine;
    private int start;
    private int end;
    private int linesAbove;

    Section(TextDocument document) {
        this.document = document;
    }

    /** Returns the document's number of the first line, or 0 for none. It follows the edits. */
    public int startLine() {
        return startLine;
    }

    /** Returns the document's number of the line after the last, or 0 for none. It follows the edits. */
    public int endLine() {
        return endLine;
    }

    /** Returns whether there is neither a start line nor an end line. */
    public boolean isWhole() {
        return startLine == 0 && endLine == 0;
    }

    /** Returns whether it has not even one line, so that nothing shows and nothing can be entered. */
    public boolean isEmpty() {
        return start == end();
    }

    /** Returns the offset of {@code 1.0}. */
    public int start() {
        return start;
    }

    /** Returns the offset of {@code end}. */
    public int end() {
        return isWhole() ? document.length() : end;
    }

    /** Returns the last place for the caret: before the final newline. */
    public int last() {
        return Math.max(start, end() - 1);
    }

    /** Returns the number of lines. */
    public int lines() {
        return isWhole() ? document.rope().newlines() : document.rope().lineOf(end) - linesAbove;
    }

    /** Returns how many of the document's lines come before the first. */
    public int linesAbove() {
        return linesAbove;
    }

    /** Returns the nearest offset from the start to the end. */
    public int clamp(int offset) {
        return Math.max(start, Math.min(offset, end()));
    }

    /** Returns the nearest place for the caret. */
    public int clampCaret(int offset) {
        return Math.max(start, Math.min(offset, last()));
    }

    /** Returns the parts of the ranges that lie within. */
    public List<Range> clip(List<Range> ranges) {
        return ranges.stream()
                .map(this::clip)
                .filter(range -> range.start() < range.end())
                .toList();
    }

    /** Returns the nearest place as the peer's line and column. */
    public TextIndex indexOf(int offset) {
        return renumber(document.rope().indexOf(clamp(offset)));
    }

    /** Returns the range as the peer's lines and columns. */
    public TextRange indicesOf(Range range) {
        return new TextRange(indexOf(range.start()), indexOf(range.end()));
    }

    /** Returns a range of the document's indices as one of the peer's. */
    public TextRange renumber(TextRange range) {
        return new TextRange(renumber(range.start()), renumber(range.end()));
    }

    Range clip(Range range) {
        return new Range(clamp(range.start()), clamp(range.end()));
    }

    void set(int newStartLine, int newEndLine) {
        startLine = newStartLine;
        endLine = newEndLine;
        Rope rope = document.rope();
        // As in Tk, the number of a line that does not exist sets no limit.
        int first = startLine > 0 && startLine <= rope.newlines() + 1 ? startLine - 1 : 0;
        linesAbove = Math.min(first, rope.newlines() - 1);
        start = rope.startOfLine(linesAbove);
        end = first > linesAbove ? start : Math.max(start, endLine > 0 ? rope.startOfLine(endLine - 1) : rope.length());
    }

    void edited(Edit edit) {
        if (!isWhole()) {
            set(follow(startLine, edit), follow(endLine, edit));
        }
    }

    private TextIndex renumber(TextIndex index) {
        return index.line() > linesAbove
                ? new TextIndex(index.line() - linesAbove, index.column())
                : new TextIndex(1, 0);
    }

    private static int follow(int line, Edit edit) {
        int first = edit.before().lineOf(edit.from()) + 1;
        if (edit.loads() || line <= first) {
            return line;
        }
        int last = edit.before().lineOf(edit.to()) + 1;
        long moved = (long) line + edit.after().newlines() - edit.before().newlines();
        return line <= last ? first : Numbers.clamp(moved, 1, Integer.MAX_VALUE);
    }
}
