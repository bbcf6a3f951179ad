package org.tkfx.internal.list;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.RangeSet;
import org.tkfx.core.list.WidestLine;
import org.tkfx.core.scroll.Extents;
import org.tkfx.internal.item.DisplayItems;
import org.tkfx.internal.item.Figure;
import org.tkfx.internal.item.ItemCell;
import org.tkfx.internal.item.Mood;
import org.tkfx.internal.item.ShownItem;

/**
 * Items that are display items, with their sizes. Whatever has changed is looked at when a size is next asked for, and
 * only those entries are measured that the answer needs.
 */
final class DisplayEntries<T> implements ListEntries, DisplayItems.Listener {
    private static final double LESS_THAN_A_PIXEL = 0.01;

    private final ListHost host;
    private final ListContent<T> content;
    private final Extras<T> extras;
    private final DisplayItems items;
    private final EntrySurvey survey;
    private final EntryHeights heights;
    private final WidestLine widest;
    private final WidestLine tallest;
    private final WidestLine widestIndicator;
    private final List<WidestLine> largest;
    private final ChangedItems changed = new ChangedItems();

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

    DisplayEntries(ListHost host, ListContent<T> content, Extras<T> extras) {
        this.host = host;
        this.content = content;
        this.extras = extras;
        items = host.displayItems(this);
        survey = new EntrySurvey(content, items, this::hides);
        heights = new EntryHeights(
                survey, this::heightOf, index -> figureAt(index).wraps(), host::fitsHeight);
        widest = new WidestLine(this::widthOf, survey::likelyLargest);
        tallest = new WidestLine(this::heightOf, survey::likelyLargest);
        widestIndicator = new WidestLine(this::indicatorWidthOf, survey::likelyLargest);
        largest = List.of(widest, tallest, widestIndicator);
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
        update();
        return index - survey.hidden().rankOf(index);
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
        heights.renew(0, heights.count());
        largest.forEach(WidestLine::forget);
    }

    @Override
    public Set<Node> windows() {
        // The survey is what finds the nodes.
        update();
        return items.windows().nodes();
    }

    @Override
    public void itemChanged(Object item) {
        content.revise();
        changed.add(item, false, heights.count());
        host.contentChanged();
    }

    @Override
    public void itemReworded(Object item) {
        content.revise();
        changed.add(item, true, heights.count());
        host.contentChanged();
    }

    @Override
    public void allResized() {
        remeasure();
        host.contentChanged();
    }

    Extents heights() {
        update();
        heights.update();
        return heights;
    }

    double widest(boolean exact) {
        update();
        return widest.get(exact);
    }

    double tallest(boolean exact) {
        update();
        return tallest.get(exact);
    }

    double widestIndicator() {
        update();
        return widestIndicator.get(false);
    }

    /** Measures the entries in view, if a sample may have passed them over. */
    void show(Supplier<IntStream> visible) {
        for (WidestLine size : List.of(widest, tallest)) {
            if (size.isSampled()) {
                visible.get().forEach(size::include);
            }
        }
    }

    @Override
    public RangeSet barred() {
        update();
        return survey.barred();
    }

    @Override
    public void spliced(int at, List<?> removed, int added) {
        if (removed.size() == heights.count()) {
            items.windows().retain(item -> false);
        } else if (!items.windows().isEmpty()) {
            removed.forEach(item -> items.windows().put(item, null));
        }
        changed.moved();
        survey.splice(at, removed.size(), added);
        heights.splice(at, removed.size(), added);
        largest.forEach(size -> size.splice(at, removed.size(), added));
    }

    @Override
    public void renewed(int from, int to) {
        changed.moved();
        renew(from, to);
    }

    private void renew(int from, int to) {
        survey.renew(from, to);
        heights.renew(from, to);
        largest.forEach(size -> size.splice(from, to - from, to - from));
    }

    private ShownItem itemAt(int index) {
        return items.of(content.itemAt(index).orElse(null));
    }

    private Figure figureAt(int index) {
        return extras.fit(itemAt(index).figure());
    }

    private void update() {
        if (!changed.isEmpty()) {
            renewChanged();
        }
        if (devicePixel != host.control().snapSizeY(LESS_THAN_A_PIXEL)) {
            devicePixel = host.control().snapSizeY(LESS_THAN_A_PIXEL);
            remeasure();
        }
        survey.update();
    }

    private void renewChanged() {
        RangeSet found = new RangeSet();

        largest.stream()
                .flatMapToInt(WidestLine::leaders)
                .filter(index -> changed.isReworded(content.itemAt(index).orElse(null)))
                .forEach(index -> found.set(index, index + 1, true));
        changed.find(content.items(), this::wordsMatter, found);
        found.forEachRange(0, heights.count(), this::renew);
    }

    /** Returns whether an item's new text may change the height of its row, or make it one of the largest. */
    private boolean wordsMatter(Object item) {
        Figure figure = items.of(item).figure();
        Figure fitted = extras.fit(figure);
        return figure.wraps() || widest.wouldAdmit(fitted.width()) || tallest.wouldAdmit(fitted.height());
    }

    private boolean hides(int index) {
        return content.itemAt(index).filter(extras::hides).isPresent();
    }

    private double widthOf(int index) {
        return hides(index) ? 0 : Math.max(1, figureAt(index).width());
    }

    private double heightOf(int index) {
        if (hides(index)) {
            return 0;
        }
        Image indicator = awaitIndicator(index);
        return host.control()
                .snapSizeY(Math.max(figureAt(index).height(), indicator == null ? 1 : indicator.getHeight()));
    }

    private double indicatorWidthOf(int index) {
        Image indicator = hides(index) ? null : awaitIndicator(index);
        return indicator == null ? 0 : indicator.getWidth();
    }

    private @Nullable Image awaitIndicator(int index) {
        Image indicator = indicator(index);
        items.awaitImage(indicator);
        return indicator;
    }
}
