package org.tkfx.internal.text.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.paint.Paint;
import javafx.scene.text.Font;
import org.tkfx.internal.paint.Glyphs;

/** A layer of strings. One that was in the last frame keeps its node, since shaping costs more than drawing. */
final class GlyphLayer {
    private final Group layer = new Group();
    private final List<Run> wanted = new ArrayList<>();

    private record Shape(String text, Font font) {}

    private record Run(Shape shape, Paint fill, double x, double baseline) {
        void showIn(Glyphs node) {
            node.show(shape.text, shape.font, fill, x, baseline).setVisible(true);
        }
    }

    GlyphLayer() {
        layer.setManaged(false);
        layer.setAutoSizeChildren(false);
        layer.setMouseTransparent(true);
    }

    Node layer() {
        return layer;
    }

    void add(String text, Font font, Paint fill, double x, double baseline) {
        wanted.add(new Run(new Shape(text, font), fill, x, baseline));
    }

    /** Shows what was added since the last call, and nothing else. */
    void finish() {
        Map<Shape, Deque<Run>> waiting = new LinkedHashMap<>();
        wanted.forEach(run ->
                waiting.computeIfAbsent(run.shape, shape -> new ArrayDeque<>(1)).add(run));
        wanted.clear();
        Deque<Glyphs> spare = new ArrayDeque<>();
        for (Node child : layer.getChildren()) {
            Glyphs node = (Glyphs) child;
            Deque<Run> same = waiting.get(new Shape(node.getText(), node.getFont()));
            if (same == null || same.isEmpty()) {
                spare.add(node);
            } else {
                same.remove().showIn(node);
            }
        }
        waiting.values().forEach(runs -> runs.forEach(run -> run.showIn(spare.isEmpty() ? newNode() : spare.remove())));
        spare.forEach(node -> node.setVisible(false));
    }

    private Glyphs newNode() {
        Glyphs node = Glyphs.create();
        node.setManaged(false);
        layer.getChildren().add(node);
        return node;
    }
}
