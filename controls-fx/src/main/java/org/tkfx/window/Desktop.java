package org.tkfx.window;

import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import org.tkfx.core.window.Area;

/** The monitors, taken together as Tk's one screen. */
final class Desktop {
    private static final double MILLIMETRES_AN_INCH = 25.4;
    private static final double USUAL_DPI = 96;

    private Desktop() {}

    /** Returns the smallest rectangle around all monitors. */
    static Rectangle2D bounds() {
        return Screen.getScreens().stream()
                .map(Screen::getBounds)
                .reduce(Screen.getPrimary().getBounds(), Desktop::union);
    }

    static int millimetres(int pixels) {
        double dpi = Screen.getPrimary().getDpi();
        return (int) Math.round(pixels * MILLIMETRES_AN_INCH / (dpi > 0 ? dpi : USUAL_DPI));
    }

    static List<Area> usableAreas() {
        return Screen.getScreens().stream()
                .map(Screen::getVisualBounds)
                .map(box ->
                        new Area((int) box.getMinX(), (int) box.getMinY(), (int) box.getWidth(), (int) box.getHeight()))
                .toList();
    }

    private static Rectangle2D union(Rectangle2D a, Rectangle2D b) {
        double x = Math.min(a.getMinX(), b.getMinX());
        double y = Math.min(a.getMinY(), b.getMinY());
        return new Rectangle2D(x, y, Math.max(a.getMaxX(), b.getMaxX()) - x, Math.max(a.getMaxY(), b.getMaxY()) - y);
    }
}
