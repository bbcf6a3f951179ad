package org.tkfx.internal;

import java.util.function.Supplier;
import javafx.event.Event;
import javafx.scene.Node;

/** Calls into the program in such a way that its exceptions cannot break off a control's own work. */
public final class Callbacks {
    private Callbacks() {}

    /** Fires the event, and returns false if a handler threw. */
    public static boolean fire(Node node, Event event) {
        return run(() -> node.fireEvent(event));
    }

    /**
     * Runs the code; if it throws, tells the thread's uncaught-exception handler and returns false. That goes for any
     * throwable: Kotlin throws checked exceptions, and an unfinished or endless method throws an Error.
     */
    public static boolean run(Runnable code) {
        try {
            code.run();
            return true;
        } catch (Throwable fault) {
            report(fault);
            return false;
        }
    }

    /** Returns the code's answer; if it throws, tells the uncaught-exception handler and returns the stand-in. */
    public static <T> T get(Supplier<T> code, T standIn) {
        try {
            return code.get();
        } catch (Throwable fault) {
            report(fault);
            return standIn;
        }
    }

    /** Hands a fault that no caller can be told of to the thread's uncaught-exception handler. */
    public static void report(Throwable fault) {
        Thread thread = Thread.currentThread();
        thread.getUncaughtExceptionHandler().uncaughtException(thread, fault);
    }
}
