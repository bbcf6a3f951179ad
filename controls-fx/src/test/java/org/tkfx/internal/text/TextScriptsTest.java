package org.tkfx.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.geometry.NodeOrientation;
import javafx.scene.image.PixelReader;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tkfx.control.KeyMap;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.core.value.CountUnit;
import org.tkfx.core.value.Wrap;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;

@FxTest
class TextScriptsTest extends TextFixture {
    private static final String HEBREW = "אבג";
    private static final String ARABIC = "مستشفيات";

    @BeforeEach
    void useAFontWithEveryLetter() {
        text.setFont(Font.font("DejaVu Sans", 20));
        text.setPrefColumnCount(30);
        Fx.layout();
        text.requestFocus();
    }

    @ParameterizedTest
    @EnumSource(names = {"LEFT_TO_RIGHT", "RIGHT_TO_LEFT"})
    void aClickOnACaretsPlacePutsTheCaretThere(NodeOrientation orientation) {
        text.setNodeOrientation(orientation);
        for (String line : List.of("abc אבג def", "אבג USB דה", "ab אבג", "12 אבג (דה) x", "لا مُسْتَشْفَى", "plain")) {
            text.setText(line);
            text.tagAdd("any", "1.1", "1.5");
            Fx.layout();
            for (int at = 0; at < line.length(); at = Graphemes.next(line, at)) {
                Bounds caret = TextParts.ACCESS.of(text).geometry().caretBox(at).orElseThrow();
                Events.mouse(text, MouseEvent.MOUSE_PRESSED, caret.getMinX() + 0.4, caret.getCenterY());
                assertThat(text.getCaret().column()).as(line).isEqualTo(at);
                assertThat(at("@" + box("1." + at).getCenterX() + ",5"))
                        .as(line)
                        .isEqualTo("1." + at);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LEFT_TO_RIGHT", "RIGHT_TO_LEFT"})
    void aLettersInkLiesInItsBox(NodeOrientation orientation) {
        text.setNodeOrientation(orientation);
        text.setFont(Font.font("DejaVu Sans", FontWeight.BOLD, 24));
        text.setText("HE " + HEBREW + " " + ARABIC);
        text.tagConfigure("red", "-foreground", "#ff0000");
        for (String index : List.of("1.0", "1.3", "1.5", "1.8", "1.10")) {
            text.tagRemove("red", "1.0", "end");
            text.tagAdd("red", index);
            Fx.layout();
            Bounds box = text.localToScene(box(index));
            PixelReader pixels = text.getScene().snapshot(null).getPixelReader();
            int[] red = IntStream.range(0, (int) text.getScene().getWidth())
                    .filter(x -> IntStream.range((int) box.getMinY(), (int) box.getMaxY())
                            .anyMatch(y -> pixels.getColor(x, y).equals(Color.RED)))
                    .toArray();
            assertThat(red).as(index).isNotEmpty();
            assertThat(new double[] {box.getMinX() - 1.5, red[0], red[red.length - 1], box.getMaxX() + 1})
                    .as(index)
                    .isSorted();
        }
    }

    @Test
    void aTagOfTheSameColourLeavesAnArabicWordAsItWas() {
        text.setText(ARABIC + " لا");
        text.setInsertWidth(0);
        Picture whole = Picture.of(text);
        text.tagConfigure("same", "-foreground", "black");
        text.tagAdd("same", "1.2", "1.5", "1.10", "1.11");
        assertThat(Picture.of(text)).isEqualTo(whole);
    }

    @Test
    void theFirstLetterTurnsEveryRowOfItsParagraph() {
        text.setWrap(Wrap.WORD);
        text.setText("x " + "אבג abc ".repeat(12));
        String second = "1.0 + 1 display lines display linestart";
        assertThat(box(second).getMinX()).isLessThan(text.getWidth() / 2);
        text.delete("1.0");
        assertThat(box(second).getMinX()).isGreaterThan(text.getWidth() / 2);
    }

    @Test
    void aLongUnwrappedHebrewLineIsReadFromItsRightEnd() {
        text.setWrap(Wrap.NONE);
        text.setText("אבג דה ".repeat(600));
        assertThat(text.count(CountUnit.X_PIXELS, "1.0", "1.3000")).isNegative();
    }

    @Test
    void leftGoesOnInAHebrewParagraph() {
        text.setText(HEBREW + "\nabc");
        Events.key(text, KeyCode.LEFT);
        Events.key(text, KeyCode.LEFT, KeyCode.SHIFT);
        assertThat(text.getSelectedText()).isEqualTo("ב");
        text.markSet("insert", "2.1");
        text.selectionClear();
        Events.key(text, KeyCode.LEFT);
        assertThat(at("insert")).isEqualTo("2.0");
    }

    @ParameterizedTest
    @EnumSource
    void noKeyStopsInsideACrlfOrAGraphemeThatATagCuts(KeyMap keys) {
        text.setKeyMap(keys);
        String content = "a long line\r\ne\u0301e\u0301\r\n\r\nक्षत्रि x\r\nend";
        text.setText(content);
        text.tagAdd("cut", "2.1", "2.3", "4.2", "4.5");
        Random random = new Random(3);
        List<KeyCode> codes = List.of(KeyCode.UP, KeyCode.DOWN, KeyCode.LEFT, KeyCode.RIGHT, KeyCode.HOME, KeyCode.END);
        for (int step = 0; step < 400; step++) {
            if (step % 5 == 0) {
                Events.mouse(text, MouseEvent.MOUSE_PRESSED, random.nextInt(150), random.nextInt(120));
            } else {
                Events.key(text, codes.get(random.nextInt(codes.size())));
            }
            int caret = text.count(CountUnit.INDICES, "1.0", "insert");
            assertThat(Graphemes.floor(content, caret)).isEqualTo(caret);
        }
    }

    @Test
    void deletingToTheEndOfACrlfLineTakesTheLineEndWhole() {
        text.setText("one\r\ntwo");
        text.keyBindings().invoke("deleteToLineEnd");
        assertThat(text.getText()).isEqualTo("\r\ntwo");
        text.keyBindings().invoke("deleteToLineEnd");
        assertThat(text.getText()).isEqualTo("two");
    }

    @Test
    void wordWrapFillsRowsWithChineseAndKeepsItsFullStopOffTheirStart() {
        text.setWrap(Wrap.WORD);
        text.setText("a " + "中文。".repeat(60));
        for (int row = 1; row < 4; row++) {
            assertThat(text.get("1.0 + " + row + " display lines display linestart"))
                    .isIn("中", "文");
        }
        assertThat(text.index("1.0 display lineend").column()).isGreaterThan(10);
    }
}
