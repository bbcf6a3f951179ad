package org.tkfx.control.skin;

import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.TkEntry;
import org.tkfx.internal.font.FontMetrics;
import org.tkfx.internal.input.InputMethod;
import org.tkfx.internal.list.ListParts;

/** Lays a list's editor over the text that it edits, with the reason for a refusal beside it. */
final class ListEditorView {
    private final ListParts<?, ?> parts;
    private final Pane viewport;
    private @Nullable TkEntry entry;
    private @Nullable Label message;

    ListEditorView(ListParts<?, ?> parts, Pane viewport) {
        this.parts = parts;
        this.viewport = viewport;
    }

    /** Brings the editor into the scene, once there is one. */
    void adopt() {
        if (entry == null && parts.editor().entryProperty().get() instanceof TkEntry editor) {
            entry = editor;
            message = new Label();
            // Rules for the labels around the list must not reach this one.
            message.getStyleClass().setAll("edit-message");
            message.setWrapText(true);
            message.setManaged(false);
            message.setMouseTransparent(true);
            viewport.getChildren().addAll(editor, message);
        }
    }

    void dispose() {
        viewport.getChildren().remove(entry);
    }

    void draw() {
        adopt();
        if (entry == null || message == null) {
            return;
        }
        int index = parts.editor().indexProperty().get();
        boolean inView = index >= 0 && parts.kind().layout().shows(index);
        message.setVisible(inView && !entry.getMessage().isEmpty());
        if (inView) {
            if (!entry.fontProperty().isBound()) {
                entry.setFont(parts.kind().fontOf(index));
            }
            entry.applyCss();
            place(entry, parts.kind().textBoxOf(index));
        } else {
            // Hiding it would take its focus away.
            entry.relocate(viewport.getWidth(), viewport.getHeight());
        }
        if (message.isVisible()) {
            message.setText(entry.getMessage());
            message.applyCss();
            placeBeside(message, entry);
        }
    }

    /** The editor fills the room of the item's text. If that is small it grows with its own, up to half of the view. */
    private void place(TkEntry editor, Bounds text) {
        double edge = editor.snappedLeftInset() + editor.getHighlightThickness() + editor.getBorderWidth();
        double left = Math.max(0, text.getMinX() - edge);
        double room = Math.min(text.getMaxX() + edge, viewport.getWidth()) - left;
        double composed = FontMetrics.of(editor.getFont())
                .width(InputMethod.ACCESS.of(editor).composed());
        double height = editor.prefHeight(-1);
        double grown = Math.min(editor.prefWidth(-1) + composed, viewport.getWidth() / 2);
        putInView(editor, left, text.getCenterY() - height / 2, Math.max(room, grown), height);
    }

    /** A message that fits neither below nor above is cut, since the user must see the text to mend it. */
    private void placeBeside(Label label, TkEntry editor) {
        double width = Math.min(label.prefWidth(-1), viewport.getWidth());
        double wanted = label.prefHeight(width);
        double top = editor.getLayoutY();
        double bottom = top + editor.getHeight();
        double roomBelow = Math.max(0, viewport.getHeight() - bottom);
        boolean above = roomBelow < wanted && top > roomBelow;
        double height = Math.min(wanted, above ? top : roomBelow);
        label.setVisible(height >= label.getFont().getSize());
        putInView(label, editor.getLayoutX(), above ? top - height : bottom, width, height);
    }

    private void putInView(Node node, double x, double y, double wantedWidth, double height) {
        double width = Math.min(viewport.snapSizeX(wantedWidth), viewport.getWidth());
        node.resizeRelocate(
                viewport.snapPositionX(Math.max(0, Math.min(x, viewport.getWidth() - width))),
                viewport.snapPositionY(Math.max(0, Math.min(y, viewport.getHeight() - height))),
                width,
                viewport.snapSizeY(height));
    }
}
