package org.tkfx.internal.text;

import java.util.function.BooleanSupplier;
import javafx.concurrent.Task;
import org.tkfx.core.text.Replacer;
import org.tkfx.internal.Errand;

/**
 * Drives one {@link Replacer} to its end, at once or over many frames. It stops if that is closed, or the text takes no
 * more edits.
 */
public final class ReplaceAll {
    /** The listeners hear after each step, so that what is kept for them stays small. */
    private static final int MATCHES_A_STEP = 8192;

    private static final int MATCHES_A_SHORT_STEP = 256;

    private final Replacer replacer;
    private final BooleanSupplier takesEdits;

    /** Takes over a replacer, and closes it in the end. */
    public ReplaceAll(Replacer replacer, BooleanSupplier takesEdits) {
        this.replacer = replacer;
        this.takesEdits = takesEdits;
    }

    /** Does all the work, and returns the number of replacements. */
    public int now() {
        try (replacer) {
            double part = 0;
            while (part < 1 && mayGoOn()) {
                part = replacer.step(MATCHES_A_STEP);
            }
            return replacer.replaced();
        }
    }

    /** Returns a started task, whose value is the number of replacements. */
    public Task<Integer> start() {
        Task<Integer> task = Errand.start(errand -> {
            errand.visitUntilDone(() -> stepOrCancel(errand));
            return errand.finish(replacer::replaced);
        });
        Errand.whenEnded(task, replacer::close);
        return task;
    }

    private double stepOrCancel(Task<?> task) {
        if (mayGoOn()) {
            return replacer.step(MATCHES_A_SHORT_STEP);
        }
        task.cancel();
        return 0;
    }

    private boolean mayGoOn() {
        return replacer.isOpen() && takesEdits.getAsBoolean();
    }
}
