package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.tkfx.control.EditableList;
import org.tkfx.control.HListEntry;
import org.tkfx.control.TkListCell;
import org.tkfx.core.value.SelectMode;
import org.tkfx.testing.Fx;

/** A list over a filtered source, in which an item may stand several times, against a list of records. */
final class ListOracle<T> implements Oracle {
    private static final int KINDS = 40;

    private final EditableList<T> list;
    private final Dice dice;
    private final Hands hands;
    private final List<T> kinds;
    private final ObservableList<T> source = FXCollections.observableArrayList();
    private final FilteredList<T> filtered = source.filtered(null);
    private final List<Entry> model = new ArrayList<>();
    private int leftOut = -1;
    private int serial;

    /** The serial number tells apart the records that show the same item. */
    private record Entry(int kind, int serial) {}

    ListOracle(EditableList<T> list, Dice dice, Function<String, T> itemOf) {
        this.list = list;
        this.dice = dice;
        hands = new Hands(list, dice);
        kinds = IntStream.range(0, KINDS)
                .mapToObj(kind -> itemOf.apply("item " + kind + "w".repeat(kind % 13 == 0 ? 60 : 0)))
                .toList();
        IntStream.range(0, 60).forEach(this::add);
        list.setSelectMode(
                dice.any(List.of(SelectMode.SINGLE, SelectMode.BROWSE, SelectMode.MULTIPLE, SelectMode.EXTENDED)));
        list.configure("-smoothscrolling", dice.oneIn(2), "-ellipsis", dice.oneIn(3), "-hoverbackground", "gray90");
        list.itemsProperty().bind(new SimpleObjectProperty<>(filtered));
    }

    @Override
    public void step() {
        if (dice.oneIn(2)) {
            actAsUser();
            return;
        }
        if (dice.oneIn(4)) {
            list.editSet(dice.below(list.size()));
        }
        List<Entry> selected = selected();
        Optional<Entry> edited = edited();
        changeData();
        assertThat(edited()).isIn(edited, Optional.empty());
        assertThat(selected())
                .containsExactlyElementsOf(
                        shown().stream().filter(selected::contains).toList());
    }

    @Override
    public void check() {
        assertThat(list.getItems()).isEqualTo(itemsOf(shown()));
        assertThat(list.size()).isEqualTo(shown().size());
        assertThat(list.getSelectionModel().getSelectedItems()).isEqualTo(itemsOf(selected()));
        Fx.layout();
        for (Node node : list.lookupAll(".tk-list-cell")) {
            TkListCell<?> cell = (TkListCell<?>) node;
            assertThat(cell.getItem())
                    .isSameAs(cell.isVisible() ? list.getItems().get(cell.getIndex()) : null);
            assertThat(cell.isSelected())
                    .isEqualTo(cell.isVisible() && list.curselection().contains(cell.getIndex()));
        }
    }

    private void actAsUser() {
        list.editCancel();
        List<Entry> before = selected();
        switch (dice.below(6)) {
            case 0 -> hands.press(KeyCode.SPACE);
            case 1 -> hands.press(KeyCode.A, KeyCode.CONTROL);
            default -> hands.wander();
        }
        assertThat(selected())
                .allMatch(entry -> before.contains(entry)
                        || !(kinds.get(entry.kind) instanceof HListEntry item && item.isHidden()));
    }

    private void changeData() {
        int at = dice.below(model.size());
        switch (dice.noted(dice.any(List.of("add", "remove", "filter", "sort", "refresh", "hide")))) {
            case "add" -> add(at);
            case "remove" -> {
                if (model.size() > 20) {
                    model.remove(at);
                    source.remove(at);
                }
            }
            case "filter" -> {
                int remainder = dice.below(5);
                leftOut = remainder;
                filtered.setPredicate(item -> kinds.indexOf(item) % 4 != remainder);
            }
            case "sort" -> {
                int factor = dice.between(1, KINDS);
                model.sort(Comparator.comparingInt(entry -> entry.kind * factor % 41));
                source.setAll(itemsOf(model));
            }
            case "refresh" -> refresh();
            default -> {
                if (source.get(at) instanceof HListEntry item) {
                    item.setHidden(dice.oneIn(2));
                }
            }
        }
    }

    private void refresh() {
        // The second lets an optional bar come or go.
        Fx.layout();
        Fx.layout();
        double top = list.yview().first();
        source.setAll(itemsOf(model));
        Fx.layout();
        assertThat(list.yview().first()).isEqualTo(top);
    }

    private void add(int at) {
        Entry entry = new Entry(dice.below(KINDS), serial++);
        model.add(at, entry);
        source.add(at, kinds.get(entry.kind));
    }

    private List<Entry> shown() {
        return model.stream().filter(entry -> entry.kind % 4 != leftOut).toList();
    }

    private Optional<Entry> edited() {
        return Optional.of(list.getEditingIndex()).filter(index -> index >= 0).map(shown()::get);
    }

    private List<Entry> selected() {
        return list.curselection().stream().map(shown()::get).toList();
    }

    private List<T> itemsOf(List<Entry> entries) {
        return entries.stream().map(entry -> kinds.get(entry.kind)).toList();
    }
}
