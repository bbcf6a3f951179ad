package org.tkfx.scenebuilder;

import static org.tkfx.scenebuilder.Misfits.attempt;

import java.util.HashMap;
import java.util.Map;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.event.EventHandler;
import javafx.scene.input.DragEvent;
import javafx.stage.Window;
import org.tkfx.control.GridColumn;

/**
 * Tailors Scene Builder for as long as this copy of TkFX is the one in use. Each scan of the library loads a new copy,
 * and so does the import dialog, whose copy is never used.
 */
final class Installation {
    private static final String APP = "app.SceneBuilderApp";

    private final Foreign app = Foreign.type(APP).call("getSingleton");
    private final Foreign library = app.call("getUserLibrary");
    private final ObservableValue<ClassLoader> loaderInUse =
            library.call("classLoaderProperty").as();
    private final ObservableList<Object> items = library.call("getItems").as();
    private final Inspector inspector = new Inspector();
    private final Map<Window, ColumnPicker> pickers = new HashMap<>();

    // An invalidation listener runs before the change listeners by which Scene Builder rebuilds its windows.
    private final InvalidationListener loaderListener = property -> attempt("the library", this::loaderChanged);
    // A list cannot be changed while it tells its listeners.
    private final InvalidationListener itemsListener = list -> Platform.runLater(this::fillSection);
    private final EventHandler<DragEvent> dropFilter = drop -> attempt("drops", () -> dropping(drop));
    private final InvalidationListener windowsListener = windows -> watchWindows(true);

    private Installation() {}

    /** Waits for this copy's turn. Outside Scene Builder it does nothing. */
    static void start() {
        if (Foreign.exists(APP)) {
            attempt("the library", () -> new Installation().await());
        }
    }

    private void await() {
        loaderInUse.addListener(loaderListener);
        if (isInUse()) {
            loaderChanged();
        }
    }

    private void loaderChanged() {
        if (isInUse()) {
            Catalog.WIDGETS.forEach(type -> attempt("the Inspector", () -> inspector.tailor(type, Rows.of(type))));
            attempt("the columns", () -> inspector.tailor(GridColumn.class, Rows.ofColumn()));
            attempt("the Layout section", inspector::addConstraints);
            attempt("the open documents", () -> OpenDocuments.renewConstraints(app));
            items.addListener(itemsListener);
            fillSection();
            Window.getWindows().addListener(windowsListener);
            watchWindows(true);
        } else {
            loaderInUse.removeListener(loaderListener);
            items.removeListener(itemsListener);
            Window.getWindows().removeListener(windowsListener);
            watchWindows(false);
            inspector.removeConstraints();
        }
    }

    private void watchWindows(boolean wanted) {
        for (Window window : Window.getWindows()) {
            window.removeEventFilter(DragEvent.DRAG_DROPPED, dropFilter);
            if (wanted) {
                window.addEventFilter(DragEvent.DRAG_DROPPED, dropFilter);
            }
        }
        attempt("the columns", () -> watchColumns(wanted));
    }

    private void watchColumns(boolean wanted) {
        Map<Window, ColumnPicker> left = new HashMap<>(pickers);
        for (Foreign window : app.call("getDocumentWindowControllers").elements()) {
            Window stage = window.call("getStage").as();
            if (wanted && Window.getWindows().contains(stage) && left.remove(stage) == null) {
                pickers.put(stage, new ColumnPicker(window));
            }
        }
        pickers.keySet().removeAll(left.keySet());
        left.values().forEach(ColumnPicker::dispose);
    }

    private void dropping(DragEvent drop) {
        for (Foreign window : app.call("getDocumentWindowControllers").elements()) {
            if (drop.getSource().equals(window.call("getStage").object())) {
                Drops.dropping(window.call("getEditorController"), drop);
            }
        }
    }

    private void fillSection() {
        if (isInUse()) {
            attempt("the library", () -> LibrarySection.fill(library));
        }
    }

    private boolean isInUse() {
        return Installation.class.getClassLoader().equals(loaderInUse.getValue());
    }
}
