package org.tkfx.core.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.tkfx.core.chars.Graphemes;

/** A part of the text as a search sees it: without embedded things and perhaps without hidden text. */
final class Haystack {
    private final TextPeer peer;
    private final boolean withHidden;
    private final boolean wholeLines;
    private final StringBuilder builder = new StringBuilder();
    private final NavigableMap<Integer, Range> stretchByPosition = new TreeMap<>();
    private final int start;
    private int end;
    private String text = "";

    /** Takes a range, which must not be empty, or the whole lines that it touches. */
    Haystack(TextPeer peer, int from, int to, boolean withHidden, boolean wholeLines) {
        this.peer = peer;
        this.withHidden = withHidden;
        this.wholeLines = wholeLines;
        start = wholeLines
                ? lineStart(from)
                : Graphemes.codePointFloor(peer.document().chars(), from);
        end = start;
        reach(to);
    }

    /** Returns the stretches of a range that a search sees, in order. */
    static List<Range> stretches(TextPeer peer, int from, int to, boolean withHidden) {
        List<Range> stretches = new ArrayList<>(1);
        for (Range range :
                withHidden ? List.of(new Range(from, to)) : peer.elision().visible(from, to)) {
            int at = range.start();
            for (Embeds.Placed placed : peer.document().embeds().within(at, range.end())) {
                stretches.add(new Range(at, placed.offset()));
                at = placed.offset() + 1;
            }
            stretches.add(new Range(at, range.end()));
        }
        stretches.removeIf(stretch -> stretch.start() == stretch.end());
        return stretches;
    }

    /** Returns the document's offset of the start. */
    int start() {
        return start;
    }

    /** Returns the document's offset of the end. */
    int end() {
        return end;
    }

    String text() {
        return text;
    }

    /** Takes in about as much again, and returns false if there is no more. */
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
        if (wholeLines) {
            end = lineEnd(offset - 1) + 1;
        } else {
            end = Graphemes.codePointFloor(document.chars(), offset) < offset ? offset + 1 : offset;
        }
        for (Range stretch : stretches(peer, from, end, withHidden)) {
            stretchByPosition.put(builder.length(), stretch);
            document.rope().appendTo(builder, stretch.start(), stretch.end());
        }
        text = builder.toString();
    }

    private int lineStart(int offset) {
        return withHidden
                ? peer.document().rope().lineStart(offset)
                : peer.elision().lineStart(offset);
    }

    private int lineEnd(int offset) {
        return withHidden
                ? peer.document().rope().lineEnd(offset)
                : peer.elision().lineEnd(offset);
    }
}
