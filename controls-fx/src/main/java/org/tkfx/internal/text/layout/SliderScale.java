package org.tkfx.internal.text.layout;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.text.Edit;
import org.tkfx.core.text.RowEstimate;
import org.tkfx.core.text.Section;
import org.tkfx.core.text.Tag;
import org.tkfx.core.text.TextPeer;
import org.tkfx.core.value.Wrap;

/**
 * Says how far down the text an offset lies, for the slider. Plain lines count by their lengths, which takes no layout.
 * Once something is hidden, embedded or of another size, the blocks that hold such things are laid out, a share in
 * each frame.
 */
final class SliderScale {
    private static final int ROWS_A_FRAME = 3000;
    private static final double ROUNDING = 1e-6;

    /** A layout of its own, so that measuring neither runs the highlighter nor evicts the rows in view. */
    private final TextLayout ruler;

    private final TextPeer peer;
    private final Section section;

    /** Null while the whole text is plain. */
    private @Nullable HeightBlocks blocks;

    private boolean mayNeedBlocks = true;
    private boolean exact;
    private long rowsLeft = ROWS_A_FRAME;

    SliderScale(TextLayout ruler) {
        this.ruler = ruler;
        peer = ruler.peer;
        section = ruler.section;
    }

    void edited(Edit edit) {
        ruler.changed(edit.from(), edit.to(), edit.growth());
        mayNeedBlocks |= edit.loads() || !edit.inserted().embeds().isEmpty();
        blocks = edit.loads() ? null : blocks;
        if (blocks != null) {
            blocks.edited(edit);
            outdateRowAt(blocks, edit.newEnd());
        }
    }

    /** Notes a change that may have moved the characters of a range. */
    void resized(int from, int to) {
        mayNeedBlocks = true;
        outdate(from, to);
    }

    /** Notes such a change by one tag. The others need no new look, and a log may have one for each line. */
    void retagged(Tag tag, int from, int to) {
        mayNeedBlocks = mayNeedBlocks || (blocks == null && changesHeights(tag));
        outdate(from, to);
    }

    /** Notes that anything may have changed. */
    void reset() {
        ruler.forgetAll();
        resized(0, ruler.document.length());
    }

    /** Grants the work of another frame. */
    void startFrame() {
        rowsLeft = ROWS_A_FRAME;
    }

    /** Lays out even plain lines from now on, and all that is due at the next update if asked to. */
    void makeExact(boolean atOnce) {
        if (!exact) {
            exact = true;
            reset();
        }
        rowsLeft = atOnce ? Long.MAX_VALUE : rowsLeft;
    }

    /** Measures what is due, as far as this frame allows, and returns whether that was all. */
    boolean update(double width) {
        if (ruler.update(width)) {
            resized(0, ruler.document.length());
        }
        if (blocks == null && mayNeedBlocks && needsBlocks()) {
            blocks = new HeightBlocks(ruler.document, estimatedHeight(section.start(), section.end()));
        }
        mayNeedBlocks = false;
        HeightBlocks.Block due = blocks == null ? null : blocks.firstStale();
        for (; due != null && rowsLeft > 0; due = requireNonNull(blocks).firstStale()) {
            measure(due);
        }
        rowsLeft = Math.min(rowsLeft, ROWS_A_FRAME);
        return due == null;
    }

    double total() {
        return positionOf(section.end());
    }

    /** Returns the position of an offset at which a row starts or ends. */
    double positionOf(int offset) {
        if (blocks == null) {
            return estimate().positionOf(offset);
        }
        HeightBlocks.Block block = blocks.at(offset);
        int from = section.clamp(block.start);
        double within = block.stale
                ? block.height * (offset - block.start) / (block.end - block.start)
                : block.laidOut ? heightOfRows(from, offset) : estimatedHeight(from, offset);
        return blocks.topOf(block) + Math.min(within, block.height);
    }

    /** Returns a character in the row at a position. */
    int offsetAt(double position) {
        if (blocks == null) {
            return estimate().offsetAt(position);
        }
        HeightBlocks.Block block = blocks.atHeight(position);
        double within = position - blocks.topOf(block);
        int from = section.clamp(block.start);
        if (block.stale) {
            return block.start + (int) ((block.end - block.start) * Math.min(1, within / block.height));
        }
        if (!block.laidOut) {
            return estimate().offsetAt(estimate().positionOf(from) + within / ruler.plainRowHeight());
        }
        Row row = ruler.rowAt(from);
        for (; within >= row.height && row.end < section.end(); row = ruler.rowAt(row.end)) {
            within -= row.height;
        }
        return row.end - 1;
    }

    private void outdate(int from, int to) {
        ruler.changed(from, to, 0);
        if (blocks != null) {
            blocks.outdate(from, to);
            outdateRowAt(blocks, to);
        }
    }

    /** A fold may carry the row on into a later block, which is where it counts. */
    private void outdateRowAt(HeightBlocks current, int offset) {
        int end = peer.elision().lineEnd(section.clampCaret(offset));
        current.outdate(end, end);
    }

    private boolean needsBlocks() {
        return exact
                || !section.isWhole()
                || !ruler.document.embeds().isEmpty()
                || peer.tags().all().stream().anyMatch(tag -> !tag.isEmpty() && changesHeights(tag));
    }

    private void measure(HeightBlocks.Block block) {
        int from = section.clamp(block.start);
        int to = section.clamp(block.end);
        block.laidOut = from < to
                && ((exact && ruler.base().wrap() != Wrap.NONE)
                        || !ruler.document.embeds().within(from, to).isEmpty()
                        || peer.tags().anyWithin(from - 1, to, this::changesHeights));
        block.height = block.laidOut ? heightOfRows(from, to) : estimatedHeight(from, to);
        block.stale = false;
        rowsLeft -= block.laidOut ? 1 + (long) (block.height / ruler.plainRowHeight()) : 1;
    }

    /** A row counts where it ends, so that one that spans a fold or two blocks counts once. */
    private double heightOfRows(int from, int to) {
        double height = 0;
        for (Row row = from < to ? ruler.rowAt(from) : null; row != null && row.end <= to; row = ruler.below(row)) {
            height += row.height;
        }
        return height;
    }

    private boolean changesHeights(Tag tag) {
        if (!ruler.styles.isGeometric(tag)) {
            return false;
        }
        Style.Geometry own = ruler.styles.of(List.of(tag)).geometry();
        Style.Geometry base = ruler.base();
        boolean sameRows = own.metrics().lineHeight() == base.metrics().lineHeight()
                && own.metrics().ascent() == base.metrics().ascent()
                && own.offset() == base.offset()
                && own.spacing().equals(base.spacing());
        boolean sameBreaks = own.wrap() == base.wrap()
                && (own.wrap() == Wrap.NONE
                        || (own.metrics().columnWidth() == base.metrics().columnWidth()
                                && own.margins().equals(base.margins())));
        return tag.hides() || !sameRows || !sameBreaks;
    }

    private double estimatedHeight(int from, int to) {
        return (estimate().positionOf(to) - estimate().positionOf(from)) * ruler.plainRowHeight();
    }

    private RowEstimate estimate() {
        Style.Geometry base = ruler.base();
        double columns = base.wrap() == Wrap.NONE
                ? Integer.MAX_VALUE
                : ruler.width() / base.metrics().columnWidth();
        return new RowEstimate(ruler.document.rope(), (int) (columns + ROUNDING));
    }
}
