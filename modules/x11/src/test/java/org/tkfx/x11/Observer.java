package org.tkfx.x11;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import org.tkfx.control.TkText;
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

    /** Counts the characters in the first row and the rows in view, of a text that fills the X window. */
    String cellsIn(TkText text) {
        double scale = text.getScene().getWindow().getOutputScaleX();
        if (!size().equals(Math.round(text.getWidth() * scale) + "x" + Math.round(text.getHeight() * scale))) {
            return "a text that does not fill its window";
        }
        // At 125% the content and then the window are rounded up, and each leaves up to a pixel for the next row.
        double sliver = scale == Math.rint(scale) ? 0 : 2;
        Map<Double, Long> rows = IntStream.range(0, 2000)
                .mapToObj(i -> text.bbox("1." + i))
                .flatMap(Optional::stream)
                .filter(box -> box.getHeight() >= sliver)
                .collect(Collectors.groupingBy(Bounds::getMinY, TreeMap::new, Collectors.counting()));
        return rows.values().iterator().next() + "x" + rows.size();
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

    void expectZoomed() {
        expectLasting(() -> corner(false) + corner(true), "+0+0-0-0");
    }

    /** Drags the bottom right corner, from just inside it. */
    void dragCorner(int dx, int dy) {
        Manager manager = Manager.RUNNING;
        String[] size = size().split("x", 2);
        xdotool("mousemove --window %d %d %d keydown %s mousedown %d sleep 0.1 keyup %4$s"
                .formatted(
                        id(),
                        Integer.parseInt(size[0]) - 20,
                        Integer.parseInt(size[1]) - 20,
                        manager.resizeKey,
                        manager.resizeButton));
        drag(dx, dy, manager.resizeButton);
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
