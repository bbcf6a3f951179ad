package org.tkfx.internal.grid;

import org.tkfx.core.value.GridAxis;

/**
 * The user's commands on the selected cells. An open edit is applied first, so that it reaches the cell that it was
 * for; while it is refused they do nothing.
 */
public final class GridEditCommands {
    private final GridActions actions;
    private final GridEdits edits;
    private final GridEditor editor;
    private final GridClipboard clipboard;
    private final GridPaste paste;
    private final GridFill fill;

    GridEditCommands(
            GridActions actions,
            GridEdits edits,
            GridEditor editor,
            GridClipboard clipboard,
            GridPaste paste,
            GridFill fill) {
        this.actions = actions;
        this.edits = edits;
        this.editor = editor;
        this.clipboard = clipboard;
        this.paste = paste;
        this.fill = fill;
    }

    /** Returns the selection as tab-separated text, and leaves an open edit alone. */
    public String selectedText() {
        return clipboard.selectedText();
    }

    /** Puts the selection, or with none the anchor's cell, on the clipboard. */
    public void copy() {
        if (editor.apply()) {
            clipboard.copy();
        }
    }

    /** Copies, and then empties the cells that may be edited. */
    public void cut() {
        copy();
        if (!editor.isOpen() && edits.isAllowed()) {
            clipboard.clear();
        }
    }

    /** Pastes into the cells that may be edited. */
    public void paste() {
        if (editor.apply() && edits.isAllowed()) {
            paste.paste();
        }
    }

    /** Takes the user's last change back, and goes there. */
    public void undo() {
        if (editor.apply()) {
            edits.undo().ifPresent(actions::jumpTo);
        }
    }

    /** Repeats what was last undone, and goes there. */
    public void redo() {
        if (editor.apply()) {
            edits.redo().ifPresent(actions::jumpTo);
        }
    }

    /** Copies the selection's first row or column to the rest of it. */
    void fill(GridAxis axis) {
        if (editor.apply() && edits.isAllowed()) {
            fill.copyOn(axis);
        }
    }

    /** Empties the selected cells that may be edited, and leaves an open edit alone. */
    void clear() {
        clipboard.clear();
    }
}
