package org.tkfx.window;

import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.scene.Scene;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.Size;
import org.tkfx.core.window.Offset;
import org.tkfx.core.window.SizeRules.Range;
import org.tkfx.core.window.Steps;

/** A stage's width or its height. JavaFX measures the frame and Tk the content; this converts between them. */
final class StageAxis {
    private static final int THICKEST_FRAME = 200;
    private static final int USUAL_FRAME = 40;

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
    private boolean fromFarEdge;
    private boolean writing;
    /** The position last asked for, until something else moves the stage. */
    private @Nullable Offset offset;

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
        onOutsideChange(across ? stage.xProperty() : stage.yProperty(), () -> {
            if (!stage.isShowing()) {
                offset = null;
            }
        });
        onOutsideChange(across ? stage.widthProperty() : stage.heightProperty(), () -> {
            if (!stage.isShowing()) {
                wanted = null;
                frameGiven = true;
            }
        });
        frameGiven = !stage.isShowing() && !Double.isNaN(frame());
    }

    /** Returns the content's length as the stage has it, which may be ahead of the scene. */
    int content() {
        return Numbers.clamp(Math.round(frame() - decoration), 1, Size.LARGEST);
    }

    /** Takes the frame's thickness from a scene that the platform has just sized, and returns whether it changed. */
    boolean measure(Scene scene) {
        double found = frame() - (across ? scene.getWidth() : scene.getHeight());
        boolean changed = found >= 0 && found < THICKEST_FRAME && Math.abs(found - decoration) >= 1;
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

    /** Sets the stage's limits. An axis is locked by limits that meet. */
    void limit(int length) {
        boolean locked = !resizable && stage.isResizable();
        double least = locked ? length + decoration : min == null ? programMin : range().min() + decoration;
        double most = locked ? length + decoration : max == null ? programMax : range().max() + decoration;
        write(() -> {
            // In this order the minimum never passes the maximum on the way.
            set(stageMax, Math.max(most, stageMax.get()));
            set(stageMin, least);
            set(stageMax, most);
        });
    }

    void resize(int length) {
        write(() -> {
            if (across) {
                stage.setWidth(length + decoration);
            } else {
                stage.setHeight(length + decoration);
            }
        });
    }

    void moveTo(Offset value) {
        offset = value;
        fromFarEdge = value.fromFarEdge();
    }

    /** Puts the stage where it was last asked to be. */
    void place(int length, boolean framed) {
        if (offset != null) {
            int start = Numbers.clamp(offset.start(outer(length, framed), screenEnd()), -Size.LARGEST, Size.LARGEST);
            write(() -> {
                if (across) {
                    stage.setX(start);
                } else {
                    stage.setY(start);
                }
            });
        }
    }

    /** Returns where the stage is, from the edge that the last geometry string named. */
    Offset position(int length, boolean framed, boolean open) {
        if (offset != null && !open) {
            return offset;
        }
        double start = across ? stage.getX() : stage.getY();
        Scene scene = stage.getScene();
        if (!framed && scene != null && open) {
            // JavaFX goes on allowing for a frame that the window has lost.
            start += across ? scene.getX() : scene.getY();
        }
        return Offset.of((int) Math.round(start), outer(length, framed), screenEnd(), fromFarEdge);
    }

    /** A new window is reported at the screen's origin, and then beside its place by as much as its frame. */
    boolean isOnItsWay(int length, boolean framed) {
        double start = across ? stage.getX() : stage.getY();
        return offset != null
                && Math.min(Math.abs(start), Math.abs(start - offset.start(outer(length, framed), screenEnd())))
                        <= Math.max(decoration, USUAL_FRAME);
    }

    boolean overhangs() {
        return offset != null && offset.pixels() < 0;
    }

    boolean isFromFarEdge() {
        return fromFarEdge;
    }

    int outer(int length, boolean framed) {
        return length + (framed ? (int) Math.round(decoration) : 0);
    }

    int screenEnd() {
        return (int) (across ? Desktop.bounds().getMaxX() : Desktop.bounds().getMaxY());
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
