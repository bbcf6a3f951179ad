package org.tkfx.internal.list;

import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;
import org.tkfx.core.list.ListState;
import org.tkfx.internal.input.Keyboard;
import org.tkfx.internal.input.Repeater;

/** How the user begins an edit, by F2 or a slow second click, and ends one by a click elsewhere in the list. */
final class EditGestures {
    /** Longer than the platforms wait for the second half of a double click. */
    private static final Duration SLOW = Duration.millis(550);

    private final ListHost host;
    private final ListLayout layout;
    private final ListActions actions;
    private final ListEditor editor;
    private final Repeater timer;

    /** Whether the last press was on the item that alone was selected. */
    private boolean isSecond;

    /** Whether the last press has come back to the list. A node in a cell that consumes it has its own use for it. */
    private boolean isOurs;

    private EditGestures(ListHost host, ListLayout layout, ListActions actions, ListEditor editor) {
        this.host = host;
        this.layout = layout;
        this.actions = actions;
        this.editor = editor;
        timer = new Repeater(host.control());
    }

    static void install(ListHost host, Keyboard keys, ListLayout layout, ListActions actions, ListEditor editor) {
        EditGestures gestures = new EditGestures(host, layout, actions, editor);
        keys.provideOptional("edit", () -> host.isEditable() && editor.start(actions.cursor()));
        Stream.of(KeyEvent.KEY_PRESSED, KeyEvent.KEY_TYPED, MouseEvent.MOUSE_PRESSED)
                .forEach(type -> host.control().addEventFilter(type, editor::guard));
        host.control().addEventFilter(MouseEvent.MOUSE_PRESSED, gestures::pressed);
        host.control().addEventHandler(MouseEvent.MOUSE_PRESSED, event -> gestures.isOurs = true);
        host.control().addEventHandler(MouseEvent.MOUSE_CLICKED, gestures::clicked);
        host.control().addEventFilter(KeyEvent.KEY_PRESSED, event -> gestures.timer.stop());
    }

    private void pressed(MouseEvent event) {
        timer.stop();
        isOurs = false;
        isSecond = !editor.isOpen()
                && host.isEditable()
                && hasKeys()
                && event.getButton() == MouseButton.PRIMARY
                && event.getClickCount() == 1
                && ListMouse.isPlain(event)
                && isAlone(itemUnder(event));
        if (editor.isOpen() && !editor.isTarget(event)) {
            applyBefore(event);
        }
    }

    /** The new text may sort the list, and the click must still go to the item that the user saw under it. */
    private void applyBefore(MouseEvent press) {
        int seen = actions.nearest(press.getX(), press.getY());
        int now = actions.following(seen, editor::apply);
        if (editor.isOpen()) {
            editor.takeFocus();
            press.consume();
        } else if (now != actions.nearest(press.getX(), press.getY())) {
            actions.selectAt(now);
            press.consume();
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private void clicked(MouseEvent event) {
        if (isSecond && isOurs && event.isStillSincePress()) {
            Object clicked = actions.content().recordAt(itemUnder(event)).orElse(null);
            timer.startOnce(SLOW, () -> {
                int index = actions.cursor();
                if (host.isEditable()
                        && hasKeys()
                        && isAlone(index)
                        && actions.content().recordAt(index).orElse(null) == clicked) {
                    editor.start(index);
                }
            });
        }
        isSecond = false;
    }

    /** A click that brings the focus back is no wish to edit. */
    private boolean hasKeys() {
        return host.control().isFocused() || !host.focusesOnClick();
    }

    private boolean isAlone(int index) {
        return index >= 0
                && actions.isSelected(index)
                && actions.content().state().selection().size() == 1;
    }

    /** Returns the item at an event, or -1 in empty space and in a row's margin. */
    private int itemUnder(MouseEvent event) {
        Point2D point = host.surface().fromControl(event.getX(), event.getY());
        int index = layout.itemAt(point.getX(), point.getY());
        return index >= 0 && layout.figureBox(index).contains(point) ? index : ListState.NONE;
    }
}
