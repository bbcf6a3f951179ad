package org.tkfx.wine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.Control;
import javafx.scene.control.TextArea;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.text.Font;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.ListBase;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkText;
import org.tkfx.testing.FxTest;

/** A notch of the wheel moves as far as in JavaFX's own controls. */
@FxTest
class WheelTest {
    private static final List<Integer> TURNS = List.of(1, 1, 3, -1, -4);

    @ParameterizedTest
    @ValueSource(strings = {"TkListbox", "HListbox", "TList"})
    void aListMovesAsManyRowsAsListView(String kind) {
        ListBase<?> list = Rows.list(kind);
        assertThat(positionsOf(list, () -> Math.round(list.yview().first() * Rows.TEXTS.size())))
                .isEqualTo(topRowsOf(Rows.listView()))
                .startsWith(3L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"TixGrid", "TixTable"})
    void aGridMovesAsManyRowsAsTableView(String kind) {
        TixGrid grid = Rows.grid(kind);
        Supplier<Long> topRow = () ->
                grid.nearest(10, grid.bbox(0, 0).getMaxY() + 5).orElseThrow().row() - 1L;
        assertThat(positionsOf(grid, topRow))
                .isEqualTo(topRowsOf(Rows.tableView()))
                .startsWith(3L);
    }

    @Test
    void aTextMovesAsFarAsTextArea() {
        String lines = String.join("\n", Rows.TEXTS);
        TextArea peer = new TextArea(lines);
        List<Double> expected = positionsOf(peer, peer::getScrollTop);
        TkText text = new TkText();
        text.setFont(Font.getDefault());
        text.setText(lines);
        Hands.focus(text);
        double lineHeight = text.bbox("2.0").orElseThrow().getMinY()
                - text.bbox("1.0").orElseThrow().getMinY();
        List<Double> found = positionsOf(text, () -> text.yview().first() * Rows.TEXTS.size() * lineHeight);
        assertThat(expected.get(0)).isGreaterThan(lineHeight);
        assertThat(found)
                .zipSatisfy(expected, (ours, theirs) -> assertThat(ours).isCloseTo(theirs, within(lineHeight)));
    }

    private static List<Long> topRowsOf(Control view) {
        return positionsOf(view, () -> {
            VirtualFlow<?> flow = (VirtualFlow<?>) view.lookup(".virtual-flow");
            var cell = flow.getFirstVisibleCell();
            return cell.getIndex() + Math.round(-cell.getLayoutY() / cell.getHeight());
        });
    }

    private static <T> List<T> positionsOf(Control control, Supplier<T> position) {
        Hands.focus(control);
        List<T> positions = new ArrayList<>();
        for (int notches : TURNS) {
            Hands.turnWheel(control, notches);
            positions.add(position.get());
        }
        return positions;
    }
}
