package org.tkfx.contract;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.property.SimpleBooleanProperty;
import org.tkfx.control.DisplayItem;
import org.tkfx.control.TkListCell;
import org.tkfx.control.TkListbox;

class TkListboxFixture implements Fixture<TkListbox<String>> {
    @Override
    public void fill(TkListbox<String> list) {
        list.insert("end", "alpha", "beta", "gamma");
        list.selectionSet(0);
        list.activate(1);
    }

    @Override
    public void overfill(TkListbox<String> list) {
        list.getItems().setAll(Collections.nCopies(200, "0123456789".repeat(40)));
    }

    @Override
    public List<Object> geometry(TkListbox<String> list, double x, double y) {
        return List.of(list.xview(), list.yview(), list.nearest(y), list.bbox(3));
    }

    @Override
    public List<Consumer<TkListbox<String>>> poses() {
        return Fixture.listPoses();
    }

    @Override
    public Map<String, String> samples() {
        return Map.of("offset", "3,4");
    }

    @Override
    public Oracle oracle(TkListbox<String> control, Dice dice) {
        switch (dice.noted(dice.any(List.of("lines", "displays", "cells")))) {
            case "displays" ->
                control.setDisplayFactory(text -> new DisplayItem(text + "\n".repeat(text.hashCode() & 3)));
            case "cells" -> control.setCellFactory(listbox -> new TextCell());
            default -> control.setCheckFactory(text -> new SimpleBooleanProperty());
        }
        control.setFixedCellSize(dice.oneIn(3) ? 30 : 0);
        return new ListOracle<>(control, dice, text -> text);
    }

    private static final class TextCell extends TkListCell<String> {
        @Override
        protected void updateItem(String text, boolean empty) {
            super.updateItem(text, empty);
            setText(empty ? null : text + "\n".repeat(text.hashCode() & 3));
        }
    }
}
