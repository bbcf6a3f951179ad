package org.tkfx.x11;

import java.util.Arrays;
import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.Aspect;
import org.tkfx.core.value.FocusModel;
import org.tkfx.core.value.Requester;
import org.tkfx.internal.window.SizeHints;
import org.tkfx.internal.window.WindowHints;

/**
 * Lays a program's hints over GTK's, in the ICCCM's two records: a word of flags, and the fields that they vouch for.
 */
final class HintFields {
    private static final int WM_HINTS_LENGTH = 9;
    private static final Field INPUT = new Field(1, 1);
    private static final Field ICON_WINDOW = new Field(8, 4);
    private static final Field ICON_POSITION = new Field(16, 5);
    private static final Field GROUP = new Field(64, 8);

    private static final int SIZE_HINTS_LENGTH = 18;
    private static final long USER_POSITION = 1;
    private static final long USER_SIZE = 2;
    private static final long PROGRAM_POSITION = 4;
    private static final long PROGRAM_SIZE = 8;
    private static final int MIN_WIDTH = 5;
    private static final int MAX_WIDTH = 7;
    private static final Field INCREMENTS = new Field(64, 9);
    private static final Field ASPECT = new Field(128, 11);
    private static final Field BASE_SIZE = new Field(256, 15);

    private record Field(long flag, int index) {
        /** Sets the field, or with no values marks it as absent. */
        void set(long[] fields, long... values) {
            fields[0] = values.length == 0 ? fields[0] & ~flag : fields[0] | flag;
            System.arraycopy(values, 0, fields, index, values.length);
        }
    }

    private HintFields() {}

    static long groupOf(long[] wmHints) {
        return Arrays.copyOf(wmHints, WM_HINTS_LENGTH)[GROUP.index()];
    }

    static long[] wmHints(long[] present, WindowHints hints, @Nullable Point2D iconAt, long iconWindow, long leader) {
        long[] fields = Arrays.copyOf(present, WM_HINTS_LENGTH);
        INPUT.set(fields, hints.focusModel == FocusModel.PASSIVE ? 1 : 0);
        ICON_WINDOW.set(fields, unlessNone(iconWindow));
        ICON_POSITION.set(
                fields,
                iconAt == null ? new long[0] : new long[] {Math.round(iconAt.getX()), Math.round(iconAt.getY())});
        GROUP.set(fields, unlessNone(leader));
        return fields;
    }

    static long[] sizeHints(long[] present, WindowHints hints) {
        long[] fields = Arrays.copyOf(present, SIZE_HINTS_LENGTH);
        fields[0] &= ~(USER_SIZE | PROGRAM_SIZE);
        fields[0] |= flagOf(hints.sizeFrom, USER_SIZE, PROGRAM_SIZE);
        // GTK needs its own word on the position to have a window placed where JavaFX wants it.
        if (hints.positionFrom != null) {
            fields[0] &= ~(USER_POSITION | PROGRAM_POSITION);
            fields[0] |= flagOf(hints.positionFrom, USER_POSITION, PROGRAM_POSITION);
        }
        if (hints.sizes != null) {
            setSizes(fields, hints.sizes);
        }
        return fields;
    }

    private static void setSizes(long[] fields, SizeHints sizes) {
        SizeHints.Axis width = sizes.width();
        SizeHints.Axis height = sizes.height();
        INCREMENTS.set(fields, sizes.gridded() ? new long[] {width.increment(), height.increment()} : new long[0]);
        BASE_SIZE.set(fields, sizes.gridded() ? new long[] {width.base(), height.base()} : new long[2]);
        Aspect range = sizes.aspect();
        ASPECT.set(
                fields,
                range == null
                        ? new long[0]
                        : new long[] {range.minNumer(), range.minDenom(), range.maxNumer(), range.maxDenom()});
        tighten(fields, MIN_WIDTH, MAX_WIDTH, width);
        tighten(fields, MIN_WIDTH + 1, MAX_WIDTH + 1, height);
    }

    /** Takes the slack out of JavaFX's limits. Those that are far off or that meet are its own, as under a dialog. */
    private static void tighten(long[] fields, int min, int max, SizeHints.Axis exact) {
        if (fields[min] == fields[max]) {
            return;
        }
        if (fields[min] < exact.min() && fields[min] >= exact.min() - exact.slack()) {
            fields[min] = exact.min();
        }
        if (fields[max] > exact.max() && fields[max] <= exact.max() + exact.slack()) {
            fields[max] = exact.max();
        }
    }

    static long[] unlessNone(long window) {
        return window == 0 ? new long[0] : new long[] {window};
    }

    private static long flagOf(@Nullable Requester who, long user, long program) {
        if (who == null) {
            return 0;
        }
        return who == Requester.USER ? user : program;
    }
}
