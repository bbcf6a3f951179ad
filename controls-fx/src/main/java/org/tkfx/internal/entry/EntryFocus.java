package org.tkfx.internal.entry;

import javafx.event.EventHandler;
import javafx.scene.Scene;
import javafx.scene.control.Control;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.entry.EntryModel;
import org.tkfx.internal.Lineage;
import org.tkfx.internal.input.EditFocus;
import org.tkfx.internal.input.InputMethod;

/** What an entry does as the user comes and goes. */
final class EntryFocus {
    private final Control control;
    private final EntryModel model;
    private final EntryContent content;
    private final EntryValue value;
    private final EntryActions actions;
    private final InputMethod inputMethod;
    private final EventHandler<MouseEvent> pressWatcher = this::pressed;

    /** The scene whose presses are watched while the entry has the focus. */
    private @Nullable Scene watched;

    /** Whether the entry has lost the focus only because its window has. */
    private boolean awaitsWindow;

    private EntryFocus(
            Control control,
            EntryModel model,
            EntryContent content,
            EntryValue value,
            EntryActions actions,
            InputMethod inputMethod) {
        this.inputMethod = inputMethod;
        this.control = control;
        this.model = model;
        this.content = content;
        this.value = value;
        this.actions = actions;
    }

    static void install(
            Control control,
            EntryModel model,
            EntryContent content,
            EntryValue value,
            EntryActions actions,
            InputMethod inputMethod) {
        EntryFocus focus = new EntryFocus(control, model, content, value, actions, inputMethod);
        control.focusedProperty().addListener((property, before, focused) -> focus.changed(focused));
        control.sceneProperty().addListener((property, before, now) -> focus.watchPresses());
    }

    /** Arriving by the keyboard selects the text, but not when the window merely comes back to the front. */
    private void changed(boolean focused) {
        if (EditFocus.isBouncing()) {
            return;
        }
        watchPresses();
        if (focused && control.isFocusVisible() && !awaitsWindow) {
            actions.selectAll();
        }
        awaitsWindow = !focused
                && control.getScene() != null
                && control.equals(control.getScene().getFocusOwner());
        content.focusChanged(focused);
        if (awaitsWindow) {
            value.commitQuietly();
        } else if (!focused) {
            value.commit();
            dropSelectionOfAll();
        }
    }

    /** Tk's entry keeps its selection, but Tab would leave a trail of them through a form. */
    private void dropSelectionOfAll() {
        if (value.isChecked() && model.isAllSelected()) {
            actions.selectNone();
        }
    }

    private void watchPresses() {
        if (watched != null) {
            watched.removeEventFilter(MouseEvent.MOUSE_PRESSED, pressWatcher);
        }
        watched = control.isFocused() ? control.getScene() : null;
        if (watched != null) {
            watched.addEventFilter(MouseEvent.MOUSE_PRESSED, pressWatcher);
        }
    }

    /**
     * A press elsewhere commits before anything else hears of it. A list shows its next record before it takes the
     * focus, which would lose the edit, and a disabled button never takes it, which would hide the reason.
     */
    private void pressed(MouseEvent press) {
        inputMethod.finishFor(press);
        if (value.isEdited() && !Lineage.isWithin(press.getTarget(), control)) {
            // As on leaving, so that a text which the program refuses then is not committed now.
            content.focusChanged(false);
            value.commit();
        }
    }
}
