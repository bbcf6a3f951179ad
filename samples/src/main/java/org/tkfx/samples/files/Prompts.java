package org.tkfx.samples.files;

import java.nio.file.Path;
import java.util.Optional;

/** What an editor of files asks and tells its user. */
public interface Prompts {
    /** The answers to whether unsaved work should be saved. */
    enum Answer {
        SAVE,
        DISCARD,
        CANCEL
    }

    /** Asks which file to open. */
    Optional<Path> fileToOpen();

    /** Asks where to save. */
    Optional<Path> fileToSave(String suggestedName);

    /** Asks what to do with unsaved work. */
    Answer aboutUnsaved(String name);

    /** Tells that something has failed, and why. */
    void report(String failure, String cause);
}
