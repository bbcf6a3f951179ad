package org.tkfx.samples.windows;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import org.tkfx.core.value.Size;
import org.tkfx.window.Wm;

/** A picture of the screen, with a miniature of a window that can be dragged. */
public final class ScreenMap extends Region {
    private static final PseudoClass AWAY = PseudoClass.getPseudoClass("away");
    private static final Pattern POSITION = Pattern.compile("([+-])(-?\\d+)([+-])(-?\\d+)$");

    private final Rectangle2D screen = Screen.getPrimary().getBounds();
    private final Region desktop = new Region();
    private final Label miniature = new Label();
    private Rectangle2D window = Rectangle2D.EMPTY;
    private Point2D grip = Point2D.ZERO;
    private Consumer<String> onMoved = position -> {};

    /** Creates a map with no window on it. */
    public ScreenMap() {
        desktop.getStyleClass().add("screen");
        miniature.getStyleClass().add("miniature");
        miniature.setOnMousePressed(press -> grip = new Point2D(press.getX(), press.getY()));
        miniature.setOnMouseDragged(drag -> {
            Point2D corner = desktop.sceneToLocal(drag.getSceneX(), drag.getSceneY())
                    .subtract(grip)
                    .multiply(1 / scale());
            onMoved.accept("+" + within(corner.getX(), screen.getWidth() - window.getWidth()) + "+"
                    + within(corner.getY(), screen.getHeight() - window.getHeight()));
        });
        getChildren().addAll(desktop, miniature);
    }

    /** Sets who is asked to move the window, with a position in Tk's form. */
    void setOnMoved(Consumer<String> mover) {
        onMoved = mover;
    }

    /** Draws a window as it is now. */
    void show(Wm wm, boolean visible) {
        Size size = wm.contentSize();
        Matcher position = POSITION.matcher(wm.geometry());
        if (position.find()) {
            window = new Rectangle2D(
                    offset(position.group(1), position.group(2), screen.getWidth() - size.width()),
                    offset(position.group(3), position.group(4), screen.getHeight() - size.height()),
                    size.width(),
                    size.height());
        }
        miniature.setText(wm.title() + "\n" + wm.geometry());
        miniature.pseudoClassStateChanged(AWAY, !visible);
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        double scale = scale();
        double left = (getWidth() - scale * screen.getWidth()) / 2;
        desktop.resizeRelocate(left, 0, scale * screen.getWidth(), scale * screen.getHeight());
        double width = Math.min(window.getWidth(), screen.getWidth());
        double height = Math.min(window.getHeight(), screen.getHeight());
        miniature.resizeRelocate(
                snapPositionX(left + scale * within(window.getMinX(), screen.getWidth() - width)),
                snapPositionY(scale * within(window.getMinY(), screen.getHeight() - height)),
                snapSizeX(scale * width),
                snapSizeY(scale * height));
    }

    private double scale() {
        return Math.min(getWidth() / screen.getWidth(), getHeight() / screen.getHeight());
    }

    /** A minus counts from the right or the bottom. */
    private static double offset(String sign, String distance, double room) {
        return sign.equals("-") ? room - Double.parseDouble(distance) : Double.parseDouble(distance);
    }

    private static long within(double offset, double room) {
        return Math.round(Math.max(0, Math.min(offset, room)));
    }
}
