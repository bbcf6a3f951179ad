package org.tkfx.core.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells the text that one peer shows from the text that its tags hide. */
public final class Elision {
    private final TextDocument document;
    private final Section section;
    private final Owner viewer;

    Elision(TextDocument document, Section section, Owner viewer) {
        this.document = document;
        this.section = section;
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
            int next = Math.min(hider.rangeBefore(at + 1).orElseThrow().end(), section.last());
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
            int next = Math.max(hider.rangeBefore(at).orElseThrow().start(), section.start());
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

    /** Returns whether a character of the range has a tag that hides, even if a higher one shows it. */
    boolean mayHideWithin(int from, int to) {
        return document.tags.hidesAnything() && document.ranges.any(from, to, viewer, Tag::hides);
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

    /** Returns the fold that starts at, holds or ends at an offset, if there is one. */
    public @Nullable Fold foldAt(int offset) {
        int start = document.tags.folding().isEmpty() ? -1 : skipBack(offset);
        if (!hides(start)) {
            return null;
        }
        Range hidden = new Range(start, skip(start));
        return outermostFold(document.ranges.at(start, viewer), hidden)
                .or(() -> outermostFold(document.tags.folding(), hidden))
                .orElse(null);
    }

    /** Returns the tag that hides a character, if one does. */
    @Nullable
    Tag hiderAt(int offset) {
        if (!document.tags.hidesAnything() || offset < section.start() || offset >= section.last()) {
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

    private Optional<Fold> outermostFold(Collection<Tag> tags, Range hidden) {
        return tags.stream()
                .filter(tag -> tag.hides() && !tag.placeholder.isEmpty() && tag.owner.shows(viewer))
                .flatMap(tag -> tag.rangeReaching(hidden.start()).stream()
                        .map(range -> new Fold(hidden, tag.placeholder, tag, range)))
                .filter(fold -> fold.tagged().start() < hidden.end())
                .min(Comparator.<Fold>comparingInt(fold -> fold.tagged().start())
                        .thenComparingInt(fold -> -fold.tagged().end()));
    }
}
