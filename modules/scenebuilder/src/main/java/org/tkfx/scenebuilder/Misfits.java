package org.tkfx.scenebuilder;

import java.lang.System.Logger.Level;

/** Steps aside where a Scene Builder is not built as expected. */
final class Misfits {
    private Misfits() {}

    /** Runs one step. If it fails, that part stays as the plain import has it. */
    static void attempt(String part, Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | LinkageError misfit) {
            System.getLogger("org.tkfx.scenebuilder")
                    .log(Level.WARNING, "TkFX cannot tailor " + part + " in this Scene Builder", misfit);
        }
    }
}
