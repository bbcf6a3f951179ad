package org.tkfx.contract;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.tkfx.control.HListEntry;
import org.tkfx.control.HListbox;

class HListboxFixture implements Fixture<HListbox> {
    @Override
    public void fill(HListbox list) {
        list.insert("end", "alpha", "beta", Map.of("-text", "gamma", "-bitmap", "info"), "delta");
        list.selectionSet(0);
        list.activate(1);
    }

    @Override
    public void overfill(HListbox list) {
        list.getTexts().setAll(Collections.nCopies(200, "0123456789".repeat(40)));
    }

    @Override
    public List<Object> geometry(HListbox list, double x, double y) {
        return List.of(list.xview(), list.yview(), list.nearest(y), list.bbox(3));
    }

    @Override
    public List<Consumer<HListbox>> poses() {
        return Fixture.listPoses();
    }

    @Override
    public Map<String, String> samples() {
        return Map.of("offset", "3,4", "imagePadX", "12");
    }

    @Override
    public Oracle oracle(HListbox control, Dice dice) {
        return new ListOracle<>(control, dice, HListEntry::new);
    }
}
