package org.tkfx.internal.list;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.RowMemo;
import org.tkfx.internal.item.DisplayItems;
import org.tkfx.internal.item.ItemViewHost;
import org.tkfx.internal.item.ShownItem;

/** The display items that the program's function gives for its records. Those of the rows in view are kept. */
final class ItemDisplays implements DisplayItems.Listener {
    private final ItemViewHost host;
    private final IntFunction<@Nullable Object> displayAt;
    private final DisplayItems items;
    private final RowMemo<ShownItem> kept = new RowMemo<>(item -> {});
    private final Runnable restyled;
    private boolean loadsImages;

    ItemDisplays(ItemViewHost host, IntFunction<@Nullable Object> displayAt) {
        this(host, displayAt, () -> {});
    }

    /** {@code restyled} hears that rows out of view may have other sizes too. */
    ItemDisplays(ItemViewHost host, IntFunction<@Nullable Object> displayAt, Runnable restyled) {
        this.restyled = restyled;
        this.host = host;
        this.displayAt = displayAt;
        items = host.displayItems(this);
    }

    /** Returns the display item of a row that is in view, or is about to be. */
    ShownItem shownAt(int index) {
        return kept.get(index, this::ask);
    }

    /** Returns the display item of any row, and keeps none. */
    ShownItem at(int index) {
        ShownItem known = kept.find(index);
        return known != null ? known : ask(index);
    }

    boolean takesText(int index) {
        ShownItem item = at(index);
        return item.hasText() && !item.isDisabled();
    }

    RowMemo<ShownItem> kept() {
        return kept;
    }

    /** Each frame measures the rows in view afresh. */
    @Override
    public void itemChanged(Object item) {
        host.contentChanged();
    }

    @Override
    public void allResized() {
        // An image that has loaded ends up here too. Asking again might load another, and so on for ever.
        if (!loadsImages) {
            restyled.run();
        }
        host.contentChanged();
    }

    private ShownItem ask(int index) {
        ShownItem item = items.of(displayAt.apply(index));
        loadsImages |= item.loadsInBackground();
        return item;
    }
}
