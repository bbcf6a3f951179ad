/** ControlsFX's validation, auto-completion and property sheet for TkFX's widgets. */
module org.tkfx.controlsfx {
    requires transitive org.tkfx.controls;
    requires transitive org.controlsfx.controls;
    requires static org.jspecify;

    exports org.tkfx.controlsfx;
}
