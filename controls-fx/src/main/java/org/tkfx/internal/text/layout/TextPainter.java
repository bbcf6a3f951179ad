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
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;
import org.tkfx.internal.font.FontMetrics;
import org.tkfx.internal.font.ShapedLine;
import org.tkfx.internal.paint.Bitmaps;
import org.tkfx.internal.paint.Paints;
import org.tkfx.internal.text.layout.TextView.Placed;

/** Draws the rows in view into a pane, with nodes that it uses again from frame to frame. */
public final class TextPainter {

    private static final double FOLD_OUTLINE_OPACITY = 0.45;

    private final Bitmaps stipples = new Bitmaps();
    private final TextView view;
    private final Pane pane;
    private final Boxes faces;
    private final RulePainter rules;
    private final CompositionPainter composition;
    private final GlyphLayer glyphs = new GlyphLayer();

    /** Adds its layers to the pane, with the caret between the backgrounds and the characters. */
    public TextPainter(TextView view, Pane pane, Node caret) {
        this.view = view;
        this.pane = pane;
        faces = new Boxes(pane);
        rules = new RulePainter(pane);
        pane.getChildren().addAll(faces.layer(), caret, glyphs.layer());
        pane.getChildren().addAll(rules.layers());
        composition = new CompositionPainter(pane, glyphs);
    }

    /** Draws a frame, with a colour for the text that no tag colours and, if wanted, one behind the caret's line. */
    public void paint(Paint foreground, @Nullable Paint currentLine) {
        List<Placed> rows = view.remeasuredRows();
        double scrollX = view.scrollX();
        if (currentLine != null) {
            paintCurrentLine(rows, currentLine);
        }
        new FacePainter(view, faces, stipples).paint(rows, scrollX);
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
        composition.finish();
    }

    private void paintCurrentLine(List<Placed> rows, Paint paint) {
        int caret = view.layout.peer.marks().caret();
        int start = view.layout.peer.elision().lineStart(caret);
        int end = view.layout.peer.elision().lineEnd(caret);
        for (Placed placed : rows) {
            if (placed.row().start >= start && placed.row().start <= end) {
                faces.fill(paint, 0, placed.y(), view.width(), placed.bottom());
            }
        }
    }

    private void paintText(Chunk chunk, double x, double rowBaseline, Paint foreground) {
        Style.Ink ink = chunk.style.ink();
        Paint paint = stipples.stippled(requireNonNullElse(ink.paint(), foreground), ink.stipple());
        double baseline =
                pane.snapPositionY(rowBaseline - chunk.style.geometry().offset());
        if (chunk.composed != null) {
            composition.paint(chunk, chunk.composed, x, baseline, paint);
        } else if (chunk.fold != null) {
            paintPlaceholder(chunk, chunk.fold.placeholder(), x, baseline, paint);
        } else if (chunk.isGlyphs() && !chunk.text.isBlank()) {
            paintGlyphs(chunk, x, baseline, paint);
        }
        rules.paint(chunk, x, x + chunk.width, baseline, paint);
    }

    private void paintPlaceholder(Chunk chunk, String placeholder, double x, double baseline, Paint paint) {
        FontMetrics metrics = chunk.metrics();
        double top = baseline - metrics.ascent();
        glyphs.addPhrase(
                FontMetrics.oneLine(placeholder), metrics.font(), paint, x + metrics.columnWidth() / 2, baseline);
        faces.outline(
                Paints.colorOf(paint).deriveColor(0, 1, 1, FOLD_OUTLINE_OPACITY),
                x + 1,
                top + 1,
                x + chunk.width - 1,
                top + metrics.lineHeight() - 1);
    }

    /** Draws each run as its own string, as it was measured. In one string, spaces would take another font's width. */
    private void paintGlyphs(Chunk chunk, double x, double baseline, Paint paint) {
        Shaping shaping = chunk.shaping;
        Font font = chunk.metrics().font();
        if (!chunk.reversed && !chunk.isRightToLeft() && FontMetrics.isSimple(shaping.text())) {
            glyphs.add(chunk.text, font, paint, x, baseline);
            return;
        }
        double[] advances = Advances.of(shaping.text(), chunk.metrics());
        int end = 0;
        while (end < shaping.to()) {
            int start = end;
            end = Advances.endOfRun(shaping.text(), start);
            boolean simple = FontMetrics.isSimple(shaping.text().substring(start, end));
            // Only a shaped run needs its characters from beyond the chunk, which are then clipped away.
            int from = simple ? Math.max(start, shaping.from()) : start;
            int to = simple ? Math.min(end, shaping.to()) : end;
            if (to <= shaping.from() || shaping.text().substring(from, to).isBlank()) {
                continue;
            }
            String run = FontMetrics.drawn(shaping.text().substring(from, to));
            double width = sum(advances, from, to);
            double along = sum(advances, 0, from) - sum(advances, 0, shaping.from());
            double left = chunk.reversed ? x + chunk.width - along - width : x + along;
            if (from < shaping.from() || to > shaping.to()) {
                glyphs.addPart(
                        run,
                        font,
                        paint,
                        left,
                        baseline,
                        onPixels(ownPart(chunk, -along, width, to > shaping.to()), left, width));
            } else {
                glyphs.add(simple && chunk.isRightToLeft() ? BidiOrder.mirror(run) : run, font, paint, left, baseline);
            }
        }
    }

    /**
     * Returns a chunk's stretch of a run, from the run's left end. At an end of the run, glyphs may overhang.
     *
     * @param skipped how much of the run is read before the chunk
     */
    private static ShapedLine.Span ownPart(Chunk chunk, double skipped, double width, boolean goesOn) {
        double overhang = chunk.metrics().lineHeight();
        double from = skipped > 0 ? skipped : -overhang;
        double to = goesOn ? skipped + chunk.width : width + overhang;
        return chunk.isRightToLeft() ? new ShapedLine.Span(width - to, width - from) : new ShapedLine.Span(from, to);
    }

    /** Moves the ends of a run's stretch onto device pixels. Between two, a clip would leave a seam. */
    private ShapedLine.Span onPixels(ShapedLine.Span stretch, double x, double width) {
        double origin = view.layout.isMirrored() ? -(x + width) : x;
        return new ShapedLine.Span(
                pane.snapPositionX(origin + stretch.left()) - origin,
                pane.snapPositionX(origin + stretch.right()) - origin);
    }

    private static double sum(double[] advances, int from, int to) {
        return Arrays.stream(advances, from, to).sum();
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
