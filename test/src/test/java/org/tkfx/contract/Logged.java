package org.tkfx.contract;

import java.util.concurrent.CopyOnWriteArrayList;
import java.util.List;

import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Catches the warnings that JavaFX logs, those about CSS among them. */
final class Logged {
    private Logged() {}

    static List<String> during(Runnable code) {
        List<String> messages = new CopyOnWriteArrayList<>();
        Handler handler = new Handler() {
            @Override public void publish(LogRecord entry) {
                if (entry.getLevel().intValue() >= Level.WARNING.intValue()) { messages.add(entry.getMessage()); }
            }

            @Override public void flush() {}

            @Override public void close() {}
        };
        Logger.getLogger("").addHandler(handler);
        try { code.run(); } finally { Logger.getLogger("").removeHandler(handler); }
        return messages;
    }
}
