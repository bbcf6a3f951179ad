package org.tkfx.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import org.tkfx.control.GridColumn;
import org.tkfx.control.TixTable;

class TixTableFixture implements Fixture<TixTable<Stock.Part>> {
    @Override
    public void fill(TixTable<Stock.Part> table) {
        GridColumn<Stock.Part, Object> checked = column("spare");
        GridColumn<Stock.Part, Object> chosen = column("word");
        chosen.getChoices().addAll("cell", "two words", "red");
        table.getColumns().setAll(List.of(column("id"), column("word"), column("count"), checked, chosen));
        table.getItems().setAll(parts(3));
        table.selectionSet(1, 1);
        table.anchorSet(1, 2);
    }

    @Override
    public void overfill(TixTable<Stock.Part> table) {
        table.setPrefColumnCount(4);
        table.getColumns()
                .setAll(Stream.generate(() -> column("word")).limit(50).toList());
        table.getItems().setAll(parts(500));
    }

    @Override
    public List<Object> geometry(TixTable<Stock.Part> table, double x, double y) {
        return new TixGridFixture().geometry(table, x, y);
    }

    @Override
    public List<Consumer<TixTable<Stock.Part>>> poses() {
        List<Consumer<TixTable<Stock.Part>>> poses = new ArrayList<>(Fixture.itemViewPoses());
        poses.add(table -> table.setLeftMargin(1));
        return poses;
    }

    @Override
    public Map<String, String> samples() {
        return new TixGridFixture().samples();
    }

    @Override
    public void disturb(TixTable<Stock.Part> table, Dice dice) {
        List<Stock.Part> items = table.getItems();
        switch (dice.noted(
                dice.any(List.of("add records", "remove a record", "reverse", "filter", "as a grid", "as a grid")))) {
            case "add records" -> items.addAll(dice.below(items.size() + 1), parts(dice.below(9)));
            case "remove a record" ->
                items.subList(0, Math.min(1, items.size())).clear();
            case "reverse" -> FXCollections.reverse(table.getItems());
            case "filter" ->
                table.setFilter(dice.oneIn(2) ? null : part -> part.word().contains("e"));
            default -> new TixGridFixture().disturb(table, dice);
        }
    }

    @Override
    public Oracle oracle(TixTable<Stock.Part> control, Dice dice) {
        return new TableOracle(control, dice);
    }

    private static GridColumn<Stock.Part, Object> column(String property) {
        GridColumn<Stock.Part, Object> column = new GridColumn<>(property);
        column.configure("-property", property, "-editable", true);
        return column;
    }

    private static List<Stock.Part> parts(int count) {
        return IntStream.range(0, count)
                .<Stock.Part>mapToObj(id -> new Stock.Fixed(id, "cell", id % 7, id % 2 == 0))
                .toList();
    }
}
