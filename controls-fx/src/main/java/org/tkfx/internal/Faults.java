package org.tkfx.internal;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Calls the program's code that runs for every row in every frame. A fault is reported the first time that it is thrown
 * from its place in that code, and not for each further row and frame.
 */
public final class Faults {
    private final Set<String> reported = new HashSet<>(0);

    /** Returns the code's answer or, if it throws, the stand-in. */
    public <T> T get(Supplier<T> code, T standIn) {
        try {
            return code.get();
        } catch (Throwable fault) {
            report(fault);
            return standIn;
        }
    }

    /** Reports a fault, unless one like it has come from the same place. */
    public void report(Throwable fault) {
        // The top frame may lie in the JDK, and be the same for faults that have nothing in common.
        String place = Stream.of(fault.getStackTrace())
                .filter(frame -> !frame.getClassName().startsWith("java"))
                .findFirst()
                .map(String::valueOf)
                .orElse("");
        String kind = fault.getClass().getName();
        if (reported.add(kind + place)) {
            // Once the code is hot, the JVM throws the same fault with no stack trace.
            reported.add(kind);
            Callbacks.report(fault);
        }
    }

    /** Returns the code's answer, or nothing if it throws. */
    public <T> Optional<T> find(Supplier<T> code) {
        return get(() -> Optional.of(code.get()), Optional.empty());
    }

    /** Runs the code, and returns false if it throws. */
    public boolean run(Runnable code) {
        return get(
                () -> {
                    code.run();
                    return true;
                },
                false);
    }

    /** Has every fault reported anew, since the program has given other code. */
    public void forget() {
        reported.clear();
    }
}
