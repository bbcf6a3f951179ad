package org.tkfx.samples.lists;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.collections.ListChangeListener;
import javafx.fxml.FXMLLoader;
import javafx.geometry.Bounds;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tkfx.control.DisplayItem;
import org.tkfx.control.TList;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class IconsTest {
    @TempDir
    Path folder;

    private Parent sample;
    private IconsController controller;
    private TList files;

    @BeforeEach
    void show() throws IOException {
        Files.createDirectory(folder.resolve("Work"));
        Files.writeString(folder.resolve("a.txt"), "first");
        Files.writeString(folder.resolve("B.txt"), "second");
        FXMLLoader loader = new FXMLLoader(IconsController.class.getResource("icons.fxml"));
        sample = loader.load();
        controller = loader.getController();
        Fx.show(sample);
        files = (TList) sample.lookup("#files");
        assertThat(textOf("#title"))
                .isEqualTo(Path.of("").toAbsolutePath().getFileName().toString());
        browse(folder);
    }

    @Test
    void foldersComeFirstAndOpenByMouseAndKeys() {
        assertThat(names()).containsExactly("Work", "a.txt", "B.txt");
        pointAt(0);
        User.click(MouseButton.PRIMARY, 2);
        awaitReading();
        assertThat(textOf(".placeholder > .label")).isEqualTo("This folder is empty");

        User.push(KeyCode.BACK_SPACE);
        awaitReading();
        User.push(KeyCode.HOME);
        User.push(KeyCode.ENTER);
        assertThat(textOf("#title")).isEqualTo("Work");

        User.click(sample.lookup("#up"));
        awaitReading();
        assertThat(names()).hasSize(3);
        assertThat(files.isFocused()).isTrue();
    }

    @Test
    void anUnreadableFolderSaysWhy() {
        browse(folder.resolve("gone"));
        assertThat(textOf(".placeholder > .label")).isEqualTo("Cannot read this folder\nIt is no longer there");
        browse(folder.resolve("a.txt"));
        assertThat(textOf(".placeholder > .label")).endsWith("It is not a folder");
        // Root may read anything, so no folder can be made to refuse.
        assertThat(FolderItem.reasonOf(new AccessDeniedException("x"))).isEqualTo("You do not have permission");
    }

    @Test
    void aLateResultIsNeverShown() throws InterruptedException {
        controller.browse(folder);
        List<Integer> sizes = new ArrayList<>();
        files.getItems().addListener((ListChangeListener<DisplayItem>) change -> sizes.add(files.size()));
        // The result now waits for the FX thread.
        Thread.sleep(300);
        browse(folder.resolve("Work"));

        assertThat(sizes).doesNotContain(3);
        assertThat(names()).isEmpty();
    }

    @Test
    void theTooltipHasTheSize() {
        assertThat(tooltipOf("a.txt")).startsWith("a.txt\n5 bytes\n").hasLineCount(3);
    }

    @Test
    void aRubberBandSelectsAlsoInColumns() {
        User.click(sample.lookup("#columns"));
        Bounds second = files.infoBbox(1);
        assertThat(second.getMinY()).isGreaterThan(files.infoBbox(0).getMinY());
        User.moveTo(files, 400, 280);
        User.press(MouseButton.PRIMARY);
        pointAt(1);
        User.release(MouseButton.PRIMARY);
        assertThat(textOf("#status")).isEqualTo("2 of 3 selected");
    }

    @Test
    void aFileIsRenamedAndStaysSelected() {
        pointAt(1);
        User.click(MouseButton.PRIMARY, 1);
        User.push(KeyCode.F2);
        User.push(KeyCode.BACK_SPACE);
        User.push(KeyCode.BACK_SPACE);
        User.type("z.txt");
        User.push(KeyCode.ENTER);

        assertThat(folder.resolve("z.txt")).hasContent("first");
        assertThat(folder.resolve("a.txt")).doesNotExist();
        assertThat(names()).containsExactly("Work", "z.txt", "B.txt");
        assertThat(files.infoSelection()).containsExactly(1);
    }

    @ParameterizedTest
    @CsvSource({
        "B.txt, taken",
        "Work, taken",
        "Work/a.txt, separator",
        "c/, separator",
        "'..', reserved",
        "'.', reserved",
        "' ', empty"
    })
    void aBadNameKeepsTheEditorOpen(String name, String reason) {
        assertThat(refusalOf("a.txt", name)).contains(reason);
        assertThat(folder.resolve("a.txt")).hasContent("first");
        assertThat(folder.resolve("B.txt")).hasContent("second");
        assertThat(folder.resolve("Work")).isEmptyDirectory();
    }

    @Test
    void theSystemsRefusalIsShown() throws IOException {
        assertThat(refusalOf("a.txt", "x".repeat(300))).isNotBlank().doesNotContain(folder.toString());
        Files.delete(folder.resolve("a.txt"));
        assertThat(refusalOf("a.txt", "c.txt")).isEqualTo("It is no longer there");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksAndOddNamesAreShownAndNotOverwritten() throws IOException {
        Files.createSymbolicLink(folder.resolve("broken"), folder.resolve("nowhere"));
        Files.createLink(folder.resolve("twin"), folder.resolve("a.txt"));
        Files.createFile(folder.resolve("two\nlines"));
        browse(folder);

        assertThat(names()).contains("broken", "two\nlines");
        assertThat(tooltipOf("broken")).endsWith("A broken link");
        assertThat(refusalOf("a.txt", "broken")).contains("taken");
        assertThat(refusalOf("a.txt", "twin")).contains("taken");
    }

    private String refusalOf(String name, String newName) {
        int index = names().indexOf(name);
        files.editSet(index);
        files.getEditor().setText(newName);
        User.push(KeyCode.ENTER);
        assertThat(files.getEditingIndex()).isEqualTo(index);
        String message = textOf(".edit-message");
        files.editCancel();
        return message;
    }

    private void browse(Path path) {
        controller.browse(path);
        awaitReading();
    }

    private void awaitReading() {
        Fx.await("the folder is read", () -> !files.getPlaceholderText().startsWith("Reading"));
        Fx.layout();
    }

    private void pointAt(int index) {
        Bounds cell = files.infoBbox(index);
        User.moveTo(files, cell.getCenterX(), cell.getCenterY());
    }

    private List<String> names() {
        return files.getItems().stream().map(DisplayItem::getText).toList();
    }

    private String tooltipOf(String name) {
        return files.getTooltipFactory().call(files.getItems().get(names().indexOf(name)));
    }

    private String textOf(String selector) {
        return ((Label) sample.lookup(selector)).getText();
    }
}
