package org.tkfx.core.text;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A named set of characters, kept as ranges that neither overlap nor touch. */
public final class Tag {
    /** Orders tags from the lowest priority to the highest. */
    public static final Comparator<Tag> BY_PRIORITY = Comparator.comparingLong(tag -> tag.priority);

    final Owner owner;

    final TagBlocks blocks = new TagBlocks(this);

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
        return blocks.size() == 0;
    }

    /** Returns whether it hides its characters, where no higher tag shows them. */
    public boolean hides() {
        return elide != null && elide;
    }

    /** Returns whether the character has this tag. */
    public boolean covers(int offset) {
        Range range = blocks.before(offset + 1);
        return range != null && range.end() > offset;
    }

    /** Returns every range, in order. */
    public List<Range> ranges() {
        return blocks.ranges();
    }

    /** Returns the range from the first tagged character to the last. */
    public Optional<Range> extent() {
        return rangeFrom(0)
                .flatMap(first -> rangeBefore(Integer.MAX_VALUE).map(last -> new Range(first.start(), last.end())));
    }

    /** Returns the first range that starts at or after the offset. */
    public Optional<Range> rangeFrom(int offset) {
        return Optional.ofNullable(blocks.from(offset));
    }

    /** Returns the last range that starts before the offset. */
    public Optional<Range> rangeBefore(int offset) {
        return Optional.ofNullable(blocks.before(offset));
    }

    /** Returns the range that holds the offset, or else the first after it. */
    Optional<Range> rangeReaching(int offset) {
        return covers(offset) ? rangeBefore(offset + 1) : rangeFrom(offset);
    }
}
