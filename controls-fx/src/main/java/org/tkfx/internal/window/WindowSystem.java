package org.tkfx.internal.window;

import java.util.List;
import java.util.Optional;
import javafx.stage.Stage;
import org.tkfx.core.value.Visual;

/** The service that an optional module provides. It is called on the FX thread, and with showing stages only. */
public interface WindowSystem {
    /** Returns whether JavaFX is running on this window system. */
    boolean isInUse();

    /**
     * Tells the window manager the hints, and keeps them in force until the stage is hidden. For a stage that is about
     * to show, it only sees to {@code overrideRedirect}.
     */
    void publish(Stage stage, WindowHints hints);

    /** Returns the identifier by which the window manager knows the stage, or 0 if its window is not made yet. */
    long id(Stage stage);

    /** Returns the identifier of the outermost window around the stage. */
    long frame(Stage stage);

    /** Returns whether the window manager has the stage as an icon. */
    boolean isIconic(Stage stage);

    /** Returns whether there is a window manager that zooms windows. */
    boolean canZoom();

    /** Returns whether the window manager has the stage zoomed. */
    boolean isZoomed(Stage stage);

    /** Returns the stages from the lowest to the highest. */
    List<Stage> stacked(List<Stage> stages);

    /** Returns the atom of a name, which is made if need be. */
    long atom(String name);

    /** Returns the name of an atom, if there is such an atom. */
    Optional<String> atomName(long atom);

    /** Describes the server: version, vendor and release. */
    String server();

    /** Returns the name of the screen, as {@code display.index}. */
    String screen();

    /** Returns the screen's default visual. */
    Visual visual();

    /** Returns every visual of the screen. */
    List<Visual> visuals();

    /** Returns the number of cells in the default colour map. */
    int cells();

    /** Returns the names of the Tk applications that are running on the display. */
    List<String> interps();

    /** Has the windows that take text from now on use the user's input method. */
    void chooseInputMethod();

    /** Rings the bell and wakes the screen. */
    void bell();
}
