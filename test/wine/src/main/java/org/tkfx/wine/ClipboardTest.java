package org.tkfx.wine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkText;
import org.tkfx.testing.FxTest;

/** Other programs get and give lines that end in CR LF; the controls hold newlines alone. */
@FxTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ClipboardTest {
    private static final String FOREIGN = "größe 日本 😀";

    private final OtherProgram other = new OtherProgram();

    ClipboardTest() throws IOException {}

    @AfterAll
    void endTheOtherProgram() {
        other.close();
    }

    @Test
    void aTextCopiesWhatTextAreaDoes() {
        String lines = "one\n\n" + FOREIGN + "\n";
        assertThat(copiedFrom(textOf(lines), "CONTROL+A"))
                .isEqualTo(copiedFrom(new TextArea(lines), "CONTROL+A"))
                .isEqualTo("one\r\n\r\n" + FOREIGN + "\r\n");
    }

    @Test
    void aTextThatHoldsCarriageReturnsDoesNotDoubleThem() {
        assertThat(copiedFrom(textOf("one\r\ntwo\nthree"), "CONTROL+A")).isEqualTo("one\r\ntwo\r\nthree");
    }

    @ParameterizedTest
    @ValueSource(strings = {"TkListbox", "HListbox", "TList"})
    void aListCopiesALineForEachItem(String kind) {
        assertThat(copiedFrom(Rows.list(kind), "HOME SHIFT+DOWN SHIFT+DOWN")).isEqualTo("row 0\r\nrow 1\r\nrow 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"TixGrid", "TixTable"})
    void aGridCopiesALineForEachRow(String kind) {
        assertThat(copiedFrom(Rows.grid(kind), "SHIFT+DOWN SHIFT+RIGHT")).isEqualTo("a0\tb0\r\na1\tb1");
    }

    @Test
    void aTextPastesWhatTextAreaDoes() {
        String lines = "one\r\n\r\n" + FOREIGN + "\r\n";
        assertThat(pastedInto(new TkText(), lines).getText())
                .isEqualTo(pastedInto(new TextArea(), lines).getText())
                .isEqualTo("one\n\n" + FOREIGN + "\n");
    }

    @Test
    void anEntryPastesASpreadsheetsCellWithoutItsLineEnd() {
        assertThat(pastedInto(new TkEntry(), FOREIGN + "\r\n").getText()).isEqualTo(FOREIGN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"TixGrid", "TixTable"})
    void aGridPastesASpreadsheetsRows(String kind) {
        TixGrid grid = pastedInto(Rows.grid(kind), "1\t" + FOREIGN + "\r\n\"two\nlines\"\t4\r\n");
        assertThat(List.of(grid.get(0, 1), grid.get(1, 1), grid.get(0, 2), grid.get(1, 2), grid.get(0, 3)))
                .containsExactly("1", FOREIGN, "two\nlines", "4", "a2");
    }

    @Test
    void aCellOfSeveralLinesComesThroughAnotherProgramUnchanged() {
        TixGrid source = Rows.grid("TixGrid");
        source.set(0, 1, "two\nlines");
        TixGrid target = pastedInto(Rows.grid("TixGrid"), copiedFrom(source, "SHIFT+RIGHT"));
        assertThat(List.of(target.get(0, 1), target.get(0, 2))).containsExactly("two\nlines", "a1");
    }

    @Test
    void textsPassEachOtherTheVeryCharacters() {
        Hands.push(Hands.focus(textOf("one\r\ntwo\n")), "CONTROL+A CONTROL+C");
        TkText target = Hands.focus(new TkText());
        Hands.push(target, "CONTROL+V");
        assertThat(target.getText()).isEqualTo("one\r\ntwo\n");
    }

    private String copiedFrom(Node control, String selectingKeys) {
        other.copy("left over");
        Hands.push(Hands.focus(control), selectingKeys + " CONTROL+C");
        return other.paste();
    }

    private <T extends Node> T pastedInto(T control, String text) {
        other.copy(text);
        Hands.push(Hands.focus(control), "CONTROL+V");
        return control;
    }

    private static TkText textOf(String content) {
        TkText text = new TkText();
        text.setText(content);
        return text;
    }
}
