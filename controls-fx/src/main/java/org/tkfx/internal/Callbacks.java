package org.tkfx.internal;

import javafx.event.Event;
import javafx.scene.Node;

/** Calls into the program in such a way that its exceptions cannot break off a control's own work. */
public final class Callbacks {
    private Callbacks() {}

    /** Fires the event, and returns false if a handler threw. */
    public static boolean fire(Node node, Event event) {
        return run(() -> node.fireEvent(event));
    }

    /** Runs the code; if it throws, tells the thread's uncaught-exception handler and returns false. */
    public static boolean run(Runnable code) {
        try {
            code.run();
            return true;
        } catch (RuntimeException e) {
            report(e);
            return false;
        }
    }

    /** Hands a fault that no caller can be told of to the thread's uncaught-exception handler. */
    public static void report(RuntimeException fault) {
        Thread thread = Thread.currentThread();
        thread.getUncaughtExceptionHandler().uncaughtException(thread, fault);
    }
}
