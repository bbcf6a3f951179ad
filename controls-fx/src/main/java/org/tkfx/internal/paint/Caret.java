package org.tkfx.internal.paint;

import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.geometry.Bounds;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Paint;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.Relief;
import org.tkfx.internal.Screens;

/** The blinking insertion cursor. Its timer runs only while it is shown. */
public final class Caret {
    private final Bevel bevel = Bevel.create();
    private final Timeline blink = new Timeline();
    private @Nullable Bevel gap;
    private @Nullable Rhythm rhythm;

    /** What a blink depends on: it starts afresh, lit, when any of this changes. */
    private record Rhythm(double x, double y, Duration on, Duration off) {}

    /** Creates a hidden caret. */
    public Caret() {
        bevel.getStyleClass().add("caret");
        bevel.setVisible(false);
        blink.setCycleCount(Animation.INDEFINITE);
    }

    /** Returns the node to add to the viewport, and to place and paint before {@link #show}. */
    public Bevel node() {
        return bevel;
    }

    /** Sets the placed caret off by a pixel of this paint on each side, which blinks with it; null for none. */
    public void setOff(Pane viewport, @Nullable Paint paint) {
        if (gap == null && paint != null) {
            gap = Bevel.create();
            gap.visibleProperty().bind(bevel.visibleProperty());
        }
        if (gap != null) {
            if (gap.getParent() == null) {
                viewport.getChildren().add(viewport.getChildren().indexOf(bevel), gap);
            }
            Bounds box = bevel.getBoundsInParent();
            double pixel = Frame.snapThickness(viewport, 1);
            gap.place(box.getMinX() - pixel, box.getMinY(), box.getWidth() + 2 * pixel, box.getHeight())
                    .paint(paint, Relief.FLAT, 0);
        }
    }

    /** Shows the caret where its node is; with no off time it does not blink. */
    public void show(Duration on, Duration off) {
        Rhythm now = new Rhythm(bevel.getLayoutX(), bevel.getLayoutY(), on, off);
        if (now.equals(rhythm)) {
            return;
        }
        boolean merelyMoved = rhythm != null && rhythm.on.equals(on) && rhythm.off.equals(off);
        rhythm = now;
        boolean steady = !off.greaterThan(Duration.ZERO);
        bevel.setVisible(steady || on.greaterThan(Duration.ZERO));
        if (merelyMoved) {
            // Each key comes here, and starting a timer costs about as much as its edit.
            blink.jumpTo(Duration.ZERO);
            return;
        }
        blink.stop();
        if (!steady && bevel.isVisible()) {
            blink.getKeyFrames()
                    .setAll(
                            new KeyFrame(on, event -> bevel.setVisible(false)),
                            new KeyFrame(on.add(off), event -> relight()));
            blink.playFromStart();
        }
    }

    /** A window can close without its focus owner hearing of it. */
    private void relight() {
        if (Screens.isOnScreen(bevel)) {
            bevel.setVisible(true);
        } else {
            hide();
        }
    }

    /** Hides the caret and stops its timer. */
    public void hide() {
        if (rhythm != null) {
            rhythm = null;
            blink.stop();
            bevel.setVisible(false);
        }
    }
}
