package org.tkfx.core.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.scroll.Bisect;

/**
 * The blocks that hold ranges of one tag, in order. Edits move the ranges but never reorder them, so they are searched
 * by where they are now. The array has a gap at the last change, which makes a run of changes cheap.
 */
final class TagBlocks {
    private static final @Nullable RangeBlock[] NONE = {};

    private final Tag tag;
    private @Nullable RangeBlock[] slots = NONE;
    private int size;
    private int gapStart;

    TagBlocks(Tag tag) {
        this.tag = tag;
    }

    int size() {
        return size;
    }

    RangeBlock get(int index) {
        return requireNonNull(slots[index < gapStart ? index : index + slots.length - size]);
    }

    /** Returns how many of the blocks have a range of the tag that starts before the offset. */
    int countBefore(int offset) {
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
        for (int i = Math.max(0, countBefore(offset) - 1); i < size; i++) {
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
        for (int i = 0; i < size; i++) {
            RangeBlock block = get(i);
            for (int index = block.next(tag, 0); index < block.size(); index = block.next(tag, index + 1)) {
                ranges.add(block.range(index));
            }
        }
        return ranges;
    }

    void add(int index, RangeBlock block) {
        if (size == slots.length) {
            allocate(size + size / 2 + 1);
        }
        moveGap(index);
        slots[gapStart++] = block;
        size++;
    }

    void remove(int index) {
        moveGap(index + 1);
        slots[--gapStart] = null;
        size--;
        if (size < slots.length / 4) {
            allocate(2 * size);
        }
    }

    private int firstStart(int index) {
        RangeBlock block = get(index);
        return block.start(block.next(tag, 0));
    }

    private void moveGap(int index) {
        int gap = slots.length - size;
        if (index < gapStart) {
            System.arraycopy(slots, index, slots, index + gap, gapStart - index);
        } else {
            System.arraycopy(slots, gapStart + gap, slots, gapStart, index - gapStart);
        }
        gapStart = index;
    }

    private void allocate(int capacity) {
        moveGap(size);
        @Nullable RangeBlock[] fresh = new RangeBlock[capacity];
        System.arraycopy(slots, 0, fresh, 0, size);
        slots = fresh;
    }
}
