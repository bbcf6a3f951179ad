package org.tkfx.internal.list;

import static java.util.Objects.requireNonNullElseGet;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.core.list.ListState;
import org.tkfx.internal.Lineage;
import org.tkfx.internal.Screens;
import org.tkfx.internal.input.Keyboard;
import org.tkfx.internal.input.Repeater;

/** The tooltip of the item on which the pointer rests: the program's text, or else the item's own where that is cut. */
public final class ItemTips {
    private static final Duration DELAY = Duration.millis(700);
    private static final int LONGEST = 2000;
    private static final double WIDEST = 480;
    private static final Point2D BESIDE_POINTER = new Point2D(12, 18);

    /** The key under which {@link Tooltip#install} notes a node's tooltip. */
    private static final String INSTALLED = Tooltip.class.getName();

    private final ListHost host;
    private final ListKind kind;
    private final ListContent<?> content;
    private final Repeater timer;
    private @Nullable Tooltip tooltip;
    private int index = ListState.NONE;

    /** The record that the tip is about. */
    private Optional<Object> subject = Optional.empty();

    private Point2D onScreen = Point2D.ZERO;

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
        timer = new Repeater(host.control());
        // The tip stays away until the pointer comes to another item.
        Stream.of(MouseEvent.MOUSE_PRESSED, KeyEvent.KEY_PRESSED)
                .forEach(type -> host.control().addEventFilter(type, event -> hide()));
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
            onScreen = new Point2D(event.getScreenX(), event.getScreenY()).add(BESIDE_POINTER);
        }
        if (now != index) {
            hide();
            aimAt(now);
            if (now != ListState.NONE && (host.hasTooltipFactory() || !cutText().isEmpty())) {
                timer.startOnce(DELAY, this::show);
            }
        }
    }

    /** Takes the tip away, since the view has moved. */
    void dismiss() {
        hide();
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
        if (box != null && host.showsTooltips()) {
            aimAt(item);
            onScreen = new Point2D(box.getMinX() + BESIDE_POINTER.getX(), box.getMaxY());
            show();
        }
        return tooltip != null && tooltip.isShowing();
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
                || Lineage.below(host.control(), event.getTarget()).anyMatch(ItemTips::hasTooltip)
                || (hasTooltip(host.control()) && !host.hasTooltipFactory());
    }

    private static boolean hasTooltip(Node node) {
        return node.hasProperties() && node.getProperties().containsKey(INSTALLED);
    }

    private String cutText() {
        return kind.layout().shows(index) ? kind.cutText(index, host.surface().width()) : "";
    }

    private void show() {
        String text = requireNonNullElseGet(ownTip(index), this::cutText);
        if (text.isBlank() || !Screens.isOnScreen(host.control())) {
            return;
        }
        if (tooltip == null) {
            tooltip = new Tooltip();
            tooltip.getStyleClass().add("item-tooltip");
            tooltip.setWrapText(true);
            tooltip.setMaxWidth(WIDEST);
            tooltip.setHideOnEscape(false);
        }
        tooltip.setText(text.length() <= LONGEST ? text : text.substring(0, Graphemes.next(text, LONGEST - 1)) + "…");
        tooltip.show(host.control(), onScreen.getX(), onScreen.getY());
    }

    private void hide() {
        timer.stop();
        if (tooltip != null) {
            tooltip.hide();
        }
    }
}
