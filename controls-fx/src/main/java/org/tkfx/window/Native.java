package org.tkfx.window;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import javafx.stage.Stage;
import org.tkfx.internal.window.WindowSystem;

/** Finds the optional module that speaks to the window system. */
final class Native {
    private static final List<WindowSystem> PROVIDERS =
            ServiceLoader.load(WindowSystem.class, Native.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    private Native() {}

    static Optional<WindowSystem> find() {
        return PROVIDERS.stream().filter(WindowSystem::isInUse).findFirst();
    }

    static WindowSystem require(String call) {
        return find().orElseThrow(() ->
                new UnsupportedOperationException(call + " needs an X11 display and the module org.tkfx:tkfx-x11"));
    }

    /** As {@link #require(String)}, for a call about a native window, which only a showing stage has. */
    static WindowSystem require(String call, Stage stage) {
        WindowSystem system = require(call);
        if (!stage.isShowing()) {
            throw new IllegalStateException(call + " needs a native window: show the stage first");
        }
        return system;
    }
}
