package org.tkfx.control.skin;

import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** Holds a program's node at one end of an entry's box. An entry with none there has no node for it either. */
final class InnerNode {
    private final ObservableValue<@Nullable Node> content;
    private final String styleClass;
    private final Consumer<Node> adopt;
    private @Nullable StackPane holder;

    /** {@code adopt} adds a node to the control. */
    InnerNode(ObservableValue<@Nullable Node> content, String styleClass, Consumer<Node> adopt) {
        this.content = content;
        this.styleClass = styleClass;
        this.adopt = adopt;
    }

    /** Shows the program's present node. */
    void update() {
        Node node = content.getValue();
        if (node == null) {
            clear();
            return;
        }
        if (holder == null) {
            holder = new StackPane();
            holder.getStyleClass().add(styleClass);
            adopt.accept(holder);
        }
        holder.getChildren().setAll(node);
    }

    void clear() {
        if (holder != null) {
            holder.getChildren().clear();
        }
    }

    double width() {
        return holder == null || isUnused(holder) ? 0 : holder.snapSizeX(holder.prefWidth(-1));
    }

    double height() {
        return holder == null || isUnused(holder) ? 0 : holder.snapSizeY(holder.prefHeight(-1));
    }

    void place(Box box) {
        if (holder != null) {
            holder.resizeRelocate(box.x(), box.y(), box.width(), box.height());
        }
    }

    private static boolean isUnused(Pane holder) {
        return holder.getChildren().stream().noneMatch(Node::isManaged);
    }
}
