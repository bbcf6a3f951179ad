package org.tkfx.samples.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.fxml.FXMLLoader;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import javafx.scene.text.Text;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkText;
import org.tkfx.core.value.State;
import org.tkfx.samples.files.Prompts;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class EditorTest implements Prompts {
    private final List<String> told = new ArrayList<>();
    private Answer answer = Answer.CANCEL;
    private int timesAsked;
    private Path file;
    private FXMLLoader loader;
    private Parent editor;
    private TkText text;

    @BeforeEach
    void show(@TempDir Path folder) throws IOException {
        file = folder.resolve("notes.txt");
        showExample();
        User.push(KeyCode.SHORTCUT, KeyCode.N);
    }

    private void showExample() throws IOException {
        loader = new FXMLLoader(EditorController.class.getResource("editor.fxml"));
        loader.setControllerFactory(
                type -> type == EditorController.class ? new EditorController(owner -> this) : new FindController());
        editor = loader.load();
        Fx.show(editor);
        text = (TkText) editor.lookup("#text");
        text.requestFocus();
    }

    @Test
    void theExampleIsSavedWhereTheUserSays() throws IOException {
        showExample();
        User.push(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(Files.readString(file)).startsWith("package harbour;").contains("Math.toRadians");
    }

    @Test
    void anEditorThatHasLeftAndComeBackAsksOnlyOnce() {
        Pane page = (Pane) editor.getParent();
        User.type("draft");
        page.getChildren().remove(editor);
        page.getChildren().add(editor);
        answer = Answer.DISCARD;
        Window window = editor.getScene().getWindow();
        window.fireEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSE_REQUEST));
        assertThat(timesAsked).isEqualTo(1);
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

    @ParameterizedTest
    @CsvSource({"DISCARD, dropped", "CANCEL, draft"})
    void aDroppedFileIsOpenedUnlessWorkWouldBeLost(Answer given, String shown) throws IOException {
        answer = given;
        User.type("draft");
        Files.writeString(file, "dropped");
        Node source = editor.lookup("#position");
        source.setOnDragDetected(event -> source.startDragAndDrop(TransferMode.COPY)
                .setContent(Map.of(DataFormat.FILES, List.of(file.toFile()), DataFormat.PLAIN_TEXT, file.toString())));

        User.dragAndDrop(source.localToScreen(5, 5), text.localToScreen(100, 100));
        Fx.pause(50);
        Fx.await("nothing is loading", () -> text.getState() == State.NORMAL);

        assertThat(text.getText()).isEqualTo(shown);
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
        Fx.await("all are replaced", () -> label("outcome").endsWith("replaced"));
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
    void eachViewOfASplitIsHighlightedByTheFilesName() throws IOException {
        file = file.resolveSibling("Notes.java");
        open(("/*\n" + "return\n".repeat(500) + "*/\n" + "return \"if\";\n".repeat(500))
                .getBytes(StandardCharsets.UTF_8));
        User.push(KeyCode.SHORTCUT, KeyCode.F);
        Fx.layout();
        User.push(KeyCode.SHORTCUT, KeyCode.DIGIT2);
        TkText peer = text.peerNames().get(0);
        peer.yview("900.0");
        Fx.layout();
        peer.sync();

        assertThat(peer.getHeight()).isCloseTo(text.getHeight(), withinPercentage(10));
        Color keyword = (Color) peer.tag("syntax-keyword").getForeground();
        assertThat(inksOf(peer, "return")).containsOnly(keyword);
        assertThat(inksOf(text, "return"))
                .containsOnly((Color) text.tag("syntax-comment").getForeground())
                .doesNotContain(keyword);
        assertThat(peer.getTabSize()).isEqualTo(4);
    }

    @Test
    void theGutterSetsBreakpointsAndFolds() {
        text.setText("one\n  two\n\n  three\nfour");
        Fx.layout();
        User.click(text, 8, text.bbox("5.0").orElseThrow().getCenterY());
        text.markSet("insert", "5.0");
        User.push(KeyCode.ALT, KeyCode.UP);
        assertThat(new Breakpoints(text).has(4)).isTrue();
        User.push(KeyCode.ALT, KeyCode.DOWN);
        Fx.layout();

        User.click(text.lookupAll(".fold-arrow").stream()
                .filter(Node::isVisible)
                .findFirst()
                .orElseThrow());
        assertThat(text.getDisplayChars("1.0", "end")).isEqualTo("one\nfour\n");
        assertThat(List.of(new Breakpoints(text).has(1), new Breakpoints(text).has(5)))
                .containsExactly(false, true);
        text.markSet("insert", "1.0");
        User.push(KeyCode.F8);
        assertThat(text.tagRanges("folded")).isEmpty();
    }

    @Test
    void aWordIsCompletedFromThoseAroundIt() {
        text.setText("counter country county\n");
        text.markSet("insert", "end");
        User.type("cou");
        User.push(KeyCode.CONTROL, KeyCode.SPACE);
        Events.type(text, "ntr");
        Events.key(text, KeyCode.ENTER);
        assertThat(text.get("2.0", "end")).isEqualTo("country\n");
    }

    @Test
    void aRepeatedWordIsUnderlinedUntilItIsMended() {
        User.type("the the");
        Fx.await("it is marked", () -> !text.tagRanges("repeated").isEmpty());
        User.type("me");
        Fx.await("the mark is gone", () -> text.tagRanges("repeated").isEmpty());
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
        timesAsked++;
        return answer;
    }

    @Override
    public void report(String failure, String cause) {
        told.add(failure + ": " + cause);
    }

    private void open(byte[] content) throws IOException {
        Files.write(file, content);
        User.push(KeyCode.SHORTCUT, KeyCode.O);
        Fx.await(
                "the file is open",
                () -> label("title").equals(file.getFileName().toString()));
    }

    private static List<Paint> inksOf(TkText view, String word) {
        Fx.layout();
        return view.lookupAll("*").stream()
                .filter(node -> node.isVisible()
                        && node instanceof Text glyphs
                        && glyphs.getText().equals(word))
                .map(node -> ((Text) node).getFill())
                .toList();
    }

    private String label(String id) {
        return ((Label) editor.lookup("#" + id)).getText();
    }
}
