package org.tkfx.internal.scroll;

import java.util.Map;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.internal.input.KeyTable;
import org.tkfx.internal.input.Keyboard;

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

    static void install(ScrollbarHost bar, Keyboard keys, ScrollbarActions actions) {
        keys.setDefaultKeys(KEYS);
        Map.of("unit", ScrollUnit.UNITS, "page", ScrollUnit.PAGES).forEach((name, unit) -> {
            keys.provide(name + "Up", bar::isVertical, () -> actions.step(-1, unit));
            keys.provide(name + "Down", bar::isVertical, () -> actions.step(1, unit));
            keys.provide(name + "Left", () -> !bar.isVertical(), () -> actions.step(-keys.rightwards(), unit));
            keys.provide(name + "Right", () -> !bar.isVertical(), () -> actions.step(keys.rightwards(), unit));
        });
        keys.provide("previousPage", () -> actions.step(-1, ScrollUnit.PAGES));
        keys.provide("nextPage", () -> actions.step(1, ScrollUnit.PAGES));
        keys.provide("start", () -> actions.moveTo(0));
        keys.provide("end", () -> actions.moveTo(1));
    }
}
