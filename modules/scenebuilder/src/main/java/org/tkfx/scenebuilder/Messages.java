package org.tkfx.scenebuilder;

import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.tkfx.control.DisplayItem;
import org.tkfx.control.GridColumn;
import org.tkfx.control.ListBase;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkText;

/** Brings each message to the node that can show it. Every edit reloads the document, so none is ever taken back. */
final class Messages {
    /** The messages about tags, columns, items and their styles, which do not know the widget that they will join. */
    private final Map<Object, List<String>> ofParts = new WeakHashMap<>();

    void show(Object owner, String message) {
        if (owner instanceof Node node) {
            if (node.getScene() == null && canShow(node)) {
                Note.on((Region) node).add(message);
            } else {
                // No child can be added during a layout or CSS pass, and a shape has yet to get its parent.
                Platform.runLater(() -> showAround(node, message));
            }
        } else if (owner instanceof Window window) {
            if (window.getScene() != null) {
                show(window.getScene().getRoot(), message);
            }
        } else {
            synchronized (ofParts) {
                ofParts.merge(owner, List.of(message), Messages::concat);
            }
        }
    }

    /** Has a widget show the messages about its parts, once it is complete and in a scene. */
    void showThoseOfParts(Node widget) {
        widget.sceneProperty().addListener((property, before, now) -> {
            synchronized (ofParts) {
                if (now != null && !ofParts.isEmpty()) {
                    partsOf(widget).flatMap(this::about).forEach(message -> show(widget, message));
                    if (widget instanceof TixGrid grid) {
                        showThoseOfColumns(grid);
                    }
                }
            }
        });
    }

    private void showThoseOfColumns(TixGrid grid) {
        for (GridColumn<?, ?> column : grid.getColumns()) {
            Stream.concat(Stream.of(column), Stream.ofNullable(column.getStyle()))
                    .flatMap(this::about)
                    .forEach(message -> show(grid, Headings.nameOf(grid, column) + ": " + message));
        }
    }

    private Stream<String> about(Object part) {
        return ofParts.getOrDefault(part, List.of()).stream();
    }

    private static Stream<?> partsOf(Node widget) {
        List<?> parts = List.of();
        if (widget instanceof TkText text) {
            parts = text.getTags();
        } else if (widget instanceof ListBase<?> list) {
            parts = list.getItems();
        } else if (widget instanceof TixGrid grid) {
            parts = grid.getDeclaredCells();
        }
        return parts.stream()
                .flatMap(part -> part instanceof DisplayItem item && item.getStyle() != null
                        ? Stream.of(item, item.getStyle())
                        : Stream.of(part));
    }

    private static void showAround(Node node, String message) {
        Node host = node;
        while (host != null && !canShow(host)) {
            host = host.getParent();
        }
        if (host != null) {
            Note.on((Region) host).add(message);
        }
    }

    private static boolean canShow(Node node) {
        return node instanceof Pane || node instanceof Control;
    }

    private static List<String> concat(List<String> earlier, List<String> later) {
        return Stream.concat(earlier.stream(), later.stream()).toList();
    }
}
