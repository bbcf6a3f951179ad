package org.tkfx.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tkfx.control.GridColumn;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.SortKey;
import org.tkfx.event.SortEvent;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class GridHeadingTest extends GridFixture {
    @BeforeEach
    void makeSortable() {
        grid.configure("-sortable", true, "-reorderable", true);
        List<String> words = List.of("b", "a", "B", "", "a", "é", "z", "b");
        IntStream.range(0, 8).forEach(i -> grid.set(1, i + 1, words.get(i)));
    }

    @Test
    void aClickSortsUpAndThenDownWithBlanksLast() {
        grid.selectionSet(2, 7);
        click(1, 0, 1);
        assertThat(column(1)).containsExactly("a", "a", "b", "b", "B", "é", "z", "");
        assertThat(marks("sort-ascending")).singleElement().matches(grid.bbox(1, 0)::contains);
        click(1, 0, 1);
        assertThat(column(1)).containsExactly("z", "é", "B", "b", "b", "a", "a", "");
        assertThat(marks("sort-ascending")).isEmpty();
        assertThat(marks("sort-descending")).hasSize(1);
        assertThat(grid.getSelectedText().strip()).isEqualTo("2,7");
    }

    @Test
    void shiftAddsAKey() {
        click(1, 0, 1);
        User.holding(KeyCode.SHIFT, () -> {
            click(2, 0, 1);
            click(2, 0, 1);
        });
        assertThat(grid.getSortOrder()).containsExactly(new SortKey(1, false), new SortKey(2, true));
        assertThat(column(2)).startsWith("2,5", "2,2", "2,8", "2,1");
        assertThat(marks("sort-descending").get(0).getWidth())
                .isLessThan(marks("sort-ascending").get(0).getWidth());
    }

    @Test
    void keysAndScreenReadersSortToo() {
        click(2, 1, 1);
        User.push(KeyCode.ALT, KeyCode.UP);
        Node heading = (Node) grid.queryAccessibleAttribute(AccessibleAttribute.COLUMN_AT_INDEX, 2);
        assertThat(heading.queryAccessibleAttribute(AccessibleAttribute.TEXT)).isEqualTo("B, sorted ascending");
        heading.executeAccessibleAction(AccessibleAction.FIRE);
        assertThat(column(2)).startsWith("2,8");
    }

    @Test
    void withoutTheOptionsAClickSelectsTheColumn() {
        grid.configure("-sortable", false, "-reorderable", false);
        click(1, 0, 1);
        assertThat(grid.getSortOrder()).isEmpty();
        assertThat(grid.selectionGet()).containsExactly(new CellRange(1, 0, 1, CellIndex.MAX));
    }

    @Test
    void theProgramCanRefuseASortAndSortsItsProvidersRows() {
        grid.setOnSort(SortEvent::reject);
        click(1, 0, 1);
        assertThat(grid.getSortOrder()).isEmpty();
        List<List<SortKey>> orders = new ArrayList<>();
        grid.setOnSort(event -> orders.add(event.getKeys()));
        grid.setValueProvider((column, row) -> null);
        IntStream.range(0, 3).forEach(i -> click(1, 0, 1));
        assertThat(orders).containsExactly(List.of(new SortKey(1, false)), List.of(new SortKey(1, true)), List.of());
        assertThat(column(1)).startsWith("b", "a", "B");
    }

    @Test
    void aDragMovesAColumnWithItsDeclarationItsKeyAndItsEdits() {
        GridColumn<Object, Object> first = new GridColumn<>("First");
        grid.getColumns().add(first);
        grid.sortBy(new SortKey(1, false));
        click(1, 1, 1);
        User.type("edited");
        pointAt(1, 0);
        User.press(MouseButton.PRIMARY);
        pointAt(3, 0);
        assertThat(marks("column-drop"))
                .singleElement()
                .extracting(Bounds::getMaxX)
                .isEqualTo(grid.bbox(3, 0).getMaxX());
        User.release(MouseButton.PRIMARY);
        assertThat(List.of(grid.get(1, 1), grid.get(2, 1), grid.get(3, 1))).containsExactly("2,2", "3,2", "edited");
        assertThat(grid.columnAt(3)).isSameAs(first);
        assertThat(grid.getSortOrder()).containsExactly(new SortKey(3, false));
        User.push(KeyCode.ALT, KeyCode.LEFT);
        grid.undo();
        assertThat(grid.get(2, 1)).isEqualTo("a");
    }

    @Test
    void aColumnIsNotMovedOutOfASpan() {
        grid.setSpan(2, 3, 2, 1);
        click(2, 1, 1);
        User.push(KeyCode.ALT, KeyCode.LEFT);
        assertThat(grid.get(2, 1)).isEqualTo("2,1");
        assertThat(grid.getMessage()).isEqualTo("Not possible with merged cells");
    }

    @Test
    void columnsShareTheSpareWidthByWeight() {
        for (double weight : List.of(1.0, 0.0, 3.0)) {
            GridColumn<Object, Object> column = new GridColumn<>();
            column.setWeight(weight);
            grid.getColumns().add(column);
        }
        grid.setMinWidth(grid.getWidth() + 60 + 200);
        Fx.layout();
        assertThat(Stream.of(1, 2, 3).map(column -> grid.bbox(column, 1).getWidth()))
                .containsExactly(110.0, 60.0, 210.0);
        grid.setMinWidth(0);
        Fx.layout();
        assertThat(grid.bbox(3, 1).getWidth()).isEqualTo(60);
    }

    @Test
    void theHeadingsOfTheSelectionAreMarked() {
        grid.setHeadingSelectBackground(Color.GOLD);
        grid.selectionSet(2, 3);
        assertThat(List.of(colourIn(2, 0, 2, 2), colourIn(0, 3, 2, 2))).containsOnly(Color.GOLD);
        assertThat(List.of(colourIn(3, 0, 2, 2), colourIn(0, 2, 2, 2))).doesNotContain(Color.GOLD);
    }

    @Test
    void theMenuOfAHeadingSortsAndHidesColumns() {
        grid.getColumns().addAll(List.of(new GridColumn<>("One"), new GridColumn<>("Two_")));
        click(3, 1, 1);
        List<MenuItem> items = menuAt(1, 0);
        assertThat(grid.selectionGet()).containsExactly(new CellRange(3, 1, 3, 1));
        assertThat(items).extracting(MenuItem::getText).containsExactly("Sort Ascending", "Sort Descending", "Columns");
        items.get(1).fire();
        assertThat(column(1)).startsWith("z");
        CheckMenuItem two = (CheckMenuItem) ((Menu) items.get(2)).getItems().get(1);
        two.setSelected(false);
        two.fire();
        assertThat(grid.bbox(2, 1).getWidth()).isZero();
    }

    @Test
    void theMenuOfACellEditsAndFills() {
        List<MenuItem> items = menuAt(2, 2);
        assertThat(items).extracting(MenuItem::getText).contains("Copy", "Paste", "Fill Right", "Sort Ascending");
        items.stream().filter(item -> "Fill Down".equals(item.getText())).forEach(MenuItem::fire);
        assertThat(grid.get(2, 2)).isEqualTo("2,1");
    }

    private List<MenuItem> menuAt(int column, int row) {
        pointAt(column, row);
        User.click(MouseButton.SECONDARY, 1);
        Bounds box = grid.bbox(column, row);
        Events.contextMenu(grid, box.getCenterX(), box.getCenterY());
        ContextMenu menu = popups(ContextMenu.class).get(0);
        List<MenuItem> items = List.copyOf(menu.getItems());
        menu.hide();
        return items;
    }
}
