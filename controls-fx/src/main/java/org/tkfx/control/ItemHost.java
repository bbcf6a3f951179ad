package org.tkfx.control;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.paint.Paint;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.Anchor;
import org.tkfx.core.value.ItemType;
import org.tkfx.core.value.State;
import org.tkfx.internal.font.FontMetrics;
import org.tkfx.internal.item.DisplayItems;
import org.tkfx.internal.item.Figure;
import org.tkfx.internal.item.ItemCell;
import org.tkfx.internal.item.ItemLook;
import org.tkfx.internal.item.ItemShapes;
import org.tkfx.internal.item.ItemWindows;
import org.tkfx.internal.item.Mood;
import org.tkfx.internal.item.ShownItem;
import org.tkfx.internal.item.Surround;
import org.tkfx.internal.item.Watchers;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTypes;
import org.tkfx.internal.option.Settings;
import org.tkfx.internal.paint.Bitmaps;
import org.tkfx.internal.paint.Paints;

/** Turns display items into what one widget draws, and tells the widget when they change. */
final class ItemHost implements DisplayItems {

    private final ItemWindows<Object> windows = new ItemWindows<>();
    private final ItemShapes shapes = new ItemShapes(DisplayItem::isShaping);
    private final ItemView view;
    private final Listener listener;

    /** Items and styles hold these weakly, so they are kept here. */
    private final Watchers.Watcher<DisplayItem.Change> itemWatcher;

    private final Watchers.Watcher<Option<?, ?>> styleWatcher;
    private final Watchers<DisplayItem.Change> itemWatchers;
    private final Watchers<Option<?, ?>> styleWatchers;
    private final Map<Image, InvalidationListener> loading = new HashMap<>();

    ItemHost(ItemView view, Listener listener) {
        this.view = view;
        this.listener = listener;
        itemWatcher = new Watchers.Watcher<>(view, change -> {
            if (change.keptShape()) {
                listener.itemReworded(change.item());
            } else {
                listener.itemChanged(change.item());
            }
        });
        styleWatcher = new Watchers.Watcher<>(view, option -> {
            if (option.type().equals(OptionTypes.PAINT)) {
                view.surface.invalidate();
            } else {
                listener.allResized();
            }
        });
        itemWatchers = new Watchers<>(itemWatcher);
        styleWatchers = new Watchers<>(styleWatcher);
    }

    @Override
    public boolean isItem(@Nullable Object value) {
        return value instanceof DisplayItem;
    }

    @Override
    public ShownItem of(@Nullable Object item) {
        return new Shown(item instanceof DisplayItem given ? given : new DisplayItem(), Surround.NONE);
    }

    @Override
    public ShownItem of(Object value, Surround surround) {
        return new Shown(value instanceof DisplayItem given ? given : new DisplayItem(value.toString()), surround);
    }

    @Override
    public ItemShapes.Shape shapeOf(@Nullable Object value, ItemShapes.@Nullable Shape likely) {
        if (!(value instanceof DisplayItem item)) {
            return shapes.of(Settings.NONE, 0, likely);
        }
        item.watch(itemWatchers);
        ItemShapes.Shape shape = shapes.of(item.settings(), item.lineCount(), likely);
        // A node is part of the shape, so an item of a shape that has been seen brings no new one.
        if (!windows.isEmpty() || !shape.equals(likely)) {
            windows.put(item, windowOf(item));
        }
        return shape;
    }

    @Override
    public int lengthOf(@Nullable Object value) {
        return value instanceof DisplayItem item ? item.longestLine() : 0;
    }

    @Override
    public ItemWindows<Object> windows() {
        return windows;
    }

    @Override
    public void checkWindows() {
        windows.resized().forEach(listener::itemChanged);
    }

    @Override
    public void awaitImage(@Nullable Image image) {
        if (image != null && image.getProgress() < 1 && !image.isError() && !loading.containsKey(image)) {
            InvalidationListener onProgress = progress -> {
                if (image.getProgress() >= 1 && loading.remove(image) != null) {
                    listener.allResized();
                }
            };
            loading.put(image, onProgress);
            image.progressProperty().addListener(new WeakInvalidationListener(onProgress));
        }
    }

    private Figure measure(DisplayItem item, Surround surround, @Nullable Paint foreground) {
        item.watch(itemWatchers);
        watch(item.getStyle());
        watch(surround.style());
        ItemType type = item.shownType();
        Node window = windowOf(item);
        windows.put(item, window);
        if (window != null) {
            return Figure.ofWindow(look(item, surround, false), window);
        }
        boolean both = type == ItemType.IMAGETEXT;
        Image image = type == ItemType.IMAGE || (both && item.isShowImage()) ? imageOf(item, foreground) : null;
        String text = type == ItemType.TEXT || (both && item.isShowText()) ? item.getText() : "";
        return Figure.of(
                look(item, surround, image != null), surround.wording().apply(text), item.getUnderline(), image);
    }

    private static @Nullable Node windowOf(DisplayItem item) {
        return item.shownType() == ItemType.WINDOW ? item.getWindow() : null;
    }

    private void watch(@Nullable Object style) {
        if (style instanceof ItemStyle shared) {
            shared.watch(styleWatchers);
        }
    }

    /** Returns the item's own value of a style option, or else that of its place, or else its column's. */
    private static <T> @Nullable T styled(
            DisplayItem item, Surround surround, Option<T, ?> option, @Nullable T placed) {
        T own = item.styled(option);
        if (item.settings().find(option) != null || !Objects.equals(own, option.initial())) {
            return own;
        }
        return placed != null ? placed : surround.style() instanceof ItemStyle style ? style.options.find(option) : own;
    }

    private static <T> T styled(DisplayItem item, Surround surround, Option<T, ?> option) {
        return requireNonNull(styled(item, surround, option, null));
    }

    private static Anchor anchorOf(DisplayItem item, Surround surround) {
        boolean styleSays = surround.style() instanceof ItemStyle style && style.getAnchor() != Anchor.W;
        Anchor placed = surround.anchor() != null || styleSays ? surround.anchor() : surround.usualAnchor();
        return requireNonNull(styled(item, surround, ItemStyle.ANCHOR, placed));
    }

    private @Nullable Image imageOf(DisplayItem item, @Nullable Paint foreground) {
        awaitImage(item.getImage());
        return item.getImage() != null ? item.getImage() : Bitmaps.image(item.getBitmap(), foreground);
    }

    private ItemLook look(DisplayItem item, Surround surround, boolean hasImage) {
        ItemLook base = view.look(hasImage);
        Font font = styled(item, surround, ItemStyle.FONT, surround.font());
        double padX = styled(item, surround, ItemStyle.PAD_X);
        double padY = styled(item, surround, ItemStyle.PAD_Y);
        return new ItemLook(
                font == null ? base.metrics() : FontMetrics.of(font),
                padX < 0 ? base.padX() : padX,
                padY < 0 ? base.padY() : padY,
                anchorOf(item, surround),
                styled(item, surround, ItemStyle.JUSTIFY),
                styled(item, surround, ItemStyle.WRAP_LENGTH),
                Math.max(0, styled(item, surround, ItemStyle.GAP)),
                item.textSide());
    }

    private final class Shown implements ShownItem {
        private final DisplayItem item;
        private final Surround surround;

        Shown(DisplayItem item, Surround surround) {
            this.item = item;
            this.surround = surround;
        }

        @Override
        public Figure figure() {
            return measure(item, surround, null);
        }

        @Override
        public ItemCell cell(Mood wanted, Settings colours) {
            Function<Option<Paint, ?>, @Nullable Paint> own = option -> Paints.or(
                    colours.find(option),
                    styled(item, surround, option, option.is(ItemStyle.FOREGROUND) ? surround.foreground() : null));
            Mood mood = wanted != Mood.SELECTED && isDisabled() ? Mood.DISABLED : wanted;
            Paint foreground = ItemColors.foreground(view, mood, own);
            return new ItemCell(
                    measure(item, surround, Paints.or(foreground, view.getForeground())),
                    ItemColors.background(view, mood, own),
                    foreground,
                    mood == Mood.SELECTED);
        }

        @Override
        public String text() {
            return item.getText();
        }

        @Override
        public void setText(String text) {
            item.setText(text);
        }

        @Override
        public boolean hasText() {
            return item.shownType() == ItemType.TEXT || item.shownType() == ItemType.IMAGETEXT;
        }

        @Override
        public boolean hasWindow() {
            return item.getWindow() != null;
        }

        @Override
        public boolean loadsInBackground() {
            return item.getImage() != null && item.getImage().isBackgroundLoading();
        }

        @Override
        public boolean isDisabled() {
            return item.getState() == State.DISABLED;
        }
    }
}
