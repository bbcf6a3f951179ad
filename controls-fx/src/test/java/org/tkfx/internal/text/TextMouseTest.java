package org.tkfx.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.input.DataFormat;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.TransferMode;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.TkText;
import org.tkfx.core.TkException;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.internal.input.Clipboards;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class TextMouseTest extends TextFixture {
    private final List<String> heard = new ArrayList<>();

    @BeforeEach
    void fill() {
        text.setText("one two three\nfour five\nsix");
    }

    private void listen(String tag, String... sequences) {
        for (String sequence : sequences) {
            text.tagBind(tag, sequence, event -> heard.add(tag + sequence));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1.5, 1.5 2.6", "2, 1.4, 1.4 2.9", "3, 1.0, 1.0 3.0"})
    void dragsSelectCharactersWordsOrLines(int clicks, String caretAfterPress, String selection) {
        pointAt("1.5");
        User.press(MouseButton.PRIMARY, clicks);
        assertThat(text.getCaret()).hasToString(caretAfterPress);
        assertThat(text.isFocused()).isTrue();

        pointAt("2.6");
        User.release(MouseButton.PRIMARY);
        assertThat(text.getSelection().orElseThrow()).hasToString(selection);
    }

    @Test
    void shiftAdjustsTheNearerEndAndControlOnlyMovesTheCaret() {
        text.tagAdd("sel", "1.4", "2.4");
        pointAt("1.2");
        User.holding(KeyCode.SHIFT, () -> User.click(MouseButton.PRIMARY, 1));
        pointAt("3.1");
        User.holding(KeyCode.CONTROL, () -> User.click(MouseButton.PRIMARY, 1));

        assertThat(text.getSelection().orElseThrow()).hasToString("1.2 2.4");
        assertThat(text.getCaret()).hasToString("3.1");
    }

    @Test
    void draggingOutOfTheViewKeepsScrolling() {
        numberLines(100);
        Fx.show(text, new Button("below"));
        pointAt("2.0");
        User.press(MouseButton.PRIMARY);
        User.moveTo(text, 5, text.getHeight() + 8);

        Fx.await("the selection passes line 20", () -> text.compare("sel.last", ">", "20.0"));
    }

    @Test
    void theMiddleButtonScansOrPastesTheSharedSelection() {
        TkText other = new TkText("shared");
        other.setExportSelection(true);
        other.tagAdd("sel", "1.0", "1.6");
        pointAt("2.0");
        User.click(MouseButton.MIDDLE, 1);
        Events.key(text, KeyCode.INSERT);
        assertThat(text.get("2.0", "2.end")).isEqualTo("sharedsharedfour five");

        text.setExportSelection(true);
        text.tagAdd("sel", "1.0");
        assertThat(other.getSelection()).isEmpty();

        numberLines(100);
        pointAt("8.3");
        User.press(MouseButton.MIDDLE);
        pointAt("7.3");
        assertThat(text.index("@0,0").line()).isBetween(10, 12);
    }

    @Test
    void theContextMenuCutsTheSelection() {
        text.setText("one two");
        text.tagAdd("sel", "1.0", "1.4");
        Events.contextMenu(text, 10, 10);
        ContextMenu menu = (ContextMenu)
                Window.getWindows().filtered(ContextMenu.class::isInstance).get(0);
        assertThat(menu.getItems())
                .filteredOn(MenuItem::isDisable)
                .map(MenuItem::getText)
                .containsExactly("Undo", "Redo");
        User.click(menu.getItems().get(3).getStyleableNode());
        assertThat(List.of(Clipboards.plainText(), text.getText())).containsExactly("one ", "two");
    }

    @Test
    void droppedTextGoesUnderThePointer() {
        Label source = new Label("source");
        source.setOnDragDetected(event ->
                source.startDragAndDrop(TransferMode.COPY).setContent(Map.of(DataFormat.PLAIN_TEXT, "new\r\n")));
        Fx.show(source, text);
        text.setText("one two");
        User.dragAndDrop(
                source.localToScreen(5, 5), text.localToScreen(box("1.4").getMinX() + 2, 5));
        assertThat(text.getText()).isEqualTo("one new\ntwo");
    }

    @Test
    void theWheelScrollsByPixels() {
        numberLines(100);
        Events.scroll(text, 0, -line - 5);
        assertThat(row("2.0").y()).isEqualTo(-5);
    }

    @Test
    void tagsHearInPriorityOrderAndBeforeTheWidget() {
        text.tagAdd("low", "1.0", "1.7");
        text.tagAdd("high", "1.4", "1.7");
        listen("high", "<Enter>", "<Leave>", "<Button>", "<1>", "<Control-1>", "<Key-a>");
        listen("low", "<Enter>", "<Leave>", "<ButtonPress-1>", "<<SelectAll>>");
        text.setOnMousePressed(event -> heard.add("widget"));

        pointAt("1.5");
        User.click(MouseButton.PRIMARY, 1);
        User.push(KeyCode.CONTROL, KeyCode.A);
        assertThat(at("current")).isEqualTo("1.5");
        pointAt("1.1");

        assertThat(heard)
                .containsSubsequence(
                        "low<Enter>",
                        "high<Enter>",
                        "low<ButtonPress-1>",
                        "high<1>",
                        "widget",
                        "low<<SelectAll>>",
                        "high<Key-a>",
                        "high<Leave>")
                .doesNotContain("high<Button>", "high<Control-1>")
                .endsWith("high<Leave>");
    }

    @Test
    void aChangeUnderThePointerEntersAndLeaves() {
        listen("link", "<Enter>", "<Leave>");
        pointAt("1.5");
        text.tagAdd("link", "1.4", "1.7");
        Fx.layout();
        text.insert("1.0", "\n");
        Fx.layout();

        assertThat(heard).containsExactly("link<Enter>", "link<Leave>");
    }

    @Test
    void aConsumedEventReachesNeitherHigherTagsNorTheWidget() {
        text.tagAdd("low", "2.0", "2.4");
        text.tagAdd("high", "2.0", "2.4");
        text.tagBind("low", "<1>", InputEvent::consume);
        listen("high", "<1>");
        pointAt("2.2");
        User.click(MouseButton.PRIMARY, 1);

        assertThat(heard).isEmpty();
        assertThat(text.getCaret()).hasToString("1.0");
        assertThat(text.tagBind("low")).containsExactly("<1>");
        assertThatThrownBy(() -> listen("low", "<Configure>")).isInstanceOf(TkException.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a😀b👍🏽c",
                "éạ̈z",
                "日本語 x",
                "ab שלום עולם cd",
                "x مرحبا y",
                "สวัสดีครับ ก",
                "😀😀ก😀",
                "אב, (גד) הו"
            })
    void everyGraphemeIsFoundAtItsOwnBox(String chars) {
        text.setText(chars);
        List<Double> edges = new ArrayList<>();
        for (int i = 0; i < chars.length(); i = Graphemes.next(chars, i)) {
            Bounds box = box("1." + i);
            edges.addAll(List.of(box.getMinX(), box.getMaxX()));
            assertThat(at("@" + (int) box.getCenterX() + ",5")).isEqualTo("1." + i);
        }
        Fx.layout();
        List<Double> drawn = text.lookupAll("Glyphs").stream()
                .filter(Node::isVisible)
                .map(glyphs -> glyphs.localToParent(glyphs.getLayoutBounds()))
                .flatMap(run -> Stream.of(run.getMinX(), run.getMaxX()))
                .toList();
        assertThat(drawn).allMatch(x -> edges.stream().anyMatch(edge -> Math.abs(edge - x) < 1));
        assertThat(Collections.max(drawn)).isCloseTo(Collections.max(edges), within(1.0));
    }

    @Test
    void aRightToLeftRunIsReversedEvenAcrossTags() {
        text.setText("a שלום b");
        text.tagAdd("sel", "1.2", "1.4");

        assertThat(Stream.of("1.1", "1.5", "1.4", "1.3", "1.2", "1.6")
                        .map(index -> box(index).getMinX())
                        .toList())
                .isSorted();
        User.click(text, box("1.4").getMaxX() - 1, 5);
        assertThat(text.getCaret()).hasToString("1.4");
        assertThat(TextParts.ACCESS.of(text).actions().caretBounds().getMinX())
                .isCloseTo(box("1.4").getMaxX(), within(0.01));
    }

    @Test
    void aPointBelowTheRowsIsAtTheirEndAndOneAboveAtTheirStart() {
        User.click(text, column, 8 * line);
        assertThat(at("insert")).isEqualTo("3.3");
        assertThat(at("@30,900")).isEqualTo("3.3");
        assertThat(at("@30,-20")).isEqualTo("1.0");
    }
}
