package org.tkfx.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tkfx.control.GridCell;
import org.tkfx.control.TixGrid;
import org.tkfx.core.TkException;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.SortKey;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;
import org.tkfx.testing.User;

@FxTest
class GridSpanTest extends GridFixture {
    private static final CellRange SPAN = new CellRange(2, 2, 3, 4);

    @BeforeEach
    void merge() {
        grid.setSpan(2, 2, 2, 3);
        Fx.layout();
    }

    @Test
    void geometryGivesTheWholeBoxAndTheCorner() {
        Bounds box = grid.bbox(3, 4);
        assertThat(box).isEqualTo(grid.bbox(2, 2));
        assertThat(List.of(box.getWidth(), box.getHeight())).containsExactly(120.0, 72.0);
        assertThat(grid.nearest(box.getMaxX() - 5, box.getMaxY() - 5)).contains(at(2, 2));
        assertThat(grid.getSpan(3, 3)).isEqualTo(SPAN);
    }

    @Test
    void itHidesTheCellsAndTheLinesUnderIt() {
        assertThat(shownTexts()).contains("2,2").doesNotContain("3,2", "2,3", "3,4");
        assertThat(colourIn(2, 2, 59, 60)).isEqualTo(colourIn(2, 2, 50, 60));
        grid.setSpan(2, 2, 1, 1);
        assertThat(shownTexts()).contains("3,2", "2,3", "3,4");
        assertThat(colourIn(2, 4, 59, 12)).isNotEqualTo(colourIn(2, 4, 50, 12));
    }

    @Test
    void itDrawsWhenItsCornerIsScrolledAway() {
        grid.set(2, 2, "-text", "merged", "-background", "gold", "-anchor", "se");
        grid.set(30, 30, "far");
        grid.xviewScroll(2, ScrollUnit.UNITS);
        grid.yviewScroll(2, ScrollUnit.UNITS);
        assertThat(shownTexts()).contains("merged");
        Bounds corner = grid.bbox(0, 0);
        Picture picture = Picture.of(grid);
        assertThat(picture.at(corner.getMaxX() + 3, corner.getMaxY() + 3)).isEqualTo(Color.GOLD);
        assertThat(picture.at(corner.getMaxX() + 3, corner.getMaxY() - 3)).isNotEqualTo(Color.GOLD);
        assertThat(picture.at(corner.getMaxX() - 3, corner.getMaxY() + 3)).isNotEqualTo(Color.GOLD);
    }

    @Test
    void aSelectionHasAllOfItOrNone() {
        click(1, 3, 1);
        User.push(KeyCode.SHIFT, KeyCode.RIGHT);
        assertThat(grid.selectionGet()).containsExactly(new CellRange(1, 2, 3, 4));
        User.push(KeyCode.SHIFT, KeyCode.RIGHT);
        assertThat(grid.selectionGet()).containsExactly(new CellRange(1, 2, 4, 4));
        grid.selectionClear();
        grid.selectionSet(3, 4);
        assertThat(grid.selectionGet()).containsExactly(SPAN);
    }

    @Test
    void theCursorCrossesItInOneStepAndKeepsItsRow() {
        click(1, 3, 1);
        User.push(KeyCode.RIGHT);
        assertThat(grid.anchorGet()).contains(at(2, 2));
        User.push(KeyCode.TAB);
        assertThat(grid.anchorGet()).contains(at(4, 3));
    }

    @Test
    void theEditorCoversItAndWritesItsCorner() {
        click(3, 4, 1);
        User.type("x");
        assertThat(grid.getEditor().getHeight()).isEqualTo(72);
        User.push(KeyCode.ENTER);
        assertThat(grid.anchorGet()).contains(at(2, 5));
        grid.selectAll();
        User.push(KeyCode.DELETE);
        assertThat(List.of(grid.get(2, 2), grid.get(3, 2))).containsExactly("", "3,2");
    }

    @Test
    void aCopyHasItOnceAndPastesBack() {
        grid.selectionSet(1, 2, 3, 4);
        assertThat(grid.getSelectedText().lines()).containsExactly("1,2\t2,2\t", "1,3\t\t", "1,4\t\t");
        grid.copy();
        User.push(KeyCode.DELETE);
        grid.paste();
        assertThat(List.of(grid.get(2, 2), grid.get(3, 3), grid.get(1, 4))).containsExactly("2,2", "3,3", "1,4");
    }

    @Test
    void aPasteThatItWouldHideIsRefused() {
        click(1, 2, 1);
        Fx.copy("a\tb\nc\td");
        grid.paste();
        assertThat(grid.get(1, 2)).isEqualTo("1,2");
        assertThat(grid.getMessage()).isEqualTo("Not possible with merged cells");
    }

    @Test
    void aScreenReaderMeetsOneCell() {
        Node cell = (Node) grid.queryAccessibleAttribute(AccessibleAttribute.CELL_AT_ROW_COLUMN, 4, 3);
        assertThat(cell).isSameAs(grid.queryAccessibleAttribute(AccessibleAttribute.CELL_AT_ROW_COLUMN, 2, 2));
        assertThat(cell.queryAccessibleAttribute(AccessibleAttribute.TEXT)).isEqualTo("2,2");
        grid.selectionSet(2, 2);
        assertThat((List<?>) grid.queryAccessibleAttribute(AccessibleAttribute.SELECTED_ITEMS))
                .hasSize(1);
    }

    @Test
    void itFollowsInsertedAndRemovedLines() {
        grid.insertRows(3, 2);
        grid.removeColumns(1, 1);
        assertThat(grid.getSpan(1, 2)).isEqualTo(new CellRange(1, 2, 2, 6));
    }

    @Test
    void anOverlapOrASortThatTearsItChangesNothing() {
        List<String> before = column(1);
        assertThatThrownBy(() -> grid.setSpan(1, 4, 2, 1))
                .isInstanceOf(TkException.class)
                .hasMessageContaining("overlap");
        assertThatThrownBy(() -> grid.sort(GridAxis.ROW, 1, 8, "-order", "decreasing"))
                .isInstanceOf(TkException.class);
        assertThatThrownBy(() -> grid.sortBy(new SortKey(1, true))).isInstanceOf(TkException.class);
        assertThat(column(1)).isEqualTo(before);
        assertThat(grid.getSortOrder()).isEmpty();
        assertThat(grid.getSpan(2, 4)).isEqualTo(SPAN);
    }

    @Test
    void oneInARowIsSortedWithIt() {
        grid.setSpan(2, 2, 2, 1);
        grid.sortBy(new SortKey(1, true));
        assertThat(grid.getSpan(3, 7)).isEqualTo(new CellRange(2, 7, 3, 7));
    }

    @Test
    void aTitleInTheMarginSelectsItsColumns() {
        grid.set(4, 0, "Title");
        grid.setSpan(4, 0, 2, 1);
        grid.setPrefColumnCount(6);
        Fx.layout();
        click(4, 0, 1);
        assertThat(grid.selectionGet()).containsExactly(new CellRange(4, 0, 5, CellIndex.MAX));
    }

    @Test
    void fxmlDeclaresItAndTheCellCanChangeIt() {
        TixGrid declared = Fx.load(TixGrid.class, """
                <TixGrid>
                  <GridCell column="1" row="0" columnSpan="3" rowSpan="2" text="Title"/>
                  <GridCell column="5" row="0" rowSpan="2"/>
                </TixGrid>""", null);
        GridCell title = declared.getDeclaredCells().get(0);
        assertThat(declared.getSpan(2, 1)).isEqualTo(new CellRange(1, 0, 3, 1));
        title.setColumnSpan(4);
        assertThatThrownBy(() -> title.setColumnSpan(5)).isInstanceOf(TkException.class);
        assertThat(title.getColumnSpan()).isEqualTo(4);
        assertThat(declared.getSpan(1, 0).right()).isEqualTo(4);
        declared.getDeclaredCells().remove(title);
        assertThat(declared.getSpan(1, 0).size()).isOne();
    }
}
