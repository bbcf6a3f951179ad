package org.tkfx.samples.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.fxml.FXMLLoader;
import javafx.scene.Parent;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkText;
import org.tkfx.samples.files.Prompts;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class EditorTest implements Prompts {
    private final List<String> told = new ArrayList<>();
    private Answer answer = Answer.CANCEL;
    private Path file;
    private FXMLLoader loader;
    private Parent editor;
    private TkText text;

    @BeforeEach
    void show(@TempDir Path folder) throws IOException {
        file = folder.resolve("notes.txt");
        loader = new FXMLLoader(EditorController.class.getResource("editor.fxml"));
        loader.setControllerFactory(
                type -> type == EditorController.class ? new EditorController(owner -> this) : new FindController());
        editor = loader.load();
        Fx.show(editor);
        text = (TkText) editor.lookup("#text");
        text.requestFocus();
    }

    @Test
    void aFileIsEditedAndSavedInItsOwnForm() throws IOException {
        open("\uFEFFone\r\ntwo".getBytes(StandardCharsets.UTF_16LE));
        assertThat(label("format")).isEqualTo("UTF-16LE with BOM, CRLF");

        User.type("zero");
        User.push(KeyCode.ENTER);
        assertThat(List.of(label("title"), label("position")))
                .containsExactly("notes.txt (edited)", "Line 2, column 1");
        User.push(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(file).hasBinaryContent("\uFEFFzero\r\none\r\ntwo".getBytes(StandardCharsets.UTF_16LE));
        assertThat(label("title")).isEqualTo("notes.txt");
    }

    @Test
    void aCharacterThatTheEncodingLacksIsReportedUntilTheFileIsConverted() throws IOException {
        open(new byte[] {(byte) 0xe9});
        text.insert("end", "Ω");
        User.push(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(told).singleElement().asString().contains("Cannot save notes.txt", "U+03A9");
        assertThat(text.isModified()).isTrue();

        ((MenuItem) loader.getNamespace().get("convert")).fire();
        User.push(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(Files.readString(file)).isEqualTo("éΩ");
    }

    @Test
    void theFindBarFitsANarrowWindow() {
        User.push(KeyCode.SHORTCUT, KeyCode.F);
        Fx.layout();
        assertThat(editor.lookup("#pattern").isFocused()).isTrue();
        assertThat(editor.minWidth(-1)).isLessThan(450);
    }

    @Test
    void aFileThatCannotBeReadLeavesTheTextAlone() {
        text.setText("kept");
        User.push(KeyCode.SHORTCUT, KeyCode.O);
        Fx.await("the failure is reported", () -> !told.isEmpty());
        assertThat(told).singleElement().asString().contains("no such file");
        User.type("!");
        assertThat(text.getText()).isEqualTo("!kept");
    }

    @Test
    void aProgressBarShowsWhileAFileLoads() throws IOException {
        ProgressBar bar = (ProgressBar) editor.lookup("#progress");
        List<Boolean> shown = new ArrayList<>();
        bar.visibleProperty().subscribe(visible -> shown.add(visible));
        open("line\n".repeat(100_000).getBytes(StandardCharsets.UTF_8));
        assertThat(shown).containsExactly(false, true, false);
        assertThat(bar.getProgress()).isEqualTo(1);
        assertThat(bar.isManaged()).as("takes room from the status line").isFalse();
    }

    @ParameterizedTest
    @CsvSource({"CANCEL, true, false", "DISCARD, false, false", "SAVE, false, true"})
    void closingAsksAboutUnsavedWork(Answer given, boolean staysOpen, boolean saved) {
        answer = given;
        User.type("draft");
        Window window = editor.getScene().getWindow();
        window.fireEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSE_REQUEST));
        assertThat(window.isShowing()).isEqualTo(staysOpen);
        assertThat(Files.exists(file)).isEqualTo(saved);
    }

    @Test
    void closingAsksNothingOnceItIsCancelledForAnotherFile() {
        VBox both = Fx.show();
        Window window = both.getScene().getWindow();
        window.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, WindowEvent::consume);
        both.getChildren().add(editor);
        text.insert("end", "draft");
        answer = Answer.SAVE;
        window.fireEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSE_REQUEST));
        assertThat(label("title")).isEqualTo("Untitled (edited)");
    }

    @Test
    void findsAndReplacesAndUndoesAllAtOnce() {
        text.setText("cat Cat cat");
        User.push(KeyCode.SHORTCUT, KeyCode.F);
        User.type("cat");
        User.push(KeyCode.ENTER);
        User.push(KeyCode.ENTER);
        assertThat(text.getSelection().orElseThrow()).hasToString("1.4 1.7");

        User.push(KeyCode.TAB);
        User.type("ox");
        User.push(KeyCode.ENTER);
        assertThat(text.getText()).isEqualTo("cat ox cat");
        User.click(editor.lookup("#previous"));
        assertThat(text.getSelection().orElseThrow()).hasToString("1.0 1.3");
        User.click(editor.lookup("#replaceAll"));
        assertThat(List.of(text.getText(), label("outcome"))).containsExactly("ox ox ox", "2 replaced");

        User.push(KeyCode.ESCAPE);
        User.push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(text.getText()).isEqualTo("cat ox cat");
    }

    @Test
    void aBadPatternIsExplained() {
        User.push(KeyCode.SHORTCUT, KeyCode.F);
        ((TkEntry) editor.lookup("#pattern")).setText("(");
        ((CheckBox) editor.lookup("#regexp")).setSelected(true);
        User.push(KeyCode.ENTER);
        assertThat(label("outcome")).contains("regular expression");
    }

    @Test
    void eachViewOfASplitIsHighlighted() {
        text.setText("return \"if\"; // 7\n".repeat(1000));
        User.push(KeyCode.SHORTCUT, KeyCode.F);
        Fx.layout();
        User.push(KeyCode.SHORTCUT, KeyCode.DIGIT2);
        TkText peer = text.peerNames().get(0);
        peer.yview("900.0");
        Fx.await("the lower view is tagged", () -> !peer.tagNames("900.0").isEmpty());
        assertThat(peer.getHeight()).isCloseTo(text.getHeight(), withinPercentage(10));
        for (String line : List.of("1.", "900.")) {
            assertThat(Stream.of(0, 8, 16).flatMap(column -> text.tagNames(line + column).stream()))
                    .containsExactly("keyword", "string", "comment");
        }
        assertThat(text.tagNames("500.0")).isEmpty();
        assertThat(text.tag("keyword").getForeground()).isEqualTo(Color.web("#8839ef"));
    }

    @Override
    public Optional<Path> fileToOpen() {
        return Optional.of(file);
    }

    @Override
    public Optional<Path> fileToSave(String suggestedName) {
        return Optional.of(file);
    }

    @Override
    public Answer aboutUnsaved(String name) {
        return answer;
    }

    @Override
    public void report(String failure, String cause) {
        told.add(failure + ": " + cause);
    }

    private void open(byte[] content) throws IOException {
        Files.write(file, content);
        User.push(KeyCode.SHORTCUT, KeyCode.O);
        Fx.await("the file is open", () -> label("title").equals("notes.txt"));
    }

    private String label(String id) {
        return ((Label) editor.lookup("#" + id)).getText();
    }
}
