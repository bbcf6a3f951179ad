package org.tkfx.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkText;
import org.tkfx.core.value.Relief;
import org.tkfx.core.value.TextIndex;
import org.tkfx.core.value.TextRange;
import org.tkfx.core.value.Wrap;
import org.tkfx.testing.Fx;
import org.tkfx.testing.Picture;
import org.tkfx.testing.User;

/** The example follows the edits of its FXML and CSS. */
class LiveEditTest extends SamplerFixture {
    static List<Sample> samples() throws IOException {
        return Sample.all();
    }

    @Test
    void typingInTheFxmlLoadsAnotherExampleAndTheSheetFollows() throws IOException {
        show("entry");
        ((ComboBox<?>) launcher.lookup(".sampler-choice > .combo-box"))
                .getSelectionModel()
                .select(2);
        String bundled = read(Sample.resource("entry/entry.fxml"));
        TkText source = open("entry.fxml");
        typeOver(source, "four", "five");
        TextIndex caret = source.getCaret();
        Fx.await("the example follows", () -> entry("twin").getText().equals("Tea at five"));

        assertThat(sheet().getWidget()).isSameAs(entry("password"));
        assertThat(source.isFocused()).isTrue();
        assertThat((Object) source.getCaret()).isEqualTo(caret);
        assertThat(tabNames()).contains("entry.fxml •");
        assertThat(read(Sample.resource("entry/entry.fxml"))).isEqualTo(bundled);
    }

    @Test
    void typingInTheCssRestylesTheExampleAsItIs() throws IOException {
        show("entry");
        TkEntry classic = entry("classic");
        typeOver(open("entry.css"), "sunken", "ridge");
        Fx.await("the example follows", () -> classic.getRelief() == Relief.RIDGE);
        assertThat(entry("classic")).isSameAs(classic);
    }

    @Test
    void anIncludedFileIsFollowedToo() throws IOException {
        show("editor");
        apply("find-bar.fxml", "Replace with", "Put instead");
        assertThat(entry("replacement").getPromptText()).isEqualTo("Put instead");
    }

    @Test
    void aStylesheetThatIsAddedGetsATab() throws IOException {
        show("entry");
        apply("entry.fxml", "@entry.css", "@entry.css, @../log/log.css");
        assertThat(tabNames()).endsWith("log.css");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            entry.fxml   | justify="right"    | justify="rite"    | rite
            entry.fxml   | show="•"           | shown="•"         | shown
            entry.fxml   | <Label text="€"/>  | <Lable text="€"/> | Lable
            entry.fxml   | text="secret"      | text=secret       | quote
            entry.fxml   | @entry.css         | @gone.css         | names no file
            entry.css    | relief: sunken     | relief sunken     | COLON
            entry.css    | border-width: 3    | border-width: red | -tk-border-width
            entry.css    | -tk-color-accent   | -tk-color-absent  | -tk-color-absent
            springs.fxml | {one 32}           | {nobody 32}       | nobody
            tasks.fxml   | #showOrHide        | #showOrHid        | showOrHid
            tasks.fxml   | TasksController    | TaskController    | no class named
            springs.fxml | {25% -4}           | 25% -4}           | bad option
            """)
    void aMistakeIsShownOnItsLineUntilItIsUndone(String file, String good, String bad, String reason)
            throws IOException {
        show(file.substring(0, file.indexOf('.')));
        Node example = example();
        Picture before = Picture.of(example);
        TkText source = apply(file, good, bad);
        int line = source.getCaret().line();

        assertThat(textOf("#edit-message"))
                .startsWith(file + ", line " + line + ": ")
                .contains(reason);
        assertThat(source.tagNames(line + ".0")).contains("mistake");
        assertThat(source.tagCget("mistake", "-background")).as("its colour").isNotEmpty();
        assertThat(source.getText()).contains(bad);
        assertThat(source.isFocused()).isTrue();
        assertThat(example()).isSameAs(example);
        assertThat(Picture.of(example)).isEqualTo(before);
        Fx.requireLayout();

        User.push(KeyCode.SHORTCUT, KeyCode.Z);
        Fx.await("the message goes", () -> textOf("#edit-message").startsWith("Type here"));
        assertThat(source.tagRanges("mistake")).isEmpty();
        assertThat(tabNames()).contains(file);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "<javafx.stage.Stage/>",
                "<java.lang.String/>",
                "<fx:include xmlns:fx='http://javafx.com/fxml' source='entry.fxml'/>"
            })
    void aFileWithNoNodeKeepsTheExample(String fxml) throws IOException {
        show("entry");
        Node example = example();
        TkText source = open("entry.fxml");
        source.replace("1.0", "end", fxml);
        User.push(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(launcher.lookup(".sampler-edit-bar:warning")).isNotNull();
        assertThat(example()).isSameAs(example);
    }

    @Test
    void theMessageLeadsToItsLineFromAnotherTab() throws IOException {
        show("entry");
        TkText css = apply("entry.css", "relief: sunken", "relief sunken");
        int line = css.getCaret().line();
        css.markSet("insert", "1.0");
        open("entry.fxml");
        User.click(launcher.lookup("#edit-remedy"));
        assertThat(css.isFocused()).isTrue();
        assertThat(css.getCaret().line()).isEqualTo(line);
    }

    @Test
    void aLongMessageDoesNotHideTheCaret() throws IOException {
        show("entry");
        TkText source = open("entry.fxml");
        User.push(KeyCode.CONTROL, KeyCode.END);
        User.type("<x");
        Fx.await("the message shows", () -> textOf("#edit-message").contains("line"));
        Fx.layout();
        assertThat(source.bbox("insert")).isPresent();
    }

    @Test
    void aFaultThatShowsLaterIsPlacedToo() throws IOException {
        show("entry");
        launcher.showFault("bad value for '-tk-relief' from rule '*.entries *.classic'");
        assertThat(textOf("#edit-message")).matches("entry.css, line \\d+: bad value.*");
    }

    @Test
    void editsOutlastOtherPagesAndThemesUntilTheyAreReset() throws IOException {
        show("entry", "springs");
        TkText source = open("entry.fxml");
        typeOver(source, "four", "five");
        turn(KeyCode.DOWN);
        Look.PRIMER_DARK.applyTo(launcher.getScene());
        turn(KeyCode.UP);
        Fx.await("the example follows", () -> entry("plain").getText().equals("Tea at five"));
        apply("entry.css", "sunken", "ridge");

        User.click(launcher.lookup("#edit-reset"));
        Fx.layout();
        assertThat(entry("plain").getText()).isEqualTo("Tea at four");
        assertThat(entry("classic").getRelief()).isEqualTo(Relief.SUNKEN);
        assertThat(launcher.lookup("#edit-reset").isVisible()).isFalse();
        assertThat(launcher.getScene().getFocusOwner().getAccessibleText()).isEqualTo("entry.css");

        open("entry.fxml");
        User.push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(source.getText()).contains("Tea at five");
    }

    @Test
    void unsavedWorkIsKeptUntilTheUserGivesItUp() throws IOException {
        show("editor");
        TkText text = (TkText) launcher.lookup(".editor #text");
        text.insert("1.0", "mine");
        apply("editor.css", "pad-x: 6", "pad-x: 9");
        assertThat(text.getPadX()).isEqualTo(9);
        apply("editor.fxml", "wrap=\"none\"", "wrap=\"word\"");
        assertThat(textOf("#edit-message")).contains("unsaved changes to Tides.java");
        assertThat(launcher.lookup(".editor #text")).isSameAs(text);

        User.click(launcher.lookup("#edit-remedy"));
        Fx.layout();
        assertThat(((TkText) launcher.lookup(".editor #text")).getWrap()).isEqualTo(Wrap.WORD);
        User.push(KeyCode.SHORTCUT, KeyCode.F);
        assertThat(entry("pattern").isFocused())
                .as("the new menus have the keys")
                .isTrue();
        Window window = launcher.getScene().getWindow();
        window.fireEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSE_REQUEST));
        assertThat(window.isShowing()).as("nothing is left to ask about").isFalse();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everyExampleIsReplacedAndThenCollected(Sample sample) {
        show(List.of(sample));
        WeakReference<Node> first = new WeakReference<>(example());
        apply(Path.of(sample.fxml().getPath()).getFileName().toString(), "?>", "?> ");
        assertThat(textOf("#edit-message")).startsWith("Type here");
        Fx.awaitCollected(first);
    }

    @Test
    void aReplacedExampleTakesItsWindowAndItsStylesheetAlong() throws IOException {
        show("windows");
        Path stylesheet =
                Path.of(URI.create(((Parent) example()).getStylesheets().get(0)));
        ((Button) launcher.lookup(".windows .button")).fire();
        assertThat(Window.getWindows()).hasSize(2);
        TkText source = open("windows.fxml");
        source.insert("end", " ");
        Fx.await("the window closes", () -> Window.getWindows().size() == 1);
        assertThat(stylesheet).doesNotExist();
    }

    /** Replaces some words of a source, and has the example follow at once. */
    private TkText apply(String file, String old, String replacement) {
        TkText source = open(file);
        TextRange found = source.search(old, "1.0").orElseThrow();
        source.editGroup(() -> source.replace(found.start(), found.end(), replacement));
        source.markSet("insert", found.start());
        User.push(KeyCode.SHORTCUT, KeyCode.S);
        Fx.layout();
        return source;
    }

    private static void typeOver(TkText source, String old, String typed) {
        TextRange found = source.search(old, "1.0").orElseThrow();
        source.markSet("insert", found.end());
        source.tagAdd("sel", found.start(), found.end());
        User.type(typed);
    }

    private void turn(KeyCode direction) {
        launcher.lookup("#samples").requestFocus();
        User.push(direction);
        Fx.layout();
    }

    private Node example() {
        ScrollPane room = (ScrollPane) launcher.lookup(".sampler-room");
        return ((Parent) room.getContent()).getChildrenUnmodifiable().get(0);
    }

    private TkEntry entry(String id) {
        return (TkEntry) example().lookup("#" + id);
    }
}
