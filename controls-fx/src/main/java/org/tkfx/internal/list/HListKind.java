package org.tkfx.internal.list;

import java.util.Map;
import org.tkfx.core.scroll.Extents;
import org.tkfx.core.value.SelectMode;
import org.tkfx.event.ItemEvent;
import org.tkfx.internal.input.KeyTable;
import org.tkfx.internal.input.Keyboard;

/** The kind of HListbox: a display item a row, with indicators, and entries that the user can reorder. */
public final class HListKind<T> implements ListKind {
    private static final double INDICATOR_GAP = 8;
    private static final KeyTable KEYS = RowMouse.withKeys(ListKeys.table())
            .tk("extendPageUp", "Control-Prior")
            .tk("extendPageDown", "Control-Next")
            .tk("indicator", "Shift-Return");

    private final Host<T> host;
    private final ListContent<T> content;
    private final DisplayEntries<T> entries;
    private final RowLayout rows;

    /** The control's side. */
    public interface Host<T> extends ListHost, DisplayEntries.Extras<T> {
        /** Returns whether there is a column for the indicators. */
        boolean hasIndicators();
    }

    /** Creates the kind for one list. */
    public HListKind(Host<T> host, ListContent<T> content) {
        this.host = host;
        this.content = content;
        entries = new DisplayEntries<>(host, content, host);
        rows = new RowLayout(
                host, Extents.of(entries::heights), this::indent, () -> entries.widest(host.fitsWidth()), index -> 0);
    }

    @Override
    public ListEntries entries() {
        return entries;
    }

    @Override
    public RowLayout layout() {
        return rows;
    }

    @Override
    public ListMouse addInput(Keyboard keys, ListActions actions) {

        keys.setDefaultKeys(KEYS);
        Map.of("Up", -1, "Down", 1).forEach((name, sign) -> {
            keys.provide("extendPage" + name, actions::isUsable, () -> extendPage(actions, sign));
        });
        keys.provide(
                "indicator",
                () -> actions.isChoosable(actions.cursor()) && entries.indicator(actions.cursor()) != null,
                () -> actions.fire(ItemEvent.INDICATOR, actions.cursor()));
        return new RowMouse(host, keys, actions, rows, index -> {
            boolean hit = entries.indicator(index) != null;
            if (hit) {
                actions.fire(ItemEvent.INDICATOR, index);
            }
            return hit;
        });
    }

    @Override
    public void prepareFrame() {
        if (entries.heights().isEstimated()) {
            rows.down().settle();
        }
        entries.show(rows::visible);
    }

    @Override
    public void selectByKey(ListActions actions, int index) {
        if (host.selectMode() == SelectMode.EXTENDED) {
            actions.gestures().toggle(index);
        } else if (host.selectMode() == SelectMode.SINGLE && actions.isSelected(index)) {
            content.state().clear();
        } else {
            actions.gestures().begin(index);
        }
    }

    private void extendPage(ListActions actions, int sign) {
        int from = actions.cursor();
        int to = actions.page(sign);
        if (host.selectMode() == SelectMode.EXTENDED) {
            actions.stretchTo(to);
        } else if (host.selectMode() == SelectMode.MULTIPLE) {
            actions.moveCursor(to, () -> content.state().set(from, to, true));
        } else {
            actions.selectAt(to);
        }
    }

    private double indent() {
        return host.hasIndicators()
                ? Math.max(entries.widestIndicator(), host.metrics().lineHeight()) + INDICATOR_GAP
                : 0;
    }
}
