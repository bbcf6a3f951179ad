package org.tkfx.internal.font;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.PathElement;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.chars.Graphemes;

/** One line of text in one font, and where its characters lie when a Text node draws it from x = 0. */
public final class ShapedLine {
    private final String text;
    private final FontMetrics metrics;
    private final @Nullable Text shaped;

    /** A stretch of the line from left to right. */
    public record Span(double left, double right) {
        /** Returns its width. */
        public double width() {
            return right - left;
        }
    }

    /** Measures text that has no line break or tab. */
    public ShapedLine(String text, FontMetrics metrics) {
        // Left-to-right text is measured by its prefixes: on Linux, Text misplaces carets that follow an emoji.
        this(text, metrics, !FontMetrics.isSimple(text) && Bidi.requiresBidi(text.toCharArray(), 0, text.length()));
    }

    private ShapedLine(String text, FontMetrics metrics, boolean askNode) {
        this.text = text;
        this.metrics = metrics;
        shaped = askNode ? new Text(text) : null;
        if (shaped != null) {
            shaped.setFont(metrics.font());
        }
    }

    /** Measures text whose every position will be asked for. Unless it has emoji, it is shaped only once. */
    public static ShapedLine forAllPositions(String text, FontMetrics metrics) {
        boolean basicPlane = text.codePointCount(0, text.length()) == text.length();
        return basicPlane ? new ShapedLine(text, metrics, true) : new ShapedLine(text, metrics);
    }

    /** Returns the text. */
    public String text() {
        return text;
    }

    /** Returns the width of the whole line. */
    public double width() {
        return shaped == null ? metrics.width(text) : shaped.getLayoutBounds().getWidth();
    }

    /** Returns where the caret stands before the character at {@code offset}. */
    public double caretX(int offset) {
        if (shaped == null) {
            return metrics.width(text.substring(0, offset));
        }
        boolean atEnd = offset == text.length();
        PathElement[] caret = shaped.caretShape(atEnd ? Graphemes.codePointFloor(text, offset - 1) : offset, !atEnd);
        return caret.length > 0 && caret[0] instanceof MoveTo start ? start.getX() : 0;
    }

    /** Returns the stretches that a range covers: several if it crosses a change of direction. */
    public List<Span> spans(int from, int to) {
        if (from >= to) {
            return List.of();
        }
        if (shaped == null) {
            return List.of(new Span(caretX(from), caretX(to)));
        }
        List<Span> spans = new ArrayList<>();
        PathElement[] boxes = shaped.rangeShape(from, to);
        for (int i = 0; i + 1 < boxes.length; i++) {
            if (boxes[i] instanceof MoveTo corner && boxes[i + 1] instanceof LineTo next) {
                spans.add(new Span(Math.min(corner.getX(), next.getX()), Math.max(corner.getX(), next.getX())));
            }
        }
        return spans;
    }
}
