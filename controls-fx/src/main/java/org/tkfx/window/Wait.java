package org.tkfx.window;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.stage.Window;

/** One nested event loop. As in Tk, an inner wait must end before an outer one can. */
final class Wait {
    private static final Deque<Wait> RUNNING = new ArrayDeque<>();

    private final List<Runnable> cleanUps = new ArrayList<>();
    private boolean over;
    private boolean left;

    /** Ends the wait when a value changes. */
    <T> Wait untilChanged(ObservableValue<T> value) {
        ChangeListener<T> listener = (source, before, now) -> end();
        value.addListener(listener);
        cleanUps.add(() -> value.removeListener(listener));
        return this;
    }

    Wait untilDestroyed(Node node) {
        over |= !Lifetime.exists(node);
        cleanUps.add(Lifetime.onEnd(node, this::end));
        return this;
    }

    Wait untilDestroyed(Window window) {
        over |= !Lifetime.exists(window);
        cleanUps.add(Lifetime.onEnd(window, this::end));
        return this;
    }

    /** Ends the wait when the events that are now pending have been handled. */
    Wait untilIdle() {
        Platform.runLater(this::end);
        return this;
    }

    void run() {
        RUNNING.push(this);
        try {
            if (!over) {
                Platform.enterNestedEventLoop(this);
            }
        } finally {
            RUNNING.pop();
            cleanUps.forEach(Runnable::run);
            Platform.runLater(Wait::leaveInnermost);
        }
    }

    private void end() {
        over = true;
        // Not at once: JavaFX hangs if a handler asks to leave one loop and then enters another.
        Platform.runLater(Wait::leaveInnermost);
    }

    private static void leaveInnermost() {
        Wait wait = RUNNING.peek();
        if (wait != null && wait.over && !wait.left) {
            wait.left = true;
            Platform.exitNestedEventLoop(wait, null);
        }
    }
}
