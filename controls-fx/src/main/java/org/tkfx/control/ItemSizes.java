package org.tkfx.control;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.image.Image;
import org.tkfx.core.list.RangeSet;
import org.tkfx.core.scroll.Extents;
import org.tkfx.core.scroll.Sizes;
import org.tkfx.core.value.State;
import org.tkfx.internal.item.Figure;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTypes;

/** The sizes of a list's display items. Whatever has changed is measured when a size is next asked for. */
final class ItemSizes {
    private static final double LESS_THAN_A_PIXEL = 0.01;

    final ItemHost host;
    private final ListBase<? extends DisplayItem> list;
    private final Sizes widths = new Sizes();
    private final Sizes heights = new Sizes();
    private final Sizes indicators = new Sizes();
    private final RangeSet barred = new RangeSet();
    private final RangeSet stale = new RangeSet();
    private final Set<DisplayItem> changed = Collections.newSetFromMap(new IdentityHashMap<>());
    private double devicePixel = 1;

    ItemSizes(ListBase<? extends DisplayItem> list) {
        this.list = list;
        host = new ItemHost(list, this::itemChanged, () -> {
            renew(0, list.size());
            list.contentChanged();
        });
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

    RangeSet barred() {
        measure();
        return barred;
    }

    /** Returns the heights as extents that are never out of date. */
    Extents rows() {
        return new Extents() {
            @Override
            public int count() {
                return heights.count();
            }

            @Override
            public double offset(int index) {
                return heights().offset(index);
            }

            @Override
            public double size(int index) {
                return heights().size(index);
            }

            @Override
            public int floor(double position) {
                return heights().floor(position);
            }
        };
    }

    void splice(int at, List<? extends DisplayItem> removed, int added) {
        if (!host.windows.isEmpty()) {
            removed.forEach(item -> host.windows.put(item, null));
        }
        for (Sizes sizes : List.of(widths, heights, indicators)) {
            sizes.splice(at, removed.size(), added);
        }
        barred.splice(at, removed.size(), added);
        stale.splice(at, removed.size(), added);
        renew(at, at + added);
    }

    void renew(int from, int to) {
        stale.set(from, to, true);
    }

    /** Has the items measured again if an option has changed that their sizes may depend on. */
    void optionChanged(Option<?, ?> option) {
        if (option.is(TkView.FONT) || option.type().equals(OptionTypes.DISTANCE) || option.is(HListbox.INDICATOR)) {
            renew(0, list.size());
        }
    }

    DisplayItem itemAt(int index) {
        return list.itemAt(index).map(DisplayItem.class::cast).orElseGet(DisplayItem::new);
    }

    private void itemChanged(DisplayItem item) {
        changed.add(item);
        list.contentChanged();
    }

    private void measure() {
        if (!changed.isEmpty()) {
            findChanged();
        }
        if (devicePixel != list.snapSizeY(LESS_THAN_A_PIXEL)) {
            devicePixel = list.snapSizeY(LESS_THAN_A_PIXEL);
            renew(0, heights.count());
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
        List<? extends DisplayItem> items = list.content.items();
        DisplayItem only = changed.size() == 1 ? changed.iterator().next() : null;
        for (int index = 0; index < items.size(); index++) {
            if (only != null ? items.get(index) == only : changed.contains(items.get(index))) {
                renew(index, index + 1);
            }
        }
        changed.clear();
    }

    private void measure(int index) {
        DisplayItem item = itemAt(index);
        Figure figure = host.figure(item);
        boolean hidden = list.hides(item);
        Image indicator = hidden ? null : list.indicatorAt(index);
        host.awaitImage(indicator);
        double height = Math.max(figure.height(), indicator == null ? 1 : indicator.getHeight());
        widths.set(index, hidden ? 0 : Math.max(1, figure.width()));
        heights.set(index, hidden ? 0 : list.snapSizeY(height));
        indicators.set(index, indicator == null ? 0 : indicator.getWidth());
        barred.set(index, index + 1, hidden || item.getState() == State.DISABLED);
    }
}
