package org.tkfx.internal.list;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.geometry.Bounds;
import javafx.scene.image.Image;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.DisplayItem;
import org.tkfx.control.ItemStyle;
import org.tkfx.control.TList;
import org.tkfx.internal.font.FontMetrics;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;

@FxTest
class TListLabelsTest {
    private static final String WORDS = "a name of very many words that goes on and on and on and never seems to end";
    private static final List<String> LONG_TEXTS = List.of(
            WORDS,
            "W".repeat(500),
            "one\ntwo\r\nthree\n\nfive\nsix\nseven\neight\nnine\nten\neleven\ntwelve",
            "漢字かな交じり文".repeat(20),
            "\uD835\uDC00".repeat(200),
            "e\u0301".repeat(200));

    private final TList list = new TList();
    private final Image icon = Lists.square(32, Color.RED);

    @BeforeEach
    void show() {
        list.configure("-orient", "horizontal", "-selectmode", "extended");
        list.setPrefSize(420, 300);
        Fx.show(list);
    }

    private void fill(boolean objects, ItemStyle style, String... texts) {
        if (objects) {
            list.setItems(FXCollections.observableArrayList(texts), text -> new DisplayItem(text, icon, style));
        } else {
            list.getItems()
                    .setAll(Stream.of(texts)
                            .map(text -> new DisplayItem(text, icon, style))
                            .toList());
        }
    }

    private static ItemStyle below() {
        return ItemStyle.of("-textanchor", "s", "-anchor", "n", "-justify", "center");
    }

    @ParameterizedTest
    @CsvSource({"false, s, 2", "true, s, 0", "true, n, 2", "false, n, 0", "false, e, 0", "true, e, 2", "true, w, 1"})
    void aLongLabelStaysInItsCellAndEndsInAnEllipsis(boolean objects, String side, int maxLines) {
        list.configure("-fixedcellwidth", 96, "-fixedcellheight", 96, "-maxlines", maxLines);
        for (String text : LONG_TEXTS) {
            fill(objects, ItemStyle.of("-textanchor", side, "-anchor", "n", "-justify", "center"), text);
            List<Text> lines = Lists.drawnLines(list);
            Bounds cell = list.infoBbox(0);

            assertThat(List.of(cell.getWidth(), cell.getHeight())).containsOnly(96.0);
            assertThat(lines).as(text).hasSizeBetween(maxLines > 0 ? maxLines : 2, maxLines > 0 ? maxLines : 9);
            assertThat(lines.stream().filter(line -> line.getText().endsWith("…")))
                    .as(text)
                    .containsExactly(lines.get(lines.size() - 1));
            for (Text line : lines) {
                Bounds box = list.sceneToLocal(line.localToScene(line.getLayoutBounds()));
                assertThat(cell.contains(box))
                        .as("%s at %s", line.getText(), box)
                        .isTrue();
                assertThat(line.getText()).doesNotStartWith("\u0301");
                assertThat(line.getText().codePoints()).noneMatch(c -> Character.getType(c) == Character.SURROGATE);
            }
            assertThat(Picture.of(list).count(Color.RED)).as(text).isEqualTo(32 * 32);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void underMaxLinesOneLongNameMakesNoCellHigherThanTwoLinesDo(boolean objects) {
        list.configure("-fixedcellwidth", 96, "-maxlines", 2);
        fill(objects, below(), "a", "b\nc");
        Bounds twoLines = list.infoBbox(0);
        assertThat(Lists.drawnTexts(list)).containsExactly("a", "b", "c");

        fill(objects, below(), "a", WORDS);
        assertThat(list.infoBbox(0)).isEqualTo(twoLines);

        list.setMaxLines(0);
        assertThat(list.infoBbox(0).getHeight()).isGreaterThan(twoLines.getHeight());
        assertThat(String.join(" ", Lists.drawnTexts(list))).isEqualTo("a " + WORDS);

        list.setMaxLines(2);
        assertThat(list.infoBbox(0)).isEqualTo(twoLines);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStylesWrapLengthHoldsWhereItIsTheShorterAndItsChangeResizesTheCells(boolean objects) {
        ItemStyle style = below();
        style.configure("-wraplength", 200);
        list.setMaxLines(2);
        fill(objects, style, WORDS + " " + WORDS);
        Fx.layout();
        assertThat(list.infoBbox(0).getWidth()).isBetween(150.0, 220.0);

        style.configure("-wraplength", 60);
        Fx.layout();
        assertThat(list.infoBbox(0).getWidth()).isLessThan(80);

        List<String> narrow = Lists.drawnTexts(list);
        list.setFixedCellWidth(300);
        assertThat(Lists.drawnTexts(list)).hasSize(2).isEqualTo(narrow);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void withAnEllipsisNoCellIsWiderThanTheView(boolean objects) {
        fill(objects, null, "W".repeat(200));
        assertThat(list.xviewProperty().get().showsAll()).isFalse();

        list.setEllipsis(true);
        assertThat(Lists.drawnTexts(list)).singleElement().asString().endsWith("W…");
        assertThat(list.xviewProperty().get().showsAll()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"false, 0.01, 4", "true, 10, 10", "true, 1e9, 100000", "false, 1e9, 100000"})
    void cellsMayBeTinyOrHuge(boolean objects, double wanted, double size) {
        list.setFixedCellWidth(wanted);
        list.setFixedCellHeight(wanted);
        fill(objects, below(), LONG_TEXTS.toArray(String[]::new));
        list.selectAll();
        list.see("end");
        Fx.layout();

        Bounds last = list.infoBbox("end");
        assertThat(List.of(last.getWidth(), last.getHeight())).containsOnly(size);
        assertThat(list.nearest(last.getMinX() + 1, last.getMinY() + 1)).hasValue(LONG_TEXTS.size() - 1);
        Fx.requireLayout();
    }

    @Test
    void highlightsAreRoundAndApartUnlessTheyAreAskedToMerge() {
        list.configure("-fixedcellwidth", 96, "-fixedcellheight", 96, "-selectbackground", "blue");
        fill(true, below(), "", "", "", "", "");
        list.requestFocus();
        list.selectionSet(0, 4);
        list.anchorSet(3);
        Bounds cell = list.infoBbox(0);
        Picture apart = Picture.of(list);
        assertThat(List.of(
                        apart.at(cell.getMaxX() - 2, cell.getCenterY()),
                        apart.at(cell.getCenterX(), cell.getMaxY() - 2)))
                .containsOnly(Color.BLUE);
        assertThat(List.of(
                        apart.at(cell.getMaxX() - 1, cell.getCenterY()),
                        apart.at(cell.getMaxX(), cell.getCenterY()),
                        apart.at(cell.getCenterX(), cell.getMaxY()),
                        apart.at(cell.getMaxX() - 2, cell.getMaxY() - 2)))
                .doesNotContain(Color.BLUE);

        list.configure("-selectinset", 0, "-selectradius", 0);
        Picture merged = Picture.of(list);
        assertThat(List.of(
                        merged.at(cell.getMaxX() - 1, cell.getMaxY() - 1),
                        merged.at(cell.getMaxX(), cell.getCenterY()),
                        merged.at(cell.getCenterX(), cell.getMaxY())))
                .containsOnly(Color.BLUE);
    }

    @ParameterizedTest
    @CsvSource({"Lighthouse,.png", "annual_report_,2026", "north-,west"})
    void aNameThatIsTooLongBreaksAtAJoint(String first, String second) {
        TList names = new TList();
        names.insert("end", "-text", first + second);
        names.setFixedCellWidth(FontMetrics.of(names.getFont()).width(first + second) - 2);
        Fx.show(names);
        assertThat(Lists.drawnTexts(names)).containsExactly(first, second);
    }

    @Test
    void theCursorHasTheCornersOfTheHighlight() {
        TList tiles = new TList();
        tiles.insert("end", "-text", "item");
        tiles.anchorSet(0);
        Fx.show(tiles);
        tiles.requestFocus();
        for (double radius : List.of(9.0, 0.0)) {
            tiles.setSelectRadius(radius);
            Fx.layout();
            assertThat(((Region) tiles.lookup(".cursor"))
                            .getBorder()
                            .getStrokes()
                            .get(0)
                            .getRadii()
                            .getTopLeftHorizontalRadius())
                    .isEqualTo(radius);
        }
    }
}
