package org.tkfx.core.form;

import static org.tkfx.core.form.EdgeGraph.far;
import static org.tkfx.core.form.EdgeGraph.near;

/** The natural sizes and the paddings of a form's children in one dimension, in whole pixels. */
final class Extents {
    /** A baseline between two rows of pixels is drawn on the lower, also if its sum has come out a hair short. */
    private static final double HAIR = 1e-3;

    private final PixelGrid pixels;
    private final double[] natural;
    private final double[] pad;

    Extents(Siblings siblings, Axis axis, PixelGrid pixels) {
        this.pixels = pixels;
        natural = new double[siblings.count()];
        pad = new double[2 * natural.length];
        for (int child = 0; child < natural.length; child++) {
            pad[near(child)] = pixels.round(siblings.constraintsOf(child).pad(axis.near()));
            pad[far(child)] = pixels.round(siblings.constraintsOf(child).pad(axis.far()));
        }
    }

    void setNaturalSize(int child, double size) {
        natural[child] = pixels.ceil(size);
    }

    double naturalSize(int child) {
        return natural[child];
    }

    double padBefore(int child) {
        return pad[near(child)];
    }

    double paddingOf(int child) {
        return pad[near(child)] + pad[far(child)];
    }

    /** Returns the natural size with the padding. */
    double extentOf(int child) {
        return natural[child] + paddingOf(child);
    }

    /** Returns how far the baseline or the centre of a child of this size lies from its outer left or top. */
    double lineOf(int child, Alignment line, double size, Baselines baselines) {
        if (line != Alignment.BASELINE) {
            return padBefore(child) + size / 2;
        }
        double baseline = baselines.of(child, Math.max(0, size));
        return padBefore(child) + (pixels.equals(PixelGrid.OFF) ? baseline : pixels.round(baseline + HAIR));
    }
}
