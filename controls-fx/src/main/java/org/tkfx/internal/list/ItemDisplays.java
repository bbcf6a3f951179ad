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

    ItemDisplays(ItemViewHost host, IntFunction<@Nullable Object> displayAt) {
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
        host.contentChanged();
    }

    private ShownItem ask(int index) {
        return items.of(displayAt.apply(index));
    }
}
