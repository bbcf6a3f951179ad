package org.tkfx.contract;

import java.util.List;
import java.util.function.Consumer;
import org.tkfx.control.TkScrollbar;

class TkScrollbarFixture implements Fixture<TkScrollbar> {
    @Override
    public void fill(TkScrollbar bar) {
        bar.set(0.1, 0.4);
    }

    @Override
    public void overfill(TkScrollbar bar) {
        // In a wide bar, the arrows would take all the length.
        bar.setStyle("-fx-padding: 4 4 4 240");
        bar.set(0.2, 0.3);
    }

    @Override
    public List<Object> geometry(TkScrollbar bar, double x, double y) {
        return List.of(bar.fraction(x, y), bar.identify(x, y), bar.delta(0, 10));
    }

    @Override
    public List<Consumer<TkScrollbar>> poses() {
        Consumer<TkScrollbar> classic = bar -> {
            bar.configure("-bd", 2, "-relief", "sunken", "-highlightthickness", 2);
            bar.activate("slider");
        };
        return List.of(classic, classic.andThen(Fixture::unfocus));
    }

    @Override
    public Oracle oracle(TkScrollbar control, Dice dice) {
        return new ScrollbarOracle(control, dice);
    }
}
