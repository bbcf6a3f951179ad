package org.tkfx.core.window;

import org.jspecify.annotations.Nullable;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.Aspect;
import org.tkfx.core.value.Size;

/** The sizes that a window's content may have. Where rules clash, the minimum wins, then the maximum, then the grid. */
public record SizeRules(Range width, Range height, @Nullable Aspect aspect) {
    /** The lengths allowed along one axis, in pixels. */
    public record Range(int min, int max, Steps steps) {
        int fit(long pixels) {
            long stepped = steps.floor(Math.min(pixels, max));
            return Numbers.clamp(stepped < min ? steps.ceiling(min) : stepped, min, max);
        }
    }

    /** Returns the allowed size that stands for a wish. An allowed size stands for itself, so corrections end. */
    public Size fit(Size wish) {
        int w = width.fit(wish.width());
        int h = height.fit(wish.height());
        if (aspect == null || inRatio(w, h, aspect)) {
            return new Size(w, h);
        }
        // As window managers do, the height gives way first.
        boolean tooTall = (long) w * aspect.minDenom() < (long) h * aspect.minNumer();
        long numer = tooTall ? aspect.minNumer() : aspect.maxNumer();
        long denom = tooTall ? aspect.minDenom() : aspect.maxDenom();
        h = height.fit(w * denom / numer);
        return new Size(inRatio(w, h, aspect) ? w : width.fit(h * numer / denom), h);
    }

    /** Returns whether a size is within the aspect, if there is one. */
    public boolean hasAspect(Size size) {
        return aspect == null || inRatio(size.width(), size.height(), aspect);
    }

    /**
     * Returns the aspect to tell a window manager. At a scale such as 125% rounding can take an allowed size out of the
     * ratios, which are then widened to hold it, so that the manager leaves it alone.
     */
    public @Nullable Aspect hintedAspect(Size allowed, Scale across, Scale down) {
        int w = across.toDevice(allowed.width());
        int h = down.toDevice(allowed.height());
        if (aspect == null || (long) w * allowed.height() == (long) h * allowed.width()) {
            return aspect;
        }
        // Half a pixel to spare, since managers compare in floating point.
        if ((long) w * aspect.minDenom() < (long) h * aspect.minNumer()) {
            return new Aspect(2 * w - 1, 2 * h, aspect.maxNumer(), aspect.maxDenom());
        } else if ((long) w * aspect.maxDenom() > (long) h * aspect.maxNumer()) {
            return new Aspect(aspect.minNumer(), aspect.minDenom(), 2 * w + 1, 2 * h);
        }
        return aspect;
    }

    /** Allows for one step either way, since few sizes have a ratio exactly. */
    private boolean inRatio(long w, long h, Aspect range) {
        long across = (long) Math.ceil(width.steps().increment());
        long down = (long) Math.ceil(height.steps().increment());
        boolean wideEnough = (w + across) * range.minDenom() > h * range.minNumer()
                || w * range.minDenom() > (h - down) * range.minNumer();
        boolean tallEnough = (w - across) * range.maxDenom() < h * range.maxNumer()
                || w * range.maxDenom() < (h + down) * range.maxNumer();
        return wideEnough && tallEnough;
    }
}
