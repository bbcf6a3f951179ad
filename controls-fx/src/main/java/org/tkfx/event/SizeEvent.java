package org.tkfx.event;

import javafx.event.EventType;

/** Tells that a widget or its content has another size: Tix's {@code -sizecmd}. */
public final class SizeEvent extends TkEvent {
    private static final long serialVersionUID = 1L;

    /** The sizes have been worked out anew. */
    public static final EventType<SizeEvent> SIZE = newFamily("TK_SIZE");

    /** Creates the event. */
    public SizeEvent() {
        super(SIZE);
    }
}
