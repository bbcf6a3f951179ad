package org.tkfx.internal.item;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.value.Anchor;
import org.tkfx.core.value.Relief;
import org.tkfx.internal.font.FontLines;
import org.tkfx.internal.font.FontMetrics;
import org.tkfx.internal.paint.Bevel;
import org.tkfx.internal.paint.Glyphs;
import org.tkfx.internal.paint.NodePool;

/** Draws the visible items of a frame into a viewport, with nodes that it uses again and again. */
public final class ItemPainter {
    private static final double TIE_BREAK = 1e-6;

    private final Pane viewport;
    private final NodePool<Bevel> faces = new NodePool<>(Bevel::create);
    private final MatchingPool<ImageView> images = new MatchingPool<>(ImageView::new, true);
    private final MatchingPool<Glyphs> texts = new MatchingPool<>(Glyphs::create, true);
    private final NodePool<Rectangle> underlines = new NodePool<>(Rectangle::new);
    private final Map<Outline.Kind, NodePool<Region>> outlines = new EnumMap<>(Outline.Kind.class);
    private final Set<Node> shownWindows = new HashSet<>();
    private Set<Node> windows = Set.of();
    private @Nullable Font linedFont;
    private FontLines fontLines = FontLines.NONE;

    /** The part of its box in which a figure shows; null for all of it. */
    private @Nullable Bounds opening;

    private record Ink(Paint paint, boolean underlined) {}

    /** Adds the painter's layers to a viewport. */
    public ItemPainter(Pane viewport) {
        this.viewport = viewport;
        for (Outline.Kind kind : Outline.Kind.values()) {
            outlines.put(kind, new NodePool<>(() -> {
                Region line = new Region();
                line.getStyleClass().add(Keywords.nameOf(kind).replace('_', '-'));
                return line;
            }));
        }
        viewport.getChildren().addAll(layers());
    }

    /** Sets the lines that text in the widget's own font has from now on. */
    public void setFontLines(Font font, FontLines lines) {
        linedFont = font;
        fontLines = lines;
    }

    /** Makes these the nodes of the window items, and styles the new ones so that they can be measured. */
    public void host(Set<Node> nodes) {
        if (nodes.equals(windows)) {
            return;
        }
        List<Node> gone = windows.stream()
                .filter(node -> !nodes.contains(node) && viewport.equals(node.getParent()))
                .toList();
        viewport.getChildren().removeAll(new HashSet<>(gone));
        gone.forEach(node -> node.setVisible(true));
        gone.forEach(this::clipWindow);
        List<Node> added =
                nodes.stream().filter(node -> !windows.contains(node)).toList();
        windows = nodes;
        addOverItems(added);
        added.forEach(Node::applyCss);
    }

    /** Adds nodes to the viewport, over the items and under the outlines. */
    public void addOverItems(List<Node> nodes) {
        viewport.getChildren().addAll(viewport.getChildren().indexOf(underlines.layer()) + 1, nodes);
    }

    /** Returns the index of the painter's topmost layer among the viewport's children. */
    public int topLayerIndex() {
        return viewport.getChildren().indexOf(layers().get(layers().size() - 1));
    }

    /** Returns whether a node is that of a window item. */
    public boolean hosts(Node node) {
        return windows.contains(node);
    }

    /** Fills a box, with a 3-D border if {@code border} is positive. */
    public void fill(Bounds box, @Nullable Paint paint, Relief relief, double border) {
        if (paint != null) {
            faceAt(box).paint(paint, relief, border);
        }
    }

    /** Draws a 3-D border in shades of a colour, and leaves the inside as it is. */
    public void border(Bounds box, @Nullable Paint base, Relief relief, double width) {
        faceAt(box).paint(null, base, relief, width);
    }

    /** Draws a figure in a box. What does not fit is cut off, and text then ends in an ellipsis. */
    public void draw(Figure figure, Bounds box, Paint foreground, boolean underlined) {
        Bounds place = figure.placeIn(box);
        double right = box.getMaxX() - figure.look.padX();
        if (figure.window != null) {
            shownWindows.add(figure.window);
            figure.window.resizeRelocate(
                    snapX(place.getMinX()),
                    snapY(place.getMinY()),
                    Math.min(place.getWidth(), right - place.getMinX()),
                    Math.min(place.getHeight(), box.getMaxY() - place.getMinY()));
            clipWindow(figure.window);
        }
        Anchor side = figure.look.textSide();
        if (figure.image != null) {
            double spareX = place.getWidth() - figure.imageWidth();
            double spareY = place.getHeight() - figure.imageHeight();
            drawImage(
                    figure.image,
                    place.getMinX() + spareX - side.x(spareX),
                    place.getMinY() + spareY - side.y(spareY),
                    box);
        }
        double x = place.getMinX() + side.x(place.getWidth() - figure.textWidth);
        double y = place.getMinY() + side.y(place.getHeight() - figure.textHeight());
        double lineHeight = figure.look.metrics().lineHeight();
        int room = Math.max(1, (int) ((box.getMaxY() - y) / lineHeight + 1e-3));
        for (int i = 0; i < Math.min(room, figure.lines.size()) && y < viewport.getHeight(); i++) {
            TextLine line = figure.lines.get(i);
            double width = figure.lines.size() == 1
                    ? figure.textWidth
                    : figure.look.metrics().width(line.text());
            double start = x + figure.look.justify().x(Math.max(0, Math.min(figure.textWidth, right - x) - width));
            boolean cut = start + width > right + 1 || (i + 1 == room && room < figure.lines.size());
            String shown = cut ? TextLine.shortened(line.text(), figure.look.metrics(), right - start) : line.text();
            drawLine(
                    figure,
                    new TextLine(shown, line.start()),
                    new Point2D(start, y),
                    box,
                    new Ink(foreground, underlined));
            y += lineHeight;
        }
    }

    /** Draws the part of a figure that lies in an opening, since the rest of its box is under a grid's margin. */
    public void drawWithin(Bounds part, Figure figure, Bounds box, Paint foreground) {
        opening = part;
        draw(figure, box, foreground, false);
        opening = null;
    }

    /** Draws as much of an image as lies in a box. */
    public void drawImage(Image image, double x, double y, Bounds box) {
        double width = Math.min(image.getWidth(), box.getMaxX() - x);
        double height = Math.min(image.getHeight(), box.getMaxY() - y);
        if (width > 0 && height > 0) {
            Rectangle2D part = width < image.getWidth() || height < image.getHeight()
                    ? new Rectangle2D(0, 0, width, height)
                    : null;
            Bounds within = opening;
            images.add(image, x, y, view -> {
                view.setImage(image);
                if (!Objects.equals(part, view.getViewport())) {
                    view.setViewport(part);
                }
                view.relocate(snapX(x), snapY(y));
                clip(view, within);
            });
        }
    }

    /** Draws a line that the stylesheet gives its looks. */
    public void outline(Outline outline) {
        outline(outline, 0);
    }

    /** Draws such a line, with rounded corners if the radius is positive. */
    public void outline(Outline outline, double radius) {
        Bounds box = outline.box();
        double left = Math.max(box.getMinX(), -2);
        double right = Math.min(box.getMaxX(), viewport.getWidth() + 2);
        Region line = requireNonNull(outlines.get(outline.kind())).next();
        double width = snapX(right) - snapX(left);
        double height = snapY(box.getHeight());
        // JavaFX snaps neither a border's insets nor its dashes, so the line's unit is made whole device pixels.
        double unitX = snapX(1);
        double unitY = snapY(1);
        line.setScaleX(unitX);
        line.setScaleY(unitY);
        line.resizeRelocate(
                snapX(left) + (width - width / unitX) / 2,
                snapY(box.getMinY()) + (height - height / unitY) / 2,
                width / unitX,
                height / unitY);
        String corners = radius > 0 ? "-fx-border-radius: " + Math.round(radius) : "";
        if (line.getBorder() == null || !corners.equals(line.getStyle())) {
            line.setStyle(corners);
            // This frame's styling is over.
            line.applyCss();
        }
    }

    /** Ends the frame, and hides what it did not draw. */
    public void finish() {
        faces.finish();
        images.finish();
        texts.finish();
        underlines.finish();
        outlines.values().forEach(NodePool::finish);
        windows.forEach(node -> node.setVisible(shownWindows.contains(node)));
        shownWindows.clear();
    }

    /** An edge between two device pixels would leave a seam to the next face, as would a tie that went both ways. */
    static Bevel place(Bevel face, Bounds box, Pane viewport) {
        double left = viewport.snapPositionX(box.getMinX() + TIE_BREAK);
        double top = viewport.snapPositionY(box.getMinY() + TIE_BREAK);
        double right = viewport.snapPositionX(box.getMaxX() + TIE_BREAK);
        double bottom = viewport.snapPositionY(box.getMaxY() + TIE_BREAK);
        return face.place(left, top, right - left, bottom - top);
    }

    private Bevel faceAt(Bounds box) {
        return place(faces.next(), box, viewport);
    }

    private void drawLine(Figure figure, TextLine line, Point2D corner, Bounds box, Ink ink) {
        FontMetrics metrics = figure.look.metrics();
        String text = line.text();
        // A tie goes to the upper pixel, as in the entry that edits the text.
        double baseline = snapY(corner.getY() + metrics.ascent() - 1e-3);
        boolean isLong = text.length() > CostlyTexts.LONGEST_WHOLE_LINE;
        CostlyTexts.Place start =
                isLong ? CostlyTexts.placeAt(text, metrics, -corner.getX()) : new CostlyTexts.Place(0, 0);
        int from = start.index();
        int to = isLong
                ? TextLine.fitting(text, from, metrics, viewport.getWidth() + 4 * metrics.lineHeight())
                : text.length();
        double x = snapX(corner.getX() + start.x());
        String shown = text.substring(from, to);
        boolean tooTall = corner.getY() + metrics.lineHeight() > box.getMaxY() + 1;
        Bounds within = opening == null && tooTall
                ? new BoundingBox(x, box.getMinY(), box.getWidth(), box.getHeight())
                : opening;
        FontLines lines = metrics.font().equals(linedFont) ? fontLines : FontLines.NONE;
        texts.add(shown, x, baseline, node -> {
            node.show(shown, metrics.font(), ink.paint, x, baseline);
            node.setUnderline(ink.underlined || lines.underline());
            node.setStrikethrough(lines.overstrike());
            clip(node, within);
        });
        int marked = figure.underline - line.start();
        if (marked >= 0 && marked < text.length() && (opening == null || opening.contains(corner.getX(), baseline))) {
            Rectangle bar = underlines.next();
            bar.setX(snapX(corner.getX() + metrics.width(text.substring(0, marked))));
            bar.setY(baseline + snapY(1));
            bar.setWidth(snapX(metrics.width(text.substring(marked, Graphemes.next(text, marked)))));
            bar.setHeight(snapY(1));
            bar.setFill(ink.paint);
        }
    }

    /** A clip that the program has given its node is left alone. */
    private void clipWindow(Node window) {
        if ((window.getClip() == null || window.getClip() instanceof Opening)
                && !window.clipProperty().isBound()) {
            clip(window, opening);
        }
    }

    /** Shows only the part of a node that lies in a box of the viewport. A new clip would have it drawn again. */
    public static void clip(Node node, @Nullable Bounds box) {
        if (box == null) {
            node.setClip(null);
            return;
        }
        Opening clip = node.getClip() instanceof Opening present ? present : new Opening();
        clip.setX(box.getMinX() - node.getLayoutX());
        clip.setY(box.getMinY() - node.getLayoutY());
        clip.setWidth(box.getWidth());
        clip.setHeight(box.getHeight());
        node.setClip(clip);
    }

    /** A clip of the painter's own. */
    private static final class Opening extends Rectangle {
        Opening() {
            setSmooth(false);
        }
    }

    private List<Node> layers() {
        return Stream.concat(
                        Stream.of(faces.layer(), images.layer(), texts.layer(), underlines.layer()),
                        outlines.values().stream().map(NodePool::layer))
                .toList();
    }

    private double snapX(double value) {
        return viewport.snapPositionX(value);
    }

    private double snapY(double value) {
        return viewport.snapPositionY(value);
    }
}
