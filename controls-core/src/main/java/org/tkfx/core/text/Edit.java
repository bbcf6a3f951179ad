package org.tkfx.core.text;

import java.util.List;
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
 */
public record Edit(Rope before, Rope after, int from, int to, List<Embeds.Placed> lostEmbeds, Content inserted) {
    /** Returns what was in the range. */
    public Content removed() {
        return Content.cut(before, from, to, lostEmbeds);
    }

    /** Returns the replaced range, in the indices of the text as it was. */
    public TextRange removedRange() {
        return new TextRange(before.indexOf(from), before.indexOf(to));
    }

    /** Returns the range of the new content, in the indices of the text as it became. */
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

    /** Returns how much longer the text became. */
    public int growth() {
        return newEnd() - to;
    }
}
