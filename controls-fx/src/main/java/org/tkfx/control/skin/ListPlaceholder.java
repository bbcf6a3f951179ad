package org.tkfx.control.skin;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.ListViewBase;

/** What an empty list shows. A list that has neither a node nor a text for that has no node for it either. */
final class ListPlaceholder {
    private final ListViewBase list;
    private final Pane viewport;
    private @Nullable StackPane holder;
    private @Nullable Label label;

    ListPlaceholder(ListViewBase list, Pane viewport) {
        this.list = list;
        this.viewport = viewport;
    }

    void draw(boolean listIsEmpty) {
        Node content = !listIsEmpty ? null : list.getPlaceholder() != null ? list.getPlaceholder() : words();
        if (content == null) {
            dispose();
            return;
        }
        if (holder == null) {
            holder = new StackPane();
            holder.getStyleClass().add("placeholder");
            holder.setManaged(false);
            viewport.getChildren().add(holder);
        }
        if (!holder.equals(content.getParent())) {
            holder.getChildren().setAll(content);
            holder.applyCss();
        }
        holder.resize(viewport.getWidth(), viewport.getHeight());
    }

    /** Lets go of the program's node. */
    void dispose() {
        if (holder != null) {
            holder.getChildren().clear();
            viewport.getChildren().remove(holder);
            holder = null;
        }
    }

    private @Nullable Node words() {
        if (list.getPlaceholderText().isEmpty()) {
            return null;
        }
        if (label == null) {
            label = new Label();
            label.setWrapText(true);
            label.setTextAlignment(TextAlignment.CENTER);
        }
        label.setText(list.getPlaceholderText());
        return label;
    }
}
