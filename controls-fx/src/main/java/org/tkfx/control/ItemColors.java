package org.tkfx.control;

import java.util.function.Function;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.internal.item.Mood;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.paint.Paints;

/** Chooses an item's colours: its own for its mood, or else the widget's for that, or else its own usual ones. */
final class ItemColors {
    private ItemColors() {}

    static @Nullable Paint background(ItemView view, Mood mood, Function<Option<Paint, ?>, @Nullable Paint> own) {
        Paint forMood =
                switch (mood) {
                    case NORMAL -> null;
                    case ACTIVE -> own.apply(ItemStyle.ACTIVE_BACKGROUND);
                    case SELECTED -> Paints.or(own.apply(ItemStyle.SELECT_BACKGROUND), view.getSelectBackground());
                    case DISABLED -> own.apply(ItemStyle.DISABLED_BACKGROUND);
                };
        return Paints.or(forMood, own.apply(ItemStyle.BACKGROUND));
    }

    static @Nullable Paint foreground(ItemView view, Mood mood, Function<Option<Paint, ?>, @Nullable Paint> own) {
        Paint forMood =
                switch (mood) {
                    case NORMAL -> null;
                    case ACTIVE -> Paints.or(own.apply(ItemStyle.ACTIVE_FOREGROUND), view.activeForeground());
                    case SELECTED -> Paints.or(own.apply(ItemStyle.SELECT_FOREGROUND), view.getSelectForeground());
                    case DISABLED -> Paints.or(own.apply(ItemStyle.DISABLED_FOREGROUND), view.getDisabledForeground());
                };
        return Paints.or(forMood, own.apply(ItemStyle.FOREGROUND));
    }
}
