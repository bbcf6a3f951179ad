package org.tkfx.internal.text;

import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.tkfx.core.text.TextPeer;
import org.tkfx.event.GutterEvent;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.ViewHost;
import org.tkfx.internal.input.Keyboard;
import org.tkfx.internal.input.Presses;
import org.tkfx.internal.text.layout.Gutter;
import org.tkfx.internal.text.layout.TextGeometry;

/** Tells the program of a click beside a line. */
final class GutterClicks {
    private GutterClicks() {}

    static void install(ViewHost host, Keyboard keys, TextPeer peer, TextGeometry geometry) {
        host.control().addEventHandler(MouseEvent.MOUSE_CLICKED, click -> {
            boolean scrolled = click.isSynthesized() && !click.isStillSincePress();
            if (click.getTarget() instanceof Node target && Gutter.holds(target) && !scrolled) {
                geometry.lineNumberAt(click.getY()).ifPresent(line -> fire(host, line, Presses.buttonOf(click)));
            }
        });
        keys.provide(
                "clickGutter",
                () -> fire(host, geometry.lineNumberOf(peer.marks().caret()), MouseButton.PRIMARY));
    }

    private static void fire(ViewHost host, int line, MouseButton button) {
        Callbacks.fire(host.control(), new GutterEvent(line, button));
        // The handler has most likely changed what the gutter is to show.
        host.surface().invalidate();
    }
}
