package org.tkfx.core.grid;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.list.SparseList;
import org.tkfx.core.list.Views;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;

/** Works out the order of sorted rows or columns. It is stable, and lines with no key come last in either order. */
public final class LineSorter {
    private final GridAxis axis;
    private final CellRange lines;
    private final SparseList<String> keys = new SparseList<>();

    /** How keys are compared. */
    public enum Type {
        ASCII,
        INTEGER,
        REAL
    }

    /** Starts to sort the lines from {@code from} to {@code to}. */
    public LineSorter(GridAxis axis, int from, int to) {
        this.axis = axis;
        lines = CellRange.ALL.with(axis, from, to);
    }

    /** Reads the keys from one line across, in addition to any that have been read before. */
    public <V> LineSorter keyedBy(Cells<V> cells, int key, Function<V, String> textOf) {
        return keyedBy(cells, lines.with(axis.across(), key, key), textOf);
    }

    /** Reads the keys from a part of one line across. */
    public <V> LineSorter keyedBy(Cells<V> cells, CellRange part, Function<V, String> textOf) {
        cells.forEach(part, (column, row, value) -> {
            String text = textOf.apply(value);
            if (!text.isEmpty()) {
                keys.put(axis == GridAxis.ROW ? row : column, text);
            }
        });
        return this;
    }

    /**
     * Returns the order by one of the built-in comparisons.
     *
     * @throws TkException if a key is not a number of that type
     */
    public Renumbering sort(Type type, boolean decreasing) {
        return switch (type) {
            case ASCII -> sort(Comparator.<String>naturalOrder(), decreasing);
            case INTEGER -> sortBy(read("an integer", key -> new BigInteger(key.strip())), null, decreasing);
            // Adding zero makes -0 equal to 0.
            case REAL -> sortBy(read("a number", key -> Numbers.parseDouble(key) + 0.0), null, decreasing);
        };
    }

    /** Returns the order by a comparator of the keys. */
    public Renumbering sort(Comparator<? super String> order, boolean decreasing) {
        return sortBy(
                Views.of(keys::size, keys::valueAt),
                (one, other) -> order.compare((String) one, (String) other),
                decreasing);
    }

    /** Returns the order by a sorter of the lines' numbers. A line has no key if {@link #keyedBy} has seen none. */
    public Renumbering sort(RowSorter sorter) {
        int[] sorted =
                sorter.sort(IntStream.range(0, keys.size()).map(keys::keyAt).toArray());
        return placing(Arrays.stream(sorted).map(this::rankOf).toArray());
    }

    /** Returns how many lines have a key. */
    public int count() {
        return keys.size();
    }

    /** Returns the line that has so many with a key before it. */
    public int lineAt(int rank) {
        return keys.keyAt(rank);
    }

    private <K> List<K> read(String wanted, Function<String, K> reader) {
        List<K> values = new ArrayList<>(keys.size());
        for (int i = 0; i < keys.size(); i++) {
            try {
                values.add(reader.apply(keys.valueAt(i)));
            } catch (IllegalArgumentException e) {
                throw TkException.bad(
                        "sort key in " + Keywords.nameOf(axis) + " " + keys.keyAt(i), keys.valueAt(i), wanted);
            }
        }
        return values;
    }

    private Renumbering sortBy(List<?> values, @Nullable Comparator<Object> order, boolean decreasing) {
        RowSorter sorter = new RowSorter(List.of(new RowSorter.Key(values::get, order, decreasing)));
        return placing(sorter.sort(IntStream.range(0, values.size()).toArray()));
    }

    /** Puts the lines that have a key in the order of some ranks, and the others after them. */
    public Renumbering placing(int[] ranks) {
        int first = lines.first(axis);
        int[] places = new int[ranks.length];
        for (int i = 0; i < places.length; i++) {
            places[ranks[i]] = first + i;
        }
        return new Renumbering(axis, first, lines.last(axis), line -> {
            int rank = rankOf(line);
            return rank < places.length && keys.keyAt(rank) == line ? places[rank] : line - rank + places.length;
        });
    }

    /** Where every line has a key, the first guess is right. */
    private int rankOf(int line) {
        int guess = keys.size() == 0 ? -1 : line - keys.keyAt(0);
        return guess >= 0 && guess < keys.size() && keys.keyAt(guess) == line ? guess : keys.rankOf(line);
    }
}
