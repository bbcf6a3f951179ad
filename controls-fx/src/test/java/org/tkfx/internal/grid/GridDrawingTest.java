package org.tkfx.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Orientation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkListbox;
import org.tkfx.control.TkScrollbar;
import org.tkfx.internal.list.Lists;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

/** Drawing changes no data, although an edit ends when its cell leaves the view. */
@FxTest
class GridDrawingTest {
    private final List<String> done = new ArrayList<>();
    private TixGrid grid;

    @BeforeEach
    void fillGrid() {
        grid = new TixGrid();
        grid.set(1, 100, "last");
        grid.setOnEditDone(event -> done.add(grid.get(1, 8)));
    }

    private void editRowEight() {
        grid.editSet(1, 8);
        grid.getEditor().setText("typed");
        Fx.layout();
    }

    private void assertAppliedOnlyAfterTheLayout() {
        Fx.layout();
        assertThat(grid.get(1, 8)).isEmpty();
        assertThat(done).isEmpty();
        assertThat(grid.getEditor().getLayoutY())
                .isGreaterThanOrEqualTo(
                        grid.getEditor().getParent().getLayoutBounds().getHeight());

        Fx.await("the edit ends", () -> grid.getEditingCell() == null);
        assertThat(done).containsExactly("typed");
    }

    @Test
    void aScrollAppliesTheEditAtOnceIfItsCellLeavesTheView() {
        Fx.show(grid);
        editRowEight();

        grid.yviewScroll(1, "units");
        assertThat(done).isEmpty();
        grid.yviewScroll(20, "units");

        assertThat(done).containsExactly("typed");
        assertThat(grid.getEditingCell()).isNull();
    }

    @Test
    void aSmallerGridAppliesTheEditAfterTheLayout() {
        Fx.show(grid);
        editRowEight();

        grid.setPrefRowCount(3);

        assertAppliedOnlyAfterTheLayout();
    }

    @Test
    void aScrollFromAnotherWidgetsFrameAppliesTheEditAfterTheLayout() {
        TkListbox<Integer> beside = Lists.numbers(100);
        Fx.show(beside, grid, new TkScrollbar(Orientation.VERTICAL, beside, grid));
        editRowEight();

        beside.yview(50);

        assertAppliedOnlyAfterTheLayout();
    }
}
