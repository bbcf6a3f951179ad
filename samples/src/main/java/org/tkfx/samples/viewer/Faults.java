package org.tkfx.samples.viewer;

import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import javafx.application.Platform;

/** Prints what goes wrong in a scene that has loaded, such as a cycle or an unknown colour: one line for each, once. */
public final class Faults {
    // Held here, because a logger that nobody holds is collected along with its handlers.
    static final Logger CSS_LOG = Logger.getLogger("javafx.css");

    private final Documents documents;
    private final PrintWriter err;
    private final Set<String> reported = ConcurrentHashMap.newKeySet();
    private final List<String> lines = new CopyOnWriteArrayList<>();
    private Consumer<List<String>> listener = all -> {};
    private Consumer<String> witness = fault -> {};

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
        return !lines.isEmpty();
    }

    /** Tells a listener, on the FX thread and between frames, of all the lines that hold whenever they change. */
    public void setListener(Consumer<List<String>> listener) {
        this.listener = listener;
    }

    /** Tells a witness of each fault as it was raised, on the FX thread and between frames. */
    public void setWitness(Consumer<String> witness) {
        this.witness = witness;
    }

    /** Reports why the documents could not be shown. */
    void reportFailure(Throwable failure) {
        print(documents.explain(failure));
    }

    /** Starts afresh for a new version of the documents. */
    void forget() {
        reported.clear();
        lines.clear();
        tellListener();
    }

    /** JavaFX reports a value of the wrong type by the exception that it caught, which tells the reader nothing. */
    static String shorten(String warning) {
        return warning.replaceFirst("(?s)^Caught .* while (converting|calculating) value", "bad value")
                .replaceFirst(" in stylesheet \\S+", "")
                .replaceAll("\\s+", " ");
    }

    private void report(String fault) {
        if (reported.add(fault)) {
            Platform.runLater(() -> witness.accept(fault));
            print(documents.describe(fault));
        }
    }

    private void print(String line) {
        lines.add(line);
        err.println(line);
        err.flush();
        tellListener();
    }

    private void tellListener() {
        Platform.runLater(() -> listener.accept(List.copyOf(lines)));
    }
}
