package org.tkfx.internal.text.layout;

import javafx.scene.layout.Pane;
import javafx.scene.paint.Paint;
import org.tkfx.internal.font.ShapedLine;
import org.tkfx.internal.input.Composition;

/** Draws an input method's unfinished text in the room that its row has made, with a line under each clause. */
final class CompositionPainter {
    private final GlyphLayer glyphs;
    private final Boxes lines;

    CompositionPainter(Pane pane, GlyphLayer glyphs) {
        this.glyphs = glyphs;
        lines = new Boxes(pane);
        pane.getChildren().add(lines.layer());
    }

    void paint(Chunk chunk, Composed composed, double x, double baseline, Paint paint) {
        glyphs.addPhrase(composed.line().text(), chunk.metrics().font(), paint, x, baseline);
        for (Composition.Clause clause : composed.composition().clauses()) {
            for (ShapedLine.Span span : composed.spans(clause)) {
                lines.fill(
                        paint,
                        x + span.left() + Composition.Clause.GAP,
                        baseline + 1,
                        x + span.right() - Composition.Clause.GAP,
                        baseline + 1 + clause.thickness());
            }
        }
    }

    void finish() {
        lines.finish();
    }
}
