package org.tkfx.internal.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.NodeOrientation;
import javafx.scene.Node;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import org.tkfx.internal.font.ShapedLine.Span;

/** Draws an entry's line with a Text node for each piece. */
public final class RunPainter {
    private final List<Node> siblings;
    private final List<Text> nodes = new ArrayList<>();

    /** Adds the first node to a viewport's children. It is there even for no text, and the others follow it. */
    public RunPainter(List<Node> siblings) {
        this.siblings = siblings;
        addNode(siblings.size());
    }

    /**
     * Draws a line with a range selected. A selection only colours the glyphs, so it never changes their forms.
     *
     * @param style gives a node its font, its colours and its baseline
     */
    public void draw(EntryLayout.Line line, int from, int to, double height, Consumer<Text> style) {
        List<VisualLine.Piece> pieces = line.visual().pieces();
        while (nodes.size() < pieces.size()) {
            addNode(endIndex());
        }
        for (int i = 0; i < nodes.size(); i++) {
            Text node = nodes.get(i);
            style.accept(node);
            if (i < pieces.size()) {
                show(node, pieces.get(i), line.x(), height);
                select(node, pieces.get(i).drawnOffset(from), pieces.get(i).drawnOffset(to));
            } else {
                node.setText("");
            }
        }
    }

    /** Returns where its nodes start among the viewport's children. */
    public int firstIndex() {
        return Math.max(0, siblings.indexOf(nodes.get(0)));
    }

    /** Returns where they end. */
    public int endIndex() {
        return siblings.indexOf(nodes.get(nodes.size() - 1)) + 1;
    }

    private void addNode(int at) {
        Text node = new Text();
        node.setManaged(false);
        node.getStyleClass().add("text");
        nodes.add(node);
        siblings.add(at, node);
    }

    private static void show(Text node, VisualLine.Piece piece, double x, double height) {
        Span span = piece.span();
        node.setText(piece.drawn());
        node.setNodeOrientation(piece.isRightToLeft() ? NodeOrientation.RIGHT_TO_LEFT : NodeOrientation.INHERIT);
        node.setX(x + piece.drawnX());
        if (!piece.isCut()) {
            node.setClip(null);
            return;
        }
        // Keeping the clip keeps a frame that changes nothing from asking for another.
        Rectangle clip = node.getClip() instanceof Rectangle present ? present : new Rectangle();
        clip.setX(x + span.left());
        clip.setWidth(span.width());
        clip.setHeight(height);
        node.setClip(clip);
    }

    private static void select(Text node, int from, int to) {
        node.setSelectionStart(from < to ? from : -1);
        node.setSelectionEnd(from < to ? to : -1);
    }
}
