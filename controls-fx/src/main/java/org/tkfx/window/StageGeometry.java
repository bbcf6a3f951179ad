package org.tkfx.window;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Dimension2D;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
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
import org.tkfx.internal.window.SizeHints;
import org.tkfx.internal.window.WindowHints;
import org.tkfx.internal.window.WindowSystems;
import org.tkfx.window.StagePlacement.Phase;

/**
 * Keeps a stage at the size and position that Tk would give it. Requests are answered late and not always as asked, so
 * a size that the platform reports is the user's only if it is no echo of a recent request.
 */
final class StageGeometry {
    /** JavaFX 21 lets a program's first window fall back to GTK's default size, in device pixels, as it opens. */
    private static final Size GTK_DEFAULT = new Size(200, 200);

    private static final Duration QUIET = Duration.ofMillis(250);

    final StageAxis width;
    final StageAxis height;

    private final Stage stage;
    private final StagePlacement placement;
    private final WindowHints hints;
    private final Runnable publish;
    private final SizeEchoes echoes = new SizeEchoes(this::rules);
    private final AnswerTimer quiet = new AnswerTimer(QUIET, this::settle);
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
    /** Whether the stage has ceased to be zoomed or full screen, and is yet to come to rest. */
    private boolean returning;
    /** Whether a position was asked for while the stage was zoomed, full screen or returning. */
    private boolean moveDue;

    /** The size that was last found to break the rules, until one keeps them. */
    private @Nullable Size unfit;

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
        placement = new StagePlacement(stage, width, height, this::framed);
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
        Size size = open && isFree() && (returning || echoes.include(size())) ? target : size();
        Size units = new Size(width.steps.toUnits(size.width()), height.steps.toUnits(size.height()));
        return placement.geometry(units, size, !open || returning ? Phase.AWAY : opening ? Phase.OPENING : Phase.OPEN);
    }

    void set(Geometry geometry) {
        // The user may have left the window between two whole pixels, where its own geometry must leave it too.
        boolean there = isSteady() && !placement.isMoving() && geometry.equals(get());
        change(() -> {
            if (geometry.size() != null) {
                want(geometry.size());
            }
            if (geometry.x() != null && geometry.y() != null) {
                placement.x.moveTo(geometry.x());
                placement.y.moveTo(geometry.y());
            }
        });
        if (geometry.x() != null && !there) {
            moveDue = open && (returning || !isFree());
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
                placement.x.startOf(requireNonNullElse(saved.x(), requireNonNull(now.x())), size.width(), framed()),
                placement.y.startOf(requireNonNullElse(saved.y(), requireNonNull(now.y())), size.height(), framed()),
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
            placement.pin(size());
        }
        if (open) {
            // A grid that a control has just offered comes before the change, whose size is in its units.
            measureNatural();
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
        echoes.noteAim(target);
        hints.sizes = new SizeHints(
                width.hints(target.width()),
                height.hints(target.height()),
                grid != null,
                rules.hintedAspect(target, width.scale(), height.scale()));
        publish.run();
        // New limits resize one axis at a time, which GTK ignores; so the size from before them counts.
        Size present = size();
        boolean resized = width.limit(target.width());
        resized |= height.limit(target.height());
        if (isFree() && (resized || !target.equals(present) || isPastLimit())) {
            echoes.noteRequest(present, target);
            originMoved = false;
            quiet.restart();
            width.resize(target.width());
            height.resize(target.height());
            if (placement.isFromFarEdge()) {
                place();
            }
        }
    }

    private void place() {
        if (open) {
            placement.move(size());
            quiet.restart();
        } else {
            placement.prepare(size());
        }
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
        echoes.expect(gtkDefault());
        quiet.restart();
        measureFrame(true, true);
        apply();
        if (placement.isFromFarEdge()) {
            place();
        }
    }

    private void closing() {
        if (isSteady()) {
            review();
            placement.pin(size());
        }
        open = false;
        returning = false;
        moveDue = false;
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
        placement.pin(size());
        opening = true;
        echoes.expect(gtkDefault());
        quiet.restart();
    }

    private void reported(boolean across, boolean down) {
        if (!open) {
            return;
        }
        noteFrame(across, down);
        quiet.restart();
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
            echoes.expect(size());
        }
    }

    /** Decides whose doing the present size is. */
    private void review() {
        if (!open || !isFree() || returning) {
            return;
        }
        Size size = sizeWithoutSlip();
        echoes.admitIfFitted(size, opening);
        if (frameChanged || (opening && size.equals(gtkDefault()) && !size.equals(target))) {
            frameChanged = false;
            apply();
            if (opening && placement.isFromFarEdge()) {
                place();
            }
        } else if (size.equals(target)) {
            placement.resized(size);
        } else if (!echoes.include(size) || echoes.isAim(size)) {
            echoes.forgetOpening();
            adopt(size);
        }
    }

    /** Runs when the reports have ceased. Correcting a size any sooner would fight the user's drag. */
    private void settle() {
        boolean requestLost = !retried && (isPastLimit() || (echoes.include(size()) && !size().equals(target)));
        boolean returned = returning;
        boolean opened = opening;
        retried = requestLost;
        returning = false;
        opening = false;
        echoes.rest(opened);
        if (!open || !isFree()) {
            placement.stop();
            return;
        }
        boolean misplaced = isMisplaced(returned, opened);
        moveDue = false;
        if (returned) {
            placement.stop();
        } else if (placement.rested(size(), opened)) {
            quiet.restart();
        }
        frameChanged |= measureFrame(true, true);
        if (requestLost || returned) {
            apply();
        }
        if (misplaced) {
            place();
        }
        review();
        placement.pin(size());
        if (width.frameGiven != height.frameGiven) {
            adopt(size());
        }
        fitAfterDrag();
    }

    /** Enforces the rules that the window manager has not. A size that it insists on, as in a tile, is left alone. */
    private void fitAfterDrag() {
        Size size = size();
        // i3 now and then lets a drag break the aspect that it was told.
        boolean enforced = isHinted() && (grid != null || rules().hasAspect(size));
        if (enforced || rules().fit(size).equals(size)) {
            unfit = null;
        } else if (!size.equals(unfit)) {
            unfit = size;
            change(() -> {});
        }
    }

    /**
     * As a window returns from filling the screen, GTK may ask for
     * that size again along either axis, which leaves the window against the monitor's edge.
     */
    private boolean isMisplaced(boolean returned, boolean opened) {
        return returned ? moveDue || placement.isAtMonitorStart() : opened && placement.isOverruledAtOpening();
    }

    /** Returns whether the window manager has been told all the rules, and so keeps a drag to them by itself. */
    private boolean isHinted() {
        return WindowSystems.find().isPresent()
                && width.steps.isWhole(width.scale())
                && height.steps.isWhole(height.scale());
    }

    private boolean isPastLimit() {
        return width.isPastLimit(target.width()) || height.isPastLimit(target.height());
    }

    private Size sizeWithoutSlip() {
        Size size = size();
        return new Size(
                width.withoutSlip(size.width(), target.width()), height.withoutSlip(size.height(), target.height()));
    }

    private Size gtkDefault() {
        return new Size(
                width.scale().fromDevice(GTK_DEFAULT.width()), height.scale().fromDevice(GTK_DEFAULT.height()));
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
        // A control that has just joined the window has no skin, and so no size, before it is styled.
        if (scene != null && (!open || !Objects.equals(offered, GridOffer.in(scene)))) {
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
        return open && !opening && !returning && isFree();
    }

    private boolean isFree() {
        return !stage.isMaximized() && !stage.isFullScreen();
    }

    private boolean framed() {
        return !hints.overrideRedirect && !(open && stage.isFullScreen());
    }

    private void watchFrame() {
        // The hints are in device pixels. The stage's other figures follow a new scale in the same event.
        stage.outputScaleXProperty().addListener((source, before, now) -> {
            if (open) {
                frameChanged = true;
                awaitQuiet();
            }
        });
        for (ObservableValue<Number> figure :
                List.of(stage.xProperty(), stage.yProperty(), stage.widthProperty(), stage.heightProperty())) {
            figure.addListener((source, before, now) -> awaitQuiet());
        }
        for (ObservableValue<Boolean> held : List.of(stage.maximizedProperty(), stage.fullScreenProperty())) {
            held.addListener((source, before, now) -> {
                returning = open && isFree();
                awaitQuiet();
            });
        }
    }

    private void awaitQuiet() {
        if (open) {
            quiet.restart();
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
