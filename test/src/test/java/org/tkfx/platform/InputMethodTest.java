package org.tkfx.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodHighlight;
import javafx.scene.input.InputMethodTextRun;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkText;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CountUnit;
import org.tkfx.core.value.SelectMode;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;
import org.tkfx.testing.User;

@FxTest
class InputMethodTest {
    private final TextField next = new TextField();

    static Stream<Arguments> recordings() throws IOException {
        try (InputStream file = InputMethodTest.class.getResourceAsStream("ibus.txt")) {
            return Stream.of(new String(file.readAllBytes(), StandardCharsets.UTF_8).split("\\R\\R"))
                    .skip(1)
                    .map(block -> block.lines().toList())
                    .flatMap(lines -> Stream.of(Typed.values())
                            .map(place -> Arguments.of(place, lines.get(0), lines.get(1), lines.get(2))));
        }
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("recordings")
    void whatIbusSendsIsStoredOnceAndWhereItWasTyped(Typed kind, String name, String meant, String events) {
        Typed.Place place = kind.showAbove(next);

        send(events);
        next.requestFocus();

        assertThat(place.stored().get()).isEqualTo(meant);
        assertThat(next.getText()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Typed.class)
    void aCompositionIsKeptWhenTheFocusMovesOn(Typed kind) {
        Typed.Place place = kind.showAbove(next);

        send("+한 ~글");
        next.requestFocus();

        assertThat(place.stored().get()).isEqualTo("한글");
    }

    @ParameterizedTest
    @EnumSource(Typed.class)
    void theFocusStaysWhileAWordIsTyped(Typed kind) {
        kind.showAbove(next);
        List<Node> owners = new ArrayList<>();
        next.getScene().focusOwnerProperty().addListener((property, before, now) -> owners.add(now));

        send("~ㅎ ~한 ~ +한");
        Fx.pause(20);
        send("~ㄱ ~글 ~ +글");
        User.type(" ");
        send("~ㅎ");

        assertThat(owners).isEmpty();
    }

    @Test
    void theEditorOfACellTakesTheKeysAfterAComposition() {
        TixGrid grid = (TixGrid) Typed.GRID.showAbove(next).control();
        grid.setSelectMode(SelectMode.MULTIPLE);

        send("~한 ~ +한");
        Fx.layout();
        assertThat(grid.getEditor().lookup(".caret").isVisible()).isTrue();
        User.type(" ab");
        User.push(KeyCode.BACK_SPACE);
        User.push(KeyCode.HOME);
        User.type(">");
        User.push(KeyCode.ENTER);

        assertThat(grid.get(1, 1)).isEqualTo(">한 a");
        assertThat(grid.anchorGet()).hasValue(new CellIndex(1, 2));
    }

    @Test
    void aClickOnAnotherCellStoresTheSyllableInItsOwn() {
        TixGrid grid = (TixGrid) Typed.GRID.showAbove(next).control();
        Bounds other = grid.bbox(2, 3);

        send("~한 ~");
        Events.mouse(grid, MouseEvent.MOUSE_PRESSED, other.getCenterX(), other.getCenterY());
        send("~ +한");

        assertThat(List.of(grid.get(1, 1), grid.get(2, 3))).containsExactly("한", "");
        assertThat(grid.getEditingCell()).isNull();
    }

    @Test
    void aButtonThatTakesNoFocusSeesTheLastSyllable() {
        TkEntry entry = new TkEntry();
        Label save = new Label("Save");
        List<String> saved = new ArrayList<>();
        save.setOnMousePressed(press -> saved.add(entry.getText()));
        Fx.show(entry, save, next);
        entry.requestFocus();

        send("+한 ~그");
        User.click(save);
        assertThat(saved).containsExactly("한그");

        // An input method that was not reset shows its text again, and goes on.
        send("~그 ~글 ~ +글");
        assertThat(entry.getText()).isEqualTo("한글");
    }

    @ParameterizedTest
    @EnumSource(names = {"GRID_AFTER_F2", "LIST_EDITOR"})
    void aClickInAnEditorResetsTheInputMethodAndLeavesTheEditOpen(Typed kind) {
        Typed.Place place = kind.showAbove(next);
        TkEntry editor = (TkEntry) next.getScene().getFocusOwner();
        List<Boolean> focus = new ArrayList<>();
        editor.focusedProperty().addListener((property, before, now) -> focus.add(now));

        send("~가 ~");
        Events.mouse(editor, MouseEvent.MOUSE_PRESSED, 3, 8);
        send("+가 ~나 ~ +나");

        assertThat(focus).containsExactly(false, true);
        assertThat(List.of(editor.getText(), place.stored().get())).containsExactly("나가", "");
    }

    @Test
    void aCompositionThatWasCancelledStaysSo() {
        Typed.Place place = Typed.TEXT.showAbove(next);

        send("~ni ~");
        Fx.pause(150);
        send("click");

        assertThat(place.stored().get()).isEmpty();
    }

    @Test
    void aLateCommitGoesBackToWhereItWasTyped() {
        Typed.Place place = Typed.TEXT.showAbove(next);

        send("~글 ~");
        next.requestFocus();
        send("+글 +글");

        assertThat(List.of(place.stored().get(), next.getText())).containsExactly("글", "글");
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "char", "word"})
    void whatFollowsMakesRoomAndStandsWhereItWillOnceTheTextIsCommitted(String wrap) {
        TkText text = textAt("one two three\nfour", "1.4", wrap);
        double before = text.bbox("1.4").orElseThrow().getMinX();
        Picture plain = Picture.of(text);

        send("~six");
        Bounds composing = text.bbox("1.4").orElseThrow();
        assertThat(composing.getMinX()).isGreaterThan(before);
        assertThat(text.getInputMethodRequests().getTextLocation(0).getX())
                .isCloseTo(text.localToScreen(before, 0).getX(), within(0.5));

        send("~");
        assertThat(Picture.of(text)).isEqualTo(plain);
        send("+six");
        assertThat(text.bbox("1.7").orElseThrow().getMinX()).isCloseTo(composing.getMinX(), within(0.5));
    }

    @Test
    void aCompositionPushesWordsToTheNextRowAndGoesThereItself() {
        TkText text = textAt("one two three\nfour", "1.4", "word");
        double line = text.bbox("1.0").orElseThrow().getHeight();

        send("~abcdefgh");
        assertThat(text.bbox("1.8").orElseThrow().getMinY()).isGreaterThan(line);
        assertThat(text.bbox("2.0").orElseThrow().getMinY()).isGreaterThan(2 * line);
        send("~abcdefghijklmnopq");
        assertThat(text.getInputMethodRequests().getTextLocation(0).getY())
                .isGreaterThan(text.localToScreen(0, 2 * line).getY());
    }

    /** Wherever it stands and however long it is, each character keeps a place and the caret stays in view. */
    @ParameterizedTest
    @ValueSource(strings = {"none", "char", "word"})
    void aCompositionFitsAnywhere(String wrap) {
        String content = "one two\tשלום עולם three four five\n\n" + "long ".repeat(500) + "\nend";
        TkText text = textAt(content, "1.0", wrap);
        text.setInsertWidth(2);
        Random random = new Random(7);
        for (int step = 0; step < 150; step++) {
            int offset = random.nextBoolean() ? random.nextInt(40) : random.nextInt(content.length() + 1);
            text.markSet("insert", "1.0 + " + offset + " chars");
            text.see("insert");
            int rows = text.count(CountUnit.DISPLAY_LINES, "1.0", "end");

            send("~" + "x".repeat(1 + random.nextInt(30)));
            Fx.layout();
            assertThat(text.bbox("insert")).as("at %d", offset).isPresent();
            assertThat(text.count(CountUnit.DISPLAY_LINES, "1.0", "end")).isBetween(rows, rows + 3);

            send("~");
            assertThat(text.count(CountUnit.DISPLAY_LINES, "1.0", "end")).isEqualTo(rows);
        }
        assertThat(text.getText()).isEqualTo(content);
    }

    @ParameterizedTest
    @EnumSource(Typed.class)
    void theActiveClauseShows(Typed kind) {
        Control control = kind.showAbove(next).control();
        control.getScene().getStylesheets().add("data:text/css,.tk-editor{-tk-insert-width:0}");
        List<Picture> pictures = new ArrayList<>();
        for (int active : List.of(0, 1, 0)) {
            List<InputMethodTextRun> clauses = IntStream.range(0, 2)
                    .mapToObj(clause -> new InputMethodTextRun(
                            "aa",
                            clause == active
                                    ? InputMethodHighlight.SELECTED_CONVERTED
                                    : InputMethodHighlight.UNSELECTED_CONVERTED))
                    .toList();
            next.getScene()
                    .getFocusOwner()
                    .fireEvent(new InputMethodEvent(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, clauses, "", 4));
            pictures.add(Picture.of(control));
        }

        assertThat(pictures.get(0)).isNotEqualTo(pictures.get(1)).isEqualTo(pictures.get(2));
    }

    private TkText textAt(String content, String caret, String wrap) {
        TkText text = new TkText(content);
        text.configure("-width", 20, "-height", 6, "-wrap", wrap, "-insertwidth", 0);
        Fx.show(text, next);
        text.requestFocus();
        text.markSet("insert", caret);
        return text;
    }

    /** Sends events in the notation of the recordings, each to whatever has the focus by then. */
    private void send(String events) {
        for (String event : events.split(" ")) {
            Node owner = next.getScene().getFocusOwner();
            if (event.equals("click")) {
                Events.mouse(next, MouseEvent.MOUSE_PRESSED, 10, 10);
            } else if (event.startsWith("+")) {
                Events.compose(owner, "", event.substring(1));
            } else {
                Events.compose(owner, event.substring(1), "");
            }
        }
    }
}
