package org.tkfx.x11;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.Visual;
import org.tkfx.internal.window.WindowHints;
import org.tkfx.internal.window.WindowSystem;

/** The X11 side of {@code Wm} and {@code Widgets}. The system property {@code tkfx.x11=false} turns it off. */
public final class X11System implements WindowSystem {
    private static final long NORMAL_STATE = 1;
    private static final String ZOOMED = "_NET_WM_STATE_MAXIMIZED_VERT";

    private boolean sought;
    private @Nullable Server connection;
    private @Nullable Toplevels toplevels;

    /** For the service loader. */
    public X11System() {}

    @Override
    public boolean isInUse() {
        if (System.getProperty("tkfx.x11", "").equals("false") || !Platform.isFxApplicationThread()) {
            return false;
        }
        if (!sought) {
            sought = true;
            connection = Server.find().orElse(null);
            toplevels = connection == null ? null : new Toplevels(connection);
        }
        return connection != null;
    }

    @Override
    public void publish(Stage stage, WindowHints hints) {
        requireNonNull(toplevels).publish(stage, hints);
    }

    @Override
    public long id(Stage stage) {
        return requireNonNull(toplevels).idOf(stage);
    }

    @Override
    public long frame(Stage stage) {
        return x().guarded(() -> x().outermost(id(stage)));
    }

    @Override
    public boolean isIconic(Stage stage) {
        long[] state = x().guarded(() -> x().numbers(id(stage), "WM_STATE"));
        // A window that is on another desktop, or that the manager has yet to take, is not normal either.
        return state.length == 0
                || state[0] != NORMAL_STATE
                || lists(id(stage), "_NET_WM_STATE", "_NET_WM_STATE_HIDDEN");
    }

    @Override
    public boolean canZoom() {
        return lists(x().gtk.xDefaultRootWindow(x().display), "_NET_SUPPORTED", ZOOMED);
    }

    @Override
    public boolean isZoomed(Stage stage) {
        return lists(id(stage), "_NET_WM_STATE", ZOOMED);
    }

    private boolean lists(long window, String property, String atomName) {
        long wanted = atom(atomName);
        return LongStream.of(x().guarded(() -> x().numbers(window, property))).anyMatch(atom -> atom == wanted);
    }

    @Override
    public List<Stage> stacked(List<Stage> stages) {
        List<Long> stack = x().stack();
        return stages.stream()
                .sorted(Comparator.comparingInt(stage -> stack.indexOf(frame(stage))))
                .toList();
    }

    @Override
    public long atom(String name) {
        return x().guarded(() -> x().atom(name));
    }

    @Override
    public Optional<String> atomName(long atom) {
        return x().atomName(atom);
    }

    @Override
    public String server() {
        Server x = x();
        return "X" + x.gtk.xProtocolVersion(x.display) + "R" + x.gtk.xProtocolRevision(x.display) + " "
                + x.gtk.xServerVendor(x.display) + " " + x.gtk.xVendorRelease(x.display);
    }

    @Override
    public String screen() {
        return x().gtk.xDisplayString(x().display).replaceFirst("\\.\\d+$", "") + "." + x().screen;
    }

    @Override
    public Visual visual() {
        long id = x().gtk.xVisualIDFromVisual(x().gtk.xDefaultVisual(x().display, x().screen));
        return visuals().stream()
                .filter(visual -> visual.id() == id)
                .findFirst()
                .orElseThrow();
    }

    @Override
    public List<Visual> visuals() {
        return x().visuals();
    }

    @Override
    public int cells() {
        return x().gtk.xDisplayCells(x().display, x().screen);
    }

    @Override
    public List<String> interps() {
        return x().guarded(() -> TkRegistry.names(x()));
    }

    @Override
    public void chooseInputMethod() {
        // The empty string stands for XMODIFIERS.
        x().gtk.xSetLocaleModifiers("");
    }

    @Override
    public void bell() {
        Server x = x();
        x.gtk.xBell(x.display, 0);
        x.gtk.xResetScreenSaver(x.display);
        x.gtk.xFlush(x.display);
    }

    private Server x() {
        return requireNonNull(connection);
    }
}
