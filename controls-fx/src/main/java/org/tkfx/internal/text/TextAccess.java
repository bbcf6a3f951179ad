package org.tkfx.internal.text;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.text.Indices;
import org.tkfx.core.text.Range;
import org.tkfx.core.text.Section;
import org.tkfx.core.text.TextPeer;
import org.tkfx.internal.text.layout.TextGeometry;

/** Answers screen readers. Their offsets count embedded things, each as an object replacement character. */
public final class TextAccess {
    private final TextHost host;
    private final TextPeer peer;
    private final TextGeometry geometry;
    private final Indices indices;
    private final TextActions actions;
    private final TagTooltips tooltips;
    private final Section section;

    TextAccess(
            TextHost host,
            TextPeer peer,
            TextGeometry geometry,
            Indices indices,
            TextActions actions,
            TagTooltips tooltips) {
        this.host = host;
        this.peer = peer;
        this.geometry = geometry;
        this.indices = indices;
        this.actions = actions;
        this.tooltips = tooltips;
        section = peer.section();
    }

    /** Returns the value of an attribute, if it is one of a text's. */
    public Optional<Object> query(AccessibleAttribute attribute, Object... parameters) {
        int caret = peer.marks().caret();
        Range selected = peer.tags().extentOf(peer.tags().selection()).orElse(new Range(caret, caret));
        return Optional.ofNullable(
                switch (attribute) {
                    case TEXT -> spoken();
                    case HELP -> tooltips.atCaret().isEmpty() ? null : tooltips.atCaret();
                    case CARET_OFFSET -> told(caret);
                    case SELECTION_START -> told(selected.start());
                    case SELECTION_END -> told(selected.end());
                    case EDITABLE -> host.canEdit();
                    case FONT -> host.metrics().font();
                    case LINE_FOR_OFFSET ->
                        section.indexOf(meant(parameters[0])).line() - 1;
                    case LINE_START -> startOfLine((Integer) parameters[0], 0);
                    case LINE_END -> startOfLine((Integer) parameters[0], 1);
                    case OFFSET_AT_POINT -> offsetAt((Point2D) parameters[0]);
                    case BOUNDS_FOR_RANGE -> bounds(meant(parameters[0]), meant(parameters[1]));
                    default -> null;
                });
    }

    /** Returns whether the action was one of a text's. */
    public boolean execute(AccessibleAction action, Object... parameters) {
        if (action == AccessibleAction.SET_TEXT) {
            actions.replace(section.start(), section.last(), (String) parameters[0]);
        } else if (action == AccessibleAction.SET_TEXT_SELECTION) {
            actions.select(meant(parameters[0]), meant(parameters[1]));
        }
        return action == AccessibleAction.SET_TEXT || action == AccessibleAction.SET_TEXT_SELECTION;
    }

    private String spoken() {
        String own = requireNonNullElse(host.control().getAccessibleText(), "");
        String text = own.isEmpty() ? peer.document().rope().substring(section.start(), section.last()) : own;
        return text.isEmpty() ? host.promptText() : text;
    }

    /** Returns an offset as a screen reader counts: from the first line that the text holds. */
    private int told(int offset) {
        return section.clampCaret(offset) - section.start();
    }

    private int meant(Object told) {
        return section.start() + Numbers.clamp((Integer) told, 0, section.last() - section.start());
    }

    private @Nullable Integer startOfLine(int line, int linesOn) {
        return line >= 0 && line < section.lines()
                ? told(peer.document().rope().startOfLine(section.linesAbove() + line + linesOn))
                : null;
    }

    private @Nullable Integer offsetAt(Point2D onScreen) {
        Point2D point = host.control().screenToLocal(onScreen);
        return point == null ? null : told(geometry.offsetAt(point.getX(), point.getY()));
    }

    /** Returns the screen boxes of the characters of a range that are in view. */
    private Bounds[] bounds(int start, int end) {
        int from = Math.max(start, geometry.offsetAt(0, 0));
        int to = Math.min(
                end, geometry.offsetAt(host.control().getWidth(), host.control().getHeight()));
        List<Bounds> boxes = new ArrayList<>();
        for (int at = from; at <= to && at < section.end(); at = indices.after(geometry.displayLineEnd(at))) {
            double left = geometry.xOf(at);
            double right = geometry.xOf(Math.min(to + 1, geometry.displayLineEnd(at)));
            geometry.caretBox(at)
                    .map(box -> new BoundingBox(box.getMinX(), box.getMinY(), Math.abs(right - left), box.getHeight()))
                    .map(host.control()::localToScreen)
                    .ifPresent(boxes::add);
        }
        return boxes.toArray(Bounds[]::new);
    }
}
