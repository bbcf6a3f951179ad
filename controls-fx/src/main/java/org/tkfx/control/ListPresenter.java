package org.tkfx.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.ListState;
import org.tkfx.core.value.ActiveStyle;
import org.tkfx.internal.item.ItemCell;
import org.tkfx.internal.item.Outline;
import org.tkfx.internal.list.ListDisplay;
import org.tkfx.internal.list.ListLayout;

/** Tells a list's skin what to draw. */
final class ListPresenter implements ListDisplay {
    private final ListBase<?> list;

    ListPresenter(ListBase<?> list) {
        this.list = list;
    }

    @Override
    public ListLayout layout() {
        return list.layoutOfItems();
    }

    @Override
    public int count() {
        return list.size();
    }

    @Override
    public Set<Node> windows() {
        // Measuring is what finds the nodes.
        list.yScroller().offset();
        list.xScroller().fractions();
        return list.host().map(host -> host.windows.nodes()).orElse(Set.of());
    }

    @Override
    public void prepare() {
        list.host().ifPresent(ItemHost::checkWindows);
        list.catchUp();
        list.prepareFrame();
    }

    @Override
    public ItemCell cell(int index) {
        return list.cellAt(index, moodOf(index));
    }

    @Override
    public Bounds figureBox(int index) {
        return list.figureBox(index);
    }

    @Override
    public @Nullable Image indicator(int index) {
        return list.indicatorAt(index);
    }

    @Override
    public boolean isUnderlined(int index) {
        return index == cursor() && list.cursorStyle() == ActiveStyle.UNDERLINE;
    }

    @Override
    public List<Outline> outlines() {
        List<Outline> outlines = new ArrayList<>(list.dragOutlines());
        if (cursor() >= 0
                && list.cursorStyle() == ActiveStyle.DOTBOX
                && layout().cell(cursor()).getHeight() > 0) {
            boolean selected = moodOf(cursor()) == ItemHost.Mood.SELECTED;
            outlines.add(
                    0,
                    new Outline(
                            layout().cell(cursor()), selected ? Outline.Kind.SELECTED_CURSOR : Outline.Kind.CURSOR));
        }
        return outlines;
    }

    @Override
    public int cursor() {
        return Math.min(list.state.get(ListState.Mark.ACTIVE), count() - 1);
    }

    @Override
    public String text(int index) {
        return list.textAt(index);
    }

    @Override
    public void choose(int index) {
        list.actions.jumpTo(index);
    }

    private ItemHost.Mood moodOf(int index) {
        if (list.isInert()) {
            return ItemHost.Mood.DISABLED;
        } else if (list.state.includes(index)) {
            return ItemHost.Mood.SELECTED;
        }
        return index == cursor() && (list.isFocused() || list.cursorStyle() != ActiveStyle.NONE)
                ? ItemHost.Mood.ACTIVE
                : ItemHost.Mood.NORMAL;
    }
}
