package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.input.KeyCode;
import org.tkfx.control.GridColumn;
import org.tkfx.control.TixTable;
import org.tkfx.core.value.SortKey;
import org.tkfx.testing.Fx;

/** A table whose list, order, filter and columns change under the user, against a map from each field to its text. */
final class TableOracle implements Oracle {
    private static final List<String> WORDS = List.of("ab", "ba", "cc", "dd", Stock.BANNED);
    private static final String WORD = "word";
    private static final String COUNT = "count";

    private final TixTable<Stock.Part> table;
    private final Dice dice;
    private final Hands hands;
    private final Stock stock;
    private final boolean keyed;

    private final Map<Slot, String> model = new HashMap<>();
    private final Set<Integer> selected = new HashSet<>();
    private final Deque<List<Change>> done = new ArrayDeque<>();
    private final Deque<List<Change>> undone = new ArrayDeque<>();
    private Predicate<Stock.Part> filter = part -> true;
    private Comparator<Stock.Part> order = (one, other) -> 0;

    /** What listeners have made of the table's news. */
    private final List<Stock.Part> toldSelection = new ArrayList<>();

    private int toldCount;

    private record Slot(int id, String property) {}

    private record Change(Slot slot, String before, String after) {}

    TableOracle(TixTable<Stock.Part> table, Dice dice) {
        this.table = table;
        this.dice = dice;
        hands = new Hands(table, dice);
        stock = new Stock(dice);
        keyed = dice.oneIn(2);
        for (String property : List.of("id", WORD, COUNT)) {
            GridColumn<Stock.Part, Object> column = new GridColumn<>(property);
            boolean isId = property.equals("id");
            column.configure("-property", property, "-editable", !isId, "-key", keyed && isId);
            table.getColumns().add(column);
        }
        table.setLeftMargin(dice.below(2));
        table.setTopMargin(dice.below(3));
        // Only a long list has single records merged into its order.
        IntStream.range(0, dice.oneIn(3) ? 60 : 12).forEach(i -> add());
        table.setItems(stock.items);
        Bindings.bindContent(toldSelection, table.getSelectedItems());
        table.shownCountProperty().subscribe(count -> toldCount = count.intValue());
    }

    @Override
    public String toString() {
        return (keyed ? "keyed " : "") + stock;
    }

    @Override
    public void step() {
        switch (dice.below(12)) {
            case 0, 1 -> type();
            case 2 -> paste();
            case 3 -> fillDown();
            case 4, 5 -> travel(done, undone, KeyCode.Z);
            case 6 -> travel(undone, done, KeyCode.Y);
            case 7 -> select();
            case 8 -> hands.scroll();
            default -> disturb();
        }
    }

    @Override
    public void check() {
        Map<Slot, String> stored = new HashMap<>();
        stock.source.forEach(part -> stored.putAll(fieldsOf(part)));
        assertThat(stored).as("the list's records").containsExactlyInAnyOrderEntriesOf(model);
        List<Stock.Part> shown = shown();
        assertThat(table.getShownItems()).as("the rows").containsExactlyElementsOf(shown);
        assertThat(toldCount).isEqualTo(shown.size());
        for (int rank = 0; rank < shown.size(); rank++) {
            assertThat(table.get(columnOf(WORD), table.getTopMargin() + rank))
                    .isEqualTo(shown.get(rank).word());
        }
        dropUnshown();
        shown.forEach(
                part -> assertThat(table.getSelectedItems().contains(part)).isEqualTo(selected.contains(part.id())));
        assertThat(toldSelection)
                .as("the selection")
                .isEqualTo(table.getSelectedItems())
                .containsExactlyElementsOf(shown.stream()
                        .filter(part -> selected.contains(part.id()))
                        .toList());
    }

    /** Types a word over a cell, and now and then has things move between its two letters. */
    private void type() {
        List<Stock.Part> chosen = select();
        if (chosen.isEmpty()) {
            return;
        }
        int id = chosen.get(0).id();
        String word = dice.any(WORDS);
        hands.type(word.substring(0, 1));
        if (dice.oneIn(2)) {
            rearrange();
        }
        if (shown().stream().anyMatch(part -> part.id() == id)) {
            hands.type(word.substring(1));
            table.editApply();
            expect(Map.of(new Slot(id, WORD), word));
        }
        assertThat(table.getEditingCell()).isNull();
    }

    /** Pastes a column of words, which goes to the records as they lay before the first write. */
    private void paste() {
        List<Stock.Part> chosen = select();
        Map<Slot, String> writes = new LinkedHashMap<>();
        chosen.forEach(part -> writes.put(new Slot(part.id(), WORD), dice.any(WORDS)));
        if (!writes.isEmpty()) {
            Fx.copy(dice.noted(String.join("\n", writes.values())));
            hands.press(KeyCode.V, KeyCode.CONTROL);
            expect(writes);
        }
    }

    private void fillDown() {
        List<Stock.Part> chosen = select();
        if (chosen.size() > 1) {
            Map<Slot, String> writes = new HashMap<>();
            chosen.forEach(
                    part -> writes.put(new Slot(part.id(), WORD), chosen.get(0).word()));
            hands.press(KeyCode.D, KeyCode.CONTROL);
            expect(writes);
        }
    }

    private void expect(Map<Slot, String> writes) {
        List<Change> step = writes.entrySet().stream()
                .map(write -> new Change(write.getKey(), model.put(write.getKey(), write.getValue()), write.getValue()))
                .filter(change -> !change.before.equals(change.after))
                .toList();
        if (!step.isEmpty()) {
            done.push(step);
            undone.clear();
        }
    }

    /** Takes back what is left of the last step, in records that are filtered out too. */
    private void travel(Deque<List<Change>> from, Deque<List<Change>> to, KeyCode key) {
        List<Change> back = Stream.ofNullable(from.poll())
                .flatMap(List::stream)
                .filter(change -> change.after.equals(model.get(change.slot)))
                .map(change -> new Change(change.slot, change.after, change.before))
                .toList();
        hands.press(key, KeyCode.CONTROL);
        if (!back.isEmpty()) {
            back.forEach(change -> model.put(change.slot, change.after));
            to.push(back);
            // The cursor goes to one of the changed records, if any shows.
            Set<Integer> now =
                    table.getSelectedItems().stream().map(Stock.Part::id).collect(Collectors.toSet());
            back.forEach(change -> selected.add(change.slot.id));
            assertThat(selected).containsAll(now);
            selected.retainAll(now);
        }
    }

    /** Selects the words of some neighbouring records, and returns those. */
    private List<Stock.Part> select() {
        List<Stock.Part> shown = shown();
        int first = dice.below(Math.max(1, shown.size()));
        List<Stock.Part> chosen = shown.subList(first, Math.min(shown.size(), first + dice.between(1, 5)));
        dice.noted("select " + chosen.stream().map(Stock.Part::id).toList());
        table.selectionClear();
        selected.clear();
        if (!chosen.isEmpty()) {
            int row = table.getTopMargin() + first;
            table.anchorSet(columnOf(WORD), row);
            table.selectionSet(columnOf(WORD), row, columnOf(WORD), row + chosen.size() - 1);
            chosen.forEach(part -> selected.add(part.id()));
        }
        return chosen;
    }

    private void disturb() {
        switch (dice.below(5)) {
            case 0 -> sort();
            case 1 -> {
                String hidden = dice.noted(dice.any(List.of("ab", "ba", "nothing")));
                filter = part -> !part.word().equals(hidden);
                table.setFilter(filter);
            }
            case 2 -> changeCount();
            default -> rearrange();
        }
    }

    /** Makes a change that leaves an open edit open, unless its record goes. */
    private void rearrange() {
        switch (dice.noted(dice.any(List.of("add", "add", "remove", "shuffle", "sort the list", "move a column")))) {
            case "add" -> add();
            case "remove" -> {
                if (stock.source.size() > 4) {
                    int id =
                            stock.source.remove(dice.below(stock.source.size())).id();
                    model.keySet().removeIf(slot -> slot.id == id);
                }
            }
            case "shuffle" -> {
                List<Stock.Part> parts = new ArrayList<>(stock.source);
                dice.shuffle(parts);
                stock.source.setAll(parts);
            }
            case "sort the list" -> stock.source.sort(Comparator.comparing(Stock.Part::count));
            default -> {
                List<GridColumn<?, ?>> columns = new ArrayList<>(table.getColumns());
                dice.shuffle(columns);
                table.getColumns().setAll(columns);
            }
        }
        dropUnshown();
    }

    private void add() {
        Stock.Part part = stock.make(dice.any(WORDS), dice.below(12));
        model.putAll(fieldsOf(part));
        stock.source.add(dice.below(stock.source.size() + 1), part);
    }

    private void changeCount() {
        if (shown().isEmpty()) {
            return;
        }
        Stock.Part part = dice.any(shown());
        int count = part.count() + dice.between(1, 4);
        dice.noted("count of " + part.id());
        stock.setCount(part, count);
        model.put(new Slot(part.id(), COUNT), "" + count);
        if (!stock.beans && !keyed) {
            // A copy that only resembles a record gets its selection, but no write.
            for (Deque<List<Change>> steps : List.of(done, undone)) {
                List<List<Change>> rest = steps.stream()
                        .map(step -> step.stream()
                                .filter(change -> change.slot.id != part.id())
                                .toList())
                        .toList();
                steps.clear();
                steps.addAll(rest);
            }
        }
    }

    private void sort() {
        List<String> properties = new ArrayList<>(List.of(WORD, COUNT));
        dice.shuffle(properties);
        List<SortKey> keys = new ArrayList<>();
        order = (one, other) -> 0;
        for (String property : properties.subList(0, dice.below(3))) {
            Comparator<Stock.Part> by = property.equals(WORD)
                    ? Comparator.comparing(Stock.Part::word)
                    : Comparator.comparing(Stock.Part::count);
            keys.add(new SortKey(columnOf(property), dice.oneIn(2)));
            order = order.thenComparing(keys.get(keys.size() - 1).descending() ? by.reversed() : by);
        }
        dice.noted("sort by " + keys);
        table.sortBy(keys.toArray(SortKey[]::new));
    }

    private void dropUnshown() {
        selected.retainAll(shown().stream().map(Stock.Part::id).toList());
    }

    private List<Stock.Part> shown() {
        return stock.items.stream().filter(filter).sorted(order).toList();
    }

    private int columnOf(String property) {
        return table.getLeftMargin()
                + table.getColumns().stream()
                        .map(GridColumn::getProperty)
                        .toList()
                        .indexOf(property);
    }

    private static Map<Slot, String> fieldsOf(Stock.Part part) {
        return Map.of(new Slot(part.id(), WORD), part.word(), new Slot(part.id(), COUNT), "" + part.count());
    }
}
