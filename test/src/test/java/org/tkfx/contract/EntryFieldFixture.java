package org.tkfx.contract;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import org.tkfx.control.EntryBase;
import org.tkfx.control.EntryField;

class EntryFieldFixture extends TkEntryFixture {
    @Override
    public void fill(EntryBase entry) {
        super.fill(entry);
        EntryField field = (EntryField) entry;
        field.setLabelText("Name:");
        field.getChildSite().add(new Label("unit"));
    }

    @Override
    public List<Consumer<EntryBase>> poses() {
        List<Consumer<EntryBase>> poses = new ArrayList<>(super.poses());
        poses.add(field -> field.setMinWidth(400));
        return poses;
    }

    @Override
    public Map<String, String> samples() {
        Map<String, String> samples = new HashMap<>(super.samples());
        samples.putAll(Map.of("sticky", "e", "labelBitmap", "warning"));
        return samples;
    }

    @Override
    public Oracle oracle(EntryBase control, Dice dice) {
        return new EntryOracle(control, dice);
    }
}
