package org.tkfx.contract;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.tkfx.control.GridColumn;
import org.tkfx.control.TixGrid;
import org.tkfx.core.value.SortKey;

class TixGridFixture implements Fixture<TixGrid> {
    private static final List<KeyCode> ARROWS = List.of(KeyCode.UP, KeyCode.DOWN, KeyCode.LEFT, KeyCode.RIGHT);
    private static final List<String> COLUMN_SETTINGS = List.of(
            "-visible 0",
            "-visible 1",
            "-editable 0",
            "-editable 1",
            "-weight 2",
            "-size auto",
            "-key 1",
            "-required 1",
            "-mask 00",
            "-valuetype decimal",
            "-valuetype date",
            "-valuetype text",
            "-editor check",
            "-editor choice",
            "-editor auto",
            "-property word",
            "-property count");

    @Override
    public void fill(TixGrid grid) {
        Stream.of(1, 2, 3).forEach(row -> grid.set(1, row, "cell " + row));
        grid.selectionSet(1, 1);
        grid.anchorSet(1, 2);
    }

    @Override
    public void overfill(TixGrid grid) {
        grid.set(50, 500, "far");
    }

    @Override
    public List<Object> geometry(TixGrid grid, double x, double y) {
        return List.of(grid.xview(), grid.yview(), grid.nearest(x, y), grid.bbox(2, 3));
    }

    @Override
    public List<Consumer<TixGrid>> poses() {
        return Fixture.itemViewPoses();
    }

    @Override
    public Map<String, String> samples() {
        return Map.of("columnSize", "5char", "rowSize", "2char");
    }

    @Override
    public void disturb(TixGrid grid, Dice dice) {
        List<GridColumn<?, ?>> columns = grid.getColumns();
        switch (dice.noted(
                dice.any(List.of("add a column", "remove a column", "configure", "configure", "sort", "Alt")))) {
            case "add a column" -> columns.add(dice.below(columns.size() + 1), new GridColumn<>("new"));
            case "sort" -> grid.sortBy(new SortKey(dice.below(4), dice.oneIn(2)));
            case "Alt" ->
                new Hands(grid, dice).press(dice.any(ARROWS), dice.oneIn(2) ? KeyCode.ALT : KeyCode.SHIFT, KeyCode.ALT);
            case "configure" -> {
                if (!columns.isEmpty()) {
                    dice.any(columns).configure((Object[])
                            dice.noted(dice.any(COLUMN_SETTINGS)).split(" "));
                }
            }
            default -> {
                if (!columns.isEmpty()) {
                    columns.remove(dice.below(columns.size()));
                }
            }
        }
    }

    @Override
    public Oracle oracle(TixGrid control, Dice dice) {
        return new GridOracle(control, dice);
    }
}
