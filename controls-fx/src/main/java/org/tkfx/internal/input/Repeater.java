package org.tkfx.internal.input;

import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.Node;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.tkfx.internal.Screens;

/** Repeats an action while a button is held. It stops by itself if its control leaves the screen. */
public final class Repeater {
    private static final Duration SHORTEST = Duration.millis(1);

    private final Node control;
    private @Nullable Timeline timer;

    /** Creates an idle repeater. */
    public Repeater(Node control) {
        this.control = control;
    }

    /** Runs the action after {@code delay} and then every {@code interval}, in place of any other. */
    public void start(Duration delay, Duration interval, Runnable action) {
        stop();
        // A step that comes late is taken once, not made up for.
        Timeline step = new Timeline(new KeyFrame(delay.lessThan(SHORTEST) ? SHORTEST : delay));
        step.setOnFinished(event -> {
            timer = null;
            if (Screens.isOnScreen(control) && !control.isDisabled()) {
                start(interval, interval, action);
                action.run();
            }
        });
        timer = step;
        step.play();
    }

    /** Runs the action once after a delay, in place of any other. */
    public void startOnce(Duration delay, Runnable action) {
        start(delay, delay, () -> {
            stop();
            action.run();
        });
    }

    /** Returns whether an action is being repeated. */
    public boolean isRunning() {
        return timer != null;
    }

    /** Stops repeating. */
    public void stop() {
        if (timer != null) {
            timer.stop();
            timer = null;
        }
    }
}
