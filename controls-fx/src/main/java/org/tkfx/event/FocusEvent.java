package org.tkfx.event;

import javafx.event.EventType;

/** Tells that a widget has got the keyboard focus. */
public final class FocusEvent extends TkEvent {
    private static final long serialVersionUID = 1L;

    /** The focus has arrived. */
    public static final EventType<FocusEvent> FOCUS_IN = newFamily("TK_FOCUS_IN");

    /** Creates an event. */
    public FocusEvent(EventType<FocusEvent> type) {
        super(type);
    }
}
