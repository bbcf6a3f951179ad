package org.tkfx.core.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A provider's records, each given as its cells with spaces between. With keys, the first cell is the key. */
final class Table implements RowSource {
    final List<List<String>> rows = new ArrayList<>();
    boolean keyed;

    Table(String... records) {
        set(records);
    }

    void set(String... records) {
        rows.clear();
        Stream.of(records).forEach(record -> rows.add(new ArrayList<>(List.of(record.split(" ")))));
    }

    @Override
    public int firstRow() {
        return 0;
    }

    @Override
    public int rowCount() {
        return rows.size();
    }

    @Override
    public int columnCount() {
        return rows.isEmpty() ? 0 : rows.get(0).size();
    }

    @Override
    public Object key(int row) {
        return keyed ? rows.get(row).get(0) : null;
    }

    @Override
    public String text(int column, int row) {
        return rows.get(row).get(column);
    }
}
