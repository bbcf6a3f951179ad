package org.tkfx.internal.text;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.tkfx.core.text.Edit;
import org.tkfx.core.text.TextDocument;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.internal.Surface;
import org.tkfx.internal.text.layout.TextScrolling;

/** Scrolls a text and has it drawn. A place that was asked for before the first frame follows the edits until then. */
public final class TextScroller {
    private final Surface surface;
    private final TextScrolling scrolling;
    private final TextDocument document;
    private int lastSeen;

    TextScroller(Surface surface, TextScrolling scrolling, TextDocument document) {
        this.surface = surface;
        this.scrolling = scrolling;
        this.document = document;
    }

    /** Returns the visible share of the widest row in view. */
    public ViewFractions xview() {
        return scrolling.xview();
    }

    /** Returns the visible share of the text. */
    public ViewFractions yview() {
        return scrolling.yview();
    }

    /** Moves the view. */
    public void scroll(Consumer<TextScrolling> move) {
        surface.scroll(() -> move.accept(scrolling));
    }

    /** Brings a character's row into view. */
    public void seeRow(int offset) {
        reveal(offset, scrolling::seeRow);
    }

    /** Brings a character into view. */
    public void see(int offset) {
        reveal(offset, scrolling::see);
    }

    /** Starts a scan at a point. */
    public void scanMark(double x, double y) {
        scrolling.scanMark(x, y);
    }

    void edited(Edit edit) {
        lastSeen = edit.follow(lastSeen);
    }

    private void reveal(int offset, IntConsumer move) {
        lastSeen = offset;
        surface.scrollTo(() -> move.accept(Math.min(lastSeen, document.length())));
    }
}
