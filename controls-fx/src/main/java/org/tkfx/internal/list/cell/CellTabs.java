package org.tkfx.internal.list.cell;

import java.util.List;
import javafx.event.EventHandler;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.tkfx.internal.Lineage;
import org.tkfx.internal.input.KeyStroke;
import org.tkfx.internal.input.Keyboard;
import org.tkfx.internal.list.ListActions;

/** Has Tab go from a listbox through the controls in the cursor's row and then on, and not through every row's. */
public final class CellTabs implements EventHandler<KeyEvent> {
    private final Node list;
    private final Keyboard keys;
    private final ListActions actions;
    private final CellPool cells;

    /** Creates the filter for a listbox's key presses. */
    public CellTabs(Node list, Keyboard keys, ListActions actions, CellPool cells) {
        this.list = list;
        this.keys = keys;
        this.actions = actions;
        this.cells = cells;
    }

    @Override
    public void handle(KeyEvent event) {
        boolean isTab =
                event.getCode() == KeyCode.TAB && !event.isControlDown() && !event.isAltDown() && !event.isMetaDown();
        if (!isTab || keys.isPassingFocus() || !(event.getTarget() instanceof Node owner)) {
            return;
        }
        if (owner.equals(list)
                && !event.isShiftDown()
                && keys.actionFor(KeyStroke.of(event)).isEmpty()) {
            goTo(cells.nodeOf(actions.cursor()).map(CellTabs::stops).orElse(List.of()), 0);
            event.consume();
        } else if (owner.getAccessibleRole() != AccessibleRole.TEXT_AREA) {
            // A text of many lines has its own use for Tab.
            Lineage.of(owner)
                    .filter(node -> cells.layer().equals(node.getParent()))
                    .findFirst()
                    .ifPresent(cell -> {
                        List<Node> stops = stops(cell);
                        goTo(stops, stops.indexOf(owner) + (event.isShiftDown() ? -1 : 1));
                        event.consume();
                    });
        }
    }

    private void goTo(List<Node> stops, int next) {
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
    }

    private static List<Node> stops(Node cell) {
        return Lineage.visibleTree(cell)
                .filter(node -> node.isFocusTraversable() && !node.isDisabled())
                .toList();
    }
}
