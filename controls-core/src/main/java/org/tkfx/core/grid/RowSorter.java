package org.tkfx.core.grid;

import java.math.BigDecimal;
import java.text.CollationKey;
import java.text.Collator;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Orders rows by the values of some columns: numbers by size, text as a dictionary does, and blanks last in either
 * direction. Rows that are alike keep the order of their numbers.
 */
public final class RowSorter {
    private final List<Key> keys;
    private final Collator collator = Collator.getInstance();

    /** Reads one column. */
    public interface Values {
        /** Returns a row's value; null or the empty string if it is blank. */
        @Nullable
        Object at(int row);
    }

    /**
     * One column to sort by.
     *
     * @param order the program's own for values that are not blank, or null
     */
    public record Key(Values values, @Nullable Comparator<Object> order, boolean descending) {}

    /** Creates the order of some keys, of which the first counts most. */
    public RowSorter(List<Key> keys) {
        this.keys = keys;
    }

    /** Compares two rows. */
    public int compare(int one, int other) {
        for (Key key : keys) {
            int order = compare(key, valueAt(key, one), valueAt(key, other));
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(one, other);
    }

    /** Returns rows, which are given in the order of their numbers, in this order. Each value is read once. */
    public int[] sort(int[] rows) {
        List<@Nullable Object[]> columns =
                keys.stream().map(key -> read(key, rows)).toList();
        int[] ranks = new int[rows.length];
        Arrays.setAll(ranks, rank -> rank);
        mergeSort(ranks.clone(), ranks, 0, ranks.length, (one, other) -> {
            int order = 0;
            for (int i = 0; order == 0 && i < keys.size(); i++) {
                order = compare(keys.get(i), columns.get(i)[one], columns.get(i)[other]);
            }
            return order;
        });
        Arrays.setAll(ranks, place -> rows[ranks[place]]);
        return ranks;
    }

    private @Nullable Object[] read(Key key, int[] rows) {
        Map<String, CollationKey> words = new HashMap<>();
        @Nullable Object[] values = new Object[rows.length];
        for (int i = 0; i < rows.length; i++) {
            Object value = valueAt(key, rows[i]);
            values[i] = key.order == null && value instanceof String text
                    ? words.computeIfAbsent(text, collator::getCollationKey)
                    : value;
        }
        return values;
    }

    private static @Nullable Object valueAt(Key key, int row) {
        Object value = key.values.at(row);
        if (value == null || value.equals("")) {
            return null;
        }
        return key.order != null || value instanceof Comparable || value instanceof Number ? value : value.toString();
    }

    private int compare(Key key, @Nullable Object one, @Nullable Object other) {
        if (one == null || other == null) {
            return Boolean.compare(one == null, other == null);
        }
        int order = Integer.signum(key.order != null ? key.order.compare(one, other) : compareValues(one, other));
        return key.descending ? -order : order;
    }

    @SuppressWarnings("unchecked") // Values of one class compare with each other.
    private int compareValues(Object one, Object other) {
        if (one instanceof String text && other instanceof String next) {
            return collator.compare(text, next);
        }
        if (one instanceof Comparable && kindOf(one) == kindOf(other)) {
            return ((Comparable<Object>) one).compareTo(other);
        }
        if (one instanceof Number number && other instanceof Number next) {
            int roughly = Double.compare(number.doubleValue(), next.doubleValue());
            return roughly != 0 || !Double.isFinite(number.doubleValue())
                    ? roughly
                    : new BigDecimal(one.toString()).compareTo(new BigDecimal(other.toString()));
        }
        return groupOf(one).compareTo(groupOf(other));
    }

    /** A constant with a body has a class of its own. */
    private static Class<?> kindOf(Object value) {
        return value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
    }

    /** In a column of mixed values, numbers come first and text last. */
    private static String groupOf(Object value) {
        if (value instanceof String || value instanceof CollationKey) {
            return "2";
        }
        return value instanceof Number ? "0" : "1" + kindOf(value).getName();
    }

    /** The JDK sorts no ints by a comparator, and throws at a program's comparator that contradicts itself. */
    private static void mergeSort(int[] spare, int[] into, int from, int to, IntBinaryOperator order) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        mergeSort(into, spare, from, middle, order);
        mergeSort(into, spare, middle, to, order);
        if (order.applyAsInt(spare[middle - 1], spare[middle]) <= 0) {
            System.arraycopy(spare, from, into, from, to - from);
            return;
        }
        int left = from;
        int right = middle;
        for (int i = from; i < to; i++) {
            boolean takesLeft = right == to || (left < middle && order.applyAsInt(spare[left], spare[right]) <= 0);
            into[i] = takesLeft ? spare[left++] : spare[right++];
        }
    }
}
