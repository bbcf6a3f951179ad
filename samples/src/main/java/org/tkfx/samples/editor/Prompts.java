package org.tkfx.samples.editor;

import java.nio.file.Path;
import java.util.Optional;

/** What the editor asks and tells its user. */
interface Prompts {
    /** The answers to whether unsaved work should be saved. */
    enum Answer {
        SAVE,
        DISCARD,
        CANCEL
    }

    Optional<Path> fileToOpen();

    Optional<Path> fileToSave(String suggestedName);

    Answer aboutUnsaved(String name);

    void report(String failure, String cause);
}
