package org.tkfx.x11;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.jna.Callback;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The functions of GTK 3 and of the libraries under it. {@code xFlush} is XFlush, and {@code gListFree} g_list_free.
 */
interface Gtk extends Library {
    /** Sees an X event before GDK does, and returns 0 to pass it on. */
    interface EventFilter extends Callback {
        int invoke(Pointer event, Pointer translated, Pointer data);
    }

    /** Returns whether JavaFX has loaded GTK. RTLD_NOLOAD would tell too, but JNA crashes when its answer is no. */
    static boolean isLoaded() {
        try {
            return Files.readString(Path.of("/proc/self/maps"), ISO_8859_1).contains("/libgtk-3.so");
        } catch (IOException notLinux) {
            return false;
        }
    }

    static Gtk load() {
        FunctionMapper names = (library, method) -> method.getName().startsWith("x")
                ? "X" + method.getName().substring(1)
                : method.getName().replaceAll("(?=\\p{Lu})", "_").toLowerCase(Locale.ROOT);
        return Native.load(
                "libgtk-3.so.0", Gtk.class, Map.of(OPTION_FUNCTION_MAPPER, names, OPTION_STRING_ENCODING, "UTF-8"));
    }

    String gTypeNameFromInstance(Pointer object);

    long gObjectGetData(Pointer object, String key);

    void gObjectSetData(Pointer object, String key, long data);

    int gListLength(@Nullable Pointer list);

    Pointer gListNthData(@Nullable Pointer list, int index);

    void gListFree(@Nullable Pointer list);

    @Nullable
    Pointer gtkWindowListToplevels();

    int gtkWindowGetWindowType(Pointer window);

    @Nullable
    String gtkWindowGetTitle(Pointer window);

    void gtkWindowGetPosition(Pointer window, int[] x, int[] y);

    void gtkWidgetRealize(Pointer widget);

    boolean gtkWidgetGetVisible(Pointer widget);

    @Nullable
    Pointer gtkWidgetGetWindow(Pointer widget);

    @Nullable
    Pointer gdkDisplayGetDefault();

    Pointer gdkX11DisplayGetXdisplay(Pointer display);

    void gdkX11DisplayErrorTrapPush(Pointer display);

    int gdkX11DisplayErrorTrapPop(Pointer display);

    long gdkX11WindowGetXid(Pointer window);

    void gdkWindowAddFilter(Pointer window, EventFilter filter, @Nullable Pointer data);

    @Nullable
    Pointer xSetLocaleModifiers(String modifiers);

    long xInternAtom(Pointer display, String name, boolean onlyIfExists);

    @Nullable
    Pointer xGetAtomName(Pointer display, long atom);

    int xGetWindowProperty(
            Pointer display,
            long window,
            long property,
            long offset,
            long length,
            boolean delete,
            long type,
            long[] actualType,
            int[] format,
            long[] count,
            long[] remaining,
            Pointer[] data);

    int xChangeProperty(
            Pointer display, long window, long property, long type, int format, int mode, long[] data, int count);

    int xChangeProperty(
            Pointer display, long window, long property, long type, int format, int mode, byte[] data, int count);

    int xDeleteProperty(Pointer display, long window, long property);

    int xQueryTree(Pointer display, long window, long[] root, long[] parent, Pointer[] children, int[] count);

    int xChangeWindowAttributes(Pointer display, long window, long mask, Pointer attributes);

    int xGetGeometry(
            Pointer display,
            long window,
            long[] root,
            int[] x,
            int[] y,
            int[] width,
            int[] height,
            int[] border,
            int[] depth);

    int xMoveWindow(Pointer display, long window, int x, int y);

    int xWithdrawWindow(Pointer display, long window, int screen);

    int xMapRaised(Pointer display, long window);

    int xDefaultScreen(Pointer display);

    long xDefaultRootWindow(Pointer display);

    Pointer xDefaultVisual(Pointer display, int screen);

    long xVisualIDFromVisual(Pointer visual);

    Pointer xGetVisualInfo(Pointer display, long mask, Pointer template, int[] count);

    int xDisplayCells(Pointer display, int screen);

    String xDisplayString(Pointer display);

    String xServerVendor(Pointer display);

    int xProtocolVersion(Pointer display);

    int xProtocolRevision(Pointer display);

    int xVendorRelease(Pointer display);

    int xBell(Pointer display, int percent);

    int xResetScreenSaver(Pointer display);

    int xFlush(Pointer display);

    int xFree(@Nullable Pointer memory);
}
