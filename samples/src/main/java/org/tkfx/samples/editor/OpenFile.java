package org.tkfx.samples.editor;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.concurrent.Task;
import org.tkfx.control.TkText;
import org.tkfx.samples.files.DecodedFile;
import org.tkfx.samples.files.Encoding;
import org.tkfx.samples.files.TextFileException;
import org.tkfx.samples.files.TextFormat;

/** The file that a text shows: loads it, saves it in the form that it had, and guards unsaved work. */
final class OpenFile {
    private static final String UNTITLED = "Untitled";

    final StringProperty name = new SimpleStringProperty(UNTITLED);
    final ObjectProperty<TextFormat> format = new SimpleObjectProperty<>(TextFormat.DEFAULT);
    final BooleanProperty loading = new SimpleBooleanProperty();
    final DoubleProperty progress = new SimpleDoubleProperty();
    private final TkText text;
    private final Prompts prompts;
    private Optional<Path> path = Optional.empty();

    OpenFile(TkText text, Prompts prompts) {
        this.text = text;
        this.prompts = prompts;
    }

    void create() {
        if (!loading.get() && mayClose()) {
            text.setText("");
            become(Optional.empty(), TextFormat.DEFAULT);
        }
    }

    void open() {
        if (!loading.get() && mayClose()) {
            prompts.fileToOpen().ifPresent(this::load);
        }
    }

    /** Returns whether the text was saved. */
    boolean save() {
        return path.map(this::write).orElseGet(this::saveAs);
    }

    boolean saveAs() {
        return prompts.fileToSave(name.get()).map(this::write).orElse(false);
    }

    void convertToUtf8() {
        format.set(new TextFormat(Encoding.UTF_8, format.get().lineEnds()));
        text.editModified(true);
    }

    /** Returns whether the text is saved, or the user agrees to lose it. */
    boolean mayClose() {
        return !text.isModified()
                || switch (prompts.aboutUnsaved(name.get())) {
                    case SAVE -> save();
                    case DISCARD -> true;
                    case CANCEL -> false;
                };
    }

    private void load(Path file) {
        Task<DecodedFile> reading = new Task<>() {
            @Override
            protected DecodedFile call() throws TextFileException {
                return DecodedFile.read(file, share -> updateProgress(share, 1));
            }
        };
        reading.setOnSucceeded(event -> {
            loading.set(false);
            text.setText(reading.getValue().text());
            text.see("1.0");
            become(Optional.of(file), reading.getValue().format());
            // The bound progress would keep the task, and with it a second copy of the text.
            progress.unbind();
        });
        reading.setOnFailed(event -> {
            loading.set(false);
            Throwable failure = reading.getException();
            prompts.report(
                    "Cannot open " + file.getFileName(), requireNonNullElse(failure.getMessage(), failure.toString()));
        });
        progress.bind(reading.progressProperty());
        loading.set(true);
        Thread reader = new Thread(reading, "reading " + file.getFileName());
        reader.setDaemon(true);
        reader.start();
    }

    private boolean write(Path file) {
        try {
            format.get().write(file, text.get("1.0", "end - 1 chars"));
            become(Optional.of(file), format.get());
            return true;
        } catch (TextFileException e) {
            prompts.report("Cannot save " + file.getFileName(), requireNonNullElse(e.getMessage(), ""));
            return false;
        }
    }

    private void become(Optional<Path> file, TextFormat form) {
        path = file;
        name.set(file.map(known -> known.getFileName().toString()).orElse(UNTITLED));
        format.set(form);
        text.editModified(false);
    }
}
