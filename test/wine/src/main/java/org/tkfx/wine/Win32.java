package org.tkfx.wine;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** Calls Windows directly, for a view of windows and the clipboard that owes nothing to JavaFX. */
final class Win32 {
    private Win32() {}

    static int number(String library, String function, @Nullable Object... arguments) {
        return Function.getFunction(library, function).invokeInt(arguments);
    }

    static @Nullable Pointer handle(String library, String function, @Nullable Object... arguments) {
        return Function.getFunction(library, function).invokePointer(arguments);
    }
}
