package org.tkfx.contract;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.tkfx.control.TkText;

class TkTextFixture implements Fixture<TkText> {
    @Override
    public void fill(TkText text) {
        text.configure("-width", 24, "-height", 8);
        text.setText("hello world\na\tb\nthis line is long enough to be broken somewhere");
        text.tagAdd("sel", "1.0", "1.5");
        text.markSet("insert", "1.8");
    }

    @Override
    public void overfill(TkText text) {
        text.configure("-padx", 7, "-pady", 9);
        text.setText(("word ".repeat(30) + "\n").repeat(200));
    }

    @Override
    public List<Object> geometry(TkText text, double x, double y) {
        return List.of(text.yview(), text.index("@%d,%d".formatted((int) x, (int) y)), text.bbox("1.3"));
    }

    @Override
    public List<Consumer<TkText>> poses() {
        return List.of(
                text -> text.configure("-relief", "sunken", "-insertwidth", 6, "-insertbackground", "gray"),
                Fixture::unfocus,
                text -> text.setLineNumbers(true),
                text -> text.configure("-tabs", "3 60"),
                text -> text.configure("-state", "disabled"),
                text -> text.configure("-state", "readonly"),
                text -> text.configure("-insertontime", 0),
                text -> {
                    text.setText("");
                    text.setPromptText("hint");
                });
    }

    @Override
    public Map<String, String> samples() {
        return Map.of("tabs", "1c center");
    }

    @Override
    public Oracle oracle(TkText control, Dice dice) {
        return new TextOracle(control, dice);
    }
}
