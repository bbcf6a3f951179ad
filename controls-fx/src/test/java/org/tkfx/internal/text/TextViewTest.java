package org.tkfx.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.TkText;
import org.tkfx.core.value.CountUnit;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.core.value.Wrap;
import org.tkfx.internal.Surface;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;

@FxTest
class TextViewTest extends TextFixture {
    @Test
    void changesAboveTheViewDoNotMoveIt() {
        numberLines(100);
        text.yview("50.0");
        Events.scroll(text, 0, -4);
        Picture before = Picture.of(text);

        text.insert("1.0", "wrapped ".repeat(50) + "\n");
        text.delete("5.0", "20.0");
        text.tagConfigure("big", "-font", "Courier -60");
        text.tagAdd("big", "1.0", "9.0");

        assertThat(Picture.of(text)).isEqualTo(before);
    }

    @Test
    void seeAndBboxAreRightStraightAfterAnEdit() {
        text.insert("end", "word ".repeat(2000) + "end");
        text.see("end");
        assertThat(box("end - 2c").getMaxY()).isEqualTo(10 * line);
        assertThat(text.bbox("1.0")).isEmpty();
    }

    @Test
    void aSeeFromBeforeTheFirstFrameHoldsAtTheRealSize() {
        TkText early = new TkText("line\n".repeat(200));
        early.see("end");
        early.setMaxHeight(100);
        Fx.show(early);
        assertThat(early.yview().last()).isEqualTo(1);
    }

    @Test
    void theSliderMovesSteadilyThroughWrappedTextAndReachesTheEnd() {
        Random random = new Random(1);
        text.setWrap(Wrap.WORD);
        for (int i = 0; i < 100; i++) {
            text.insert("end", "some words ".repeat(random.nextInt(12)) + "\n");
        }
        text.yviewMoveto(0.5);
        ViewFractions middle = text.yview();
        assertThat(middle.first()).isCloseTo(0.5, within(0.001));

        text.yview("1.0");
        while (text.yview().last() < 1) {
            double before = text.yview().first();
            text.yviewScroll(1, ScrollUnit.UNITS);
            assertThat(text.yview().first() - before).isStrictlyBetween(0.0, 0.01);
        }
        text.yviewMoveto(0.5);
        assertThat(text.yview()).isEqualTo(middle);
        text.yviewMoveto(1 - middle.span());
        assertThat(box("end - 1c").getMaxY()).isEqualTo(10 * line);
    }

    @Test
    void theViewScrollsSidewaysWithinTheWidestRowInView() {
        text.setWrap(Wrap.NONE);
        text.setText("x".repeat(100) + "\n".repeat(30));
        text.xviewScroll(10, "units");
        assertLeft("1.11", column);
        text.xviewMoveto(0.5);
        assertThat(text.xview().last()).isCloseTo(0.7, within(0.01));
        text.see("1.end");
        assertThat(text.xview().last()).isEqualTo(1);
        text.yview("5.0");
        assertThat(text.xview()).isEqualTo(ViewFractions.ALL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "char", "word"})
    void aVeryLongLineNeedsOnlyAFewNodes(String wrap) {
        TkText.debug(false);
        text.configure("-wrap", wrap);
        text.setText("0123 5678 ".repeat(100_000));
        text.insert("1.500000", "here");
        text.see("1.500000");
        Fx.layout();
        Bounds box = box("1.500000");

        assertThat(text.get("@" + (int) box.getCenterX() + "," + (int) box.getCenterY()))
                .isEqualTo("h");
        assertThat(text.lookupAll("*").size()).isLessThan(60);
    }

    /** What is remembered of a layout must never differ from laying the text out afresh. */
    @ParameterizedTest
    @CsvSource({"none, '', 1", "none, 50 right 90, 2", "char, '', 3", "word, '', 4", "word, 50 center, 5"})
    void editsLeaveNoStaleLayoutBehind(String wrap, String tabs, long seed) {
        Random random = new Random(seed);
        text.configure("-wrap", wrap, "-tabs", tabs);
        text.tagConfigure("big", "-font", "Times -31");
        text.tagConfigure("gone", "-elide", true);
        text.setText(("lorem ipsum dolor sit amet ".repeat(200) + "\n").repeat(3));
        for (int i = 0; i < 120; i++) {
            String from = somewhere(random);
            String to = from + " + " + random.nextInt(1 << random.nextInt(12)) + " chars";
            switch (random.nextInt(6)) {
                case 0 -> text.delete(from, to);
                case 1 -> text.tagAdd(random.nextBoolean() ? "big" : "gone", from, to);
                case 2 -> text.tagRemove("gone", from, to);
                case 3 -> text.insert(from, "more words ".repeat(random.nextInt(300)));
                default ->
                    text.insert(
                            from,
                            List.of("x", " ", "\n", tabs.isEmpty() ? "\t" : "y").get(random.nextInt(4)));
            }
            TkText fresh = text.peerCreate();
            fresh.configure("-wrap", wrap, "-tabs", tabs, "-font", text.getFont());
            Surface.ACCESS.of(fresh).place(text.getLayoutBounds(), text.getLayoutBounds());
            for (String probe : List.of(somewhere(random), from, "end - 1c")) {
                assertThat(text.index(probe + " display linestart"))
                        .isEqualTo(fresh.index(probe + " display linestart"));
                assertThat(text.count(CountUnit.X_PIXELS, "1.0", probe))
                        .isCloseTo(fresh.count(CountUnit.X_PIXELS, "1.0", probe), within(1));
            }
        }
    }

    @Test
    void theGutterNumbersLinesAndGrowsWithThem() {
        numberLines(5);
        text.insert("1.end", " wraps on to a second row");
        text.setLineNumbers(true);
        Fx.layout();
        Node gutter = text.lookup(".gutter");
        double narrow = box("1.0").getMinX();

        assertThat(gutter.lookupAll("*").stream().filter(Text.class::isInstance).map(node -> ((Text) node).getText()))
                .containsExactlyInAnyOrder("1", "2", "3", "4", "5");
        numberLines(1000);
        Fx.layout();
        assertLeft("1.0", narrow + 2 * column);
    }

    @Test
    void thePromptShowsWhileTheTextIsEmpty() {
        Picture empty = Picture.of(text);
        text.setPromptText("Notes");
        assertThat(Picture.of(text)).isNotEqualTo(empty);
        text.setText(" ");
        assertThat(Picture.of(text)).isEqualTo(empty);
    }

    private String somewhere(Random random) {
        return at("1.0 + " + random.nextInt(text.count(CountUnit.INDICES, "1.0", "end")) + " chars");
    }

    @Test
    void aScrolledLineKeepsItsNode() {
        numberLines(100);
        Fx.layout();
        Text fifth = text.lookupAll("Glyphs").stream()
                .map(Text.class::cast)
                .filter(node -> node.getText().equals("line 5"))
                .findAny()
                .orElseThrow();
        double y = fifth.getLayoutY();
        text.yviewScroll(2, ScrollUnit.UNITS);
        Fx.layout();
        assertThat(fifth.getText()).isEqualTo("line 5");
        assertThat(fifth.getLayoutY()).isEqualTo(y - 2 * line);
    }
}
