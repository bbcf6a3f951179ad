package org.tkfx.samples.csv;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.fxml.FXMLLoader;
import javafx.geometry.Bounds;
import javafx.scene.Parent;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.tkfx.control.TixGrid;
import org.tkfx.samples.files.Background;
import org.tkfx.samples.files.Prompts;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

/** The CSV editor in a window. Its background work waits until the test lets it run. */
@FxTest
abstract class EditorFixture implements Prompts {
    final List<String> told = new ArrayList<>();
    final List<Runnable> held = new ArrayList<>();
    Answer answer = Answer.CANCEL;
    int timesAsked;
    Path file;
    Path other;
    Parent editor;
    TixGrid grid;
    CheckMenuItem header;

    @BeforeEach
    void show(@TempDir Path folder) throws IOException {
        file = folder.resolve("data.csv");
        other = folder.resolve("other.csv");
        FXMLLoader loader = new FXMLLoader(CsvController.class.getResource("csv.fxml"));
        loader.setControllerFactory(type -> new CsvController(owner -> this, new Background(held::add)));
        editor = loader.load();
        Fx.show(editor);
        grid = (TixGrid) editor.lookup("#grid");
        header = (CheckMenuItem) loader.getNamespace().get("header");
        grid.requestFocus();
    }

    void open(String text) throws IOException {
        open(text.getBytes(StandardCharsets.UTF_8));
    }

    void open(byte[] bytes) throws IOException {
        Files.write(file, bytes);
        User.push(KeyCode.SHORTCUT, KeyCode.O);
        finishAll();
        Fx.layout();
    }

    /** Runs the oldest piece of work on another thread, and lets the FX thread take its result. */
    void finishNext() {
        Runnable work = held.remove(0);
        Fx.offThread(() -> {
            work.run();
            return Fx.call(() -> true);
        });
    }

    void finishAll() {
        while (!held.isEmpty()) {
            finishNext();
        }
    }

    String save() throws IOException {
        User.push(KeyCode.SHORTCUT, KeyCode.S);
        finishAll();
        return Files.readString(file);
    }

    void sortBy(int column) {
        Fx.layout();
        Bounds heading = grid.infoBbox(column, 0);
        User.moveTo(grid, heading.getCenterX(), heading.getCenterY());
        User.click(MouseButton.PRIMARY, 2);
    }

    void filterBy(String text) {
        User.push(KeyCode.SHORTCUT, KeyCode.L);
        User.type(text);
        User.push(KeyCode.ENTER);
    }

    void goTo(int column, int row) {
        grid.selectionClear();
        grid.selectionSet(column, row);
        grid.anchorSet(column, row);
    }

    void enter(int column, int row, String text) {
        goTo(column, row);
        User.type(text);
        User.push(KeyCode.ENTER);
    }

    void paste(int column, int row, String text) {
        goTo(column, row);
        Fx.copy(text);
        User.push(KeyCode.SHORTCUT, KeyCode.V);
    }

    /** Returns the texts of a column, from the header to the last row in use. */
    List<String> column(int column) {
        return IntStream.range(1, grid.index("end", "end").row())
                .mapToObj(row -> grid.get(column, row))
                .toList();
    }

    String label(String id) {
        return ((Label) editor.lookup("#" + id)).getText();
    }

    @Override
    public Optional<Path> fileToOpen() {
        return Optional.of(file);
    }

    @Override
    public Optional<Path> fileToSave(String suggestedName) {
        return Optional.of(other);
    }

    @Override
    public Answer aboutUnsaved(String name) {
        timesAsked++;
        return answer;
    }

    @Override
    public void report(String failure, String cause) {
        told.add(failure + ": " + cause);
    }
}
