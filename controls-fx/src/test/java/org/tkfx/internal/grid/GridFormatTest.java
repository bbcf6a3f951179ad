package org.tkfx.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.tkfx.core.TkException;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridRegion;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

@FxTest
class GridFormatTest extends GridFixture {
    private void formatBody(Consumer<CellRange> format) {
        grid.setOnFormat(event -> {
            if (event.getRegion() == GridRegion.MAIN) {
                format.accept(event.getCells());
            }
        });
    }

    @Test
    void withNoHandlerItLooksLikeASpreadsheet() {
        assertThat(shownTexts()).contains("A", "D", "1", "5");
        assertThat(colourIn(1, 0, 1, 1)).isNotEqualTo(colourIn(1, 1, 1, 1)).isEqualTo(colourIn(0, 1, 1, 1));
        assertThat(colourIn(1, 1, -1, 3)).isNotEqualTo(colourIn(1, 1, -2, 3)).isEqualTo(colourIn(1, 1, 3, -1));
    }

    @Test
    void eachRegionIsAskedAboutItsVisibleCells() {
        Map<GridRegion, CellRange> asked = new EnumMap<>(GridRegion.class);
        grid.yviewScroll(2, ScrollUnit.UNITS);
        grid.setOnFormat(event -> asked.put(event.getRegion(), event.getCells()));
        Fx.layout();
        assertThat(asked)
                .isEqualTo(Map.of(
                        GridRegion.MAIN,
                        new CellRange(1, 3, 4, 7),
                        GridRegion.X_MARGIN,
                        new CellRange(1, 0, 4, 0),
                        GridRegion.Y_MARGIN,
                        new CellRange(0, 3, 0, 7),
                        GridRegion.S_MARGIN,
                        new CellRange(0, 0, 0, 0)));
    }

    @Test
    void thePatternStartsAtTheGivenCornerWhateverIsInView() {
        formatBody(cells -> grid.formatGrid(
                1,
                1,
                CellIndex.MAX,
                CellIndex.MAX,
                "-filled",
                true,
                "-bg",
                "red",
                "-yon",
                2,
                "-yoff",
                1,
                "-xon",
                1,
                "-xoff",
                1));
        grid.yviewScroll(1, ScrollUnit.UNITS);
        assertThat(IntStream.rangeClosed(2, 6)
                        .filter(row -> colourIn(1, row, 1, 1).equals(Color.RED)))
                .containsExactly(2, 4, 5);
        assertThat(IntStream.rangeClosed(0, 4)
                        .filter(column -> colourIn(column, 4, 1, 1).equals(Color.RED)))
                .containsExactly(1, 3);
    }

    @Test
    void gridLinesLieOnTheAnchorsSidesOfEachGroup() {
        formatBody(cells -> grid.formatGrid(cells, "-anchor", "ne", "-bordercolor", "blue", "-bd", 2, "-xon", 2));
        assertThat(List.of(colourIn(2, 2, 30, 1), colourIn(2, 2, -2, 10))).containsOnly(Color.BLUE);
        assertThat(List.of(colourIn(2, 2, 30, -1), colourIn(1, 2, -1, 10), colourIn(3, 2, 0, 10)))
                .containsOnly(Color.WHITE);
    }

    @Test
    void aBorderHasItsReliefAndItsOwnSelectionColour() {
        formatBody(cells -> grid.formatBorder(
                cells, "-fill", 1, "-bg", "gray", "-relief", "sunken", "-bd", 2, "-selectbackground", "lime"));
        grid.selectionSet(2, 2);
        assertThat(colourIn(1, 1, 30, 0).getBrightness())
                .isLessThan(colourIn(1, 1, -5, 10).getBrightness());
        assertThat(colourIn(1, 1, 30, -1).getBrightness())
                .isGreaterThan(colourIn(1, 1, -5, 10).getBrightness());
        assertThat(colourIn(2, 2, -5, 10)).isEqualTo(Color.LIME);
    }

    @Test
    void aHandlerFillsTheGridLazilyWithNoLoop() {
        int[] calls = {0};
        grid.configure("-floatingrows", 1000, "-columnsize", "auto");
        formatBody(cells -> {
            calls[0]++;
            IntStream.rangeClosed(cells.top(), cells.bottom())
                    .forEach(row -> grid.set(1, row, "-text", "n" + row, "-foreground", "red"));
        });
        grid.see(1, 700);
        assertThat(shownTexts()).contains("n700");
        Fx.pause(100);
        int settled = calls[0];
        Fx.pause(100);
        assertThat(calls[0]).isEqualTo(settled);
    }

    @Test
    void aHandlerThatThrowsLeavesTheGridDrawn() {
        formatBody(cells -> grid.formatGrid(cells, "-xon", 0));
        assertThat(Fx.uncaughtDuring(Fx::layout)).isNotEmpty().allMatch(TkException.class::isInstance);
        grid.setOnFormat(null);
        assertThat(shownTexts()).contains("1,1");
    }
}
