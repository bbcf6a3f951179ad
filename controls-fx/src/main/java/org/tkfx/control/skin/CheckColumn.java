package org.tkfx.control.skin;

import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import org.tkfx.internal.list.RowChecks;
import org.tkfx.internal.list.RowLayout;
import org.tkfx.internal.paint.NodePool;

/** Draws the check boxes of a listbox's rows in view. They only show: the listbox takes the clicks and the keys. */
final class CheckColumn {
    private final RowChecks<?> checks;
    private final RowLayout rows;
    private final NodePool<CheckBox> boxes = new NodePool<>(CheckColumn::createBox);

    CheckColumn(RowChecks<?> checks, RowLayout rows) {
        this.checks = checks;
        this.rows = rows;
    }

    Node layer() {
        return boxes.layer();
    }

    void draw(boolean inert) {
        if (checks.width() > 0) {
            rows.visible()
                    .forEach(index -> checks.boxAt(index).ifPresent(state -> draw(state, rows.cell(index), inert)));
        }
        boxes.finish();
    }

    private void draw(RowChecks.Box state, Bounds row, boolean inert) {
        CheckBox box = boxes.next();
        List<Boolean> wanted =
                List.of(Boolean.TRUE.equals(state.checked()), state.checked() == null, inert || !state.changeable());
        if (box.getSkin() == null
                || !wanted.equals(List.of(box.isSelected(), box.isIndeterminate(), box.isDisable()))) {
            box.setSelected(wanted.get(0));
            box.setIndeterminate(wanted.get(1));
            box.setDisable(wanted.get(2));
            // This frame's styling is over.
            box.applyCss();
        }
        box.autosize();
        box.relocate(
                box.snapPositionX(row.getMinX() + checks.width() - box.getWidth()),
                box.snapPositionY(row.getCenterY() - box.getHeight() / 2));
    }

    private static CheckBox createBox() {
        CheckBox box = new CheckBox();
        box.setFocusTraversable(false);
        // The row speaks for its box.
        box.setAccessibleRole(AccessibleRole.NODE);
        return box;
    }
}
