package org.tkfx.internal.input;

import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.DragEvent;
import javafx.scene.input.InputEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.TransferMode;
import org.tkfx.internal.ViewHost;

/**
 * What the mouse does in any editor: the first button selects, the middle one scans or pastes the shared selection,
 * and text can be dropped.
 */
public final class EditorMouse {
    /** How far the pointer may move before a middle click becomes a scan. */
    private static final double CLICK_SLACK = 2;

    /** What a drag does. */
    private enum Stroke {
        NONE,
        SELECT,
        /** The middle button is down, and will paste unless it moves. */
        PASTE,
        SCAN
    }

    /** What differs between the editors. Points are those that {@link #pointOf} gives. */
    public interface Target {
        /** Returns whether a press or a drop is the editor's, and not that of a node in it or beside it. */
        boolean isHit(InputEvent event, double x, double y);

        /** Returns whether a press gives the editor the focus, and can select. */
        boolean isSelectable();

        /** Returns where in the content a point of the control lies. */
        Point2D pointOf(double x, double y);

        /** Returns the point that a selecting drag counts as having reached. */
        default Point2D reachOf(Point2D point) {
            return point;
        }

        /** Returns the gap between characters that is nearest to a point. */
        int gapAt(Point2D point);

        /** Handles a press of the first button, and returns whether a drag goes on selecting. */
        boolean startSelecting(MouseEvent press, Point2D point);

        /** Takes the selection along to a point. */
        void selectTo(Point2D point);

        /** Hears that the first button has come up after a press that {@link #startSelecting} took. */
        default void endSelecting(MouseEvent release) {}

        /** Starts a scan at a point of the control. */
        void scanMark(double x, double y);

        /** Scans to a point of the control. */
        void scanDragto(double x, double y);

        /** Scrolls right by columns. */
        void scrollAcross(int columns);

        /** Scrolls down by rows, if there are any. */
        default void scrollDown(int rows) {}
    }

    private final Node control;
    private final EditorActions actions;
    private final Target target;
    private final EdgeScroller edges;
    private Stroke stroke = Stroke.NONE;
    private Point2D press = Point2D.ZERO;

    private EditorMouse(ViewHost host, EditorActions actions, Target target) {
        this.actions = actions;
        this.target = target;
        control = host.control();
        edges = new EdgeScroller(
                host,
                EdgeScroller.Axis.steady(target::scrollAcross),
                EdgeScroller.Axis.steady(target::scrollDown),
                target::selectTo);
    }

    /** Connects an editor. */
    public static void install(ViewHost host, EditorActions actions, Target target) {
        EditorMouse mouse = new EditorMouse(host, actions, target);
        Node control = host.control();
        new Presses(mouse::pressed, mouse::dragged, mouse::released).handle(control);
        control.addEventHandler(DragEvent.DRAG_OVER, mouse::dragOver);
        control.addEventHandler(DragEvent.DRAG_DROPPED, mouse::dropped);
    }

    private void pressed(MouseEvent event) {
        stroke = Stroke.NONE;
        if (!target.isHit(event, event.getX(), event.getY())) {
            return;
        }
        press = pointOf(event);
        if (event.getButton() == MouseButton.MIDDLE) {
            stroke = Stroke.PASTE;
            target.scanMark(event.getX(), event.getY());
        } else if (target.isSelectable()) {
            control.requestFocus();
            if (event.getButton() == MouseButton.PRIMARY && target.startSelecting(event, press)) {
                stroke = Stroke.SELECT;
            }
        }
    }

    private void dragged(MouseEvent event) {
        if (stroke == Stroke.SCAN || (stroke == Stroke.PASTE && pointOf(event).distance(press) > CLICK_SLACK)) {
            stroke = Stroke.SCAN;
            target.scanDragto(event.getX(), event.getY());
        } else if (stroke == Stroke.SELECT) {
            edges.dragged(target.reachOf(pointOf(event)));
        }
    }

    private void released(MouseEvent event) {
        edges.stop();
        if (stroke == Stroke.PASTE
                && actions.canPaste()
                && !Selections.exported().isEmpty()) {
            control.requestFocus();
            actions.pasteAt(target.gapAt(pointOf(event)), Selections.exported());
        } else if (stroke == Stroke.SELECT) {
            target.endSelecting(event);
        }
        stroke = Stroke.NONE;
    }

    private void dragOver(DragEvent event) {
        if (takes(event)) {
            event.acceptTransferModes(TransferMode.COPY);
            event.consume();
        }
    }

    private void dropped(DragEvent event) {
        if (takes(event)) {
            control.requestFocus();
            int offset = target.gapAt(target.pointOf(event.getX(), event.getY()));
            event.setDropCompleted(actions.pasteAt(
                    offset, Clipboards.cleaned(event.getDragboard().getString())));
            event.consume();
        }
    }

    /**
     * Returns whether a drop would be entered here. It is not if the program has a drop handler of its own, nor if it
     * is of files, whose text is only their addresses.
     */
    private boolean takes(DragEvent event) {
        return control.getOnDragDropped() == null
                && actions.canPaste()
                && event.getDragboard().hasString()
                && !event.getDragboard().hasFiles()
                && target.isHit(event, event.getX(), event.getY());
    }

    private Point2D pointOf(MouseEvent event) {
        return target.pointOf(event.getX(), event.getY());
    }
}
