package org.tkfx.x11;

import com.sun.jna.Pointer;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.tkfx.internal.window.WindowHints;

/** The X window of one showing of a stage. GTK rewrites some properties at will, so their changes are watched. */
final class Toplevel {
    private static final int PROPERTY_NOTIFY = 28;
    private static final int CLIENT_MESSAGE = 33;
    private static final int EVENT_ATOM = 40;
    private static final int EVENT_FIRST_DATUM = 56;
    private static final int RELEASE_POLLS = 500;

    final long id;

    private final Stage stage;
    private final Server server;
    private final ToLongFunction<Stage> ids;
    private final long toolkitLeader;
    private final long[] toolkitProtocols;
    private final Set<Long> contested;
    private @Nullable WindowHints hints;
    private boolean overridden;
    private boolean icon;

    Toplevel(Stage stage, Server server, long id, ToLongFunction<Stage> ids) {
        this.stage = stage;
        this.server = server;
        this.id = id;
        this.ids = ids;
        toolkitLeader = HintFields.groupOf(server.numbers(id, "WM_HINTS"));
        toolkitProtocols = server.numbers(id, "WM_PROTOCOLS");
        contested = Stream.of("WM_HINTS", "WM_NORMAL_HINTS", "WM_NAME")
                .map(server::atom)
                .collect(Collectors.toSet());
    }

    void publish(WindowHints wanted) {
        hints = wanted;
        server.guarded(() -> {
            writeContested(wanted);
            writeOthers(wanted);
            remap(wanted);
            return id;
        });
    }

    /** Keeps a window that is yet to be mapped from the window manager. */
    void overrideUnmapped() {
        overridden = true;
        server.guarded(() -> {
            server.setOverrideRedirect(id, true);
            return id;
        });
    }

    private void writeContested(WindowHints wanted) {
        long leader = idOf(wanted.leader);
        long[] wmHints = HintFields.wmHints(
                server.numbers(id, "WM_HINTS"),
                wanted,
                onDevice(wanted.iconPosition),
                idOf(wanted.iconWindow),
                leader == 0 ? toolkitLeader : leader);
        server.setNumbers(id, "WM_HINTS", "WM_HINTS", wmHints);
        server.setNumbers(
                id,
                "WM_NORMAL_HINTS",
                "WM_SIZE_HINTS",
                HintFields.sizeHints(server.numbers(id, "WM_NORMAL_HINTS"), wanted));
        // GTK names the icon anew with each title.
        if (wanted.iconName != null) {
            server.setText(id, "WM_ICON_NAME", wanted.iconName);
            server.setText(id, "_NET_WM_ICON_NAME", wanted.iconName);
        }
    }

    private void writeOthers(WindowHints wanted) {
        if (wanted.client != null) {
            server.setText(id, "WM_CLIENT_MACHINE", wanted.client);
        }
        if (wanted.command != null) {
            server.setText(
                    id,
                    "WM_COMMAND",
                    wanted.command.stream().map(word -> word + '\0').collect(Collectors.joining()));
        }
        server.setNumbers(id, "WM_TRANSIENT_FOR", "WINDOW", HintFields.unlessNone(idOf(wanted.master)));
        server.setNumbers(id, "WM_COLORMAP_WINDOWS", "WINDOW", colormapWindows(wanted.colormapWindows));
        LongStream handled = wanted.protocols.keySet().stream().mapToLong(server::atom);
        server.setNumbers(
                id,
                "WM_PROTOCOLS",
                "ATOM",
                LongStream.concat(LongStream.of(toolkitProtocols), handled)
                        .distinct()
                        .toArray());
    }

    private long[] colormapWindows(List<Stage> stages) {
        if (stages.isEmpty()) {
            return new long[0];
        }
        return LongStream.concat(stages.stream().mapToLong(ids), LongStream.of(id))
                .filter(window -> window != 0)
                .distinct()
                .toArray();
    }

    /** A window manager decides whether to manage a window only as it is mapped. */
    private void remap(WindowHints wanted) {
        if (wanted.overrideRedirect == overridden && wanted.servesAsIcon == icon) {
            return;
        }
        overridden = wanted.overrideRedirect;
        icon = wanted.servesAsIcon;
        // First, so that a window manager that has yet to see the window never takes it.
        server.setOverrideRedirect(id, overridden || icon);
        server.gtk.xWithdrawWindow(server.display, id, server.screen);
        for (int poll = 0; poll < RELEASE_POLLS && server.outermost(id) != id; poll++) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
        }
        if (overridden) {
            // i3 lets a window go without a word on where it has left it.
            server.announcePosition(id);
        }
        if (!icon) {
            server.gtk.xMapRaised(server.display, id);
        }
    }

    /** Answers an X event of this window. */
    void see(Pointer event) {
        WindowHints wanted = hints;
        int type = event.getInt(0);
        if (wanted != null && type == PROPERTY_NOTIFY && contested.contains(event.getLong(EVENT_ATOM))) {
            server.guarded(() -> {
                writeContested(wanted);
                return id;
            });
        } else if (wanted != null
                && type == CLIENT_MESSAGE
                && event.getLong(EVENT_ATOM) == server.atom("WM_PROTOCOLS")) {
            // A request to close comes through JavaFX.
            server.atomName(event.getLong(EVENT_FIRST_DATUM))
                    .filter(name -> !name.equals("WM_DELETE_WINDOW"))
                    .map(wanted.protocols::get)
                    .ifPresent(Platform::runLater);
        }
    }

    private @Nullable Point2D onDevice(@Nullable Point2D point) {
        return point == null
                ? null
                : new Point2D(point.getX() * stage.getOutputScaleX(), point.getY() * stage.getOutputScaleY());
    }

    private long idOf(@Nullable Stage stage) {
        return stage == null ? 0 : ids.applyAsLong(stage);
    }
}
