package org.tkfx.control.skin;

import java.util.List;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.ItemView;
import org.tkfx.control.TkScrollbar;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.internal.item.StandIns;
import org.tkfx.internal.scroll.ScrollAxis;
import org.tkfx.internal.scroll.ScrollbarParts;
import org.tkfx.internal.scroll.SpokenBar;

/** The scrollbars by which a screen reader scrolls a list or a grid: those beside it, or else stand-ins. */
final class ViewBars implements StandIns.Subject<Orientation> {
    private final ItemView view;
    private final Pane viewport;
    private final StandIns<Orientation> standIns;

    ViewBars(ItemView view, Pane viewport) {
        this.view = view;
        this.viewport = viewport;
        standIns = new StandIns<>(viewport, AccessibleRole.SCROLL_BAR, this);
    }

    Node along(Orientation direction) {
        List<Node> beside =
                view.getParent() == null ? List.of() : view.getParent().getChildrenUnmodifiable();
        for (Node node : beside) {
            if (node instanceof TkScrollbar bar
                    && bar.getOrient() == direction
                    && ScrollbarParts.ACCESS.of(bar).links().drives(view)) {
                return bar;
            }
        }
        Node standIn = standIns.of(direction);
        // This keeps it from being read out among the items.
        standIn.setVisible(false);
        return standIn;
    }

    @Override
    public @Nullable Object attribute(Orientation direction, AccessibleAttribute attribute) {
        ViewFractions shown = axis(direction).view().get();
        return attribute == AccessibleAttribute.VISIBLE
                ? (Object) !shown.showsAll()
                : SpokenBar.attribute(attribute, shown, direction);
    }

    @Override
    public Bounds bounds(Orientation direction) {
        return direction == Orientation.VERTICAL
                ? new BoundingBox(viewport.getWidth(), 0, 0, viewport.getHeight())
                : new BoundingBox(0, viewport.getHeight(), viewport.getWidth(), 0);
    }

    @Override
    public void perform(Orientation direction, AccessibleAction action, Object... parameters) {
        ScrollAxis axis = axis(direction);
        SpokenBar.execute(axis.view().get(), axis.moveTo(), axis.scroll(), action, parameters);
    }

    private ScrollAxis axis(Orientation direction) {
        return direction == Orientation.VERTICAL
                ? new ScrollAxis(view.yviewProperty(), view::yviewMoveto, view::yviewScroll)
                : new ScrollAxis(view.xviewProperty(), view::xviewMoveto, view::xviewScroll);
    }
}
