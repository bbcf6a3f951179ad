package org.tkfx.core.text;

import java.util.List;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.core.parse.Numbers;

/** Counts and steps over characters, leaving out those that are hidden or embedded if asked to. */
public final class Counting {
    private final TextDocument document;
    private final Section section;
    private final Elision elision;
    private final boolean visibleOnly;
    private final boolean charsOnly;

    /** Counts in a peer's text. */
    public Counting(TextPeer peer, boolean visibleOnly, boolean charsOnly) {
        this.document = peer.document();
        this.section = peer.section();
        this.elision = peer.elision();
        this.visibleOnly = visibleOnly;
        this.charsOnly = charsOnly;
    }

    /** Returns the count from one offset to another, which is negative if the second comes first. */
    public int between(int from, int to) {
        if (to < from) {
            return -between(to, from);
        }
        int count = 0;
        for (Range range : visibleOnly ? elision.visible(from, to) : List.of(new Range(from, to))) {
            count += range.end() - range.start();
            count -= charsOnly
                    ? document.embeds().within(range.start(), range.end()).size()
                    : 0;
        }
        return count;
    }

    /** Returns the counted character so many after the offset, or before it if negative, or an end of the text. */
    public int step(int offset, long count) {
        int at = offset;
        long remaining = Math.abs(count);
        int limit = count < 0 ? section.start() : section.end();
        while (remaining > 0 && at != limit) {
            int from = count < 0 ? backOverUncounted(at) : section.clamp(overUncounted(at));
            int to = Numbers.clamp(from + Long.signum(count) * remaining, section.start(), section.end());
            remaining -= Math.abs(between(from, to));
            at = to;
        }
        int whole = Graphemes.codePointFloor(document.chars(), at);
        return count < 0 ? whole : section.clamp(overUncounted(whole == at ? at : at + 1));
    }

    private int overUncounted(int offset) {
        int at = visibleOnly ? elision.skip(offset) : offset;
        while (charsOnly && document.embeds().at(at) != null) {
            at = visibleOnly ? elision.skip(at + 1) : at + 1;
        }
        return at;
    }

    private int backOverUncounted(int offset) {
        return visibleOnly ? elision.skipBack(offset) : offset;
    }
}
