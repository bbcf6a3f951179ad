package org.tkfx.scenebuilder;

import static org.tkfx.scenebuilder.Misfits.attempt;

import java.util.List;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.input.MouseEvent;
import javafx.stage.WindowEvent;
import org.tkfx.control.GridColumn;
import org.tkfx.control.TixGrid;

/**
 * Lets the user select a grid's columns in one document's window, by their headings or from the context menu. Scene
 * Builder edits and deletes whatever is selected, but its hierarchy lists the parts of JavaFX's own controls only.
 */
final class ColumnPicker {
    private static final String PART = "the columns";

    private final Foreign editor;
    private final Foreign canvas;
    private final Node glass;
    private final ContextMenu contextMenu;
    private final List<ObservableValue<Number>> revisions;
    private final Menu menu = new Menu("Columns");

    private final EventHandler<MouseEvent> pressFilter = press -> attempt(PART, () -> pressed(press));
    private final EventHandler<WindowEvent> menuHandler = showing -> attempt(PART, this::offerMenu);
    private final ChangeListener<Number> revisionListener =
            (revision, before, now) -> Platform.runLater(() -> attempt(PART, this::markSelected));

    private Runnable unmark = () -> {};

    ColumnPicker(Foreign window) {
        editor = window.call("getEditorController");
        canvas = window.call("getContentPanelController");
        glass = canvas.call("getGlassLayer").as();
        contextMenu =
                editor.call("getContextMenuController").call("getContextMenu").as();
        revisions = List.of(
                editor.call("getSelection").call("revisionProperty").as(),
                editor.call("getJobManager").call("revisionProperty").as());
        glass.addEventFilter(MouseEvent.MOUSE_PRESSED, pressFilter);
        contextMenu.addEventHandler(WindowEvent.WINDOW_SHOWING, menuHandler);
        revisions.forEach(revision -> revision.addListener(revisionListener));
    }

    void dispose() {
        glass.removeEventFilter(MouseEvent.MOUSE_PRESSED, pressFilter);
        contextMenu.removeEventHandler(WindowEvent.WINDOW_SHOWING, menuHandler);
        contextMenu.getItems().remove(menu);
        revisions.forEach(revision -> revision.removeListener(revisionListener));
    }

    private void pressed(MouseEvent press) {
        Foreign hit = canvas.call("pick", press.getSceneX(), press.getSceneY());
        // With a modifier the user adds the grid to a selection, and in pick mode looks for a node's CSS.
        if (press.isShiftDown()
                || press.isShortcutDown()
                || editor.call("isPickModeEnabled").<Boolean>as()
                || !(hit.built() instanceof TixGrid grid)) {
            return;
        }
        Point2D point = grid.screenToLocal(press.getScreenX(), press.getScreenY());
        if (point != null) {
            Headings.columnAt(grid, point)
                    .flatMap(column -> ColumnMenu.elementsOf(hit).stream()
                            .filter(element -> column.equals(element.built()))
                            .findFirst())
                    .ifPresent(element -> {
                        press.consume();
                        select(element);
                    });
        }
    }

    private void select(Foreign element) {
        glass.requestFocus();
        // This applies what is being typed in the Inspector, or says that it cannot.
        if (editor.call("canGetFxmlText").<Boolean>as()) {
            editor.call("getSelection").call("select", element);
            editor.call("getContextMenuController").call("updateContextMenuItems");
        }
    }

    private void offerMenu() {
        contextMenu.getItems().remove(menu);
        Foreign selected = selected();
        Foreign owner = selected.built() instanceof GridColumn ? selected.call("getParentObject") : selected;
        if (owner.built() instanceof TixGrid grid && owner.is("kit.fxom.FXOMInstance")) {
            menu.getItems().setAll(new ColumnMenu(editor, owner).items(grid, selected));
            contextMenu.getItems().add(0, menu);
        }
    }

    private void markSelected() {
        unmark.run();
        Foreign selected = selected();
        if (selected.built() instanceof GridColumn<?, ?> column
                && selected.call("getParentObject").built() instanceof TixGrid grid) {
            canvas.call("layoutContent", true);
            unmark = Headings.mark(grid, column);
        }
    }

    private Foreign selected() {
        return editor.call("getSelection").call("getHitItem");
    }
}
