package org.tkfx.internal.text.layout;

import javafx.scene.layout.Region;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Rectangle;
import org.tkfx.internal.font.FontMetrics;

/** The column of line numbers beside a text. */
public final class Gutter extends Region {
    private static final int FEWEST_DIGITS = 2;

    private final TextView view;
    private final GlyphLayer numbers = new GlyphLayer();
    private final Rectangle clip = new Rectangle();

    /** Makes the gutter of a view. */
    public Gutter(TextView view) {
        this.view = view;
        getStyleClass().add("gutter");
        setManaged(false);
        numbers.layer().setClip(clip);
        getChildren().add(numbers.layer());
    }

    /** Returns the width that the last line's number needs, with a column to spare. */
    public double neededWidth(FontMetrics metrics) {
        int digits = String.valueOf(view.layout.document.rope().newlines()).length();
        return snapSizeX((Math.max(FEWEST_DIGITS, digits) + 1) * metrics.columnWidth());
    }

    /** Numbers each line that starts in view. The rows begin at {@code top}, and are cut off where the text is. */
    public void paint(FontMetrics metrics, Paint paint, double top, double height) {
        numbers.layer().setLayoutY(top);
        clip.setWidth(getWidth());
        clip.setHeight(height);
        for (TextView.Placed placed : view.rows()) {
            if (placed.row().startsLine) {
                int shown = view.layout.peer.elision().skip(placed.row().start);
                String number = String.valueOf(view.layout.document.rope().lineOf(shown) + 1);
                double x = getWidth() - metrics.width(number) - metrics.columnWidth() / 2;
                numbers.add(number, metrics.font(), paint, x, snapPositionY(placed.y() + placed.row().baseline));
            }
        }
        numbers.finish();
    }
}
