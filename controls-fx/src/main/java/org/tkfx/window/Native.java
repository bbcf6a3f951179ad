package org.tkfx.window;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import javafx.stage.Stage;
import org.tkfx.core.TkException;
import org.tkfx.internal.window.WindowSystem;

/** Finds the optional module that speaks to the window system. */
final class Native {
    /** X counts the bytes of an atom's name in 16 bits, and drops a connection that sends more. */
    private static final int LONGEST_ATOM = 65_535;

    private static final List<WindowSystem> PROVIDERS =
            ServiceLoader.load(WindowSystem.class, Native.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    private Native() {}

    static Optional<WindowSystem> find() {
        return PROVIDERS.stream().filter(WindowSystem::isInUse).findFirst();
    }

    static String requireAtomName(String name) {
        int bytes = name.getBytes(StandardCharsets.UTF_8).length;
        if (bytes > LONGEST_ATOM) {
            throw TkException.bad("length of an atom's name", bytes, "at most " + LONGEST_ATOM + " bytes");
        }
        return name;
    }

    static WindowSystem require(String call) {
        return find().orElseThrow(() ->
                new UnsupportedOperationException(call + " needs an X11 display and the module org.tkfx:tkfx-x11"));
    }

    /** As {@link #require(String)}, for a call about a native window, which only a showing stage has. */
    static WindowSystem require(String call, Stage stage) {
        WindowSystem system = require(call);
        if (!stage.isShowing() || system.id(stage) == 0) {
            throw new IllegalStateException(call + " needs a native window: show the stage first");
        }
        return system;
    }
}
