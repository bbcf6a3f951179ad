package org.tkfx.internal.list;

import static java.util.Objects.requireNonNullElseGet;

import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.ListState;
import org.tkfx.internal.Lineage;
import org.tkfx.internal.input.HoverTip;
import org.tkfx.internal.input.Keyboard;

/** The tooltip of the item on which the pointer rests: the program's text, or else the item's own where that is cut. */
public final class ItemTips {
    private final ListHost host;
    private final ListKind kind;
    private final ListContent<?> content;
    private final HoverTip tip;
    private int index = ListState.NONE;

    /** The record that the tip is about. */
    private Optional<Object> subject = Optional.empty();

    /** The control's side. */
    public interface Host {
        /** Returns whether items have tooltips at all. */
        boolean showsTooltips();

        /** Returns whether the program has a function for them. */
        boolean hasTooltipFactory();

        /** Returns what that gives for an item: null for the default, and the empty string for none. */
        @Nullable
        String tooltipAt(int index);
    }

    ItemTips(ListHost host, Keyboard keys, ListKind kind, ListActions actions) {
        this.host = host;
        this.kind = kind;
        content = actions.content();
        tip = new HoverTip(host.control(), () -> requireNonNullElseGet(ownTip(index), this::cutText));
        keys.provideOptional("showTooltip", () -> showAt(actions.cursor()));
    }

    /** Returns the program's tip for an item, or null if it has none. */
    @Nullable
    String ownTip(int item) {
        return host.showsTooltips() ? content.faults().get(() -> host.tooltipAt(item), "") : null;
    }

    /** Follows the pointer, or with null hears that it has left. */
    void pointerMoved(@Nullable MouseEvent event) {
        int now = event == null || !host.showsTooltips() || hasOtherTip(event) ? ListState.NONE : itemUnder(event);
        if (event != null) {
            tip.follow(event);
        }
        if (now != index) {
            tip.hide();
            aimAt(now);
            if (now != ListState.NONE && (host.hasTooltipFactory() || !cutText().isEmpty())) {
                tip.showSoon();
            }
        }
    }

    /** Takes the tip away, since the view has moved. */
    void dismiss() {
        tip.hide();
        aimAt(ListState.NONE);
    }

    /** Takes the tip away if another record has come into its item's place. */
    @SuppressWarnings("ReferenceEquality")
    void followRecord() {
        if (index != ListState.NONE && content.recordAt(index).orElse(null) != subject.orElse(null)) {
            dismiss();
        }
    }

    private boolean showAt(int item) {
        Bounds box = kind.layout().shows(item)
                ? host.control()
                        .localToScreen(host.surface().toControl(kind.layout().cell(item)))
                : null;
        if (box == null || !host.showsTooltips()) {
            return false;
        }
        aimAt(item);
        return tip.showBelow(box);
    }

    private void aimAt(int item) {
        index = item;
        subject = content.recordAt(item);
    }

    private int itemUnder(MouseEvent event) {
        Point2D point = host.surface().fromControl(event.getX(), event.getY());
        return kind.layout().itemAt(point.getX(), point.getY());
    }

    /** A tooltip on a node inside the list wins, and the list's own wins over the default. So does the editor. */
    private boolean hasOtherTip(MouseEvent event) {
        return content.state().get(ListState.Mark.EDIT) != ListState.NONE
                || Lineage.below(host.control(), event.getTarget()).anyMatch(HoverTip::hasTooltip)
                || (HoverTip.hasTooltip(host.control()) && !host.hasTooltipFactory());
    }

    private String cutText() {
        return kind.layout().shows(index) ? kind.cutText(index, host.surface().width()) : "";
    }
}
