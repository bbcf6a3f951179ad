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
import org.tkfx.core.text.Rope;
import org.tkfx.core.text.TextPeer;
import org.tkfx.internal.text.layout.TextGeometry;

/** Answers screen readers. Their offsets count embedded things, each as an object replacement character. */
public final class TextAccess {
    private final TextHost host;
    private final TextPeer peer;
    private final TextGeometry geometry;
    private final Indices indices;
    private final TextActions actions;

    TextAccess(TextHost host, TextPeer peer, TextGeometry geometry, Indices indices, TextActions actions) {
        this.host = host;
        this.peer = peer;
        this.geometry = geometry;
        this.indices = indices;
        this.actions = actions;
    }

    /** Returns the value of an attribute, if it is one of a text's. */
    public Optional<Object> query(AccessibleAttribute attribute, Object... parameters) {
        Rope rope = peer.document().rope();
        int last = rope.length() - 1;
        int caret = peer.marks().caret();
        Range selected = peer.tags().selection().extent().orElse(new Range(caret, caret));
        return Optional.ofNullable(
                switch (attribute) {
                    case TEXT -> spoken();
                    case CARET_OFFSET -> caret;
                    case SELECTION_START -> Math.min(selected.start(), last);
                    case SELECTION_END -> Math.min(selected.end(), last);
                    case EDITABLE -> host.canEdit();
                    case FONT -> host.metrics().font();
                    case LINE_FOR_OFFSET -> rope.lineOf(Numbers.clamp((Integer) parameters[0], 0, last));
                    case LINE_START -> lineStart(rope, (Integer) parameters[0]);
                    case LINE_END ->
                        lineStart(rope, (Integer) parameters[0]) == null
                                ? null
                                : Math.min(last, rope.startOfLine((Integer) parameters[0] + 1));
                    case OFFSET_AT_POINT -> offsetAt((Point2D) parameters[0]);
                    case BOUNDS_FOR_RANGE -> bounds((Integer) parameters[0], (Integer) parameters[1]);
                    default -> null;
                });
    }

    /** Returns whether the action was one of a text's. */
    public boolean execute(AccessibleAction action, Object... parameters) {
        int last = peer.document().length() - 1;
        if (action == AccessibleAction.SET_TEXT) {
            actions.replace(0, last, (String) parameters[0]);
        } else if (action == AccessibleAction.SET_TEXT_SELECTION) {
            actions.select(
                    Numbers.clamp((Integer) parameters[0], 0, last), Numbers.clamp((Integer) parameters[1], 0, last));
        }
        return action == AccessibleAction.SET_TEXT || action == AccessibleAction.SET_TEXT_SELECTION;
    }

    private String spoken() {
        String own = requireNonNullElse(host.control().getAccessibleText(), "");
        int last = peer.document().length() - 1;
        return !own.isEmpty()
                ? own
                : last == 0 ? host.promptText() : peer.document().rope().substring(0, last);
    }

    private static @Nullable Integer lineStart(Rope rope, int line) {
        return line >= 0 && line < rope.newlines() ? rope.startOfLine(line) : null;
    }

    private @Nullable Integer offsetAt(Point2D onScreen) {
        Point2D point = host.control().screenToLocal(onScreen);
        return point == null ? null : geometry.offsetAt(point.getX(), point.getY());
    }

    /** Returns the screen boxes of the characters of a range that are in view. */
    private Bounds[] bounds(int start, int end) {
        int from = Math.max(start, geometry.offsetAt(0, 0));
        int to = Math.min(
                end, geometry.offsetAt(host.control().getWidth(), host.control().getHeight()));
        List<Bounds> boxes = new ArrayList<>();
        for (int at = from; at <= to; at = indices.after(geometry.displayLineEnd(at))) {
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
