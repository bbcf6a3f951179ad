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
    public List<Consumer<TkScrollbar>> poses() {
        Consumer<TkScrollbar> classic = bar -> {
            bar.configure("-bd", 2, "-relief", "sunken", "-highlightthickness", 2);
            bar.activate("slider");
        };
        return List.of(classic, classic.andThen(Fixture::unfocus));
    }
}
