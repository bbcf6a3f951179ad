package org.tkfx.internal.grid;

import java.util.Objects;
import javafx.geometry.Bounds;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.CellIndex;
import org.tkfx.internal.Lineage;
import org.tkfx.internal.input.HoverTip;
import org.tkfx.internal.input.Keyboard;

/** Shows the whole text of a cell that is cut off, when the pointer rests on it. */
final class GridTips {
    private final GridHost host;
    private final GridView view;
    private final GridPresenter presenter;
    private final GridEditor editor;
    private final HoverTip tip;
    private @Nullable CellIndex cell;

    /** The cut text that the tip is for. */
    private String text = "";

    GridTips(
            GridHost host,
            Keyboard keys,
            GridView view,
            GridActions actions,
            GridPresenter presenter,
            GridEditor editor) {
        this.host = host;
        this.view = view;
        this.presenter = presenter;
        this.editor = editor;
        tip = new HoverTip(host.control(), () -> text);
        host.control().addEventHandler(MouseEvent.MOUSE_MOVED, this::pointerMoved);
        host.control().addEventHandler(MouseEvent.MOUSE_EXITED, event -> dismiss());
        keys.provideOptional("showTooltip", () -> showAt(actions.cursor()));
    }

    /** Takes the tip away, since the view has moved. */
    void dismiss() {
        aimAt(null);
    }

    /** Takes the tip away if its cell now says something else. */
    void drawn() {
        if (cell != null && !text.isEmpty() && !text.equals(presenter.cutText(cell))) {
            dismiss();
        }
    }

    private void pointerMoved(MouseEvent event) {
        boolean hasOther = editor.isOpen()
                || HoverTip.hasTooltip(host.control())
                || Lineage.below(host.control(), event.getTarget()).anyMatch(HoverTip::hasTooltip);
        CellIndex now = hasOther || !host.showsTooltips()
                ? null
                : view.nearest(event.getX(), event.getY())
                        .filter(near -> view.bbox(near).contains(event.getX(), event.getY()))
                        .orElse(null);
        tip.follow(event);
        if (!Objects.equals(now, cell)) {
            aimAt(now);
            if (!text.isEmpty()) {
                tip.showSoon();
            }
        }
    }

    private boolean showAt(CellIndex cursor) {
        Bounds box = host.showsTooltips() ? host.control().localToScreen(view.bbox(cursor)) : null;
        aimAt(box == null ? null : cursor);
        return box != null && !text.isEmpty() && tip.showBelow(box);
    }

    private void aimAt(@Nullable CellIndex target) {
        tip.hide();
        cell = target;
        text = target == null ? "" : presenter.cutText(target);
    }
}
