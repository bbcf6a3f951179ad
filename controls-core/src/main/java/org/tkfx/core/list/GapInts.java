package org.tkfx.core.list;

/**
 * Numbers in an array that has a gap at the last change. All those after the gap can be shifted in one step, so a
 * sweep of changes in either direction costs one pass.
 */
final class GapInts {
    private static final int[] EMPTY = {};

    /** After the gap, each is stored less the shift. */
    private int[] numbers = EMPTY;

    private int size;
    private int gap;
    private int shift;

    GapInts copy() {
        GapInts copy = new GapInts();
        copy.numbers = resized(size);
        copy.size = size;
        copy.gap = gap;
        copy.shift = shift;
        return copy;
    }

    int size() {
        return size;
    }

    int get(int at) {
        return at < gap ? numbers[at] : numbers[at + numbers.length - size] + shift;
    }

    /** Returns how many are at most a value. They must be ascending. */
    int countUpTo(int value) {
        if (size == 0 || value >= get(size - 1)) {
            return size;
        }
        int low = 0;
        int high = size - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (get(middle) <= value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Removes those from {@code from} up to {@code to}, shifts the later ones, and leaves the gap there. */
    void cut(int from, int to, int laterShift) {
        int width = numbers.length - size;
        if (gap < from) {
            move(gap + width, gap, from - gap, shift);
        } else if (gap > to) {
            move(to, to + width, gap - to, -shift);
        }
        gap = from;
        size -= to - from;
        shift = gap == size ? 0 : shift + laterShift;
    }

    /** Inserts a number at the gap. */
    void push(int number) {
        if (size == numbers.length) {
            numbers = resized(size + size / 2 + 2);
        }
        numbers[gap++] = number;
        size++;
    }

    private void move(int source, int target, int count, int change) {
        System.arraycopy(numbers, source, numbers, target, count);
        if (change != 0) {
            for (int at = target; at < target + count; at++) {
                numbers[at] += change;
            }
        }
    }

    private int[] resized(int capacity) {
        int[] other = new int[capacity];
        int after = size - gap;
        System.arraycopy(numbers, 0, other, 0, gap);
        System.arraycopy(numbers, numbers.length - after, other, capacity - after, after);
        return other;
    }
}
