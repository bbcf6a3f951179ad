package org.tkfx.samples.files;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.Alert.AlertType;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Asks with JavaFX's dialogs. */
public final class Dialogs implements Prompts {
    private static final ButtonType SAVE = new ButtonType("Save", ButtonData.YES);
    private static final ButtonType DISCARD = new ButtonType("Don't Save", ButtonData.NO);

    private final Node owner;

    /** Creates prompts whose dialogs belong to the window of a node. */
    public Dialogs(Node owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> fileToOpen() {
        return Optional.ofNullable(new FileChooser().showOpenDialog(window())).map(File::toPath);
    }

    @Override
    public Optional<Path> fileToSave(String suggestedName) {
        FileChooser chooser = new FileChooser();
        chooser.setInitialFileName(suggestedName);
        return Optional.ofNullable(chooser.showSaveDialog(window())).map(File::toPath);
    }

    @Override
    public Answer aboutUnsaved(String name) {
        Alert alert = new Alert(AlertType.CONFIRMATION, "They are lost otherwise.", SAVE, DISCARD, ButtonType.CANCEL);
        ButtonType choice = show(alert, "Save the changes to " + name + "?");
        return choice.equals(SAVE) ? Answer.SAVE : choice.equals(DISCARD) ? Answer.DISCARD : Answer.CANCEL;
    }

    @Override
    public void report(String failure, String cause) {
        show(new Alert(AlertType.ERROR, cause), failure);
    }

    private ButtonType show(Alert alert, String header) {
        alert.initOwner(window());
        alert.setHeaderText(header);
        // On X11, JavaFX 21 may put a dialog of fixed size in the screen's corner.
        alert.setResizable(true);
        return alert.showAndWait().orElse(ButtonType.CANCEL);
    }

    private @Nullable Window window() {
        return owner.getScene() == null ? null : owner.getScene().getWindow();
    }
}
