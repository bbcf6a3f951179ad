package org.tkfx.internal.text.layout;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.Relief;
import org.tkfx.internal.paint.Bitmaps;
import org.tkfx.internal.paint.Paints;
import org.tkfx.internal.text.layout.TextView.Placed;

/**
 * Paints margins and tag backgrounds. Their 3-D borders are left open where the next or last row has the same face.
 */
final class FacePainter {
    /** How far beyond the view a face is drawn, so that its border does not show where it is only cut off. */
    private static final double OVERHANG = 64;

    private final Bitmaps stipples;
    private final TextView view;
    private final Boxes boxes;

    /** A stretch of a row with one face, in the view's coordinates. */
    private record Band(Style.Face face, double left, double right) {}

    FacePainter(TextView view, Boxes boxes, Bitmaps stipples) {
        this.stipples = stipples;
        this.view = view;
        this.boxes = boxes;
    }

    void paint(List<Placed> rows, double scrollX) {
        for (Placed placed : rows) {
            for (Band band : bandsOf(placed.row(), scrollX)) {
                Style.Face face = band.face();
                boxes.fill(
                        stipples.stippled(face.paint(), face.stipple()),
                        band.left,
                        placed.y(),
                        band.right,
                        placed.bottom());
                if (face.relief() != Relief.FLAT && face.borderWidth() > 0) {
                    paintBorder(band, placed, scrollX);
                }
            }
            paintMargins(placed, scrollX);
        }
    }

    private void paintMargins(Placed placed, double scrollX) {
        Row row = placed.row();
        Paint left = row.marginPaints.left();
        Paint right = row.marginPaints.right();
        if (left != null) {
            boxes.fill(left, -scrollX, placed.y(), row.leftMargin() - scrollX, placed.bottom());
        }
        if (right != null) {
            boxes.fill(right, view.width() - row.rightMargin(), placed.y(), view.width(), placed.bottom());
        }
    }

    private List<Band> bandsOf(@Nullable Row row, double scrollX) {
        if (row == null) {
            return List.of();
        }
        List<Band> bands = new ArrayList<>(0);
        List<Chunk> chunks = row.chunksBetween(scrollX - OVERHANG, scrollX + view.width() + OVERHANG);
        Chunk ending = chunks.get(0);
        // As in Tk, the first character colours the margin too, unless that has a colour of its own.
        double left = (row.shift == 0 ? 0 : ending.x + row.shift) - scrollX;
        for (Chunk chunk : chunks) {
            double right = chunk.right() + row.shift - scrollX;
            extend(bands, chunk.style.face(), left, right);
            ending = chunk.start > ending.start ? chunk : ending;
            left = right;
        }
        // A row's last character colours the rest of the row.
        extend(bands, ending.style.face(), left, view.width());
        return bands;
    }

    /** Adds a stretch, as part of the band before it if that touches it and has the same face. */
    private void extend(List<Band> bands, Style.@Nullable Face face, double from, double to) {
        double left = Math.max(-OVERHANG, from);
        double right = Math.min(view.width() + OVERHANG, to);
        if (face != null && left < right) {
            Band last = bands.isEmpty() ? null : bands.get(bands.size() - 1);
            boolean joins = last != null && last.right == left && last.face.equals(face);
            bands.add(new Band(face, joins ? bands.remove(bands.size() - 1).left : left, right));
        }
    }

    private void paintBorder(Band band, Placed placed, double scrollX) {
        Style.Face face = band.face();
        boolean solid = face.relief() == Relief.SOLID;
        Color light = solid ? Paints.contrast(face.paint()) : Paints.shine(face.paint());
        Color dark = solid ? light : Paints.shadow(face.paint());
        boolean raised = face.relief() == Relief.RAISED || face.relief() == Relief.RIDGE;
        double width = Math.min(face.borderWidth(), Math.min(band.right - band.left, placed.row().height) / 2);
        boolean twoTone = face.relief() == Relief.GROOVE || face.relief() == Relief.RIDGE;
        List<Band> top = uncovered(band, bandsOf(view.layout.above(placed.row()), scrollX), width);
        List<Band> bottom = uncovered(band, bandsOf(view.layout.below(placed.row()), scrollX), width);
        if (twoTone) {
            paintRing(band, placed, top, bottom, width, raised ? dark : light, raised ? light : dark);
        }
        double outer = twoTone ? Math.ceil(width / 2) : width;
        paintRing(band, placed, top, bottom, outer, raised ? light : dark, raised ? dark : light);
    }

    private void paintRing(
            Band band, Placed placed, List<Band> top, List<Band> bottom, double width, Color upper, Color lower) {
        boxes.fill(lower, band.right - width, placed.y(), band.right, placed.bottom());
        bottom.forEach(edge -> boxes.fill(lower, edge.left, placed.bottom() - width, edge.right, placed.bottom()));
        boxes.fill(upper, band.left, placed.y(), band.left + width, placed.bottom());
        top.forEach(edge -> boxes.fill(upper, edge.left, placed.y(), edge.right, placed.y() + width));
    }

    /** Returns the parts of a band that need a border, since the neighbouring row has no equal face there. */
    private static List<Band> uncovered(Band band, List<Band> neighbours, double borderWidth) {
        List<Band> parts = new ArrayList<>();
        double left = band.left;
        double covered = band.left;
        for (Band other : neighbours) {
            if (other.face.equals(band.face) && other.right > band.left && other.left < band.right) {
                if (other.left > covered) {
                    parts.add(new Band(band.face, left, other.left + borderWidth));
                }
                covered = other.right;
                left = covered - borderWidth;
            }
        }
        if (covered < band.right) {
            parts.add(new Band(band.face, left, band.right));
        }
        return parts;
    }
}
