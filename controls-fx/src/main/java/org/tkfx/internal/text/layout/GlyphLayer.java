package org.tkfx.internal.text.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.geometry.NodeOrientation;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.chars.Direction;
import org.tkfx.internal.font.ShapedLine;
import org.tkfx.internal.paint.Glyphs;
import org.tkfx.internal.paint.NodePool;

/**
 * A layer of strings. One that was in the last frame keeps its node, since shaping costs more than drawing. If it has
 * not moved either, that node is left alone, so that JavaFX does not repaint it.
 */
final class GlyphLayer {
    /** How far above and below its baseline a glyph may reach. */
    private static final double REACH_IN_EMS = 2;

    private final Group layer = NodePool.createLayer();
    private final Set<Run> wanted = new LinkedHashSet<>();
    private final List<Slot> slots = new ArrayList<>();

    private record Shape(String text, Font font, NodeOrientation direction) {}

    /** {@code shown} is the part of the string to draw, from its left end, or null for all. */
    private record Run(Shape shape, Paint fill, double x, double baseline, ShapedLine.@Nullable Span shown) {
        void showIn(Glyphs node) {
            node.setNodeOrientation(shape.direction);
            node.show(shape.text, shape.font, fill, x, baseline).setVisible(true);
            double reach = REACH_IN_EMS * shape.font.getSize();
            Rectangle clip = shown == null ? null : new Rectangle(shown.left(), -reach, shown.width(), 2 * reach);
            if (clip != null) {
                clip.setSmooth(false);
            }
            node.setClip(clip);
        }
    }

    /** A node, and what it was last given to show. */
    private static final class Slot {
        final Glyphs node = Glyphs.create();
        Run run;

        Slot(Run run) {
            this.run = run;
            node.setManaged(false);
            run.showIn(node);
        }

        void show(Run next) {
            run = next;
            run.showIn(node);
        }
    }

    Node layer() {
        return layer;
    }

    /** Adds a run that the layout has put in its place, so that its node needs no direction of its own. */
    void add(String text, Font font, Paint fill, double x, double baseline) {
        wanted.add(new Run(new Shape(text, font, NodeOrientation.LEFT_TO_RIGHT), fill, x, baseline, null));
    }

    /** Adds a string that is not laid out in runs, and is read as its first letter says. */
    void addPhrase(String text, Font font, Paint fill, double x, double baseline) {
        NodeOrientation direction =
                Direction.isRightToLeft(text, 0, false) ? NodeOrientation.RIGHT_TO_LEFT : NodeOrientation.LEFT_TO_RIGHT;
        wanted.add(new Run(new Shape(text, font, direction), fill, x, baseline, null));
    }

    /** Adds a string of which only a stretch is drawn. */
    void addPart(String text, Font font, Paint fill, double x, double baseline, ShapedLine.Span shown) {
        wanted.add(new Run(new Shape(text, font, NodeOrientation.LEFT_TO_RIGHT), fill, x, baseline, shown));
    }

    /** Shows what was added since the last call, and nothing else. */
    void finish() {
        List<Slot> changing = new ArrayList<>();
        for (Slot slot : slots) {
            if (!slot.node.isVisible() || !wanted.remove(slot.run)) {
                changing.add(slot);
            }
        }
        Map<Shape, Deque<Run>> waiting = new LinkedHashMap<>();
        wanted.forEach(run ->
                waiting.computeIfAbsent(run.shape, shape -> new ArrayDeque<>(1)).add(run));
        wanted.clear();
        Deque<Slot> spare = new ArrayDeque<>();
        for (Slot slot : changing) {
            Deque<Run> same = waiting.get(slot.run.shape);
            if (same == null || same.isEmpty()) {
                spare.add(slot);
            } else {
                slot.show(same.remove());
            }
        }
        waiting.values().forEach(runs -> runs.forEach(run -> show(run, spare.poll())));
        spare.forEach(slot -> slot.node.setVisible(false));
    }

    private void show(Run run, @Nullable Slot spare) {
        if (spare != null) {
            spare.show(run);
            return;
        }
        Slot created = new Slot(run);
        slots.add(created);
        layer.getChildren().add(created.node);
    }
}
