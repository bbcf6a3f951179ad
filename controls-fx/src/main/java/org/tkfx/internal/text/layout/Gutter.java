package org.tkfx.internal.text.layout;

import java.util.LinkedHashMap;
import java.util.Map;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.tkfx.internal.font.FontMetrics;

/** The column beside a text: a lane for the program's nodes, and then the line numbers. */
public final class Gutter extends Region {
    private static final int FEWEST_DIGITS = 2;

    private final TextView view;
    private final GlyphLayer numbers = new GlyphLayer();
    private final GutterLane lane = new GutterLane();
    private final Group rows = new Group(numbers.layer(), lane.layer());
    private final Rectangle clip = new Rectangle();

    /** Makes the gutter of a view. */
    public Gutter(TextView view) {
        this.view = view;
        getStyleClass().add("gutter");
        setManaged(false);
        rows.setManaged(false);
        rows.setAutoSizeChildren(false);
        rows.setClip(clip);
        getChildren().add(rows);
    }

    /** Returns whether a node is a gutter or lies in one. */
    public static boolean holds(@Nullable Node node) {
        return node != null && (node instanceof Gutter || holds(node.getParent()));
    }

    /** Returns the lane of nodes. */
    public GutterLane lane() {
        return lane;
    }

    /** Returns the width that the lane needs and, if there are to be numbers, the last line's. */
    public double neededWidth(FontMetrics metrics, boolean numbered) {
        int digits = Math.max(
                FEWEST_DIGITS, String.valueOf(view.layout.section.lines()).length());
        double content = lane.width(metrics)
                + (numbered ? snappedLeftInset() + digits * metrics.columnWidth() + snappedRightInset() : 0);
        return snapSizeX(content);
    }

    /**
     * Draws beside each line that starts in view. The rows begin at {@code top}, and are cut off where the text is.
     *
     * @param ink the colour of the numbers, or null for none
     */
    public void paint(FontMetrics metrics, @Nullable Paint ink, double top, double height) {
        rows.setLayoutY(top);
        clip.setWidth(getWidth());
        clip.setHeight(height);
        Map<Integer, Bounds> places = new LinkedHashMap<>();
        for (TextView.Placed placed : view.shownRows()) {
            Row row = placed.row();
            if (row.startsLine) {
                int line = view.layout.lineNumberOf(row.start);
                places.put(
                        line,
                        new BoundingBox(
                                0, placed.y() + row.above, lane.width(metrics), row.height - row.above - row.below));
                if (ink != null) {
                    String number = String.valueOf(line);
                    double x = getWidth() - snappedRightInset() - metrics.width(number);
                    numbers.add(number, metrics.font(), ink, x, snapPositionY(placed.y() + row.baseline));
                }
            }
        }
        numbers.finish();
        lane.show(places, this);
    }
}
