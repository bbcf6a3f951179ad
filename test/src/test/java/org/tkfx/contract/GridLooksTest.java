package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tkfx.testing.Contrast.LEAST_FOR_TEXT;

import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.geometry.NodeOrientation;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import javafx.scene.text.Text;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.GridColumn;
import org.tkfx.control.TixGrid;
import org.tkfx.core.value.GridRegion;
import org.tkfx.testing.Contrast;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;

/** A grid's selection and headings, and what becomes of the colours that a program gives them. */
@FxTest
class GridLooksTest extends LookFixture {
    private final TixGrid grid = new TixGrid();

    private void showSelected(Look look) {
        grid.configure("-selectunit", "cell", "-width", 5, "-height", 6);
        grid.set(2, 2, "word");
        grid.selectionSet(1, 1, 3, 3);
        show(look, 1, grid);
    }

    private Bounds box(int column, int row) {
        Fx.layout();
        return grid.bbox(column, row);
    }

    private Color groundOf(int column, int row) {
        return Picture.of(grid)
                .at(box(column, row).getMaxX() - 5, box(column, row).getCenterY());
    }

    private Color leftEdgeOf(int column, int row) {
        return Picture.of(grid).at(box(column, row).getMinX(), box(column, row).getCenterY());
    }

    private Color bottomEdgeOf(int column, int row) {
        return Picture.of(grid)
                .at(box(column, row).getCenterX(), box(column, row).getMaxY() - 1);
    }

    private Text text(String words) {
        Fx.layout();
        return grid.lookupAll("*").stream()
                .filter(node -> node instanceof Text text && text.isVisible() && words.equals(text.getText()))
                .map(Text.class::cast)
                .findFirst()
                .orElseThrow();
    }

    private boolean isBold(String words) {
        return text(words).getFont().getStyle().contains("Bold");
    }

    private static void assertAlike(Paint actual, Paint expected) {
        Color one = (Color) actual;
        Color other = (Color) expected;
        assertThat(List.of(
                        one.getRed() - other.getRed(),
                        one.getGreen() - other.getGreen(),
                        one.getBlue() - other.getBlue()))
                .as("%s against %s", one, other)
                .allMatch(difference -> Math.abs(difference) < 0.02);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "CLASSIC")
    void theSelectionIsATintWithALineAroundIt(Look look) {
        showSelected(look);
        for (boolean focused : List.of(true, false)) {
            (focused ? grid : scene.getRoot()).requestFocus();
            assertAlike(groundOf(2, 2), grid.getSelectBackground());
            assertThat(Contrast.of(groundOf(2, 2), groundOf(4, 4))).isBetween(1.1, 1.7);
            assertThat(Contrast.of(text("word").getFill(), groundOf(2, 2))).isGreaterThan(LEAST_FOR_TEXT);
            assertAlike(leftEdgeOf(1, 2), grid.getSelectOutline());
            assertAlike(bottomEdgeOf(2, 3), grid.getSelectOutline());
            assertAlike(bottomEdgeOf(2, 2), grid.getGridColor());
        }
    }

    @Test
    void theLineFollowsASelectionOfAnyShape() {
        showSelected(Look.DEFAULT);
        grid.selectionClear(2, 2);
        grid.selectionSet(3, 4);
        assertThat(List.of(bottomEdgeOf(2, 1), leftEdgeOf(3, 2), bottomEdgeOf(3, 4), leftEdgeOf(3, 4)))
                .allSatisfy(edge -> assertAlike(edge, grid.getSelectOutline()));
        assertAlike(bottomEdgeOf(3, 3), grid.getGridColor());
    }

    @Test
    void cellsAndFormatsKeepTheirColoursUnderTheTint() {
        showSelected(Look.DEFAULT);
        grid.set(1, 1, "-text", "own", "-background", "yellow", "-foreground", "red");
        grid.setOnFormat(event -> grid.formatGrid(3, 3, 3, 3, "-filled", true, "-background", "yellow"));
        assertThat(text("own").getFill()).isEqualTo(Color.RED);
        assertAlike(groundOf(1, 1), groundOf(3, 3));
        assertThat(groundOf(1, 1).getBlue()).isLessThan(0.2);
        assertThat(groundOf(1, 1).getRed()).isBetween(0.7, 0.95);
    }

    @Test
    void theTintFollowsTheAccent() {
        showSelected(Look.DEFAULT);
        grid.setStyle("-tk-color-accent: crimson");
        assertThat(groundOf(2, 2).getRed()).isGreaterThan(groundOf(2, 2).getBlue() + 0.03);
        assertThat(leftEdgeOf(1, 2)).isEqualTo(Color.CRIMSON);
    }

    @ParameterizedTest
    @ValueSource(strings = {"navy", "lightyellow"})
    void aProgramsPairOfColoursCoversTheCells(String background) {
        showSelected(Look.DEFAULT);
        grid.set(2, 2, "-text", "word", "-background", "red", "-foreground", "blue");
        grid.setStyle("-tk-select-background: " + background + "; -tk-select-foreground: lime");
        assertThat(List.of(groundOf(2, 2), leftEdgeOf(1, 2), text("word").getFill()))
                .containsExactly(Color.web(background), Color.web(background), Color.LIME);
    }

    @Test
    void textIsLightOnADarkBackgroundThatIsGivenAlone() {
        showSelected(Look.DEFAULT);
        grid.set(1, 1, "-text", "item", "-selectbackground", "maroon");
        grid.set(3, 3, "format");
        grid.setOnFormat(event -> grid.formatGrid(3, 3, 3, 3, "-filled", true, "-selectbackground", "green"));
        assertThat(List.of(groundOf(1, 1), groundOf(3, 3))).containsExactly(Color.MAROON, Color.GREEN);
        assertThat(List.of(text("item").getFill(), text("format").getFill())).containsOnly(Color.WHITE);
        grid.setSelectBackground(Color.NAVY);
        assertThat(List.of(groundOf(2, 2), text("word").getFill())).containsExactly(Color.NAVY, Color.WHITE);
    }

    @Test
    void theBackgroundIsDarkUnderLightTextThatIsGivenAlone() {
        showSelected(Look.DEFAULT);
        grid.set(1, 1, "-text", "item", "-selectforeground", "yellow");
        assertThat(Contrast.of(text("item").getFill(), groundOf(1, 1))).isGreaterThan(LEAST_FOR_TEXT);
        grid.setSelectForeground(Color.WHITE);
        assertThat(text("word").getFill()).isEqualTo(Color.WHITE);
        assertThat(Contrast.of(Color.WHITE, groundOf(2, 2))).isGreaterThan(LEAST_FOR_TEXT);
    }

    @Test
    void theClassicSelectionCoversAndItsHeadingsArePlain() {
        showSelected(Look.CLASSIC);
        grid.set(2, 2, "-text", "word", "-background", "red");
        assertThat(List.of(groundOf(2, 2), leftEdgeOf(1, 2))).containsOnly(Color.web("#c3c3c3"));
        assertThat(isBold("A")).isFalse();
    }

    @Test
    void headingsWithNoFontOfTheirOwnAreBoldOverALine() {
        grid.getColumns().add(column("Name"));
        grid.set(2, 0, "stored");
        grid.set(4, 0, "-text", "own", "-font", "Serif 10");
        grid.setPrefColumnCount(5);
        show(Look.DEFAULT, 1, grid);
        assertThat(List.of("Name", "stored", "C", "1", "own").stream().map(this::isBold))
                .containsExactly(true, true, true, false, false);
        assertAlike(bottomEdgeOf(1, 0), grid.getHighlightBackground());
        grid.setStrongHeadings(false);
        assertThat(isBold("Name")).isFalse();
        assertAlike(bottomEdgeOf(1, 0), grid.getGridColor());
    }

    @Test
    void aBoldHeadingFitsAnAutomaticColumnAndGivesWayInOneThatIsJustWideEnough() {
        String heading = "A heading of some length";
        grid.getColumns().add(column(heading));
        show(Look.DEFAULT, 1, grid);
        grid.sizeColumn(1, "-size", "auto");
        assertThat(isBold(heading)).isTrue();
        Text regular = new Text(heading);
        regular.setFont(grid.getFont());
        grid.sizeColumn(1, "-size", regular.getLayoutBounds().getWidth() + 8);
        assertThat(isBold(heading)).isFalse();
    }

    @Test
    void onlyHeadingsThatTellWhereTheSelectionIsAreMarked() {
        showSelected(Look.DEFAULT);
        Color usual = groundOf(4, 0);
        assertThat(List.of(groundOf(2, 0), groundOf(0, 2))).doesNotContain(usual);
        assertAlike(bottomEdgeOf(2, 0), grid.getSelectOutline());
        grid.configure("-selectunit", "row");
        assertThat(groundOf(2, 0)).isEqualTo(usual).isNotEqualTo(groundOf(0, 2));
    }

    @Test
    void theTopMarginReachesTheEdgeUnlessTheProgramFormatsIt() {
        grid.configure("-columncount", 2, "-width", 5);
        grid.setMinWidth(400);
        show(Look.DEFAULT, 1, grid);
        assertAlike(Picture.of(grid).at(390, 10), grid.getMarginBackground());
        grid.setOnFormat(event -> {
            if (event.getRegion() == GridRegion.X_MARGIN) {
                grid.formatBorder(1, 0, 1, 0);
            }
        });
        assertAlike(Picture.of(grid).at(390, 10), fillOf(grid));
    }

    @Test
    void theFrozenColumnsEndInALineThatCrossesNoSpan() {
        grid.setFrozenColumns(1);
        grid.setSpan(1, 3, 2, 1);
        show(Look.DEFAULT, 1, grid);
        assertAlike(Picture.of(grid).at(box(1, 2).getMaxX() - 1, box(0, 3).getCenterY()), fillOf(grid));
        assertAlike(
                Picture.of(grid).at(box(1, 2).getMaxX() - 1, box(1, 2).getCenterY()), grid.getHighlightBackground());
        assertAlike(Picture.of(grid).at(box(2, 2).getMaxX() - 1, box(2, 2).getCenterY()), grid.getGridColor());
    }

    @Test
    void aCheckBoxScrollsUnderTheHeadingWithItsRow() {
        showTicks();
        grid.setSmoothScrolling(true);
        Picture before = Picture.of(grid);
        Bounds cell = box(1, 1);
        Events.scroll(grid, 0, -12);
        Picture after = Picture.of(grid);
        for (double y = 0; y < cell.getMaxY(); y++) {
            double was = y < cell.getMinY() ? y : y + 12;
            assertThat(after.at(cell.getCenterX(), y)).as("at %s", y).isEqualTo(before.at(cell.getCenterX(), was));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LEFT_TO_RIGHT", "RIGHT_TO_LEFT"})
    void aCheckBoxScrollsUnderTheLeftMarginWithItsColumn(NodeOrientation direction) {
        grid.setNodeOrientation(direction);
        grid.configure("-smoothscrolling", true, "-columncount", 20);
        showTicks();
        Bounds margin = grid.localToScene(box(0, 1));
        Picture before = Picture.of(scene.getRoot());
        double half = box(1, 1).getWidth() / 2;
        Events.scroll(grid, direction == NodeOrientation.LEFT_TO_RIGHT ? -half : half, 0);
        assertThat(grid.xview().first()).isPositive();
        Picture after = Picture.of(scene.getRoot());
        for (double x = margin.getMinX(); x < margin.getMaxX(); x++) {
            for (double y = margin.getMinY(); y < margin.getMaxY(); y++) {
                assertThat(after.at(x, y)).isEqualTo(before.at(x, y));
            }
        }
    }

    @Test
    void aTickIsNotMirrored() {
        showTicks();
        for (NodeOrientation direction : List.of(NodeOrientation.LEFT_TO_RIGHT, NodeOrientation.RIGHT_TO_LEFT)) {
            grid.setNodeOrientation(direction);
            Picture window = Picture.of(scene.getRoot());
            Node tick = grid.lookup(".cell-tick");
            Bounds box = tick.localToScene(tick.getLayoutBounds());
            assertThat(window.at(box.getMaxX() - 5, box.getMinY() + 4).getBrightness())
                    .as("the long stroke ends at the top right")
                    .isLessThan(window.at(box.getMinX() + 4, box.getMinY() + 4).getBrightness());
        }
    }

    @Test
    void theChosenRowOfAChoicesListLooksFocused() {
        GridColumn column = column("Size");
        column.getChoices().addAll("S", "M", "L");
        grid.getColumns().add(column);
        grid.set(1, 1, "M");
        show(Look.DEFAULT, 1, grid);
        grid.editSet(1, 1);
        Fx.layout();
        Node list = Window.getWindows().stream()
                .flatMap(window -> window.getScene().getRoot().lookupAll(".cell-choices").stream())
                .findFirst()
                .orElseThrow();
        Picture picture = Picture.of(list);
        assertThat(picture.at(40, list.getLayoutBounds().getCenterY()).getSaturation())
                .isGreaterThan(0.5);
    }

    private void showTicks() {
        GridColumn column = column("Done");
        column.configure("-editor", "check");
        grid.getColumns().add(column);
        IntStream.range(1, 50).forEach(row -> grid.set(1, row, "true"));
        show(Look.DEFAULT, 1, grid);
    }

    private static GridColumn column(String text) {
        GridColumn column = new GridColumn();
        column.setText(text);
        return column;
    }
}
