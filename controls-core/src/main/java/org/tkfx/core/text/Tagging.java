package org.tkfx.core.text;

import java.util.ArrayList;
import java.util.List;

/** The tags that a stretch of text had, to give back to it wherever it turns up again. Selections are left out. */
final class Tagging {
    private final List<Part> parts = new ArrayList<>(0);
    private final int length;

    /** A range of a tag, from the stretch's start. */
    private record Part(Tag tag, int from, int to) {}

    Tagging(TextDocument document, int from, int to) {
        length = to - from;
        if (length > 0) {
            document.ranges.overlapping(
                    from,
                    to,
                    Owner.ALL,
                    (tag, start, end) ->
                            parts.add(new Part(tag, Math.max(start, from) - from, Math.min(end, to) - from)));
        }
    }

    /** Gives exactly these tags to new text, and returns its end. A tag that was deleted meanwhile stays so. */
    int restore(TextDocument document, int offset) {
        document.ranges.at(offset, Owner.ALL).forEach(inherited -> document.untag(inherited, offset, offset + length));
        for (Part part : parts) {
            if (part.tag.equals(document.tags.find(part.tag.name()))) {
                document.tag(part.tag, offset + part.from, offset + part.to);
            }
        }
        return offset + length;
    }
}
