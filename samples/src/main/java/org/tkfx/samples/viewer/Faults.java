package org.tkfx.samples.viewer;

import java.io.PrintWriter;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Prints what goes wrong in a scene that has loaded, such as a cycle or an unknown colour: one line for each, once. */
public final class Faults {
    // Held here, because a logger that nobody holds is collected along with its handlers.
    private static final Logger CSS_LOG = Logger.getLogger("javafx.css");

    private final Documents documents;
    private final PrintWriter err;
    private final Set<String> reported = ConcurrentHashMap.newKeySet();

    /** Creates a reporter that blames these documents. */
    public Faults(Documents documents, PrintWriter err) {
        this.documents = documents;
        this.err = err;
    }

    /** Starts to report JavaFX's warnings about styles, and this thread's uncaught exceptions. */
    public void watch() {
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> report(Diagnosis.causeOf(failure)));
        CSS_LOG.addHandler(new Handler() {
            @Override
            public void publish(LogRecord entry) {
                if (entry.getLevel().intValue() >= Level.WARNING.intValue()) {
                    report(shorten(entry.getMessage()));
                }
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        });
    }

    /** Returns whether anything has been reported. */
    public boolean any() {
        return !reported.isEmpty();
    }

    /** JavaFX reports a value of the wrong type by the exception that it caught, which tells the reader nothing. */
    private static String shorten(String warning) {
        return warning.replaceFirst("(?s)^Caught .* while (converting|calculating) value", "bad value")
                .replaceFirst(" in stylesheet \\S+", "")
                .replaceAll("\\s+", " ");
    }

    private void report(String fault) {
        if (reported.add(fault)) {
            err.println(documents.describe(fault));
            err.flush();
        }
    }
}
