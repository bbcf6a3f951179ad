package org.tkfx.internal.text;

import java.util.List;
import javafx.animation.PauseTransition;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.text.Tag;
import org.tkfx.core.text.TextPeer;
import org.tkfx.internal.Screens;
import org.tkfx.internal.text.layout.TextGeometry;

/** Shows the tooltips of tags: under a pointer that rests, or on request at the caret. */
final class TagTooltips {
    private static final Duration DELAY = Duration.millis(500);

    private final Node control;
    private final TextPeer peer;
    private final TextGeometry geometry;
    private final TagOptions options;
    private @Nullable Tooltip tooltip;
    private @Nullable PauseTransition rest;
    private String hovered = "";

    TagTooltips(Node control, TextPeer peer, TextGeometry geometry, TagOptions options) {
        this.control = control;
        this.peer = peer;
        this.geometry = geometry;
        this.options = options;
        for (EventType<?> type : List.of(MouseEvent.MOUSE_PRESSED, KeyEvent.KEY_PRESSED, ScrollEvent.SCROLL)) {
            control.addEventFilter(type, event -> hide());
        }
        control.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                hide();
            }
        });
        control.sceneProperty().addListener((property, before, now) -> hide());
    }

    /** Hears that the pointer is on the character at an offset, which has these tags. */
    void hover(List<Tag> tags, int offset) {
        String text = options.tooltipOf(tags);
        if (text.equals(hovered)) {
            return;
        }
        hovered = text;
        hide();
        if (!text.isEmpty()) {
            rest = new PauseTransition(DELAY);
            rest.setOnFinished(event -> show(text, offset));
            rest.play();
        }
    }

    /** Returns the tooltip of the character after the caret, or else of the one before it. */
    String atCaret() {
        int caret = peer.marks().caret();
        String after = options.tooltipOf(peer.tags().at(caret));
        return after.isEmpty() ? options.tooltipOf(peer.tags().at(peer.section().clamp(caret - 1))) : after;
    }

    void showAtCaret() {
        show(atCaret(), peer.marks().caret());
    }

    private void show(String text, int offset) {
        hide();
        geometry.caretBox(offset)
                .filter(box -> Screens.isOnScreen(control))
                .map(control::localToScreen)
                .ifPresent(box -> {
                    tooltip = new Tooltip(text);
                    tooltip.show(control, box.getMinX(), box.getMaxY());
                });
    }

    private void hide() {
        if (rest != null) {
            rest.stop();
            rest = null;
        }
        if (tooltip != null) {
            tooltip.hide();
            tooltip = null;
        }
    }
}
