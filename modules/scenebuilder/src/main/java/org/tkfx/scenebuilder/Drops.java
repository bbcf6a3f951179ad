package org.tkfx.scenebuilder;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.DragEvent;
import org.tkfx.layout.FormPane;

/** Attaches a node where it is dropped on a form. Scene Builder does that only for JavaFX's own panes. */
final class Drops {
    private Drops() {}

    /** Hears of a drop in a document's window, before Scene Builder does. */
    static void dropping(Foreign editor, DragEvent drop) {
        Foreign drag = editor.call("getDragController");
        Foreign target = drag.call("getDropTarget");
        if (target.object() == null || !(target.call("getTargetObject").built() instanceof FormPane form)) {
            return;
        }
        Point2D pointer = form.screenToLocal(drop.getScreenX(), drop.getScreenY());
        Foreign source = drag.call("getDragSource");
        List<Foreign> dragged = source.call("getDraggedObjects").elements();
        // A drop in the hierarchy lies outside the form, and a drag within the form only changes the order.
        if (pointer != null
                && form.getLayoutBounds().contains(pointer)
                && dragged.size() == 1
                && !form.equals(dragged.get(0).call("getParentObject").built())) {
            Point2D corner = pointer.subtract(
                    source.call("getHitX").<Double>as() + form.getInsets().getLeft(),
                    source.call("getHitY").<Double>as() + form.getInsets().getTop());
            // The document changes only when the drag ends.
            drag.call("dragSourceProperty").<Observable>as().addListener(new InvalidationListener() {
                @Override
                public void invalidated(Observable dragSource) {
                    dragSource.removeListener(this);
                    Misfits.attempt("drops", () -> place(editor, dragged.get(0), corner));
                }
            });
        }
    }

    private static void place(Foreign editor, Foreign child, Point2D corner) {
        if (child.is("kit.fxom.FXOMInstance")
                && child.built() instanceof Node node
                && node.getParent() instanceof FormPane form
                && isUnattached(form, node)) {
            Foreign job = Foreign.type("kit.editor.job.BatchJob").create(editor, "Attach");
            job.call("addSubJob", attachment(editor, child, "left", corner.getX()));
            job.call("addSubJob", attachment(editor, child, "top", corner.getY()));
            editor.call("getJobManager").call("push", job);
        }
    }

    /** A rule may be waiting for the child. */
    private static boolean isUnattached(FormPane form, Node child) {
        return Stream.of("-left", "-right", "-top", "-bottom", "-baseline", "-centerx", "-centery")
                .allMatch(side -> form.formInfo(child, side).equals("none"));
    }

    private static Foreign attachment(Foreign editor, Foreign child, String side, double offset) {
        Foreign row = Inspector.metadata().call("queryValueProperty", child, Inspector.constraintName(side));
        // A negative distance would count from the other side.
        String distance = String.valueOf(Math.max(0, Math.round(offset)));
        return Foreign.type("kit.editor.job.atomic.ModifyObjectJob").create(child, row, distance, editor);
    }
}
