package org.tkfx.control;

import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.DragEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.TransferMode;
import javafx.util.Duration;
import org.tkfx.core.chars.Words;
import org.tkfx.core.text.Range;
import org.tkfx.core.text.Rope;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.internal.input.Repeater;
import org.tkfx.internal.input.Selections;
import org.tkfx.internal.input.WheelAxis;

/** What the mouse does in a text: selecting, scanning, scrolling, pasting the shared selection and dropping text. */
final class TextMouse {
    private static final Duration SCROLL_INTERVAL = Duration.millis(50);
    private static final int SCROLL_STEP = 2;
    private static final double CLICK_SLACK = 2;

    /** What a drag does. */
    private enum Stroke {
        NONE,
        CHARACTERS,
        WORDS,
        LINES,
        /** The middle button is down, and will paste unless it moves. */
        PASTE,
        SCAN
    }

    private final TextBase text;
    private final Repeater autoScroll;
    private Stroke stroke = Stroke.NONE;
    private int anchor;
    private Point2D press = Point2D.ZERO;
    private Point2D pointer = Point2D.ZERO;

    private TextMouse(TextBase text) {
        this.text = text;
        autoScroll = new Repeater(text);
    }

    static void install(TextBase text) {
        TextMouse mouse = new TextMouse(text);
        text.addEventHandler(MouseEvent.MOUSE_PRESSED, mouse::pressed);
        text.addEventHandler(MouseEvent.MOUSE_DRAGGED, mouse::dragged);
        text.addEventHandler(MouseEvent.MOUSE_RELEASED, mouse::released);
        text.addEventHandler(DragEvent.DRAG_OVER, mouse::dragOver);
        text.addEventHandler(DragEvent.DRAG_DROPPED, mouse::dropped);
        WheelAxis.install(
                text,
                new WheelAxis(text::xview, () -> 1, pixels -> mouse.scrollBy(pixels, 0)),
                new WheelAxis(text::yview, () -> 1, pixels -> mouse.scrollBy(0, pixels)));
    }

    private void scrollBy(double x, double y) {
        text.scrolling.scrollBy(x, y);
        text.scrolled();
    }

    private void pressed(MouseEvent event) {
        stroke = Stroke.NONE;
        if (event.getTarget() instanceof Node target && text.view.inlines().holds(target)) {
            return;
        }
        press = new Point2D(event.getX(), event.getY());
        pointer = press;
        if (event.getButton() == MouseButton.MIDDLE) {
            stroke = Stroke.PASTE;
            text.scrolling.scanMark(press.getX(), press.getY());
            return;
        }
        text.requestFocus();
        if (event.getButton() == MouseButton.PRIMARY) {
            startSelecting(event);
        }
    }

    private void startSelecting(MouseEvent event) {
        if (event.isControlDown()) {
            text.document.history().autoSeparate();
            text.peer.marks().setCaret(gap());
            return;
        }
        int clicks = event.getClickCount();
        stroke = clicks > 2 ? Stroke.LINES : clicks == 2 ? Stroke.WORDS : Stroke.CHARACTERS;
        if (event.isShiftDown()) {
            int fixed = text.actions.fartherEnd(gap());
            anchor = stroke != Stroke.CHARACTERS && fixed > gap() ? fixed - 1 : fixed;
            selectToPointer();
        } else {
            anchor = stroke == Stroke.CHARACTERS ? gap() : character();
            text.actions.stroke(unitAt(anchor).end(), unitAt(anchor).start());
        }
    }

    private void dragged(MouseEvent event) {
        pointer = new Point2D(event.getX(), event.getY());
        if (stroke == Stroke.SCAN || (stroke == Stroke.PASTE && pointer.distance(press) > CLICK_SLACK)) {
            stroke = Stroke.SCAN;
            text.scrolling.scanDragto(pointer.getX(), pointer.getY());
            text.scrolled();
        } else if (stroke != Stroke.NONE && stroke != Stroke.PASTE) {
            selectToPointer();
            if (overshootX() == 0 && overshootY() == 0) {
                autoScroll.stop();
            } else if (!autoScroll.isRunning()) {
                autoScroll.start(SCROLL_INTERVAL, SCROLL_INTERVAL, this::scrollTowardsPointer);
            }
        }
    }

    private void released(MouseEvent event) {
        autoScroll.stop();
        if (stroke == Stroke.PASTE && text.canEdit() && !Selections.exported().isEmpty()) {
            text.requestFocus();
            text.actions.pasteAt(gap(), Selections.exported());
        }
        stroke = Stroke.NONE;
    }

    private void selectToPointer() {
        int offset = stroke == Stroke.CHARACTERS ? gap() : character();
        Range fixed = unitAt(Math.min(anchor, text.actions.motions.last()));
        Range moving = unitAt(offset);
        if (moving.start() <= fixed.start()) {
            text.actions.stroke(fixed.end(), moving.start());
        } else {
            text.actions.stroke(fixed.start(), moving.end());
        }
    }

    /** Returns what this stroke takes whole at an offset. */
    private Range unitAt(int offset) {
        CharSequence chars = text.document.chars();
        Rope rope = text.document.rope();
        return switch (stroke) {
            case WORDS -> new Range(Words.start(chars, offset), Words.end(chars, offset));
            case LINES -> new Range(rope.lineStart(offset), rope.lineEnd(offset) + 1);
            default -> new Range(offset, offset);
        };
    }

    private void scrollTowardsPointer() {
        text.yviewScroll(overshootY() * SCROLL_STEP, ScrollUnit.UNITS);
        text.xviewScroll(overshootX() * SCROLL_STEP, ScrollUnit.UNITS);
        selectToPointer();
    }

    private int overshootX() {
        return side(pointer.getX() - text.surface.x(), text.surface.width());
    }

    private int overshootY() {
        return side(pointer.getY() - text.surface.y(), text.surface.height());
    }

    private static int side(double position, double size) {
        return position < 0 ? -1 : position > size ? 1 : 0;
    }

    private void dragOver(DragEvent event) {
        if (takes(event)) {
            event.acceptTransferModes(TransferMode.COPY);
            event.consume();
        }
    }

    private void dropped(DragEvent event) {
        if (takes(event)) {
            text.requestFocus();
            text.actions.pasteAt(
                    text.geometry.gapAt(event.getX(), event.getY()),
                    event.getDragboard().getString());
            event.setDropCompleted(true);
            event.consume();
        }
    }

    /** A program that handles drops itself is left to it. */
    private boolean takes(DragEvent event) {
        return text.getOnDragDropped() == null
                && text.canEdit()
                && event.getDragboard().hasString();
    }

    private int gap() {
        return text.geometry.gapAt(pointer.getX(), pointer.getY());
    }

    private int character() {
        return text.geometry.offsetAt(pointer.getX(), pointer.getY());
    }
}
