package org.tkfx.internal.list;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.RangeSet;
import org.tkfx.core.scroll.Sizes;
import org.tkfx.internal.item.DisplayItems;
import org.tkfx.internal.item.Figure;
import org.tkfx.internal.item.ItemCell;
import org.tkfx.internal.item.ItemViewHost;
import org.tkfx.internal.item.Mood;
import org.tkfx.internal.item.ShownItem;

/** Items that are display items, with their sizes. Whatever has changed is measured when a size is next asked for. */
final class DisplayEntries<T> implements ListEntries, DisplayItems.Listener {
    private static final double LESS_THAN_A_PIXEL = 0.01;

    private final ItemViewHost host;
    private final ListContent<T> content;
    private final Extras<T> extras;
    private final DisplayItems items;
    private final Sizes widths = new Sizes();
    private final Sizes heights = new Sizes();
    private final Sizes indicators = new Sizes();
    private final RangeSet barred = new RangeSet();
    private final RangeSet hidden = new RangeSet();
    private final RangeSet stale = new RangeSet();
    private final Set<Object> changed = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The size of a device pixel when the heights were snapped. */
    private double devicePixel = 1;

    /** What a kind of list adds to a display item's options. */
    public interface Extras<T> {
        /** Returns whether an item is left out of the view. */
        default boolean hides(T item) {
            return false;
        }

        /** Returns the image to show before an item. */
        default @Nullable Image indicatorOf(T item) {
            return null;
        }

        /** Returns a figure as it is within the list's limits. */
        default Figure fit(Figure figure) {
            return figure;
        }
    }

    DisplayEntries(ItemViewHost host, ListContent<T> content, Extras<T> extras) {
        this.host = host;
        this.content = content;
        this.extras = extras;
        items = host.displayItems(this);
    }

    @Override
    public String text(int index) {
        return itemAt(index).text();
    }

    @Override
    public ItemCell cell(int index, Mood mood) {
        ItemCell cell = itemAt(index).cell(mood);
        return cell.with(extras.fit(cell.figure()));
    }

    @Override
    public boolean takesText(int index) {
        return itemAt(index).hasText();
    }

    @Override
    public int shownBefore(int index) {
        measure();
        return index - hidden.rankOf(index);
    }

    @Override
    public @Nullable Image indicator(int index) {
        return content.itemAt(index).map(extras::indicatorOf).orElse(null);
    }

    @Override
    public void checkWindows() {
        items.checkWindows();
    }

    @Override
    public void remeasure() {
        renewed(0, heights.count());
    }

    @Override
    public Set<Node> windows() {
        // Measuring is what finds the nodes.
        measure();
        return items.windows().nodes();
    }

    @Override
    public void itemChanged(Object item) {
        changed.add(item);
        host.contentChanged();
    }

    @Override
    public void allResized() {
        remeasure();
        host.contentChanged();
    }

    Sizes heights() {
        measure();
        return heights;
    }

    double widest() {
        measure();
        return widths.largest();
    }

    double widestIndicator() {
        measure();
        return indicators.largest();
    }

    @Override
    public RangeSet barred() {
        measure();
        return barred;
    }

    @Override
    public void spliced(int at, List<?> removed, int added) {
        if (removed.size() == heights.count()) {
            items.windows().retain(item -> false);
        } else if (!items.windows().isEmpty()) {
            removed.forEach(item -> items.windows().put(item, null));
        }
        for (Sizes sizes : List.of(widths, heights, indicators)) {
            sizes.splice(at, removed.size(), added);
        }
        for (RangeSet set : List.of(barred, hidden, stale)) {
            set.splice(at, removed.size(), added);
        }
        renewed(at, at + added);
    }

    @Override
    public void renewed(int from, int to) {
        stale.set(from, to, true);
    }

    private ShownItem itemAt(int index) {
        return items.of(content.itemAt(index).orElse(null));
    }

    private void measure() {
        if (!changed.isEmpty()) {
            findChanged();
        }
        if (devicePixel != host.control().snapSizeY(LESS_THAN_A_PIXEL)) {
            devicePixel = host.control().snapSizeY(LESS_THAN_A_PIXEL);
            renewed(0, heights.count());
        }
        if (!stale.isEmpty()) {
            RangeSet due = stale.copy();
            stale.clear();
            due.forEachRange(
                    0, heights.count(), (from, to) -> IntStream.range(from, to).forEach(this::measure));
        }
    }

    /** An item does not know its index, so all that have changed since the last time are found in one pass. */
    @SuppressWarnings("ReferenceEquality")
    private void findChanged() {
        List<T> all = content.items();
        Object only = changed.size() == 1 ? changed.iterator().next() : null;
        for (int index = 0; index < all.size(); index++) {
            if (only != null ? all.get(index) == only : changed.contains(all.get(index))) {
                renewed(index, index + 1);
            }
        }
        changed.clear();
    }

    private void measure(int index) {
        ShownItem item = itemAt(index);
        Figure figure = extras.fit(item.figure());
        boolean hides = content.itemAt(index).filter(extras::hides).isPresent();
        Image indicator = hides ? null : indicator(index);
        items.awaitImage(indicator);
        double height = Math.max(figure.height(), indicator == null ? 1 : indicator.getHeight());
        widths.set(index, hides ? 0 : Math.max(1, figure.width()));
        heights.set(index, hides ? 0 : host.control().snapSizeY(height));
        indicators.set(index, indicator == null ? 0 : indicator.getWidth());
        barred.set(index, index + 1, hides || item.isDisabled());
        hidden.set(index, index + 1, hides);
    }
}
