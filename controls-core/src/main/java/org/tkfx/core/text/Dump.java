package org.tkfx.core.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.tkfx.core.value.DumpEntry;
import org.tkfx.core.value.DumpEntry.Kind;

/** Lists everything in a range of a text. */
public final class Dump {
    private Dump() {}

    /** Something that starts at an offset; of several there, those of lower rank come first. */
    private record Item(int offset, int rank, Kind kind, String value) {}

    /** Returns the range's content of these kinds, in order. A range up to the very end takes in what stands there. */
    public static List<DumpEntry> of(TextPeer peer, int from, int to, Set<Kind> kinds) {
        if (from >= to) {
            return List.of();
        }
        Rope rope = peer.document().rope();
        List<DumpEntry> entries = new ArrayList<>();
        int at = from;
        for (Item item : items(peer, from, to == rope.length() ? to + 1 : to)) {
            if (kinds.contains(Kind.TEXT)) {
                addText(peer, at, item.offset(), entries);
            }
            if (kinds.contains(item.kind())) {
                entries.add(
                        new DumpEntry(item.kind(), item.value(), peer.section().indexOf(item.offset())));
            }
            at = item.offset() + (item.kind() == Kind.WINDOW || item.kind() == Kind.IMAGE ? 1 : 0);
        }
        if (kinds.contains(Kind.TEXT)) {
            addText(peer, at, to, entries);
        }
        return entries;
    }

    private static List<Item> items(TextPeer peer, int from, int to) {
        List<Item> items = new ArrayList<>();
        peer.document().ranges.overlapping(from - 1, to, peer.owner, (tag, start, end) -> {
            if (start >= from) {
                items.add(new Item(start, 2, Kind.TAG_ON, tag.name()));
            }
            if (end < to) {
                items.add(new Item(end, 0, Kind.TAG_OFF, tag.name()));
            }
        });
        peer.marks()
                .from(from)
                .takeWhile(mark -> mark.offset() < to)
                .forEach(mark -> items.add(new Item(mark.offset(), 1, Kind.MARK, mark.name)));
        for (Embeds.Placed placed : peer.document().embeds().within(from, to)) {
            items.add(new Item(
                    placed.offset(), 3, placed.embed().kind(), placed.embed().name()));
        }
        items.sort(Comparator.comparingInt(Item::offset).thenComparingInt(Item::rank));
        return items;
    }

    private static void addText(TextPeer peer, int from, int to, List<DumpEntry> entries) {
        Rope rope = peer.document().rope();
        int at = from;
        while (at < to) {
            int end = Math.min(to, rope.lineEnd(at) + 1);
            entries.add(new DumpEntry(
                    Kind.TEXT, rope.substring(at, end), peer.section().indexOf(at)));
            at = end;
        }
    }
}
