package org.tkfx.window;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.Resizable;
import org.tkfx.core.value.Size;
import org.tkfx.core.value.WindowGrid;
import org.tkfx.core.window.Area;
import org.tkfx.core.window.CellGrid;
import org.tkfx.core.window.Geometry;
import org.tkfx.core.window.Offset;
import org.tkfx.core.window.SizeRules;
import org.tkfx.core.window.Steps;
import org.tkfx.internal.window.GridOffer;
import org.tkfx.internal.window.WindowHints;

/**
 * Keeps a stage at the size and position that Tk would give it. Requests are answered late and not always as asked, so
 * a size that the platform reports is the user's only if it is no echo of a recent request.
 */
final class StageGeometry {
    /** JavaFX 21 lets a program's first window fall back to GTK's default size as it opens. */
    private static final Size GTK_DEFAULT = new Size(200, 200);

    private static final int CORNER_PIXELS = 4;
    private static final Duration QUIET = Duration.millis(250);

    final StageAxis width;
    final StageAxis height;

    private final Stage stage;
    private final WindowHints hints;
    private final Runnable publish;
    private final Set<Size> echoes = new HashSet<>();
    private final PauseTransition quiet = new PauseTransition(QUIET);
    private final Runnable afterLayout = this::followContent;
    private final ChangeListener<Number> widthReported = (source, before, now) -> reported(true, false);
    private final ChangeListener<Number> heightReported = (source, before, now) -> reported(false, true);
    private final ChangeListener<Number> originReported = (source, before, now) -> {
        originMoved = true;
        reported(true, true);
    };
    private @Nullable CellGrid grid;
    /** The grid that a control's {@code setGrid} last offered. */
    private @Nullable CellGrid offered;

    private Size natural = GTK_DEFAULT;
    private Size target = GTK_DEFAULT;
    /** Whether the stage is showing and past {@code WINDOW_SHOWN}, so that its figures are the platform's. */
    private boolean open;

    private boolean everOpen;
    private boolean opening;
    /** Where the stage was when it ceased to be zoomed or full screen, until it has come to rest. */
    private @Nullable Point2D returningFrom;

    private boolean retried;
    private boolean frameChanged;
    private boolean reviewDue;
    /** Whether the content has moved within the frame since the last review or request. */
    private boolean originMoved;

    StageGeometry(Stage stage, WindowHints hints, Runnable publish) {
        this.stage = stage;
        this.hints = hints;
        this.publish = publish;
        width = new StageAxis(stage, true);
        height = new StageAxis(stage, false);
        quiet.setOnFinished(event -> settle());
        stage.resizableProperty().addListener((source, before, now) -> {
            if (now != (width.resizable || height.resizable)) {
                resizable(new Resizable(now, now));
            }
        });
        stage.sceneProperty().addListener((source, before, now) -> watch(before, now));
        stage.addEventFilter(WindowEvent.WINDOW_SHOWING, event -> prepare());
        stage.addEventFilter(WindowEvent.WINDOW_SHOWN, event -> opened());
        stage.addEventFilter(WindowEvent.WINDOW_HIDING, event -> closing());
        watch(null, stage.getScene());
        watchFrame();
        Nodes.onOwnSizeChange(stage.sceneProperty().flatMap(Scene::rootProperty), Platform::requestNextPulse);
        if (stage.isShowing()) {
            adoptShowingStage();
        }
    }

    /** Returns the geometry, leaving out of account the sizes and places that a window passes on its way. */
    Geometry get() {
        Size size = open && isFree() && isEcho(size()) ? target : size();
        return new Geometry(
                new Size(width.steps.toUnits(size.width()), height.steps.toUnits(size.height())),
                positionOn(width, size.width()),
                positionOn(height, size.height()));
    }

    private Offset positionOn(StageAxis axis, int length) {
        boolean arrived = open && !(opening && axis.isOnItsWay(length, framed()));
        return axis.position(length, framed(), arrived);
    }

    void set(Geometry geometry) {
        change(() -> {
            if (geometry.size() != null) {
                want(geometry.size());
            }
            if (geometry.x() != null && geometry.y() != null) {
                width.moveTo(geometry.x());
                height.moveTo(geometry.y());
            }
        });
        if (geometry.x() != null) {
            place();
        }
    }

    /** Returns the geometry with whatever change it needs to be within the user's reach. */
    Geometry reachable(Geometry saved) {
        measureNatural();
        Geometry now = get();
        Size units = requireNonNullElse(saved.size(), requireNonNull(now.size()));
        Size size = rules().fit(new Size(width.steps.toPixels(units.width()), height.steps.toPixels(units.height())));
        int w = width.outer(size.width(), framed());
        int h = height.outer(size.height(), framed());
        Area frame = new Area(
                requireNonNullElse(saved.x(), requireNonNull(now.x())).start(w, width.screenEnd()),
                requireNonNullElse(saved.y(), requireNonNull(now.y())).start(h, height.screenEnd()),
                w,
                h);
        Area moved = frame.reachableOn(Desktop.usableAreas());
        if (moved.equals(frame)) {
            return saved;
        }
        Size shrunk = new Size(
                width.steps.toUnits(size.width() - w + moved.width()),
                height.steps.toUnits(size.height() - h + moved.height()));
        return new Geometry(
                shrunk.equals(units) ? saved.size() : shrunk,
                new Offset(moved.x(), false),
                new Offset(moved.y(), false));
    }

    /** Asks for a size in units, or with null for the natural one. */
    void want(@Nullable Size size) {
        width.wanted = size == null ? null : size.width();
        height.wanted = size == null ? null : size.height();
        width.frameGiven = false;
        height.frameGiven = false;
    }

    @Nullable
    WindowGrid grid() {
        measureNatural();
        return grid == null ? null : grid.rounded();
    }

    void grid(@Nullable WindowGrid value) {
        measureNatural();
        change(() -> switchGrid(value == null ? null : CellGrid.of(value)));
    }

    /** As in Tk, a size given before the first showing is taken to be in the units of a grid that comes later. */
    private void switchGrid(@Nullable CellGrid value) {
        if (grid != null && value == null && width.wanted != null) {
            want(size());
        } else if (grid == null && value != null && everOpen) {
            want(null);
        }
        grid = value;
    }

    void resizable(Resizable value) {
        change(() -> {
            width.resizable = value.width();
            height.resizable = value.height();
            if (!stage.resizableProperty().isBound()) {
                stage.setResizable(value.width() || value.height());
            }
        });
    }

    /** Changes a rule or a wish, and brings the stage into line. */
    void change(Runnable change) {
        if (isSteady()) {
            review();
            pin();
        }
        change.run();
        measureNatural();
        apply();
    }

    /** Lays the content out and takes up its natural size now, as the next frame would. */
    void followContent() {
        if (open
                && !(natural.equals(naturalOf(stage.getScene()))
                        && Objects.equals(offered, GridOffer.in(stage.getScene())))) {
            change(() -> {});
        }
    }

    private void apply() {
        if (!open) {
            return;
        }
        SizeRules rules = rules();
        target = rules.fit(wish());
        hints.steps = grid == null
                ? null
                : new WindowGrid(
                        width.steps.hintedBase(),
                        height.steps.hintedBase(),
                        width.steps.hintedIncrement(),
                        height.steps.hintedIncrement());
        publish.run();
        // New limits resize one axis at a time, which GTK ignores; so the size from before them counts.
        Size present = size();
        width.limit(target.width());
        height.limit(target.height());
        if (isFree() && !target.equals(present)) {
            expectEcho(present);
            echoes.add(target);
            originMoved = false;
            quiet.playFromStart();
            width.resize(target.width());
            height.resize(target.height());
            if (width.isFromFarEdge() || height.isFromFarEdge()) {
                place();
            }
        }
    }

    /** A passing size may come back as it is, or as the window manager has fitted it to the rules. */
    private void expectEcho(Size size) {
        echoes.add(size);
        echoes.add(rules().fit(size));
    }

    /** The two axes of a request may be carried out one after the other. */
    private boolean isEcho(Size size) {
        return echoes.stream().anyMatch(echo -> echo.width() == size.width())
                && echoes.stream().anyMatch(echo -> echo.height() == size.height());
    }

    private void place() {
        Size size = size();
        width.place(size.width(), framed());
        height.place(size.height(), framed());
    }

    /** Makes the present position the one to keep. */
    private void pin() {
        width.moveTo(width.position(width.content(), framed(), open));
        height.moveTo(height.position(height.content(), framed(), open));
    }

    private void prepare() {
        Scene scene = stage.getScene();
        if (!everOpen && width.wanted == null && hasOwnSize(scene) && !width.frameGiven && !height.frameGiven) {
            measureNatural();
            adopt(sizeOf(scene));
        }
        Size size = size();
        // Left alone, JavaFX sizes the content and not the frame, which is right before the frame is known.
        if (everOpen || !size.equals(hasOwnSize(scene) ? sizeOf(scene) : natural)) {
            width.resize(size.width());
            height.resize(size.height());
        }
        place();
    }

    private void opened() {
        open = true;
        everOpen = true;
        opening = true;
        expectEcho(GTK_DEFAULT);
        quiet.playFromStart();
        measureFrame(true, true);
        apply();
        if (width.isFromFarEdge() || height.isFromFarEdge()) {
            place();
        }
    }

    private void closing() {
        if (isSteady()) {
            review();
            pin();
        }
        open = false;
        returningFrom = null;
        quiet.stop();
        echoes.clear();
    }

    private void adoptShowingStage() {
        open = true;
        everOpen = true;
        measureFrame(true, true);
        measureNatural();
        target = size();
        if (!target.equals(natural)) {
            adopt(target);
        }
        pin();
        opening = true;
        expectEcho(GTK_DEFAULT);
        quiet.playFromStart();
    }

    private void reported(boolean across, boolean down) {
        if (!open) {
            return;
        }
        noteFrame(across, down);
        quiet.playFromStart();
        if (!reviewDue) {
            reviewDue = true;
            // The width and the height arrive one after the other.
            Platform.runLater(() -> {
                reviewDue = false;
                // JavaFX 25 tells of a new frame by the content's origin, and only then by the stage's size.
                noteFrame(open && originMoved, open && originMoved);
                originMoved = false;
                review();
            });
        }
    }

    private void noteFrame(boolean across, boolean down) {
        if (measureFrame(across, down)) {
            frameChanged = true;
            expectEcho(size());
        }
    }

    /** Decides whose doing the present size is. */
    private void review() {
        if (!open || !isFree() || returningFrom != null) {
            return;
        }
        Size size = size();
        if (frameChanged || (opening && size.equals(GTK_DEFAULT) && !size.equals(target))) {
            frameChanged = false;
            apply();
            if (opening && (width.isFromFarEdge() || height.isFromFarEdge())) {
                place();
            }
        } else if (!size.equals(target) && !isEcho(size)) {
            adopt(size);
        }
    }

    /** Runs when the reports have ceased. Correcting a size any sooner would fight the user's drag. */
    private void settle() {
        boolean requestLost = !retried && isEcho(size()) && !size().equals(target);
        boolean returned = returningFrom != null;
        boolean misplaced = isMisplaced();
        retried = requestLost;
        returningFrom = null;
        opening = false;
        echoes.clear();
        if (!open || !isFree()) {
            return;
        }
        frameChanged |= measureFrame(true, true);
        if (requestLost || returned) {
            apply();
        }
        if (misplaced) {
            place();
        }
        review();
        pin();
        if (width.frameGiven != height.frameGiven) {
            adopt(size());
        }
        boolean hinted = Native.find().isPresent() && width.steps.isWhole() && height.steps.isWhole();
        if (!hinted && !rules().fit(size()).equals(size())) {
            change(() -> {});
        }
    }

    /**
     * A window manager pulls a new window onto the screen, and GTK leaves one in the corner if its frame changes as it
     * is restored.
     */
    private boolean isMisplaced() {
        if (returningFrom != null) {
            return returningFrom.distance(stage.getX(), stage.getY()) < CORNER_PIXELS;
        }
        return opening && (width.overhangs() || height.overhangs());
    }

    private void adopt(Size size) {
        target = size;
        want(new Size(width.steps.toUnits(size.width()), height.steps.toUnits(size.height())));
    }

    private boolean measureFrame(boolean across, boolean down) {
        Scene scene = stage.getScene();
        if (scene == null || stage.isFullScreen()) {
            return false;
        }
        boolean changed = across && width.measure(scene);
        return (down && height.measure(scene)) || changed;
    }

    void measureNatural() {
        Scene scene = stage.getScene();
        if (scene != null && !open) {
            scene.getRoot().applyCss();
        }
        CellGrid offer = GridOffer.in(scene);
        if (!Objects.equals(offer, offered)) {
            offered = offer;
            switchGrid(offer);
        }
        natural = naturalOf(scene);
        width.steps = grid == null ? Steps.PIXELS : Steps.of(natural.width(), grid.columns(), grid.cellWidth());
        height.steps = grid == null ? Steps.PIXELS : Steps.of(natural.height(), grid.rows(), grid.cellHeight());
    }

    /** Returns the content's size in pixels: what it is, or in a hidden stage what it will be. */
    Size size() {
        if (open) {
            return new Size(width.content(), height.content());
        }
        measureNatural();
        Scene scene = stage.getScene();
        if (!everOpen && width.wanted == null && hasOwnSize(scene)) {
            Size own = sizeOf(scene);
            return rules().fit(new Size(width.wish(own.width()), height.wish(own.height())));
        }
        return rules().fit(wish());
    }

    private Size wish() {
        return new Size(width.wish(natural.width()), height.wish(natural.height()));
    }

    private SizeRules rules() {
        return new SizeRules(width.range(), height.range(), hints.aspect);
    }

    /** Returns whether the stage's figures are the user's or ours, and not those of a passing state. */
    private boolean isSteady() {
        return open && !opening && returningFrom == null && isFree();
    }

    private boolean isFree() {
        return !stage.isMaximized() && !stage.isFullScreen();
    }

    private boolean framed() {
        return !hints.overrideRedirect;
    }

    private void watchFrame() {
        for (ObservableValue<Number> figure :
                List.of(stage.xProperty(), stage.yProperty(), stage.widthProperty(), stage.heightProperty())) {
            figure.addListener((source, before, now) -> awaitQuiet());
        }
        for (ObservableValue<Boolean> held : List.of(stage.maximizedProperty(), stage.fullScreenProperty())) {
            held.addListener((source, before, now) -> {
                returningFrom = open && isFree() ? new Point2D(stage.getX(), stage.getY()) : null;
                awaitQuiet();
            });
        }
    }

    private void awaitQuiet() {
        if (open) {
            quiet.playFromStart();
        }
    }

    private void watch(@Nullable Scene before, @Nullable Scene now) {
        if (before != null) {
            before.removePostLayoutPulseListener(afterLayout);
            before.widthProperty().removeListener(widthReported);
            before.heightProperty().removeListener(heightReported);
            before.yProperty().removeListener(originReported);
        }
        if (now != null) {
            now.addPostLayoutPulseListener(afterLayout);
            now.widthProperty().addListener(widthReported);
            now.heightProperty().addListener(heightReported);
            now.yProperty().addListener(originReported);
        }
    }

    private static boolean hasOwnSize(@Nullable Scene scene) {
        return scene != null && scene.getWidth() > 0 && scene.getHeight() > 0;
    }

    private static Size sizeOf(Scene scene) {
        return rounded(scene.getWidth(), scene.getHeight());
    }

    private static Size naturalOf(@Nullable Scene scene) {
        if (scene == null) {
            return GTK_DEFAULT;
        }
        Dimension2D size = Nodes.requestedSize(scene.getRoot());
        return rounded(size.getWidth(), size.getHeight());
    }

    private static Size rounded(double width, double height) {
        return new Size(
                Numbers.clamp((long) Math.ceil(width), 1, Size.LARGEST),
                Numbers.clamp((long) Math.ceil(height), 1, Size.LARGEST));
    }
}
