package org.tkfx.window;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.image.Image;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.parse.TclList;
import org.tkfx.core.value.Aspect;
import org.tkfx.core.value.FocusModel;
import org.tkfx.core.value.Requester;
import org.tkfx.core.value.Resizable;
import org.tkfx.core.value.Size;
import org.tkfx.core.value.WindowGrid;
import org.tkfx.core.value.WindowState;
import org.tkfx.core.window.Geometry;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.design.Design;
import org.tkfx.internal.window.Appearing;
import org.tkfx.internal.window.WindowHints;
import org.tkfx.internal.window.WindowSystem;
import org.tkfx.internal.window.WindowSystems;

/**
 * Tk's {@code wm} command for a {@link Stage}.
 *
 * <pre>{@code
 * Wm wm = Wm.of(stage);
 * wm.geometry("400x300-0+0");                       // the content's size, in the top right corner
 * wm.minsize(200, 150);
 * wm.protocol("WM_DELETE_WINDOW", wm::withdraw);    // closing hides it, and the application lives on
 * }</pre>
 *
 * <p>A method reads a setting when called without arguments and changes it when called with them. An empty string
 * cancels a setting that is text, and null any other. All work before and after the stage is shown, on the FX thread.
 * The static setters are for FXML: {@code <Stage Wm.geometry="80x24" Wm.minsize="20 5">}.
 */
public final class Wm {
    private static final String DELETE_WINDOW = "WM_DELETE_WINDOW";
    private static final List<WindowState> SETTABLE_STATES =
            List.of(WindowState.NORMAL, WindowState.ICONIC, WindowState.WITHDRAWN, WindowState.ZOOMED);

    final StageGeometry geometry;
    final StageState state;

    private final Stage stage;
    private final WindowHints hints = new WindowHints();
    private final StageIcons icons;
    private final WmAttributes attributes;
    /** Whether the master was changed too late for the stage's owner to follow. */
    private boolean ownerOverruled;

    private Wm(Stage stage) {
        this.stage = stage;
        hints.master = stage.getOwner() instanceof Stage owner ? owner : null;
        state = new StageState(stage);
        icons = new StageIcons(stage);
        attributes = new WmAttributes(stage, this::hasManager);
        geometry = new StageGeometry(stage, hints, this::publish);
        stage.addEventFilter(WindowEvent.WINDOW_SHOWING, event -> {
            hints.master = masterOf(stage);
            publish();
        });
        // Other windows' hints may name this one, whose native window is new.
        stage.addEventFilter(
                WindowEvent.WINDOW_SHOWN,
                event -> Stacking.showing().forEach(other -> find(other).ifPresent(Wm::publish)));
        stage.addEventHandler(WindowEvent.WINDOW_CLOSE_REQUEST, this::closeRequested);
        // GTK keeps this message to itself, and other platforms have none.
        stage.focusedProperty()
                .addListener((source, before, focused) ->
                        protocol("WM_TAKE_FOCUS").filter(handler -> focused).ifPresent(Callbacks::run));
        Stacking.watch();
        Appearing.watch();
    }

    /**
     * Returns the stage's one {@code Wm}. From now on the stage follows its content's size, unless it was given one.
     */
    public static Wm of(Stage stage) {
        return find(stage).orElseGet(() -> {
            Wm wm = new Wm(stage);
            stage.getProperties().put(Wm.class, wm);
            return wm;
        });
    }

    /** Returns whether a stage has a {@code Wm} yet, without giving it one. */
    public static boolean isManaging(Stage stage) {
        return find(stage).isPresent();
    }

    /** Returns whether a feature takes effect here. A hint that does not is still kept and read back. */
    public static boolean supports(WmFeature feature) {
        requireNonNull(feature);
        return WindowSystems.find().isPresent();
    }

    /** Returns the stage. */
    public Stage stage() {
        return stage;
    }

    /** Returns {@code WxH+X+Y}: the content's size, in grid units if there is a grid, and the frame's position. */
    public String geometry() {
        return geometry.get().toString();
    }

    /**
     * Sets the size, the position or both, from {@code =WxH+X+Y}. A minus in place of a plus measures from the right or
     * the bottom of the screen. An empty string returns to the natural size.
     */
    public void geometry(String newGeometry) {
        if (newGeometry.isEmpty()) {
            geometry.change(() -> geometry.want(null));
        } else {
            request(Geometry.parse(newGeometry));
        }
    }

    /** As {@link #geometry(String)}, but a window whose title bar would be out of reach goes to the nearest monitor. */
    public void restore(String savedGeometry) {
        request(geometry.reachable(Geometry.parse(savedGeometry.strip())));
    }

    /** Returns the content's size in pixels: what it is, or in a hidden stage what it will be. */
    public Size contentSize() {
        return geometry.size();
    }

    /** Returns the content's least size, in grid units if there is a grid. */
    public Size minsize() {
        geometry.measureNatural();
        return new Size(geometry.width.minUnits(), geometry.height.minUnits());
    }

    /** Sets the content's least size. */
    public void minsize(int width, int height) {
        Size size = new Size(width, height);
        geometry.change(() -> {
            geometry.width.min = size.width();
            geometry.height.min = size.height();
        });
    }

    /** Returns the content's greatest size, which is the screen's unless one was set. */
    public Size maxsize() {
        geometry.measureNatural();
        return new Size(geometry.width.maxUnits(), geometry.height.maxUnits());
    }

    /** Sets the content's greatest size. Zero lifts the limit. */
    public void maxsize(int width, int height) {
        Size size = new Size(width, height);
        geometry.change(() -> {
            geometry.width.max = size.width() == 0 ? null : size.width();
            geometry.height.max = size.height() == 0 ? null : size.height();
        });
    }

    /** Returns which ways the user may resize the window. */
    public Resizable resizable() {
        return new Resizable(geometry.width.resizable, geometry.height.resizable);
    }

    /** Sets which ways the user may resize the window. The program and the content still can. */
    public void resizable(boolean width, boolean height) {
        geometry.resizable(new Resizable(width, height));
    }

    /** Returns the range of the ratio of width to height. */
    public Optional<Aspect> aspect() {
        return Optional.ofNullable(hints.aspect);
    }

    /** Keeps the ratio of width to height between two fractions. */
    public void aspect(int minNumer, int minDenom, int maxNumer, int maxDenom) {
        aspect(new Aspect(minNumer, minDenom, maxNumer, maxDenom));
    }

    /** Sets or cancels the range of the ratio. */
    public void aspect(@Nullable Aspect aspect) {
        geometry.change(() -> hints.aspect = aspect);
    }

    /** Returns the grid. */
    public Optional<WindowGrid> wmGrid() {
        return Optional.ofNullable(geometry.grid());
    }

    /** Makes sizes count in units of so many pixels, of which the natural size has the base numbers. */
    public void wmGrid(int baseWidth, int baseHeight, int widthInc, int heightInc) {
        wmGrid(new WindowGrid(baseWidth, baseHeight, widthInc, heightInc));
    }

    /** Sets or cancels the grid. */
    public void wmGrid(@Nullable WindowGrid grid) {
        geometry.grid(grid);
    }

    /** Returns who asked for the position. */
    public Optional<Requester> positionfrom() {
        return Optional.ofNullable(hints.positionFrom);
    }

    /** Says who asked for the position: {@code program}, {@code user} or nobody. */
    public void positionfrom(String who) {
        hints.positionFrom = requester(who);
        publish();
    }

    /** Returns who asked for the size. */
    public Optional<Requester> sizefrom() {
        return Optional.ofNullable(hints.sizeFrom);
    }

    /** Says who asked for the size: {@code program}, {@code user} or nobody. */
    public void sizefrom(String who) {
        hints.sizeFrom = requester(who);
        publish();
    }

    /** Returns how the window shows, or will when it is first shown. */
    public WindowState state() {
        return hints.servesAsIcon ? WindowState.ICON : state.get();
    }

    /** Sets the state by its name: {@code normal}, {@code iconic}, {@code withdrawn} or {@code zoomed}. */
    public void state(String name) {
        // "icon" is a state of its own, and so no abbreviation.
        state(name.equals("icon") ? WindowState.ICON : Keywords.matchConstant("state", name, SETTABLE_STATES));
    }

    /** Sets the state. */
    public void state(WindowState newState) {
        switch (newState) {
            case ICON -> throw TkException.bad("state", "icon", "normal, iconic, withdrawn or zoomed");
            case ICONIC -> iconify();
            case WITHDRAWN -> withdraw();
            case NORMAL, ZOOMED -> {
                requireNoIcon("deiconify");
                boolean zoomable = hasManager()
                        && WindowSystems.find().map(WindowSystem::canZoom).orElse(true);
                state.presentZoomed(newState == WindowState.ZOOMED && zoomable);
            }
        }
    }

    /** Minimizes the window. */
    public void iconify() {
        requireNoIcon("iconify");
        if (hints.overrideRedirect || masterOf(stage) != null) {
            throw new TkException("cannot iconify a transient or override-redirect window: withdraw it instead");
        }
        state.present(true);
    }

    /** Brings back a window that is minimized or withdrawn. */
    public void deiconify() {
        requireNoIcon("deiconify");
        state.present(false);
    }

    /** Hides the window and its transients. The application goes on, even if this was its last window. */
    public void withdraw() {
        requireNoIcon("withdraw");
        state.withdraw();
    }

    /** Returns the title. */
    public String title() {
        return requireNonNullElse(stage.getTitle(), "");
    }

    /** Sets the title. */
    public void title(String title) {
        stage.setTitle(title);
    }

    /** Sets the icon to copies of the images, one for each size. */
    public void iconphoto(Image... images) {
        iconphoto(false, images);
    }

    /** Sets the icon, and if {@code asDefault} also that of every stage that is shown later without one. */
    public void iconphoto(boolean asDefault, Image... images) {
        icons.photos(List.of(images), asDefault);
    }

    /** Returns the image that {@link #iconimage(Image)} set. */
    public Optional<Image> iconimage() {
        return icons.image();
    }

    /** Sets the icon to an image, in place of any bitmap. */
    public void iconimage(@Nullable Image image) {
        icons.image(image);
    }

    /** Returns the name of the icon's bitmap. */
    public String iconbitmap() {
        return icons.bitmap();
    }

    /** Sets the icon to a built-in bitmap or to {@code @file}, in black and white. */
    public void iconbitmap(String bitmap) {
        icons.bitmap(bitmap);
    }

    /** Returns the name of the icon's mask. */
    public String iconmask() {
        return icons.mask();
    }

    /** Sets the bitmap outside which the icon's bitmap is clear. */
    public void iconmask(String bitmap) {
        icons.mask(bitmap);
    }

    /** Returns the name under the icon. */
    public String iconname() {
        return requireNonNullElse(hints.iconName, "");
    }

    /** Sets the name under the icon, in place of the title. */
    public void iconname(String name) {
        hints.iconName = name;
        publish();
    }

    /** Returns where the icon should go. */
    public Optional<Point2D> iconposition() {
        return Optional.ofNullable(hints.iconPosition);
    }

    /** Says where the icon should go. */
    public void iconposition(int x, int y) {
        iconposition(new Point2D(x, y));
    }

    /** Sets or cancels the icon's position. */
    public void iconposition(@Nullable Point2D position) {
        hints.iconPosition = position;
        publish();
    }

    /** Returns the window that serves as the icon. */
    public Optional<Stage> iconwindow() {
        return Optional.ofNullable(hints.iconWindow);
    }

    /** Hands a window to the window manager to show as the icon. One that is relieved of this is left withdrawn. */
    public void iconwindow(@Nullable Stage icon) {
        Stage former = hints.iconWindow;
        if (Objects.equals(icon, former)) {
            return;
        } else if (icon != null && (icon.equals(stage) || of(icon).hints.servesAsIcon)) {
            throw TkException.bad("icon window", icon.getTitle(), "another window that is not an icon already");
        }
        hints.iconWindow = icon;
        if (former != null) {
            of(former).serveAsIcon(false);
        }
        if (icon != null) {
            of(icon).serveAsIcon(true);
        }
        publish();
    }

    /** Returns every attribute by its name. */
    public Map<String, String> attributes() {
        return attributes.all();
    }

    /** Returns one of {@code -alpha}, {@code -disabled}, {@code -fullscreen}, {@code -toolwindow}, {@code -topmost}. */
    public String attributes(String name) {
        return attributes.get(name);
    }

    /** Sets attributes, from pairs of a name and a value: {@code attributes("-topmost", true, "-alpha", 0.9)}. */
    public void attributes(String name, Object value, Object... more) {
        attributes.set(Stream.concat(Stream.of(name, value), Stream.of(more))
                .map(String::valueOf)
                .toList());
    }

    /** Returns the protocols that have handlers. */
    public List<String> protocol() {
        return List.copyOf(hints.protocols.keySet());
    }

    /** Returns a protocol's handler. */
    public Optional<Runnable> protocol(String name) {
        return Optional.ofNullable(hints.protocols.get(name));
    }

    /** Sets or removes a protocol's handler. That of {@code WM_DELETE_WINDOW} runs in place of closing the window. */
    public void protocol(String name, @Nullable Runnable handler) {
        if (name.isEmpty()) {
            throw TkException.bad("protocol", name, "the name of an atom, such as " + DELETE_WINDOW);
        }
        hints.protocols.compute(Native.requireAtomName(name), (key, former) -> handler);
        publish();
    }

    /** Returns the window for which this one is a transient. Tk's name, {@code transient}, is a keyword in Java. */
    public Optional<Stage> transientFor() {
        return Optional.ofNullable(masterOf(stage));
    }

    /**
     * Makes this window a transient of another, which it stays above and is withdrawn with.
     *
     * @throws UnsupportedOperationException if the stage has been shown, without {@link WmFeature#LATE_RESTYLING}
     */
    public void transientFor(@Nullable Stage master) {
        for (Stage above = master; above != null; above = masterOf(above)) {
            if (above.equals(stage)) {
                throw TkException.bad("master", above.getTitle(), "neither this window nor one of its transients");
            }
        }
        if (Objects.equals(master, masterOf(stage))) {
            return;
        }
        try {
            stage.initOwner(master);
        } catch (IllegalStateException shown) {
            requireLateRestyling("transientFor");
            ownerOverruled = true;
        }
        hints.master = master;
        if (master != null) {
            Lifetime.of(master);
        }
        publish();
    }

    /** Returns whether the window manager leaves the window alone. */
    public boolean overrideredirect() {
        return hints.overrideRedirect;
    }

    /**
     * Takes the frame away, and on X11 the window manager's say over the window.
     *
     * @throws UnsupportedOperationException if the stage has been shown, without {@link WmFeature#LATE_RESTYLING}
     */
    public void overrideredirect(boolean override) {
        if (override == hints.overrideRedirect) {
            return;
        }
        try {
            // A stage's style is for good, so it is used only where there is no other way.
            if (WindowSystems.find().isEmpty()) {
                stage.initStyle(override ? StageStyle.UNDECORATED : StageStyle.DECORATED);
            }
        } catch (IllegalStateException shown) {
            requireLateRestyling("overrideredirect");
        }
        hints.overrideRedirect = override;
        if (!hasManager() && !stage.isShowing()) {
            stage.setMaximized(false);
            stage.setFullScreen(false);
        }
        publish();
    }

    /** With no manager to zoom a window, JavaFX would take it for zoomed all the same, and no longer size it. */
    private boolean hasManager() {
        return !hints.overrideRedirect || WindowSystems.find().isEmpty();
    }

    /** Returns the leader of the window's group. */
    public Optional<Stage> group() {
        return Optional.ofNullable(hints.leader);
    }

    /** Puts the window in the group of a leader. */
    public void group(@Nullable Stage leader) {
        hints.leader = leader;
        if (leader != null) {
            of(leader);
        }
        publish();
    }

    /** Returns how the window comes by the focus. */
    public FocusModel focusmodel() {
        return hints.focusModel;
    }

    /** Sets the focus model: {@code active} or {@code passive}. */
    public void focusmodel(String model) {
        hints.focusModel = Keywords.match("focus model", model, FocusModel.class);
        publish();
    }

    /** Returns the host name that {@link #client(String)} set. */
    public String client() {
        return requireNonNullElse(hints.client, "");
    }

    /** Tells the session manager on which host the application runs. */
    public void client(String name) {
        hints.client = name;
        publish();
    }

    /** Returns the words that {@link #command(List)} set. */
    public List<String> command() {
        return requireNonNullElse(hints.command, List.of());
    }

    /** Tells the session manager the words of the command that starts the application. */
    public void command(List<String> words) {
        hints.command = List.copyOf(words);
        publish();
    }

    /** Returns the windows that {@link #colormapwindows(List)} set. */
    public List<Stage> colormapwindows() {
        return hints.colormapWindows;
    }

    /** Names the windows whose colour maps to install along with this one's, the most important first. */
    public void colormapwindows(List<Stage> windows) {
        hints.colormapWindows = List.copyOf(windows);
        publish();
    }

    /** Returns this window and its transients, and theirs, as far as they are mapped, the lowest first. */
    public List<Stage> stackorder() {
        return Stacking.order().stream()
                .filter(other ->
                        Stream.iterate(other, Objects::nonNull, Wm::masterOf).anyMatch(stage::equals))
                .toList();
    }

    /** Returns whether this window is above another. Both must be mapped. */
    public boolean isAbove(Stage other) {
        List<Stage> order = Stacking.order();
        return Stacking.requireMapped(order, stage) > Stacking.requireMapped(order, other);
    }

    /** Returns whether this window is below another. Both must be mapped. */
    public boolean isBelow(Stage other) {
        return of(other).isAbove(stage);
    }

    /** Returns the X identifier of the window manager's frame, or the window's own if it has none. */
    public long frame() {
        return Native.require("frame", stage).frame(stage);
    }

    /** Returns the X identifier by which the window manager knows the window. It is new after each withdrawal. */
    public long wrapper() {
        return Native.require("wrapper", stage).id(stage);
    }

    /** Returns the title, for FXML. */
    public static String getTitle(Stage stage) {
        return of(stage).title();
    }

    /** Sets the title. <p>Default: empty. Tk: {@code wm title}. No CSS name. */
    public static void setTitle(Stage stage, String value) {
        of(stage).title(value);
    }

    /** Returns the geometry, for FXML. */
    public static String getGeometry(Stage stage) {
        return of(stage).geometry();
    }

    /**
     * Sets the geometry, such as {@code 80x24-0+0}.
     * <p>Default: the content's preferred size. Tk: {@code wm geometry}. No CSS name.
     */
    public static void setGeometry(Stage stage, String value) {
        Design.guard(stage, "Wm.geometry", () -> of(stage).geometry(value));
    }

    /** Returns the least size, for FXML. */
    public static String getMinsize(Stage stage) {
        Size size = of(stage).minsize();
        return words(size.width(), size.height());
    }

    /** Sets the least size, such as {@code 20 5}. <p>Default: {@code "1 1"}. Tk: {@code wm minsize}. No CSS name. */
    public static void setMinsize(Stage stage, String value) {
        Design.guard(stage, "Wm.minsize", () -> {
            Size size = Size.valueOf(value);
            of(stage).minsize(size.width(), size.height());
        });
    }

    /** Returns the greatest size, for FXML. */
    public static String getMaxsize(Stage stage) {
        Size size = of(stage).maxsize();
        return words(size.width(), size.height());
    }

    /**
     * Sets the greatest size, such as {@code 132 50}.
     * <p>Default: the screen's size. Tk: {@code wm maxsize}. No CSS name.
     */
    public static void setMaxsize(Stage stage, String value) {
        Design.guard(stage, "Wm.maxsize", () -> {
            Size size = Size.valueOf(value);
            of(stage).maxsize(size.width(), size.height());
        });
    }

    /** Returns the ways of resizing, for FXML. */
    public static String getResizable(Stage stage) {
        Resizable ways = of(stage).resizable();
        return words(ways.width(), ways.height());
    }

    /**
     * Sets the ways of resizing, such as {@code 1 0}.
     * <p>Default: {@code "true true"}. Tk: {@code wm resizable}. No CSS name.
     */
    public static void setResizable(Stage stage, String value) {
        Design.guard(stage, "Wm.resizable", () -> {
            Resizable ways = Resizable.valueOf(value);
            of(stage).resizable(ways.width(), ways.height());
        });
    }

    /** Returns the range of the ratio, for FXML. */
    public static String getAspect(Stage stage) {
        return of(stage)
                .aspect()
                .map(it -> words(it.minNumer(), it.minDenom(), it.maxNumer(), it.maxDenom()))
                .orElse("");
    }

    /** Sets the range of the ratio, such as {@code 4 3 16 9}. <p>Default: empty. Tk: {@code wm aspect}. No CSS name. */
    public static void setAspect(Stage stage, String value) {
        Design.guard(stage, "Wm.aspect", () -> of(stage).aspect(value.isEmpty() ? null : Aspect.valueOf(value)));
    }

    /** Returns the grid, for FXML. */
    public static String getWmGrid(Stage stage) {
        return of(stage)
                .wmGrid()
                .map(it -> words(it.baseWidth(), it.baseHeight(), it.widthInc(), it.heightInc()))
                .orElse("");
    }

    /** Sets the grid, such as {@code 80 24 8 16}. <p>Default: empty. Tk: {@code wm grid}. No CSS name. */
    public static void setWmGrid(Stage stage, String value) {
        Design.guard(stage, "Wm.wmGrid", () -> of(stage).wmGrid(value.isEmpty() ? null : WindowGrid.valueOf(value)));
    }

    /** Returns the state, for FXML. */
    public static String getState(Stage stage) {
        return Keywords.nameOf(of(stage).state());
    }

    /** Sets the state. <p>Default: {@code "normal"}. Tk: {@code wm state}. No CSS name. */
    public static void setState(Stage stage, String value) {
        Design.guard(stage, "Wm.state", () -> of(stage).state(value));
    }

    /** Returns the attributes, for FXML. */
    public static String getAttributes(Stage stage) {
        return words(of(stage).attributes().entrySet().stream()
                .flatMap(pair -> Stream.of(pair.getKey(), pair.getValue()))
                .toArray());
    }

    /**
     * Sets the attributes, such as {@code -topmost 1 -alpha 0.9}.
     * <p>Default: {@code "-alpha 1.0 -disabled 0 -fullscreen 0 -toolwindow 0 -topmost 0"}. Tk: {@code wm attributes}.
     * No CSS name.
     */
    public static void setAttributes(Stage stage, String value) {
        Design.guard(stage, "Wm.attributes", () -> of(stage).attributes.set(TclList.split(value)));
    }

    /** Returns the icon's bitmap, for FXML. */
    public static String getIconbitmap(Stage stage) {
        return of(stage).iconbitmap();
    }

    /** Sets the icon's bitmap. <p>Default: empty. Tk: {@code wm iconbitmap}. No CSS name. */
    public static void setIconbitmap(Stage stage, String value) {
        Design.guard(stage, "Wm.iconbitmap", () -> of(stage).iconbitmap(value));
    }

    /** Returns the icon's mask, for FXML. */
    public static String getIconmask(Stage stage) {
        return of(stage).iconmask();
    }

    /** Sets the icon's mask. <p>Default: empty. Tk: {@code wm iconmask}. No CSS name. */
    public static void setIconmask(Stage stage, String value) {
        Design.guard(stage, "Wm.iconmask", () -> of(stage).iconmask(value));
    }

    /** Returns the name under the icon, for FXML. */
    public static String getIconname(Stage stage) {
        return of(stage).iconname();
    }

    /** Sets the name under the icon. <p>Default: empty. Tk: {@code wm iconname}. No CSS name. */
    public static void setIconname(Stage stage, String value) {
        of(stage).iconname(value);
    }

    /** Returns the icon's position, for FXML. */
    public static String getIconposition(Stage stage) {
        return of(stage)
                .iconposition()
                .map(at -> words((int) at.getX(), (int) at.getY()))
                .orElse("");
    }

    /** Sets the icon's position, such as {@code 10 20}. <p>Default: empty. Tk: {@code wm iconposition}. No CSS name. */
    public static void setIconposition(Stage stage, String value) {
        Design.guard(
                stage,
                "Wm.iconposition",
                () -> of(stage).iconposition(value.isEmpty() ? null : point(Numbers.parseInts("position", value, 2))));
    }

    /** Returns the override-redirect flag, for FXML. */
    public static String getOverrideredirect(Stage stage) {
        return String.valueOf(of(stage).overrideredirect());
    }

    /** Sets the override-redirect flag. <p>Default: {@code "false"}. Tk: {@code wm overrideredirect}. No CSS name. */
    public static void setOverrideredirect(Stage stage, String value) {
        Design.guard(stage, "Wm.overrideredirect", () -> of(stage).overrideredirect(Numbers.parseBoolean(value)));
    }

    /** Returns the focus model, for FXML. */
    public static String getFocusmodel(Stage stage) {
        return Keywords.nameOf(of(stage).focusmodel());
    }

    /** Sets the focus model. <p>Default: {@code "passive"}. Tk: {@code wm focusmodel}. No CSS name. */
    public static void setFocusmodel(Stage stage, String value) {
        Design.guard(stage, "Wm.focusmodel", () -> of(stage).focusmodel(value));
    }

    /** Returns the source of the position, for FXML. */
    public static String getPositionfrom(Stage stage) {
        return of(stage).positionfrom().map(Keywords::nameOf).orElse("");
    }

    /** Sets the source of the position. <p>Default: empty. Tk: {@code wm positionfrom}. No CSS name. */
    public static void setPositionfrom(Stage stage, String value) {
        Design.guard(stage, "Wm.positionfrom", () -> of(stage).positionfrom(value));
    }

    /** Returns the source of the size, for FXML. */
    public static String getSizefrom(Stage stage) {
        return of(stage).sizefrom().map(Keywords::nameOf).orElse("");
    }

    /** Sets the source of the size. <p>Default: empty. Tk: {@code wm sizefrom}. No CSS name. */
    public static void setSizefrom(Stage stage, String value) {
        Design.guard(stage, "Wm.sizefrom", () -> of(stage).sizefrom(value));
    }

    /** Returns the host name, for FXML. */
    public static String getClient(Stage stage) {
        return of(stage).client();
    }

    /** Sets the host name. <p>Default: empty. Tk: {@code wm client}. No CSS name. */
    public static void setClient(Stage stage, String value) {
        of(stage).client(value);
    }

    /** Returns the command, for FXML. */
    public static String getCommand(Stage stage) {
        return TclList.join(of(stage).command());
    }

    /** Sets the command, as a Tcl list. <p>Default: empty. Tk: {@code wm command}. No CSS name. */
    public static void setCommand(Stage stage, String value) {
        Design.guard(stage, "Wm.command", () -> of(stage).command(TclList.split(value)));
    }

    static Optional<Wm> find(Window window) {
        return Optional.ofNullable((Wm) window.getProperties().get(Wm.class));
    }

    static @Nullable Stage masterOf(Stage stage) {
        Wm wm = find(stage).orElse(null);
        if (wm != null && wm.ownerOverruled) {
            return wm.hints.master;
        }
        return stage.getOwner() instanceof Stage owner ? owner : null;
    }

    private void request(Geometry wanted) {
        if (wanted.x() != null && hints.positionFrom == null) {
            hints.positionFrom = Requester.USER;
        }
        geometry.set(wanted);
    }

    private void closeRequested(WindowEvent request) {
        protocol(DELETE_WINDOW).ifPresent(handler -> {
            request.consume();
            Callbacks.run(handler);
        });
    }

    /** The window manager needs a native window to show, and only a showing stage has one. */
    private void serveAsIcon(boolean serves) {
        hints.servesAsIcon = serves;
        if (serves && WindowSystems.find().isPresent()) {
            stage.show();
            publish();
        } else {
            state.withdraw();
        }
    }

    private void publish() {
        if (stage.isShowing()) {
            WindowSystems.find().ifPresent(system -> system.publish(stage, hints));
        }
    }

    private void requireNoIcon(String call) {
        if (hints.servesAsIcon) {
            throw new TkException("cannot " + call + " a window that is an icon: cancel iconwindow first");
        }
    }

    private static void requireLateRestyling(String call) {
        if (WindowSystems.find().isEmpty()) {
            throw new UnsupportedOperationException(
                    "call " + call + " before the stage is first shown, or on X11 add the module org.tkfx:tkfx-x11");
        }
    }

    private static @Nullable Requester requester(String who) {
        return who.isEmpty() ? null : Keywords.match("source", who, Requester.class);
    }

    private static Point2D point(int[] xy) {
        return new Point2D(xy[0], xy[1]);
    }

    /** Writes a setting as the words that its static setter reads. */
    private static String words(Object... parts) {
        return TclList.join(Stream.of(parts).map(String::valueOf).toList());
    }
}
