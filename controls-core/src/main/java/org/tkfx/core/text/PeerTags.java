package org.tkfx.core.text;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;

/** The tags that one peer sees. */
public final class PeerTags {
    /** The name of the tag that is the selection. */
    public static final String SELECTION = "sel";

    private final TextDocument document;
    private final Section section;
    private final Owner viewer;
    private final Tag selection;

    PeerTags(TextDocument document, Section section, Owner viewer) {
        this.document = document;
        this.section = section;
        this.viewer = viewer;
        selection = document.tags.create(SELECTION, viewer);
    }

    /** Returns this peer's {@code sel} tag. */
    public Tag selection() {
        return selection;
    }

    /** Returns the tag of that name, if there is one. */
    public Optional<Tag> find(String name) {
        return Optional.ofNullable(name.equals(SELECTION) ? selection : document.tags.find(name));
    }

    /** Returns the tag of that name, which must exist. */
    public Tag require(String name) {
        return find(name).orElseThrow(() -> TkException.bad("tag", name, "the name of a tag that is defined"));
    }

    /** Returns the tag of that name, which is made with the highest priority if there is none. */
    public Tag define(String name) {
        return find(name).orElseGet(() -> document.tags.create(name, Owner.ALL));
    }

    /** Returns all tags, from the lowest priority to the highest. */
    public List<Tag> all() {
        return document.tags.all().stream()
                .filter(tag -> tag.owner.shows(viewer))
                .toList();
    }

    /** Returns a character's tags, from the lowest priority to the highest. */
    public List<Tag> at(int offset) {
        return document.ranges.at(offset, viewer);
    }

    /** Returns the characters from the offset on, up to the limit, that have the same tags. */
    public TagRun runAt(int offset, int limit) {
        return document.ranges.runAt(offset, limit, viewer);
    }

    /** Returns whether a character of the range has a tag that passes the test. */
    public boolean anyWithin(int from, int to, Predicate<Tag> test) {
        return document.ranges.any(from, to, viewer, test);
    }

    /** Returns a tag's ranges in the section, in order. */
    public List<Range> rangesOf(Tag tag) {
        return section.clip(tag.ranges());
    }

    /** Returns the range from the section's first character with a tag to its last. */
    public Optional<Range> extentOf(Tag tag) {
        return next(tag, section.start(), section.end())
                .flatMap(first -> previous(tag, section.end(), section.start())
                        .map(last -> new Range(first.start(), last.end())));
    }

    /** Returns a tag's first range that starts at or after one offset and before another. */
    public Optional<Range> next(Tag tag, int from, int limit) {
        return (from == section.start() ? tag.rangeReaching(from) : tag.rangeFrom(from))
                .map(section::clip)
                .filter(range -> range.start() < limit);
    }

    /** Returns a tag's last range that starts before one offset and at or after another. */
    public Optional<Range> previous(Tag tag, int from, int limit) {
        return tag.rangeBefore(from)
                .map(section::clip)
                .filter(range -> range.start() >= limit && range.start() < Math.min(from, range.end()));
    }

    /** Tags the ranges. */
    public void add(Tag tag, List<Range> ranges) {
        ranges.forEach(range -> document.tag(tag, range.start(), range.end()));
        document.settle();
    }

    /** Untags the ranges. */
    public void remove(Tag tag, List<Range> ranges) {
        ranges.forEach(range -> document.untag(tag, range.start(), range.end()));
        document.settle();
    }

    /** Makes a range, which may be empty, the whole selection. The caller settles the document. */
    public void select(int from, int to) {
        document.untag(selection, 0, from);
        document.untag(selection, Math.max(from, to), document.length());
        document.tag(selection, from, to);
    }

    /** Forgets a tag altogether, unless it is the selection. */
    public void delete(Tag tag) {
        if (tag != selection) {
            document.untag(tag, 0, document.length());
            document.tags.remove(tag);
            document.settle();
        }
    }

    /** Moves a tag just above or below another, or if that is null above or below all. */
    public void move(Tag tag, @Nullable Tag other, boolean above) {
        document.tags.move(tag, other, above);
        document.restyle(tag, tag.elide);
    }
}
