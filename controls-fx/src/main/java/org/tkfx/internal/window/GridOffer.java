package org.tkfx.internal.window;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.window.CellGrid;
import org.tkfx.internal.design.Design;

/** A control's offer of its characters and lines as its window's grid. As in Tk, a scene's first offer holds. */
public final class GridOffer {
    private final Supplier<CellGrid> grid;
    private final Node node;
    private final Consumer<Stage> manage;
    private final ObservableValue<Window> window;
    private final ChangeListener<Object> moved = (source, before, now) -> follow();
    private @Nullable Scene scene;

    /** Makes the offer; {@code manage} has a stage look out for offers. */
    public GridOffer(Node node, Supplier<CellGrid> grid, Consumer<Stage> manage) {
        this.node = node;
        this.grid = grid;
        this.manage = manage;
        window = node.sceneProperty().flatMap(Scene::windowProperty);
        window.addListener(moved);
        follow();
    }

    /** Returns the grid that is on offer in a scene. */
    public static @Nullable CellGrid in(@Nullable Scene scene) {
        return scene == null || offersIn(scene).isEmpty()
                ? null
                : offersIn(scene).get(0).grid.get();
    }

    /** Takes the offer back. */
    public void cancel() {
        window.removeListener(moved);
        leave();
    }

    private void follow() {
        leave();
        if (window.getValue() instanceof Stage stage && !Design.isOn()) {
            scene = node.getScene();
            offersIn(scene).add(this);
            manage.accept(stage);
            Platform.requestNextPulse();
        }
    }

    private void leave() {
        if (scene != null) {
            offersIn(scene).remove(this);
            scene = null;
        }
    }

    @SuppressWarnings("unchecked") // Nothing else is stored under this key.
    private static List<GridOffer> offersIn(Scene scene) {
        return (List<GridOffer>) scene.getProperties().computeIfAbsent(GridOffer.class, key -> new ArrayList<>());
    }
}
