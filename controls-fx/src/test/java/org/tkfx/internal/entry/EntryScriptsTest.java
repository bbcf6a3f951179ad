package org.tkfx.internal.entry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.geometry.NodeOrientation;
import javafx.scene.control.IndexRange;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.TkEntry;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;
import org.tkfx.testing.User;

/** Right-to-left text and clusters. Positions are compared in the scene, which no orientation mirrors. */
@FxTest
class EntryScriptsTest {
    private static final String LONG_HEBREW = "שלום עולם ".repeat(12);
    private static final List<String> MIXED =
            List.of("שלום abc 123 (עולם)!", "abc שלום 12 עולם def", "שָׁלוֹם مُحَمَّد سلام لا", "אב 😀 גד 12");

    private final TkEntry entry = new TkEntry();

    @BeforeEach
    void show() {
        entry.setFont(Font.font("DejaVu Sans", 20));
        entry.configure("-insertofftime", 0);
        Fx.show(entry);
        entry.requestFocus();
    }

    private Bounds box(int index) {
        return entry.localToScene(entry.bbox(index));
    }

    private double caretX() {
        Fx.layout();
        return entry.lookup(".caret").localToScene(0, 0).getX();
    }

    private void click(double sceneX) {
        double x = entry.sceneToLocal(sceneX, 0).getX();
        Events.mouse(entry, MouseEvent.MOUSE_PRESSED, x, entry.getHeight() / 2);
        Events.mouse(entry, MouseEvent.MOUSE_RELEASED, x, entry.getHeight() / 2);
    }

    private List<Integer> graphemes() {
        String text = entry.getText();
        return IntStream.iterate(0, at -> at < text.length(), at -> Graphemes.next(text, at))
                .boxed()
                .toList();
    }

    private void orient(NodeOrientation orientation) {
        entry.setNodeOrientation(orientation);
        Fx.layout();
    }

    @ParameterizedTest
    @CsvSource({
        "אב cd!, '[5, 3, 4, 2, 1, 0]'",
        "cd אב!, '[0, 1, 2, 4, 3, 5]'",
        "12 אב, '[4, 3, 2, 0, 1]'",
        "1 2, '[0, 1, 2]'"
    })
    void theFirstLetterDecidesTheOrderInEitherOrientation(String text, String fromLeft) {
        entry.setText(text);
        for (NodeOrientation orientation : NodeOrientation.values()) {
            orient(orientation);
            assertThat(graphemes().stream()
                            .sorted(Comparator.comparing(index -> box(index).getMinX()))
                            .toList())
                    .hasToString(fromLeft);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LEFT_TO_RIGHT", "RIGHT_TO_LEFT"})
    void aClickPutsTheCaretAtTheNearerEdgeOfItsGlyph(NodeOrientation orientation) {
        orient(orientation);
        for (String text : MIXED) {
            entry.setText(text);
            for (int index : graphemes()) {
                Bounds box = box(index);
                assertThat(box.getWidth()).as("%d in %s", index, text).isGreaterThan(4);
                click(box.getMinX() + 2);
                assertThat(caretX()).as("%d in %s", index, text).isCloseTo(box.getMinX(), within(1.0));
                int left = entry.getCaretPosition();
                click(box.getMaxX() - 2);
                assertThat(caretX()).as("%d in %s", index, text).isCloseTo(box.getMaxX(), within(1.0));
                assertThat(List.of(left, entry.getCaretPosition()))
                        .containsExactlyInAnyOrder(index, Graphemes.next(text, index));
            }
        }
    }

    @Test
    void aClickOnTheCaretLeavesItThere() {
        for (String text : MIXED.subList(0, 3)) {
            entry.setText(text);
            for (int index : graphemes()) {
                entry.icursor(index);
                click(caretX());
                assertThat(entry.getCaretPosition()).as(text).isEqualTo(index);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"שלום abc 12 (אב)!", "abc שלום 12 אב", "שָׁלוֹם مُحَمَّد", "אב 😀 גד", "a😀b😀c"})
    void eachGlyphIsDrawnInItsBox(String text) {
        entry.setText(text);
        entry.configure("-selectforeground", "red", "-selectbackground", "white", "-foreground", "white");
        for (int index : graphemes()) {
            entry.selectionRange(index, Graphemes.next(text, index));
            Fx.layout();
            Picture picture = Picture.of(entry);
            Bounds box = entry.bbox(index);
            int[] inked = IntStream.range(0, (int) entry.getWidth())
                    .filter(x -> IntStream.range(0, (int) entry.getHeight()).anyMatch(y -> isRed(picture.at(x, y))))
                    .toArray();
            assertThat(inked.length == 0).as("%d is blank", index).isEqualTo(text.charAt(index) == ' ');
            assertThat(IntStream.of(inked))
                    .as("%d", index)
                    .allMatch(x -> x > box.getMinX() - 4 && x < box.getMaxX() + 4);
        }
    }

    private static boolean isRed(Color color) {
        return color.getRed() > 0.9 && color.getGreen() < 0.6;
    }

    @Test
    void aSelectionKeepsTheFormsOfTheLetters() {
        entry.setText("مستشفيات");
        entry.configure("-foreground", "black", "-selectforeground", "black");
        entry.setSelectBackground(Color.TRANSPARENT);
        Fx.layout();
        Picture plain = Picture.of(entry);
        entry.selectionRange(2, 5);
        Fx.layout();
        assertThat(Picture.of(entry)).isEqualTo(plain);
    }

    @Test
    void aNonJoinerPartsTwoLettersAndDrawsNothing() {
        entry.setText("ه");
        double isolated = entry.bbox(0).getWidth();
        entry.setText("ه\u200cه");
        assertThat(entry.bbox(0).getWidth()).isCloseTo(isolated, within(0.01));
        assertThat(entry.bbox(2).getWidth()).isCloseTo(isolated, within(0.01));

        entry.setText("אב");
        Fx.layout();
        Picture plain = Picture.of(entry);
        entry.setText("אב\u200f");
        Fx.layout();
        assertThat(Picture.of(entry)).isEqualTo(plain);
    }

    @Test
    void scrollingKeepsTheFormsOfTheLetters() {
        entry.setText("ه".repeat(100));
        double medial = entry.bbox(5).getWidth();
        assertThat(entry.bbox(0).getWidth()).isNotCloseTo(medial, within(0.5));
        entry.xview(5);
        assertThat(entry.bbox(5).getWidth()).isCloseTo(medial, within(0.01));
    }

    @Test
    void scrollingKeepsTheParagraphsDirection() {
        entry.setText("אבג abc " + LONG_HEBREW);
        entry.xview(4);
        assertThat(box(4).getMinX()).isGreaterThan(box(8).getMinX());
    }

    @ParameterizedTest
    @EnumSource(names = {"LEFT_TO_RIGHT", "RIGHT_TO_LEFT"})
    void aLongRightToLeftTextStartsAtTheRight(NodeOrientation orientation) {
        entry.setText(LONG_HEBREW);
        orient(orientation);
        Bounds start = box(0);
        assertThat(entry.localToScene(entry.getLayoutBounds()).getMaxX() - start.getMaxX())
                .isBetween(0.0, 15.0);

        entry.xview(10);
        entry.xviewScroll(10, "units");

        assertThat(box(20).getMaxX()).isCloseTo(start.getMaxX(), within(0.01));
        assertThat(box(10).getMinX()).isGreaterThan(start.getMaxX());
        assertThat(box(100).getMaxX()).isNegative();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "abc ", "אב the quick brown fox jumps over the lazy dog "})
    void theCaretStaysInViewAllTheWay(String start) {
        entry.setText(start + "السلام عليكم ورحمة الله 12 ".repeat(3));
        for (int step = 0; step < entry.getText().length(); step++) {
            Events.key(entry, KeyCode.F, KeyCode.CONTROL);
            double x = caretX();
            Bounds view = entry.lookup(".viewport")
                    .localToScene(entry.lookup(".viewport").getLayoutBounds());
            assertThat(entry.getCaretPosition()).isEqualTo(step + 1);
            assertThat(entry.lookup(".caret").isVisible()).isTrue();
            assertThat(x).isBetween(view.getMinX(), view.getMaxX() - 1);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LEFT_TO_RIGHT", "RIGHT_TO_LEFT"})
    void leftMovesTheCaretLeft(NodeOrientation orientation) {
        orient(orientation);
        for (String text : List.of("שלום", "hello", "12345")) {
            entry.setText(text);
            entry.icursor(2);
            double before = caretX();
            User.push(KeyCode.LEFT);
            assertThat(caretX()).as(text).isLessThan(before);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LEFT_TO_RIGHT", "RIGHT_TO_LEFT"})
    void aDragPastTheLeftEdgeReadsOn(NodeOrientation orientation) {
        entry.setText(LONG_HEBREW.substring(0, 50));
        orient(orientation);
        Bounds start = entry.bbox(0);
        boolean mirrored = orientation == NodeOrientation.RIGHT_TO_LEFT;
        User.moveTo(entry, mirrored ? start.getMinX() + 2 : start.getMaxX() - 2, start.getCenterY());
        User.press(MouseButton.PRIMARY);
        User.moveTo(entry, mirrored ? entry.getWidth() - 2 : 2, start.getCenterY());
        Fx.await("all is selected", () -> entry.getSelection().equals(new IndexRange(0, 50)));
        User.release(MouseButton.PRIMARY);
    }

    @Test
    void theWheelAndTheScanPullTheTextAlong() {
        entry.setText(LONG_HEBREW);
        Events.scroll(entry, 40, 0);
        double wheeled = entry.xview().first();
        entry.scanMark(50);
        entry.scanDragto(60);
        assertThat(wheeled).isPositive().isLessThan(entry.xview().first());
    }

    @Test
    void aLongRightToLeftPromptShowsItsStart() {
        entry.setPromptText(LONG_HEBREW);
        Fx.layout();
        assertThat(entry.lookup(".prompt").getLayoutBounds().getMaxX())
                .isBetween(entry.getWidth() - 40, entry.getWidth());
    }

    @ParameterizedTest
    @CsvSource({"กี่, กี", "कि, क", "क्ष, क्", "ae\u0301, a", "a👨‍👩‍👧, a"})
    void backSpaceTakesAGraphemeOrTheLastMarkOfASyllable(String text, String left) {
        entry.setText(text);
        entry.icursor("end");
        User.push(KeyCode.BACK_SPACE);
        assertThat(entry.getText()).isEqualTo(left);
    }

    @Test
    void noEditLeavesTheCaretInsideWhatItHasFused() {
        entry.setText("a\rx\nb");
        entry.icursor(3);
        User.push(KeyCode.BACK_SPACE);
        assertThat(entry.getCaretPosition()).isEqualTo(3);
        entry.setText("abe\u0301");
        assertThat(entry.getCaretPosition()).isEqualTo(2);
    }

    @Test
    void aClickNeverSplitsALineBreak() {
        entry.setText("a\r\nb");
        click(box(1).getCenterX() - 2);
        assertThat(entry.getCaretPosition()).isEqualTo(1);
        click(box(1).getCenterX() + 2);
        assertThat(entry.getCaretPosition()).isEqualTo(3);
    }

    @Test
    void aConjunctCanBeTypedBeforeAConsonant() {
        entry.setText("क");
        entry.icursor(0);
        List.of("स", "्", "त").forEach(key -> Events.type(entry, key));
        assertThat(entry.getText()).isEqualTo("स्तक");
    }
}
