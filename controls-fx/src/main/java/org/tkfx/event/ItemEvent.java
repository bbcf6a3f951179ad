package org.tkfx.event;

import javafx.event.EventType;

/** Tells what the user has done to an entry of a list. */
public final class ItemEvent extends TkEvent {
    private static final long serialVersionUID = 1L;

    /** All kinds. */
    public static final EventType<ItemEvent> ANY = newFamily("TK_ITEM");

    /** The user has changed the selection: Tk's {@code <<ListboxSelect>>}. The index is that of the cursor. */
    public static final EventType<ItemEvent> SELECT = new EventType<>(ANY, "TK_ITEM_SELECT");

    /** The user has come to an entry, by a click, a drag or a key. */
    public static final EventType<ItemEvent> BROWSE = new EventType<>(ANY, "TK_ITEM_BROWSE");

    /** The user has invoked an entry, by a double click or Enter. */
    public static final EventType<ItemEvent> ACTION = new EventType<>(ANY, "TK_ITEM_ACTION");

    /** The user has clicked an entry's indicator. */
    public static final EventType<ItemEvent> INDICATOR = new EventType<>(ANY, "TK_ITEM_INDICATOR");

    private final int index;

    /** Creates an event about the entry at an index. */
    public ItemEvent(EventType<ItemEvent> type, int index) {
        super(type);
        this.index = index;
    }

    /** Returns the entry's index. */
    public int getIndex() {
        return index;
    }
}
