package org.tkfx.event;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.event.EventType;
import org.tkfx.core.value.SortKey;

/**
 * Tells that a grid is about to be sorted by some columns. A program whose data lives elsewhere sorts it here. A
 * handler that calls {@link #reject} leaves the rows and the arrows as they are.
 */
public final class SortEvent extends TkEvent {
    private static final long serialVersionUID = 1L;

    /** The news. A handler that throws has refused. */
    public static final EventType<SortEvent> SORT = newFamily("TK_SORT");

    private final transient List<SortKey> keys;

    /** Shared with the copies that JavaFX makes on the way. */
    private final AtomicBoolean rejected = new AtomicBoolean();

    /** Creates the news of an order. */
    public SortEvent(List<SortKey> keys) {
        super(SORT);
        this.keys = List.copyOf(keys);
    }

    /** Returns the columns, of which the first counts most. With none, the rows are to have their own order. */
    public List<SortKey> getKeys() {
        return keys;
    }

    /** Refuses the sort. */
    public void reject() {
        rejected.set(true);
    }

    /** Returns whether a handler has refused. */
    public boolean isRejected() {
        return rejected.get();
    }
}
