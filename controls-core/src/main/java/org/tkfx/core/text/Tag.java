package org.tkfx.core.text;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A named set of characters, kept as ranges that neither overlap nor touch. */
public final class Tag {
    /** Orders tags from the lowest priority to the highest. */
    public static final Comparator<Tag> BY_PRIORITY = Comparator.comparingLong(tag -> tag.priority);

    private static final Comparator<Span<Tag>> BY_START = (a, b) -> a == b ? 0 : Integer.compare(a.start(), b.start());

    final Owner owner;

    /** Edits move the ranges but never reorder them, so they can be sorted by where they are now. */
    final NavigableSet<Span<Tag>> spans = new TreeSet<>(BY_START);

    long priority;

    /** Whether it hides its characters or shows them, or null if it leaves that to lower tags. */
    @Nullable
    Boolean elide;

    /** What shows in place of the characters that it hides. */
    String placeholder = "";

    private final String name;

    Tag(String name, Owner owner) {
        this.name = name;
        this.owner = owner;
    }

    /** Returns the name. */
    public String name() {
        return name;
    }

    /** Returns whether no character has this tag. */
    public boolean isEmpty() {
        return spans.isEmpty();
    }

    /** Returns whether it hides its characters, where no higher tag shows them. */
    public boolean hides() {
        return elide != null && elide;
    }

    /** Returns whether the character has this tag. */
    public boolean covers(int offset) {
        Span<Tag> span = spanBefore(offset + 1);
        return span != null && span.end() > offset;
    }

    /** Returns every range, in order. */
    public List<Range> ranges() {
        return spans.stream().map(Tag::rangeOf).toList();
    }

    /** Returns the range from the first tagged character to the last. */
    public Optional<Range> extent() {
        return isEmpty()
                ? Optional.empty()
                : Optional.of(new Range(spans.first().start(), spans.last().end()));
    }

    /** Returns the first range that starts at or after the offset. */
    public Optional<Range> rangeFrom(int offset) {
        return Optional.ofNullable(spanFrom(offset)).map(Tag::rangeOf);
    }

    /** Returns the last range that starts before the offset. */
    public Optional<Range> rangeBefore(int offset) {
        return Optional.ofNullable(spanBefore(offset)).map(Tag::rangeOf);
    }

    /** Returns the range that holds the offset, or else the first after it. */
    Optional<Range> rangeReaching(int offset) {
        return covers(offset) ? rangeBefore(offset + 1) : rangeFrom(offset);
    }

    @Nullable
    Span<Tag> spanFrom(int offset) {
        return spans.ceiling(new Span<>(this, offset, 0));
    }

    @Nullable
    Span<Tag> spanBefore(int offset) {
        // Text is mostly tagged from its start to its end.
        Span<Tag> last = spans.isEmpty() ? null : spans.last();
        return last == null || last.start() < offset ? last : spans.lower(new Span<>(this, offset, 0));
    }

    private static Range rangeOf(Span<Tag> span) {
        int start = span.start();
        return new Range(start, start + span.length);
    }
}
