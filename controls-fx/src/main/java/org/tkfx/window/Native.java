package org.tkfx.window;

import java.nio.charset.StandardCharsets;
import javafx.stage.Stage;
import org.tkfx.core.TkException;
import org.tkfx.internal.window.WindowSystem;
import org.tkfx.internal.window.WindowSystems;

/** Refuses the calls that the window system cannot take. */
final class Native {
    /** X counts the bytes of an atom's name in 16 bits, and drops a connection that sends more. */
    private static final int LONGEST_ATOM = 65_535;

    private Native() {}

    static String requireAtomName(String name) {
        int bytes = name.getBytes(StandardCharsets.UTF_8).length;
        if (bytes > LONGEST_ATOM) {
            throw TkException.bad("length of an atom's name", bytes, "at most " + LONGEST_ATOM + " bytes");
        }
        return name;
    }

    static WindowSystem require(String call) {
        return WindowSystems.find()
                .orElseThrow(() -> new UnsupportedOperationException(
                        call + " needs an X11 display and the module org.tkfx:tkfx-x11"));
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
