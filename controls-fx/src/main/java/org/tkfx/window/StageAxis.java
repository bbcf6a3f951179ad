package org.tkfx.window;

import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.Size;
import org.tkfx.core.window.Scale;
import org.tkfx.core.window.SizeRules.Range;
import org.tkfx.core.window.Steps;
import org.tkfx.internal.window.SizeHints;

/** A stage's width or its height. JavaFX measures the frame and Tk the content; this converts between them. */
final class StageAxis {
    private static final int THICKEST_FRAME = 200;

    /** What was asked for, in grid units if there is a grid. Null leaves it to the content and the stage's limits. */
    @Nullable
    Integer wanted;

    @Nullable
    Integer min;

    @Nullable
    Integer max;

    boolean resizable;
    Steps steps = Steps.PIXELS;
    /** Whether the program sized the hidden stage directly, so that the content gets what the frame leaves. */
    boolean frameGiven;

    private final Stage stage;
    private final boolean across;
    private final DoubleProperty stageMin;
    private final DoubleProperty stageMax;
    private double programMin;
    private double programMax;
    private double decoration;
    private boolean writing;
    private boolean hiding;

    StageAxis(Stage stage, boolean across) {
        this.stage = stage;
        this.across = across;
        resizable = stage.isResizable();
        stageMin = across ? stage.minWidthProperty() : stage.minHeightProperty();
        stageMax = across ? stage.maxWidthProperty() : stage.maxHeightProperty();
        programMin = stageMin.get();
        programMax = stageMax.get();
        onOutsideChange(stageMin, () -> {
            programMin = stageMin.get();
            min = null;
        });
        onOutsideChange(stageMax, () -> {
            programMax = stageMax.get();
            max = null;
        });
        onOutsideChange(across ? stage.widthProperty() : stage.heightProperty(), () -> {
            if (isHidden()) {
                wanted = null;
                frameGiven = true;
            }
        });
        stage.addEventFilter(WindowEvent.WINDOW_HIDING, event -> hiding = true);
        stage.addEventFilter(WindowEvent.WINDOW_HIDDEN, event -> hiding = false);
        frameGiven = !stage.isShowing() && !Double.isNaN(frame());
    }

    /** Windows may report a window's bounds once more as it hides it, and those are no wish of the program's. */
    boolean isHidden() {
        return !stage.isShowing() && !hiding;
    }

    /** Returns the content's length as the stage has it, which may be ahead of the scene. */
    int content() {
        return Numbers.clamp(scale().fromDevice(frameOnDevice() - decorationOnDevice()), 1, Size.LARGEST);
    }

    /** Takes the frame's thickness from a scene that the platform has just sized, and returns whether it changed. */
    boolean measure(Scene scene) {
        double found = frame() - (across ? scene.getWidth() : scene.getHeight());
        boolean changed = found >= 0 && found < THICKEST_FRAME && scale().nearestDevice(found) != decorationOnDevice();
        if (changed) {
            decoration = found;
        }
        return changed;
    }

    /** Returns the length to aim for, before the rules have their say. */
    int wish(int natural) {
        if (frameGiven) {
            return content();
        }
        return wanted == null ? Math.min(natural, screenLength()) : steps.toPixels(wanted);
    }

    Range range() {
        int least = min == null ? pixelsWithin(programMin) : steps.toPixels(min);
        return new Range(least, Math.max(least, max == null ? pixelsWithin(programMax) : steps.toPixels(max)), steps);
    }

    int minUnits() {
        return min != null ? min : programMin > 0 ? steps.toUnits(range().min()) : 1;
    }

    int maxUnits() {
        return max != null ? max : steps.toUnits(programMax < Size.LARGEST ? range().max() : screenLength());
    }

    /** Returns what a window manager should know of this axis, given the length aimed for. */
    SizeHints.Axis hints(int length) {
        Scale scale = scale();
        return new SizeHints.Axis(
                steps.hintedBase(scale),
                steps.hintedIncrement(scale),
                scale.toDevice(isLocked() ? length : range().min()),
                scale.toDevice(isLocked() ? length : range().max()),
                scale.slack());
    }

    /** Returns whether the user has taken the stage past a limit, by the little that JavaFX's rounding allows. */
    boolean isPastLimit(int length) {
        SizeHints.Axis exact = hints(length);
        int pixels = frameOnDevice() - decorationOnDevice();
        int excess = Math.max(exact.min() - pixels, pixels - exact.max());
        return excess > 0 && excess <= exact.slack();
    }

    /** Returns a reported length, or the one aimed for if the axis is locked and has only slipped past its limit. */
    int withoutSlip(int reported, int length) {
        return isLocked() && isPastLimit(length) ? length : reported;
    }

    /**
     * Sets the stage's limits, and returns whether that has resized it. An axis is locked by limits that meet. JavaFX
     * rounds limits inward to whole pixels, which could shut out the limit itself, so they are rounded outward first.
     */
    boolean limit(int length) {
        double before = frame();
        double least = min == null && !isLocked()
                ? programMin
                : scale().fromDevice(framedOnDevice(isLocked() ? length : range().min()));
        double most = max == null && !isLocked()
                ? programMax
                : scale().lengthCovering(framedOnDevice(isLocked() ? length : range().max()));
        write(() -> {
            // In this order the minimum never passes the maximum on the way.
            set(stageMax, Math.max(most, stageMax.get()));
            set(stageMin, least);
            set(stageMax, most);
        });
        return Double.compare(before, frame()) != 0;
    }

    void resize(int length) {
        double outer = scale().lengthOf(framedOnDevice(length));
        write(() -> {
            if (across) {
                stage.setWidth(outer);
            } else {
                stage.setHeight(outer);
            }
        });
    }

    /** Returns the whole length of a window with so much content. */
    int outer(int length, boolean framed) {
        return scale().nearestWhole(outerOnDevice(length, framed));
    }

    /**
     * As {@link #outer}, in device pixels. Of those that stand for the length, it takes the ones that the stage has.
     */
    int outerOnDevice(int length, boolean framed) {
        int whole = stage.isShowing() && length == content() ? frameOnDevice() : framedOnDevice(length);
        return framed ? whole : whole - decorationOnDevice();
    }

    int frameOnDevice() {
        return scale().toDevice(frame());
    }

    double decoration() {
        return decoration;
    }

    Scale scale() {
        return new Scale(across ? stage.getOutputScaleX() : stage.getOutputScaleY());
    }

    private int framedOnDevice(int length) {
        return scale().toDevice(length) + decorationOnDevice();
    }

    private int decorationOnDevice() {
        return scale().nearestDevice(decoration);
    }

    private boolean isLocked() {
        return !resizable && stage.isResizable();
    }

    private int screenLength() {
        return (int) (across ? Desktop.bounds().getWidth() : Desktop.bounds().getHeight());
    }

    private double frame() {
        return across ? stage.getWidth() : stage.getHeight();
    }

    private int pixelsWithin(double frameLength) {
        return (int) Numbers.clamp(frameLength - decoration, 1, Size.LARGEST);
    }

    private void onOutsideChange(ReadOnlyDoubleProperty property, Runnable action) {
        property.addListener((source, before, now) -> {
            if (!writing) {
                action.run();
            }
        });
    }

    private void write(Runnable change) {
        writing = true;
        try {
            change.run();
        } finally {
            writing = false;
        }
    }

    private static void set(DoubleProperty property, double value) {
        if (!property.isBound()) {
            property.set(value);
        }
    }
}
