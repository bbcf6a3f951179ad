/** Tells the X server what JavaFX cannot. {@code Wm} and {@code Widgets} find it by themselves. */
@SuppressWarnings("module") // The name ends in digits, but they are no version.
module org.tkfx.x11 {
    requires org.tkfx.controls;
    requires com.sun.jna;
    requires static org.jspecify;

    opens org.tkfx.x11 to
            com.sun.jna;

    provides org.tkfx.internal.window.WindowSystem with
            org.tkfx.x11.X11System;
}
