package org.tkfx.control;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.paint.Paint;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.ItemType;
import org.tkfx.core.value.State;
import org.tkfx.internal.font.FontMetrics;
import org.tkfx.internal.item.Figure;
import org.tkfx.internal.item.ItemCell;
import org.tkfx.internal.item.ItemLook;
import org.tkfx.internal.item.ItemWindows;
import org.tkfx.internal.item.Watchers;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTypes;
import org.tkfx.internal.paint.Bitmaps;
import org.tkfx.internal.paint.Paints;

/** Turns display items into what one widget draws, and tells the widget when they change. */
final class ItemHost {
    /** What an item's colours depend on. */
    enum Mood {
        NORMAL(ItemStyle.BACKGROUND, ItemStyle.FOREGROUND),
        ACTIVE(ItemStyle.ACTIVE_BACKGROUND, ItemStyle.ACTIVE_FOREGROUND),
        SELECTED(ItemStyle.SELECT_BACKGROUND, ItemStyle.SELECT_FOREGROUND),
        DISABLED(ItemStyle.DISABLED_BACKGROUND, ItemStyle.DISABLED_FOREGROUND);

        @SuppressWarnings("ImmutableEnumChecker") // An option does not change once it is declared.
        final Option<Paint, ?> background;

        @SuppressWarnings("ImmutableEnumChecker")
        final Option<Paint, ?> foreground;

        Mood(Option<Paint, ?> background, Option<Paint, ?> foreground) {
            this.background = background;
            this.foreground = foreground;
        }
    }

    final ItemWindows<DisplayItem> windows = new ItemWindows<>();
    private final ItemView view;
    private final Consumer<DisplayItem> itemWatcher;
    private final Consumer<Option<?, ?>> styleWatcher;
    private final Watchers<DisplayItem> itemWatchers;
    private final Watchers<Option<?, ?>> styleWatchers;
    private final Map<Image, InvalidationListener> loading = new HashMap<>();

    /** {@code itemChanged} hears of a change to one item, and {@code allResized} of one that may resize any. */
    ItemHost(ItemView view, Consumer<DisplayItem> itemChanged, Runnable allResized) {
        this.view = view;
        itemWatcher = itemChanged;
        styleWatcher = option -> {
            if (option.type().equals(OptionTypes.PAINT)) {
                view.surface.invalidate();
            } else {
                allResized.run();
            }
        };
        itemWatchers = new Watchers<>(itemWatcher);
        styleWatchers = new Watchers<>(styleWatcher);
    }

    /** Measures an item, and watches it from now on. */
    Figure figure(DisplayItem item) {
        return figure(item, null);
    }

    ItemCell cell(DisplayItem item, Mood wanted) {
        Mood mood = wanted != Mood.SELECTED && item.getState() == State.DISABLED ? Mood.DISABLED : wanted;
        Paint foreground = view.foregroundOf(mood, item::styled);
        return new ItemCell(
                figure(item, Paints.or(foreground, view.getForeground())),
                view.backgroundOf(mood, item::styled),
                foreground,
                mood == Mood.SELECTED);
    }

    /** Tells the widget of the items whose nodes want another size. */
    void checkWindows() {
        windows.resized().forEach(itemWatcher);
    }

    /** Has the items measured again once an image that loads in the background has its size. */
    void awaitImage(@Nullable Image image) {
        if (image != null && image.getProgress() < 1 && !image.isError() && !loading.containsKey(image)) {
            InvalidationListener listener = progress -> {
                if (image.getProgress() >= 1 && loading.remove(image) != null) {
                    styleWatcher.accept(DisplayItem.IMAGE);
                }
            };
            loading.put(image, listener);
            image.progressProperty().addListener(new WeakInvalidationListener(listener));
        }
    }

    private Figure figure(DisplayItem item, @Nullable Paint foreground) {
        item.watch(itemWatchers);
        ItemStyle style = item.getStyle();
        if (style != null) {
            style.watch(styleWatchers);
        }
        ItemType type = item.shownType();
        Node window = type == ItemType.WINDOW ? item.getWindow() : null;
        windows.put(item, window);
        if (window != null) {
            return Figure.ofWindow(look(item, false), window);
        }
        boolean both = type == ItemType.IMAGETEXT;
        Image image = type == ItemType.IMAGE || (both && item.isShowImage()) ? imageOf(item, foreground) : null;
        String text = type == ItemType.TEXT || (both && item.isShowText()) ? item.getText() : "";
        return Figure.of(look(item, image != null), text, item.getUnderline(), image);
    }

    private @Nullable Image imageOf(DisplayItem item, @Nullable Paint foreground) {
        awaitImage(item.getImage());
        return item.getImage() != null ? item.getImage() : Bitmaps.image(item.getBitmap(), foreground);
    }

    private ItemLook look(DisplayItem item, boolean hasImage) {
        ItemLook base = view.look(hasImage);
        Font font = item.styled(ItemStyle.FONT);
        double padX = requireNonNull(item.styled(ItemStyle.PAD_X));
        double padY = requireNonNull(item.styled(ItemStyle.PAD_Y));
        return new ItemLook(
                font == null ? base.metrics() : FontMetrics.of(font),
                padX < 0 ? base.padX() : padX,
                padY < 0 ? base.padY() : padY,
                requireNonNull(item.styled(ItemStyle.ANCHOR)),
                requireNonNull(item.styled(ItemStyle.JUSTIFY)),
                requireNonNull(item.styled(ItemStyle.WRAP_LENGTH)),
                Math.max(0, requireNonNull(item.styled(ItemStyle.GAP))),
                item.textSide());
    }
}
