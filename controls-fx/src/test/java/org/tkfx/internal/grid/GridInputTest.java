package org.tkfx.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Cursor;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.TransferMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridBorder;
import org.tkfx.core.value.SelectMode;
import org.tkfx.core.value.SelectUnit;
import org.tkfx.core.value.State;
import org.tkfx.event.CellEvent;
import org.tkfx.internal.font.FontMetrics;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class GridInputTest extends GridFixture {
    private void push(String keys) {
        for (String chord : keys.split(" ")) {
            User.push(Stream.of(chord.split("\\+")).map(KeyCode::valueOf).toArray(KeyCode[]::new));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "DOWN RIGHT, 3, 3",
        "UP UP LEFT LEFT, 1, 1",
        "TAB TAB ENTER, 2, 3",
        "END TAB, 1, 3",
        "HOME SHIFT+TAB, 5, 1",
        "SHIFT+ENTER, 2, 1",
        "PAGE_DOWN, 2, 6",
        "PAGE_DOWN PAGE_DOWN PAGE_UP, 2, 4",
        "CONTROL+END, 5, 8",
        "CONTROL+END CONTROL+HOME, 1, 1",
        "CONTROL+DOWN, 2, 4",
        "CONTROL+DOWN CONTROL+DOWN, 2, 7",
        "CONTROL+RIGHT, 5, 2",
        "CONTROL+UP, 2, 1"
    })
    void theKeysMoveAsInASpreadsheet(String keys, int column, int row) {
        grid.deleteRow(5, 6);
        click(2, 2, 1);
        push(keys);
        assertThat(grid.anchorGet()).contains(at(column, row));
        assertThat(grid.selectionGet()).containsExactly(new CellRange(column, row, column, row));
        Bounds box = grid.infoBbox(column, row);
        assertThat(grid.nearest(box.getCenterX(), box.getCenterY())).contains(at(column, row));
    }

    @Test
    void theKeysSkipAHiddenLine() {
        grid.sizeRow(3, "-size", 0, "-pad0", 0, "-pad1", 0);
        click(2, 2, 1);
        push("DOWN");
        assertThat(grid.anchorGet()).contains(at(2, 4));
        push("UP");
        assertThat(grid.anchorGet()).contains(at(2, 2));
    }

    @Test
    void shiftDrawsTheSelectionOutAndBackIn() {
        click(2, 2, 1);
        push("SHIFT+DOWN SHIFT+DOWN SHIFT+RIGHT SHIFT+UP");
        assertThat(grid.selectionGet()).containsExactly(new CellRange(2, 2, 3, 3));
        assertThat(grid.anchorGet()).contains(at(2, 2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"TAB", "DOWN CONTROL+TAB", "CONTROL+END TAB"})
    void theFocusCanLeave(String keys) {
        push(keys);
        assertThat(after.isFocused()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"SINGLE, 1, 1, 1, 1", "BROWSE, 2, 3, 2, 3", "MULTIPLE, 1, 1, 1, 1", "EXTENDED, 1, 1, 2, 3"})
    void aDragSelectsByTheModeInEachUnit(SelectMode mode, int left, int top, int right, int bottom) {
        grid.setSelectMode(mode);
        Map<SelectUnit, CellRange> expected = Map.of(
                SelectUnit.CELL,
                new CellRange(left, top, right, bottom),
                SelectUnit.ROW,
                new CellRange(0, top, CellIndex.MAX, bottom),
                SelectUnit.COLUMN,
                new CellRange(left, 0, right, CellIndex.MAX));
        expected.forEach((unit, range) -> {
            grid.setSelectUnit(unit);
            grid.selectionClear();
            pointAt(1, 1);
            User.press(MouseButton.PRIMARY);
            pointAt(3, 4);
            pointAt(2, 3);
            User.release(MouseButton.PRIMARY);
            assertThat(grid.selectionGet()).containsExactly(range);
        });
    }

    @Test
    void controlTogglesAndAMarginSelectsItsLine() {
        click(2, 0, 1);
        User.holding(KeyCode.SHIFT, () -> click(3, 0, 1));
        assertThat(grid.selectionGet()).containsExactly(new CellRange(2, 0, 3, CellIndex.MAX));
        click(0, 2, 1);
        User.holding(KeyCode.CONTROL, () -> click(3, 2, 1));
        assertThat(grid.selectionGet())
                .containsExactly(new CellRange(0, 2, 2, 2), new CellRange(4, 2, CellIndex.MAX, 2));
        click(0, 0, 1);
        assertThat(grid.selectionGet()).containsExactly(CellRange.ALL);
    }

    @Test
    void aDragPastTheEdgeScrolls() {
        pointAt(1, 1);
        User.press(MouseButton.PRIMARY);
        User.moveTo(grid, 90, grid.getHeight() + 10);
        Fx.await("the last row", () -> grid.selectionIncludes(1, 1, 1, 8));
        assertThat(grid.yview().last()).isEqualTo(1);
    }

    @Test
    void eventsNameTheCell() {
        List<String> heard = new ArrayList<>();
        grid.setEditable(false);
        grid.addEventHandler(
                CellEvent.ANY, event -> heard.add(event.getEventType() + " " + event.getColumn() + event.getRow()));
        click(3, 2, 2);
        assertThat(heard).containsExactly("TK_CELL_SELECT 32", "TK_CELL_BROWSE 32", "TK_CELL_ACTION 32");
    }

    @Test
    void aDisabledGridIgnoresTheUser() {
        grid.setState(State.DISABLED);
        click(2, 2, 2);
        Events.key(grid, KeyCode.DOWN);
        Events.type(grid, "x");
        assertThat(grid.anchorGet()).isEmpty();
        assertThat(grid.getEditingCell()).isNull();
    }

    @Test
    void draggingABorderResizesAndADoubleClickFits() {
        Bounds header = grid.infoBbox(1, 0);
        assertThat(grid.bdtype(header.getMaxX() + 1, header.getCenterY())).contains(new GridBorder(1, -1));
        assertThat(grid.bdtype(header.getCenterX(), header.getCenterY())).isEmpty();
        User.moveTo(grid, header.getMaxX(), header.getCenterY());
        assertThat(grid.lookup(".viewport").getCursor()).isEqualTo(Cursor.H_RESIZE);
        User.press(MouseButton.PRIMARY);
        User.moveTo(grid, header.getMaxX() + 40, header.getCenterY());
        User.release(MouseButton.PRIMARY);
        assertThat(grid.infoBbox(1, 0).getWidth()).isEqualTo(100);
        assertThat(grid.selectionGet()).isEmpty();

        User.click(MouseButton.PRIMARY, 2);
        assertThat(grid.infoBbox(1, 0).getWidth())
                .isEqualTo(Math.ceil(FontMetrics.of(grid.getFont()).width("1,1")) + 8);

        Bounds label = grid.infoBbox(0, 2);
        User.moveTo(grid, label.getCenterX(), label.getMaxY());
        User.press(MouseButton.PRIMARY);
        User.moveTo(grid, label.getCenterX(), label.getMaxY() + 11);
        assertThat(grid.sizeRow(2).size()).isEqualTo("31");
    }

    @Test
    void theSitesFollowADragAndDrop() {
        List<Optional<CellIndex>> atDrop = new ArrayList<>();
        grid.setOnDragDetected(
                event -> grid.startDragAndDrop(TransferMode.COPY).setContent(Map.of(DataFormat.PLAIN_TEXT, "x")));
        grid.setOnDragOver(event -> event.acceptTransferModes(TransferMode.COPY));
        grid.setOnDragDropped(event -> atDrop.addAll(List.of(grid.dragsiteGet(), grid.dropsiteGet())));
        User.dragAndDrop(grid.localToScreen(90, 36), grid.localToScreen(210, 108));
        assertThat(atDrop).containsExactly(Optional.of(at(1, 1)), Optional.of(at(3, 4)));
        assertThat(grid.dropsiteGet()).isEmpty();
    }

    @Test
    void theHandlerReadsTheDragSiteAndTheWholeSelectionIsDragged() {
        List<Object> seen = new ArrayList<>();
        grid.setOnDragDetected(event -> grid.dragsiteGet().ifPresent(cell -> {
            seen.addAll(List.of(cell, grid.selectionGet()));
            grid.startDragAndDrop(TransferMode.COPY).setContent(Map.of(DataFormat.PLAIN_TEXT, "x"));
        }));
        grid.selectionSet(1, 1, 2, 2);
        User.dragAndDrop(grid.localToScreen(90, 36), grid.localToScreen(210, 108));
        assertThat(seen).containsExactly(at(1, 1), List.of(new CellRange(1, 1, 2, 2)));
        assertThat(grid.selectionGet()).containsExactly(new CellRange(1, 1, 2, 2));
        click(2, 2, 1);
        assertThat(grid.selectionGet()).containsExactly(new CellRange(2, 2, 2, 2));
    }

    @Test
    void aDeclinedDragSelectsAndABorderOffersNone() {
        List<Optional<CellIndex>> offered = new ArrayList<>();
        grid.setOnDragDetected(event -> offered.add(grid.dragsiteGet()));
        grid.selectionSet(1, 1, 4, 4);
        pointAt(2, 2);
        User.press(MouseButton.PRIMARY);
        pointAt(2, 3);
        pointAt(3, 3);
        User.release(MouseButton.PRIMARY);
        assertThat(grid.selectionGet()).containsExactly(new CellRange(2, 2, 3, 3));
        assertThat(grid.dragsiteGet()).isEmpty();

        Bounds header = grid.infoBbox(1, 0);
        User.moveTo(grid, header.getMaxX(), header.getCenterY());
        User.press(MouseButton.PRIMARY);
        User.moveTo(grid, header.getMaxX() + 40, header.getCenterY());
        User.release(MouseButton.PRIMARY);
        assertThat(offered).containsExactly(Optional.of(at(2, 2)));
    }
}
