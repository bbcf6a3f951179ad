package org.tkfx.core.text;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** How often each length occurs among the lines that lie wholly in a rope, between its first newline and its last. */
final class LineLengths {
    private final int[] lengths;
    private final int[] counts;

    LineLengths(Rope rope) {
        int[] all = new int[rope.newlines];
        int[] line = {0};
        rope.anyLeaf(0, rope.length, text -> {
            int from = 0;
            for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', from)) {
                all[line[0]++] += at - from;
                from = at + 1;
            }
            if (line[0] < all.length) {
                all[line[0]] += text.length() - from;
            }
            return false;
        });
        Arrays.sort(all, 1, all.length);
        int[] firsts = IntStream.range(1, all.length)
                .filter(i -> i == 1 || all[i] != all[i - 1])
                .toArray();
        lengths = new int[firsts.length];
        counts = new int[firsts.length];
        for (int i = 0; i < firsts.length; i++) {
            lengths[i] = all[firsts[i]];
            counts[i] = (i + 1 < firsts.length ? firsts[i + 1] : all.length) - firsts[i];
        }
    }

    /** Adds up a figure that each line has by its length. */
    int sum(IntUnaryOperator ofLength) {
        int sum = 0;
        for (int i = 0; i < lengths.length; i++) {
            sum += counts[i] * ofLength.applyAsInt(lengths[i]);
        }
        return sum;
    }
}
