package org.tkfx.control;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.text.Tag;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.input.KeyStroke;

/** Keeps the {@code current} mark under the pointer, and runs the bindings of the tags there before the widget's. */
final class TagEvents {
    private final TextBase text;
    private List<Tag> current = List.of();
    private @Nullable MouseEvent pointer;
    private boolean picking;

    TagEvents(TextBase text) {
        this.text = text;
        text.addEventFilter(MouseEvent.ANY, this::mouse);
        text.addEventFilter(ScrollEvent.SCROLL, event -> dispatch(current, ScrollEvent.SCROLL, event));
        text.addEventFilter(KeyEvent.ANY, event -> {
            if (text.equals(event.getTarget())) {
                dispatch(current, event.getEventType(), event);
            }
        });
    }

    void bind(String tag, String sequence, @Nullable EventHandler<? super InputEvent> handler) {
        EventPattern pattern = EventPattern.parse(sequence);
        Map<EventPattern, TextTag.TagBinding> bindings = text.tags.define(tag).bindings;
        if (handler == null) {
            bindings.remove(pattern);
        } else {
            bindings.put(pattern, new TextTag.TagBinding(sequence, handler));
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

    private void mouse(MouseEvent event) {
        EventType<? extends MouseEvent> type = event.getEventType();
        if (type.equals(MouseEvent.MOUSE_EXITED)) {
            pointer = null;
            cross(List.of(), event);
        } else if (type.equals(MouseEvent.MOUSE_MOVED) || type.equals(MouseEvent.MOUSE_DRAGGED)) {
            pointer = event;
            pick();
            dispatch(current, MouseEvent.MOUSE_MOVED, event);
        } else if (type.equals(MouseEvent.MOUSE_PRESSED)) {
            // A finger presses without having moved there first.
            pointer = event;
            pickAt(event);
            dispatch(current, type, event);
        } else if (type.equals(MouseEvent.MOUSE_RELEASED)) {
            pointer = event;
            dispatch(current, type, event);
            pick();
        }
    }

    private void pickAt(MouseEvent event) {
        picking = true;
        try {
            int offset = text.geometry.offsetAt(event.getX(), event.getY());
            text.peer.marks().setCurrent(offset);
            cross(
                    text.geometry.isOnText(event.getX(), event.getY())
                            ? text.peer.tags().at(offset)
                            : List.of(),
                    event);
        } finally {
            picking = false;
        }
    }

    private void cross(List<Tag> now, MouseEvent event) {
        List<Tag> before = current;
        current = now;
        if (!before.equals(now)) {
            notifyCrossing(before, now, MouseEvent.MOUSE_EXITED, event);
            notifyCrossing(now, before, MouseEvent.MOUSE_ENTERED, event);
        }
    }

    private void notifyCrossing(List<Tag> tags, List<Tag> except, EventType<MouseEvent> type, MouseEvent cause) {
        dispatch(tags.stream().filter(tag -> !except.contains(tag)).toList(), type, cause.copyFor(text, text, type));
    }

    /** Runs each tag's best binding from the lowest priority up, until one consumes the event. */
    private void dispatch(List<Tag> tags, EventType<?> type, InputEvent event) {
        for (Tag tag : tags) {
            TextTag options = text.tags.find(tag);
            if (options != null && !event.isConsumed()) {
                String action = event instanceof KeyEvent key
                        ? text.keyboard.actionFor(KeyStroke.of(key)).orElse("")
                        : "";
                options.bindings.entrySet().stream()
                        .filter(binding -> binding.getKey().matches(type, event, action))
                        .max(Comparator.comparingInt(binding -> binding.getKey().specificity()))
                        .ifPresent(binding ->
                                Callbacks.run(() -> binding.getValue().handler().handle(event)));
            }
        }
    }
}
