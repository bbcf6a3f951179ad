package org.tkfx.samples.files;

import java.util.function.DoubleConsumer;
import javafx.beans.value.ObservableBooleanValue;

/** What an {@link OpenFile} is shown and edited in. */
public interface FileContent {
    /** Makes sense of a file, off the FX thread, and returns the step that shows it. */
    Runnable read(DecodedFile file, DoubleConsumer progress) throws TextFileException;

    /** Returns the content as it is now. */
    Snapshot snapshot();

    /** Whether there is unsaved work. */
    ObservableBooleanValue modifiedProperty();

    /** Sets whether there is unsaved work. */
    void setModified(boolean modified);
}
