package org.tkfx.internal.item;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.parse.Numbers;
import org.tkfx.internal.font.FontMetrics;
import org.tkfx.internal.item.CostlyTexts.Lines;

/** What one item shows, measured: lines of text, an image, both, or a node. */
public final class Figure {
    /** The value of {@code underline} that marks no character. */
    public static final int NO_UNDERLINE = -1;

    private static final Lines NO_LINES = new Lines(List.of(), 0);

    final ItemLook look;
    final List<TextLine> lines;
    final int underline;
    final @Nullable Image image;
    final @Nullable Node window;
    final double textWidth;

    /** The whole text, of which the lines may have only the start. */
    private final String text;

    private boolean shortened;

    private Figure(
            ItemLook look, String text, Lines lines, int underline, @Nullable Image image, @Nullable Node window) {
        this.look = look;
        this.text = text;
        this.lines = lines.lines();
        this.underline = underline;
        this.image = image;
        this.window = window;
        textWidth = lines.width();
    }

    /** Returns a figure of one line, whatever characters it has. */
    public static Figure ofLine(ItemLook look, String text) {
        Lines line = CostlyTexts.linesOf(
                text, look.metrics(), Double.NaN, () -> List.of(new TextLine(FontMetrics.oneLine(text), 0)));
        return new Figure(look, text, line, NO_UNDERLINE, null, null);
    }

    /** Returns a figure of text, an image or both. Empty text beside an image takes no room. */
    public static Figure of(ItemLook look, String text, int underline, @Nullable Image image) {
        Lines lines = text.isEmpty() && image != null
                ? NO_LINES
                : CostlyTexts.linesOf(
                        text,
                        look.metrics(),
                        look.wrapLength(),
                        () -> TextLine.of(text, look.metrics(), look.wrapLength()));
        return new Figure(look, text, lines, underline, image, null);
    }

    /** Returns a figure of a node at its preferred size. */
    public static Figure ofWindow(ItemLook look, Node window) {
        return new Figure(look, "", NO_LINES, NO_UNDERLINE, null, window);
    }

    /** Returns this figure with its text wrapped for a box and kept to some lines. A limit of 0 or less is none. */
    public Figure fitted(double width, double height, int maxLines) {
        if (lines.isEmpty() || (width <= 0 && height <= 0 && maxLines <= 0)) {
            return this;
        }
        double wrapLength = look.wrapLength();
        if (width > 0) {
            double room = Math.max(1, width - 2 * look.padX() - besideText());
            wrapLength = wrapLength > 0 ? Math.min(wrapLength, room) : room;
        }
        int most = maxLines > 0 ? maxLines : Integer.MAX_VALUE;
        if (height > 0) {
            double room = height - 2 * look.padY() - (isSplitDown() && image != null ? imageHeight() + look.gap() : 0);
            most = Numbers.clamp((long) (room / look.metrics().lineHeight() + 1e-3), 1, most);
        }
        List<TextLine> all = width > 0 ? TextLine.of(text, look.metrics(), wrapLength, true) : lines;
        List<TextLine> kept = new ArrayList<>(all.subList(0, Math.min(most, all.size())));
        if (kept.size() < all.size()) {
            kept.set(most - 1, kept.get(most - 1).asLastOf(text, look.metrics(), wrapLength));
        }
        Figure fitted = new Figure(look, text, Lines.of(kept, look.metrics()), underline, image, null);
        fitted.shortened = kept.size() < all.size();
        return fitted;
    }

    /** Returns the whole text if some of it does not show in a box of a view this wide, and else the empty string. */
    public String cutText(Bounds box, double viewWidth) {
        Bounds place = placeIn(box);
        boolean cut = shortened
                || place.getMinX() + look.textSide().x(place.getWidth() - textWidth) < -1
                || place.getMaxX() > Math.min(box.getMaxX() - look.padX(), viewWidth) + 1
                || place.getMaxY() > box.getMaxY() + 1;
        return cut ? text : "";
    }

    /** Returns the room that the first line has in a box, from side to side or to the image. */
    public Bounds firstLineIn(Bounds box) {
        Bounds place = placeIn(box);
        boolean afterImage = look.textSide().x(2) > 1;
        double left = afterImage ? place.getMinX() + besideText() : box.getMinX() + look.padX();
        double right = besideText() > 0 && !afterImage ? place.getMaxX() - besideText() : box.getMaxX() - look.padX();
        double top = place.getMinY()
                + look.textSide().y(place.getHeight() - Math.max(look.metrics().lineHeight(), textHeight()));
        return new BoundingBox(
                left, top, Math.max(0, right - left), look.metrics().lineHeight());
    }

    /** Returns whether the number of lines depends on their words. */
    public boolean wraps() {
        return look.wrapLength() > 0 && !lines.isEmpty();
    }

    /** Returns the text's font. */
    public Font font() {
        return look.metrics().font();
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
        // With a small font the usual row is a little too low, and then the padding gives a pixel above and below.
        double spare = box.getHeight() - height();
        double spareY = spare >= -2 * Math.min(1, look.padY()) ? spare : 0;
        return new BoundingBox(
                box.getMinX() + look.padX() + look.anchor().x(Math.max(0, box.getWidth() - width())),
                box.getMinY() + look.padY() + look.anchor().y(spareY),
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

    /** Returns the width that an image at its side takes from the text. */
    private double besideText() {
        return isSplitAcross() && image != null ? imageWidth() + look.gap() : 0;
    }

    private double innerWidth() {
        return window != null ? ItemWindows.sizeOf(window).getWidth() : join(textWidth, imageWidth(), isSplitAcross());
    }

    private double innerHeight() {
        return window != null
                ? ItemWindows.sizeOf(window).getHeight()
                : join(textHeight(), imageHeight(), isSplitDown());
    }

    private double join(double words, double picture, boolean split) {
        return split && image != null && !lines.isEmpty() ? words + look.gap() + picture : Math.max(words, picture);
    }
}
