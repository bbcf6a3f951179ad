package org.tkfx.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.transformation.FilteredList;
import javafx.geometry.Bounds;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkEntry;
import org.tkfx.control.TkListbox;
import org.tkfx.control.ValidateMode;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.SelectUnit;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

/** An open edit, an undo step and a selection follow their record or are given up. */
@FxTest
class RightRecordTest {
    @ParameterizedTest
    @CsvSource({"false, 'second Paid, first Paid'", "true, 'second Paid, first Open'"})
    void undoAfterAReorderChangesNoOtherRecord(boolean keyed, String expected) {
        Orders orders = new Orders("first Open", "second Paid");
        orders.keyed = keyed;
        orders.edit(2, 1, "Paid");
        orders.swap(1, 2);
        orders.grid.undo();
        assertThat(orders.data()).isEqualTo(expected);
    }

    @Test
    void undoChangesNoOtherRecordEvenWithNoRefreshOrBetweenTwins() {
        Orders orders = new Orders("first Open", "second Paid");
        orders.edit(2, 1, "Paid");
        Collections.swap(orders.rows, 0, 1);
        orders.grid.undo();
        assertThat(orders.data()).isEqualTo("second Paid, first Paid");

        Orders twins = new Orders("Open", "Paid");
        twins.edit(1, 1, "Paid");
        twins.swap(1, 2);
        twins.grid.undo();
        assertThat(twins.data()).isEqualTo("Paid, Paid");
    }

    @Test
    void withoutKeysAllSurvivesARefreshThatMovesNothing() {
        Orders orders = new Orders("first 10 Open", "second 20 Open");
        orders.edit(3, 1, "Paid");
        orders.grid.selectionSet(3, 2);
        orders.grid.anchorSet(3, 2);
        orders.type("Vo");
        orders.rows.forEach(record -> record[1] += "0");
        orders.grid.refresh();
        orders.type("id");
        orders.grid.editApply();
        assertThat(orders.data()).isEqualTo("first 100 Paid, second 200 Void");
        assertThat(orders.grid.selectionIncludes(3, 2)).isTrue();
        orders.grid.undo();
        orders.grid.undo();
        assertThat(orders.data()).isEqualTo("first 100 Open, second 200 Open");
    }

    @ParameterizedTest
    @CsvSource({"false, 'second Open, first Open', ", "true, 'second Open, first Paid', 2"})
    void anOpenEditAndTheSelectionFollowAKeyOrAreGivenUp(boolean keyed, String expected, Integer selectedRow) {
        Orders orders = new Orders("first Open", "second Open");
        orders.keyed = keyed;
        orders.grid.anchorSet(2, 1);
        orders.grid.selectionSet(2, 1);
        orders.type("Pa");
        orders.swap(1, 2);
        orders.type("id");
        orders.grid.editApply();
        assertThat(orders.data()).isEqualTo(expected);
        assertThat(orders.grid.selectionGet())
                .map(CellRange::top)
                .isEqualTo(Stream.ofNullable(selectedRow).toList());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whatBelongedToARemovedRecordIsGivenUp(boolean keyed) {
        Orders orders = new Orders("first Open", "second Open", "third Open");
        orders.keyed = keyed;
        orders.grid.selectionSet(2, 1);
        orders.grid.editSet(2, 1);
        orders.type("!");
        orders.remove(1);
        assertThat(orders.grid.getEditingCell()).isNull();
        assertThat(orders.grid.selectionGet()).isEmpty();
        assertThat(orders.data()).isEqualTo("second Open, third Open");
    }

    @ParameterizedTest
    @CsvSource({"false, 'b 2, c 3, a 8'", "true, 'c 3, a 8, b 9'"})
    void aPasteIntoDataThatSortsItselfReachesNoThirdRecord(boolean keyed, String expected) {
        Orders orders = new Orders("a 1", "b 2", "c 3");
        orders.keyed = keyed;
        orders.sortOnWrite(2);
        orders.grid.anchorSet(2, 1);
        Fx.copy("8\n9");
        orders.grid.paste();
        assertThat(orders.data()).isEqualTo(expected);
        orders.grid.undo();
        assertThat(orders.data()).isEqualTo(keyed ? "a 1, b 2, c 3" : expected);
    }

    @ParameterizedTest
    @CsvSource({"false, 'b 2 -, c 3 -, d 4 -, a 9 -'", "true, 'b 2 -, c 3 x, d 4 -, a 9 -'"})
    void aClickThatEndsAnEditGoesToTheRecordThatWasClicked(boolean keyed, String expected) {
        Orders orders = new Orders("a 1 -", "b 2 -", "c 3 -", "d 4 -");
        orders.keyed = keyed;
        orders.sortOnWrite(2);
        orders.grid.anchorSet(2, 1);
        orders.type("9");
        Bounds cell = orders.grid.bbox(3, 3);
        User.click(orders.grid, cell.getCenterX(), cell.getCenterY());
        orders.type("x");
        orders.grid.editApply();
        assertThat(orders.data()).isEqualTo(expected);
    }

    @Test
    void aGapInASelectedColumnFollowsItsRecord() {
        Orders orders = new Orders("a", "b", "c");
        orders.keyed = true;
        orders.grid.selectionSet(1, 0, 1, CellIndex.MAX);
        orders.grid.selectionClear(1, 2);
        orders.swap(2, 3);
        orders.press(KeyCode.DELETE);
        assertThat(orders.data()).isEqualTo(", , b");
    }

    @Test
    void enterGoesToTheRecordThatWasNext() {
        Orders orders = new Orders("a 1", "b 2", "c 3");
        orders.keyed = true;
        orders.sortOnWrite(2);
        orders.grid.anchorSet(2, 1);
        for (String amount : List.of("7", "8", "9")) {
            orders.type(amount);
            orders.press(KeyCode.ENTER);
        }
        assertThat(orders.data()).isEqualTo("a 7, b 8, c 9");
    }

    @Test
    void aCursorThatHasLostItsRecordTakesNothingUntilItLeavesTheRow() {
        Orders orders = new Orders("a 1 -", "b 2 -", "c 3 -");
        orders.grid.anchorSet(2, 1);
        orders.remove(1);
        orders.type("7");
        orders.press(KeyCode.TAB);
        orders.type("x");
        orders.press(KeyCode.DELETE);
        Fx.copy("pasted");
        orders.grid.paste();
        orders.press(KeyCode.DOWN);
        orders.type("4");
        orders.grid.editApply();
        assertThat(orders.data()).isEqualTo("b 2 -, c 4 -");
    }

    @Test
    void anOpenEditGoesToTheProviderThatItWasFor() {
        Orders orders = new Orders("first Open");
        orders.grid.editSet(2, 1);
        orders.type("!");
        orders.grid.setValueProvider((column, row) -> null);
        assertThat(orders.data()).isEqualTo("first Open!");
        assertThat(orders.grid.get(2, 1)).isEmpty();
        assertThat(orders.grid.canUndo()).isFalse();
    }

    @Test
    void theSelectionFollowsASortAndAMoveButAWholeColumnStays() {
        TixGrid grid = new TixGrid();
        grid.setSelectUnit(SelectUnit.CELL);
        grid.set(1, 1, "c");
        grid.set(1, 2, "a");
        grid.set(1, 3, "b");
        grid.selectionSet(1, 1);
        grid.selectionSet(3, 0, 3, CellIndex.MAX);
        grid.anchorSet(1, 1);
        grid.sort(GridAxis.ROW, 1, 3);
        grid.moveRow(3, 3, 4);
        assertThat(grid.anchorGet()).contains(new CellIndex(1, 7));
        assertThat(grid.get(1, 7)).isEqualTo("c");
        assertThat(grid.selectionIncludes(3, 0, 3, CellIndex.MAX)).isTrue();
        assertThat(IntStream.range(0, 9).filter(row -> grid.selectionIncludes(1, row)))
                .containsExactly(7);
    }

    @Test
    void theEditorStartsAfreshWhateverItsValidatorSays() {
        Orders orders = new Orders("42", "5", "n/a");
        TkEntry editor = orders.grid.getEditor();
        editor.setValidate(ValidateMode.KEY);
        editor.setOnValidate(event -> {
            if (!event.getProposedValue().matches("\\d+")) {
                event.reject();
            }
        });
        orders.grid.editSet(1, 1);
        orders.grid.editApply();
        orders.grid.anchorSet(1, 2);
        orders.type("7");
        orders.grid.editApply();
        orders.type("x");
        orders.grid.editSet(1, 3);
        assertThat(orders.data()).isEqualTo("42, 7, n/a");
        assertThat(editor.getText()).isEqualTo("n/a");
    }

    @Test
    void undoInAnEntryDoesNotBringBackTheRecordBefore() {
        TkEntry name = new TkEntry("Bo");
        name.icursor("end");
        Events.type(name, "b");
        name.setText("Bob");
        assertThat(name.canUndo()).isFalse();
    }

    @Test
    void aFilterLeavesTheSelectionOnItsOwnRow() {
        FilteredList<Integer> some =
                FXCollections.observableArrayList(5, 7, 5, 9).filtered(n -> true);
        TkListbox<Integer> list = new TkListbox<>(some);
        list.selectionSet(2);
        some.setPredicate(n -> n != 9);
        assertThat(list.curselection()).containsExactly(2);
        some.setPredicate(n -> n != 7);
        assertThat(list.curselection()).containsExactly(1);
    }

    @ParameterizedTest
    @CsvSource({"y n y, 2", "n y, 1", "y n y y, 2", "a y n y b, 3", "y n, ", "a y b, "})
    void theSelectionNeverJumpsToAnEqualItem(String refreshed, Integer selected) {
        TkListbox<String> list = new TkListbox<>(FXCollections.observableArrayList("y", "n", "y"));
        list.selectionSet(2);
        list.getItems()
                .setAll(Stream.of(refreshed.split(" ")).map(String::intern).toList());
        assertThat(list.curselection()).isEqualTo(Stream.ofNullable(selected).toList());
    }
}
