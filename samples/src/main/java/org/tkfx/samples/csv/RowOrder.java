package org.tkfx.samples.csv;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.tkfx.core.value.SortKey;

/** Sorts rows. */
final class RowOrder {
    private RowOrder() {}

    /** Returns the rows by the first key, ties by the next, and the ties that remain in the order that they had. */
    static List<Row> sorted(List<Row> rows, List<SortKey> keys, DoubleConsumer progress) {
        List<Row> sorted = rows;
        // Each pass is stable, so the key that is used last counts most.
        for (int pass = 0; pass < keys.size(); pass++) {
            int done = pass;
            SortKey key = keys.get(keys.size() - 1 - pass);
            sorted = sortedBy(sorted, key, share -> progress.accept((done + share) / keys.size()));
        }
        return sorted;
    }

    private static List<Row> sortedBy(List<Row> rows, SortKey key, DoubleConsumer progress) {
        List<String> column = rows.stream().map(row -> row.text(key.column())).toList();
        int[] ranks = ValueOrder.ranks(column, key.descending(), progress);
        long[] ranksAndPlaces = new long[ranks.length];
        Arrays.setAll(ranksAndPlaces, place -> (long) ranks[place] << Integer.SIZE | place);
        Arrays.sort(ranksAndPlaces);
        return Arrays.stream(ranksAndPlaces)
                .mapToObj(rankAndPlace -> rows.get((int) rankAndPlace))
                .toList();
    }
}
