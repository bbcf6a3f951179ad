package org.tkfx.core.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells the text that one peer shows from the text that its tags hide. */
public final class Elision {
    private final TextDocument document;
    private final Owner viewer;

    Elision(TextDocument document, Owner viewer) {
        this.document = document;
        this.viewer = viewer;
    }

    /** Returns whether the character is hidden. The final newline never is, so that there is always a line to show. */
    public boolean hides(int offset) {
        return hiderAt(offset) != null;
    }

    /** Returns the first visible character at or after the offset. */
    public int skip(int offset) {
        int at = offset;
        for (Tag hider = hiderAt(at); hider != null; hider = hiderAt(at)) {
            int next = Math.min(hider.rangeBefore(at + 1).orElseThrow().end(), document.length() - 1);
            for (Tag tag : document.tags.revealing()) {
                next = Math.min(next, tag.rangeFrom(at + 1).map(Range::start).orElse(next));
            }
            at = next;
        }
        return at;
    }

    /** Returns where the hidden characters that end at the offset start: the offset itself if there are none. */
    public int skipBack(int offset) {
        int at = offset;
        for (Tag hider = hiderAt(at - 1); hider != null; hider = hiderAt(at - 1)) {
            int next = hider.rangeBefore(at).orElseThrow().start();
            for (Tag tag : document.tags.revealing()) {
                int end = tag.rangeBefore(at).map(Range::end).orElse(0);
                next = end < at ? Math.max(next, end) : next;
            }
            at = next;
        }
        return at;
    }

    /** Returns where the offset's line starts, if hidden newlines do not count. */
    public int lineStart(int offset) {
        int start = document.rope().lineStart(offset);
        while (hides(start - 1)) {
            start = document.rope().lineStart(skipBack(start));
        }
        return start;
    }

    /** Returns the first visible newline at or after the offset. */
    public int lineEnd(int offset) {
        int newline = document.rope().lineEnd(offset);
        while (hides(newline)) {
            newline = document.rope().lineEnd(skip(newline));
        }
        return newline;
    }

    /** Returns the visible stretches of a range, in order. */
    public List<Range> visible(int from, int to) {
        if (!document.tags.hidesAnything()) {
            return from < to ? List.of(new Range(from, to)) : List.of();
        }
        List<Range> stretches = new ArrayList<>();
        int start = skip(from);
        while (start < to) {
            int end = start;
            while (end < to && !hides(end)) {
                end = document.ranges.runAt(end, to, viewer).end();
            }
            stretches.add(new Range(start, end));
            start = skip(end);
        }
        return stretches;
    }

    /** Returns the tag that hides a character, if one does. */
    @Nullable
    Tag hiderAt(int offset) {
        if (!document.tags.hidesAnything() || offset < 0 || offset >= document.length() - 1) {
            return null;
        }
        Tag hider = null;
        for (Tag tag : document.ranges.at(offset, viewer)) {
            if (tag.elide != null) {
                hider = tag.elide ? tag : null;
            }
        }
        return hider;
    }
}
