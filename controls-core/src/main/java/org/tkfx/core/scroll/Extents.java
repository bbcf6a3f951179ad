package org.tkfx.core.scroll;

import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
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
