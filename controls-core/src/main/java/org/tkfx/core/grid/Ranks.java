package org.tkfx.core.grid;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.function.DoubleConsumer;
import java.util.function.IntBinaryOperator;

/** Sorts the ranks of things, and leaves the things where they are. Ranks that are alike keep their order. */
public final class Ranks {
    private Ranks() {}

    /** Returns the ranks of the first so many lines, by rising line. */
    public static int[] inOrderOf(int[] lines, int count) {
        IntSummaryStatistics all = Arrays.stream(lines, 0, count).summaryStatistics();
        int least = all.getMin();
        int range = count == 0 ? 0 : all.getMax() - least + 1;
        if (range > count) {
            return sorted(count, (one, other) -> Integer.compare(lines[one], lines[other]), part -> {});
        }
        int[] starts = new int[range + 1];
        for (int rank = 0; rank < count; rank++) {
            starts[lines[rank] - least + 1]++;
        }
        for (int i = 1; i < range; i++) {
            starts[i] += starts[i - 1];
        }
        int[] ranks = new int[count];
        for (int rank = 0; rank < count; rank++) {
            ranks[starts[lines[rank] - least]++] = rank;
        }
        return ranks;
    }

    /**
     * Returns so many ranks in an order. The JDK sorts no ints by a comparator, and throws at a program's comparator
     * that contradicts itself.
     *
     * @param progress hears now and then what part is done, and may throw to end the work
     */
    public static int[] sorted(int count, IntBinaryOperator order, DoubleConsumer progress) {
        int[] ranks = new int[count];
        Arrays.setAll(ranks, rank -> rank);
        new Merger(order, progress, count).sort(ranks.clone(), ranks, 0, count);
        return ranks;
    }

    private static final class Merger {
        private static final int REPORT_EVERY = 1 << 14;

        private final IntBinaryOperator order;
        private final DoubleConsumer progress;
        private final double steps;
        private long taken;

        Merger(IntBinaryOperator order, DoubleConsumer progress, int count) {
            this.order = order;
            this.progress = progress;
            steps = (double) count * (Integer.SIZE - Integer.numberOfLeadingZeros(count));
        }

        void sort(int[] spare, int[] into, int from, int to) {
            if (to - from < 2) {
                return;
            }
            int middle = (from + to) >>> 1;
            sort(into, spare, from, middle);
            sort(into, spare, middle, to);
            if (order.applyAsInt(spare[middle - 1], spare[middle]) <= 0) {
                System.arraycopy(spare, from, into, from, to - from);
                return;
            }
            int left = from;
            int right = middle;
            for (int i = from; i < to; i++) {
                boolean takesLeft = right == to || (left < middle && order.applyAsInt(spare[left], spare[right]) <= 0);
                into[i] = takesLeft ? spare[left++] : spare[right++];
                if (++taken % REPORT_EVERY == 0) {
                    progress.accept(taken / steps);
                }
            }
        }
    }
}
