package org.tkfx.internal.window;

import java.util.List;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.collections.WeakListChangeListener;
import javafx.stage.Window;

/**
 * The windows that were shown since events were last handled. JavaFX cannot tell this afterwards, so the watch must
 * start early: with the first layout of a control, or the first {@code Wm}.
 */
public final class Appearing {
    private static final String KEY = "org.tkfx.appearing";
    private static final ListChangeListener<Window> LISTENER = change -> {
        while (change.next()) {
            mark(change.getAddedSubList());
        }
    };
    private static volatile boolean watching;

    private Appearing() {}

    /** Starts the watch, from any thread. What shows already counts as new, since a wait for it might never end. */
    public static void watch() {
        if (watching) {
            return;
        }
        if (!Platform.isFxApplicationThread()) {
            Platform.runLater(Appearing::watch);
            return;
        }
        watching = true;
        mark(Window.getWindows());
        // Weak, so that a host such as Scene Builder can unload the library.
        Window.getWindows().addListener(new WeakListChangeListener<>(LISTENER));
    }

    /** Returns whether no events have been handled since the window was shown. */
    public static boolean includes(Window window) {
        watch();
        return window.getProperties().containsKey(KEY);
    }

    private static void mark(List<? extends Window> windows) {
        for (Window window : windows) {
            window.getProperties().put(KEY, true);
            Platform.runLater(() -> window.getProperties().remove(KEY));
        }
    }
}
