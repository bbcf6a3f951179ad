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

    /** Some lines. */
    static final class Block {
        int start;
        int end;
        double height;

        /** Whether the height is out of date. */
        boolean stale = true;

        /** Whether the height is that of its rows, and not an estimate. */
        boolean laidOut;

        private double top;

        private Block(int start, int end, double height) {
            this.start = start;
            this.end = end;
            this.height = height;
        }
    }

    /** Starts with a guess at the height of the whole. */
    HeightBlocks(TextDocument document, double height) {
        this.document = document;
        blocks.add(new Block(0, document.length(), height));
    }

    /** Returns the block that holds an offset; the last for the very end. */
    Block at(int offset) {
        return blocks.get(indexAt(offset));
    }

    /** Returns the block at a height. */
    Block atHeight(double y) {
        sum();
        return blocks.get(Bisect.last(0, blocks.size() - 1, index -> blocks.get(index).top <= y));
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
        return blocks.get(fresh);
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
        List<Block> touched = blocks.subList(first, indexAt(edit.to()) + 1);
        int start = touched.get(0).start;
        int end = touched.get(touched.size() - 1).end;
        double height = touched.stream().mapToDouble(block -> block.height).sum();
        touched.clear();
        blocks.add(
                first, new Block(start, end + edit.growth(), height * (end + edit.growth() - start) / (end - start)));
        for (Block later : blocks.subList(first + 1, blocks.size())) {
            later.start += edit.growth();
            later.end += edit.growth();
        }
        fresh = Math.min(fresh, first);
        summed = Math.min(summed, first);
    }

    private int indexAt(int offset) {
        return Bisect.last(0, blocks.size() - 1, index -> blocks.get(index).start <= offset);
    }

    private void split(int index) {
        Block whole = blocks.get(index);
        if (whole.end - whole.start <= 2 * SIZE) {
            return;
        }
        List<Block> parts = new ArrayList<>();
        int start = whole.start;
        while (start < whole.end) {
            int lineEnd = whole.end - start > SIZE ? document.rope().lineEnd(start + SIZE) + 1 : whole.end;
            int end = Math.min(whole.end, Math.min(lineEnd, start + 2 * SIZE));
            parts.add(new Block(start, end, whole.height * (end - start) / (whole.end - whole.start)));
            start = end;
        }
        blocks.remove(index);
        blocks.addAll(index, parts);
    }

    private void sum() {
        for (; summed < blocks.size(); summed++) {
            blocks.get(summed).top = summed == 0 ? 0 : blocks.get(summed - 1).top + blocks.get(summed - 1).height;
        }
    }
}
