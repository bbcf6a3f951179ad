package org.tkfx.samples.files;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.concurrent.Task;
import javafx.scene.control.ProgressBar;

/** Does an editor's long work off the FX thread, and tells the status line about the oldest that is under way. */
public final class Background {
    private final Executor threads;
    private final ObservableList<Task<?>> running = FXCollections.observableArrayList();
    private final ObservableValue<Task<?>> oldest =
            Bindings.createObjectBinding(() -> running.isEmpty() ? null : running.get(0), running);

    /** Something that takes long. */
    public interface Work<T> {
        /** Does it. Reporting the share that is done is cheap, and throws once the work is cancelled. */
        T run(DoubleConsumer progress) throws TextFileException;
    }

    /** Gives each piece of work a thread, so that none waits for another. */
    public Background() {
        this(work -> {
            Thread thread = new Thread(work, "background work");
            thread.setDaemon(true);
            thread.start();
        });
    }

    /** Has an executor run the work. */
    public Background(Executor threads) {
        this.threads = threads;
    }

    /** What is being done, or nothing. */
    public ObservableValue<String> titleProperty() {
        return oldest.flatMap(Task::titleProperty).orElse("");
    }

    /** Shows a bar for as long as there is work. */
    public void showIn(ProgressBar bar) {
        bar.progressProperty().bind(oldest.flatMap(Task::progressProperty).orElse(1));
        bar.visibleProperty().bind(Bindings.isNotEmpty(running));
        bar.managedProperty().bind(bar.visibleProperty());
        bar.accessibleTextProperty().bind(titleProperty());
    }

    /**
     * Starts some work, and returns what cancels it. Unless that is run first, the FX thread later passes the result to
     * {@code done}, or the reason for a failure to {@code failed}.
     */
    public <T> Runnable start(String title, Work<T> work, Consumer<T> done, Consumer<String> failed) {
        Task<T> task = new Job<>(title, work);
        task.setOnSucceeded(event -> {
            if (running.remove(task)) {
                done.accept(task.getValue());
            }
        });
        task.setOnFailed(event -> {
            if (running.remove(task)) {
                failed.accept(reasonOf(task.getException()));
            }
        });
        running.add(task);
        threads.execute(task);
        return () -> {
            running.remove(task);
            task.cancel(false);
        };
    }

    private static String reasonOf(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "There is not enough memory.";
        }
        return failure.getMessage() == null ? failure.toString() : failure.getMessage();
    }

    private static final class Job<T> extends Task<T> {
        /** A report for every row would keep the FX thread busy. */
        private static final double LEAST_ADVANCE = 0.01;

        private final Work<T> work;
        private double reported;

        Job(String title, Work<T> work) {
            this.work = work;
            updateTitle(title);
            updateProgress(0, 1);
        }

        @Override
        protected T call() throws TextFileException {
            return work.run(this::report);
        }

        private void report(double share) {
            if (isCancelled()) {
                throw new CancellationException();
            }
            if (share >= reported + LEAST_ADVANCE) {
                reported = share;
                updateProgress(share, 1);
            }
        }
    }
}
