package org.tkfx.x11;

import com.sun.jna.Pointer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import javafx.collections.ListChangeListener;
import javafx.stage.Stage;
import javafx.stage.Window;

/**
 * Pairs stages with their X windows, which JavaFX does not tell. Each showing makes a new window, and identifiers
 * ascend, so the newest stage that has no partner belongs to the newest window that has none.
 */
final class Toplevels {
    private static final int GTK_WINDOW_TOPLEVEL = 0;

    private final Server server;
    private final Map<Stage, Toplevel> paired = new HashMap<>();

    Toplevels(Server server) {
        this.server = server;
        Window.getWindows().addListener((ListChangeListener<Window>)
                change -> paired.keySet().retainAll(change.getList()));
    }

    Toplevel of(Stage stage) {
        if (!paired.containsKey(stage)) {
            pair();
        }
        return Objects.requireNonNull(paired.get(stage), "the stage has no X window");
    }

    /** Returns a stage's identifier, or 0 if it is not showing. */
    long idOf(Stage stage) {
        return Window.getWindows().contains(stage) ? of(stage).id : 0;
    }

    private void pair() {
        NavigableMap<Long, Pointer> free = gtkWindows();
        paired.values().forEach(toplevel -> free.remove(toplevel.id));
        List<Window> windows = Window.getWindows();
        for (int i = windows.size() - 1; i >= 0 && !free.isEmpty(); i--) {
            if (windows.get(i) instanceof Stage stage && !paired.containsKey(stage)) {
                Map.Entry<Long, Pointer> newest = free.pollLastEntry();
                paired.put(stage, new Toplevel(server, newest.getKey(), newest.getValue(), this::idOf));
            }
        }
    }

    /** Returns GDK's windows by their identifiers, without popups and GTK's own dialogs. */
    private NavigableMap<Long, Pointer> gtkWindows() {
        Gtk gtk = server.gtk;
        NavigableMap<Long, Pointer> found = new TreeMap<>();
        Pointer list = gtk.gtkWindowListToplevels();
        for (int i = gtk.gListLength(list) - 1; i >= 0; i--) {
            Pointer widget = gtk.gListNthData(list, i);
            Pointer window = gtk.gtkWidgetGetWindow(widget);
            if (window != null
                    && gtk.gtkWindowGetWindowType(widget) == GTK_WINDOW_TOPLEVEL
                    && gtk.gTypeNameFromInstance(widget).equals("GtkWindow")) {
                found.put(gtk.gdkX11WindowGetXid(window), window);
            }
        }
        gtk.gListFree(list);
        return found;
    }
}
