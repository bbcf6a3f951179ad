package org.tkfx.wine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.TableView;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.TixGrid;
import org.tkfx.testing.FxTest;

/** The keys of the grid and the table: a TableView's where it has them, and otherwise a spreadsheet's. */
@FxTest
class GridKeysTest {
    static Stream<Arguments> keys() {
        return Stream.of("TixGrid", "TixTable")
                .flatMap(kind -> Stream.of(
                                "DOWN DOWN RIGHT RIGHT UP LEFT",
                                "RIGHT SHIFT+DOWN SHIFT+DOWN SHIFT+UP",
                                "DOWN SHIFT+RIGHT SHIFT+RIGHT",
                                "CONTROL+A")
                        .map(keys -> Arguments.of(kind, keys)));
    }

    @ParameterizedTest
    @MethodSource("keys")
    void theSelectionFollowsTableView(String kind, String keys) {
        TableView<Integer> peer = Rows.tableView();
        Hands.push(Hands.focus(peer), keys);
        List<String> expected = peer.getSelectionModel().getSelectedCells().stream()
                .map(cell -> Rows.COLUMNS.get(cell.getColumn()) + cell.getRow())
                .toList();
        TixGrid grid = Rows.grid(kind);
        Hands.push(Hands.focus(grid), keys);
        assertThat(grid.getSelectedText().split("\\s+"))
                .containsExactlyInAnyOrderElementsOf(expected)
                .isNotEqualTo(new String[] {"a0"});
    }

    @ParameterizedTest
    @ValueSource(strings = {"TixGrid", "TixTable"})
    void homeAndEndGoAlongTheRowAndWithControlToTheCorners(String kind) {
        TixGrid grid = Hands.focus(Rows.grid(kind));
        assertThat(selectedAfter(grid, "DOWN END")).isEqualTo("c1");
        assertThat(selectedAfter(grid, "HOME")).isEqualTo("a1");
        assertThat(selectedAfter(grid, "CONTROL+END")).isEqualTo("c99");
        assertThat(selectedAfter(grid, "CONTROL+HOME")).isEqualTo("a0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"TixGrid", "TixTable"})
    void typingEditsACellAndCanBeUndoneAndRedone(String kind) {
        TixGrid grid = Hands.focus(Rows.grid(kind));
        assertThat(selectedAfter(grid, "SHIFT+H I SPACE Y O U CONTROL+BACK_SPACE X ENTER UP"))
                .isEqualTo("Hi x");
        assertThat(selectedAfter(grid, "CONTROL+Z")).isEqualTo("a0");
        assertThat(selectedAfter(grid, "CONTROL+Y")).isEqualTo("Hi x");
        assertThat(selectedAfter(grid, "F2 HOME CONTROL+DELETE ENTER UP")).isEqualTo("x");
    }

    @ParameterizedTest
    @ValueSource(strings = {"TixGrid", "TixTable"})
    void bothSetsOfClipboardKeysWork(String kind) {
        TixGrid grid = Hands.focus(Rows.grid(kind));
        assertThat(selectedAfter(grid, "CONTROL+C DOWN CONTROL+V")).isEqualTo("a0");
        assertThat(selectedAfter(grid, "RIGHT CONTROL+INSERT DOWN SHIFT+INSERT"))
                .isEqualTo("b1");
        assertThat(selectedAfter(grid, "RIGHT CONTROL+X DOWN CONTROL+V")).isEqualTo("c2");
        assertThat(selectedAfter(grid, "UP")).isEmpty();
    }

    private static String selectedAfter(TixGrid grid, String keys) {
        Hands.push(grid, keys);
        return grid.getSelectedText().strip();
    }
}
