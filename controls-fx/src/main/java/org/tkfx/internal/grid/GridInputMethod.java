package org.tkfx.internal.grid;

import javafx.geometry.Bounds;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.Control;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.tkfx.internal.entry.EntryParts;
import org.tkfx.internal.input.InputMethod;

/**
 * Lets an input method start the edit of a cell. A move of the focus resets the input method, and in Korean the key
 * that commits one syllable has already begun the next. So the grid keeps the focus while the user types, and passes
 * the text and the keys on to the editor.
 */
final class GridInputMethod implements InputMethod.Client {
    private final Control grid;
    private final GridView view;
    private final GridActions actions;
    private final GridEdits edits;
    private final GridEditor editor;
    private final EntryParts entry;
    private final InputMethod method;

    GridInputMethod(
            Control grid, GridView view, GridActions actions, GridEdits edits, GridEditor editor, EntryParts entry) {
        this.grid = grid;
        this.view = view;
        this.actions = actions;
        this.edits = edits;
        this.editor = editor;
        this.entry = entry;
        method = InputMethod.install(grid, this);
    }

    void install() {
        editor.cellProperty().addListener((property, before, now) -> {
            connect();
            if (now == null) {
                method.discard();
            }
        });
        grid.focusedProperty().addListener((property, before, now) -> connect());
        grid.addEventFilter(KeyEvent.ANY, this::passKey);
        grid.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> {
            if (isRelaying()) {
                // Here the reset is wanted, or the composition would go on in the cell that is clicked.
                editor.takeFocus();
            }
        });
    }

    @Override
    public void commit(String text) {
        if (open()) {
            entry.inputMethod().client().commit(text);
        }
    }

    @Override
    public void takeBack(String text) {
        if (editor.reopen()) {
            entry.inputMethod().client().takeBack(text);
        }
    }

    @Override
    public void compositionChanged() {
        if (!method.composition().isEmpty()) {
            open();
        } else if (editor.awaitsFocus()) {
            editor.cancelIfEmpty();
        }
        entry.inputMethod().client().compositionChanged();
        view.changed();
    }

    @Override
    public boolean acceptsInput() {
        return edits.isAllowed();
    }

    @Override
    public Bounds caretBounds() {
        return view.bbox(actions.cursor());
    }

    @Override
    public String selectedText() {
        return "";
    }

    /** Returns whether the entry is there to take text. A program's own editor takes the focus, and the next text. */
    private boolean open() {
        if (editor.openForTyping() && !entry.control().isVisible()) {
            method.discard();
            editor.takeFocus();
        }
        return editor.isOpen() && entry.control().isVisible();
    }

    private boolean isRelaying() {
        return editor.awaitsFocus() && grid.isFocused();
    }

    private void connect() {
        entry.inputMethod().relayFrom(isRelaying() ? method : null);
        grid.notifyAccessibleAttributeChanged(AccessibleAttribute.FOCUS_ITEM);
    }

    /** A key that moves the caret shows that no syllable is under way, and the editor can have the focus at last. */
    private void passKey(KeyEvent event) {
        if (editor.awaitsFocus() && grid.equals(event.getTarget())) {
            event.consume();
            editor.pass(event);
            boolean moves = event.getCode().isNavigationKey() || event.getCode() == KeyCode.F2;
            if (moves && editor.awaitsFocus() && method.composition().isEmpty()) {
                editor.takeFocus();
            }
        }
    }
}
