package org.tkfx.core.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.GapList;
import org.tkfx.core.scroll.Bisect;

/**
 * The blocks that hold ranges of one tag, in order. Edits move the ranges but never reorder them, so they are searched
 * by where they are now.
 */
final class TagBlocks {
    private final Tag tag;
    private final GapList<RangeBlock> blocks = new GapList<>();

    TagBlocks(Tag tag) {
        this.tag = tag;
    }

    int size() {
        return blocks.size();
    }

    RangeBlock get(int index) {
        return blocks.get(index);
    }

    /** Returns how many of the blocks have a range of the tag that starts before the offset. */
    int countBefore(int offset) {
        int size = size();
        // Text is mostly tagged from its start to its end.
        return size == 0 || firstStart(size - 1) < offset
                ? size
                : Bisect.last(0, size - 1, count -> firstStart(count - 1) < offset);
    }

    /** Returns the index of a block, or of the one that it has just been copied from. */
    int indexOf(RangeBlock block) {
        return countBefore(block.start(block.next(tag, 0)) + 1) - 1;
    }

    /** Returns the last range that starts before the offset. */
    @Nullable
    Range before(int offset) {
        int count = countBefore(offset);
        if (count == 0) {
            return null;
        }
        RangeBlock block = get(count - 1);
        return block.range(block.previous(tag, block.countBefore(offset)));
    }

    /** Returns the first range that starts at or after the offset. */
    @Nullable
    Range from(int offset) {
        for (int i = Math.max(0, countBefore(offset) - 1); i < size(); i++) {
            RangeBlock block = get(i);
            int index = block.next(tag, block.countBefore(offset));
            if (index < block.size()) {
                return block.range(index);
            }
        }
        return null;
    }

    List<Range> ranges() {
        List<Range> ranges = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            RangeBlock block = get(i);
            for (int index = block.next(tag, 0); index < block.size(); index = block.next(tag, index + 1)) {
                ranges.add(block.range(index));
            }
        }
        return ranges;
    }

    void add(int index, RangeBlock block) {
        blocks.add(index, block);
    }

    void remove(int index) {
        blocks.removeRange(index, index + 1);
    }

    private int firstStart(int index) {
        RangeBlock block = get(index);
        return block.start(block.next(tag, 0));
    }
}
