package org.tkfx.contract;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.tkfx.control.EntryBase;
import org.tkfx.core.value.State;

class TkEntryFixture implements Fixture<EntryBase> {
    @Override
    public void fill(EntryBase entry) {
        entry.setText("hello world");
        entry.selectionRange(0, 5);
        entry.icursor(8);
    }

    @Override
    public void overfill(EntryBase entry) {
        entry.setText("0123456789".repeat(40));
    }

    @Override
    public List<Object> geometry(EntryBase entry, double x, double y) {
        return List.of(entry.xview(), entry.index("@" + (int) x), entry.bbox(3));
    }

    @Override
    public List<Consumer<EntryBase>> poses() {
        return List.of(
                entry -> entry.configure("-relief", "sunken", "-insertwidth", 6, "-insertbackground", "gray"),
                Fixture::unfocus,
                entry -> entry.setState(State.DISABLED),
                entry -> entry.setState(State.READONLY),
                entry -> entry.configure("-insertontime", 0),
                entry -> {
                    entry.clear();
                    entry.setPromptText("hint");
                });
    }

    @Override
    public Map<String, String> samples() {
        return Map.of("format", "0.00", "locale", "de", "min", "1", "max", "9", "mask", "00-00");
    }

    @Override
    public Oracle oracle(EntryBase control, Dice dice) {
        return new EntryOracle(control, dice);
    }
}
