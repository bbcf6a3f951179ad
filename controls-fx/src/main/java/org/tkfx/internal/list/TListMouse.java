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
    private final RubberBand band;

    TListMouse(TListKind.Host host, Keyboard keys, ListActions actions, TListKind<?> kind) {
        super(host, keys, actions, kind.layout());
        this.host = host;
        tiles = kind.layout();
        band = new RubberBand(host, actions, kind, this::click);
        sites = new DragSites<>(host.control(), this);
        host.control()
                .addEventFilter(
                        MouseEvent.MOUSE_PRESSED,
                        event -> sites.pressed(placeAt(new Point2D(event.getX(), event.getY()))));
    }

    @Override
    List<Outline> outlines() {
        return Stream.of(
                        outline(ListState.Mark.DRAG_SITE, Outline.Kind.DRAG_SITE),
                        outline(ListState.Mark.DROP_SITE, Outline.Kind.DROP_SITE),
                        band.outline().stream())
                .flatMap(outlines -> outlines)
                .toList();
    }

    @Override
    boolean takesOver(MouseEvent press) {
        boolean begun = band.begin(press);
        if (begun) {
            sites.pressed(null);
        }
        return begun;
    }

    @Override
    public boolean ownsStroke() {
        return band.isHeld();
    }

    @Override
    boolean press(int index, MouseEvent event) {
        if (sites.isUndecided() && isPlain(event) && host.selectMode().allowsMany() && actions.isSelected(index)) {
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

    private void click(MouseEvent event, int index) {
        press(index, event);
        release(index, event);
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
