package org.tkfx.internal.entry;

import java.util.function.IntToDoubleFunction;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.core.scroll.Bisect;
import org.tkfx.internal.font.FontMetrics;
import org.tkfx.internal.font.RightToLeftAdvances;
import org.tkfx.internal.font.ShapedLine;

/** A piece of a line that is read in one direction and drawn by one Text node. Offsets count in its own text. */
final class Run {

    private final String text;
    private final boolean rightToLeft;
    private final String drawn;
    private final int lead;
    private final int visible;
    private final IntToDoubleFunction drawnAdvance;
    private final double start;
    private final double width;

    /**
     * Shapes a text between the letters that it joins, which are empty unless the view has cut a word.
     *
     * @param before the letter that is read before the text, and not shown
     * @param after the letter that is read after it
     */
    Run(String before, String text, String after, boolean rightToLeft, FontMetrics metrics) {
        this.text = text;
        this.rightToLeft = rightToLeft;
        visible = FontMetrics.drawn(text).length();
        drawn = before + text.substring(0, visible) + after;
        lead = before.length();
        drawnAdvance = rightToLeft
                ? new RightToLeftAdvances(drawn, metrics.font())::to
                : new ShapedLine(drawn, metrics)::caretX;
        start = drawnAdvance.applyAsDouble(lead);
        width = drawnAdvance.applyAsDouble(lead + visible) - start;
    }

    /** Returns what the node is to draw, which may be more than the text. */
    String drawn() {
        return drawn;
    }

    /** Returns where an offset lies in what is drawn. */
    int drawnOffset(int offset) {
        return lead + Math.min(offset, visible);
    }

    /** Returns how much of what is drawn lies left of the run. */
    double overhang() {
        return rightToLeft ? drawnAdvance.applyAsDouble(drawn.length()) - start - width : start;
    }

    /** Returns whether letters are drawn that must be clipped away. */
    boolean isCut() {
        return drawn.length() > visible;
    }

    boolean isRightToLeft() {
        return rightToLeft;
    }

    int length() {
        return text.length();
    }

    double width() {
        return width;
    }

    /** Returns how far from the run's left edge the gap at an offset lies. */
    double x(int offset) {
        return rightToLeft ? width - advanceTo(offset) : advanceTo(offset);
    }

    /** Returns the start of the grapheme that covers a coordinate. */
    int offsetAt(double x) {
        double advance = rightToLeft ? width - x : x;
        return Bisect.last(
                0, Graphemes.previous(text, text.length()), at -> advanceTo(Graphemes.ceiling(text, at)) <= advance);
    }

    /** Returns the end of the grapheme that starts at an offset. */
    int next(int offset) {
        return Graphemes.next(text, offset);
    }

    private double advanceTo(int offset) {
        return drawnAdvance.applyAsDouble(drawnOffset(offset)) - start;
    }
}
