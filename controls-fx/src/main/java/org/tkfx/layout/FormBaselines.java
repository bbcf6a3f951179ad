package org.tkfx.layout;

import java.util.HashMap;
import java.util.Map;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.EntryBase;
import org.tkfx.control.TkControl;

/**
 * Finds the baselines of a form's children by laying them out. A pane knows its baseline only then, and a control
 * reports one that ignores its height and can be a pixel off, so its text is asked where it stands.
 */
final class FormBaselines {
    private final Map<Node, Trials> trials = new HashMap<>();

    /** What a child answered at other heights than its own, for as long as its preferred height stayed the same. */
    private record Trials(double prefHeight, Map<Double, Double> byHeight) {}

    /** Gives a child its size, and returns its baseline. A negative width leaves that as it is. */
    static double fit(Node child, double width, double height) {
        Bounds box = child.getLayoutBounds();
        double present = box.getWidth() > 0 ? box.getWidth() : child.prefWidth(-1);
        child.resize(width < 0 ? present : width, height);
        return baselineOf(child);
    }

    /** Returns the baseline that a child would have at a size, and leaves one that has a size as it is. */
    double tryAt(Node child, double width, double height) {
        Bounds box = child.getLayoutBounds();
        if (!child.isResizable() || box.getHeight() == height) {
            return baselineOf(child);
        }
        double prefHeight = child.prefHeight(-1);
        if (box.getHeight() == 0 && child instanceof TkControl control && reportsTruly(control, height - prefHeight)) {
            // Its first layout repeats a scroll that was asked for earlier, so that one should have the true width.
            return reportedBy(child, height);
        }
        // A trial asks for another layout, so one in every layout would never let the window rest.
        Trials known = trials.compute(
                child,
                (same, old) ->
                        old != null && old.prefHeight == prefHeight ? old : new Trials(prefHeight, new HashMap<>()));
        Double baseline = known.byHeight.get(height);
        if (baseline == null) {
            baseline = fit(child, width, height);
            known.byHeight.put(height, baseline);
            if (box.getHeight() > 0) {
                child.resize(box.getWidth(), box.getHeight());
            }
        }
        return baseline;
    }

    private static double baselineOf(Node child) {
        if (child instanceof Parent parent) {
            parent.layout();
        }
        Text text = textOf(child);
        if (text == null) {
            return reportedBy(child, child.getLayoutBounds().getHeight());
        }
        double baseline = text.getLayoutBounds().getMinY() + text.getBaselineOffset();
        for (Node node = text; !node.equals(child); node = node.getParent()) {
            baseline += node.getLayoutY();
        }
        return baseline;
    }

    /** An entry centres its line in any height beyond what it computes for itself. */
    private static boolean reportsTruly(TkControl control, double extraHeight) {
        return !(control instanceof EntryBase) || (control.getPrefHeight() < 0 && Math.abs(extraHeight) < 1);
    }

    /** {@link Node#BASELINE_OFFSET_SAME_AS_HEIGHT} is infinite. */
    private static double reportedBy(Node child, double height) {
        double reported = child.getBaselineOffset();
        return Double.isFinite(reported) ? reported : height;
    }

    /** Returns the text that shows the value of a label, a button or a field of one line. */
    private static @Nullable Text textOf(Node child) {
        if (child instanceof EntryBase) {
            return firstTextIn(child.lookup(".viewport"));
        }
        boolean showsOneValue = child instanceof Labeled
                || child instanceof TextField
                || child instanceof ComboBoxBase
                || child instanceof ChoiceBox
                || child instanceof Spinner;
        return showsOneValue ? firstTextIn(child) : null;
    }

    private static @Nullable Text firstTextIn(@Nullable Node node) {
        if (node instanceof Labeled labeled) {
            return captionOf(labeled);
        } else if (node instanceof Parent parent && parent.isVisible()) {
            for (Node part : parent.getChildrenUnmodifiable()) {
                Text text = firstTextIn(part);
                if (text != null) {
                    return text;
                }
            }
        }
        return node instanceof Text text ? text : null;
    }

    /** A skin does not place a caption that is empty. */
    private static @Nullable Text captionOf(Labeled labeled) {
        for (Node part : labeled.getChildrenUnmodifiable()) {
            if (part instanceof Text text
                    && !text.equals(labeled.getGraphic())
                    && !text.getText().isEmpty()) {
                return text;
            }
        }
        return null;
    }
}
