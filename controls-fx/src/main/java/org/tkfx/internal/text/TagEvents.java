package org.tkfx.internal.text;

import java.util.List;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.text.Tag;
import org.tkfx.core.text.TextPeer;
import org.tkfx.internal.input.KeyStroke;
import org.tkfx.internal.input.Keyboard;
import org.tkfx.internal.input.Presses;
import org.tkfx.internal.text.layout.TextGeometry;

/** Keeps the {@code current} mark under the pointer, and runs the bindings of the tags there before the widget's. */
final class TagEvents {
    private final Node control;
    private final Keyboard keys;
    private final TextPeer peer;
    private final TextGeometry geometry;
    private final TagOptions options;
    private final TagTooltips tooltips;
    private List<Tag> current = List.of();
    private @Nullable MouseEvent pointer;
    private boolean picking;

    TagEvents(
            Node control,
            Keyboard keys,
            TextPeer peer,
            TextGeometry geometry,
            TagOptions options,
            TagTooltips tooltips) {
        this.control = control;
        this.keys = keys;
        this.peer = peer;
        this.geometry = geometry;
        this.options = options;
        this.tooltips = tooltips;
        control.addEventFilter(MouseEvent.MOUSE_EXITED, this::exited);
        control.addEventFilter(MouseEvent.MOUSE_MOVED, this::moved);
        new Presses(this::pressed, this::moved, this::released).filter(control);
        control.addEventFilter(ScrollEvent.SCROLL, event -> dispatch(current, ScrollEvent.SCROLL, event));
        control.addEventFilter(KeyEvent.ANY, this::key);
    }

    private void key(KeyEvent event) {
        if (control.equals(event.getTarget())) {
            dispatch(current, event.getEventType(), event);
        }
    }

    /** Looks again at what lies under the pointer, unless a button is down. */
    void pick() {
        MouseEvent event = pointer;
        if (event == null
                || picking
                || event.isPrimaryButtonDown()
                || event.isMiddleButtonDown()
                || event.isSecondaryButtonDown()) {
            return;
        }
        pickAt(event);
    }

    private void exited(MouseEvent event) {
        pointer = null;
        tooltips.hover(List.of(), 0);
        cross(List.of(), event);
    }

    private void moved(MouseEvent event) {
        pointer = event;
        pick();
        dispatch(current, MouseEvent.MOUSE_MOVED, event);
    }

    private void pressed(MouseEvent event) {
        // A finger presses without having moved there first.
        pointer = event;
        pickAt(event);
        dispatch(current, MouseEvent.MOUSE_PRESSED, event);
    }

    private void released(MouseEvent event) {
        pointer = event;
        dispatch(current, MouseEvent.MOUSE_RELEASED, event);
        pick();
    }

    private void pickAt(MouseEvent event) {
        picking = true;
        try {
            int offset = geometry.offsetAt(event.getX(), event.getY());
            peer.marks().setCurrent(offset);
            List<Tag> under =
                    geometry.isOnText(event.getX(), event.getY()) ? peer.tags().at(offset) : List.of();
            tooltips.hover(under, offset);
            cross(under, event);
        } finally {
            picking = false;
        }
    }

    /** Tells the tags that the pointer has left, and then those that it has entered. */
    private void cross(List<Tag> now, MouseEvent event) {
        List<Tag> before = current;
        current = now;
        if (!before.equals(now)) {
            notifyCrossing(before, now, MouseEvent.MOUSE_EXITED, event);
            notifyCrossing(now, before, MouseEvent.MOUSE_ENTERED, event);
        }
    }

    private void notifyCrossing(List<Tag> tags, List<Tag> except, EventType<MouseEvent> type, MouseEvent cause) {
        dispatch(
                tags.stream().filter(tag -> !except.contains(tag)).toList(),
                type,
                cause.copyFor(control, control, type));
    }

    /** Runs each tag's best binding from the lowest priority up, until one consumes the event. */
    private void dispatch(List<Tag> tags, EventType<?> type, InputEvent event) {
        for (Tag tag : tags) {
            if (!event.isConsumed()) {
                options.bindingsOf(tag).ifPresent(bindings -> bindings.run(type, event, actionOf(event)));
            }
        }
    }

    private String actionOf(InputEvent event) {
        return event instanceof KeyEvent key ? keys.actionFor(KeyStroke.of(key)).orElse("") : "";
    }
}
