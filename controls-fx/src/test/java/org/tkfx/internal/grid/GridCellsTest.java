package org.tkfx.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.tkfx.control.DisplayItem;
import org.tkfx.control.TixGrid;
import org.tkfx.core.TkException;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.LineSize;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.internal.font.FontMetrics;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;

@FxTest
class GridCellsTest extends GridFixture {
    @Test
    void badInputChangesNothing() {
        grid.sizeColumn(2, "-size", "3char");
        List<Runnable> calls = List.of(
                () -> grid.set(-1, 0, "x"),
                () -> grid.unset(0, -1),
                () -> grid.set(1, 1, "-nosuch", 1),
                () -> grid.set(1, 1, "-itemtype", "image", "-text", "x"),
                () -> grid.moveRow(1, 2, -2),
                () -> grid.moveColumn(1, 2, Integer.MAX_VALUE),
                () -> grid.deleteRow(-1, 3),
                () -> grid.insertRows(1, CellIndex.MAX),
                () -> grid.removeColumns(1, -1),
                () -> grid.sizeColumn(2, "-pad0", 9, "-size", "wide"),
                () -> grid.sizeColumn(2, "-size", "-3"),
                () -> grid.sizeRow("default", "-size", "1e9"),
                () -> grid.sizeRow(-1, "-size", "auto"),
                () -> grid.sort(GridAxis.ROW, 1, 8, "-type", "integer"),
                () -> grid.selectionSet(-1, 1),
                () -> grid.entrycget(9, 9, "-text"),
                () -> grid.index("last", "0"),
                () -> grid.formatGrid(1, 1, 2, 2),
                () -> grid.formatBorder(1, 1, 2, 2),
                () -> grid.see(0, -1),
                () -> grid.anchorSet(CellIndex.MAX + 1, 0));
        Picture before = Picture.of(grid);
        calls.forEach(call -> assertThatThrownBy(call::run).isInstanceOf(TkException.class));
        assertThat(Picture.of(grid)).isEqualTo(before);
        assertThat(grid.sizeColumn(2)).isEqualTo(new LineSize("3char", 2, 2));
    }

    @Test
    void aRowIsSetInOneCall() {
        grid.setRow(4, 2, List.of("a", "", "c"));
        grid.setRow(7, 2, List.of("d", "e"));
        grid.setRow(2, 9, List.of("f", "g"));
        assertThat(IntStream.rangeClosed(3, 9).mapToObj(column -> grid.get(column, 2)))
                .containsExactly("3,2", "a", "", "c", "d", "e", "");
        assertThat(grid.infoExists(5, 2)).isFalse();
        assertThat(grid.index("max", "max")).isEqualTo(at(8, 9));
        assertThatThrownBy(() -> grid.setRow(CellIndex.MAX, 1, List.of("x", "y")))
                .isInstanceOf(TkException.class);

        grid.sizeColumn(2, "-size", "auto");
        double narrow = grid.infoBbox(2, 1).getWidth();
        grid.setRow(2, 10, List.of("a much wider text"));
        assertThat(grid.infoBbox(2, 1).getWidth()).isGreaterThan(narrow);
    }

    @Test
    void cellsComeFromFxml() {
        TixGrid loaded = Fx.load(
                TixGrid.class, "<TixGrid columnSize='auto'><GridCell column='1' row='2' text='Oslo'/></TixGrid>", null);
        assertThat(loaded.get(1, 2)).isEqualTo("Oslo");
        assertThat(loaded.index("max", "end")).isEqualTo(at(1, 3));
    }

    @Test
    void aPlainCellTakesOptionsLater() {
        grid.entryconfigure(2, 2, "-background", "red");
        assertThat(colourIn(2, 2, -4, -4)).isEqualTo(Color.RED);
        grid.getItem(3, 2).orElseThrow().setText("changed");
        assertThat(shownTexts()).contains("2,2").anyMatch(text -> text.startsWith("chan"));
    }

    @Test
    void aNodeShowsOnlyWhileItsCellDoes() {
        Button button = new Button("Go");
        grid.set(1, 1, new DisplayItem(button));
        Fx.layout();
        assertThat(grid.infoBbox(1, 1).contains(grid.sceneToLocal(button.localToScene(3, 3))))
                .isTrue();
        grid.yviewScroll(1, ScrollUnit.UNITS);
        Fx.layout();
        assertThat(button.isVisible()).isFalse();
        grid.removeRows(1, 1);
        Fx.layout();
        assertThat(button.getParent()).isNull();
    }

    @Test
    void sizesAndTheSelectionFollowInsertsAndRemovals() {
        grid.sizeRow(3, "-size", 40, "-pad1", 0);
        grid.selectionSet(2, 3);
        grid.anchorSet(2, 3);
        grid.insertRows(2, 2);
        grid.removeColumns(1, 1);
        assertThat(grid.get(1, 5)).isEqualTo("2,3");
        assertThat(grid.infoBbox(1, 5).getHeight()).isEqualTo(42);
        assertThat(grid.selectionGet()).containsExactly(new CellRange(1, 5, 1, 5));
        assertThat(grid.anchorGet()).contains(at(1, 5));
    }

    @Test
    void sortsByNumberOrComparator() {
        List.of(1, 2, 3)
                .forEach(
                        row -> grid.set(2, row, List.of("", "10", "9.5", "-1e1").get(row)));
        grid.sizeRow(3, "-size", "2char");
        grid.sort(GridAxis.ROW, 1, 3, "-key", 2, "-type", "real");
        assertThat(List.of(grid.get(1, 1), grid.get(1, 2), grid.get(1, 3))).containsExactly("1,3", "1,2", "1,1");
        assertThat(grid.sizeRow(1).size()).isEqualTo("2char");
        grid.sort(
                GridAxis.COLUMN,
                1,
                5,
                "-key",
                8,
                "-command",
                Comparator.<String>naturalOrder(),
                "-order",
                "decreasing");
        assertThat(grid.get(1, 8)).isEqualTo("5,8");
    }

    @Test
    void anAutomaticColumnFollowsItsWidestCell() {
        grid.sizeColumn(1, "-size", "auto");
        double narrow = grid.infoBbox(1, 1).getWidth();
        grid.set(1, 500, "a much wider text");
        assertThat(grid.infoBbox(1, 1).getWidth()).isGreaterThan(narrow + 50);
        grid.unset(1, 500);
        assertThat(grid.infoBbox(1, 1).getWidth()).isEqualTo(narrow);
        grid.sizeRow("default", "-size", "auto");
        double low = grid.infoBbox(1, 2).getHeight();
        grid.set(2, 2, "two\nlines");
        assertThat(grid.infoBbox(1, 2).getHeight())
                .isCloseTo(low + FontMetrics.of(grid.getFont()).lineHeight(), within(1.0));
    }

    @Test
    void scrollingFarOutIsExactAndKeepsTheMargins() {
        grid.set(1_000_000, 1_000_000_000, "far");
        grid.set(0, 1_000_000_000, "left");
        grid.set(1_000_000, 0, "top");
        grid.see(1_000_000, 1_000_000_000);
        assertThat(shownTexts()).contains("far", "left", "top");
        Bounds far = grid.infoBbox(1_000_000, 1_000_000_000);
        assertThat(List.of(far.getMinX(), far.getMinY()))
                .containsExactly(
                        grid.infoBbox(0, 0).getMinX() + 4 * 60,
                        grid.infoBbox(0, 0).getMinY() + 5 * 24);
        assertThat(grid.nearest(far.getCenterX(), far.getCenterY())).contains(at(1_000_000, 1_000_000_000));
        grid.yviewScroll(-999_999_990, ScrollUnit.UNITS);
        assertThat(grid.nearest(100, 30).orElseThrow().row()).isEqualTo(6);
    }

    @Test
    void floatingRowsCanBeScrolledTo() {
        assertThat(grid.yview()).isEqualTo(new ViewFractions(0, 5.0 / 8));
        grid.setFloatingRows(2);
        grid.yviewMoveto(1);
        assertThat(grid.nearest(100, 1000).orElseThrow().row()).isEqualTo(10);
        assertThat(grid.geometryinfo(1000, 1000).yview().showsAll()).isTrue();
    }

    @Test
    void aProviderIsAskedForVisibleCellsOnly() {
        Set<Integer> asked = new TreeSet<>();
        grid.configure("-rowcount", 1_000_000_000, "-columncount", 9);
        grid.setValueProvider((column, row) -> asked.add(row) || column > 0 ? (Object) (column + row % 10) : null);
        grid.yviewMoveto(1);
        assertThat(shownTexts()).contains("13");
        assertThat(asked).containsExactly(0, 999_999_995, 999_999_996, 999_999_997, 999_999_998, 999_999_999);
        assertThat(grid.editSet(1, 999_999_999)).isFalse();
    }

    @Test
    void theSizeEventFiresOncePerFrame() {
        Fx.layout();
        int[] fired = {0};
        grid.setOnSize(event -> fired[0]++);
        grid.sizeColumn(1, "-size", 30);
        grid.sizeColumn(2, "-size", 82);
        Fx.layout();
        grid.yviewScroll(1, ScrollUnit.UNITS);
        Fx.layout();
        assertThat(fired[0]).isEqualTo(1);
    }

    @Test
    void aScreenReaderFindsTheCells() {
        grid.anchorSet(2, 3);
        grid.selectionSet(2, 3);
        Node focus = (Node) grid.queryAccessibleAttribute(AccessibleAttribute.FOCUS_ITEM);
        assertThat(focus.queryAccessibleAttribute(AccessibleAttribute.TEXT)).isEqualTo("2,3");
        assertThat(grid.queryAccessibleAttribute(AccessibleAttribute.CELL_AT_ROW_COLUMN, 3, 2))
                .isSameAs(focus);
        assertThat(grid.queryAccessibleAttribute(AccessibleAttribute.SELECTED_ITEMS))
                .isEqualTo(List.of(focus));
        assertThat(grid.queryAccessibleAttribute(AccessibleAttribute.ROW_COUNT)).isEqualTo(9);
    }
}
