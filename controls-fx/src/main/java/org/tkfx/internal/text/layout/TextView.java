package org.tkfx.internal.text.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.text.Edit;
import org.tkfx.core.text.Embeds;
import org.tkfx.core.text.Highlighting;
import org.tkfx.core.text.Range;
import org.tkfx.core.text.Tag;
import org.tkfx.core.text.TextPeer;
import org.tkfx.core.value.Wrap;
import org.tkfx.internal.Surface;
import org.tkfx.internal.input.Composition;

/**
 * The rows that are in view. The view is fixed to the character at its top, not to a pixel position, so nothing above
 * it is ever measured, and changes there do not move it.
 */
public final class TextView {
    /** Each pass may bring more embedded nodes into view, whose sizes are unknown until then. */
    private static final int MOST_PASSES = 64;

    final TextLayout layout;

    private final SliderScale scale;
    private final Surface surface;
    private final Inlines inlines = new Inlines();
    private final DoubleSupplier caretWidth;
    private final Supplier<Composition> composition;
    private int top;

    /** How much of the top row is scrolled out of view. While it is negative, the rows above are yet to be found. */
    private double hiddenPixels;

    private double scrollX;
    private @Nullable List<Placed> placed;
    private boolean preparing;

    /** A row, and the y of its top within the view. */
    record Placed(Row row, double y) {
        double bottom() {
            return y + row.height;
        }
    }

    /** Makes a view of a peer's text. */
    public TextView(
            TextPeer peer,
            Styles styles,
            Surface surface,
            DoubleSupplier caretWidth,
            Supplier<Composition> composition) {
        this.composition = composition;
        this.surface = surface;
        this.caretWidth = caretWidth;
        layout = new TextLayout(peer, styles, inlines);
        scale = new SliderScale(new TextLayout(peer, styles, inlines));
    }

    /** Returns the nodes of the embedded things. */
    public Inlines inlines() {
        return inlines;
    }

    /**
     * Hears of an edit that is coming. A view that hangs from its last row has to find its top first, unless the edit
     * only adds to a log or trims it.
     */
    public void editing(int from, int length) {
        boolean trims = length == 0 && from <= layout.section.start();
        if (hiddenPixels < 0 && from < top && !trims) {
            findTop();
        }
    }

    /** Follows an edit. */
    public void edited(Edit edit) {
        int before = top;
        top = edit.followTop(top);
        hiddenPixels = edit.from() < before && top == edit.from() && before < edit.to() ? 0 : hiddenPixels;
        edit.lostEmbeds().forEach(lost -> inlines.forget(lost.embed()));
        layout.changed(edit.from(), edit.to(), edit.growth());
        layout.forgetHighlightedLines();
        scale.edited(edit);
        placed = null;
    }

    /** Follows a change in the tags of a range. */
    public void retagged(Tag tag, int from, int to) {
        if (layout.styles.isGeometric(tag)) {
            layout.changed(from, to, 0);
            scale.retagged(tag, from, to);
            placed = null;
        } else {
            recolored();
        }
    }

    /** Follows a change that may have moved the characters of a range. */
    public void resized(int from, int to) {
        layout.changed(from, to, 0);
        scale.resized(from, to);
        placed = null;
    }

    /** Follows a change of colours. */
    public void recolored() {
        layout.recolored();
        placed = null;
    }

    /** Follows a change of the lines that the peer holds. */
    public void sectionChanged() {
        layout.forgetAll();
        scale.reset();
        placed = null;
    }

    /** Colours the text by a highlighter from now on, or with null by none. */
    public void setHighlighting(@Nullable Highlighting highlighting) {
        layout.setHighlighting(highlighting);
        placed = null;
    }

    /** Follows a change in what the highlighter says, or in the looks of its tags. */
    public void rehighlighted() {
        layout.forgetHighlightedLines();
        recolored();
    }

    /** Returns the first character of the rows in view. */
    public int firstOffset() {
        return first().row.start;
    }

    /** Returns the last character of the rows in view. */
    public int lastOffset() {
        return last().row.end - 1;
    }

    /** Lets the slider's scale measure another frame's share of the text. */
    public void startFrame() {
        scale.startFrame();
    }

    /** Has the slider go by the real height of every line from now on: at once, or over the next frames. */
    public void measureExactly(boolean atOnce) {
        scale.makeExact(atOnce);
    }

    /** Measures as much for the slider as this frame allows, and returns whether nothing is left. */
    public boolean measure() {
        return scale.update(width());
    }

    SliderScale scale() {
        measure();
        return scale;
    }

    double width() {
        return surface.width();
    }

    double height() {
        return surface.height();
    }

    /** Returns the layout, brought up to date with the widget's size, its options and the input method. */
    TextLayout layout() {
        boolean recomposed =
                layout.setComposition(composition.get(), layout.peer.marks().caret());
        if (layout.update(width()) || recomposed) {
            placed = null;
        }
        return layout;
    }

    /** Returns the rows in view, of which there is at least one. */
    List<Placed> rows() {
        layout();
        List<Placed> rows = placed;
        if (rows == null || !fills(rows)) {
            rows = place();
            for (int pass = 0; pass < MOST_PASSES && prepareInlines(rows); pass++) {
                rows = place();
            }
        }
        return rows;
    }

    /** Returns the rows in view, after asking the embedded nodes among them for their sizes again. */
    List<Placed> remeasuredRows() {
        prepareInlines(rows());
        return shownRows();
    }

    /** Returns the rows to draw. A peer that holds no line has one to work with, which is not its to show. */
    List<Placed> shownRows() {
        return layout.section.isEmpty() ? List.of() : rows();
    }

    Placed first() {
        return rows().get(0);
    }

    Placed last() {
        List<Placed> rows = rows();
        return rows.get(rows.size() - 1);
    }

    /** Returns the row in view that holds an offset, if there is one. */
    Optional<Placed> find(int offset) {
        return shownRows().stream()
                .filter(each -> each.row.start <= offset && offset < each.row.end)
                .findFirst();
    }

    /** Scrolls so that a row's top lies at a y, as far as the ends of the text allow. */
    void putRowAt(Row row, double y) {
        top = row.start;
        hiddenPixels = 0;
        moveTop(row, -y);
    }

    /**
     * Shows the text's last row at the bottom, unless it fills the view, and returns whether it did. Nothing above it
     * is laid out until the view is next read.
     */
    boolean hangFrom(int rowStart, double rowHeight) {
        if (rowHeight >= height()) {
            return false;
        }
        top = rowStart;
        hiddenPixels = rowHeight - height();
        placed = null;
        return true;
    }

    /** Returns the width of the widest row in view, and at least the view's. */
    double contentWidth() {
        double widest = width();
        for (Placed each : rows()) {
            widest = Math.max(widest, each.row.right + (each.row.lineOptions.wrap() == Wrap.NONE ? caretWidth() : -1));
        }
        return widest;
    }

    double caretWidth() {
        return caretWidth.getAsDouble();
    }

    double scrollX() {
        return scrollX == 0 ? 0 : Math.min(scrollX, Math.ceil(contentWidth() - width()));
    }

    void setScrollX(double x) {
        scrollX = x <= 0 ? 0 : Numbers.clamp(Math.rint(x), 0, Math.ceil(contentWidth() - width()));
    }

    private void findTop() {
        moveTop(layout.rowAt(top), hiddenPixels);
    }

    /** Puts the view's top so many pixels below that of a row. */
    private void moveTop(Row from, double pixels) {
        Row row = from;
        double remaining = pixels;
        while (remaining < 0 || remaining >= row.height) {
            Row next = remaining < 0 ? layout.above(row) : layout.below(row);
            if (next == null) {
                remaining = remaining < 0 ? 0 : row.height - 1;
                break;
            }
            remaining += remaining < 0 ? next.height : -row.height;
            row = next;
        }
        top = row.start;
        hiddenPixels = remaining;
        placed = null;
    }

    /** Returns whether the rows are still the right ones for the view's height. */
    private boolean fills(List<Placed> rows) {
        Placed last = rows.get(rows.size() - 1);
        boolean whole = top <= layout.section.start() && hiddenPixels == 0 && last.row.end >= layout.section.end();
        return (last.y < height() || rows.size() == 1) && (last.bottom() >= height() || whole);
    }

    private List<Placed> place() {
        List<Placed> rows = stack();
        double spare = height() - rows.get(rows.size() - 1).bottom();
        if (spare > 0) {
            moveTop(rows.get(0).row, hiddenPixels - spare);
            rows = stack();
        }
        placed = rows;
        return rows;
    }

    private List<Placed> stack() {
        if (hiddenPixels < 0) {
            findTop();
        }
        List<Placed> rows = new ArrayList<>();
        Row row = layout.rowAt(top);
        hiddenPixels = Math.min(hiddenPixels, row.height - 1);
        double y = 0 - hiddenPixels;
        while (row != null) {
            rows.add(new Placed(row, y));
            y += row.height;
            row = y < height() ? layout.below(row) : null;
        }
        return rows;
    }

    /** Measures the embedded things in the rows, and returns whether any size has changed. */
    private boolean prepareInlines(List<Placed> rows) {
        if (preparing) {
            return false;
        }
        preparing = true;
        try {
            boolean changed = false;
            int end = rows.get(rows.size() - 1).row.end;
            for (Range range : layout.peer.elision().visible(rows.get(0).row.start, end)) {
                for (Embeds.Placed thing : layout.document.embeds().within(range.start(), range.end())) {
                    if (thing.embed() instanceof Inline inline && inlines.prepare(inline)) {
                        resized(thing.offset(), thing.offset() + 1);
                        changed = true;
                    }
                }
            }
            return changed || placed == null;
        } finally {
            preparing = false;
        }
    }
}
