package org.tkfx.internal.window;

import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;

/**
 * JavaFX 21 on X11 never asks for the input method that the user has chosen, and so has none, even in a TextField.
 * Later versions go through GTK, which does.
 */
public final class XInputMethod {
    private static final AtomicBoolean ASKED = new AtomicBoolean();

    private XInputMethod() {}

    /** Has the X11 module ask, from any thread. It must before a window first gives a text the focus. */
    public static void request() {
        if (ASKED.getAndSet(true)
                || System.getenv("XMODIFIERS") == null
                || !System.getProperty("javafx.version", "").startsWith("21")) {
            return;
        }
        Runnable ask = () -> WindowSystems.find().ifPresent(WindowSystem::chooseInputMethod);
        if (Platform.isFxApplicationThread()) {
            ask.run();
        } else {
            Platform.runLater(ask);
        }
    }
}
