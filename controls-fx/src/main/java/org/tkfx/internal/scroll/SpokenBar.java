package org.tkfx.internal.scroll;

import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.ViewFractions;

/** A scrollbar as a screen reader knows it: a value from 0 at the start to 1 where the view can go no further. */
public final class SpokenBar {
    private SpokenBar() {}

    /** Returns an attribute of a bar that shows a view, or null if it is none of a bar's. */
    public static @Nullable Object attribute(AccessibleAttribute attribute, ViewFractions view, Orientation direction) {
        return switch (attribute) {
            case VALUE -> view.span() < 1 ? view.first() / (1 - view.span()) : 0.0;
            case MIN_VALUE -> 0.0;
            case MAX_VALUE -> 1.0;
            case ORIENTATION -> direction;
            default -> null;
        };
    }

    /** Moves a view, and returns whether the action was one of a bar's. */
    public static boolean execute(
            ViewFractions view,
            DoubleConsumer moveTo,
            BiConsumer<Integer, ScrollUnit> scroll,
            AccessibleAction action,
            Object... parameters) {
        switch (action) {
            case INCREMENT -> scroll.accept(1, ScrollUnit.UNITS);
            case DECREMENT -> scroll.accept(-1, ScrollUnit.UNITS);
            case BLOCK_INCREMENT -> scroll.accept(1, ScrollUnit.PAGES);
            case BLOCK_DECREMENT -> scroll.accept(-1, ScrollUnit.PAGES);
            case SET_VALUE -> moveTo.accept(((Number) parameters[0]).doubleValue() * (1 - view.span()));
            default -> {
                return false;
            }
        }
        return true;
    }
}
