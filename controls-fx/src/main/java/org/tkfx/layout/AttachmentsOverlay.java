package org.tkfx.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.shape.Path;
import javafx.scene.shape.Rectangle;
import org.tkfx.core.form.Axis;
import org.tkfx.core.form.Constraints;
import org.tkfx.core.form.Edge;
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
        Tie tie = declared.tie(edge);
        Axis axis = edge.axis();
        double side = layout.positionOf(child, edge);
        double start = layout.positionOf(child, axis.across().near());
        double end = layout.positionOf(child, axis.across().far());
        double middle = (start + end) / 2;
        if (declared.pad(edge) != 0) {
            guides.line(axis.across(), start, end, side);
        }
        if (tie.kind() == Tie.Kind.NONE) {
            return;
        }
        Object name = tie.sibling();
        int sibling = name == null ? -1 : layout.children().indexOf(name);
        if (name != null && sibling < 0) {
            double loose = side + (edge.isFar() ? STUB : -STUB);
            faults.tie(axis, side, loose, middle);
            label(name + "?", edge, Pen.point(axis, loose, middle));
            return;
        }

        boolean sprung = declared.spring(edge) > 0;
        double anchor;
        if (sibling < 0) {
            anchor = drawGridLine(layout, axis, tie);
        } else {
            Edge facing = edge.isFar() ? axis.near() : axis.far();
            anchor = drawSiblingLine(layout, sibling, tie.kind() == Tie.Kind.PARALLEL ? edge : facing, middle);
            sprung |= tie.kind() == Tie.Kind.OPPOSITE
                    && layout.children().declaredOf(sibling).spring(facing) > 0;
        }
        if (layout.isOnCycle(child, edge)) {
            faults.tie(axis, side, anchor, middle);
            label("cycle", edge, Pen.point(axis, side, middle));
        } else if (sprung) {
            springs.spring(axis, side, anchor, middle);
        } else {
            attachments.tie(axis, side, anchor, middle);
        }
    }

    /** Draws a grid line unless it is a side of the form, and returns where it lies. */
    private double drawGridLine(FormLayout layout, Axis axis, Tie tie) {
        double length = lengthAlong(axis);
        double position = tie.kind() == Tie.Kind.END
                ? length
                : length * tie.line() / layout.grid().along(axis);
        if (position > 0 && position < length) {
            guides.line(axis.across(), 0, lengthAlong(axis.across()), position);
        }
        return position;
    }

    /** Prolongs a sibling's side until it meets an attachment, and returns where it lies. */
    private double drawSiblingLine(FormLayout layout, int sibling, Edge edge, double reach) {
        Axis across = edge.axis().across();
        double position = layout.positionOf(sibling, edge);
        double nearest = Numbers.clamp(
                reach, layout.positionOf(sibling, across.near()), layout.positionOf(sibling, across.far()));
        if (nearest != reach) {
            guides.line(across, nearest, reach, position);
        }
        return position;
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
