package org.tkfx.contract;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.tkfx.control.TkListbox;

class TkListboxFixture implements Fixture<TkListbox<String>> {
    @Override
    public void fill(TkListbox<String> list) {
        list.insert("end", "alpha", "beta", "gamma");
        list.selectionSet(0);
        list.activate(1);
    }

    @Override
    public List<Consumer<TkListbox<String>>> poses() {
        return Fixture.itemViewPoses();
    }

    @Override
    public Map<String, String> samples() {
        return Map.of("offset", "3,4");
    }
}
