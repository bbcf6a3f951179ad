package org.tkfx.event;

import javafx.event.EventType;
import org.tkfx.core.value.ScrollCommand;

/** Carries what the user asks of a scrollbar: Tk's {@code -command}. */
public final class ScrollCommandEvent extends TkEvent {
    private static final long serialVersionUID = 1L;

    /** The user has worked the scrollbar. */
    public static final EventType<ScrollCommandEvent> SCROLL_COMMAND = newFamily("TK_SCROLL_COMMAND");

    private final transient ScrollCommand command;

    /** Creates an event for a command. */
    public ScrollCommandEvent(ScrollCommand command) {
        super(SCROLL_COMMAND);
        this.command = command;
    }

    /** Returns what is asked. */
    public ScrollCommand getCommand() {
        return command;
    }
}
