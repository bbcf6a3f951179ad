package org.tkfx.internal.grid;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodRequests;
import org.tkfx.internal.entry.EntryParts;

/**
 * Lets an input method start the edit of a cell. A change of focus would cut the composition short, so the grid keeps
 * the focus until that is over, and passes the text on to the editor.
 */
final class GridInputMethod implements InputMethodRequests {
    private final Node grid;
    private final GridView view;
    private final GridActions actions;
    private final GridEdits edits;
    private final GridEditor editor;
    private final EntryParts entry;

    private GridInputMethod(
            Node grid, GridView view, GridActions actions, GridEdits edits, GridEditor editor, EntryParts entry) {
        this.grid = grid;
        this.view = view;
        this.actions = actions;
        this.edits = edits;
        this.editor = editor;
        this.entry = entry;
    }

    static void install(
            Node grid, GridView view, GridActions actions, GridEdits edits, GridEditor editor, EntryParts entry) {
        GridInputMethod method = new GridInputMethod(grid, view, actions, edits, editor, entry);
        grid.setInputMethodRequests(method);
        grid.setOnInputMethodTextChanged(method::textChanged);
        editor.cellProperty().addListener((property, before, now) -> method.dropComposition());
        grid.focusedProperty().addListener((property, before, now) -> method.dropComposition());
    }

    @Override
    public Point2D getTextLocation(int offset) {
        Bounds box = view.bbox(actions.cursor());
        return requireNonNullElse(grid.localToScreen(box.getMinX(), box.getMaxY()), Point2D.ZERO);
    }

    @Override
    public int getLocationOffset(int x, int y) {
        return 0;
    }

    @Override
    public void cancelLatestCommittedText() {
        // Committed text has gone to the editor, which answers for it.
    }

    @Override
    public String getSelectedText() {
        return "";
    }

    private void textChanged(InputMethodEvent event) {
        if (!grid.equals(event.getTarget()) || !edits.isAllowed()) {
            return;
        }
        boolean over = event.getComposed().isEmpty();
        boolean blank = over && event.getCommitted().isEmpty();
        if (editor.awaitsFocus() || (!blank && editor.openEmpty())) {
            entry.control().fireEvent(event);
            if (over && entry.model().text().isEmpty()) {
                editor.cancel();
            } else if (over) {
                editor.takeFocus();
            }
            event.consume();
        }
    }

    private void dropComposition() {
        if (!entry.inputMethod().composed().isEmpty()) {
            entry.control()
                    .fireEvent(new InputMethodEvent(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, List.of(), "", 0));
        }
    }
}
