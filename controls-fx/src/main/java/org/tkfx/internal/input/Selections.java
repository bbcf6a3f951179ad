package org.tkfx.internal.input;

import java.lang.ref.WeakReference;
import java.util.function.Supplier;

/** The one selection that widgets with {@code exportSelection} share within the application. */
public final class Selections {
    private static WeakReference<Owner> owner = new WeakReference<>(null);

    private Selections() {}

    /** A widget's side. The widget must keep it, since it is only weakly held here. */
    public record Owner(Supplier<String> text, Runnable lose) {}

    /** Makes a widget the owner of the shared selection, and has the one before give its own up. */
    @SuppressWarnings("ReferenceEquality") // An owner is one widget.
    public static void claim(Owner claimant) {
        Owner before = owner.get();
        if (before != claimant) {
            owner = new WeakReference<>(claimant);
            if (before != null) {
                before.lose().run();
            }
        }
    }

    /** Ends a widget's ownership, if it has it, and leaves its selection alone. */
    public static void release(Owner holder) {
        if (holder.equals(owner.get())) {
            owner.clear();
        }
    }

    /** Returns the text of the shared selection, or the empty string. */
    public static String exported() {
        Owner holder = owner.get();
        return holder == null ? "" : holder.text().get();
    }
}
