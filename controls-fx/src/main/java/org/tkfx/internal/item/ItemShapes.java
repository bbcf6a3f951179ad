package org.tkfx.internal.item;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.Settings;

/**
 * Sorts items by their shape: all that they have but colours, data and the words of their lines. Unless its text wraps,
 * one item of a shape tells how high all of them are, and whether they are hidden or disabled.
 */
public final class ItemShapes {
    /** Stands for any number of lines from this on. */
    public static final char COUNTLESS_LINES = Character.MAX_VALUE;

    private final Predicate<Option<?, ?>> shaping;
    private final Map<Shape, WeakReference<Shape>> known = new WeakHashMap<>();

    /** One shape. A widget has one instance of each. */
    public final class Shape {
        private final Settings settings;
        private final int lines;
        private final int hash;

        private Shape(Settings settings, int lines) {
            this.settings = settings;
            this.lines = lines;
            hash = 31 * settings.hashOf(shaping) + lines;
        }

        /** Returns whether its items may differ in their number of lines. */
        public boolean hasCountlessLines() {
            return lines == COUNTLESS_LINES;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return this == other
                    || (other instanceof Shape shape && hash == shape.hash && fits(shape.settings, shape.lines));
        }

        @Override
        public int hashCode() {
            return hash;
        }

        private boolean fits(Settings otherSettings, int otherLines) {
            return lines == otherLines && settings.agreesWith(otherSettings, shaping);
        }
    }

    /** {@code shaping} picks the options that are part of a shape. */
    public ItemShapes(Predicate<Option<?, ?>> shaping) {
        this.shaping = shaping;
    }

    /** Returns an item's shape, which is found quickest if it is the likely one. */
    public Shape of(Settings settings, int lines, @Nullable Shape likely) {
        if (likely != null && likely.fits(settings, lines)) {
            return likely;
        }
        WeakReference<Shape> reference = known.get(new Shape(settings, lines));
        Shape shape = reference == null ? null : reference.get();
        if (shape == null) {
            // A shape outlives its first item, and so must not keep that one's text or data.
            shape = new Shape(settings.only(shaping), lines);
            known.put(shape, new WeakReference<>(shape));
        }
        return shape;
    }
}
