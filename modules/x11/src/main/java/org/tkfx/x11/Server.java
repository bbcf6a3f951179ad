package org.tkfx.x11;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.tkfx.core.value.Visual;

/** The connection to the X server. The offsets are those of Xlib's structures on 64-bit systems. */
final class Server {
    private static final long LONGEST_PROPERTY = 1 << 16;
    private static final int LONGEST_TEXT = 1 << 17;
    private static final long CW_OVERRIDE_REDIRECT = 1 << 9;
    private static final int ATTRIBUTES_SIZE = 112;
    private static final int ATTRIBUTES_OVERRIDE_REDIRECT = 88;
    private static final long VISUAL_SCREEN_MASK = 2;
    private static final int VISUAL_SIZE = 64;
    private static final int VISUAL_ID = 8;
    private static final int VISUAL_SCREEN = 16;
    private static final int VISUAL_DEPTH = 20;
    private static final int VISUAL_CLASS = 24;
    private static final List<String> VISUAL_CLASSES =
            List.of("staticgray", "grayscale", "staticcolor", "pseudocolor", "truecolor", "directcolor");

    final Gtk gtk;
    final Pointer display;
    final int screen;

    private final Pointer gdkDisplay;

    private Server(Gtk gtk, Pointer gdkDisplay) {
        this.gtk = gtk;
        this.gdkDisplay = gdkDisplay;
        display = gtk.gdkX11DisplayGetXdisplay(gdkDisplay);
        screen = gtk.xDefaultScreen(display);
    }

    /** Returns the connection that JavaFX has, if it is running on X11. */
    static Optional<Server> find() {
        try {
            if (!Gtk.isLoaded() || Native.LONG_SIZE != Long.BYTES) {
                return Optional.empty();
            }
            Gtk gtk = Gtk.load();
            return Optional.ofNullable(gtk.gdkDisplayGetDefault())
                    .filter(display -> gtk.gTypeNameFromInstance(display).equals("GdkX11Display"))
                    .map(display -> new Server(gtk, display));
        } catch (LinkageError noJna) {
            return Optional.empty();
        }
    }

    /** Makes requests that may name something that is gone, an error for which GDK would end the program. */
    <T> T guarded(Supplier<T> requests) {
        gtk.gdkX11DisplayErrorTrapPush(gdkDisplay);
        try {
            return requests.get();
        } finally {
            gtk.gdkX11DisplayErrorTrapPop(gdkDisplay);
        }
    }

    long atom(String name) {
        return gtk.xInternAtom(display, name, false);
    }

    Optional<String> atomName(long atom) {
        Pointer text = atom >>> Integer.SIZE == 0
                ? guarded(() -> Optional.ofNullable(gtk.xGetAtomName(display, atom)))
                        .orElse(null)
                : null;
        if (text == null) {
            return Optional.empty();
        }
        String name = text.getString(0, "UTF-8");
        gtk.xFree(text);
        return Optional.of(name);
    }

    /** Returns a property of 32-bit numbers, which is empty if the window has none. */
    long[] numbers(long window, String property) {
        Pointer[] data = new Pointer[1];
        return take(data, fetch(window, property, Integer.SIZE, data));
    }

    /** Returns a property of UTF-8 text, which is empty if the window has none. */
    String text(long window, String property) {
        Pointer[] data = new Pointer[1];
        int length = fetch(window, property, Byte.SIZE, data);
        String text = length == 0 ? "" : new String(data[0].getByteArray(0, length), UTF_8);
        gtk.xFree(data[0]);
        return text;
    }

    /** Has Xlib return a property in {@code data}, and counts its items if they have so many bits. */
    private int fetch(long window, String property, int bits, Pointer[] data) {
        int[] format = {0};
        long[] count = {0};
        gtk.xGetWindowProperty(
                display,
                window,
                atom(property),
                0,
                LONGEST_PROPERTY,
                false,
                0,
                new long[1],
                format,
                count,
                new long[1],
                data);
        return format[0] == bits ? (int) count[0] : 0;
    }

    /** Sets a property, or deletes it if there are no numbers. One that is right already is not touched. */
    void setNumbers(long window, String property, String type, long... numbers) {
        if (Arrays.equals(numbers, numbers(window, property))) {
            return;
        }
        if (numbers.length == 0) {
            gtk.xDeleteProperty(display, window, atom(property));
        } else {
            gtk.xChangeProperty(display, window, atom(property), atom(type), Integer.SIZE, 0, numbers, numbers.length);
        }
    }

    /**
     * Sets a property as Latin-1 if it may and can be that, and otherwise as UTF-8. Empty text deletes it.
     * Very long text is cut short, since the server drops a connection that sends more than it takes.
     */
    void setText(long window, String property, String text) {
        if (text.isEmpty()) {
            gtk.xDeleteProperty(display, window, atom(property));
            return;
        }
        boolean latin = !property.startsWith("_NET") && ISO_8859_1.newEncoder().canEncode(text);
        byte[] bytes = text.getBytes(latin ? ISO_8859_1 : UTF_8);
        long type = atom(latin ? "STRING" : "UTF8_STRING");
        int length = Math.min(bytes.length, LONGEST_TEXT);
        gtk.xChangeProperty(display, window, atom(property), type, Byte.SIZE, 0, bytes, length);
    }

    /** Returns the child of the root that is the window or holds it. */
    long outermost(long window) {
        long[] root = {0};
        long[] parent = {0};
        Pointer[] children = new Pointer[1];
        gtk.xQueryTree(display, window, root, parent, children, new int[1]);
        gtk.xFree(children[0]);
        return parent[0] == root[0] ? window : outermost(parent[0]);
    }

    /** Returns the children of the root, the lowest first. */
    List<Long> stack() {
        int[] count = {0};
        Pointer[] children = new Pointer[1];
        gtk.xQueryTree(display, gtk.xDefaultRootWindow(display), new long[1], new long[1], children, count);
        return LongStream.of(take(children, count[0])).boxed().toList();
    }

    void setOverrideRedirect(long window, boolean override) {
        try (Memory attributes = new Memory(ATTRIBUTES_SIZE)) {
            attributes.setInt(ATTRIBUTES_OVERRIDE_REDIRECT, override ? 1 : 0);
            gtk.xChangeWindowAttributes(display, window, CW_OVERRIDE_REDIRECT, attributes);
        }
    }

    /** Moves a window that has no manager away and back, so that the server tells its owner where it is. */
    void announcePosition(long window) {
        int[] x = {0};
        int[] y = {0};
        gtk.xGetGeometry(display, window, new long[1], x, y, new int[1], new int[1], new int[1], new int[1]);
        gtk.xMoveWindow(display, window, x[0] + 1, y[0]);
        gtk.xMoveWindow(display, window, x[0], y[0]);
    }

    List<Visual> visuals() {
        try (Memory template = new Memory(VISUAL_SIZE)) {
            template.setInt(VISUAL_SCREEN, screen);
            int[] count = {0};
            Pointer all = gtk.xGetVisualInfo(display, VISUAL_SCREEN_MASK, template, count);
            List<Visual> visuals = IntStream.range(0, count[0])
                    .mapToObj(i -> all.share((long) i * VISUAL_SIZE))
                    .map(one -> new Visual(
                            VISUAL_CLASSES.get(one.getInt(VISUAL_CLASS)),
                            one.getInt(VISUAL_DEPTH),
                            one.getLong(VISUAL_ID)))
                    .toList();
            gtk.xFree(all);
            return visuals;
        }
    }

    /** Copies an array that Xlib has returned, and frees it. */
    private long[] take(Pointer[] returned, int count) {
        long[] numbers = count == 0 ? new long[0] : returned[0].getLongArray(0, count);
        gtk.xFree(returned[0]);
        return numbers;
    }
}
