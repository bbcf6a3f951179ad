package org.tkfx.samples.editor;

import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import org.tkfx.control.TkText;
import org.tkfx.samples.files.DecodedFile;
import org.tkfx.samples.files.FileContent;
import org.tkfx.samples.files.TextFileException;
import org.tkfx.samples.files.TextFormat;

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
    public void write(Path file, TextFormat format) throws TextFileException {
        format.write(file, text.get("1.0", "end - 1 chars"));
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
