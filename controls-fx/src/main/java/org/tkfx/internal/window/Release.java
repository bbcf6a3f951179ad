package org.tkfx.internal.window;

import org.tkfx.internal.Access;

/** What a control does once it has been destroyed: it stops following the program's data. */
public interface Release {
    /** How {@code Widgets.destroy} gets it. */
    Access<Release> ACCESS = new Access<>();

    /** Lets go of variables, bindings, lists and peers. What the control holds can still be read. */
    void run();
}
