package org.tkfx.core.text;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A document's tags, by name and by priority. */
final class TagTable {
    /** Priorities are spread out, so that a tag can move between two others without renumbering the rest. */
    private static final long SPACING = 1L << 24;

    private final Map<String, Tag> shared = new HashMap<>();
    private final NavigableSet<Tag> order = new TreeSet<>(Tag.BY_PRIORITY);
    private final Set<Tag> hiding = new HashSet<>();
    private final Set<Tag> revealing = new HashSet<>();
    private final Set<Tag> folding = new LinkedHashSet<>();

    @Nullable
    Tag find(String name) {
        return shared.get(name);
    }

    /** Returns the tags from the lowest priority to the highest. */
    Collection<Tag> all() {
        return order;
    }

    /** Makes a tag above all others. */
    Tag create(String name, Owner owner) {
        Tag tag = new Tag(name, owner);
        place(tag, null, true);
        if (owner == Owner.ALL) {
            shared.put(name, tag);
        }
        return tag;
    }

    void remove(Tag tag) {
        setElide(tag, null);
        setPlaceholder(tag, "");
        order.remove(tag);
        shared.remove(tag.name(), tag);
    }

    /** Moves a tag just above or below another, or if that is null above or below all. */
    void move(Tag tag, @Nullable Tag other, boolean above) {
        if (tag != other) {
            order.remove(tag);
            place(tag, other, above);
        }
    }

    void setElide(Tag tag, @Nullable Boolean elide) {
        tag.elide = elide;
        hiding.remove(tag);
        revealing.remove(tag);
        if (elide != null) {
            (elide ? hiding : revealing).add(tag);
        }
    }

    void setPlaceholder(Tag tag, String placeholder) {
        tag.placeholder = placeholder;
        if (placeholder.isEmpty()) {
            folding.remove(tag);
        } else {
            folding.add(tag);
        }
    }

    /** Returns the tags that have a placeholder. */
    Set<Tag> folding() {
        return folding;
    }

    boolean hidesAnything() {
        return !hiding.isEmpty();
    }

    /** Returns the tags that show their characters even where a lower tag would hide them. */
    Set<Tag> revealing() {
        return revealing;
    }

    private void place(Tag tag, @Nullable Tag other, boolean above) {
        if (!order.isEmpty()) {
            Tag beside = requireNonNullElse(other, above ? order.last() : order.first());
            Tag beyond = above ? order.higher(beside) : order.lower(beside);
            if (beyond == null) {
                tag.priority = beside.priority + (above ? SPACING : -SPACING);
            } else {
                if (Math.abs(beyond.priority - beside.priority) < 2) {
                    spreadOut();
                }
                tag.priority = beside.priority + (beyond.priority - beside.priority) / 2;
            }
        }
        order.add(tag);
    }

    private void spreadOut() {
        long priority = 0;
        for (Tag tag : order) {
            tag.priority = priority;
            priority += SPACING;
        }
    }
}
