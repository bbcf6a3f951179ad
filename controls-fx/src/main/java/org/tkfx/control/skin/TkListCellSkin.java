package org.tkfx.control.skin;

import static java.util.Objects.requireNonNullElse;

import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.skin.CellSkinBase;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.TkListCell;

/**
 * The default skin of {@link TkListCell}. A graphic with no text beside it gets all of the cell that it can use, so
 * that its labels wrap or end in an ellipsis at the listbox's edge.
 *
 * @param <T> the class of the items
 */
public class TkListCellSkin<T> extends CellSkinBase<TkListCell<T>> {
    /** Creates a skin for a cell. */
    public TkListCellSkin(TkListCell<T> cell) {
        super(cell);
    }

    @Override
    protected void layoutChildren(double x, double y, double width, double height) {
        Node graphic = loneGraphic();
        // The text that the cell had before is replaced only by a label's own layout.
        getChildren().stream()
                .filter(child -> !child.equals(getSkinnable().getGraphic()))
                .forEach(text -> text.setVisible(graphic == null));
        if (graphic == null) {
            super.layoutChildren(x, y, width, height);
        } else {
            Pos alignment = requireNonNullElse(getSkinnable().getAlignment(), Pos.CENTER_LEFT);

            layoutInArea(graphic, x, y, width, height, 0, alignment.getHpos(), alignment.getVpos());
        }
    }

    @Override
    protected double computePrefHeight(double width, double top, double right, double bottom, double left) {
        Node graphic = loneGraphic();
        if (graphic == null) {
            return super.computePrefHeight(width, top, right, bottom, left);
        }
        double room = width < 0 || graphic.getContentBias() != Orientation.HORIZONTAL
                ? -1
                : Math.max(0, width - left - right);
        return top + snapSizeY(Math.max(graphic.minHeight(room), graphic.prefHeight(room))) + bottom;
    }

    @Override
    protected double computeMinHeight(double width, double top, double right, double bottom, double left) {
        return top + bottom;
    }

    private @Nullable Node loneGraphic() {
        TkListCell<T> cell = getSkinnable();
        boolean hasText = cell.getText() != null
                && !cell.getText().isEmpty()
                && cell.getContentDisplay() != ContentDisplay.GRAPHIC_ONLY;
        return hasText || !getChildren().contains(cell.getGraphic()) ? null : cell.getGraphic();
    }
}
