package org.tkfx.x11;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.tkfx.control.TixGrid;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;

/** What a real change of the active window does to a widget. */
@EnabledIfEnvironmentVariable(named = OnDisplay.DISPLAY, matches = ".+")
class WindowSwitchTest extends OnDisplay {
    @Test
    void aLookAtAnotherWindowLeavesACellsEditOpen() {
        TixGrid grid = new TixGrid();
        content.getChildren().add(grid);
        show(stage);
        Fx.await("the window has the focus", stage::isFocused);
        grid.requestFocus();
        grid.anchorSet(1, 1);
        Events.type(grid, "1");
        Events.type(grid.getEditor(), "2 Main");

        show(newStage());
        Fx.await("the other window has it", () -> !stage.isFocused());
        Observer.xdotool("windowactivate " + x.id());
        Fx.await("the first has it again", stage::isFocused);

        assertThat(stage.getScene().getFocusOwner()).isSameAs(grid.getEditor());
        Events.type(grid.getEditor(), " Street");
        grid.editApply();
        assertThat(grid.get(1, 1)).isEqualTo("12 Main Street");
    }
}
