/** The widgets of Tk and Tix as JavaFX controls. */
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
}
