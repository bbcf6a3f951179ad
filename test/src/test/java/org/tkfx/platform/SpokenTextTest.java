package org.tkfx.platform;

import static javafx.scene.AccessibleAttribute.BOUNDS_FOR_RANGE;
import static javafx.scene.AccessibleAttribute.CARET_OFFSET;
import static javafx.scene.AccessibleAttribute.LINE_FOR_OFFSET;
import static javafx.scene.AccessibleAttribute.OFFSET_AT_POINT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tkfx.platform.Reader.ask;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Control;
import javafx.scene.control.IndexRange;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.EntryBase;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkText;
import org.tkfx.core.value.State;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

@FxTest
class SpokenTextTest {
    private static final String LINE = "one two three four five\n";

    @Test
    void theLinesAreThoseThatShow() {
        TkText text = wrapped(LINE + "six");

        assertThat(Reader.linesFrom(text, 0, 9)).containsExactly("one two ", "three four ", "five\n", "six");
        text.markSet("insert", "1.0");
        Keys.press(text, "Down");
        assertThat((Integer) ask(text, LINE_FOR_OFFSET, (Integer) ask(text, CARET_OFFSET)))
                .isOne();
    }

    @Test
    void farIntoALongTextTheNeighboursOfALineAreRight() {
        TkText text = wrapped(LINE.repeat(50_000) + "six");
        int offset = 40_000 * LINE.length() + 9;

        assertThat(Reader.linesFrom(text, offset, 4))
                .containsExactly("three four ", "five\n", "one two ", "three four ");
        assertThat(Reader.linesFrom(text, offset, -3)).containsExactly("three four ", "one two ", "five\n");
        assertThat(Reader.linesFrom(text, 50_000 * LINE.length() - 1, 9)).containsExactly("five\n", "six");
        assertThat(Reader.linesFrom(text, 9, -9)).containsExactly("three four ", "one two ");
    }

    @Test
    void inOneEndlessLineAReaderCanStillStepBack() {
        TkText text = wrapped("one two three ".repeat(20_000));

        assertThat(String.join("", Reader.linesFrom(text, 200_000, -50))).hasSizeGreaterThan(250);
    }

    @Test
    void aRangeHasABoxOnEachRowToItsLastCharacter() {
        TkText text = wrapped(LINE);

        Bounds[] boxes = ask(text, BOUNDS_FOR_RANGE, 4, 12);

        assertThat(boxes).hasSize(2);
        assertThat(boxes[0].getMinX()).isCloseTo(onScreen(text, "1.4").getMinX(), within(0.5));
        assertThat(boxes[0].getMaxX()).isGreaterThan(onScreen(text, "1.7").getMinX());
        assertThat(boxes[1].getMaxX()).isCloseTo(onScreen(text, "1.12").getMaxX(), within(0.5));
        assertThat(boxes[1].getMinY()).isCloseTo(onScreen(text, "1.12").getMinY(), within(0.5));
    }

    @Test
    void aRightToLeftRangeHasTheBoxOfItsLetters() {
        TkText text = wrapped("שלום עולם");

        Bounds box = Reader.<Bounds[]>ask(text, BOUNDS_FOR_RANGE, 0, 3)[0];

        assertThat(box.getMinX()).isCloseTo(onScreen(text, "1.3").getMinX(), within(0.5));
        assertThat(box.getMaxX()).isCloseTo(onScreen(text, "1.0").getMaxX(), within(0.5));
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 40_000})
    void aRangeThatHasScrolledAwayLiesOutsideUntilItIsShown(int line) {
        TkText text = wrapped(LINE.repeat(50_000));
        text.see("1.0");
        int start = line * LINE.length();
        Bounds window = ask(text, AccessibleAttribute.BOUNDS);
        assertThat(firstBox(text, start).getMinY()).isGreaterThan(window.getMaxY());

        text.executeAccessibleAction(AccessibleAction.SHOW_TEXT_RANGE, start, start + 12);

        assertThat(window.contains(firstBox(text, start))).isTrue();
        assertThat(firstBox(text, 0).getMaxY()).isLessThan(window.getMinY());
    }

    @ParameterizedTest
    @ValueSource(strings = {"TkEntry", "EntryField labelText='Name:'"})
    void anEntryIsOneLineWithBoxesAndScrollsToARange(String element) {
        EntryBase entry = Fx.load(EntryBase.class, "<" + element + "/>", null);
        entry.setText("hello world " + "and more ".repeat(20));
        entry.xview(0);
        Fx.show(entry);
        Bounds window = ask(entry, AccessibleAttribute.BOUNDS);

        Bounds box = Reader.<Bounds[]>ask(entry, BOUNDS_FOR_RANGE, 6, 10)[0];
        assertThat(box.getMinX()).isCloseTo(entry.localToScreen(entry.bbox(6)).getMinX(), within(0.01));
        assertThat(box.getMaxX()).isCloseTo(entry.localToScreen(entry.bbox(10)).getMaxX(), within(0.01));
        assertThat((Integer) ask(entry, OFFSET_AT_POINT, new Point2D(box.getMinX() + 1, box.getCenterY())))
                .isEqualTo(6);
        assertThat(Reader.linesFrom(entry, 30, 2)).containsExactly(entry.getText());

        assertThat(firstBox(entry, 150).getMinX()).isGreaterThan(window.getMaxX());
        entry.executeAccessibleAction(AccessibleAction.SHOW_TEXT_RANGE, 150, 153);
        assertThat(window.contains(firstBox(entry, 150))).isTrue();
    }

    @Test
    void inAPasswordOffsetsCountTheStandIns() {
        TkEntry entry = new TkEntry();
        entry.setShow("*");
        entry.setText("a😀bc");
        Fx.show(entry);

        entry.executeAccessibleAction(AccessibleAction.SET_TEXT_SELECTION, 2, 3);

        assertThat(entry.getSelection()).isEqualTo(new IndexRange(3, 4));
        Bounds third = firstBox(entry, 2);
        assertThat((Integer) ask(entry, OFFSET_AT_POINT, new Point2D(third.getCenterX(), third.getCenterY())))
                .isEqualTo(2);
    }

    @Test
    void aDisabledTextIsReadOnlyAndADisabledEntryIsDisabled() {
        TkText text = new TkText();
        TkEntry entry = new TkEntry();
        Stream.of(text, entry).forEach(editor -> editor.setState(State.DISABLED));

        assertThat(List.<Boolean>of(
                        ask(text, AccessibleAttribute.DISABLED),
                        ask(text, AccessibleAttribute.EDITABLE),
                        ask(entry, AccessibleAttribute.DISABLED)))
                .containsExactly(false, false, true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"TkEntry", "EntryField", "TkText", "TixGrid"})
    void aReaderOpensTheEditMenu(String type) {
        Control control = Fx.load(Control.class, "<" + type + "/>", null);
        Fx.show(new Button("first"), control);

        control.executeAccessibleAction(AccessibleAction.SHOW_MENU);

        List<Window> menus = Window.getWindows().stream()
                .filter(ContextMenu.class::isInstance)
                .toList();
        menus.forEach(Window::hide);
        assertThat(menus).hasSize(1);
    }

    private static TkText wrapped(String content) {
        TkText text = new TkText(content);
        text.configure("-width", 12, "-height", 8, "-wrap", "word");
        Fx.show(text);
        return text;
    }

    private static Bounds firstBox(Node text, int offset) {
        return Reader.<Bounds[]>ask(text, BOUNDS_FOR_RANGE, offset, offset)[0];
    }

    private static Bounds onScreen(TkText text, String index) {
        return text.localToScreen(text.bbox(index).orElseThrow());
    }
}
