package org.tkfx.core.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Moves and copies stretches of a text with their tags, so that what was hidden stays so. The caller settles. */
public final class Rearranging {
    private final TextPeer peer;
    private final TextDocument document;

    /** Rearranges a peer's text. */
    public Rearranging(TextPeer peer) {
        this.peer = peer;
        document = peer.document();
    }

    /** Moves a range, with its embedded things and marks, to an offset outside it. Returns where it is then. */
    public Range move(Range range, int offset) {
        Content content = Content.of(document, List.of(range));
        Tagging tags = new Tagging(document, range.start(), range.end());
        int start = offset <= range.start() ? offset : offset - content.length();
        Map<Mark, Integer> marks = new LinkedHashMap<>();
        peer.marks()
                .from(range.start())
                .takeWhile(mark -> mark.offset() < range.end())
                .filter(mark -> mark.owner == Owner.ALL)
                .forEach(mark -> marks.put(mark, mark.offset() - range.start() + start));
        document.edit(range.start(), range.end(), Content.NONE);
        document.edit(start, start, content);
        tags.restore(document, start);
        marks.forEach((mark, place) -> document.marks.move(mark, place, mark.gravity));
        return new Range(start, start + content.length());
    }

    /** Copies a range to an offset, and returns where the copy is. Embedded things cannot be copied. */
    public Range copy(Range range, int offset) {
        String text = document.text(range.start(), range.end());
        document.requireRoom(text.length());
        List<Embeds.Placed> things = document.embeds().within(range.start(), range.end());
        List<Tagging> tags = new ArrayList<>();
        int from = range.start();
        for (Embeds.Placed thing : things) {
            tags.add(new Tagging(document, from, thing.offset()));
            from = thing.offset() + 1;
        }
        tags.add(new Tagging(document, from, range.end()));
        document.edit(offset, offset, Content.of(text));
        int end = offset;
        for (Tagging between : tags) {
            end = between.restore(document, end);
        }
        return new Range(offset, end);
    }
}
