package org.tkfx.samples.csv;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;

/** Some rows as they were at one moment. Making it copies an array and visits no row, so it takes next to no time. */
final class RowList extends AbstractList<Row> implements RandomAccess {
    private final List<Row> byId;
    private final int[] ids;

    RowList(List<Row> byId, int[] ids) {
        this.byId = new ArrayList<>(byId);
        this.ids = ids;
    }

    @Override
    public Row get(int index) {
        return byId.get(ids[index]);
    }

    @Override
    public int size() {
        return ids.length;
    }
}
