package org.tkfx.internal.text.layout;

import java.util.List;
import org.tkfx.internal.font.FontMetrics;
import org.tkfx.internal.font.ShapedLine;
import org.tkfx.internal.input.Composition;

/** An input method's unfinished text, measured. Its x counts from the start of its chunk. */
record Composed(Composition composition, ShapedLine line, boolean mirrored) {
    static Composed of(Composition composition, FontMetrics metrics, boolean mirrored) {
        return new Composed(composition, new ShapedLine(FontMetrics.oneLine(composition.text()), metrics), mirrored);
    }

    double x(int offset) {
        return mirrored ? line.width() - line.caretX(offset) : line.caretX(offset);
    }

    List<ShapedLine.Span> spans(Composition.Clause clause) {
        return line.spans(clause.start(), clause.end()).stream()
                .map(span ->
                        mirrored ? new ShapedLine.Span(line.width() - span.right(), line.width() - span.left()) : span)
                .toList();
    }
}
