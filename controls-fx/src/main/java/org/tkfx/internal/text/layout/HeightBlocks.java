package org.tkfx.internal.text.layout;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.scroll.Bisect;
import org.tkfx.core.text.Edit;
import org.tkfx.core.text.TextDocument;

/** A text cut into blocks of whole lines, each with the height that it was last found to have. */
final class HeightBlocks {
    /** About how many characters a block has. */
    private static final int SIZE = 8192;

    private final TextDocument document;
    private final List<Block> blocks = new ArrayList<>();

    /** The blocks before this one have the right {@link Block#top}. */
    private int summed;

    /** No block before this one is stale. */
    private int fresh;

    /** The blocks from this one on have yet to be moved by {@link #lag}. Edits mostly come near the one before. */
    private int firstLagging;

    private int lag;
    private int length;

    /** Some lines. */
    static final class Block {
        /** Right whenever the block is handed out, as is the end. */
        int start;

        int end;
        double height;

        /** Whether the height is out of date. */
        boolean stale = true;

        /** Whether the height is that of its rows, and not an estimate. */
        boolean laidOut;

        private double top;
        private int notedStart;

        private Block(int notedStart, double height) {
            this.notedStart = notedStart;
            this.height = height;
        }
    }

    /** Starts with a guess at the height of the whole. */
    HeightBlocks(TextDocument document, double height) {
        this.document = document;
        blocks.add(new Block(0, height));
        length = document.length();
        firstLagging = 1;
    }

    /** Returns the block that holds an offset; the last for the very end. */
    Block at(int offset) {
        return located(indexAt(offset));
    }

    /** Returns the block at a height. */
    Block atHeight(double y) {
        sum();
        return located(Bisect.last(0, blocks.size() - 1, index -> blocks.get(index).top <= y));
    }

    /** Returns the height of all blocks before one. */
    double topOf(Block block) {
        sum();
        return block.top;
    }

    /** Returns the first stale block, cut down to size. */
    @Nullable
    Block firstStale() {
        while (fresh < blocks.size() && !blocks.get(fresh).stale) {
            fresh++;
        }
        if (fresh == blocks.size()) {
            return null;
        }
        split(fresh);
        // The caller is about to give it another height.
        summed = Math.min(summed, fresh);
        return located(fresh);
    }

    /** Notes that the rows of a range may have changed. */
    void outdate(int from, int to) {
        int first = indexAt(from);
        fresh = Math.min(fresh, first);
        blocks.subList(first, indexAt(to) + 1).forEach(block -> block.stale = true);
    }

    /** Makes one stale block of those that an edit has touched. */
    void edited(Edit edit) {
        int first = indexAt(edit.from());
        int after = indexAt(edit.to()) + 1;
        int extent = startOf(after) - startOf(first);
        double height = blocks.subList(first, after).stream()
                .mapToDouble(block -> block.height)
                .sum();
        if (after - first > 1 || after < blocks.size()) {
            lagFrom(after);
            blocks.subList(first + 1, after).clear();
            firstLagging = first + 1;
            lag += edit.growth();
        }
        length += edit.growth();
        Block block = blocks.get(first);
        block.height = height * (extent + edit.growth()) / extent;
        block.stale = true;
        fresh = Math.min(fresh, first);
        summed = Math.min(summed, first);
    }

    private Block located(int index) {
        Block block = blocks.get(index);
        block.start = startOf(index);
        block.end = startOf(index + 1);
        return block;
    }

    private int startOf(int index) {
        return index == blocks.size() ? length : blocks.get(index).notedStart + (index < firstLagging ? 0 : lag);
    }

    private void lagFrom(int index) {
        while (firstLagging < index) {
            blocks.get(firstLagging++).notedStart += lag;
        }
        while (firstLagging > index) {
            blocks.get(--firstLagging).notedStart -= lag;
        }
    }

    private int indexAt(int offset) {
        return Bisect.last(0, blocks.size() - 1, index -> startOf(index) <= offset);
    }

    private void split(int index) {
        Block whole = located(index);
        if (whole.end - whole.start <= 2 * SIZE) {
            return;
        }
        List<Block> parts = new ArrayList<>();
        int start = whole.start;
        while (start < whole.end) {
            int lineEnd = whole.end - start > SIZE ? document.rope().lineEnd(start + SIZE) + 1 : whole.end;
            int end = Math.min(whole.end, Math.min(lineEnd, start + 2 * SIZE));
            parts.add(new Block(start, whole.height * (end - start) / (whole.end - whole.start)));
            start = end;
        }
        lagFrom(index + 1);
        blocks.remove(index);
        blocks.addAll(index, parts);
        firstLagging = index + parts.size();
    }

    private void sum() {
        for (; summed < blocks.size(); summed++) {
            blocks.get(summed).top = summed == 0 ? 0 : blocks.get(summed - 1).top + blocks.get(summed - 1).height;
        }
    }
}
