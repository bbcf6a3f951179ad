package org.tkfx.control;

import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.internal.input.KeyStroke;

/** An editor's context menu. Its items run the named actions, so it follows a program's redefinitions. */
final class EditMenu {
    private final TkEditor editor;
    private @Nullable ContextMenu showing;

    EditMenu(TkEditor editor) {
        this.editor = editor;
        editor.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> hide());
        // Windows turns these keys into a request by itself; GTK does not.
        if (!KeyStroke.WINDOWS) {
            editor.addEventHandler(KeyEvent.KEY_PRESSED, this::requestByKey);
        }
    }

    void show(ContextMenuEvent event) {
        boolean replaced = editor.getContextMenu() != null || editor.getOnContextMenuRequested() != null;
        boolean onText =
                event.isKeyboardTrigger() ? editor.isFocused() : editor.surface.covers(event.getX(), event.getY());
        if (replaced || !onText || editor.isInert()) {
            return;
        }
        hide();
        ContextMenu menu = new ContextMenu(
                item("Undo", "undo"),
                item("Redo", "redo"),
                new SeparatorMenuItem(),
                item("Cut", "cut"),
                item("Copy", "copy"),
                item("Paste", "paste"),
                item("Delete", "deleteSelection"),
                new SeparatorMenuItem(),
                item("Select All", "selectAll"));
        menu.setOnHidden(hidden -> showing = null);
        showing = menu;
        Point2D at = event.isKeyboardTrigger()
                ? editor.inputMethod.getTextLocation(0)
                : new Point2D(event.getScreenX(), event.getScreenY());
        menu.show(editor, at.getX(), at.getY());
        event.consume();
    }

    private void requestByKey(KeyEvent event) {
        boolean asks =
                event.getCode() == KeyCode.CONTEXT_MENU || (event.getCode() == KeyCode.F10 && event.isShiftDown());
        if (asks && editor.equals(event.getTarget()) && !event.isConsumed()) {
            Point2D onScreen = editor.inputMethod.getTextLocation(0);
            Bounds caret = editor.localToScene(editor.caretBounds());
            editor.fireEvent(new ContextMenuEvent(
                    ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                    caret.getMinX(),
                    caret.getMaxY(),
                    onScreen.getX(),
                    onScreen.getY(),
                    true,
                    null));
            event.consume();
        }
    }

    private void hide() {
        if (showing != null) {
            showing.hide();
        }
    }

    private MenuItem item(String label, String action) {
        MenuItem item = new MenuItem(label);
        item.setDisable(!editor.keyBindings().isEnabled(action));
        item.setOnAction(event -> editor.keyBindings().invoke(action));
        return item;
    }
}
