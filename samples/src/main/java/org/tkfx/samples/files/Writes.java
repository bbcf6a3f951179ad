package org.tkfx.samples.files;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Writes an editor's files one at a time, so that an older state can never land on a newer. */
final class Writes {
    private final Background background;
    private final Prompts prompts;
    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private @Nullable Runnable sequel;
    private boolean busy;

    Writes(Background background, Prompts prompts) {
        this.background = background;
        this.prompts = prompts;
    }

    boolean isBusy() {
        return busy;
    }

    /** Runs a step that calls {@link #write}, once the writes before it have ended. */
    void inTurn(Runnable step) {
        waiting.add(step);
        goOn();
    }

    /** Has a step follow the writes that are under way, unless one fails or a later step takes its place. */
    void afterAll(Runnable step) {
        sequel = step;
    }

    /** Writes a file, and then runs {@code written} or tells the user what went wrong. */
    void write(Snapshot snapshot, Path file, TextFormat format, Runnable written) {
        if (!snapshot.isLarge()) {
            writeAtOnce(snapshot, file, format, written);
            return;
        }
        busy = true;
        background.start(
                "Saving " + file.getFileName(),
                progress -> {
                    snapshot.write(file, format, progress);
                    return written;
                },
                this::endWith,
                reason -> endWith(() -> fail(file, reason)));
    }

    private void writeAtOnce(Snapshot snapshot, Path file, TextFormat format, Runnable written) {
        try {
            snapshot.write(file, format, share -> {});
            written.run();
        } catch (TextFileException e) {
            fail(file, requireNonNullElse(e.getMessage(), ""));
        }
    }

    private void fail(Path file, String reason) {
        sequel = null;
        prompts.report("Cannot save " + file.getFileName(), reason);
    }

    private void endWith(Runnable outcome) {
        outcome.run();
        busy = false;
        goOn();
    }

    private void goOn() {
        while (!busy && !waiting.isEmpty()) {
            waiting.remove().run();
        }
        Runnable last = sequel;
        if (!busy && last != null) {
            sequel = null;
            last.run();
        }
    }
}
