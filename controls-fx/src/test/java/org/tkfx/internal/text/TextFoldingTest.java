package org.tkfx.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tkfx.core.value.CountUnit;
import org.tkfx.core.value.Wrap;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class TextFoldingTest extends TextFixture {
    @BeforeEach
    void fold() {
        text.setText("f {\n body\n} g {\n more\n}");
        text.tagConfigure("fold", "-elide", true, "-placeholder", "...");
        text.tagAdd("fold", "1.3", "3.0", "3.5", "5.0");
        text.requestFocus();
    }

    @Test
    void aClickOnAPlaceholderOpensThatFoldAlone() {
        assertLeft("3.0", 7 * column);
        User.click(text, 5 * column, line / 2);
        assertThat(text.tagRanges("fold")).hasToString("[3.5 5.0]");
    }

    @Test
    void theCaretStopsOnBothSidesAndAKeyOpensIt() {
        text.markSet("insert", "1.3");
        Events.key(text, KeyCode.RIGHT);
        assertThat(at("insert")).isEqualTo("3.0");
        Events.key(text, KeyCode.LEFT);
        assertThat(at("insert")).isEqualTo("1.3");
        Events.key(text, KeyCode.CLOSE_BRACKET, KeyCode.CONTROL, KeyCode.SHIFT);
        assertThat(text.tagRanges("fold")).hasSize(1);
    }

    @Test
    void backspaceOpensAFoldAndDeletesNothing() {
        text.markSet("insert", "3.0");
        Events.key(text, KeyCode.BACK_SPACE);
        assertThat(text.getDisplayChars("1.0", "3.1")).isEqualTo("f {\n body\n}");
    }

    @Test
    void aSelectedPlaceholderIsDeletedWithWhatItStandsFor() {
        text.tagConfigure("secret", "-elide", true);
        text.tagAdd("secret", "3.0");
        text.tagAdd("sel", "1.0", "3.2");
        Events.key(text, KeyCode.DELETE);
        assertThat(text.getText()).isEqualTo("}g {\n more\n}");
    }

    @Test
    void aDisplayWordGoesOnAcrossHiddenText() {
        text.setText("an un  seen word");
        text.tagAdd("fold", "1.5", "1.7");
        assertThat(List.of(at("1.8 display wordstart"), at("1.3 displaywordend"), at("1.3 wordend")))
                .containsExactly("1.3", "1.11", "1.5");
    }

    @Test
    void aFoldWithinAFoldStaysWhenTheOuterOpens() {
        text.tagConfigure("outer", "-elide", true, "-placeholder", "+");
        text.tagAdd("outer", "1.3", "5.0");
        assertLeft("5.0", 5 * column);
        User.click(text, 4 * column, line / 2);
        assertThat(List.of(
                        text.tagRanges("outer").size(), text.tagRanges("fold").size()))
                .containsExactly(0, 2);
    }

    @Test
    void theSliderGoesByRealHeightsThroughAnyChanges() {
        Random random = new Random(4);
        numberLines(5000);
        text.tagConfigure("big", "-font", "Courier -40", "-spacing1", 5);
        for (int step = 0; step < 40; step++) {
            int first = 1 + random.nextInt(4000);
            String from = first + "." + random.nextInt(3);
            String to = (first + random.nextInt(600)) + ".0";
            switch (random.nextInt(6)) {
                case 0 -> text.tagAdd("fold", from, to);
                case 1 -> text.tagAdd("big", from, to);
                case 2 -> text.tagRemove(random.nextBoolean() ? "fold" : "big", from, to);
                case 3 -> text.replace(from, to, "new\n".repeat(random.nextInt(600)));
                case 4 -> text.imageCreate(from, new WritableImage(5, 300));
                default -> text.configure("-startline", random.nextInt(3) * 100);
            }
            text.yviewMoveto(random.nextDouble());
            Fx.await("all is measured", () -> !text.pendingsync());
            double total = text.count(CountUnit.Y_PIXELS, "1.0", "end");
            double above =
                    text.count(CountUnit.Y_PIXELS, "1.0", "@0,0") - row("@0,0").y();
            assertThat(text.yview().first() * total).as("step " + step).isCloseTo(above, within(1.0));
            assertThat(text.yview().span() * total).as("step " + step).isCloseTo(text.getHeight(), within(1.0));
            text.yviewMoveto(0.5);
            assertThat(text.yview().first() * total).isCloseTo(total / 2, within(1.0));
        }
    }

    @Test
    void syncMakesEvenWrappedWordsExactAndCallsBackOnce() {
        text.setWrap(Wrap.WORD);
        text.setText("elevenchars elevenchars elevenchars\n".repeat(4000));
        double exact = text.getHeight() / text.count(CountUnit.Y_PIXELS, "1.0", "end");
        assertThat(text.pendingsync()).isFalse();
        List<Double> spans = new ArrayList<>();
        text.sync(() -> spans.add(text.yview().span()));
        assertThat(text.pendingsync()).isTrue();
        Fx.await("it is called", () -> !spans.isEmpty());
        text.insert("1.0", "x");
        Fx.layout();
        assertThat(spans).singleElement().satisfies(span -> assertThat(span).isCloseTo(exact, within(1e-9)));
    }
}
