package org.tkfx.internal.list;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.Observable;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import javafx.collections.transformation.SortedList;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.SelectionMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tkfx.control.TkListbox;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

/** Holds the selection to a set of items, and its change events to copies that replay them. */
@FxTest
class ListSelectionPropertyTest {
    private final ObservableList<Item> source = FXCollections.observableArrayList(item -> new Observable[] {item.key});
    private final FilteredList<Item> filtered = new FilteredList<>(source);
    private final SortedList<Item> sorted = new SortedList<>(filtered, Comparator.comparingInt(item -> item.key.get()));
    private final TkListbox<Item> list = new TkListbox<>();
    private final MultipleSelectionModel<Item> model = list.getSelectionModel();
    private final Set<Item> selected = new HashSet<>();
    private final Set<Item> red = new HashSet<>();
    private Random random;

    private static final class Item {
        private final IntegerProperty key;

        Item(int key) {
            this.key = new SimpleIntegerProperty(key);
        }

        @Override
        public String toString() {
            return "item " + key.get();
        }
    }

    @ParameterizedTest
    @CsvSource({"plain, 1", "plain, 2", "filtered, 3", "filtered, 4", "sorted, 5", "sorted, 6"})
    void theSelectionAndTheColoursFollowTheirItems(String kind, int seed) {
        random = new Random(seed);
        list.setItems(
                Map.of("plain", source, "filtered", filtered, "sorted", sorted).get(kind));
        model.setSelectionMode(SelectionMode.MULTIPLE);
        List<Integer> replayedIndices = replayOf(model.getSelectedIndices());
        List<Item> replayedItems = replayOf(model.getSelectedItems());
        Fx.show(list);

        for (int step = 0; step < 1500; step++) {
            if (list.size() == 0 || random.nextBoolean()) {
                changeItems();
            } else {
                changeSelection();
            }
            List<Item> items = list.getItems();
            selected.retainAll(items);
            red.retainAll(items);
            if (step % 20 == 0) {
                Fx.layout();
            }

            assertThat(list.selectedElements())
                    .as("step %d", step)
                    .isEqualTo(items.stream().filter(selected::contains).toList());
            assertThat(replayedItems).isEqualTo(list.selectedElements());
            assertThat(replayedIndices).isEqualTo(list.curselection());
            assertThat(model.getSelectedItem())
                    .isSameAs(selected.isEmpty() ? null : items.get(model.getSelectedIndex()));
            assertThat(selected.isEmpty() || selected.contains(model.getSelectedItem()))
                    .isTrue();
            assertThat(IntStream.range(0, list.size())
                            .filter(index -> list.itemcget(index, "-fg").equals("red"))
                            .mapToObj(items::get))
                    .containsExactlyInAnyOrderElementsOf(red);
        }
    }

    @Test
    void aListenerThatChangesTheSelectionDoesNotConfuseLaterOnes() {
        TkListbox<Integer> numbers = Lists.numbers(5);
        ObservableList<Integer> indices = numbers.getSelectionModel().getSelectedIndices();
        indices.addListener((ListChangeListener<Integer>) change -> numbers.selectionClear(2));
        List<Integer> replayed = replayOf(indices);

        numbers.selectionSet(1, 3);

        assertThat(replayed).containsExactly(1, 3);
    }

    private void changeItems() {
        int from = random.nextInt(source.size() + 1);
        int divisor = 2 + random.nextInt(6);
        switch (random.nextInt(10)) {
            case 0 -> source.remove(from, Math.min(source.size(), from + 4));
            case 1 -> source.removeIf(item -> item.key.get() % (2 * divisor) == 0);
            case 2 -> FXCollections.shuffle(source, random);
            case 3 -> FXCollections.sort(source, Comparator.comparingInt(item -> item.key.get() % divisor));
            case 4 -> filtered.setPredicate(item -> item.key.get() % divisor != 1);
            case 5 -> sorted.setComparator(Comparator.comparingInt(item -> item.key.get() * divisor % 101));
            case 6 -> source.stream().skip(from).findFirst().ifPresent(item -> item.key.set(random.nextInt(100)));
            default ->
                source.addAll(
                        from,
                        random.ints(random.nextInt(5), 0, 100)
                                .mapToObj(Item::new)
                                .toList());
        }
    }

    private void changeSelection() {
        List<Item> items = list.getItems();
        int from = random.nextInt(items.size());
        int to = Math.min(items.size() - 1, from + random.nextInt(6));
        switch (random.nextInt(12)) {
            case 0 -> {
                model.clearAndSelect(from);
                selected.clear();
                selected.add(items.get(from));
            }
            case 1 -> {
                model.selectAll();
                selected.addAll(items);
            }
            case 2 -> {
                model.selectIndices(to, from, -1, items.size());
                selected.addAll(List.of(items.get(from), items.get(to)));
            }
            case 3 -> {
                model.selectRange(from, to);
                selected.addAll(items.subList(from, to));
            }
            case 4 -> {
                list.itemconfigure(from, "-fg", "red");
                red.add(items.get(from));
            }
            case 5, 6, 7 -> {
                list.selectionSet(to, from);
                selected.addAll(items.subList(from, to + 1));
            }
            default -> {
                list.selectionClear(from, to);
                items.subList(from, to + 1).forEach(selected::remove);
            }
        }
    }

    private static <T> List<T> replayOf(ObservableList<T> original) {
        List<T> copy = new ArrayList<>(original);
        original.addListener((ListChangeListener<T>) change -> {
            while (change.next()) {
                List<T> gone = copy.subList(change.getFrom(), change.getFrom() + change.getRemovedSize());
                assertThat(change.getRemoved()).isEqualTo(gone).isNotEqualTo(change.getAddedSubList());
                gone.clear();
                copy.addAll(change.getFrom(), change.getAddedSubList());
            }
        });
        return copy;
    }
}
