package org.tkfx.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Pane;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tkfx.control.TkEntry;
import org.tkfx.control.ValueProvider;
import org.tkfx.core.TkException;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.State;
import org.tkfx.internal.input.Clipboards;
import org.tkfx.internal.input.InputMethod;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class GridEditingTest extends GridFixture {
    private final List<String> done = new ArrayList<>();

    @BeforeEach
    void listen() {
        grid.setOnEditDone(event -> done.add(event.getOldText() + ">" + event.getNewText()));
        click(2, 2, 1);
    }

    @Test
    void typingReplacesAndEnterMovesOn() {
        User.type("new");
        assertThat(grid.getEditor().getBoundsInParent().getMinX()).isEqualTo(120);
        User.push(KeyCode.ENTER);
        assertThat(done).containsExactly("2,2>new");
        assertThat(grid.anchorGet()).contains(at(2, 3));
        assertThat(grid.isFocused()).isTrue();
        User.type("a b");
        User.push(KeyCode.RIGHT);
        assertThat(grid.get(2, 3)).isEqualTo("a b");
        assertThat(grid.anchorGet()).contains(at(3, 3));
    }

    @Test
    void f2AndADoubleClickKeepTheText() {
        User.push(KeyCode.F2);
        User.push(KeyCode.LEFT);
        User.type("x");
        User.push(KeyCode.TAB);
        click(1, 4, 2);
        User.type("y");
        grid.editApply();
        assertThat(done).containsExactly("2,2>2,x2", "1,4>1,4y");
    }

    @Test
    void escapeCancelsAndAnUntouchedCellStaysAsItIs() {
        User.type("lost");
        User.push(KeyCode.ESCAPE);
        grid.set(2, 2, "two\r\nlines\t");
        User.push(KeyCode.F2);
        User.push(KeyCode.ENTER);
        assertThat(grid.get(2, 2)).isEqualTo("two\r\nlines\t");
        assertThat(done).isEmpty();
    }

    @Test
    void theEditorGrowsOverWholeCellsUpToTheEdge() {
        TkEntry editor = grid.getEditor();
        User.type("a");
        Fx.layout();
        assertThat(editor.getWidth()).isEqualTo(60);
        User.type(" longer text");
        Fx.layout();
        assertThat(editor.getWidth()).isEqualTo(120);
        assertThat(editor.xview().first()).isZero();
        User.type(" than the window has room for");
        Fx.layout();
        assertThat(editor.getLayoutX() + editor.getWidth())
                .isEqualTo(grid.lookup(".viewport").getLayoutBounds().getWidth());
        assertThat(editor.xview().last()).isEqualTo(1);
    }

    @Test
    void anInputMethodStartsAnEditAndKeepsTheFocusWhileItComposes() {
        assertThat(grid.getInputMethodRequests().getTextLocation(0))
                .isEqualTo(grid.localToScreen(
                        grid.infoBbox(2, 2).getMinX(), grid.infoBbox(2, 2).getMaxY()));
        Events.compose(grid, "ni", "");
        assertThat(InputMethod.ACCESS.of(grid.getEditor()).composition().text()).isEqualTo("ni");
        Events.compose(grid, "hao", "你");
        assertThat(grid.isFocused()).isTrue();
        Events.compose(grid, "", "好");
        User.type("x");
        User.push(KeyCode.ENTER);
        assertThat(done).containsExactly("2,2>你好x");
    }

    @Test
    void anAbandonedCompositionLeavesTheCell() {
        Events.compose(grid, "ni", "");
        assertThat(grid.getEditingCell()).isEqualTo(at(2, 2));
        Events.compose(grid, "", "");
        assertThat(grid.getEditingCell()).isNull();
        assertThat(InputMethod.ACCESS.of(grid.getEditor()).composition().text()).isEmpty();
        grid.setEditable(false);
        Events.compose(grid, "", "你");
        assertThat(grid.getEditingCell()).isNull();
        assertThat(done).isEmpty();
    }

    @Test
    void theCursorHasALightRingOnASelectionThatCovers() {
        grid.configure("-selectbackground", "navy");
        assertThat(colourIn(2, 2, 40, 0).getBrightness()).isLessThan(0.3);
        assertThat(colourIn(2, 2, 40, 1)).isEqualTo(colourIn(3, 3, 40, 5));
    }

    @Test
    void anEditIsNeverLost() {
        List<Runnable> interruptions = List.of(
                after::requestFocus,
                () -> grid.yviewMoveto(1),
                () -> click(3, 3, 1),
                () -> grid.insertRows(5, 1),
                () -> grid.editSet(1, 1),
                () -> grid.setState(State.DISABLED),
                () -> ((Pane) grid.getParent()).getChildren().remove(grid));
        for (int i = 0; i < interruptions.size(); i++) {
            grid.setState(State.NORMAL);
            grid.editSet(2, 2);
            Fx.layout();
            grid.getEditor().setText("edit " + i);
            interruptions.get(i).run();
            String expected = "edit " + i;
            Fx.await(expected, () -> grid.get(2, 2).equals(expected));
        }
        assertThat(done).hasSameSizeAs(interruptions);
    }

    @Test
    void theNotifyEventRefusesEditingPastingAndDeleting() {
        grid.setOnEditNotify(event -> {
            if (event.getColumn() == 2) {
                event.reject();
            }
        });
        User.type("x");
        assertThat(grid.getEditingCell()).isNull();
        Clipboards.copy("a\tb\r\nc\t\"d\ne\"\r\n");
        User.push(KeyCode.CONTROL, KeyCode.V);
        assertThat(done).containsExactly("3,2>b", "3,3>d\ne");
        grid.selectionSet(2, 2, 3, 2);
        User.push(KeyCode.DELETE);
        assertThat(List.of(grid.infoExists(2, 2), grid.infoExists(3, 2))).containsExactly(true, false);
    }

    @Test
    void aLineEndWithinAnotherProgramsCellBecomesANewline() {
        Fx.copy("\"two\r\nlines\"\tb\r\n");
        User.push(KeyCode.CONTROL, KeyCode.V);
        assertThat(grid.get(2, 2)).isEqualTo("two\nlines");
    }

    @Test
    void formulasAreGuardedExceptBetweenGrids() {
        List.of(1, 2, 3)
                .forEach(column -> grid.set(
                        column + 1, 2, List.of("", "=1+1", "-5", "a\t\"b\"").get(column)));
        grid.selectionSet(2, 2, 4, 2);
        User.push(KeyCode.CONTROL, KeyCode.X);
        assertThat(Clipboards.plainText()).isEqualTo("'=1+1\t-5\t\"a\t\"\"b\"\"\"");
        assertThat(grid.infoExists(2, 2)).isFalse();
        click(1, 4, 1);
        User.push(KeyCode.CONTROL, KeyCode.V);
        assertThat(List.of(grid.get(1, 4), grid.get(2, 4), grid.get(3, 4))).containsExactly("=1+1", "-5", "a\t\"b\"");
        grid.setGuardFormulas(false);
        assertThat(grid.getSelectedText()).isEqualTo("=1+1");
    }

    @Test
    void aWholeColumnEndsAtItsLastCell() {
        grid.set(5, 1_000_000_000, "far");
        grid.deleteRow(3, 7);
        click(1, 0, 1);
        assertThat(grid.getSelectedText()).isEqualTo("1,1\n1,2\n\n\n\n\n\n1,8");
        grid.selectionSet(5, 0, 5, CellIndex.MAX);
        assertThatThrownBy(grid::cut).isInstanceOf(TkException.class).hasMessageContaining("20000000");
        assertThat(done).isEmpty();
        User.push(KeyCode.DELETE);
        assertThat(done).hasSize(7);
    }

    @Test
    void undoTakesAPasteBackAsOneStepAndFollowsASort() {
        Clipboards.copy("z");
        grid.selectionSet(2, 2, 3, 3);
        grid.paste();
        grid.sort(GridAxis.ROW, 1, 8, "-order", "decreasing");
        User.push(KeyCode.CONTROL, KeyCode.Z);
        assertThat(List.of(grid.get(2, 7), grid.get(3, 6))).containsExactly("2,2", "3,3");
        assertThat(grid.canUndo()).isFalse();
        User.push(KeyCode.CONTROL, KeyCode.Y);
        assertThat(List.of(grid.get(2, 7), grid.get(3, 6))).containsOnly("z");
    }

    @Test
    void editsGoToAProviderThatTakesThem() {
        Map<CellIndex, String> elsewhere = new HashMap<>();
        grid.unset(2, 2);
        grid.setValueProvider(new ValueProvider() {
            @Override
            public Object valueAt(int column, int row) {
                return elsewhere.get(at(column, row));
            }

            @Override
            public boolean isEditable(int column, int row) {
                return true;
            }

            @Override
            public void setValue(int column, int row, String text) {
                elsewhere.put(at(column, row), text);
            }
        });
        User.type("kept");
        User.push(KeyCode.ENTER);
        assertThat(elsewhere).isEqualTo(Map.of(at(2, 2), "kept"));
        assertThat(grid.getItem(2, 2)).isEmpty();
        assertThat(shownTexts()).contains("kept");
    }
}
