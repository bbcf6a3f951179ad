package org.tkfx.control;

import java.util.Map;
import javafx.geometry.NodeOrientation;
import javafx.scene.Node;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.internal.input.KeyTable;

/** A scrollbar's keys and the names of its actions. */
final class ScrollbarKeys {
    private static final KeyTable KEYS = new KeyTable()
            .tk("unitUp", "Up")
            .tk("unitDown", "Down")
            .tk("unitLeft", "Left")
            .tk("unitRight", "Right")
            .tk("pageUp", "Control-Up")
            .tk("pageDown", "Control-Down")
            .tk("pageLeft", "Control-Left")
            .tk("pageRight", "Control-Right")
            .tk("previousPage", "Prior")
            .tk("nextPage", "Next")
            .tk("start", "Home")
            .tk("end", "End");

    private ScrollbarKeys() {}

    static void install(TkScrollbar bar) {
        KeyBindings keys = bar.keyBindings();
        keys.setDefaultKeys(KEYS);
        Map.of("unit", ScrollUnit.UNITS, "page", ScrollUnit.PAGES).forEach((name, unit) -> {
            keys.provide(name + "Up", bar::isVertical, () -> bar.step(-1, unit));
            keys.provide(name + "Down", bar::isVertical, () -> bar.step(1, unit));
            keys.provide(name + "Left", () -> !bar.isVertical(), () -> bar.step(-rightwards(bar), unit));
            keys.provide(name + "Right", () -> !bar.isVertical(), () -> bar.step(rightwards(bar), unit));
        });
        keys.provide("previousPage", () -> bar.step(-1, ScrollUnit.PAGES));
        keys.provide("nextPage", () -> bar.step(1, ScrollUnit.PAGES));
        keys.provide("start", () -> bar.moveTo(0));
        keys.provide("end", () -> bar.moveTo(1));
    }

    /** Returns the sign of a step to the right of the screen, where a mirrored node has its start. */
    static int rightwards(Node node) {
        return node.getEffectiveNodeOrientation() == NodeOrientation.RIGHT_TO_LEFT ? -1 : 1;
    }
}
