package org.tkfx.internal.list;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.scroll.PixelScroller;
import org.tkfx.core.scroll.RowScroller;
import org.tkfx.internal.Surface;

/** Tk's scan for a listbox: dragging with the middle button moves the view ten times as far. */
public final class RowScan {
    private static final int GAIN = 10;

    private final Surface surface;
    private final Supplier<RowLayout> rows;
    private final DoubleSupplier rowHeight;
    private double markX;
    private double markY;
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
        markX = x;
        markY = y;
        markedOffset = rows.get().across().offset();
        markedTop = rows.get().down().top();
    }

    /** Moves the view from where it was at the mark. Past an edge the mark follows, so turning back acts at once. */
    public void dragTo(double x, double y) {
        Numbers.finite("x", x);
        surface.scroll(() -> {
            dragAcross(rows.get().across(), x);
            dragDown(rows.get(), y);
        });
    }

    private void dragAcross(PixelScroller view, double x) {
        double wanted = markedOffset - GAIN * (x - markX);
        // As in Tk, the view goes to the nearest column.
        view.setOffset(wanted + view.unit() / 2);
        if (wanted < 0 || wanted > view.lastOffset()) {
            markX = x;
            markedOffset = view.offset();
        }
    }

    private void dragDown(RowLayout layout, double y) {
        RowScroller view = layout.down();
        int from = Math.min(markedTop, layout.count());
        int lines = (int) (GAIN * (markY - y) / rowHeight.getAsDouble());
        int wanted = view.stepFrom(from, lines);
        view.setTop(wanted);
        // Steps stop at the first row, so the view was pulled past it if one step less gets as far.
        boolean pastStart = lines < 0 && view.stepFrom(from, lines + 1) == wanted;
        if (pastStart || wanted > view.lastTop()) {
            markY = y;
            markedTop = view.top();
        }
    }
}
