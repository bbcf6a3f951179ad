package org.tkfx.internal.window;

import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.Aspect;

/**
 * The sizes to which a window manager should keep a window's content, in device pixels.
 *
 * @param gridded whether the bases and the increments count
 */
public record SizeHints(
        Axis width, Axis height, boolean gridded, @Nullable Aspect aspect) {
    /**
     * The lengths along one axis.
     *
     * @param base the length of a window of no units
     * @param slack how much looser than {@code min} and {@code max} the limits may be that JavaFX has passed on
     */
    public record Axis(int base, int increment, int min, int max, int slack) {}
}
