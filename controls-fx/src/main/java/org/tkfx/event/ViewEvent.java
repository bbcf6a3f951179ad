package org.tkfx.event;

import javafx.event.EventType;
import org.tkfx.core.value.ViewFractions;

/** Tells that the visible part of a widget has changed: Tk's {@code -xscrollcommand} and {@code -yscrollcommand}. */
public final class ViewEvent extends TkEvent {
    private static final long serialVersionUID = 1L;

    /** Either axis. */
    public static final EventType<ViewEvent> ANY = newFamily("TK_VIEW");

    /** The horizontal view has changed. */
    public static final EventType<ViewEvent> X_SCROLL = new EventType<>(ANY, "TK_X_SCROLL");

    /** The vertical view has changed. */
    public static final EventType<ViewEvent> Y_SCROLL = new EventType<>(ANY, "TK_Y_SCROLL");

    private final transient ViewFractions view;

    /** Creates an event for the new view. */
    public ViewEvent(EventType<ViewEvent> type, ViewFractions view) {
        super(type);
        this.view = view;
    }

    /** Returns the part that is visible now. */
    public ViewFractions getView() {
        return view;
    }
}
