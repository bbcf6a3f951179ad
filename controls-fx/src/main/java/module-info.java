/** The widgets of Tk and Tix as JavaFX controls. */
@SuppressWarnings("module") // The optional modules are built after this one, so javac cannot see them yet.
module org.tkfx.controls {
    requires transitive javafx.controls;
    requires transitive org.tkfx.core;
    requires org.tkfx.css;
    requires static org.jspecify;

    exports org.tkfx.layout;
    exports org.tkfx.control;
    exports org.tkfx.control.skin;
    exports org.tkfx.event;
    exports org.tkfx.window;
    exports org.tkfx.internal.option to
            org.tkfx.controlsfx;
    exports org.tkfx.internal.window to
            org.tkfx.x11;

    uses org.tkfx.internal.design.Designer;
    uses org.tkfx.internal.window.WindowSystem;
}
