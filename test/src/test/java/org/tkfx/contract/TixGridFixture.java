package org.tkfx.contract;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tkfx.control.TixGrid;

class TixGridFixture implements Fixture<TixGrid> {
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
    public Oracle oracle(TixGrid control, Dice dice) {
        return new GridOracle(control, dice);
    }
}
