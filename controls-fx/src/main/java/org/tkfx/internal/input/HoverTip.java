package org.tkfx.internal.input;

import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.internal.Screens;

/** A tooltip for a part of a control, which no node stands for. It is made when it first shows. */
public final class HoverTip {
    private static final Duration DELAY = Duration.millis(700);
    private static final int LONGEST = 2000;
    private static final double WIDEST = 480;
    private static final Point2D BESIDE_POINTER = new Point2D(12, 18);

    /** The key under which {@link Tooltip#install} notes a node's tooltip. */
    private static final String INSTALLED = Tooltip.class.getName();

    private final Control control;
    private final Supplier<String> text;
    private final Repeater timer;
    private @Nullable Tooltip tooltip;
    private Point2D onScreen = Point2D.ZERO;

    /** Creates a tip that asks for its text when it is due. A press of a key or a button takes it away. */
    public HoverTip(Control control, Supplier<String> text) {
        this.control = control;
        this.text = text;
        timer = new Repeater(control);
        Stream.of(MouseEvent.MOUSE_PRESSED, KeyEvent.KEY_PRESSED)
                .forEach(type -> control.addEventFilter(type, event -> hide()));
    }

    /** Returns whether a node has a tooltip of its own. */
    public static boolean hasTooltip(Node node) {
        return node.hasProperties() && node.getProperties().containsKey(INSTALLED);
    }

    /** Takes note of where the pointer is. */
    public void follow(MouseEvent event) {
        onScreen = new Point2D(event.getScreenX(), event.getScreenY()).add(BESIDE_POINTER);
    }

    /** Shows the tip beside the pointer after a while, unless it is hidden before. */
    public void showSoon() {
        timer.startOnce(DELAY, this::show);
    }

    /** Shows the tip below a box of the screen, and returns whether it has anything to say. */
    public boolean showBelow(Bounds box) {
        onScreen = new Point2D(box.getMinX() + BESIDE_POINTER.getX(), box.getMaxY());
        show();
        return tooltip != null && tooltip.isShowing();
    }

    /** Takes the tip away. */
    public void hide() {
        timer.stop();
        if (tooltip != null) {
            tooltip.hide();
        }
    }

    private void show() {
        String words = text.get();
        if (words.isBlank() || !Screens.isOnScreen(control)) {
            return;
        }
        if (tooltip == null) {
            tooltip = new Tooltip();
            tooltip.getStyleClass().add("item-tooltip");
            tooltip.setWrapText(true);
            tooltip.setMaxWidth(WIDEST);
            tooltip.setHideOnEscape(false);
        }
        tooltip.setText(
                words.length() <= LONGEST ? words : words.substring(0, Graphemes.next(words, LONGEST - 1)) + "…");
        tooltip.show(control, onScreen.getX(), onScreen.getY());
    }
}
