package org.tkfx.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tkfx.core.value.UnderlineStyle;
import org.tkfx.core.value.UnfocussedCaret;
import org.tkfx.core.value.Wrap;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;

@FxTest
class TextLooksTest extends TextFixture {
    @BeforeEach
    void fill() {
        text.setText("          \nsecond");
        text.tagAdd("t", "1.0", "1.end");
    }

    @Test
    void eachUnderlineHasItsOwnShape() {
        Picture none = Picture.of(text);
        Set<Picture> pictures = new HashSet<>();
        for (UnderlineStyle style : UnderlineStyle.values()) {
            text.tagConfigure("t", "-underlinestyle", style, "-underlinefg", "#ff0000");
            pictures.add(Picture.of(text));
        }
        assertThat(pictures).hasSize(3).doesNotContain(none);
        assertThat(Picture.of(text).count(Color.RED)).isBetween((long) (4 * column), (long) (6 * column));
        text.tagConfigure("t", "-underline", false);
        assertThat(Picture.of(text)).isEqualTo(none);
    }

    @Test
    void aRuleThroughTheTextHasItsOwnColour() {
        text.tagConfigure("t", "-overstrike", true, "-overstrikefg", "#ff0000");
        assertThat(Picture.of(text).count(Color.RED)).isCloseTo((long) (10 * column), within(2L));
    }

    @Test
    void theSelectColoursShowOnlyWhereTheTextIsSelected() {
        text.tagConfigure(
                "t",
                "-background",
                "#0000ff",
                "-selectbackground",
                "#ff0000",
                "-selectforeground",
                "#00ff00",
                "-underline",
                true);
        text.tagAdd("sel", "1.0", "1.2");
        Picture picture = Picture.of(text);
        assertThat(List.of(picture.at(column, 3), picture.at(3 * column, 3))).containsExactly(Color.RED, Color.BLUE);
        assertThat(picture.count(Color.LIME)).isCloseTo((long) (2 * column), within(2L));
    }

    @Test
    void aMarginHasItsColourOrElseTheBackground() {
        text.tagConfigure("t", "-lmargin1", 20, "-rmargin", 30, "-background", "#00ff00", "-rmargincolor", "#0000ff");
        assertThat(Picture.of(text).at(10, 3)).isEqualTo(Color.LIME);
        text.tagConfigure("t", "-lmargincolor", "#ff0000");
        Picture picture = Picture.of(text);
        assertThat(List.of(picture.count(Color.RED), picture.count(Color.BLUE)))
                .containsExactly((long) (20 * line), (long) (30 * line));
    }

    @Test
    void aTagsTabStyleHoldsForItsLine() {
        text.setText("abcde\tx");
        text.configure("-tabs", 4 * column + "");
        assertLeft("1.6", 6 * column);
        text.tagConfigure("t", "-tabstyle", "wordprocessor");
        text.tagAdd("t", "1.0");
        assertLeft("1.6", 8 * column);
    }

    @Test
    void theViewScrollsByPixelsBothWays() {
        text.setWrap(Wrap.NONE);
        text.setText(("x".repeat(50) + "\n").repeat(50));
        Bounds before = box("3.5");
        text.xviewScroll(7, "pixels");
        text.yviewScroll(9, "pixels");
        assertLeft("3.5", before.getMinX() - 7);
        assertThat(box("3.5").getMinY()).isEqualTo(before.getMinY() - 9);
    }

    @Test
    void boldAndItalicApplyToWhateverFontThereIs() {
        text.tagConfigure("b", "-bold", true);
        text.tagConfigure("f", "-font", "Times -30 italic");
        text.tagAdd("b", "2.0", "2.end");
        text.tagAdd("f", "2.0", "2.end");
        text.tagConfigure("same", "-font", "Times -30 bold italic");
        Picture derived = Picture.of(text);
        text.tagAdd("same", "2.0", "2.end");
        text.tagDelete("b");
        assertThat(Picture.of(text)).isEqualTo(derived);
        text.tagConfigure("same", "-bold", false);
        assertThat(Picture.of(text)).isNotEqualTo(derived);
    }

    @Test
    void theCurrentLineFollowsTheCaretUnderTheTags() {
        text.setCurrentLineBackground(Color.RED);
        text.tagConfigure("t", "-background", "#0000ff");
        assertThat(List.of(Picture.of(text).at(column, 3), Picture.of(text).at(15 * column, 3)))
                .containsExactly(Color.BLUE, Color.RED);
        text.markSet("insert", "2.0");
        assertThat(List.of(Picture.of(text).at(15 * column, 3), Picture.of(text).at(15 * column, line + 3)))
                .containsExactly(Color.WHITE, Color.RED);
    }

    @Test
    void withoutTheFocusTheCaretShowsAsAsked() {
        text.getParent().requestFocus();
        text.configure("-insertbackground", "#ff0000", "-insertwidth", 6);
        assertThat(Stream.of(UnfocussedCaret.values()).map(look -> {
                    text.setInsertUnfocussed(look);
                    return (double) Picture.of(text).count(Color.RED);
                }))
                .containsExactly(0.0, 2 * line + 8, 6 * line);
    }

    @Test
    void aTooltipComesToTheRestingPointerTheKeyboardAndTheScreenReader() {
        text.tagConfigure("t", "-tooltip", "Blank");
        pointAt("1.3");
        Fx.await("it shows", () -> tooltips().equals(List.of("Blank")));
        pointAt("2.1");
        assertThat(tooltips()).isEmpty();
        text.requestFocus();
        Events.key(text, KeyCode.F1, KeyCode.CONTROL);
        assertThat(tooltips()).containsExactly("Blank");
        assertThat(text.queryAccessibleAttribute(AccessibleAttribute.HELP)).isEqualTo("Blank");
        Events.key(text, KeyCode.DOWN);
        assertThat(tooltips()).isEmpty();
    }

    @Test
    void anAbbreviationKeepsToTheOlderOption() {
        text.tagConfigure("t", "-under", true, "-over", true, "-tab", "2c", "-bo", 3);
        text.configure("-st", "disabled", "-und", true);
        assertThat(List.of(text.tagCget("t", "-underline"), text.tagCget("t", "-borderwidth"), text.cget("-state")))
                .containsExactly("1", "3", "disabled");
    }

    private static List<String> tooltips() {
        return Window.getWindows().stream()
                .filter(Tooltip.class::isInstance)
                .map(window -> ((Tooltip) window).getText())
                .toList();
    }
}
