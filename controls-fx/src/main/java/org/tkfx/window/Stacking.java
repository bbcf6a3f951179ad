package org.tkfx.window;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javafx.collections.ListChangeListener;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.tkfx.core.TkException;
import org.tkfx.internal.window.WindowSystems;

/**
 * The order of the application's windows. Without the window system's word, it is the order in which they were raised.
 */
final class Stacking {
    private static final String RAISED_AT = "org.tkfx.raisedAt";
    private static final String WATCHED = "org.tkfx.stackingWatched";
    private static long clock;
    private static boolean watching;

    private Stacking() {}

    /** Starts to note when stages are shown and focused. */
    static void watch() {
        if (watching) {
            return;
        }
        watching = true;
        showing().forEach(Stacking::shown);
        Window.getWindows().addListener((ListChangeListener<Window>) change -> {
            while (change.next()) {
                stagesOf(change.getAddedSubList()).forEach(Stacking::shown);
            }
        });
    }

    static List<Stage> showing() {
        return stagesOf(Window.getWindows());
    }

    /** Returns the mapped stages, the lowest first. */
    static List<Stage> order() {
        watch();
        List<Stage> mapped = showing().stream()
                .filter(stage -> !stage.isIconified())
                .sorted(Comparator.comparing(Stage::isAlwaysOnTop).thenComparingLong(Stacking::raisedAt))
                .toList();
        return WindowSystems.find().map(system -> system.stacked(mapped)).orElse(mapped);
    }

    static void raise(Stage stage) {
        stage.toFront();
        stage.getProperties().put(RAISED_AT, ++clock);
    }

    static void lower(Stage stage) {
        stage.toBack();
        stage.getProperties().put(RAISED_AT, - ++clock);
    }

    /** JavaFX can only raise to the top, so whatever belongs above the stage is raised after it. */
    static void insert(Stage stage, Stage other, boolean above) {
        List<Stage> order = new ArrayList<>(order());
        requireMapped(order, stage);
        requireMapped(order, other);
        if (!stage.equals(other)) {
            order.remove(stage);
            int place = order.indexOf(other) + (above ? 1 : 0);
            order.add(place, stage);
            order.subList(place, order.size()).forEach(Stacking::raise);
        }
    }

    static int requireMapped(List<Stage> order, Stage stage) {
        if (!order.contains(stage)) {
            throw TkException.bad("window", stage.getTitle(), "one that is showing and not iconified");
        }
        return order.indexOf(stage);
    }

    private static void shown(Stage stage) {
        stage.getProperties().put(RAISED_AT, ++clock);
        if (stage.getProperties().put(WATCHED, true) == null) {
            stage.focusedProperty().addListener((source, before, focused) -> {
                if (focused) {
                    stage.getProperties().put(RAISED_AT, ++clock);
                }
            });
        }
    }

    private static long raisedAt(Stage stage) {
        return stage.getProperties().get(RAISED_AT) instanceof Long time ? time : 0;
    }

    static List<Stage> stagesOf(List<? extends Window> windows) {
        return windows.stream()
                .filter(Stage.class::isInstance)
                .map(Stage.class::cast)
                .toList();
    }
}
