package org.tkfx.internal;

import static java.util.Objects.requireNonNull;

import javafx.scene.Node;

/** Hands a control's inner parts to its skin, which lives in another package, without making them public API. */
public final class Parts {
    private Parts() {}

    /** Stores a part with its control, and returns it. */
    public static <T> T attach(Node control, Class<T> type, T part) {
        control.getProperties().put(type, part);
        return part;
    }

    /** Returns the control's part of that type. */
    public static <T> T of(Node control, Class<T> type) {
        return type.cast(requireNonNull(control.getProperties().get(type), type.getName()));
    }
}
