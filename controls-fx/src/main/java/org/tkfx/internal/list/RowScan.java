package org.tkfx.internal.list;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.tkfx.core.parse.Numbers;
import org.tkfx.internal.Surface;

/** Tk's scan for a listbox: dragging with the middle button moves the view ten times as far. */
public final class RowScan {
    private static final int GAIN = 10;

    private final Surface surface;
    private final Supplier<RowLayout> rows;
    private final DoubleSupplier rowHeight;
    private Point2D mark = Point2D.ZERO;
    private double markedOffset;
    private int markedTop;

    /** Gives a listbox the scan. */
    public RowScan(Node list, Surface surface, Supplier<RowLayout> rows, DoubleSupplier rowHeight) {
        this.surface = surface;
        this.rows = rows;
        this.rowHeight = rowHeight;
        list.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> {
            if (event.getButton() == MouseButton.MIDDLE) {
                mark(event.getX(), event.getY());
            }
        });
        list.addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> {
            if (event.isMiddleButtonDown()) {
                dragTo(event.getX(), event.getY());
            }
        });
    }

    /** Takes note of a point and of the view. */
    public void mark(double x, double y) {
        mark = new Point2D(x, y);
        markedOffset = rows.get().across().offset();
        markedTop = rows.get().down().top();
    }

    /** Moves the view from where it was at the mark. */
    public void dragTo(double x, double y) {
        RowLayout layout = rows.get();
        long lines = (long) (GAIN * (mark.getY() - y) / rowHeight.getAsDouble());
        surface.scroll(() -> {
            layout.across().setOffset(markedOffset - GAIN * (Numbers.finite("x", x) - mark.getX()));
            layout.down().setTop(layout.down().stepFrom(Math.min(markedTop, layout.count()), lines));
        });
    }
}
