package org.tkfx.internal.list;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import org.tkfx.core.list.ListState;
import org.tkfx.core.value.ActiveStyle;
import org.tkfx.internal.item.ItemCell;
import org.tkfx.internal.item.Mood;
import org.tkfx.internal.item.Outline;

/** Says how a list's state shows: an item's colours, the cursor, a drag. */
public final class ListPresenter {
    private final ListHost host;
    private final ListState state;
    private final ListKind kind;
    private final ListMouse mouse;
    private final ListPointer pointer;

    ListPresenter(ListHost host, ListState state, ListKind kind, ListMouse mouse, ListPointer pointer) {
        this.host = host;
        this.state = state;
        this.kind = kind;
        this.mouse = mouse;
        this.pointer = pointer;
    }

    /** Returns an item as it is to be drawn now. */
    public ItemCell cell(int index) {
        return kind.entries().cell(index, moodOf(index));
    }

    /** Returns the item that has the keyboard's cursor, or -1. */
    public int cursor() {
        return Math.min(state.get(ListState.Mark.ACTIVE), state.size() - 1);
    }

    /** Returns whether an item looks different for being under the pointer. */
    public boolean isHovered(int index) {
        return index == pointer.hovered();
    }

    /** Returns every second row in view, from edge to edge. */
    public Stream<Bounds> stripes() {
        return kind.layout()
                .visible()
                .filter(index -> kind.lineOf(index) % 2 == 1)
                .mapToObj(kind.layout()::cell)
                .<Bounds>map(cell ->
                        new BoundingBox(0, cell.getMinY(), host.surface().width(), cell.getHeight()))
                .distinct();
    }

    /** Returns whether the cursor shows as a line under an item's text. */
    public boolean isUnderlined(int index) {
        return index == cursor() && host.cursorStyle() == ActiveStyle.UNDERLINE;
    }

    /** Returns the marks to draw over the items. */
    public List<Outline> outlines() {
        List<Outline> outlines = new ArrayList<>();
        if (cursor() >= 0 && host.cursorStyle() == ActiveStyle.DOTBOX) {
            Bounds room = kind.layout().cell(cursor());
            if (room.getHeight() > 0) {
                outlines.add(new Outline(
                        room, moodOf(cursor()) == Mood.SELECTED ? Outline.Kind.SELECTED_CURSOR : Outline.Kind.CURSOR));
            }
        }
        outlines.addAll(mouse.outlines());
        return outlines;
    }

    private Mood moodOf(int index) {
        if (host.isInert()) {
            return Mood.DISABLED;
        } else if (state.includes(index)) {
            return Mood.SELECTED;
        }
        boolean cursorShows = host.control().isFocused() || host.cursorStyle() != ActiveStyle.NONE;
        return index == cursor() && cursorShows ? Mood.ACTIVE : Mood.NORMAL;
    }
}
