package org.tkfx.internal.input;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Control;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;
import org.tkfx.internal.Phrases;
import org.tkfx.internal.ViewHost;

/**
 * The context menu of an editor or a grid. Its items run the named actions, so it follows a program's redefinitions.
 */
public final class EditMenu {
    private final ViewHost host;
    private final Control control;
    private final Supplier<Bounds> cursor;
    private final Function<ContextMenuEvent, List<MenuItem>> items;
    private @Nullable ContextMenu showing;

    private EditMenu(ViewHost host, Supplier<Bounds> cursor, Function<ContextMenuEvent, List<MenuItem>> items) {
        this.host = host;
        this.items = items;
        this.cursor = cursor;
        control = host.control();
        control.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> hide());
        // Windows turns the menu key and Shift+F10 into a request by itself; GTK does not.
        if (!OperatingSystem.WINDOWS.isCurrent()) {
            control.addEventHandler(KeyEvent.KEY_PRESSED, this::requestByKey);
        }
    }

    /** Gives a control the menu. When a key asks for it, it opens below {@code cursor}. */
    public static void install(ViewHost host, Keyboard keys, Supplier<Bounds> cursor) {
        install(host, cursor, event -> usualItems(keys));
    }

    /** Gives a control a menu whose items depend on the request. */
    public static void install(
            ViewHost host, Supplier<Bounds> cursor, Function<ContextMenuEvent, List<MenuItem>> items) {
        host.control()
                .addEventHandler(ContextMenuEvent.CONTEXT_MENU_REQUESTED, new EditMenu(host, cursor, items)::show);
    }

    /** Gives a control the focus and asks for its menu as the menu key does, below a box of it. */
    public static void request(Node control, Bounds box) {
        if (!control.isFocused()) {
            control.requestFocus();
        }
        Point2D inScene = control.localToScene(box.getMinX(), box.getMaxY());
        Point2D onScreen = requireNonNullElse(control.localToScreen(box.getMinX(), box.getMaxY()), Point2D.ZERO);
        control.fireEvent(new ContextMenuEvent(
                ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                inScene.getX(),
                inScene.getY(),
                onScreen.getX(),
                onScreen.getY(),
                true,
                null));
    }

    /** Returns the items that every editor has. */
    public static List<MenuItem> usualItems(Keyboard keys) {
        return Stream.of("undo", "redo", "", "cut", "copy", "paste", "deleteSelection", "", "selectAll")
                .map(action -> action.isEmpty() ? new SeparatorMenuItem() : item(keys, action))
                .toList();
    }

    /** Returns an item that runs an action. */
    public static MenuItem item(Keyboard keys, String action) {
        MenuItem item = new MenuItem(Phrases.get("tkfx.menu." + action));
        item.setDisable(!keys.isEnabled(action));
        item.setOnAction(event -> keys.invoke(action));
        return item;
    }

    private void show(ContextMenuEvent event) {
        boolean replaced = control.getContextMenu() != null || control.getOnContextMenuRequested() != null;
        boolean onText =
                event.isKeyboardTrigger() ? control.isFocused() : host.surface().covers(event.getX(), event.getY());
        if (replaced || !onText || host.isInert()) {
            return;
        }
        hide();
        ContextMenu menu = new ContextMenu(items.apply(event).toArray(MenuItem[]::new));
        // A popup would otherwise inherit the font of the text.
        menu.setStyle("-fx-font: " + Font.getDefault().getSize() + "px \""
                + Font.getDefault().getFamily() + "\";");
        menu.setOnHidden(hidden -> showing = null);
        showing = menu;
        Point2D at = event.isKeyboardTrigger() ? belowCursor() : new Point2D(event.getScreenX(), event.getScreenY());
        menu.show(control, at.getX(), at.getY());
        event.consume();
    }

    private void requestByKey(KeyEvent event) {
        boolean asks =
                event.getCode() == KeyCode.CONTEXT_MENU || (event.getCode() == KeyCode.F10 && event.isShiftDown());
        if (asks && control.equals(event.getTarget()) && !event.isConsumed()) {
            request(control, cursor.get());
            event.consume();
        }
    }

    private Point2D belowCursor() {
        Bounds box = cursor.get();
        return requireNonNullElse(control.localToScreen(box.getMinX(), box.getMaxY()), Point2D.ZERO);
    }

    private void hide() {
        if (showing != null) {
            showing.hide();
        }
    }
}
