package org.tkfx.control;

import javafx.scene.input.DragEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.TransferMode;
import javafx.util.Duration;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.internal.input.Repeater;
import org.tkfx.internal.input.Selections;
import org.tkfx.internal.input.WheelAxis;

/** What the mouse does in an entry: selecting, scanning, pasting the shared selection, and dropping text. */
final class EntryMouse {
    private static final Duration SCROLL_INTERVAL = Duration.millis(50);
    private static final int SCROLL_STEP = 2;
    private static final double CLICK_SLACK = 2;

    /** What a drag does. */
    private enum Stroke {
        NONE,
        CHARACTERS,
        WORDS,
        /** The middle button is down, and will paste unless it moves. */
        PASTE,
        SCAN
    }

    private final EntryBase entry;
    private final EntryActions actions;
    private final Repeater autoScroll;
    private Stroke stroke = Stroke.NONE;
    private int strokeAnchor;
    private double pressX;
    private double pointerX;

    private EntryMouse(EntryBase entry, EntryActions actions) {
        this.entry = entry;
        this.actions = actions;
        autoScroll = new Repeater(entry);
    }

    static void install(EntryBase entry, EntryActions actions) {
        EntryMouse mouse = new EntryMouse(entry, actions);
        entry.addEventHandler(MouseEvent.MOUSE_PRESSED, mouse::pressed);
        entry.addEventHandler(MouseEvent.MOUSE_DRAGGED, mouse::dragged);
        entry.addEventHandler(MouseEvent.MOUSE_RELEASED, mouse::released);
        entry.addEventHandler(DragEvent.DRAG_OVER, mouse::dragOver);
        entry.addEventHandler(DragEvent.DRAG_DROPPED, mouse::dropped);
        WheelAxis.install(
                entry,
                new WheelAxis(
                        entry::xview,
                        () -> entry.metrics().columnWidth(),
                        count -> entry.xviewScroll(count, ScrollUnit.UNITS)),
                null);
    }

    private void pressed(MouseEvent event) {
        stroke = Stroke.NONE;
        if (!entry.surface.covers(event.getX(), event.getY())) {
            return;
        }
        pressX = event.getX();
        pointerX = pressX;
        if (event.getButton() == MouseButton.MIDDLE) {
            stroke = Stroke.PASTE;
            entry.scanMark(entry.toSurfaceX(pressX));
        } else if (!entry.isInert()) {
            entry.requestFocus();
            if (event.getButton() == MouseButton.PRIMARY) {
                startSelecting(event);
            }
        }
    }

    private void startSelecting(MouseEvent event) {
        if (event.isControlDown()) {
            entry.icursor(gapAt(pressX));
            return;
        }
        if (event.getClickCount() > 2) {
            actions.select(actions.end(), 0);
            return;
        }
        stroke = event.getClickCount() == 2 ? Stroke.WORDS : Stroke.CHARACTERS;
        if (event.isShiftDown()) {
            if (!entry.hasSelection()) {
                entry.selectionFrom(entry.getCaretPosition());
            }
            actions.adjustTo(gapAt(pressX));
            strokeAnchor = entry.model.anchor();
            selectToPointer();
        } else if (stroke == Stroke.WORDS) {
            int character = characterAt(pressX);
            strokeAnchor = actions.wordStart(character);
            actions.select(actions.wordEnd(character), strokeAnchor);
        } else {
            strokeAnchor = gapAt(pressX);
            actions.moveTo(strokeAnchor);
        }
    }

    private void dragged(MouseEvent event) {
        pointerX = event.getX();
        if (stroke == Stroke.SCAN || (stroke == Stroke.PASTE && Math.abs(pointerX - pressX) > CLICK_SLACK)) {
            stroke = Stroke.SCAN;
            entry.scanDragto(entry.toSurfaceX(pointerX));
        } else if (stroke == Stroke.CHARACTERS || stroke == Stroke.WORDS) {
            if (overshoot() == 0) {
                autoScroll.stop();
                selectToPointer();
            } else if (!autoScroll.isRunning()) {
                selectToPointer();
                autoScroll.start(SCROLL_INTERVAL, SCROLL_INTERVAL, this::scrollTowardsPointer);
            }
        }
    }

    private void released(MouseEvent event) {
        autoScroll.stop();
        if (stroke == Stroke.PASTE
                && entry.acceptsPaste()
                && !Selections.exported().isEmpty()) {
            entry.requestFocus();
            actions.pasteAt(gapAt(event.getX()), Selections.exported());
        }
        stroke = Stroke.NONE;
    }

    private void selectToPointer() {
        if (stroke == Stroke.CHARACTERS) {
            actions.select(strokeAnchor, gapAt(pointerX));
            return;
        }
        int character = characterAt(pointerX);
        if (character < strokeAnchor) {
            actions.select(actions.wordEnd(strokeAnchor), actions.wordStart(character));
        } else {
            actions.select(actions.wordStart(strokeAnchor), actions.wordEnd(character));
        }
    }

    private void scrollTowardsPointer() {
        entry.xviewScroll(overshoot() * SCROLL_STEP, ScrollUnit.UNITS);
        selectToPointer();
    }

    /** Returns -1 or 1 if the pointer is before or after the view, and 0 if it is level with it. */
    private int overshoot() {
        double x = entry.toSurfaceX(pointerX);
        return x < 0 ? -1 : x > entry.surface.width() ? 1 : 0;
    }

    private void dragOver(DragEvent event) {
        if (takes(event)) {
            event.acceptTransferModes(TransferMode.COPY);
            event.consume();
        }
    }

    private void dropped(DragEvent event) {
        if (takes(event)) {
            entry.requestFocus();
            String before = entry.getText();
            actions.pasteAt(gapAt(event.getX()), event.getDragboard().getString());
            event.setDropCompleted(!before.equals(entry.getText()));
            event.consume();
        }
    }

    /** A program that handles drops itself is left to it. */
    private boolean takes(DragEvent event) {
        return entry.getOnDragDropped() == null
                && entry.acceptsPaste()
                && event.getDragboard().hasString()
                && entry.surface.covers(event.getX(), event.getY());
    }

    private int gapAt(double x) {
        return entry.layout.line().gapNearest(entry.toSurfaceX(x));
    }

    private int characterAt(double x) {
        return Math.min(
                entry.layout.line().indexAt(entry.toSurfaceX(x)), Graphemes.previous(entry.getText(), actions.end()));
    }
}
