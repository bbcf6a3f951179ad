package org.tkfx.window;

import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.stage.Stage;
import org.tkfx.core.value.Size;
import org.tkfx.core.window.Geometry;
import org.tkfx.core.window.Offset;

/**
 * Brings a stage's frame to the position that was asked for. Window managers miss it in ways that can be told from a
 * user's drag, so a move is watched until the window rests, and repeated after such a miss. A {@code size} is always
 * the content's.
 */
final class StagePlacement {
    private static final int MOST_REPEATS = 4;
    private static final Offset CORNER = new Offset(0, false);

    /** Whether the window manager puts the content of a showing window where its frame was sent, as i3 does. */
    private static boolean managerPlacesContent;

    final AxisPosition x;
    final AxisPosition y;

    private final BooleanSupplier hasFrame;
    private boolean moving;
    private int repeats;

    StagePlacement(Stage stage, StageAxis width, StageAxis height, BooleanSupplier hasFrame) {
        this.hasFrame = hasFrame;
        x = new AxisPosition(stage, width, true);
        y = new AxisPosition(stage, height, false);
    }

    /** How far the stage's figures can be trusted. */
    enum Phase {
        /** Not at all, so the wanted position counts. */
        AWAY,
        OPENING,
        OPEN
    }

    /** Returns a size with the position, leaving out of account the places that a window passes on its way. */
    Geometry geometry(Size shownSize, Size size, Phase phase) {
        return new Geometry(shownSize, offsetOn(x, size.width(), phase), offsetOn(y, size.height(), phase));
    }

    private Offset offsetOn(AxisPosition axis, int length, Phase phase) {
        boolean framed = hasFrame.getAsBoolean();
        Offset wanted = axis.wanted();
        boolean onItsWay = phase == Phase.AWAY
                || (phase == Phase.OPENING && axis.isArriving(length, framed))
                || (moving && axis.isPassing(length, framed));
        return wanted != null && onItsWay ? wanted : axis.present(length, framed);
    }

    /** Makes the present position the one to keep. */
    void pin(Size size) {
        x.moveTo(offsetOn(x, size.width(), Phase.OPEN));
        y.moveTo(offsetOn(y, size.height(), Phase.OPEN));
    }

    /** Gives a hidden stage its position, which every manager takes for the frame's. */
    void prepare(Size size) {
        request(size, false);
        moving = x.wanted() != null || y.wanted() != null;
        repeats = 0;
    }

    /** Moves a showing stage to where it was last asked to be. */
    void move(Size size) {
        boolean framed = hasFrame.getAsBoolean();
        // i3 does not answer a request that moves nothing, and JavaFX then reports the request as the position.
        boolean needless = moving
                ? x.isRequested(size.width(), framed) && y.isRequested(size.height(), framed)
                : x.miss(size.width(), framed) == 0 && y.miss(size.height(), framed) == 0;
        if (!needless) {
            request(size, managerPlacesContent && framed);
            moving = true;
            repeats = 0;
        }
    }

    /** Repeats a move that the window's former size was in the way of. */
    void resized(Size size) {
        if (moving && isHeldBack(size)) {
            repeat(size);
        }
    }

    /** Ends the move of a window that has come to rest, or repeats it and returns true. */
    boolean rested(Size size, boolean opening) {
        if (moving && (learnFromMiss(size, opening) || isHeldBack(size)) && repeat(size)) {
            return true;
        }
        stop();
        return false;
    }

    void stop() {
        moving = false;
        List.of(x, y).forEach(axis -> axis.noteRest(hasFrame.getAsBoolean()));
    }

    boolean isMoving() {
        return moving;
    }

    boolean isFromFarEdge() {
        return x.isFromFarEdge() || y.isFromFarEdge();
    }

    /** A window manager pulls a new window onto the screen, and i3 takes the screen's corner for no position. */
    boolean isOverruledAtOpening() {
        return x.overhangs() || y.overhangs() || (CORNER.equals(x.wanted()) && CORNER.equals(y.wanted()));
    }

    boolean isAtMonitorStart() {
        return x.isAtMonitorStart() || y.isAtMonitorStart();
    }

    /** Returns whether the frame and the content were taken for each other, and notes which the manager places. */
    private boolean learnFromMiss(Size size, boolean opening) {
        boolean framed = hasFrame.getAsBoolean();
        if (x.inset() == 0 && y.inset() == 0) {
            return false;
        }
        int right = x.miss(size.width(), framed);
        int down = y.miss(size.height(), framed);
        if (right == -x.inset() && down == -y.inset()) {
            // With no frame it is JavaFX 25 that has allowed for one.
            managerPlacesContent |= framed;
            return true;
        } else if (framed && managerPlacesContent && right == x.inset() && down == y.inset()) {
            // A move that overtakes a window's opening is no evidence.
            managerPlacesContent = opening;
            return true;
        }
        return false;
    }

    private boolean isHeldBack(Size size) {
        return hasFrame.getAsBoolean() && (x.isHeldBack(size.width(), true) || y.isHeldBack(size.height(), true));
    }

    private boolean repeat(Size size) {
        boolean allowed = repeats++ < MOST_REPEATS;
        if (allowed) {
            request(size, managerPlacesContent && hasFrame.getAsBoolean());
        }
        return allowed;
    }

    private void request(Size size, boolean byContent) {
        x.request(size.width(), hasFrame.getAsBoolean(), byContent);
        y.request(size.height(), hasFrame.getAsBoolean(), byContent);
    }
}
