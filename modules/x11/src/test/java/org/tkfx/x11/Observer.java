package org.tkfx.x11;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tkfx.testing.Fx;
import org.tkfx.window.Widgets;

/** Asks the X server about the window with a title, and works it with the real pointer. */
record Observer(String title) {
    private static final int ATTEMPTS = 100;
    /** Longer than the quiet after which Wm corrects a size, so that a late change shows. */
    private static final int SETTLE_MILLIS = 350;

    static String run(String... command) {
        return Fx.offThread(() -> {
            ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
            builder.environment().put("LC_ALL", "C.UTF-8");
            Process process = builder.start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            process.waitFor();
            return output.strip();
        });
    }

    static void xdotool(String words) {
        run(("xdotool " + words).split(" "));
    }

    /** Waits until the answer has the text. */
    static void expect(Supplier<String> question, String text) {
        String answer = question.get();
        for (int i = 0; i < ATTEMPTS && !answer.contains(text); i++) {
            Fx.pause(50);
            answer = question.get();
        }
        assertThat(answer).contains(text);
    }

    /** Waits until an answer has come to stay. */
    static void expectLasting(Supplier<String> question, String wanted) {
        expect(
                () -> {
                    String first = question.get();
                    if (first.equals(wanted)) {
                        Fx.pause(SETTLE_MILLIS);
                    }
                    return "<" + first + ", then " + question.get() + ">";
                },
                "<" + wanted + ", then " + wanted + ">");
    }

    String info() {
        return run("xwininfo", "-name", title, "-stats", "-children");
    }

    String property(String name) {
        return run("xprop", "-name", title, name);
    }

    String hexId() {
        return find(info(), "Window id: (0x\\w+)");
    }

    long id() {
        return Long.decode(hexId());
    }

    void awaitManaged() {
        expect(() -> property("WM_STATE"), "window state: Normal");
        Fx.pause(SETTLE_MILLIS);
    }

    void expectProperty(String name, String text) {
        expect(() -> property(name), text);
    }

    void expectSize(String size) {
        expectLasting(this::size, size);
    }

    String size() {
        String info = info();
        return find(info, "Width: (\\d+)") + "x" + find(info, "Height: (\\d+)");
    }

    /** Returns the frame's top left corner as +X+Y, or its bottom right one as -X-Y. */
    String corner(boolean far) {
        String info = info();
        boolean framed = !info.matches("(?s).*Parent window id: \\w+ \\(the root window\\).*");
        String frame = framed ? run("xwininfo", "-id", find(info, "Parent window id: (\\w+)")) : info;
        return find(frame, far ? "Corners: +\\S+ +\\S+ +(\\S+)" : "Corners: +(\\S+)");
    }

    void expectCorner(String corner) {
        expectLasting(() -> corner(corner.startsWith("-")), corner);
    }

    /** Drags the bottom right corner, by Openbox's binding for Alt and the right button. */
    void dragCorner(int dx, int dy) {
        xdotool("mousemove --window " + id() + " 20 20 keydown alt mousedown 3 sleep 0.1 keyup alt");
        drag(dx, dy, 3);
    }

    void dragTitle(int dx, int dy) {
        xdotool("mousemove --window " + id() + " -- 100 -10 mousedown 1 sleep 0.1");
        drag(dx, dy, 1);
    }

    void pressClose() {
        xdotool("windowactivate --sync " + id() + " key alt+F4");
    }

    /** Sends a protocol's message as a window manager would, over a connection of its own. */
    void sendProtocol(String name) {
        NativeLibrary xlib = NativeLibrary.getInstance("libX11.so.6");
        Pointer display = xlib.getFunction("XOpenDisplay").invokePointer(new Object[] {null});
        // An XClientMessageEvent, word by word.
        long[] event =
                Arrays.copyOf(new long[] {33, 0, 0, 0, id(), Widgets.atom("WM_PROTOCOLS"), 32, Widgets.atom(name)}, 24);
        xlib.getFunction("XSendEvent").invokeInt(new Object[] {display, id(), 0, 0L, event});
        xlib.getFunction("XCloseDisplay").invokeInt(new Object[] {display});
    }

    static String find(String text, String pattern) {
        Matcher found = Pattern.compile(pattern).matcher(text);
        return found.find() ? found.group(1) : "?";
    }

    private static void drag(int dx, int dy, int button) {
        String step = "mousemove_relative -- " + dx / 2 + " " + dy / 2 + " sleep 0.1 ";
        xdotool(step + step + "mouseup " + button);
    }
}
