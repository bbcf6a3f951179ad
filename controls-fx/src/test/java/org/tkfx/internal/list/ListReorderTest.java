package org.tkfx.internal.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tkfx.internal.list.Lists.click;
import static org.tkfx.internal.list.Lists.drag;
import static org.tkfx.internal.list.Lists.numbers;
import static org.tkfx.internal.list.Lists.outline;
import static org.tkfx.internal.list.Lists.pointAt;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.HListbox;
import org.tkfx.control.TkListbox;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class ListReorderTest {
    private final TkListbox<Integer> list = numbers(8);

    @BeforeEach
    void show() {
        list.configure("-selectmode", "extended", "-reorderable", true);
        Fx.show(list);
        list.requestFocus();
    }

    @Test
    void aDragMovesTheWholeSelectionWithItsColours() {
        list.selectIndices(List.of(1, 3, 4));
        list.itemconfigure(3, "-background", "red");
        list.itemconfigure(2, "-background", "blue");
        List<List<Integer>> told = new ArrayList<>();
        list.getSelectionModel().getSelectedIndices().addListener((ListChangeListener<Integer>)
                change -> told.add(List.copyOf(change.getList())));
        drag(list, 3, 6);
        assertThat(outline(list, "drop-site").orElseThrow().getMinY())
                .isBetween(
                        list.bbox(6).orElseThrow().getMaxY() - 2,
                        list.bbox(7).orElseThrow().getMinY());
        User.release(MouseButton.PRIMARY);

        assertThat(list.getItems()).containsExactly(0, 2, 5, 6, 1, 3, 4, 7);
        assertThat(told).containsExactly(List.of(4, 5, 6));
        assertThat(list.index("active")).isEqualTo(5);
        assertThat(List.of(list.itemcget(5, "-background"), list.itemcget(1, "-background")))
                .containsExactly("red", "blue");
        assertThat(outline(list, "drop-site")).isEmpty();
    }

    @Test
    void aDragOfAnotherItemSelectsAndMovesThatAlone() {
        list.selectionSet(5, 6);
        drag(list, 3, 0);
        User.release(MouseButton.PRIMARY);
        assertThat(list.getItems()).startsWith(3, 0, 1, 2, 4);
        assertThat(list.curselection()).containsExactly(0);
    }

    @Test
    void aClickStillSelectsAndSoDoTheModifiers() {
        list.selectionSet(1, 4);
        click(list, 2);
        assertThat(list.curselection()).containsExactly(2);
        User.holding(KeyCode.SHIFT, () -> click(list, 4));
        assertThat(list.curselection()).containsExactly(2, 3, 4);
        assertThat(list.getItems()).isSorted();
    }

    @Test
    void escapeAndADropInsideTheSelectionMoveNothing() {
        list.selectionSet(1, 3);
        drag(list, 1, 3);
        assertThat(outline(list, "drop-site")).isEmpty();
        pointAt(list, 6);
        User.push(KeyCode.ESCAPE);
        User.release(MouseButton.PRIMARY);

        assertThat(list.getItems()).isSorted();
        assertThat(list.curselection()).containsExactly(1, 2, 3);
    }

    @Test
    void theKeysMoveTheSelectionUpToTheEnds() {
        list.selectionSet(1, 2);
        list.activate(2);
        Events.key(list, KeyCode.UP, KeyCode.ALT);
        Events.key(list, KeyCode.UP, KeyCode.ALT);
        assertThat(list.getItems()).startsWith(1, 2, 0, 3);
        IntStream.range(0, 9).forEach(step -> Events.key(list, KeyCode.DOWN, KeyCode.ALT));
        assertThat(list.getItems()).endsWith(7, 1, 2);
        assertThat(list.curselection()).containsExactly(6, 7);
    }

    @Test
    void nothingMovesUnlessAskedForOrInASortedList() {
        list.setItems(list.getItems().sorted());
        drag(list, 1, 3);
        User.release(MouseButton.PRIMARY);
        assertThat(list.curselection()).containsExactly(1, 2, 3);

        list.setItems(numbers(8).getItems());
        list.setReorderable(false);
        Events.key(list, KeyCode.DOWN, KeyCode.ALT);
        assertThat(list.getItems()).isSorted();
    }

    @Test
    void aListThatRefusesTheInsertGetsItsItemsBack() {
        list.setItems(FXCollections.observableList(new ArrayList<>(list.getItems()) {
            @Override
            public void add(int index, Integer item) {
                if (index == 0) {
                    throw new IllegalArgumentException("the first stays");
                }
                super.add(index, item);
            }
        }));
        list.selectIndices(List.of(1, 3));
        list.activate(1);

        assertThat(Fx.uncaughtDuring(() -> Events.key(list, KeyCode.UP, KeyCode.ALT)))
                .hasSize(1);
        assertThat(list.getItems()).hasSize(8).isSorted();
        assertThat(list.curselection()).containsExactly(1, 3);
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 1000})
    void anySelectionIsGatheredInItsOrder(int count) {
        Random random = new Random(count);
        list.setItems(numbers(count).getItems());
        for (int round = 0; round < 20; round++) {
            List<Integer> indices =
                    random.ints(count / 3, 1, count).distinct().sorted().boxed().toList();
            list.selectIndices(indices);
            list.activate(indices.get(0));
            List<Integer> moved = list.selectedElements();
            List<Integer> expected = new ArrayList<>(list.getItems());
            expected.removeAll(moved);
            expected.addAll(indices.get(0) - 1, moved);
            Events.key(list, KeyCode.UP, KeyCode.ALT);

            assertThat(list.getItems()).isEqualTo(expected);
            assertThat(list.selectedElements()).isEqualTo(moved);
        }
    }

    @Test
    void manyItemsMoveInOneChange() {
        list.setItems(numbers(1000).getItems());
        int[] changes = {0};
        list.getItems().addListener((ListChangeListener<Integer>) change -> changes[0]++);
        list.itemconfigure(0, "-background", "red");
        list.selectionSet(1, 500);
        list.activate(1);
        Events.key(list, KeyCode.UP, KeyCode.ALT);

        assertThat(changes[0]).isOne();
        assertThat(list.itemcget(500, "-background")).isEqualTo("red");
    }

    @Test
    void anHListboxMovesItsSelectionToo() {
        HListbox entries = new HListbox();
        entries.configure("-selectmode", "extended", "-reorderable", true);
        entries.insert("end", "a", "b", "c", "d");
        Fx.show(entries);
        entries.selectionSet(2, 3);
        drag(entries, 2, 0);
        User.release(MouseButton.PRIMARY);
        assertThat(entries.getItems()).hasToString("[c, d, a, b]");
    }
}
