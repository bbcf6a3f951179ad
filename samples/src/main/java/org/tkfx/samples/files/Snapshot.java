package org.tkfx.samples.files;

import java.nio.file.Path;
import java.util.function.DoubleConsumer;

/** An editor's content at one moment, to be written to a file. */
public interface Snapshot {
    /** Writes it, on any thread. */
    void write(Path file, TextFormat format, DoubleConsumer progress) throws TextFileException;

    /** Returns whether it takes so long to write that this is done in the background, while the user goes on. */
    default boolean isLarge() {
        return false;
    }

    /** Returns whether the content has stayed the same, which only a large one may not have. */
    default boolean isCurrent() {
        return true;
    }
}
