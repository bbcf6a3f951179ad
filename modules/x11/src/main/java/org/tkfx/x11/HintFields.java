package org.tkfx.x11;

import java.util.Arrays;
import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.Aspect;
import org.tkfx.core.value.FocusModel;
import org.tkfx.core.value.Requester;
import org.tkfx.core.value.WindowGrid;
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

    static long[] wmHints(long[] present, WindowHints hints, long iconWindow, long leader) {
        long[] fields = Arrays.copyOf(present, WM_HINTS_LENGTH);
        Point2D at = hints.iconPosition;
        INPUT.set(fields, hints.focusModel == FocusModel.PASSIVE ? 1 : 0);
        ICON_WINDOW.set(fields, unlessNone(iconWindow));
        ICON_POSITION.set(fields, at == null ? new long[0] : new long[] {(int) at.getX(), (int) at.getY()});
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
        WindowGrid steps = hints.steps;
        INCREMENTS.set(fields, steps == null ? new long[0] : new long[] {steps.widthInc(), steps.heightInc()});
        BASE_SIZE.set(fields, steps == null ? new long[2] : new long[] {steps.baseWidth(), steps.baseHeight()});
        Aspect range = hints.aspect;
        ASPECT.set(
                fields,
                range == null
                        ? new long[0]
                        : new long[] {range.minNumer(), range.minDenom(), range.maxNumer(), range.maxDenom()});
        return fields;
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
