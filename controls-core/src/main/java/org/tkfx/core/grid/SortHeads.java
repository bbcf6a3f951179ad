package org.tkfx.core.grid;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.CollationKey;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Gives each value of a column a number that orders it roughly, so that most comparisons follow no reference. Of two
 * values with different heads, that with the lower comes first. Equal heads say nothing.
 */
final class SortHeads {
    private SortHeads() {}

    /** Returns the heads of values, with null for a blank and a collation key for a text. */
    static long[] of(@Nullable Object[] values, boolean descending) {
        long[] heads = new long[values.length];
        Letters letters = new Letters(values);
        for (int i = 0; i < values.length; i++) {
            Object value = values[i];
            long head;
            if (value == null) {
                heads[i] = Long.MAX_VALUE;
                continue;
            } else if (value instanceof CollationKey key) {
                head = letters.headOf(key.toByteArray());
            } else if (isPlainNumber(value)) {
                head = headOf(((Number) value).doubleValue());
            } else {
                return new long[values.length];
            }
            heads[i] = descending ? -head : head;
        }
        return heads;
    }

    /** A program's own kind of number may have any order. */
    private static boolean isPlainNumber(Object value) {
        return value instanceof Integer
                || value instanceof Long
                || value instanceof BigInteger
                || value instanceof BigDecimal
                || value instanceof Double;
    }

    /** Is negative, since numbers come before text. */
    private static long headOf(double number) {
        long bits = Double.doubleToLongBits(number);
        long ordered = bits < 0 ? bits ^ Long.MAX_VALUE : bits;
        return (ordered >> 2) - (1L << 61) - 1;
    }

    /** Packs the start of a key tightly, by numbering only the weights that the column has. */
    private static final class Letters {
        private static final int BITS = 62;

        /** No head holds more weights than this. */
        private static final int LONGEST = 16;

        private final char[] numbers;
        private final int width;

        Letters(@Nullable Object[] values) {
            BitSet used = new BitSet();
            for (Object value : values) {
                byte[] key = value instanceof CollationKey text ? text.toByteArray() : new byte[0];
                for (int i = 0; i < Math.min(LONGEST, key.length / 2); i++) {
                    used.set(weightAt(key, i));
                }
            }
            numbers = new char[used.length()];
            int count = 0;
            for (int weight = used.nextSetBit(1); weight >= 0; weight = used.nextSetBit(weight + 1)) {
                numbers[weight] = (char) ++count;
            }
            width = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, count));
        }

        long headOf(byte[] key) {
            long head = 0;
            for (int i = 0; i < Math.min(LONGEST, BITS / width); i++) {
                head = head << width | (i < key.length / 2 ? numbers[weightAt(key, i)] : 0);
            }
            return head;
        }

        private static int weightAt(byte[] key, int index) {
            return (key[2 * index] & 0xff) << Byte.SIZE | (key[2 * index + 1] & 0xff);
        }
    }
}
