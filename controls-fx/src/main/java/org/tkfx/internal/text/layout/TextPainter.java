package org.tkfx.internal.text.layout;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Paint;
import org.tkfx.internal.font.FontMetrics;
import org.tkfx.internal.font.ShapedLine;
import org.tkfx.internal.input.InputMethod;
import org.tkfx.internal.text.layout.TextView.Placed;

/** Draws the rows in view into a pane, with nodes that it uses again from frame to frame. */
public final class TextPainter {

    private static final double STRIKE_HEIGHT = 0.3;
    private static final double ASCENTS_TO_A_RULE = 12;

    private final TextView view;
    private final Pane pane;
    private final Boxes faces;
    private final Boxes rules;
    private final Boxes compositionGround;
    private final GlyphLayer glyphs = new GlyphLayer();
    private final GlyphLayer composition = new GlyphLayer();

    /** Adds its layers to the pane, with the caret between the backgrounds and the characters. */
    public TextPainter(TextView view, Pane pane, Node caret) {
        this.view = view;
        this.pane = pane;
        faces = new Boxes(pane);
        rules = new Boxes(pane);
        compositionGround = new Boxes(pane);
        pane.getChildren()
                .addAll(
                        faces.layer(),
                        caret,
                        glyphs.layer(),
                        rules.layer(),
                        compositionGround.layer(),
                        composition.layer());
    }

    /** Draws a frame, with this colour for the text that no tag colours. */
    public void paint(Paint foreground) {
        List<Placed> rows = view.remeasuredRows();
        double scrollX = view.scrollX();
        new FacePainter(view, faces).paint(rows, scrollX);
        Set<Node> embedded = new HashSet<>();
        for (Placed placed : rows) {
            for (Chunk chunk : placed.row().chunksBetween(scrollX, scrollX + view.width())) {
                double x = chunk.x + placed.row().shift - scrollX;
                if (x > view.width() || x + chunk.width < 0) {
                    continue;
                }
                if (chunk.inline == null) {
                    paintText(chunk, x, placed.y() + placed.row().baseline, foreground);
                } else {
                    place(chunk, chunk.inline, placed, scrollX).ifPresent(embedded::add);
                }
            }
        }
        view.inlines().keepOnly(embedded);
        faces.finish();
        glyphs.finish();
        rules.finish();
    }

    /** Draws an input method's unfinished text over what follows the caret, and returns the x of its own caret. */
    public double paintComposition(InputMethod input, int offset, Paint foreground, Paint ground) {
        Optional<Placed> placed = input.composed().isEmpty() ? Optional.empty() : view.find(offset);
        double caretX = 0;
        if (placed.isPresent()) {
            Row row = placed.get().row();
            FontMetrics metrics = row.chunkOf(offset).metrics();
            ShapedLine line = new ShapedLine(FontMetrics.oneLine(input.composed()), metrics);
            double x = Math.max(0, Math.min(row.caretX(offset) - view.scrollX(), view.width() - line.width()));
            double baseline = placed.get().y() + row.baseline;
            compositionGround.fill(
                    ground, x, placed.get().y(), x + line.width(), placed.get().bottom());
            compositionGround.fill(foreground, x, baseline + 1, x + line.width(), baseline + 2);
            composition.add(line.text(), metrics.font(), foreground, x, baseline);
            caretX = x + line.caretX(input.caret());
        }
        compositionGround.finish();
        composition.finish();
        return caretX;
    }

    private void paintText(Chunk chunk, double x, double rowBaseline, Paint foreground) {
        Style.Ink ink = chunk.style.ink();
        Paint paint = Boxes.stippled(requireNonNullElse(ink.paint(), foreground), ink.stipple());
        double baseline =
                pane.snapPositionY(rowBaseline - chunk.style.geometry().offset());
        if (chunk.isGlyphs()) {
            paintGlyphs(chunk, x, baseline, paint);
        }
        double thickness = Math.max(1, Math.floor(chunk.metrics().ascent() / ASCENTS_TO_A_RULE));
        if (ink.underline()) {
            rules.fill(paint, x, baseline + 1, x + chunk.width, baseline + 1 + thickness);
        }
        if (ink.overstrike()) {
            double y = baseline - Math.ceil(chunk.metrics().ascent() * STRIKE_HEIGHT);
            rules.fill(paint, x, y, x + chunk.width, y + thickness);
        }
    }

    /** Draws each run as its own string, as it was measured. In one string, spaces would take another font's width. */
    private void paintGlyphs(Chunk chunk, double x, double baseline, Paint paint) {
        if (!chunk.rightToLeft && FontMetrics.isSimple(chunk.text)) {
            glyphs.add(chunk.text, chunk.metrics().font(), paint, x, baseline);
            return;
        }
        double[] advances = Advances.of(chunk.text, chunk.metrics());
        double done = 0;
        int from = 0;
        while (from < advances.length) {
            int to = Advances.endOfRun(chunk.text, from);
            String run = chunk.text.substring(from, to);
            double width = Arrays.stream(advances, from, to).sum();
            if (!run.isBlank()) {
                String shown = chunk.rightToLeft && FontMetrics.isSimple(run) ? BidiOrder.mirror(run) : run;
                double left = chunk.rightToLeft ? x + chunk.width - done - width : x + done;
                glyphs.add(shown, chunk.metrics().font(), paint, left, baseline);
            }
            done += width;
            from = to;
        }
    }

    private Optional<Node> place(Chunk chunk, Inline inline, Placed placed, double scrollX) {
        Bounds box = placed.row().boxOf(chunk, inline);
        Optional<Node> shown = view.inlines().nodeOf(inline);
        shown.ifPresent(node -> node.resizeRelocate(
                pane.snapPositionX(box.getMinX() - scrollX),
                pane.snapPositionY(placed.y() + box.getMinY()),
                box.getWidth(),
                box.getHeight()));
        return shown;
    }
}
