package org.tkfx.core.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.DumpEntry;

/** Where a document's embedded things are. */
public final class Embeds {
    private final SpanTree<Embed> tree = new SpanTree<>();
    private final IdentityHashMap<Embed, Span<Embed>> places = new IdentityHashMap<>();
    private final Map<String, Embed> images = new HashMap<>();
    private int nameSuffix;

    /**
     * A thing and its place.
     *
     * @param embed the thing
     * @param offset its place
     */
    public record Placed(Embed embed, int offset) {}

    Embeds() {}

    /** Returns whether there is none. */
    public boolean isEmpty() {
        return tree.isEmpty();
    }

    /** Returns the thing at the offset, if there is one. */
    public @Nullable Embed at(int offset) {
        Span<Embed> span = tree.ceiling(offset);
        return span != null && span.start() == offset ? span.value : null;
    }

    /** Returns the things in a range, in order. */
    public List<Placed> within(int from, int to) {
        if (tree.isEmpty() || from >= to) {
            return List.of();
        }
        List<Placed> found = new ArrayList<>();
        tree.overlapping(from, to, (span, start) -> found.add(new Placed(span.value, start)));
        return found;
    }

    /** Returns where a thing is, unless it has been deleted. */
    public OptionalInt offsetOf(Embed embed) {
        Span<Embed> span = places.get(embed);
        return span == null ? OptionalInt.empty() : OptionalInt.of(span.start());
    }

    /** Returns the wanted name, with {@code #} and a number after it if an image has it already. */
    public String unusedName(String wanted) {
        String name = wanted;
        while (images.containsKey(name)) {
            name = wanted + "#" + ++nameSuffix;
        }
        return name;
    }

    /** Finds a window by name, or else an image. A window's name can change, so windows are searched one by one. */
    OptionalInt offsetOf(String name) {
        if (places.size() > images.size() && !name.isEmpty()) {
            for (Embed embed : places.keySet()) {
                if (embed.kind() == DumpEntry.Kind.WINDOW && embed.name().equals(name)) {
                    return offsetOf(embed);
                }
            }
        }
        Embed image = images.get(name);
        return image == null ? OptionalInt.empty() : offsetOf(image);
    }

    void put(Embed embed, int offset) {
        places.put(embed, tree.add(embed, offset, 1, true));
        if (embed.kind() == DumpEntry.Kind.IMAGE) {
            images.put(embed.name(), embed);
        }
    }

    void inserted(int offset, int length) {
        tree.shift(offset, length);
    }

    void deleted(int from, int to) {
        for (Span<Embed> span : tree.overlapping(from, to)) {
            tree.remove(span);
            places.remove(span.value);
            images.remove(span.value.name(), span.value);
        }
        tree.collapse(from, to);
    }

    void check(CharSequence text) {
        Invariant.require(tree.check(text.length()) == places.size(), "an embedded thing is lost");
        for (Span<Embed> span : places.values()) {
            Invariant.require(text.charAt(span.start()) == Embed.PLACEHOLDER, "an embedded thing has no place");
        }
    }
}
