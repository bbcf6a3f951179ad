package org.tkfx.internal.design;

import java.util.ServiceLoader;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.internal.Callbacks;

/** Decides what becomes of a mistake: a program gets the exception, and a {@link Designer} shows its message. */
public final class Design {
    private static final @Nullable Designer DESIGNER = findDesigner();

    private Design() {}

    /** Returns whether the widgets are in a design tool, whose window is not theirs to change. */
    public static boolean isOn() {
        return DESIGNER != null;
    }

    /** Announces a new widget or pane. */
    public static void created(Node widget) {
        if (DESIGNER != null) {
            DESIGNER.created(widget);
        }
    }

    /** Throws the refusal of a property's value. In a design tool it returns, and the caller keeps the old value. */
    public static void refuse(Object owner, String property, TkException refusal) {
        if (DESIGNER == null) {
            throw refusal;
        }
        DESIGNER.show(owner, property + ": " + refusal.getMessage());
    }

    /** Makes a change that may be {@linkplain #refuse refused}. */
    public static void guard(Object owner, String property, Runnable change) {
        try {
            change.run();
        } catch (TkException refusal) {
            refuse(owner, property, refusal);
        }
    }

    /** Reports a mistake that shows too late for a caller to be told, such as an id that names nothing. */
    public static void report(Node owner, TkException fault) {
        if (DESIGNER == null) {
            Callbacks.report(fault);
        } else {
            DESIGNER.show(owner, String.valueOf(fault.getMessage()));
        }
    }

    /** A tool loads its plug-ins apart from itself. What has the jar on its own class path is a program. */
    private static @Nullable Designer findDesigner() {
        ClassLoader loader = Design.class.getClassLoader();
        return ClassLoader.getSystemClassLoader().equals(loader)
                ? null
                : ServiceLoader.load(Designer.class, loader).findFirst().orElse(null);
    }
}
