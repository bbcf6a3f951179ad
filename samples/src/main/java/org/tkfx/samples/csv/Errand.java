package org.tkfx.samples.csv;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tkfx.samples.files.Background;

/**
 * One kind of work that reads all the rows: at once for a small table, and in the background for a large one. A new
 * request takes the place of the one before. A result is only ever applied to the very rows that it was made from.
 */
final class Errand {
    private final String title;
    private final Background background;
    private final Consumer<String> complaints;
    private @Nullable Runnable canceller;

    /** Work on a snapshot. */
    interface Pass {
        /** Does it, on any thread, and returns the step that applies its result. */
        Runnable run(DoubleConsumer progress);
    }

    Errand(String title, Background background, Consumer<String> complaints) {
        this.title = title;
        this.background = background;
        this.complaints = complaints;
    }

    boolean isRunning() {
        return canceller != null;
    }

    /** Runs the pass that a plan makes of the rows, and makes it anew if they change meanwhile. */
    void run(Rows rows, Supplier<Pass> plan) {
        cancel();
        Pass pass = plan.get();
        if (!rows.isLarge()) {
            pass.run(share -> {}).run();
            return;
        }
        long changes = rows.changes();
        canceller = background.start(
                title,
                pass::run,
                result -> {
                    canceller = null;
                    if (rows.changes() == changes) {
                        result.run();
                    } else {
                        run(rows, plan);
                    }
                },
                reason -> {
                    canceller = null;
                    complaints.accept(title + " failed. " + reason);
                });
    }

    void cancel() {
        if (canceller != null) {
            canceller.run();
            canceller = null;
        }
    }
}
