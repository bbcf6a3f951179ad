package org.tkfx.samples.files;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.concurrent.Task;
import javafx.event.EventHandler;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.stage.WindowEvent;

/** The file that an editor shows: loads it, saves it in the form that it had, and guards unsaved work. */
public final class OpenFile {
    /** The name of a file that has never been saved. */
    public static final String UNTITLED = "Untitled";

    private final StringProperty name = new SimpleStringProperty(UNTITLED);
    private final ObjectProperty<TextFormat> format = new SimpleObjectProperty<>(TextFormat.DEFAULT);
    private final BooleanProperty loading = new SimpleBooleanProperty();
    private final DoubleProperty progress = new SimpleDoubleProperty();
    private final FileContent content;
    private final Prompts prompts;
    private Optional<Path> path = Optional.empty();

    /** Writes something to a file in some form. */
    public interface Output {
        /** Writes it. */
        void write(Path file, TextFormat format) throws TextFileException;
    }

    /** Starts with an untitled file. */
    public OpenFile(FileContent content, Prompts prompts) {
        this.content = content;
        this.prompts = prompts;
    }

    /** The file's name. */
    public ReadOnlyStringProperty nameProperty() {
        return name;
    }

    /** The form in which the file is saved. */
    public ReadOnlyObjectProperty<TextFormat> formatProperty() {
        return format;
    }

    /** Whether a file is being read. */
    public ReadOnlyBooleanProperty loadingProperty() {
        return loading;
    }

    /** Keeps a status line up to date, and has its window ask about unsaved work before it closes. */
    public void showIn(Label title, ProgressBar bar) {
        title.textProperty()
                .bind(name.concat(Bindings.when(content.modifiedProperty())
                        .then(" (edited)")
                        .otherwise("")));
        bar.progressProperty().bind(progress);
        bar.visibleProperty().bind(loading);
        bar.managedProperty().bind(loading);
        EventHandler<WindowEvent> guard = request -> {
            // Every filter sees a request, even one that was cancelled for another file of the window.
            if (!request.isConsumed() && !mayClose()) {
                request.consume();
            }
        };
        title.sceneProperty().flatMap(Scene::windowProperty).subscribe(window -> {
            if (window != null) {
                window.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, guard);
            }
        });
    }

    /** Starts an untitled file, which {@code clear} shows. */
    public void create(Runnable clear) {
        if (!loading.get() && mayClose()) {
            clear.run();
            become(Optional.empty(), TextFormat.DEFAULT);
        }
    }

    /** Asks for a file, and reads it in the background. */
    public void open() {
        if (!loading.get() && mayClose()) {
            prompts.fileToOpen().ifPresent(this::load);
        }
    }

    /** Saves the file, and returns whether that was done. */
    public boolean save() {
        return path.map(this::saveTo).orElseGet(this::saveAs);
    }

    /** Saves the file under another name, and returns whether that was done. */
    public boolean saveAs() {
        return prompts.fileToSave(name.get()).map(this::saveTo).orElse(false);
    }

    /** Writes another file, and leaves this one as it is. */
    public void export(Output output) {
        prompts.fileToSave("export-" + name.get()).ifPresent(file -> write(file, output));
    }

    /** Has the file saved in UTF-8 from now on. */
    public void convertToUtf8() {
        format.set(new TextFormat(Encoding.UTF_8, format.get().lineEnds()));
        content.setModified(true);
    }

    /** Returns whether the content is saved, or the user agrees to lose it. */
    private boolean mayClose() {
        return !content.modifiedProperty().get()
                || switch (prompts.aboutUnsaved(name.get())) {
                    case SAVE -> save();
                    case DISCARD -> true;
                    case CANCEL -> false;
                };
    }

    private void load(Path file) {
        Task<Runnable> reading = new Task<>() {
            @Override
            protected Runnable call() throws TextFileException {
                DecodedFile decoded = DecodedFile.read(file, share -> updateProgress(share, 2));
                Runnable show = content.read(decoded, share -> updateProgress(1 + share, 2));
                updateProgress(1, 1);
                return () -> {
                    show.run();
                    become(Optional.of(file), decoded.format());
                };
            }
        };
        reading.setOnSucceeded(event -> {
            loading.set(false);
            reading.getValue().run();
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

    private boolean saveTo(Path file) {
        boolean written = write(file, content::write);
        if (written) {
            become(Optional.of(file), format.get());
        }
        return written;
    }

    private boolean write(Path file, Output output) {
        try {
            output.write(file, format.get());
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
        content.setModified(false);
    }
}
