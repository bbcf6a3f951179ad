package org.tkfx.window;

import javafx.scene.Scene;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.Size;
import org.tkfx.core.window.Area;
import org.tkfx.core.window.Offset;
import org.tkfx.core.window.Scale;

/**
 * Where a stage's frame is along one axis, and where it should be. It computes in device pixels, because at most scales
 * a frame is no whole number of JavaFX's thick. A {@code length} is always the content's.
 */
final class AxisPosition {
    private static final int USUAL_FRAME = 40;

    private final Stage stage;
    private final StageAxis size;
    private final boolean across;
    /** The position last asked for, until something else moves the stage. */
    private @Nullable Offset offset;

    private boolean fromFarEdge;
    private boolean writing;
    /** The distance from the frame's start to the content's, which JavaFX forgets while the stage is hidden. */
    private int inset;
    /** The frame's start in the last request, in JavaFX's pixels, since a stage learns its scale only as it opens. */
    private double requestedStart;
    /** Where the frame was when it was last at rest. */
    private int restingStart;
    /** The longest that the frame has been since then. */
    private int longestFrame;

    AxisPosition(Stage stage, StageAxis size, boolean across) {
        this.stage = stage;
        this.size = size;
        this.across = across;
        (across ? stage.xProperty() : stage.yProperty()).addListener((source, before, now) -> {
            if (!writing && size.isHidden()) {
                offset = null;
            }
        });
        (across ? stage.widthProperty() : stage.heightProperty())
                .addListener((source, before, now) -> longestFrame = Math.max(longestFrame, size.frameOnDevice()));
    }

    void moveTo(Offset value) {
        offset = value;
        fromFarEdge = value.fromFarEdge();
    }

    @Nullable
    Offset wanted() {
        return offset;
    }

    /** Asks for the wanted position, by naming the start of the frame or that of the content. */
    void request(int length, boolean framed, boolean byContent) {
        if (offset == null) {
            return;
        }
        requestedStart = wantedStart(offset, length, framed) / size.scale().factor();
        int pixel = wantedStart(offset, length, framed) + (byContent ? inset() : 0);
        double start =
                Numbers.clamp(pixel, -Size.LARGEST, Size.LARGEST) / size.scale().factor();
        writing = true;
        try {
            if (across) {
                stage.setX(start);
            } else {
                stage.setY(start);
            }
        } finally {
            writing = false;
        }
    }

    /** Returns whether the last request was for the wanted position. */
    boolean isRequested(int length, boolean framed) {
        return offset == null || size.scale().nearestDevice(requestedStart) == wantedStart(offset, length, framed);
    }

    /** Returns where the stage is, from the edge that the last geometry string named. */
    Offset present(int length, boolean framed) {
        Offset exact = Offset.of(start(framed), size.outerOnDevice(length, framed), screenEnd(), fromFarEdge);
        return new Offset(size.scale().nearestWhole(exact.pixels()), fromFarEdge);
    }

    /** Returns by how many device pixels the stage lies past its wanted position. */
    int miss(int length, boolean framed) {
        return offset == null ? 0 : start(framed) - wantedStart(offset, length, framed);
    }

    int inset() {
        int present = contentOffset();
        if (present > 0 && !stage.isMaximized()) {
            inset = present;
        }
        return inset;
    }

    /** A new window is reported at the screen's origin, and then beside its place by as much as its frame. */
    boolean isArriving(int length, boolean framed) {
        int reach = size.scale().toDevice(Math.max(size.decoration(), USUAL_FRAME));
        return Math.min(Math.abs(start(framed)), Math.abs(miss(length, framed))) <= reach;
    }

    /** Returns whether the stage is where a move that is under way may have it. */
    boolean isPassing(int length, boolean framed) {
        return Math.abs(miss(length, framed)) == inset() || start(framed) == restingStart || isHeldBack(length, framed);
    }

    /** GTK moves a window before it shrinks it, and Metacity keeps the window on the monitor at its former size. */
    boolean isHeldBack(int length, boolean framed) {
        Scale scale = size.scale();
        int shortest = start(framed) + size.outerOnDevice(length, framed);
        int longest = start(framed) + longestFrame + scale.slack();
        return miss(length, framed) < 0
                && Desktop.usableAreas().stream()
                        .map(area -> scale.toDevice(across ? area.x() + area.width() : area.y() + area.height()))
                        .anyMatch(end -> shortest < end && end <= longest);
    }

    boolean isAtMonitorStart() {
        double start = across ? stage.getX() : stage.getY();
        return Desktop.usableAreas().stream()
                .map(across ? Area::x : Area::y)
                .anyMatch(edge -> start <= edge + 1 && start >= edge - size.decoration() - 1);
    }

    void noteRest(boolean framed) {
        restingStart = start(framed);
        longestFrame = size.frameOnDevice();
    }

    boolean overhangs() {
        return offset != null && offset.pixels() < 0;
    }

    boolean isFromFarEdge() {
        return fromFarEdge;
    }

    /** Returns the whole coordinate at which a frame starts that has an offset. */
    int startOf(Offset place, int length, boolean framed) {
        return size.scale().nearestWhole(wantedStart(place, length, framed));
    }

    private int wantedStart(Offset place, int length, boolean framed) {
        // Far beyond any screen, and still no overflow.
        int pixels = size.scale().nearestDevice(Numbers.clamp(place.pixels(), -4 * Size.LARGEST, 4 * Size.LARGEST));
        return new Offset(pixels, place.fromFarEdge()).start(size.outerOnDevice(length, framed), screenEnd());
    }

    private int start(boolean framed) {
        // JavaFX goes on allowing for a frame that the window has lost.
        return size.scale().nearestDevice(across ? stage.getX() : stage.getY()) + (framed ? 0 : contentOffset());
    }

    private int contentOffset() {
        Scene scene = stage.getScene();
        return scene == null ? 0 : size.scale().nearestDevice(across ? scene.getX() : scene.getY());
    }

    private int screenEnd() {
        return size.scale().screenToDevice((int)
                (across ? Desktop.bounds().getMaxX() : Desktop.bounds().getMaxY()));
    }
}
