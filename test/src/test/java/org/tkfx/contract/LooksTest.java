package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tkfx.testing.Contrast.LEAST_FOR_TEXT;

import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.image.PixelReader;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Path;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.EntryField;
import org.tkfx.control.HListbox;
import org.tkfx.control.TList;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkScrollbar;
import org.tkfx.control.TkText;
import org.tkfx.core.value.State;
import org.tkfx.testing.Contrast;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;

/** Details that must look no worse than those of JavaFX's own controls. */
@FxTest
class LooksTest extends LookFixture {
    private TkEntry shownEntry(double scale) {
        TkEntry entry = new TkEntry();
        entry.setText("value");
        show(Look.DEFAULT, scale, entry);
        return entry;
    }

    /** Returns the device pixel at which a text's baseline starts. */
    private Point2D origin(Node node) {
        Text text = (Text) node;
        double scale = scene.getWindow().getRenderScaleX();
        Point2D point = text.localToScene(text.getX(), text.getLayoutBounds().getMinY() + text.getBaselineOffset());
        return new Point2D(Math.round(point.getX() * scale), Math.round(point.getY() * scale));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.25})
    void aClassicListsCursorIsEvenlyDotted(double scale) {
        HListbox list = new HListbox();
        list.insert("end", "", "");
        list.activate(1);
        show(Look.CLASSIC, scale, list);
        PixelReader pixels = devicePixels(list.lookup(".cursor"));
        List<Paint> edge = IntStream.range(2, 42)
                .<Paint>mapToObj(x -> pixels.getColor(x, 0))
                .toList();
        assertThat(edge).containsOnly(list.getForeground(), fillOf(list));
        assertThat(edge.subList(2, 40)).isEqualTo(edge.subList(0, 38));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.25})
    void aGridsCursorIsTwoSharpRingsOnASelectionThatCovers(double scale) {
        TixGrid grid = new TixGrid();
        grid.setSelectBackground(Color.NAVY);
        grid.selectionSet(1, 1);
        grid.anchorSet(1, 1);
        show(Look.DEFAULT, scale, grid);
        PixelReader pixels = devicePixels(grid.lookup(".selected-cursor"));
        assertThat(IntStream.range(0, 3).<Paint>mapToObj(y -> pixels.getColor(10, y)))
                .containsExactly(grid.getForeground(), fillOf(grid), pixels.getColor(10, 6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 5.2})
    void aScrolledListWithNoInsetHasNoSeamsBetweenSelectedColumns(double pad) {
        TList list = new TList();
        list.configure("-selectinset", 0, "-selectradius", 0, "-padx", pad);
        IntStream.range(0, 200).forEach(index -> list.insert("end", "-text", "item"));
        list.selectionSet(0, 199);
        show(Look.DEFAULT, 1.25, list);
        for (double fraction : List.of(0.11, 0.12, 0.13, 0.14)) {
            list.xviewMoveto(fraction);
            Fx.layout();
            PixelReader pixels = devicePixels(list.lookup(".viewport"));
            assertThat(IntStream.range(0, 100).mapToObj(x -> pixels.getColor(x, 1)))
                    .containsOnly(pixels.getColor(0, 1));
        }
    }

    @ParameterizedTest
    @CsvSource({"DEFAULT,1", "DEFAULT,1.25", "CLASSIC,1", "CLASSIC,1.25", "PRIMER_LIGHT,1", "PRIMER_LIGHT,1.25"})
    void aCellsTextStaysInPlaceAndWholeWhenItIsEdited(Look look, double scale) {
        checkEditedTextStays(new TixGrid(), look, scale);
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 11, 12, 14, 18})
    void aCellsTextStaysInPlaceInAnySizeOfFont(int pixels) {
        TixGrid grid = new TixGrid();
        grid.setStyle("-fx-font-size: " + pixels + "px");
        checkEditedTextStays(grid, Look.DEFAULT, 1);
    }

    private void checkEditedTextStays(TixGrid grid, Look look, double scale) {
        grid.set(1, 1, "gy");
        show(look, scale, grid);
        Point2D before = origin(grid.lookupAll("*").stream()
                .filter(node -> node instanceof Text text && "gy".equals(text.getText()))
                .findFirst()
                .orElseThrow());
        grid.editSet(1, 1);
        Fx.layout();
        Node text = grid.getEditor().lookup(".text");
        assertThat(text.getParent().getLayoutBounds().getHeight())
                .isGreaterThanOrEqualTo(Math.floor(text.getLayoutBounds().getHeight()));
        // At 125% the ring and the padding are each rounded, which can cost a device pixel each way.
        assertThat(origin(text).distance(before)).isLessThanOrEqualTo(scale == 1 ? 0 : Math.hypot(1, 1));
    }

    @ParameterizedTest
    @CsvSource({"DEFAULT,1", "DEFAULT,1.25", "PRIMER_LIGHT,1", "PRIMER_LIGHT,1.25"})
    void aFieldsTextIsOnItsLabelsBaseline(Look look, double scale) {
        EntryField field = new EntryField("Name");
        field.setText("value");
        show(look, scale, field);
        assertThat(origin(field.lookup(".viewport > .text")).getY())
                .isEqualTo(origin(field.lookup(".label > .text")).getY());
    }

    @ParameterizedTest
    @CsvSource({"DEFAULT,1", "DEFAULT,1.25", "PRIMER_LIGHT,1", "PRIMER_LIGHT,1.25"})
    void aUnitInTheBoxIsOnTheTextsBaseline(Look look, double scale) {
        TkEntry entry = new TkEntry("5");
        entry.setTrailing(new Label("kg"));
        show(look, scale, entry);
        // At 125% a label rounds its line in its own way, which can cost a device pixel.
        assertThat(origin(entry.lookup(".trailing .text")).getY())
                .isCloseTo(origin(entry.lookup(".viewport > .text")).getY(), within(scale == 1 ? 0.0 : 1.0));
    }

    @ParameterizedTest
    @EnumSource(Look.class)
    void aFieldsHelpAndErrorAreLegible(Look look) {
        EntryField field = new EntryField();
        field.setHelpText("help");
        show(look, 1, field);
        for (String error : List.of("", "error")) {
            field.setErrorText(error);
            Fx.layout();
            assertThat(Contrast.of(
                            ((Label) field.lookup(".message")).getTextFill(),
                            Picture.of(scene.getRoot()).at(scene.getWidth() - 1, scene.getHeight() - 1)))
                    .as(field.getMessage())
                    .isGreaterThanOrEqualTo(LEAST_FOR_TEXT);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.25})
    void anEntryTellsTheBaselineThatItDrawsOn(double scale) {
        TkEntry entry = shownEntry(scale);
        assertThat(entry.localToScene(0, entry.getBaselineOffset()).getY() * scale)
                .isCloseTo(origin(entry.lookup(".text")).getY(), within(0.5));
    }

    @ParameterizedTest
    @EnumSource(Look.class)
    void aDisabledTextHasTheBackgroundOfADisabledEntry(Look look) {
        TkText text = new TkText();
        TkEntry entry = new TkEntry();
        text.setState(State.DISABLED);
        entry.setState(State.DISABLED);
        show(look, 1, text, entry);
        assertThat(fillOf(text)).isEqualTo(fillOf(entry));
    }

    @ParameterizedTest
    @EnumSource(Look.class)
    void aScrollbarShowsTheFocusAndIsDimmedOnlyOnce(Look look) {
        TkScrollbar bar = new TkScrollbar();
        bar.set(0.2, 0.5);
        show(look, 1, bar);
        Picture focused = Picture.of(bar);
        Fixture.unfocus(bar);
        assertThat(Picture.of(bar)).isNotEqualTo(focused);
        bar.setDisable(true);
        Fx.layout();
        assertThat(bar.getOpacity()).isLessThan(1);
        assertThat(bar.lookup(".slider").getOpacity()).isOne();
    }

    @ParameterizedTest
    @EnumSource(names = {"PRIMER_LIGHT", "PRIMER_DARK"})
    void aSliderStandsOutAsAtlantaFxsThumbDoes(Look look) {
        TkScrollbar bar = new TkScrollbar();
        show(look, 1, new TkEntry(), bar);
        assertThat(Contrast.of(fillOf(bar.lookup(".slider")), fillOf(bar))).isGreaterThan(1.9);
    }

    @Test
    void aGridsLinesAreNoHeavierThanItsFrameInPrimerLight() {
        TixGrid grid = new TixGrid();
        show(Look.PRIMER_LIGHT, 1, grid);
        assertThat(Contrast.of(grid.getGridColor(), fillOf(grid)))
                .isBetween(1.2, Contrast.of(grid.getHighlightBackground(), fillOf(grid)));
    }

    @ParameterizedTest
    @EnumSource(names = {"DARK", "CLASSIC"})
    void modenasSelectedTextIsLegibleWithAndWithoutTheFocus(Look look) {
        TextArea area = new TextArea("text");
        show(look, 1, area);
        area.selectAll();
        for (Node owner : List.of(area, scene.getRoot())) {
            owner.requestFocus();
            Fx.layout();
            Paint highlight = area.lookupAll("Path").stream()
                    .map(node -> ((Path) node).getFill())
                    .findFirst()
                    .orElseThrow();
            Paint ink = ((Text) area.lookup(".text")).getSelectionFill();
            assertThat(Contrast.of(ink, highlight)).isGreaterThanOrEqualTo(LEAST_FOR_TEXT);
            assertThat(Contrast.of(highlight, Picture.of(area).at(100, 100))).isGreaterThan(1.4);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"DARK", "CLASSIC"})
    void modenasPromptIsLegible(Look look) {
        TextField field = new TextField();
        field.setPromptText("hint");
        show(look, 1, new TkEntry(), field);
        assertThat(field.lookupAll("Text"))
                .filteredOn(node -> "hint".equals(((Text) node).getText()))
                .singleElement()
                .satisfies(prompt -> assertThat(Contrast.of(
                                ((Text) prompt).getFill(), Picture.of(field).at(100, 12)))
                        .isGreaterThanOrEqualTo(LEAST_FOR_TEXT));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.25})
    void anEntrysBoxIsWhereItsTextIsDrawn(double scale) {
        TkEntry entry = shownEntry(scale);
        Text text = (Text) entry.lookup(".text");
        double top = entry.localToScene(entry.bbox(0)).getMinY();
        assertThat((top + Math.ceil(text.getBaselineOffset())) * scale)
                .isCloseTo(origin(text).getY(), within(0.5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.25})
    void aGutterLiesAgainstTheFrameAndItsNumbersOnTheirLines(double scale) {
        TkText text = new TkText();
        text.setText("word");
        text.configure("-padx", 6, "-pady", 6, "-borderwidth", 0, "-highlightthickness", 0);
        text.setLineNumbers(true);
        show(Look.DEFAULT, scale, text);
        Region gutter = (Region) text.lookup(".gutter");
        assertThat(List.of(gutter.getLayoutX(), gutter.getLayoutY(), gutter.getHeight()))
                .containsExactly(0.0, 0.0, text.getHeight());
        assertThat(origin(gutter.lookup("Glyphs")).getY())
                .isEqualTo(origin(text.lookup(".viewport Glyphs")).getY());
    }

    @Test
    void modenasEmptyCheckBoxCanBeSeenInTheDark() {
        CheckBox check = new CheckBox();
        show(Look.DARK, 1, new TkEntry(), check);
        Picture box = Picture.of(check.lookup(".box"));
        assertThat(Contrast.of(box.at(0, 8), box.at(8, 8))).isGreaterThan(3);
    }

    @Test
    void modenasScrollBarCanBeSeenInTheDark() {
        ScrollBar bar = new ScrollBar();
        show(Look.DARK, 1, bar);
        Color track = Picture.of(bar).at(bar.getWidth() * 0.7, bar.getHeight() / 2);
        assertThat(List.of(".thumb", ".increment-arrow", ".decrement-arrow"))
                .allSatisfy(part -> assertThat(Contrast.of(fillOf(bar.lookup(part)), track))
                        .as(part)
                        .isGreaterThan(1.9));
    }
}
