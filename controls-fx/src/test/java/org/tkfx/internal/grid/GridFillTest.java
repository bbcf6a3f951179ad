package org.tkfx.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tkfx.core.value.CellRange;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class GridFillTest extends GridFixture {
    @Test
    void ctrlDAndCtrlRCopyTheFirstLineInOneStep() {
        grid.selectionSet(1, 1, 2, 3);
        User.push(KeyCode.CONTROL, KeyCode.D);
        assertThat(column(2)).startsWith("2,1", "2,1", "2,1", "2,4");
        grid.undo();
        assertThat(column(2)).startsWith("2,1", "2,2", "2,3");
        click(3, 2, 1);
        User.push(KeyCode.CONTROL, KeyCode.R);
        assertThat(grid.get(3, 2)).isEqualTo("2,2");
    }

    @Test
    void theFirstRowIsNotFilledFromTheHeading() {
        grid.set(1, 0, "Heading");
        click(1, 1, 1);
        User.push(KeyCode.CONTROL, KeyCode.D);
        assertThat(grid.get(1, 1)).isEqualTo("1,1");
    }

    @Test
    void aFillPassesOverHiddenRows() {
        grid.sizeRow(2, "-size", 0, "-pad0", 0, "-pad1", 0);
        grid.selectionSet(1, 1, 1, 3);
        User.push(KeyCode.CONTROL, KeyCode.D);
        assertThat(column(1)).startsWith("1,1", "1,2", "1,1");
    }

    @Test
    void aWindowsAcceleratorKeepsItsKey() {
        List<String> ran = new ArrayList<>();
        grid.getScene().getAccelerators().put(KeyCombination.valueOf("Ctrl+D"), () -> ran.add("D"));
        click(1, 2, 1);
        User.push(KeyCode.CONTROL, KeyCode.D);
        assertThat(ran).containsExactly("D");
        assertThat(grid.get(1, 2)).isEqualTo("1,2");
    }

    @ParameterizedTest
    @CsvSource({
        "a, b, a, b",
        "5, 7.5, 10.0, 12.5",
        "2026-01-31, 2026-02-07, 2026-02-14, 2026-02-21",
        "007, 008, 007, 008"
    })
    void theHandleGoesOnWithASeriesOrRepeats(String first, String second, String third, String fourth) {
        grid.set(1, 1, first);
        grid.set(1, 2, second);
        grid.selectionSet(1, 1, 1, 2);
        dragHandleTo(1, 4);
        User.release(MouseButton.PRIMARY);
        assertThat(column(1)).startsWith(first, second, third, fourth, "1,5");
        assertThat(grid.selectionGet()).containsExactly(new CellRange(1, 1, 1, 4));
    }

    @Test
    void escapeGivesUpADragOfTheHandle() {
        grid.selectionSet(1, 1);
        dragHandleTo(3, 1);
        assertThat(marks("fill-range"))
                .singleElement()
                .extracting(Bounds::getWidth)
                .isEqualTo(180.0);
        User.push(KeyCode.ESCAPE);
        User.release(MouseButton.PRIMARY);
        assertThat(grid.canUndo()).isFalse();
        assertThat(marks("fill-range")).isEmpty();
    }

    @Test
    void thereIsNoHandleUnlessAskedForOrWhileLocked() {
        grid.selectionSet(1, 1);
        assertThat(marks("fill-handle")).isEmpty();
        grid.configure("-fillhandle", true, "-editable", false);
        assertThat(marks("fill-handle")).isEmpty();
    }

    @Test
    void aPasteRepeatsInWholeCopies() {
        Fx.copy("a\nb");
        grid.selectionSet(1, 1, 2, 5);
        grid.paste();
        assertThat(column(2)).startsWith("a", "b", "a", "b", "2,5");
        assertThat(column(1)).startsWith("a", "b", "a", "b", "1,5");
    }

    private void dragHandleTo(int column, int row) {
        grid.setFillHandle(true);
        Bounds handle = marks("fill-handle").get(0);
        User.moveTo(grid, handle.getCenterX(), handle.getCenterY());
        User.press(MouseButton.PRIMARY);
        pointAt(column, row);
    }
}
