package org.tkfx.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.image.Image;
import javafx.scene.robot.Robot;
import javafx.scene.text.Font;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.tkfx.core.TkException;
import org.tkfx.core.paint.Colors;
import org.tkfx.core.parse.Distances;
import org.tkfx.core.value.FontMeasures;
import org.tkfx.core.value.Rgb;
import org.tkfx.core.value.Visual;
import org.tkfx.internal.font.FontMetrics;
import org.tkfx.internal.font.Fonts;
import org.tkfx.internal.window.Appearing;
import org.tkfx.internal.window.WindowSystem;
import org.tkfx.internal.window.WindowSystems;

/**
 * The methods that Tk gives every widget, as static methods for any {@link Node}.
 *
 * <pre>{@code
 * Widgets.busy(form);
 * task.setOnSucceeded(event -> Widgets.unbusy(form));
 *
 * dialog.show();
 * Widgets.waitWindow(dialog);    // events go on until it is closed
 * }</pre>
 *
 * <p>The root of a scene stands for Tk's toplevel: to raise, unmap or destroy it does that to its window. Methods that
 * only an X server can answer throw {@link UnsupportedOperationException} without {@link WmFeature#SERVER_QUERIES}.
 */
public final class Widgets {
    /** JavaFX draws with eight bits a channel on every platform. */
    private static final Visual TRUE_COLOR = new Visual("truecolor", 24, 0);

    private static final int TRUE_COLOR_CELLS = 256;

    private static volatile String appname = PathNames.programName();

    private Widgets() {}

    /** Returns the application's name, at first that of its main class. */
    public static String appname() {
        return appname;
    }

    /** Renames the application, and returns the name. */
    public static String appname(String name) {
        if (name.isBlank()) {
            throw TkException.bad("application name", name, "some text");
        }
        appname = name;
        return name;
    }

    /** Returns the names of the Tk applications on the display. Without {@code send}, this one is not among them. */
    public static List<String> interps() {
        return Native.require("interps").interps();
    }

    /** Returns a node's children, the lowest in the stacking order first. */
    public static List<Node> children(Node node) {
        return Siblings.stacked(node);
    }

    /** Returns a node's parent. */
    public static Optional<Parent> parent(Node node) {
        return Optional.ofNullable(node.getParent());
    }

    /** Returns the window that a node is in. */
    public static Optional<Window> toplevel(Node node) {
        return Nodes.window(node);
    }

    /** Returns the simple name of a node's class. Tk's name, {@code class}, is a keyword in Java. */
    public static String className(Node node) {
        return PathNames.className(node);
    }

    /** Returns a node's id, or else a lasting name made from its class. A scene's root has the application's name. */
    public static String name(Node node) {
        return Nodes.isRoot(node) ? appname : PathNames.name(node);
    }

    /** Returns the names from the root down to a node, such as {@code .bar.ok}. */
    public static String pathName(Node node) {
        return PathNames.path(node);
    }

    /** Returns the node with a path name, in the tree that {@code relative} is in. */
    public static Optional<Node> widget(Node relative, String path) {
        return PathNames.find(relative, path);
    }

    /** Returns what places a node: {@code wm}, {@code form}, its parent's class in lower case, or an empty string. */
    public static String manager(Node node) {
        if (Nodes.isRoot(node)) {
            return "wm";
        } else if (node.getParent() == null || !node.isManaged()) {
            return "";
        }
        return node.getParent().getStyleClass().contains("tk-form-pane")
                ? "form"
                : className(node.getParent()).toLowerCase(Locale.ROOT);
    }

    /** Returns false once a node is destroyed or its window is closed. */
    public static boolean exists(Node node) {
        return Lifetime.exists(node);
    }

    /** Returns false once a window is closed. A withdrawn one still exists. */
    public static boolean exists(Window window) {
        return Lifetime.exists(window);
    }

    /** Returns whether a node is visible and in a window that shows, whatever its ancestors are. */
    public static boolean ismapped(Node node) {
        return node.isVisible()
                && toplevel(node)
                        .filter(window -> Nodes.mapped(window).getValue())
                        .isPresent();
    }

    /** Returns whether a node and all its ancestors are mapped. */
    public static boolean viewable(Node node) {
        return Nodes.viewable(node).getValue();
    }

    /** Returns the deepest and highest node of this application at a point of the screen. */
    public static Optional<Node> containing(double rootX, double rootY) {
        return Stacking.order().stream()
                .filter(stage ->
                        stage.getScene() != null && Nodes.contentOnScreen(stage).contains(rootX, rootY))
                .reduce((lower, higher) -> higher)
                .flatMap(stage -> Siblings.pick(stage.getScene().getRoot(), rootX, rootY));
    }

    /** Returns {@code WxH+X+Y} in pixels, with the position in the parent. */
    public static String geometry(Node node) {
        return width(node) + "x" + height(node) + "+" + x(node) + "+" + y(node);
    }

    /** Returns a node's left edge in its parent, or for a root that of its window on the screen. */
    public static int x(Node node) {
        return Distances.round(Nodes.position(node).getX());
    }

    /** Returns a node's top edge in its parent, or for a root that of its window on the screen. */
    public static int y(Node node) {
        return Distances.round(Nodes.position(node).getY());
    }

    /** Returns a node's width as it was last laid out. */
    public static int width(Node node) {
        return Nodes.wholeLength(node, node.getLayoutBounds().getWidth(), Window::getOutputScaleX);
    }

    /** Returns a node's height as it was last laid out. */
    public static int height(Node node) {
        return Nodes.wholeLength(node, node.getLayoutBounds().getHeight(), Window::getOutputScaleY);
    }

    /** Returns the width that a node asks for. */
    public static int reqwidth(Node node) {
        node.applyCss();
        return (int) Math.ceil(Nodes.requestedSize(node).getWidth());
    }

    /** Returns the height that a node asks for. */
    public static int reqheight(Node node) {
        node.applyCss();
        return (int) Math.ceil(Nodes.requestedSize(node).getHeight());
    }

    /** Returns a node's left edge on the screen, or in its scene while its window has no place. */
    public static int rootx(Node node) {
        return Distances.round(onScreen(node).getMinX());
    }

    /** Returns a node's top edge on the screen, or in its scene while its window has no place. */
    public static int rooty(Node node) {
        return Distances.round(onScreen(node).getMinY());
    }

    /** Returns where the pointer is on the screen. */
    public static Point2D pointerxy() {
        return new Robot().getMousePosition();
    }

    /** Returns the pointer's x on the screen. */
    public static int pointerx() {
        return Distances.round(pointerxy().getX());
    }

    /** Returns the pointer's y on the screen. */
    public static int pointery() {
        return Distances.round(pointerxy().getY());
    }

    /** Returns the main monitor's width in pixels. */
    public static int screenwidth() {
        return (int) Screen.getPrimary().getBounds().getWidth();
    }

    /** Returns the main monitor's height in pixels. */
    public static int screenheight() {
        return (int) Screen.getPrimary().getBounds().getHeight();
    }

    /** Returns the main monitor's width in millimetres. */
    public static int screenmmwidth() {
        return Desktop.millimetres(screenwidth());
    }

    /** Returns the main monitor's height in millimetres. */
    public static int screenmmheight() {
        return Desktop.millimetres(screenheight());
    }

    /** Returns the left edge of all monitors together, which is 0 or less. */
    public static int vrootx() {
        return (int) Desktop.bounds().getMinX();
    }

    /** Returns the top edge of all monitors together, which is 0 or less. */
    public static int vrooty() {
        return (int) Desktop.bounds().getMinY();
    }

    /** Returns the width of all monitors together. */
    public static int vrootwidth() {
        return (int) Desktop.bounds().getWidth();
    }

    /** Returns the height of all monitors together. */
    public static int vrootheight() {
        return (int) Desktop.bounds().getHeight();
    }

    /** Returns the screen's bits a pixel. It serves for Tk's {@code screendepth} too. */
    public static int depth() {
        return defaultVisual().depth();
    }

    /** Is {@link #depth}, as every node has its screen's. */
    public static int screendepth() {
        return depth();
    }

    /** Returns the class of the screen's visual. It serves for Tk's {@code screenvisual} too. */
    public static String visual() {
        return defaultVisual().visualClass();
    }

    /** Is {@link #visual}, as every node has its screen's. */
    public static String screenvisual() {
        return visual();
    }

    /** Returns the number of cells in the colour map. It serves for Tk's {@code screencells} too. */
    public static int cells() {
        return WindowSystems.find().map(WindowSystem::cells).orElse(TRUE_COLOR_CELLS);
    }

    /** Is {@link #cells}, as every node has its screen's. */
    public static int screencells() {
        return cells();
    }

    /** Returns whether a colour could not be allocated. That is never so, as JavaFX draws without a colour map. */
    public static boolean colormapfull() {
        return false;
    }

    /** Returns the X identifier of the screen's visual. */
    public static long visualid() {
        return Native.require("visualid").visual().id();
    }

    /** Returns every visual of the screen. */
    public static List<Visual> visualsavailable() {
        return Native.require("visualsavailable").visuals();
    }

    /** Returns the X screen's name, such as {@code :0.0}. */
    public static String screen() {
        return Native.require("screen").screen();
    }

    /** Returns the X server's version, vendor and release. */
    public static String server() {
        return Native.require("server").server();
    }

    /** Returns the X atom of a name, which is made if need be. */
    public static long atom(String name) {
        return Native.require("atom").atom(Native.requireAtomName(name));
    }

    /** Returns the name of an X atom. */
    public static String atomname(long atom) {
        return Native.require("atomname")
                .atomName(atom)
                .orElseThrow(() -> TkException.bad("atom", atom, "one that exists"));
    }

    /** Returns the X identifier of the stage that a node is in. Nodes have no X windows of their own. */
    public static long id(Node node) {
        if (!(toplevel(node).orElse(null) instanceof Stage stage)) {
            throw TkException.bad("node", pathName(node), "in a stage");
        }
        return Native.require("id", stage).id(stage);
    }

    /** Returns the stage that has an X identifier. */
    public static Stage pathname(long id) {
        WindowSystem system = Native.require("pathname");
        return Stacking.showing().stream()
                .filter(stage -> id != 0 && system.id(stage) == id)
                .findFirst()
                .orElseThrow(() -> TkException.bad("window id", id, "that of a showing stage"));
    }

    /** Rings the bell and wakes the screen. */
    public static void bell() {
        Native.require("bell").bell();
    }

    /**
     * Converts a distance such as {@code 2c} or {@code 12p} to pixels, at the present {@link #scaling()}.
     *
     * @throws TkException if it is not a distance
     */
    public static double fpixels(String distance) {
        return Distances.parse(distance);
    }

    /**
     * Converts a distance to the nearest whole number of pixels.
     *
     * @throws TkException if it is not a distance
     */
    public static int pixels(String distance) {
        return Distances.round(fpixels(distance));
    }

    /**
     * Returns the channels of a colour such as {@code gray65} or {@code #3a7bd5}.
     *
     * @throws TkException if Tk has no such colour
     */
    public static Rgb rgb(String color) {
        return Colors.parse(color);
    }

    /** Returns the pixels to a point, at first 96 / 72. */
    public static double scaling() {
        return Distances.scaling();
    }

    /** Sets the pixels to a point for the distances and fonts that are read from now on. */
    public static void scaling(double pixelsPerPoint) {
        Distances.scaling(pixelsPerPoint);
    }

    /** Returns the font that a description such as {@code Courier 12 bold} stands for. */
    public static Font font(String description) {
        return Fonts.parse(description);
    }

    /** Returns the width of a line of text, in whole pixels. */
    public static int fontMeasure(Font font, String text) {
        return (int) Math.ceil(FontMetrics.of(font).width(FontMetrics.oneLine(text)));
    }

    /** Returns a font's heights in whole pixels, and whether its characters have one width. */
    public static FontMeasures fontMetrics(Font font) {
        FontMetrics metrics = FontMetrics.of(font);
        int ascent = Distances.round(metrics.ascent());
        int linespace = (int) Math.ceil(metrics.lineHeight());
        return new FontMeasures(ascent, linespace - ascent, linespace, metrics.advance('i') == metrics.advance('W'));
    }

    /**
     * Loads {@code name.xpm}, {@code .gif}, {@code .ppm}, {@code .xbm} or {@code .png} from the folders, or from the
     * working directory if none is given. Failing that, returns the built-in bitmap of that name.
     */
    public static Image getimage(String name, Path... folders) {
        return ImageFiles.find(name, folders.length == 0 ? List.of(Path.of("")) : List.of(folders));
    }

    /** Puts a node above all its siblings. The order of layout and of focus stays as it is. */
    public static void raise(Node node) {
        Siblings.restack(node, null, true);
    }

    /** Puts a node just above a sibling, or above the sibling that holds {@code aboveThis}. */
    public static void raise(Node node, Node aboveThis) {
        Siblings.restack(node, aboveThis, true);
    }

    /** Puts a node below all its siblings. */
    public static void lower(Node node) {
        Siblings.restack(node, null, false);
    }

    /** Puts a node just below a sibling, or below the sibling that holds {@code belowThis}. */
    public static void lower(Node node, Node belowThis) {
        Siblings.restack(node, belowThis, false);
    }

    /** Shows a node again. */
    public static void mapWindow(Node node) {
        Nodes.stageOfRoot(node)
                .ifPresentOrElse(
                        stage -> {
                            Wm.of(stage).deiconify();
                            stage.show();
                        },
                        () -> node.setVisible(true));
    }

    /** Hides a node, which keeps its room. */
    public static void unmapWindow(Node node) {
        Nodes.stageOfRoot(node).ifPresentOrElse(stage -> Wm.of(stage).withdraw(), () -> node.setVisible(false));
    }

    /** Runs the {@link #onDestroy} callbacks of a node and all within it, then takes it from its parent. */
    public static void destroy(Node node) {
        Lifetime.destroy(node);
    }

    /** Closes a window and its transients for good, even if it is withdrawn. */
    public static void destroy(Window window) {
        Lifetime.destroy(window);
    }

    /** Runs a callback once, just before a node is destroyed or its window is closed. */
    public static void onDestroy(Node node, Runnable callback) {
        Lifetime.onEnd(node, callback);
    }

    /** Runs a callback once, just before a window is closed. Withdrawing does not count. */
    public static void onDestroy(Window window, Runnable callback) {
        Lifetime.onEnd(window, callback);
    }

    /** Keeps the keys and the mouse from a node and all within it, under the waiting cursor. */
    public static void busy(Node node) {
        busy(node, Cursor.WAIT, true);
    }

    /** As {@link #busy(Node)}. Without {@code recurse}, descendants that have their own cursors keep them. */
    public static void busy(Node node, Cursor cursor, boolean recurse) {
        Busy.hold(node, cursor, recurse);
    }

    /** Returns whether {@link #busy(Node)} holds this node. */
    public static boolean isBusy(Node node) {
        return Busy.isHeld(node);
    }

    /** Lets input through again, and gives back the cursors and the focus. */
    public static void unbusy(Node node) {
        Busy.release(node);
    }

    /** Applies styles and lays out every showing window now. No event is handled. */
    public static void idletasks() {
        for (Window window : List.copyOf(Window.getWindows())) {
            if (window.getScene() != null) {
                window.getScene().getRoot().applyCss();
                window.getScene().getRoot().layout();
                Wm.find(window).ifPresent(wm -> wm.geometry.followContent());
            }
        }
    }

    /** Handles the pending events, then does the {@link #idletasks}. */
    public static void update() {
        idletasks();
        new Wait().untilIdle().run();
        idletasks();
    }

    /** Handles events until a value changes or the node is destroyed. */
    public static void waitVariable(Node node, ObservableValue<?> variable) {
        new Wait().untilChanged(variable).untilDestroyed(node).run();
    }

    /**
     * Handles events until a node comes into view, goes out of it or is destroyed. A window that has just been shown
     * is still coming into view.
     */
    public static void waitVisibility(Node node) {
        if (toplevel(node).filter(Appearing::includes).isPresent() && viewable(node)) {
            update();
        } else {
            waitVariable(node, Nodes.viewable(node));
        }
    }

    /** Handles events until a node is destroyed or its window is closed. */
    public static void waitWindow(Node node) {
        new Wait().untilDestroyed(node).run();
    }

    /** Handles events until a window is closed. */
    public static void waitWindow(Window window) {
        new Wait().untilDestroyed(window).run();
    }

    private static Visual defaultVisual() {
        return WindowSystems.find().map(WindowSystem::visual).orElse(TRUE_COLOR);
    }

    private static Bounds onScreen(Node node) {
        Bounds box = node.localToScreen(node.getLayoutBounds());
        return box == null || Double.isNaN(box.getMinX()) ? node.localToScene(node.getLayoutBounds()) : box;
    }
}
