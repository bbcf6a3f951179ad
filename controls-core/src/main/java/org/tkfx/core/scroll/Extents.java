package org.tkfx.core.scroll;

import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.tkfx.core.parse.Numbers;

/** Rows or columns that lie one after another. One of size 0 is hidden. */
public interface Extents {
    /** Returns how many there are. */
    int count();

    /** Returns where one starts; for {@link #count}, where the last ends. */
    double offset(int index);

    /** Returns the size of one. */
    double size(int index);

    /** Returns the last index whose offset is at most {@code position}, from 0 to {@link #count}. */
    int floor(double position);

    /** Returns false if none is hidden, which lets a view take many steps at once. */
    default boolean mayHideLines() {
        return true;
    }

    /** Returns whether some sizes are guesses until they are {@linkplain #cover covered}. */
    default boolean isEstimated() {
        return false;
    }

    /** Makes the sizes exact for so many pixels from the start of a line on, or for a negative length before it. */
    default void cover(int from, double length) {}

    /** Returns extents that are whichever the supplier gives at the time. */
    static Extents of(Supplier<Extents> current) {
        return new Extents() {
            @Override
            public int count() {
                return current.get().count();
            }

            @Override
            public double offset(int index) {
                return current.get().offset(index);
            }

            @Override
            public double size(int index) {
                return current.get().size(index);
            }

            @Override
            public int floor(double position) {
                return current.get().floor(position);
            }

            @Override
            public boolean mayHideLines() {
                return current.get().mayHideLines();
            }

            @Override
            public boolean isEstimated() {
                return current.get().isEstimated();
            }

            @Override
            public void cover(int from, double length) {
                current.get().cover(from, length);
            }
        };
    }

    /** Returns extents that all have one size, which must be positive. */
    static Extents uniform(IntSupplier count, DoubleSupplier size) {
        return new Extents() {
            @Override
            public int count() {
                return count.getAsInt();
            }

            @Override
            public double offset(int index) {
                return index * size.getAsDouble();
            }

            @Override
            public double size(int index) {
                return size.getAsDouble();
            }

            @Override
            public int floor(double position) {
                return Numbers.clamp((long) (position / size.getAsDouble()), 0, count());
            }

            @Override
            public boolean mayHideLines() {
                return false;
            }
        };
    }
}
