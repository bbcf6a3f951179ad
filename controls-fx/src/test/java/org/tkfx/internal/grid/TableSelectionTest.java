package org.tkfx.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.GridColumn;
import org.tkfx.control.TixTable;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.SelectMode;
import org.tkfx.core.value.SortKey;
import org.tkfx.testing.FxTest;

/** The selected records follow a change of the selection at the cost of the rows that it touches. */
@FxTest
class TableSelectionTest {
    private static final int MANY = 5000;

    private final TixTable<String> table = new TixTable<>();
    private final List<String> told = new ArrayList<>();
    private int reads;

    @BeforeEach
    void listen() {
        table.setSelectMode(SelectMode.EXTENDED);
        table.getColumns().add(new GridColumn<String, String>("Name", String.class, name -> name));
        table.getColumns().add(new GridColumn<String, Integer>("Length", int.class, String::length));
        Bindings.bindContent(told, table.getSelectedItems());
    }

    @Test
    void selectingRowByRowReadsEachRecordAFewTimes() {
        showCounted();

        for (int row = MANY; row > 0; row -= 2) {
            table.selectionSet(1, row);
        }

        assertThat(reads).isLessThan(10 * MANY);
        assertThat(told).hasSize(MANY / 2).startsWith("no 1", "no 3");
    }

    @Test
    void extendingALongSelectionReadsOnlyItsEnd() {
        showCounted();
        table.selectionSet(1, 1, 1, MANY - 1);
        reads = 0;

        table.selectionAdjust(1, 1, 1, MANY);

        assertThat(reads).isLessThan(50);
        assertThat(told).isEqualTo(names(MANY));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void theyAreThoseOfTheRowsThatHaveASelectedCell(long seed) {
        Random random = new Random(seed);
        table.getItems().setAll(names(40));
        for (int step = 0; step < 500; step++) {
            change(random, "new " + step);
            int first = table.getTopMargin();
            List<String> shown = List.copyOf(table.getShownItems());
            List<CellRange> ranges = table.selectionGet();
            List<String> expected = IntStream.range(0, shown.size())
                    .filter(row -> ranges.stream()
                            .anyMatch(range -> range.top() <= first + row && first + row <= range.bottom()))
                    .mapToObj(shown::get)
                    .toList();
            assertThat(table.getSelectedItems()).as("step %d", step).isEqualTo(expected);
            assertThat(told).as("step %d", step).isEqualTo(expected);
        }
    }

    private void change(Random random, String name) {
        int column = 1 + random.nextInt(2);
        int top = random.nextInt(45);
        int bottom = top + random.nextInt(8);
        int index = random.nextInt(table.getItems().size());
        switch (random.nextInt(14)) {
            case 0 -> table.getItems().add(name);
            case 1 -> table.getItems().add(index, name);
            case 2 -> table.getItems().set(index, name);
            case 3 -> table.getItems().remove(index);
            case 4 -> table.sortBy(random.nextBoolean() ? new SortKey[0] : new SortKey[] {new SortKey(1, true)});
            case 5 -> table.setFilter(random.nextBoolean() ? null : each -> each.hashCode() % 3 != 0);
            case 6 -> table.setTopMargin(random.nextInt(3));
            case 7 -> table.selectAll();
            case 8 -> table.selectionClear(0, top, 2, bottom);
            case 9 -> table.selectionAdjust(column, top, column, bottom);
            case 10 -> table.selectionClear();
            default -> table.selectionToggle(column, top, column, bottom);
        }
    }

    private void showCounted() {
        List<String> names = names(MANY);
        table.setItems(FXCollections.observableList(new AbstractList<>() {
            @Override
            public String get(int index) {
                reads++;
                return names.get(index);
            }

            @Override
            public int size() {
                return names.size();
            }
        }));
    }

    private static List<String> names(int count) {
        return IntStream.range(0, count).mapToObj(n -> "no " + n).toList();
    }
}
