package org.tkfx.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TabPane;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.Lineage;
import org.tkfx.internal.window.Release;

/** When a node or a window ends. A window ends when it is hidden other than by {@link Wm#withdraw}. */
final class Lifetime {
    private final List<Runnable> callbacks = new ArrayList<>();
    private boolean ended;

    private Lifetime() {}

    static boolean exists(Node node) {
        return !hasEnded(node) && Nodes.window(node).map(Lifetime::exists).orElse(true);
    }

    static boolean exists(Window window) {
        return !of(window).ended;
    }

    /** Runs a callback when the node ends, and returns how to cancel that. */
    static Runnable onEnd(Node node, Runnable callback) {
        if (!(node.getProperties().get(Lifetime.class) instanceof Lifetime)) {
            // The node's window, now or later, must be watched for its closing.
            ObservableValue<Window> window = node.sceneProperty().flatMap(Scene::windowProperty);
            ChangeListener<Window> watch =
                    (source, before, now) -> Nodes.window(node).ifPresent(Lifetime::of);
            window.addListener(watch);
            Nodes.window(node).ifPresent(Lifetime::of);
        }
        return of(node).add(callback);
    }

    static Runnable onEnd(Window window, Runnable callback) {
        return of(window).add(callback);
    }

    static void destroy(Node node) {
        if (hasEnded(node)) {
            return;
        }
        Window window = Nodes.window(node).orElse(null);
        if (window != null && Nodes.isRoot(node)) {
            destroy(window);
            return;
        }
        Runnable remove = removal(node, false)
                .orElseThrow(() -> TkException.bad(
                        "node to destroy", PathNames.path(node), "a pane's child or a control's content or item"));
        List<Node> doomed = Nodes.subtree(node).toList();
        doomed.forEach(Lifetime::runCallbacks);
        remove.run();
        doomed.forEach(each -> of(each).ended = true);
        doomed.forEach(Lifetime::release);
    }

    static void destroy(Window window) {
        close(window);
        if (window.getScene() != null) {
            Nodes.subtree(window.getScene().getRoot()).toList().forEach(Lifetime::release);
        }
    }

    /** Returns how to take a node from whatever holds it, if that can be done from outside. */
    static Optional<Runnable> removal(Node node, boolean withinControl) {
        Node holder = Lineage.of(node)
                .skip(1)
                .filter(Control.class::isInstance)
                .findFirst()
                .orElse(null);
        Optional<Runnable> fromControl = removalFromControl(node, holder);
        Parent parent = node.getParent();
        if (fromControl.isPresent() || withinControl) {
            return fromControl;
        } else if (parent instanceof Pane pane) {
            return Optional.of(() -> pane.getChildren().remove(node));
        } else if (parent instanceof Group group) {
            return Optional.of(() -> group.getChildren().remove(node));
        }
        return parent == null ? Optional.of(() -> {}) : Optional.empty();
    }

    private static Optional<Runnable> removalFromControl(Node node, @Nullable Node holder) {
        if (holder instanceof ScrollPane pane && node.equals(pane.getContent())) {
            return Optional.of(() -> pane.setContent(null));
        } else if (holder instanceof TitledPane pane && node.equals(pane.getContent())) {
            return Optional.of(() -> pane.setContent(null));
        } else if (holder instanceof Labeled label && node.equals(label.getGraphic())) {
            return Optional.of(() -> label.setGraphic(null));
        } else if (holder instanceof SplitPane pane && pane.getItems().contains(node)) {
            return Optional.of(() -> pane.getItems().remove(node));
        } else if (holder instanceof ToolBar bar && bar.getItems().contains(node)) {
            return Optional.of(() -> bar.getItems().remove(node));
        } else if (holder instanceof TabPane pane) {
            return pane.getTabs().stream()
                    .filter(tab -> node.equals(tab.getContent()))
                    .findFirst()
                    .map(tab -> () -> pane.getTabs().remove(tab));
        }
        return Optional.empty();
    }

    /** A window that is only closed may be shown again, and so its controls keep their variables. */
    private static void close(Window window) {
        end(window);
        window.hide();
    }

    private static void release(Node node) {
        Release.ACCESS.find(node).ifPresent(Release::run);
    }

    private static void end(Window window) {
        StageState.transientsOf(window).forEach(Lifetime::close);
        if (window.getScene() != null) {
            Nodes.subtree(window.getScene().getRoot()).toList().forEach(Lifetime::runCallbacks);
        }
        of(window).runCallbacks();
        of(window).ended = true;
        Wm.find(window).ifPresent(wm -> wm.state.release());
    }

    private static Lifetime of(Node node) {
        return (Lifetime) node.getProperties().computeIfAbsent(Lifetime.class, key -> new Lifetime());
    }

    static Lifetime of(Window window) {
        if (window.getProperties().get(Lifetime.class) instanceof Lifetime known) {
            return known;
        }
        Lifetime lifetime = new Lifetime();
        lifetime.ended = !window.isShowing()
                && window instanceof Stage stage
                && StageState.wasShown(stage)
                && !isWithdrawn(window);
        window.getProperties().put(Lifetime.class, lifetime);
        window.addEventFilter(WindowEvent.WINDOW_SHOWING, event -> lifetime.ended = false);
        window.addEventFilter(WindowEvent.WINDOW_HIDING, event -> {
            if (!isWithdrawn(window)) {
                end(window);
            }
        });
        return lifetime;
    }

    private static boolean isWithdrawn(Window window) {
        return Wm.find(window).filter(wm -> wm.state.isWithdrawn()).isPresent();
    }

    private static boolean hasEnded(Node node) {
        return node.hasProperties() && node.getProperties().get(Lifetime.class) instanceof Lifetime life && life.ended;
    }

    private static void runCallbacks(Node node) {
        if (node.hasProperties() && node.getProperties().get(Lifetime.class) instanceof Lifetime lifetime) {
            lifetime.runCallbacks();
        }
    }

    private Runnable add(Runnable callback) {
        callbacks.add(callback);
        return () -> callbacks.remove(callback);
    }

    private void runCallbacks() {
        while (!callbacks.isEmpty()) {
            Callbacks.run(callbacks.remove(0));
        }
    }
}
