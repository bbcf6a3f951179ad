package org.tkfx.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.concurrent.Task;
import javafx.concurrent.Worker;

/**
 * Long work that keeps the window alive. It runs on a thread of its own, and visits the FX thread for whatever touches
 * a control or the program's objects. One that changes nothing until {@link #finish} leaves no trace when it is
 * cancelled.
 */
public final class Errand<V> extends Task<V> {
    /** Half a frame, which leaves the other half for layout and input. */
    private static final long SLICE_NANOS = TimeUnit.MILLISECONDS.toNanos(8);

    private final Function<Errand<V>, V> work;
    private final Object lock = new Object();
    private boolean finishing;

    private Errand(Function<Errand<V>, V> work) {
        this.work = work;
    }

    /** Starts the work once the caller has returned to JavaFX, and so has had the time to add its handlers. */
    public static <V> Task<V> start(Function<Errand<V>, V> work) {
        Errand<V> errand = new Errand<>(work);
        Thread thread = new Thread(errand, "TkFX errand");
        thread.setDaemon(true);
        Platform.runLater(thread::start);
        return errand;
    }

    /** Runs a step once a task has succeeded, failed or been cancelled, and before the program's handlers. */
    public static void whenEnded(Task<?> task, Runnable step) {
        task.stateProperty().addListener((property, before, now) -> {
            if (now == Worker.State.SUCCEEDED || now == Worker.State.FAILED || now == Worker.State.CANCELLED) {
                step.run();
            }
        });
    }

    /** Reports the part that is done, from 0 to 1, and ends the work here if it has been cancelled. */
    public void reach(double part) {
        stopIfCancelled();
        updateProgress(part, 1);
    }

    /** Runs a short step on the FX thread, and waits for its answer. */
    public <T> T visit(Supplier<T> step) {
        try {
            return CompletableFuture.supplyAsync(
                            () -> {
                                stopIfCancelled();
                                return step.get();
                            },
                            Platform::runLater)
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Runs so many tiny steps on the FX thread, some in each frame, as the progress goes from a part to another. */
    public void visitEach(int count, IntConsumer step, double fromPart, double toPart) {
        int done = 0;
        while (done < count) {
            int first = done;
            done = visit(() -> slice(first, count, step));
            reach(fromPart + (toPart - fromPart) * done / count);
        }
    }

    /** Runs a short step on the FX thread again and again, some in each frame, until it says that all of 1 is done. */
    public void visitUntilDone(DoubleSupplier step) {
        double part = 0;
        while (part < 1) {
            part = visit(() -> slice(step));
            reach(part);
        }
    }

    /** Makes the change on the FX thread. From here on the errand cannot be cancelled. */
    public V finish(Supplier<V> change) {
        return visit(() -> {
            synchronized (lock) {
                stopIfCancelled();
                finishing = true;
            }
            return change.get();
        });
    }

    @Override
    public boolean cancel(boolean mayInterrupt) {
        synchronized (lock) {
            return !finishing && super.cancel(mayInterrupt);
        }
    }

    @Override
    protected V call() {
        reach(0);
        V result = work.apply(this);
        updateProgress(1, 1);
        return result;
    }

    private static int slice(int first, int count, IntConsumer step) {
        long start = System.nanoTime();
        int next = first;
        do {
            step.accept(next++);
        } while (next < count && System.nanoTime() - start < SLICE_NANOS);
        return next;
    }

    private double slice(DoubleSupplier step) {
        long start = System.nanoTime();
        double part;
        do {
            part = step.getAsDouble();
        } while (part < 1 && !isCancelled() && System.nanoTime() - start < SLICE_NANOS);
        return part;
    }

    private void stopIfCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }
}
