package org.tkfx.internal.item;

import java.util.List;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;
import org.tkfx.internal.font.FontMetrics;

/** What one item shows, measured: lines of text, an image, both, or a node. */
public final class Figure {
    /** The value of {@code underline} that marks no character. */
    public static final int NO_UNDERLINE = -1;

    final ItemLook look;
    final List<TextLine> lines;
    final int underline;
    final @Nullable Image image;
    final @Nullable Node window;
    final double textWidth;

    private Figure(ItemLook look, List<TextLine> lines, int underline, @Nullable Image image, @Nullable Node window) {
        this.look = look;
        this.lines = lines;
        this.underline = underline;
        this.image = image;
        this.window = window;
        double widest = 0;
        for (TextLine line : lines) {
            widest = Math.max(widest, look.metrics().width(line.text()));
        }
        textWidth = Math.ceil(widest);
    }

    /** Returns a figure of one line, whatever characters it has. */
    public static Figure ofLine(ItemLook look, String text) {
        return new Figure(look, List.of(new TextLine(FontMetrics.oneLine(text), 0)), NO_UNDERLINE, null, null);
    }

    /** Returns a figure of text, an image or both. Empty text beside an image takes no room. */
    public static Figure of(ItemLook look, String text, int underline, @Nullable Image image) {
        List<TextLine> lines =
                text.isEmpty() && image != null ? List.of() : TextLine.of(text, look.metrics(), look.wrapLength());
        return new Figure(look, lines, underline, image, null);
    }

    /** Returns a figure of a node at its preferred size. */
    public static Figure ofWindow(ItemLook look, Node window) {
        return new Figure(look, List.of(), NO_UNDERLINE, null, window);
    }

    /** Returns the width, with the padding. */
    public double width() {
        return innerWidth() + 2 * look.padX();
    }

    /** Returns the height, with the padding. */
    public double height() {
        return innerHeight() + 2 * look.padY();
    }

    /** Returns where the figure lies in a box, without its padding. What does not fit sticks out at the far sides. */
    public Bounds placeIn(Bounds box) {
        return new BoundingBox(
                box.getMinX() + look.padX() + look.anchor().x(Math.max(0, box.getWidth() - width())),
                box.getMinY() + look.padY() + look.anchor().y(Math.max(0, box.getHeight() - height())),
                innerWidth(),
                innerHeight());
    }

    double textHeight() {
        return lines.size() * look.metrics().lineHeight();
    }

    double imageWidth() {
        return image == null ? 0 : image.getWidth();
    }

    double imageHeight() {
        return image == null ? 0 : image.getHeight();
    }

    /** Returns whether text and image lie side by side. */
    boolean isSplitAcross() {
        return look.textSide().x(2) != 1;
    }

    /** Returns whether text and image lie one above the other. */
    boolean isSplitDown() {
        return look.textSide().y(2) != 1;
    }

    private double innerWidth() {
        return window != null ? ItemWindows.sizeOf(window).getWidth() : join(textWidth, imageWidth(), isSplitAcross());
    }

    private double innerHeight() {
        return window != null
                ? ItemWindows.sizeOf(window).getHeight()
                : join(textHeight(), imageHeight(), isSplitDown());
    }

    private double join(double text, double picture, boolean split) {
        return split && image != null && !lines.isEmpty() ? text + look.gap() + picture : Math.max(text, picture);
    }
}
