package org.tkfx.window;

import java.time.Duration;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.tkfx.internal.window.WindowSystem;
import org.tkfx.internal.window.WindowSystems;

/**
 * Takes a stage out of a state, zoomed or iconic, that its window manager has not granted. JavaFX on X11 enters such a
 * state as it asks for it, and leaves it only at the manager's word, which i3 never gives.
 */
final class StateWatch {
    private static final Duration ANSWER = Duration.ofSeconds(1);
    private static final Duration FRAMES = Duration.ofMillis(100);

    private final Stage stage;
    private final ReadOnlyBooleanProperty state;
    private final Consumer<Boolean> request;
    private final BiPredicate<WindowSystem, Stage> isGranted;
    private final AnswerTimer answer = new AnswerTimer(ANSWER, this::check);
    private final AnswerTimer release;
    /** Whether the stage is still in the state after it was asked to leave. */
    private boolean leaving;

    StateWatch(
            Stage stage,
            ReadOnlyBooleanProperty state,
            Consumer<Boolean> request,
            BiPredicate<WindowSystem, Stage> isGranted) {
        this.stage = stage;
        this.state = state;
        this.request = request;
        this.isGranted = isGranted;
        release = new AnswerTimer(FRAMES, () -> request.accept(false));
        state.addListener((source, before, now) -> restart());
        stage.addEventFilter(WindowEvent.WINDOW_SHOWN, event -> restart());
    }

    /** Asks to enter the state or to leave it. */
    void set(boolean value) {
        request.accept(value);
        restart();
        leaving = !value && state.get();
    }

    private void restart() {
        leaving = false;
        release.stop();
        if (state.get() && stage.isShowing()) {
            answer.restart();
        } else {
            answer.stop();
        }
    }

    private void check() {
        boolean refused = stage.isShowing()
                && !stage.isFullScreen()
                && WindowSystems.find()
                        .map(system -> !isGranted.test(system, stage))
                        .orElse(leaving);
        if (refused) {
            request.accept(false);
            // A new size, even the same, makes the toolkit forget the state. Only then does the stage let go of it.
            stage.setWidth(stage.getWidth());
            stage.setHeight(stage.getHeight());
            release.restart();
        }
    }
}
