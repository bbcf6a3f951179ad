package org.tkfx.wine;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Pointer;
import com.sun.jna.WString;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.stage.Screen;
import org.jspecify.annotations.Nullable;
import org.tkfx.testing.Fx;

/** A window as Windows has it, found by its title. Lengths are divided by the screen's scale, as JavaFX's are. */
final class Frame {
    private static final int PATIENCE_MILLIS = 5_000;
    /** Longer than Wm waits before it corrects a window. */
    private static final int LASTING_MILLIS = 400;

    private static final int SM_CXSCREEN = 0;
    private static final int SM_CYSCREEN = 1;
    private static final int WM_SYSCOMMAND = 0x112;

    /** What the buttons of the title bar and the taskbar send. */
    enum Command {
        MINIMIZE(0xF020),
        MAXIMIZE(0xF030),
        CLOSE(0xF060),
        RESTORE(0xF120);

        private final long code;

        Command(long code) {
            this.code = code;
        }
    }

    private final String title;
    private final double scale = Screen.getPrimary().getOutputScaleX();

    Frame(String title) {
        this.title = title;
    }

    /** Fails unless a value comes to be the expected one, and stays so. */
    static void expect(Supplier<String> value, String expected) {
        long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
        while (!value.get().equals(expected) && System.currentTimeMillis() < deadline) {
            Fx.pause(20);
        }
        Fx.pause(LASTING_MILLIS);
        assertThat(value.get()).isEqualTo(expected);
    }

    /** Expects the content's size, or that and the frame's place from the edges that the string names. */
    void expectGeometry(String geometry) {
        String place = geometry.replaceFirst("\\d+x\\d+", "");
        expect(() -> size() + (place.isEmpty() ? "" : place.startsWith("-") ? farCorner() : corner()), geometry);
    }

    void expectState(String state) {
        expect(this::state, state);
    }

    /** Returns the whole pixels that fit in the content, since JavaFX rounds a length up on its way to the device. */
    String size() {
        int[] client = rectangle("GetClientRect");
        return fitting(client[2]) + "x" + fitting(client[3]);
    }

    String screenSize() {
        return fitting(metric(SM_CXSCREEN)) + "x" + fitting(metric(SM_CYSCREEN));
    }

    void send(Command command) {
        Win32.number("user32", "PostMessageW", requireNonNull(window()), WM_SYSCOMMAND, command.code, 0L);
    }

    /** Drags the bottom right corner of the frame. */
    void dragCorner(int across, int down) {
        int[] frame = rectangle("GetWindowRect");
        Hands.drag(new Point2D((frame[2] - 2) / scale, (frame[3] - 2) / scale), across, down);
    }

    void dragTitleBar(int across, int down) {
        int[] frame = rectangle("GetWindowRect");
        Hands.drag(new Point2D(scaled(frame[0] + 100), scaled(frame[1] + 12)), across, down);
    }

    private String state() {
        Pointer window = window();
        if (window == null || Win32.number("user32", "IsWindowVisible", window) == 0) {
            return "withdrawn";
        } else if (Win32.number("user32", "IsIconic", window) != 0) {
            return "iconic";
        }
        return Win32.number("user32", "IsZoomed", window) != 0 ? "zoomed" : "normal";
    }

    private String corner() {
        int[] frame = rectangle("GetWindowRect");
        return "+" + scaled(frame[0]) + "+" + scaled(frame[1]);
    }

    String farCorner() {
        int[] frame = rectangle("GetWindowRect");
        return "-" + scaled(metric(SM_CXSCREEN) - frame[2]) + "-" + scaled(metric(SM_CYSCREEN) - frame[3]);
    }

    private int fitting(int pixels) {
        return (int) (pixels / scale);
    }

    private long scaled(int pixels) {
        return Math.round(pixels / scale);
    }

    /** Returns the left, top, right and bottom. */
    private int[] rectangle(String function) {
        int[] edges = new int[4];
        Win32.number("user32", function, requireNonNull(window(), "there is no such window"), edges);
        return edges;
    }

    private @Nullable Pointer window() {
        return Win32.handle("user32", "FindWindowW", null, new WString(title));
    }

    private static int metric(int index) {
        return Win32.number("user32", "GetSystemMetrics", index);
    }
}
