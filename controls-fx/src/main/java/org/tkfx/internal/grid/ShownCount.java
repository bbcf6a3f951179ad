package org.tkfx.internal.grid;

import javafx.beans.property.ReadOnlyIntegerPropertyBase;
import org.tkfx.core.table.RecordRows;
import org.tkfx.internal.Callbacks;

/** How many of a table's records pass its filter. Reading it has those that wait filtered first. */
final class ShownCount extends ReadOnlyIntegerPropertyBase {
    private final Object table;
    private final RecordRows rows;
    private int told;

    ShownCount(Object table, RecordRows rows) {
        this.table = table;
        this.rows = rows;
    }

    /** Tells the listeners, if the number has changed. */
    void refresh() {
        int now = get();
        if (now != told) {
            told = now;
            Callbacks.run(this::fireValueChangedEvent);
        }
    }

    @Override
    public int get() {
        return rows.shownCount();
    }

    @Override
    public Object getBean() {
        return table;
    }

    @Override
    public String getName() {
        return "shownCount";
    }
}
