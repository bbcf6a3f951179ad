package org.tkfx.internal.list.cell;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.event.EventHandler;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Control;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.ListState;
import org.tkfx.internal.Lineage;
import org.tkfx.internal.input.KeyStroke;
import org.tkfx.internal.input.Keyboard;
import org.tkfx.internal.list.ListActions;

/**
 * Ties the controls in a listbox's cells to its cursor. The cursor goes to the row of the one that has the focus, Tab
 * and the menu key go to the cursor's row alone, and the keys for which a control has no use of its own reach the list.
 */
public final class CellKeys {
    private static final Set<KeyCode> ROW_KEYS = Set.of(KeyCode.UP, KeyCode.DOWN, KeyCode.PAGE_UP, KeyCode.PAGE_DOWN);

    private final Parent list;
    private final Keyboard keys;
    private final ListActions actions;
    private final CellPool cells;
    private final EventHandler<KeyEvent> filter = this::beforeControl;
    private final EventHandler<ContextMenuEvent> menuFilter = this::passMenuKeyToCell;
    private final Subscription focus;

    /** Starts to work for a listbox's cells. */
    public CellKeys(Parent list, Keyboard keys, ListActions actions, CellPool cells) {
        this.list = list;
        this.keys = keys;
        this.actions = actions;
        this.cells = cells;
        list.addEventFilter(KeyEvent.KEY_PRESSED, filter);
        list.addEventFilter(ContextMenuEvent.CONTEXT_MENU_REQUESTED, menuFilter);
        cells.layer().addEventHandler(KeyEvent.KEY_PRESSED, this::afterControl);
        focus = list.sceneProperty().flatMap(Scene::focusOwnerProperty).subscribe((before, now) -> followFocus(now));
    }

    /** Stops. */
    public void dispose() {
        list.removeEventFilter(KeyEvent.KEY_PRESSED, filter);
        list.removeEventFilter(ContextMenuEvent.CONTEXT_MENU_REQUESTED, menuFilter);
        focus.unsubscribe();
    }

    private void followFocus(@Nullable Node owner) {
        cellAround(owner)
                .map(cells::rowOf)
                .orElse(OptionalInt.empty())
                .ifPresent(row -> actions.setMarks(row, ListState.Mark.ACTIVE));
    }

    private void beforeControl(KeyEvent event) {
        if (keys.isPassingFocus() || !(event.getTarget() instanceof Node owner)) {
            return;
        }
        boolean isTab = isTab(event);
        Node cell = cellAround(owner).orElse(null);
        if (isTab
                && owner.equals(list)
                && !event.isShiftDown()
                && keys.actionFor(KeyStroke.of(event)).isEmpty()) {
            goTo(stopsAtCursor(), 0, event);
        } else if (isTab && cell != null && owner.getAccessibleRole() != AccessibleRole.TEXT_AREA) {
            List<Node> stops = stops(cell);
            goTo(stops, stops.indexOf(owner) + (event.isShiftDown() ? -1 : 1), event);
        } else if (cell != null && wouldOnlyMoveFocus(owner, event.getCode())) {
            passToList(event);
        }
    }

    private void afterControl(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE) {
            goTo(List.of(), -1, event);
        } else if (keys.actionFor(KeyStroke.of(event)).filter("edit"::equals).isPresent()) {
            passToList(event);
        }
    }

    private void passToList(KeyEvent event) {
        list.requestFocus();
        list.fireEvent(event.copyFor(list, list));
        event.consume();
    }

    private void goTo(List<Node> stops, int next, KeyEvent cause) {
        if (next < 0) {
            list.requestFocus();
        } else if (next < stops.size()) {
            stops.get(next).requestFocus();
        } else {
            // JavaFX has no public way to keep the focus out of a node, but it passes over a hidden one.
            cells.layer().setVisible(false);
            keys.passFocus(false);
            cells.layer().setVisible(true);
        }
        cause.consume();
    }

    private void passMenuKeyToCell(ContextMenuEvent request) {
        if (request.isKeyboardTrigger() && list.equals(request.getTarget())) {
            cellAtCursor(CellKeys::hasMenu).ifPresent(cell -> {
                Bounds box = cell.getLayoutBounds();
                Point2D inScene = cell.localToScene(box.getCenterX(), box.getCenterY());
                Point2D onScreen = cell.localToScreen(box.getCenterX(), box.getCenterY());
                cell.fireEvent(new ContextMenuEvent(
                        request.getEventType(),
                        inScene.getX(),
                        inScene.getY(),
                        onScreen.getX(),
                        onScreen.getY(),
                        true,
                        null));
                request.consume();
            });
        }
    }

    private List<Node> stopsAtCursor() {
        return cellAtCursor(cell -> !stops(cell).isEmpty()).map(CellKeys::stops).orElse(List.of());
    }

    /** Returns the cursor's cell if a key is of use to it. The list scrolls there only if that is so of some cell. */
    private Optional<Node> cellAtCursor(Predicate<Node> takesKey) {
        if (cells.layer().getChildrenUnmodifiable().stream()
                .filter(Node::isVisible)
                .anyMatch(takesKey)) {
            actions.reveal(actions.cursor());
            list.layout();
        }
        return cells.nodeOf(actions.cursor()).filter(takesKey);
    }

    private Optional<Node> cellAround(@Nullable Node node) {
        return Stream.ofNullable(node)
                .flatMap(Lineage::of)
                .filter(each -> cells.layer().equals(each.getParent()))
                .findFirst();
    }

    /** Such a control would take the key to whichever other lies that way, and leave the selection behind. */
    private static boolean wouldOnlyMoveFocus(Node control, KeyCode key) {
        if (control instanceof ButtonBase && !(control instanceof MenuButton)) {
            return ROW_KEYS.contains(key) || key == KeyCode.HOME || key == KeyCode.END;
        }
        return ROW_KEYS.contains(key)
                && control instanceof Slider slider
                && slider.getOrientation() == Orientation.HORIZONTAL;
    }

    private static boolean hasMenu(Node cell) {
        return cell.getOnContextMenuRequested() != null
                || (cell instanceof Control control && control.getContextMenu() != null);
    }

    private static boolean isTab(KeyEvent event) {
        return event.getCode() == KeyCode.TAB && !event.isControlDown() && !event.isAltDown() && !event.isMetaDown();
    }

    private static List<Node> stops(Node parent) {
        return Lineage.visibleTree(parent)
                .filter(node -> node.isFocusTraversable() && !node.isDisabled())
                .toList();
    }
}
