package org.tkfx.samples.files;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.tkfx.window.Widgets;

/** The file that an editor shows: loads it, saves it in the form that it had, and guards unsaved work. */
public final class OpenFile {
    /** The name of a file that has never been saved. */
    public static final String UNTITLED = "Untitled";

    private final StringProperty name = new SimpleStringProperty(UNTITLED);
    private final ObjectProperty<TextFormat> format = new SimpleObjectProperty<>(TextFormat.DEFAULT);
    private final BooleanProperty loading = new SimpleBooleanProperty();
    private final FileContent content;
    private final Prompts prompts;
    private final Background background;
    private final Writes writes;
    private Optional<Path> path = Optional.empty();

    /** Starts with an untitled file. */
    public OpenFile(FileContent content, Prompts prompts, Background background) {
        this.content = content;
        this.prompts = prompts;
        this.background = background;
        writes = new Writes(background, prompts);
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
        background.showIn(bar);
        title.getProperties().put(OpenFile.class, this);
        EventHandler<WindowEvent> guard = request -> guard((Window) request.getSource(), request);
        // The guard stays when the editor leaves the window, as a page of the sampler does with its work unsaved.
        title.sceneProperty().flatMap(Scene::windowProperty).subscribe(window -> {
            if (window != null) {
                window.removeEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, guard);
                window.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, guard);
                Widgets.onDestroy(title, () -> window.removeEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, guard));
            }
        });
    }

    /** Returns the name of a file with unsaved work whose status line lies under a node. */
    public static Optional<String> unsavedIn(Node editor) {
        return editor.lookupAll(".label").stream()
                .map(label -> (OpenFile) label.getProperties().get(OpenFile.class))
                .filter(file -> file != null && file.content.modifiedProperty().get())
                .map(file -> file.name.get())
                .findFirst();
    }

    /** Names what the editor starts with. It has no file, so saving it asks for one. */
    public void startAs(String exampleName) {
        become(Optional.empty(), TextFormat.DEFAULT);
        name.set(exampleName);
    }

    /** Starts an untitled file, which {@code clear} shows. */
    public void create(Runnable clear) {
        if (!loading.get() && mayClose(() -> create(clear))) {
            clear.run();
            become(Optional.empty(), TextFormat.DEFAULT);
        }
    }

    /** Asks for a file, and reads it in the background. */
    public void open() {
        if (!loading.get() && mayClose(this::open)) {
            prompts.fileToOpen().ifPresent(this::load);
        }
    }

    /** Opens a file that is dropped on a node, or on anything in it. */
    public void takeDropsOn(Node node) {
        node.addEventHandler(DragEvent.DRAG_OVER, drag -> {
            if (drag.getDragboard().hasFiles()) {
                drag.acceptTransferModes(TransferMode.COPY);
            }
        });
        node.addEventHandler(DragEvent.DRAG_DROPPED, drop -> {
            drop.getDragboard().getFiles().stream().findFirst().ifPresent(file -> {
                drop.setDropCompleted(true);
                // A question about unsaved work would hold up the program that the file comes from.
                Platform.runLater(() -> open(file.toPath()));
            });
        });
    }

    /** Saves the file. */
    public void save() {
        // The path is read late, since a save that is under way may give the file another.
        inTurn(() -> path.or(this::askWhereToSave).ifPresent(this::saveTo));
    }

    /** Saves the file under another name. */
    public void saveAs() {
        inTurn(() -> askWhereToSave().ifPresent(this::saveTo));
    }

    /** Writes another file, and leaves this one as it is. */
    public void export(Supplier<Snapshot> exported) {
        inTurn(() -> prompts.fileToSave("export-" + name.get())
                .ifPresent(file -> writes.write(exported.get(), file, format.get(), () -> {})));
    }

    /** Has the file saved in UTF-8 from now on. */
    public void convertToUtf8() {
        format.set(new TextFormat(Encoding.UTF_8, format.get().lineEnds()));
        content.setModified(true);
    }

    private void open(Path file) {
        if (!loading.get() && mayClose(() -> open(file))) {
            load(file);
        }
    }

    private void guard(Window window, WindowEvent request) {
        Runnable closeAgain = () -> window.fireEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSE_REQUEST));
        // Every filter sees a request, even one that was cancelled for another file of the window.
        // While a file loads, the question about the one before has been answered.
        if (!request.isConsumed() && !loading.get() && !mayClose(closeAgain)) {
            request.consume();
        }
    }

    /**
     * Returns whether the content is saved, or the user agrees to lose it. While it is being written the answer is no,
     * and {@code retry} runs afterwards.
     */
    private boolean mayClose(Runnable retry) {
        if (!writes.isBusy() && content.modifiedProperty().get()) {
            Prompts.Answer answer = prompts.aboutUnsaved(name.get());
            if (answer != Prompts.Answer.SAVE) {
                return answer == Prompts.Answer.DISCARD;
            }
            save();
        }
        if (writes.isBusy()) {
            writes.afterAll(retry);
            return false;
        }
        return !content.modifiedProperty().get();
    }

    private void load(Path file) {
        loading.set(true);
        background.<Runnable>start(
                "Opening " + file.getFileName(),
                progress -> {
                    DecodedFile decoded = DecodedFile.read(file, share -> progress.accept(share / 2));
                    Runnable show = content.read(decoded, share -> progress.accept((1 + share) / 2));
                    return () -> {
                        show.run();
                        become(Optional.of(file), decoded.format());
                    };
                },
                show -> {
                    loading.set(false);
                    show.run();
                },
                reason -> {
                    loading.set(false);
                    prompts.report("Cannot open " + file.getFileName(), reason);
                });
    }

    /** While another file loads, the content may be replaced at any moment, even behind a file chooser. */
    private void inTurn(Runnable writing) {
        if (!loading.get()) {
            writes.inTurn(writing);
        }
    }

    private Optional<Path> askWhereToSave() {
        return prompts.fileToSave(name.get());
    }

    private void saveTo(Path file) {
        Snapshot saved = content.snapshot();
        TextFormat form = format.get();
        writes.write(saved, file, form, () -> {
            rename(Optional.of(file));
            content.setModified(!saved.isCurrent() || !form.equals(format.get()));
        });
    }

    private void become(Optional<Path> file, TextFormat form) {
        rename(file);
        format.set(form);
        content.setModified(false);
    }

    private void rename(Optional<Path> file) {
        path = file;
        name.set(file.map(known -> known.getFileName().toString()).orElse(UNTITLED));
    }
}
