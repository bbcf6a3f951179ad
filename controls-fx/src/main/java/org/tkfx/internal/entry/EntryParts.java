package org.tkfx.internal.entry;

import javafx.scene.control.Control;
import org.tkfx.core.entry.EntryModel;
import org.tkfx.core.entry.InputMask;
import org.tkfx.core.typed.ValueFormat;
import org.tkfx.internal.Access;
import org.tkfx.internal.input.EditorInput;
import org.tkfx.internal.input.InputMethod;
import org.tkfx.internal.input.Keyboard;

/** Builds an entry's parts, and gives each the others that it needs. */
public final class EntryParts {
    /** How a skin, and the grid around a cell's editor, get it. */
    public static final Access<EntryParts> ACCESS = new Access<>();

    private final EntryModel model = new EntryModel();
    private final Control control;
    private final Keyboard keys;
    private final EntryView view;
    private final EntrySelection selection;
    private final EntryStatus status;
    private final EntryContent content;
    private final EntryValue value;
    private final EntryActions actions;
    private final InputMethod inputMethod;
    private final EntryAccess access;

    /** Builds the parts of an entry. */
    public EntryParts(EntryHost host, Keyboard keys) {
        this.keys = keys;
        control = host.control();
        view = new EntryView(host, model, this::composed);
        selection = new EntrySelection(host, model);
        status = new EntryStatus(host);
        content = new EntryContent(host, model, view, selection, status);
        value = new EntryValue(host, model, content, status);
        actions = new EntryActions(host, keys, model, view, selection, content, value);
        inputMethod = EditorInput.install(host, keys, actions);
        access = new EntryAccess(host, model, view, actions);
        EntryFocus.install(control, model, content, value, actions, inputMethod);
        EntryKeys.install(keys, actions);
        EntryMouse.install(host, model, view, selection, actions);
    }

    /** Returns the entry itself. */
    public Control control() {
        return control;
    }

    /** Returns its keys and named actions. */
    public Keyboard keys() {
        return keys;
    }

    /** Returns the text with its positions. Changes go through the content and the selection. */
    public EntryModel model() {
        return model;
    }

    /** Returns what is in view, and where. */
    public EntryView view() {
        return view;
    }

    /** Returns the caret and the selection. */
    public EntrySelection selection() {
        return selection;
    }

    /** Returns the way by which the text changes. */
    public EntryContent content() {
        return content;
    }

    /** Returns the value behind the text. */
    public EntryValue value() {
        return value;
    }

    /** Returns whether the entry is valid, and what it says of that. */
    public EntryStatus status() {
        return status;
    }

    /** Returns what the user can do. */
    public EntryActions actions() {
        return actions;
    }

    /** Returns the input method. */
    public InputMethod inputMethod() {
        return inputMethod;
    }

    /** Returns what answers screen readers. */
    public EntryAccess access() {
        return access;
    }

    /** Has the entry go by a format and a mask from now on. */
    public void setRules(ValueFormat format, InputMask mask) {
        EntryKeys.choose(keys, format.hasSteps());
        value.setRules(format, mask);
    }

    private String composed() {
        return inputMethod.composition().text();
    }
}
