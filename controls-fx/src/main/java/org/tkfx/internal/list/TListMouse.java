package org.tkfx.internal.list;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.ListState;
import org.tkfx.core.value.SelectMode;
import org.tkfx.internal.input.DragSites;
import org.tkfx.internal.input.Keyboard;
import org.tkfx.internal.item.Outline;

/** Where Tix's select modes differ from Tk's, and the places of a drag and drop. */
final class TListMouse extends ListMouse implements DragSites.Marks<Integer> {
    private final ListHost host;
    private final ListLayout tiles;
    private final DragSites<Integer> sites;

    TListMouse(ListHost host, Keyboard keys, ListActions actions, ListLayout tiles) {
        super(host, keys, actions, tiles);
        this.host = host;
        this.tiles = tiles;
        sites = new DragSites<>(host.control(), this);
        host.control()
                .addEventFilter(
                        MouseEvent.MOUSE_PRESSED,
                        event -> sites.pressed(placeAt(new Point2D(event.getX(), event.getY()))));
    }

    @Override
    List<Outline> outlines() {
        return Stream.concat(
                        outline(ListState.Mark.DRAG_SITE, Outline.Kind.DRAG_SITE),
                        outline(ListState.Mark.DROP_SITE, Outline.Kind.DROP_SITE))
                .toList();
    }

    @Override
    boolean press(int index, MouseEvent event) {
        boolean plain = !(event.isShiftDown() || event.isControlDown() || event.isShortcutDown());
        if (sites.isUndecided() && plain && host.selectMode().allowsMany() && actions.isSelected(index)) {
            sites.postpone(() -> selectOnly(index));
        } else if (host.selectMode() == SelectMode.SINGLE) {
            actions.setMarks(index, ListState.Mark.ANCHOR, ListState.Mark.ACTIVE);
        } else if (host.selectMode() == SelectMode.MULTIPLE && !event.isShiftDown()) {
            selectOnly(index);
        } else {
            return super.press(index, event);
        }
        return true;
    }

    @Override
    boolean isUndecided() {
        return sites.isUndecided();
    }

    @Override
    void release(int index, MouseEvent event) {
        sites.settle();
        if (host.selectMode() == SelectMode.SINGLE) {
            selectOnly(index);
        } else if (host.selectMode() == SelectMode.BROWSE && actions.isChoosable(index)) {
            actions.setMarks(index, ListState.Mark.ANCHOR, ListState.Mark.ACTIVE);
        }
        super.release(index, event);
    }

    @Override
    void dragStarted() {
        abandon();
        sites.dragStarted();
    }

    @Override
    public @Nullable Integer placeAt(Point2D point) {
        int index = actions.nearest(point.getX(), point.getY());
        return actions.isChoosable(index) ? index : null;
    }

    @Override
    public Integer dragSite() {
        return actions.mark(ListState.Mark.DRAG_SITE);
    }

    @Override
    public void markDragSite(@Nullable Integer index) {
        actions.showMark(ListState.Mark.DRAG_SITE, requireNonNullElse(index, ListState.NONE));
    }

    @Override
    public void markDropSite(@Nullable Integer index) {
        actions.showMark(ListState.Mark.DROP_SITE, requireNonNullElse(index, ListState.NONE));
    }

    private void selectOnly(int index) {
        if (actions.isChoosable(index)) {
            actions.browse(index, () -> actions.gestures().selectOnly(index));
        }
    }

    private Stream<Outline> outline(ListState.Mark site, Outline.Kind kind) {
        int index = actions.mark(site);
        return index < 0 ? Stream.empty() : Stream.of(new Outline(tiles.cell(index), kind));
    }
}
