package org.tkfx.core.text;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Some whole lines as a search sees them: without embedded things and perhaps without hidden text. */
final class Haystack {
    private final StringBuilder builder = new StringBuilder();
    private final NavigableMap<Integer, Range> stretchByPosition = new TreeMap<>();
    private final String text;

    Haystack(TextPeer peer, int from, int to, boolean withHidden) {
        TextDocument document = peer.document();
        for (Range range :
                withHidden ? List.of(new Range(from, to)) : peer.elision().visible(from, to)) {
            int start = range.start();
            for (Embeds.Placed placed : document.embeds().within(start, range.end())) {
                append(document.rope(), start, placed.offset());
                start = placed.offset() + 1;
            }
            append(document.rope(), start, range.end());
        }
        text = builder.toString();
    }

    String text() {
        return text;
    }

    /** Returns the position of the first character that lies at or after a document offset. */
    int positionOf(int offset) {
        for (Map.Entry<Integer, Range> stretch : stretchByPosition.entrySet()) {
            if (offset < stretch.getValue().end()) {
                return stretch.getKey()
                        + Math.max(0, offset - stretch.getValue().start());
            }
        }
        return text.length();
    }

    /** Returns the part of the document that a match covers. */
    Range rangeOf(int start, int end) {
        return new Range(offsetOf(start), end > start ? offsetOf(end - 1) + 1 : offsetOf(start));
    }

    private int offsetOf(int position) {
        Map.Entry<Integer, Range> stretch = requireNonNull(stretchByPosition.floorEntry(position));
        return stretch.getValue().start() + position - stretch.getKey();
    }

    private void append(Rope rope, int from, int to) {
        if (from < to) {
            stretchByPosition.put(builder.length(), new Range(from, to));
            rope.appendTo(builder, from, to);
        }
    }
}
