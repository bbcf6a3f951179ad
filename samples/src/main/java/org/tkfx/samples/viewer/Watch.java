package org.tkfx.samples.viewer;

import java.io.IOException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;

/** Shows a document again whenever one of the files that it was made from is saved. */
public final class Watch {
    private static final long POLL_MILLIS = 100;

    private final Documents documents;
    private final Faults faults;
    private final Showing showing;
    private final ScheduledExecutorService poller = Executors.newSingleThreadScheduledExecutor();

    /** Loads the document and shows it, or throws and leaves what shows alone. */
    public interface Showing {
        /** Makes one attempt, on the FX thread. */
        void run() throws IOException;
    }

    /** Creates a watch over the files that {@code showing} reads through {@code documents}. */
    public Watch(Documents documents, Faults faults, Showing showing) {
        this.documents = documents;
        this.faults = faults;
        this.showing = showing;
    }

    /** Shows the document for the first time, and starts to watch. */
    @SuppressWarnings("FutureReturnValueIgnored") // It runs until the program ends.
    public void start() {
        show();
        poller.scheduleWithFixedDelay(this::poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }

    private void poll() {
        if (documents.saved.poll()) {
            Platform.runLater(this::show);
        }
    }

    private void show() {
        documents.forget();
        faults.forget();
        try {
            showing.run();
        } catch (IOException | RuntimeException | LinkageError failure) {
            faults.reportFailure(failure);
        }
    }
}
