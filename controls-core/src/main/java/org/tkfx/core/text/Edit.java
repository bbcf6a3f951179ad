package org.tkfx.core.text;

import java.util.List;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.TextRange;

/**
 * One replacement of characters. It holds both states of the rope, so its details cost nothing until they are read.
 *
 * @param before the characters as they were
 * @param after the characters as they became
 * @param from where the replaced range starts
 * @param to where it ended
 * @param lostEmbeds the things that were in it
 * @param inserted what took its place
 * @param loads whether the text starts afresh with it
 */
public record Edit(
        Rope before, Rope after, int from, int to, List<Embeds.Placed> lostEmbeds, Content inserted, boolean loads)
        implements Change {
    /** How many lines tell a refreshed text from another. */
    private static final int LINES_COMPARED = 20;

    private static final int CHARACTERS_COMPARED = 80;

    /** Returns what was in the range. */
    public Content removed() {
        return Content.cut(before, from, to, lostEmbeds);
    }

    @Override
    public String removedText() {
        return removed().text();
    }

    @Override
    public String insertedText() {
        return inserted.text();
    }

    @Override
    public TextRange removedRange() {
        return new TextRange(before.indexOf(from), before.indexOf(to));
    }

    @Override
    public TextRange insertedRange() {
        return new TextRange(after.indexOf(from), after.indexOf(newEnd()));
    }

    /** Returns where the new content ends. */
    public int newEnd() {
        return from + inserted.length();
    }

    /** Returns where an offset has gone. One at the start of the edit stays there. */
    public int follow(int offset) {
        if (offset <= from) {
            return offset;
        }
        return offset >= to ? offset + growth() : from;
    }

    /**
     * Returns where the top of a view has gone. One within the replaced range keeps its line and column, unless another
     * text has been loaded.
     */
    public int followTop(int offset) {
        if (offset <= from || offset >= to) {
            return follow(offset);
        }
        int line = before.lineOf(offset);
        if (loads && !keepsLinesFrom(line)) {
            return from;
        }
        int start = after.startOfLine(line);
        int sameColumn = Math.min(start + offset - before.lineStart(offset), after.lineEnd(start));
        return Numbers.clamp(sameColumn, from, newEnd());
    }

    /** Returns how much longer the text became. */
    public int growth() {
        return newEnd() - to;
    }

    /** Returns whether at least half of the next lines that are not blank start as they did. */
    private boolean keepsLinesFrom(int first) {
        int kept = 0;
        int changed = 0;
        for (int line = first; line < Math.min(before.newlines(), first + LINES_COMPARED); line++) {
            String start = startOf(before, line);
            if (!start.isBlank()) {
                if (start.equals(startOf(after, line))) {
                    kept++;
                } else {
                    changed++;
                }
            }
        }
        return kept > 0 && kept >= changed;
    }

    private static String startOf(Rope rope, int line) {
        int start = rope.startOfLine(line);
        return rope.substring(start, Math.min(start + CHARACTERS_COMPARED, rope.lineEnd(start)));
    }
}
