package org.tkfx.control;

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
import org.tkfx.core.text.Range;
import org.tkfx.core.text.Rope;

/** Answers screen readers. Their offsets count embedded things, each as an object replacement character. */
final class TextAccess {
    private TextAccess() {}

    static Optional<Object> query(TextBase text, AccessibleAttribute attribute, Object... parameters) {
        Rope rope = text.document.rope();
        int last = rope.length() - 1;
        int caret = text.peer.marks().caret();
        Range selected = text.peer.tags().selection().extent().orElse(new Range(caret, caret));
        return Optional.ofNullable(
                switch (attribute) {
                    case TEXT -> spoken(text);
                    case CARET_OFFSET -> caret;
                    case SELECTION_START -> Math.min(selected.start(), last);
                    case SELECTION_END -> Math.min(selected.end(), last);
                    case EDITABLE -> text.canEdit();
                    case FONT -> text.getFont();
                    case LINE_FOR_OFFSET -> rope.lineOf(Numbers.clamp((Integer) parameters[0], 0, last));
                    case LINE_START -> lineStart(rope, (Integer) parameters[0]);
                    case LINE_END ->
                        lineStart(rope, (Integer) parameters[0]) == null
                                ? null
                                : Math.min(last, rope.startOfLine((Integer) parameters[0] + 1));
                    case OFFSET_AT_POINT -> offsetAt(text, (Point2D) parameters[0]);
                    case BOUNDS_FOR_RANGE -> bounds(text, (Integer) parameters[0], (Integer) parameters[1]);
                    default -> null;
                });
    }

    /** Returns whether the action was one of a text's. */
    static boolean execute(TextBase text, AccessibleAction action, Object... parameters) {
        int last = text.document.length() - 1;
        if (action == AccessibleAction.SET_TEXT) {
            text.actions.replace(0, last, (String) parameters[0]);
        } else if (action == AccessibleAction.SET_TEXT_SELECTION) {
            text.actions.select(
                    Numbers.clamp((Integer) parameters[0], 0, last), Numbers.clamp((Integer) parameters[1], 0, last));
        }
        return action == AccessibleAction.SET_TEXT || action == AccessibleAction.SET_TEXT_SELECTION;
    }

    private static String spoken(TextBase text) {
        String own = requireNonNullElse(text.getAccessibleText(), "");
        int last = text.document.length() - 1;
        return !own.isEmpty()
                ? own
                : last == 0 ? text.getPromptText() : text.document.rope().substring(0, last);
    }

    private static @Nullable Integer lineStart(Rope rope, int line) {
        return line >= 0 && line < rope.newlines() ? rope.startOfLine(line) : null;
    }

    private static @Nullable Integer offsetAt(TextBase text, Point2D onScreen) {
        Point2D point = text.screenToLocal(onScreen);
        return point == null ? null : text.geometry.offsetAt(point.getX(), point.getY());
    }

    /** Returns the screen boxes of the characters of a range that are in view. */
    private static Bounds[] bounds(TextBase text, int start, int end) {
        int from = Math.max(start, text.geometry.offsetAt(0, 0));
        int to = Math.min(end, text.geometry.offsetAt(text.getWidth(), text.getHeight()));
        List<Bounds> boxes = new ArrayList<>();
        for (int at = from; at <= to; at = text.indices.after(text.geometry.displayLineEnd(at))) {
            double left = text.geometry.xOf(at);
            double right = text.geometry.xOf(Math.min(to + 1, text.geometry.displayLineEnd(at)));
            text.geometry
                    .caretBox(at)
                    .map(box -> new BoundingBox(box.getMinX(), box.getMinY(), Math.abs(right - left), box.getHeight()))
                    .map(text::localToScreen)
                    .ifPresent(boxes::add);
        }
        return boxes.toArray(Bounds[]::new);
    }
}
