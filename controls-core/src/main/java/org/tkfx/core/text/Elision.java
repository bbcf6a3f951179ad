package org.tkfx.core.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.RangeSet;

/** Tells the text that one peer shows from the text that its tags hide. */
public final class Elision {
    /** Looking one tag up costs about as much as reading the ranges of so many characters. */
    private static final int CHARS_A_TAG = 32;

    /** How far the first step through hidden text reads ranges. Each later one reads as far again as all before. */
    private static final int FIRST_STEP = 256;

    /** A stretch that has taken so many steps is remembered. */
    private static final int MANY_STEPS = 8;

    private final TextDocument document;
    private final Section section;
    private final Owner viewer;

    /** Characters that were found hidden. A filtered log hides thousands of ranges in a row, and each frame asks. */
    private final RangeSet known = new RangeSet();

    private long steps;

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
        long stepsBefore = steps;
        int at = offset;
        for (Tag hider = hiderAt(at); hider != null; hider = hiderAt(at)) {
            steps++;
            at = Math.min(known.contains(at) ? known.skip(at, 1) : stepOn(hider, at, at - offset), section.last());
        }
        remember(offset, at, steps - stepsBefore);
        return at;
    }

    /** Returns where the hidden characters that end at the offset start: the offset itself if there are none. */
    public int skipBack(int offset) {
        long stepsBefore = steps;
        int at = offset;
        for (Tag hider = hiderAt(at - 1); hider != null; hider = hiderAt(at - 1)) {
            steps++;
            int next = known.contains(at - 1) ? known.skip(at - 1, -1) + 1 : stepBack(hider, at, offset - at);
            at = Math.max(next, section.start());
        }
        remember(at, offset, steps - stepsBefore);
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
                .or(() -> outermostFold(narrow(document.tags.folding(), start, hidden.end()), hidden))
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

    /** Follows an edit. The characters that stay keep their tags. */
    void edited(Edit edit) {
        known.splice(edit.from(), edit.to() - edit.from(), edit.newEnd() - edit.from());
    }

    /** Notes that characters of a range may have come to show. */
    void forget(int from, int to) {
        known.set(from, to, false);
    }

    /** Returns how many ranges and tags have been looked up to pass hidden text, by which tests bound the work. */
    long steps() {
        return steps;
    }

    private void remember(int from, int to, long stepsTaken) {
        if (stepsTaken >= MANY_STEPS) {
            known.set(from, to, true);
        }
    }

    /** Returns a later offset, up to which the hider hides all. */
    private int stepOn(Tag hider, int at, int skipped) {
        int next = at + stepLength(hider.rangeBefore(at + 1).orElseThrow().end() - at, skipped);
        for (Tag tag : revealingOver(hider, at, next)) {
            next = Math.min(next, tag.rangeFrom(at + 1).map(Range::start).orElse(next));
        }
        return next;
    }

    /** Returns an earlier offset, from which the hider hides all. */
    private int stepBack(Tag hider, int at, int skipped) {
        int next = at - stepLength(at - hider.rangeBefore(at).orElseThrow().start(), skipped);
        for (Tag tag : revealingOver(hider, next, at)) {
            int end = tag.rangeBefore(at).map(Range::end).orElse(0);
            next = end < at ? Math.max(next, end) : next;
        }
        return next;
    }

    /** Shortens a step to where the tags near it are sooner read than all that reveal are looked up. */
    private int stepLength(int wanted, int skipped) {
        int near = Math.min(wanted, FIRST_STEP + skipped);
        return outnumber(document.tags.revealing(), near) ? near : wanted;
    }

    /** Returns tags that show what the hider hides, with all among them that do so within a range. */
    private List<Tag> revealingOver(Tag hider, int from, int to) {
        List<Tag> higher = new ArrayList<>(0);
        for (Tag tag : narrow(document.tags.revealing(), from, to)) {
            steps++;
            if (tag.priority > hider.priority) {
                higher.add(tag);
            }
        }
        return higher;
    }

    /** Leaves out the tags that a range lacks, where that pays: a program may have one for each fold. */
    private Set<Tag> narrow(Set<Tag> tags, int from, int to) {
        if (!outnumber(tags, to - from)) {
            return tags;
        }
        Set<Tag> near = document.ranges.within(from, to, viewer);
        near.retainAll(tags);
        return near;
    }

    private static boolean outnumber(Set<Tag> tags, int length) {
        return tags.size() > 1 + length / CHARS_A_TAG;
    }

    private Optional<Fold> outermostFold(Collection<Tag> tags, Range hidden) {
        return tags.stream()
                .filter(tag -> tag.hides() && !tag.placeholder.isEmpty() && tag.owner.shows(viewer))
                .flatMap(tag -> tag.rangeReaching(hidden.start()).stream()
                        .map(range -> new Fold(hidden, tag.placeholder, tag, range)))
                .filter(fold -> fold.tagged().start() < hidden.end())
                .min(Comparator.<Fold>comparingInt(fold -> fold.tagged().start())
                        .thenComparingInt(fold -> -fold.tagged().end())
                        .thenComparing(Fold::tag, Tag.BY_PRIORITY));
    }
}
