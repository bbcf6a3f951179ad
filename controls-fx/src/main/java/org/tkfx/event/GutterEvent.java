package org.tkfx.event;

import javafx.event.EventType;
import javafx.scene.input.MouseButton;

/** Tells of a click in the gutter of a text, or of the action {@code clickGutter}, which stands for one. */
public final class GutterEvent extends TkEvent {
    private static final long serialVersionUID = 1L;

    /** The user has clicked beside a line. */
    public static final EventType<GutterEvent> GUTTER_CLICKED = newFamily("TK_GUTTER_CLICKED");

    private final int line;
    private final MouseButton button;

    /** Creates an event about a line. */
    public GutterEvent(int line, MouseButton button) {
        super(GUTTER_CLICKED);
        this.line = line;
        this.button = button;
    }

    /** Returns the line, counted from 1 as in an index. */
    public int getLine() {
        return line;
    }

    /** Returns the button. */
    public MouseButton getButton() {
        return button;
    }
}
