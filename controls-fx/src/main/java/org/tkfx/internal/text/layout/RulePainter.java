package org.tkfx.internal.text.layout;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.StrokeLineCap;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.UnderlineStyle;

/** Draws the lines under and through characters. */
final class RulePainter {
    private static final double STRIKE_HEIGHT = 0.3;
    private static final double ASCENTS_TO_A_RULE = 12;

    /** The width of a wave's slope and of a dot with its gap, and the height of a wave, in thicknesses. */
    private static final double PERIOD = 2;

    private final Boxes boxes;
    private final SteadyLayer<Pattern, Polyline> patterns = new SteadyLayer<>(Polyline::new, Pattern::showIn);

    /** An underline that is not solid. */
    private record Pattern(UnderlineStyle style, Paint paint, double thickness, double left, double right, double top) {
        void showIn(Polyline line) {
            line.setStroke(paint);
            line.setStrokeWidth(thickness);
            line.setStrokeLineCap(StrokeLineCap.BUTT);
            if (style == UnderlineStyle.WAVY) {
                wave(line, left, right, top);
            } else {
                dots(line, left, right, top + thickness / 2);
            }
        }
    }

    RulePainter(Region snapper) {
        boxes = new Boxes(snapper);
    }

    List<Node> layers() {
        return List.of(boxes.layer(), patterns.layer());
    }

    /** Draws a chunk's lines between two xs; {@code ink} is the paint of its characters. */
    void paint(Chunk chunk, double left, double right, double baseline, Paint ink) {
        Style.Rule underline = chunk.style.ink().underline();
        Style.Rule overstrike = chunk.style.ink().overstrike();
        double ascent = chunk.metrics().ascent();
        double thickness = Math.max(1, Math.floor(ascent / ASCENTS_TO_A_RULE));
        if (underline != null) {
            Paint paint = requireNonNullElse(underline.paint(), ink);
            if (underline.style() == UnderlineStyle.SOLID) {
                boxes.fill(paint, left, baseline + 1, right, baseline + 1 + thickness);
            } else {
                patterns.add(List.of(new Pattern(underline.style(), paint, thickness, left, right, baseline + 1)));
            }
        }
        if (overstrike != null) {
            double y = baseline - Math.ceil(ascent * STRIKE_HEIGHT);
            boxes.fill(requireNonNullElse(overstrike.paint(), ink), left, y, right, y + thickness);
        }
    }

    void finish() {
        boxes.finish();
        patterns.finish();
    }

    /** The phase goes by x alone, so that the waves of neighbouring chunks meet. */
    private static void wave(Polyline line, double left, double right, double top) {
        double slope = PERIOD * line.getStrokeWidth();
        List<Double> points = new ArrayList<>();
        for (long step = (long) Math.floor(left / slope); step * slope < right + slope; step++) {
            double x = Numbers.clamp(step * slope, left, right);
            points.add(x);
            points.add(top + Math.abs(Math.IEEEremainder(x, 2 * slope)));
        }
        line.getStrokeDashArray().clear();
        line.getPoints().setAll(points);
    }

    private static void dots(Polyline line, double left, double right, double y) {
        double dot = line.getStrokeWidth();
        line.getStrokeDashArray().setAll(dot, dot);
        line.getPoints().setAll(Math.min(right, Math.ceil(left / (PERIOD * dot)) * PERIOD * dot), y, right, y);
    }
}
