package org.tkfx.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.shape.Path;
import javafx.scene.shape.Rectangle;
import org.tkfx.core.form.Axis;
import org.tkfx.core.form.Constraints;
import org.tkfx.core.form.Edge;
import org.tkfx.core.form.SiblingList;
import org.tkfx.core.form.Tie;
import org.tkfx.core.parse.Numbers;
import org.tkfx.css.Stylesheets;
import org.tkfx.internal.design.Decoration;

/** Draws a form's attachments, springs and faults over it. It covers the form inside its insets. */
final class AttachmentsOverlay extends Region implements Decoration {
    /** The length of the line for an attachment that leads nowhere. */
    private static final double STUB = 10;

    private final Pen guides = pen("guide");
    private final Pen attachments = pen("attachment");
    private final Pen springs = pen("spring");
    private final Pen faults = pen("fault");
    private final List<Label> labels = new ArrayList<>();
    private int labelsUsed;

    AttachmentsOverlay() {
        getStyleClass().add("attachments");
        setManaged(false);
        setMouseTransparent(true);
        // In front of the children that are added later too.
        setViewOrder(-Double.MAX_VALUE);
        // A line that left the form would widen its bounds, and so move it in a Group.
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
    }

    @Override
    public String getUserAgentStylesheet() {
        return Stylesheets.DEFAULT;
    }

    /** Draws a solved layout, for the size that this overlay has been given. */
    void draw(FormLayout layout, Set<String> ruleIds) {
        List.of(guides, attachments, springs, faults).forEach(Pen::clear);
        labelsUsed = 0;
        FormChildren children = layout.children();
        for (int child = 0; child < children.count(); child++) {
            if (children.get(child).isManaged()) {
                for (Edge edge : Edge.ALL) {
                    drawSide(layout, child, edge);
                }
            }
        }
        String strayRules = ruleIds.stream()
                .filter(id -> children.indexOf(id) < 0)
                .map(id -> "rule for " + id + "?")
                .collect(Collectors.joining("\n"));
        if (!strayRules.isEmpty()) {
            label(strayRules, Edge.LEFT, new Point2D(0, getHeight()));
        }
        List<Label> spare = labels.subList(labelsUsed, labels.size());
        getChildren().removeAll(spare);
        spare.clear();
    }

    private void drawSide(FormLayout layout, int child, Edge edge) {
        // As declared, since the layout holds a side in place when its sibling goes.
        Constraints declared = layout.children().declaredOf(child);
        Axis axis = edge.axis();
        double side = layout.positionOf(child, edge);
        double start = layout.positionOf(child, axis.across().near());
        double end = layout.positionOf(child, axis.across().far());
        if (declared.pad(edge) != 0) {
            guides.line(axis.across(), start, end, side);
        }
        Tie tie = declared.tieInForce(edge);
        Map<Boolean, List<Object>> byPresence = layout.children().namesAt(declared, edge).stream()
                .collect(Collectors.partitioningBy(name -> layout.children().indexOf(name) >= 0));
        List<Object> missing = byPresence.getOrDefault(false, List.of());
        int[] siblings = byPresence.getOrDefault(true, List.of()).stream()
                .mapToInt(layout.children()::indexOf)
                .toArray();
        double middle = (start + end) / 2;
        if (!missing.isEmpty()) {
            double loose = side + (edge.isFar() ? STUB : -STUB);
            faults.tie(axis, side, loose, middle);
            label(SiblingList.of(missing) + "?", edge, Pen.point(axis, loose, middle));
        }
        if (siblings.length > 0 && declared.isAligned(axis)) {
            drawAlignment(layout, child, edge, siblings[0]);
        } else if (siblings.length > 0) {
            drawToSiblings(layout, child, edge, siblings);
        } else if (tie.sibling() == null && tie.kind() != Tie.Kind.NONE) {
            drawTie(layout, child, edge, drawGridLine(layout, axis, tie), declared.spring(edge) > 0);
        }
    }

    private void drawTie(FormLayout layout, int child, Edge edge, double anchor, boolean sprung) {
        Axis axis = edge.axis();
        double side = layout.positionOf(child, edge);
        double middle = middleOf(layout, child, axis.across());
        if (layout.isOnCycle(child, edge)) {
            faults.tie(axis, side, anchor, middle);
            label("cycle", edge, Pen.point(axis, side, middle));
        } else if (sprung) {
            springs.spring(axis, side, anchor, middle);
        } else {
            attachments.tie(axis, side, anchor, middle);
        }
    }

    /** Draws the attachment to the farthest sibling, and a guide from each of the others to its anchor point. */
    private void drawToSiblings(FormLayout layout, int child, Edge edge, int[] siblings) {
        Constraints declared = layout.children().declaredOf(child);
        Tie tie = declared.tie(edge);
        Axis axis = edge.axis();
        Edge facing = edge.isFar() ? axis.near() : axis.far();
        Edge followed = tie.kind() == Tie.Kind.PARALLEL ? edge : facing;
        int direction = tie.farthestDirection(edge);
        double anchor = direction
                * IntStream.of(siblings)
                        .mapToDouble(sibling -> direction * layout.positionOf(sibling, followed))
                        .max()
                        .orElseThrow();
        double middle = middleOf(layout, child, axis.across());
        for (int sibling : siblings) {
            double side = layout.positionOf(sibling, followed);
            double reach = nearestPointOf(layout, sibling, axis.across(), middle);
            if (side != anchor) {
                reach = middleOf(layout, sibling, axis.across());
                guides.line(axis, side, anchor, reach);
            }
            if (reach != middle) {
                guides.line(axis.across(), reach, middle, anchor);
            }
        }
        boolean sharesSpring = siblings.length == 1
                && followed == facing
                && layout.children().declaredOf(siblings[0]).spring(facing) > 0;
        drawTie(layout, child, edge, anchor, sharesSpring || declared.spring(edge) > 0);
    }

    /** Draws the baseline or the centre line through a child, and on to the sibling that it comes from. */
    private void drawAlignment(FormLayout layout, int child, Edge edge, int sibling) {
        Axis axis = edge.axis();
        Axis across = axis.across();
        if (layout.isOnCycle(child, edge)) {
            drawTie(layout, child, edge, middleOf(layout, sibling, axis), false);
            return;
        }
        double line = layout.alignedLineOf(child, axis);
        double reach = nearestPointOf(layout, sibling, across, middleOf(layout, child, across));
        double start = Math.min(reach, layout.positionOf(child, across.near()));
        double end = Math.max(reach, layout.positionOf(child, across.far()));
        attachments.line(across, start, end, line);
        attachments.tie(
                axis,
                line,
                line - layout.children().declaredOf(child).tieInForce(edge).offset(),
                reach);
    }

    /** Draws a grid line unless it is a side of the form, and returns where it lies. */
    private double drawGridLine(FormLayout layout, Axis axis, Tie tie) {
        double length = lengthAlong(axis);
        int line = tie.kind() == Tie.Kind.END ? layout.grid().along(axis) : tie.line();
        double position = layout.positionOfLine(axis, line, length);
        if (position > 0 && position + 1 <= length) {
            guides.line(axis.across(), 0, lengthAlong(axis.across()), position);
        }
        return position;
    }

    private static double middleOf(FormLayout layout, int child, Axis axis) {
        return (layout.positionOf(child, axis.near()) + layout.positionOf(child, axis.far())) / 2;
    }

    private static double nearestPointOf(FormLayout layout, int child, Axis axis, double point) {
        return Numbers.clamp(point, layout.positionOf(child, axis.near()), layout.positionOf(child, axis.far()));
    }

    /** Puts a text beside a point, away from the child whose side it is about, as far as the form has room. */
    private void label(String text, Edge edge, Point2D point) {
        if (labelsUsed == labels.size()) {
            Label added = new Label();
            labels.add(added);
            getChildren().add(added);
            added.applyCss();
        }
        Label label = labels.get(labelsUsed++);
        label.setText(text);
        label.autosize();
        double x = point.getX() + (edge == Edge.LEFT ? -Pen.KNOB - label.getWidth() : Pen.KNOB);
        double y = point.getY() + (edge == Edge.TOP ? -Pen.KNOB - label.getHeight() : Pen.KNOB);
        label.relocate(
                snapPositionX(Numbers.clamp(x, 0, getWidth() - label.getWidth())),
                snapPositionY(Numbers.clamp(y, 0, getHeight() - label.getHeight())));
    }

    private double lengthAlong(Axis axis) {
        return axis == Axis.X ? getWidth() : getHeight();
    }

    private Pen pen(String styleClass) {
        Path path = new Path();
        path.getStyleClass().add(styleClass);
        getChildren().add(path);
        return new Pen(path);
    }
}
