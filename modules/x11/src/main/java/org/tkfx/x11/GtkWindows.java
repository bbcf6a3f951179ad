package org.tkfx.x11;

import static java.util.Objects.requireNonNullElse;

import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import javafx.collections.ListChangeListener;
import javafx.stage.Stage;
import javafx.stage.Window;

/**
 * Pairs stages with their GTK windows, which JavaFX does not tell. Each showing makes a new window just before the
 * stage joins JavaFX's list, so both lists have the same order. But GTK's also has other toolkits' windows, and closed
 * ones until the event that closed them is over.
 */
final class GtkWindows {
    private static final int GTK_WINDOW_TOPLEVEL = 0;

    private final Gtk gtk;
    /**
     * Under this key a window has a number, since its address may be that of an earlier one. Another class loader's
     * copy of the module has another key.
     */
    private final String serialKey = "org.tkfx." + UUID.randomUUID();

    private final Map<Stage, Long> serials = new HashMap<>();
    private long lastSerial;

    GtkWindows(Gtk gtk) {
        this.gtk = gtk;
        pairEarlierStages();
        Window.getWindows().addListener((ListChangeListener<Window>) change -> {
            serials.keySet().retainAll(change.getList());
            pairNewStages();
        });
    }

    /** Returns the GDK window of a stage in JavaFX's list. JavaFX 25 makes it only as it maps the window. */
    Optional<Pointer> gdkWindowOf(Stage stage) {
        return windowOf(stage).map(gtk::gtkWidgetGetWindow);
    }

    /** Has the GDK window made now, if there is none yet. */
    void realize(Stage stage) {
        windowOf(stage).ifPresent(gtk::gtkWidgetRealize);
    }

    private Optional<Pointer> windowOf(Stage stage) {
        pairNewStages();
        long serial = serials.getOrDefault(stage, -1L);
        return windows().stream()
                .filter(window -> gtk.gObjectGetData(window, serialKey) == serial)
                .findFirst();
    }

    /** Stages that have only just joined the list own the newest windows. */
    private void pairNewStages() {
        List<Stage> stages = unpairedStages();
        if (stages.isEmpty()) {
            return;
        }
        List<Pointer> unseen = windows().stream()
                .filter(window -> gtk.gObjectGetData(window, serialKey) == 0)
                .toList();
        for (int i = 1; i <= Math.min(stages.size(), unseen.size()); i++) {
            pair(stages.get(stages.size() - i), unseen.get(unseen.size() - i));
        }
    }

    /** Stages that were shown before own the visible windows, in order. Of too many windows, the likeliest count. */
    private void pairEarlierStages() {
        List<Stage> stages = unpairedStages();
        List<Pointer> visible = new ArrayList<>(
                windows().stream().filter(gtk::gtkWidgetGetVisible).toList());
        for (int i = 0; i < stages.size() && !visible.isEmpty(); i++) {
            Stage stage = stages.get(i);
            int spare = Math.max(0, visible.size() - (stages.size() - i));
            int best = IntStream.rangeClosed(0, spare)
                    .boxed()
                    .min(Comparator.comparing((Integer index) -> !hasTitleOf(stage, visible.get(index)))
                            .thenComparingDouble(index -> distance(stage, visible.get(index))))
                    .orElseThrow();
            pair(stage, visible.get(best));
            visible.subList(0, best + 1).clear();
        }
        pairNewStages();
    }

    private boolean hasTitleOf(Stage stage, Pointer window) {
        return requireNonNullElse(stage.getTitle(), "").equals(requireNonNullElse(gtk.gtkWindowGetTitle(window), ""));
    }

    private double distance(Stage stage, Pointer window) {
        int[] x = {0};
        int[] y = {0};
        gtk.gtkWindowGetPosition(window, x, y);
        return Math.hypot(x[0] - stage.getX() * stage.getOutputScaleX(), y[0] - stage.getY() * stage.getOutputScaleY());
    }

    private void pair(Stage stage, Pointer window) {
        serials.put(stage, ++lastSerial);
        gtk.gObjectSetData(window, serialKey, lastSerial);
    }

    private List<Stage> unpairedStages() {
        return Window.getWindows().stream()
                .filter(Stage.class::isInstance)
                .map(Stage.class::cast)
                .filter(stage -> !serials.containsKey(stage))
                .toList();
    }

    /** Returns GTK's windows, the oldest first, without popups and GTK's own dialogs. */
    private List<Pointer> windows() {
        Pointer list = gtk.gtkWindowListToplevels();
        List<Pointer> found = IntStream.range(0, gtk.gListLength(list))
                .mapToObj(i -> gtk.gListNthData(list, i))
                .filter(window -> gtk.gtkWindowGetWindowType(window) == GTK_WINDOW_TOPLEVEL
                        && gtk.gTypeNameFromInstance(window).equals("GtkWindow"))
                .toList();
        gtk.gListFree(list);
        return found;
    }
}
