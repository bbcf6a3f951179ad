/** TkFX's models and algorithms. Programs see the exception and the value types; the rest serves the controls. */
@SuppressWarnings("module") // The controls are built after this module, so javac cannot see them yet.
module org.tkfx.core {
    requires static org.jspecify;

    exports org.tkfx.core;
    exports org.tkfx.core.value;
    exports org.tkfx.core.chars to
            org.tkfx.controls;
    exports org.tkfx.core.form to
            org.tkfx.controls;
    exports org.tkfx.core.entry to
            org.tkfx.controls;
    exports org.tkfx.core.scroll to
            org.tkfx.controls;
    exports org.tkfx.core.grid to
            org.tkfx.controls;
    exports org.tkfx.core.table to
            org.tkfx.controls;
    exports org.tkfx.core.paint to
            org.tkfx.controls;
    exports org.tkfx.core.list to
            org.tkfx.controls;
    exports org.tkfx.core.parse to
            org.tkfx.controls;
    exports org.tkfx.core.window to
            org.tkfx.controls;
    exports org.tkfx.core.typed to
            org.tkfx.controls;
    exports org.tkfx.core.text to
            org.tkfx.controls;
}
