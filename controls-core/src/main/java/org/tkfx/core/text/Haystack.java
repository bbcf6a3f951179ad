package org.tkfx.core.text;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Some whole lines as a search sees them: without embedded things and perhaps without hidden text. */
final class Haystack {
    private final TextPeer peer;
    private final boolean withHidden;
    private final StringBuilder builder = new StringBuilder();
    private final NavigableMap<Integer, Range> stretchByPosition = new TreeMap<>();
    private final int start;
    private int end;
    private String text = "";

    /** Takes the lines that a range touches, which must not be empty. */
    Haystack(TextPeer peer, int from, int to, boolean withHidden) {
        this.peer = peer;
        this.withHidden = withHidden;
        start = withHidden
                ? peer.document().rope().lineStart(from)
                : peer.elision().lineStart(from);
        end = start;
        reach(to);
    }

    /** Returns the document's offset of the first line. */
    int start() {
        return start;
    }

    /** Returns the document's offset after the last line. */
    int end() {
        return end;
    }

    String text() {
        return text;
    }

    /** Takes in about as many lines again, and returns false if there are none. */
    boolean grow() {
        int more = Math.min(end - start, peer.section().end() - end);
        if (more > 0) {
            reach(end + more);
        }
        return more > 0;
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
    Range rangeOf(int from, int to) {
        return new Range(offsetOf(from), to > from ? offsetOf(to - 1) + 1 : offsetOf(from));
    }

    private int offsetOf(int position) {
        Map.Entry<Integer, Range> stretch = requireNonNull(stretchByPosition.floorEntry(position));
        return stretch.getValue().start() + position - stretch.getKey();
    }

    private void reach(int offset) {
        TextDocument document = peer.document();
        int from = end;
        end = 1
                + (withHidden
                        ? document.rope().lineEnd(offset - 1)
                        : peer.elision().lineEnd(offset - 1));
        for (Range range :
                withHidden ? List.of(new Range(from, end)) : peer.elision().visible(from, end)) {
            int at = range.start();
            for (Embeds.Placed placed : document.embeds().within(at, range.end())) {
                append(document.rope(), at, placed.offset());
                at = placed.offset() + 1;
            }
            append(document.rope(), at, range.end());
        }
        text = builder.toString();
    }

    private void append(Rope rope, int from, int to) {
        if (from < to) {
            stretchByPosition.put(builder.length(), new Range(from, to));
            rope.appendTo(builder, from, to);
        }
    }
}
