package org.tkfx.internal.scroll;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** What a scrollbar's parts may ask of their control. */
public interface ScrollbarHost {
    /** Returns the control, to listen to its events and fire others. */
    Control control();

    /** Returns whether the bar stands upright. */
    boolean isVertical();

    /** Returns whether it has arrows. */
    boolean hasArrows();

    /** Returns whether a dragged slider moves the view only when it is released. */
    boolean isJump();

    /** Returns how long a button is held before it repeats; zero for never. */
    Duration repeatDelay();

    /** Returns the time between repeats. */
    Duration repeatInterval();

    /** Returns the ids of the widgets to drive, separated by spaces or commas. */
    String target();

    /** Returns a node's view along an axis, if it scrolls that way. */
    Optional<ScrollAxis> axisOf(@Nullable Node widget, boolean vertical);
}
