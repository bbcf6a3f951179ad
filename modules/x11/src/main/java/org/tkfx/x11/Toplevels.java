package org.tkfx.x11;

import com.sun.jna.Pointer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.collections.ListChangeListener;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.tkfx.internal.window.WindowHints;

/** The X windows of the stages that are showing, and the way of their events to them. */
final class Toplevels {
    private static final int EVENT_WINDOW = 32;

    private final Server server;
    private final GtkWindows gtkWindows;
    private final Map<Stage, Toplevel> known = new HashMap<>();
    /** The stages that are about to show with no manager. */
    private final Set<Stage> toOverride = new HashSet<>();
    /** One for all windows and for good: JNA frees a callback with its object, and a window can outlast its stage. */
    private final Gtk.EventFilter filter = this::see;

    Toplevels(Server server) {
        this.server = server;
        gtkWindows = new GtkWindows(server.gtk);
        Window.getWindows().addListener((ListChangeListener<Window>) change -> {
            known.keySet().retainAll(change.getList());
            List.copyOf(toOverride).stream().filter(change.getList()::contains).forEach(this::overrideUnmapped);
        });
    }

    void publish(Stage stage, WindowHints hints) {
        if (Window.getWindows().contains(stage)) {
            of(stage).ifPresent(toplevel -> toplevel.publish(hints));
        } else if (hints.overrideRedirect) {
            toOverride.add(stage);
        } else {
            toOverride.remove(stage);
        }
    }

    /** JavaFX maps a window just after it lists the stage. Any later would be a race with the window manager. */
    private void overrideUnmapped(Stage stage) {
        toOverride.remove(stage);
        gtkWindows.realize(stage);
        of(stage).ifPresent(Toplevel::overrideUnmapped);
    }

    /** Returns a stage's window. There is none yet while the stage tells that it is about to show. */
    Optional<Toplevel> of(Stage stage) {
        if (!Window.getWindows().contains(stage)) {
            return Optional.empty();
        }
        if (!known.containsKey(stage)) {
            gtkWindows.gdkWindowOf(stage).ifPresent(window -> {
                long id = server.gtk.gdkX11WindowGetXid(window);
                known.put(stage, server.guarded(() -> new Toplevel(stage, server, id, this::idOf)));
                server.gtk.gdkWindowAddFilter(window, filter, null);
            });
        }
        return Optional.ofNullable(known.get(stage));
    }

    /** Returns a stage's identifier, or 0 if it has no window. */
    long idOf(Stage stage) {
        return of(stage).map(toplevel -> toplevel.id).orElse(0L);
    }

    @SuppressWarnings("UnusedVariable") // GDK fixes the parameters.
    private int see(Pointer event, Pointer translated, Pointer data) {
        long window = event.getLong(EVENT_WINDOW);
        List.copyOf(known.values()).stream()
                .filter(toplevel -> toplevel.id == window)
                .forEach(toplevel -> toplevel.see(event));
        return 0;
    }
}
