package org.tkfx.internal.input;

import javafx.event.EventHandler;
import javafx.event.WeakEventHandler;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.InputMethodEvent;
import org.jspecify.annotations.Nullable;

/**
 * Waits for an input method's last word on a composition that a click or the focus has cut short. Under X11 it may
 * commit the text later, to whichever control has the focus by then, or show it again and go on. The text must be
 * entered once, and where it was typed.
 */
final class CutComposition {
    private final Node control;
    private final InputMethod.Client client;
    private final EventHandler<InputMethodEvent> listener = this::heard;

    /** Weak, since the word may never come, and the scene outlive the control. */
    private final EventHandler<InputMethodEvent> weakListener = new WeakEventHandler<>(listener);

    private @Nullable Scene scene;
    private String text = "";
    private boolean entered;

    CutComposition(Node control, InputMethod.Client client) {
        this.control = control;
        this.client = client;
    }

    /** Enters the text now. */
    void enter(String cut) {
        await(cut);
        entered = true;
        client.commit(cut);
    }

    /** Enters the text only if the input method commits it after all. */
    void await(String cut) {
        stop();
        text = cut;
        entered = false;
        scene = control.getScene();
        if (scene != null) {
            scene.addEventFilter(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, weakListener);
        }
    }

    private void heard(InputMethodEvent event) {
        Composition next = Composition.of(event);
        if (event.getCommitted().isEmpty() && next.isEmpty()) {
            return;
        }
        stop();
        boolean ours = control.equals(event.getTarget());
        if (event.getCommitted().equals(text) && next.isEmpty() && (entered || !ours)) {
            event.consume();
            if (!entered) {
                client.commit(text);
            }
        } else if (entered && ours && (event.getCommitted() + next.text()).startsWith(text)) {
            client.takeBack(text);
        }
    }

    private void stop() {
        if (scene != null) {
            scene.removeEventFilter(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, weakListener);
            scene = null;
        }
    }
}
