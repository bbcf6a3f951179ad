package org.tkfx.core.grid;

import java.math.BigDecimal;
import java.text.CollationKey;
import java.text.Collator;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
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
        Draft draft = draft(rows.length);
        for (int rank = 0; rank < rows.length; rank++) {
            draft.read(rank, rows[rank]);
        }
        int[] ranks = draft.sort(part -> {});
        Arrays.setAll(ranks, place -> rows[ranks[place]]);
        return ranks;
    }

    /** Starts a sort of so many rows, whose values have yet to be read. */
    public Draft draft(int count) {
        return new Draft(count);
    }

    /** A sort in two parts: reading the values, and ordering them, which any thread can do. */
    public final class Draft {
        private static final int REPORT_EVERY = 1 << 12;

        /** The part of the work that it takes to get the values ready. */
        private static final double PREPARING = 0.4;

        private final int count;
        private final @Nullable Object[][] columns;

        private Draft(int count) {
            this.count = count;
            columns = new Object[keys.size()][count];
        }

        /** Reads the values of the row that has a rank among those to be sorted. */
        public void read(int rank, int row) {
            for (int i = 0; i < columns.length; i++) {
                columns[i][rank] = valueAt(keys.get(i), row);
            }
        }

        /** Returns the ranks in order. {@code progress} hears what part is done, and may throw to end the work. */
        public int[] sort(DoubleConsumer progress) {
            long[][] heads = new long[columns.length][];
            for (int i = 0; i < columns.length; i++) {
                int done = i;
                if (keys.get(i).order == null) {
                    collate(columns[i], part -> progress.accept(PREPARING * (done + part) / columns.length));
                }
                heads[i] =
                        keys.get(i).order == null ? SortHeads.of(columns[i], keys.get(i).descending) : new long[count];
            }
            return Ranks.sorted(
                    count,
                    (one, other) -> {
                        int order = 0;
                        for (int i = 0; order == 0 && i < columns.length; i++) {
                            order = Long.compare(heads[i][one], heads[i][other]);
                            if (order == 0) {
                                order = compare(keys.get(i), columns[i][one], columns[i][other]);
                            }
                        }
                        return order;
                    },
                    part -> progress.accept(PREPARING + (1 - PREPARING) * part));
        }

        private void collate(@Nullable Object[] values, DoubleConsumer progress) {
            Map<String, CollationKey> words = new HashMap<>();
            for (int rank = 0; rank < count; rank++) {
                if (values[rank] instanceof String text) {
                    values[rank] = words.computeIfAbsent(text, collator::getCollationKey);
                }
                if (rank % REPORT_EVERY == 0) {
                    progress.accept((double) rank / count);
                }
            }
        }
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
}
