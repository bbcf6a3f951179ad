package org.tkfx.samples.viewer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** Catches what JavaFX and the widgets only report while they are styled and laid out. */
final class Trial {
    private Trial() {}

    /** Runs code, and returns the first fault that it has thrown or reported. Nobody else hears of any. */
    static Optional<String> firstFaultOf(Runnable code) {
        List<String> faults = new ArrayList<>();
        Thread thread = Thread.currentThread();
        Thread.UncaughtExceptionHandler usual = thread.getUncaughtExceptionHandler();
        thread.setUncaughtExceptionHandler((source, failure) -> faults.add(Diagnosis.causeOf(failure)));
        Faults.CSS_LOG.setFilter(entry -> {
            if (entry.getLevel().intValue() >= Level.WARNING.intValue()) {
                faults.add(Faults.shorten(entry.getMessage()));
            }
            return false;
        });
        try {
            code.run();
        } catch (RuntimeException failure) {
            faults.add(Diagnosis.causeOf(failure));
        } finally {
            Faults.CSS_LOG.setFilter(null);
            thread.setUncaughtExceptionHandler(usual);
        }
        return faults.stream().findFirst();
    }

    /**
     * Lays a node out in a scene of its own, with the looks and the size of the place that it is meant for. An
     * exception in the real scene's layout would end that for good.
     */
    static Optional<String> firstFaultOf(Node node, Region place) {
        StackPane bench = new StackPane();
        Scene scene = new Scene(bench, place.getWidth(), place.getHeight());
        scene.getStylesheets().setAll(place.getScene().getStylesheets());
        Optional<String> fault = firstFaultOf(() -> {
            bench.getChildren().add(node);
            bench.applyCss();
            bench.layout();
        });
        bench.getChildren().clear();
        // JavaFX keeps a scene's stylesheets until they are taken away.
        scene.getStylesheets().clear();
        return fault;
    }
}
