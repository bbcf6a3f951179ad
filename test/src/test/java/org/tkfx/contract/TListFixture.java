package org.tkfx.contract;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tkfx.control.DisplayItem;
import org.tkfx.control.TList;

class TListFixture implements Fixture<TList> {
    @Override
    public void fill(TList list) {
        Stream.of("alpha", "beta", "gamma").forEach(text -> list.insert("end", "-text", text));
        list.selectionSet(0);
        list.anchorSet(1);
    }

    @Override
    public void overfill(TList list) {
        list.getTexts().setAll(Collections.nCopies(2000, "entry"));
    }

    @Override
    public List<Object> geometry(TList list, double x, double y) {
        return List.of(list.xview(), list.nearest(x, y), list.bbox(50));
    }

    @Override
    public List<Consumer<TList>> poses() {
        List<Consumer<TList>> poses = new ArrayList<>(Fixture.listPoses());
        poses.add(list -> list.entryconfigure(0, "-text", "line\n".repeat(9)));
        return poses;
    }

    @Override
    public Oracle oracle(TList control, Dice dice) {
        return new ListOracle<>(control, dice, DisplayItem::new);
    }
}
