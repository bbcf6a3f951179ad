package org.tkfx.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.TextTag;
import org.tkfx.control.TkText;
import org.tkfx.core.TkException;
import org.tkfx.core.value.SearchFlag;
import org.tkfx.internal.font.FontMetrics;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;

/** Every tag option, by the geometry or the pixels that it changes. */
@FxTest
class TextTagOptionsTest extends TextFixture {
    private static final String LONG = "aaaa bbbb cccc dddd eeee ffff gggg";

    private void tagged(String chars, Object... options) {
        text.setText("");
        text.tagDelete("t");
        text.tagConfigure("t", options);
        text.insert("end", chars, "t");
    }

    private long pixels(Color color) {
        return Picture.of(text).count(color);
    }

    @Test
    void backgroundFillsTheCharactersAndAfterANewlineTheRow() {
        tagged("  \n  ", "-background", "red");
        Picture picture = Picture.of(text);

        assertThat(picture.at(19 * column, line / 2)).isEqualTo(Color.RED);
        assertThat(picture.at(column, 1.5 * line)).isEqualTo(Color.RED);
        assertThat(picture.at(3 * column, 1.5 * line)).isEqualTo(Color.WHITE);
    }

    @Test
    void theHighestTagThatSetsAnOptionWins() {
        tagged("█", "-foreground", "red");
        text.tagAdd("blue", "1.0");
        text.tagAdd("silent", "1.0");
        text.tag("blue").setForeground(Color.BLUE);
        assertThat(Picture.of(text).at(column / 2, line / 2)).isEqualTo(Color.BLUE);

        text.tagRaise("t");
        assertThat(Picture.of(text).at(column / 2, line / 2)).isEqualTo(Color.RED);
    }

    @ParameterizedTest
    @CsvSource({"-background, -bgstipple, '     '", "-foreground, -fgstipple, █"})
    void aStipplePaintsAShareOfThePixels(String color, String stipple, String chars) {
        // One large glyph, since the renderer smears a pattern on any that starts between two pixels.
        tagged(chars, color, "red", "-font", "Courier -100");
        double solid = pixels(Color.RED);

        text.tagConfigure("t", stipple, "gray25");

        assertThat(pixels(Color.RED) / solid).isCloseTo(0.25, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({"raised, true, true", "sunken, false, false", "ridge, true, false", "groove, false, true"})
    void aBorderHasItsReliefAndWidth(String relief, boolean lightOutside, boolean lightInside) {
        tagged("    ", "-background", "gray50", "-relief", relief, "-borderwidth", 4);
        Picture picture = Picture.of(text);
        double face = picture.at(2 * column, 4).getRed();

        assertThat(face).isCloseTo(0.5, within(0.01));
        assertThat(picture.at(2 * column, 0).getRed() > face).isEqualTo(lightOutside);
        assertThat(picture.at(2 * column, 3).getRed() > face).isEqualTo(lightInside);
        assertThat(picture.at(2 * column, line - 1).getRed() < face).isEqualTo(lightOutside);
    }

    @Test
    void bordersJoinAcrossLines() {
        tagged("  \n    ", "-background", "gray50", "-relief", "raised", "-borderwidth", 2);
        Picture picture = Picture.of(text);
        Color face = picture.at(column, line / 2);

        assertThat(List.of(picture.at(2 * column, line - 1), picture.at(2 * column, line)))
                .containsOnly(face);
        assertThat(picture.at(10 * column, line - 1).getRed()).isLessThan(face.getRed());
    }

    @ParameterizedTest
    @CsvSource({"-underline, 1, 3", "-overstrike, -9, -4"})
    void aRuleRunsAtItsHeight(String option, int highest, int lowest) {
        tagged("    ", "-foreground", "red", option, true);
        Picture picture = Picture.of(text);
        int baseline = (int) row("1.0").baseline();

        assertThat(IntStream.range(0, (int) line)
                        .filter(y -> picture.at(column, y).equals(Color.RED)))
                .isNotEmpty()
                .allMatch(y -> y >= baseline + highest && y <= baseline + lowest);
    }

    @ParameterizedTest
    @ValueSource(strings = {"underline", "overstrike"})
    void aFontInTksFormBringsItsRule(String rule) {
        text.insert("end", "ruled", "t");
        text.tagConfigure("t", "-" + rule, true);
        Picture ruled = Picture.of(text);
        text.tagConfigure("t", "-" + rule, "");
        assertThat(Picture.of(text)).isNotEqualTo(ruled);

        text.tagConfigure("t", "-font", "Courier -20 " + rule);
        assertThat(Picture.of(text)).isEqualTo(ruled);
        text.tagConfigure("t", "-font", "");
        text.configure("-font", "Courier -20 " + rule);
        assertThat(Picture.of(text)).isEqualTo(ruled);
    }

    @Test
    void mixedFontsShareABaseline() {
        tagged("M", "-font", "Courier -40");
        text.insert("end", "m");

        assertThat(box("1.0").getWidth()).isCloseTo(2 * column, within(0.1));
        assertThat(box("1.0").getMinY()).isZero();
        assertThat(box("1.1").getMinY() + FontMetrics.of(text.getFont()).ascent())
                .isEqualTo(row("1.0").baseline());
        assertThat(row("1.0").baseline())
                .isGreaterThan(1.8 * FontMetrics.of(text.getFont()).ascent());
    }

    @ParameterizedTest
    @CsvSource({"left, 0", "center, 8", "right, 16"})
    void justifyPlacesTheRow(String justify, int columns) {
        tagged("abcd", "-justify", justify);
        assertLeft("1.0", columns * column);
    }

    @Test
    void marginsIndentAndNarrowTheRows() {
        tagged(LONG, "-lmargin1", 2 * column, "-lmargin2", 4 * column, "-rmargin", 8 * column - 1);

        assertLeft("1.0", 2 * column);
        assertThat(at("1.0 + 1 display lines display linestart")).isEqualTo("1.10");
        assertLeft("1.10", 4 * column);
    }

    @ParameterizedTest
    @ValueSource(ints = {6, -6})
    void offsetShiftsTheBaselineAndGrowsTheRow(int offset) {
        tagged("a", "-offset", offset);
        text.insert("end", "b");

        assertThat(box("1.1").getMinY() - box("1.0").getMinY()).isEqualTo(offset);
        assertThat(row("1.0").height()).isEqualTo(line + 6);
    }

    @Test
    void spacingsGoAboveBetweenAndBelow() {
        tagged(LONG + "\nz", "-spacing1", 3, "-spacing2", 5, "-spacing3", 11);

        assertThat(box("1.0").getMinY()).isEqualTo(3);
        assertThat(box("1.25").getMinY()).isEqualTo(3 + line + 5);
        assertThat(row("2.0").y()).isEqualTo(3 + 2 * line + 5 + 11);
    }

    @ParameterizedTest
    @CsvSource({
        "left, 12.5, 0",
        "right, 12.5, 4",
        "center, 12.5, 2",
        "numeric, 12.5, 2",
        "numeric, 125x, 3",
        "numeric, abcd, 4"
    })
    void tabsAlignAndAreExtrapolated(String alignment, String field, int columnsBefore) {
        tagged("\t" + field + "\t" + field, "-tabs", "80 " + alignment);

        assertLeft("1.1", 80 - columnsBefore * column);
        assertLeft("1.6", 160 - columnsBefore * column);
    }

    @Test
    void anEmptyListOfTabsAsksForEveryEighthColumn() {
        text.configure("-tabs", "30");
        tagged("a\tb\tc", "-tabs", " ");
        assertLeft("1.4", 16 * column);

        text.tagConfigure("t", "-tabs", "");
        assertLeft("1.4", 60);
    }

    @ParameterizedTest
    @CsvSource({"none, 1.0", "char, 1.20", "word, 1.17"})
    void wrapOverridesTheWidgets(String wrap, String rowStart) {
        tagged("abcdefghijklmnop qrstuvwxyz", "-wrap", wrap);
        assertThat(at("1.25 display linestart")).isEqualTo(rowStart);
    }

    @ParameterizedTest
    @CsvSource({"-elide, 1", "-state, hidden"})
    void hiddenTextTakesNoRoomAndJoinsLines(String option, String value) {
        tagged("one\ntwo\n", option, value, "-foreground", "red");
        text.insert("1.0", "<");
        text.insert("end", ">");

        assertLeft("3.0", column);
        assertThat(box("3.0").getMinY()).isZero();
        assertThat(pixels(Color.RED)).isZero();
        assertThat(text.search("two", "1.0")).isEmpty();
        assertThat(text.search("<>", "1.0").orElseThrow()).hasToString("1.0 3.1");
        assertThat(text.search("two", "1.0", SearchFlag.ELIDE)).isPresent();
    }

    @Test
    void dataIsKeptAndChangesNoPixel() {
        tagged("abc");
        Picture before = Picture.of(text);
        Object data = new Object();

        text.tagConfigure("t", "-data", data);

        assertThat(text.tag("t").getData()).isSameAs(data);
        assertThat(Picture.of(text)).isEqualTo(before);
    }

    @Test
    void selIsTiedToTheSelectOptions() {
        text.setText("   ");
        text.tagAdd("sel", "1.0", "1.3");
        text.requestFocus();
        text.configure("-selectbackground", "red", "-inactiveselectbackground", "blue");
        text.tagConfigure("sel", "-foreground", "green", "-borderwidth", 3);

        assertThat(text.tagCget("sel", "-background")).isEqualTo("red");
        assertThat(text.cget("-selectforeground")).isEqualTo("green");
        assertThat(text.getSelectBorderWidth()).isEqualTo(3);
        assertThat(Picture.of(text).at(column, line / 2)).isEqualTo(Color.RED);
        text.getParent().requestFocus();
        assertThat(Picture.of(text).at(column, line / 2)).isEqualTo(Color.BLUE);
    }

    @Test
    void aBadOptionTextChangedsNothing() {
        assertThatThrownBy(() -> text.tagConfigure("new", "-underline", 1, "-tabs", "2c 1c"))
                .isInstanceOf(TkException.class);
        assertThatThrownBy(() -> text.tagAdd("new", "1.0", "nowhere")).isInstanceOf(TkException.class);

        assertThat(text.tagNames()).containsExactly("sel");
    }

    @Test
    void aTagIsDeclaredInFxmlAndStyledByAStylesheet() {
        TkText declared = Fx.load(TkText.class, """
                <?import org.tkfx.control.*?>
                <TkText text="one two" wrap="word" tabs="1c right">
                  <tags><TextTag name="note" lmargin1="30" underline="true"/></tags>
                </TkText>""", null);
        declared.tagAdd("note", "1.0", "1.4");
        declared.getStylesheets()
                .add("data:text/css,.tag.note{-tk-background:red;-tk-spacing1:7;-tk-tabs:'40';-tk-font:bold 30px Serif}"
                        .replace(" ", "%20"));
        Fx.show(declared);
        Bounds first = declared.bbox("1.0").orElseThrow();
        Bounds origin = declared.bbox("@0,0").orElseThrow();

        assertThat(origin.getMinX()).isGreaterThan(30);
        assertThat(first.getMinY()).isGreaterThan(7);
        assertThat(first.getHeight()).isGreaterThan(30);
        assertThat(declared.tagCget("note", "-tabs")).isEqualTo("40");
        assertThat(Picture.of(declared).at(first.getMinX() + 1, first.getMinY() - 3))
                .isEqualTo(Color.RED);
    }

    @Test
    void aDeclaredTagsOptionsCanBeBoundButItsNameIsFixed() {
        TkText declared = Fx.load(TkText.class, """
            <TkText fx:id="text" text="abc">
              <tags><TextTag name="fold" elide="${text.lineNumbers}"/></tags>
            </TkText>""", null);
        declared.tagAdd("fold", "1.1");
        assertThat(declared.search("ac", "1.0")).isEmpty();
        declared.setLineNumbers(true);
        assertThat(declared.search("ac", "1.0")).isPresent();

        assertThatThrownBy(() -> declared.tag("fold").setName("other")).isInstanceOf(TkException.class);
        assertThatThrownBy(() -> declared.getTags().add(new TextTag())).isInstanceOf(TkException.class);
    }
}
