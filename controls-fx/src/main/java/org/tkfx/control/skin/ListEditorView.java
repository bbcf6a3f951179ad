package org.tkfx.control.skin;

import javafx.geometry.Bounds;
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
    private @Nullable EditMessage message;

    ListEditorView(ListParts<?, ?> parts, Pane viewport) {
        this.parts = parts;
        this.viewport = viewport;
    }

    /** Brings the editor into the scene, once there is one. */
    void adopt() {
        if (entry == null && parts.editor().entryProperty().get() instanceof TkEntry editor) {
            entry = editor;
            viewport.getChildren().add(editor);
            message = new EditMessage(viewport);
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
        message.show(entry.getMessage(), inView ? entry.localToParent(entry.getLayoutBounds()) : null);
    }

    /** The editor fills the room of the item's text. If that is small it grows with its own, up to half of the view. */
    private void place(TkEntry editor, Bounds text) {
        double edge = editor.snappedLeftInset() + editor.getHighlightThickness() + editor.getBorderWidth();
        double left = Math.max(0, text.getMinX() - edge);
        double room = Math.min(text.getMaxX() + edge, viewport.getWidth()) - left;
        double composed = FontMetrics.of(editor.getFont())
                .width(InputMethod.ACCESS.of(editor).composition().text());
        double height = editor.prefHeight(-1);
        double grown = Math.min(editor.prefWidth(-1) + composed, viewport.getWidth() / 2);
        EditMessage.putInView(viewport, editor, left, text.getCenterY() - height / 2, Math.max(room, grown), height);
    }
}
