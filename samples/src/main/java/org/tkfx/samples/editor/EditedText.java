package org.tkfx.samples.editor;

import java.util.function.DoubleConsumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import org.tkfx.control.TkText;
import org.tkfx.samples.files.DecodedFile;
import org.tkfx.samples.files.FileContent;
import org.tkfx.samples.files.Snapshot;

/** A text as the content of a file. */
record EditedText(TkText text) implements FileContent {
    @Override
    public Runnable read(DecodedFile file, DoubleConsumer progress) {
        return () -> show(file.text());
    }

    /** Starts afresh with these characters. */
    void show(String characters) {
        new Breakpoints(text).clear();
        text.setText(characters);
        text.see("1.0");
    }

    @Override
    public Snapshot snapshot() {
        String characters = text.get("1.0", "end - 1 chars");
        return (file, format, progress) -> format.write(file, characters);
    }

    @Override
    public ReadOnlyBooleanProperty modifiedProperty() {
        return text.modifiedProperty();
    }

    @Override
    public void setModified(boolean modified) {
        text.editModified(modified);
    }
}
