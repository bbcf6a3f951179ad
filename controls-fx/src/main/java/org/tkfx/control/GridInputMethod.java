package org.tkfx.control;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodRequests;
import org.tkfx.core.value.CellIndex;

/**
 * Lets an input method start the edit of a cell. A change of focus would cut the composition short, so the grid keeps
 * the focus until that is over, and passes the text on to the editor.
 */
final class GridInputMethod implements InputMethodRequests {
    private final TixGrid grid;
    private final GridEditor editor;

    private GridInputMethod(TixGrid grid) {
        this.grid = grid;
        editor = grid.editor;
    }

    static void install(TixGrid grid) {
        GridInputMethod method = new GridInputMethod(grid);
        grid.setInputMethodRequests(method);
        grid.setOnInputMethodTextChanged(method::textChanged);
        grid.editingCellProperty().addListener((property, before, now) -> method.dropComposition());
        grid.focusedProperty().addListener((property, before, focused) -> {
            if (!focused && grid.editor.awaitsFocus()) {
                grid.editApply();
            }
        });
    }

    @Override
    public Point2D getTextLocation(int offset) {
        CellIndex cell = grid.actions.cursor();
        Bounds box = grid.infoBbox(cell.column(), cell.row());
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
        if (!grid.equals(event.getTarget()) || !grid.edits.isOpen()) {
            return;
        }
        boolean over = event.getComposed().isEmpty();
        boolean blank = over && event.getCommitted().isEmpty();
        if (editor.awaitsFocus() || (!blank && editor.open(grid.actions.showCursor(), true))) {
            editor.entry.fireEvent(event);
            if (over && editor.entry.getText().isEmpty()) {
                editor.cancel();
            } else if (over) {
                editor.takeFocus();
            }
            event.consume();
        }
    }

    private void dropComposition() {
        if (!editor.entry.inputMethod.composed().isEmpty()) {
            editor.entry.fireEvent(new InputMethodEvent(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, List.of(), "", 0));
        }
    }
}
