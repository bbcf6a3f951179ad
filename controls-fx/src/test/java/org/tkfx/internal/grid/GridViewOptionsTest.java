package org.tkfx.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.tkfx.core.value.CellRange;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.Picture;
import org.tkfx.testing.User;

@FxTest
class GridViewOptionsTest extends GridFixture {
    @Test
    void aFormatSetsTheTextsColourAndFontAndKeepsTheLines() {
        Color line = colourIn(2, 2, -1, 3);
        grid.set(2, 3, "-text", "own", "-foreground", "blue");
        grid.setOnFormat(event -> grid.formatGrid(2, 2, 2, 3, "-fg", "red", "-font", "Helvetica 9 bold"));
        grid.refresh();
        assertThat(textNode("2,2").getFill()).isEqualTo(Color.RED);
        assertThat(textNode("2,2").getFont().getStyle()).contains("Bold");
        assertThat(textNode("own").getFill()).isEqualTo(Color.BLUE);
        assertThat(textNode("2,1").getFill()).isNotEqualTo(Color.RED);
        assertThat(colourIn(2, 2, -1, 3)).isEqualTo(line);
    }

    @Test
    void textThatIsCutOffHasATooltip() {
        grid.set(2, 2, "a text that is too long for its cell");
        click(1, 2, 1);
        User.push(KeyCode.CONTROL, KeyCode.F1);
        assertThat(popups(Tooltip.class)).isEmpty();
        pointAt(2, 2);
        Fx.await("a tooltip", () -> !popups(Tooltip.class).isEmpty());
        assertThat(popups(Tooltip.class).get(0).getText()).isEqualTo(grid.get(2, 2));
        pointAt(3, 2);
        assertThat(popups(Tooltip.class)).isEmpty();
    }

    @Test
    void aKeyShowsTheTooltipUnlessTheyAreOff() {
        grid.set(2, 2, "a text that is too long for its cell");
        grid.anchorSet(2, 2);
        grid.setShowTooltips(false);
        User.push(KeyCode.CONTROL, KeyCode.F1);
        assertThat(popups(Tooltip.class)).isEmpty();
        grid.setShowTooltips(true);
        User.push(KeyCode.CONTROL, KeyCode.F1);
        assertThat(popups(Tooltip.class)).hasSize(1);
    }

    @Test
    void smoothScrollingMovesByPixelsUnderTheMargin() {
        grid.setSmoothScrolling(true);
        grid.set(1, 1, "-text", "", "-background", "gold");
        double top = grid.bbox(1, 1).getMinY();
        Events.scroll(grid, 0, -7);
        Fx.layout();
        assertThat(grid.bbox(1, 1).getMinY()).isEqualTo(top - 7);
        assertThat(Picture.of(grid).at(90, top + 1)).isEqualTo(Color.GOLD);
        assertThat(Picture.of(grid).at(90, top - 3)).isNotEqualTo(Color.GOLD);
        assertThat(grid.nearest(90, top - 3)).contains(at(1, 0));
        grid.see(1, 1);
        assertThat(grid.bbox(1, 1).getMinY()).isEqualTo(top);
    }

    @Test
    void anEditorStaysOutOfTheMarginWhenItsRowIsCut() {
        grid.setSmoothScrolling(true);
        click(1, 1, 2);
        Events.scroll(grid, 0, -7);
        Fx.layout();
        assertThat(grid.getEditor().getLayoutY()).isEqualTo(24);
    }

    @Test
    void frozenColumnsStayPutAndAreStillOfTheBody() {
        grid.set(30, 1, "far");
        grid.setFrozenColumns(1);
        grid.see(30, 1);
        assertThat(shownTexts()).contains("1,1", "far").doesNotContain("2,1");
        click(1, 2, 1);
        assertThat(grid.selectionGet()).containsExactly(new CellRange(1, 2, 1, 2));
        User.push(KeyCode.RIGHT);
        assertThat(shownTexts()).contains("1,1", "2,1");
    }
}
