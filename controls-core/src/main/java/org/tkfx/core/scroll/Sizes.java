package org.tkfx.core.scroll;

import java.util.Arrays;

/** Extents that each have a size of their own. Offsets are summed by blocks, when they are asked for. */
public final class Sizes implements Extents {
    private static final int BLOCK = 64;

    private double[] sizes = new double[0];
    private int count;
    private double[] blockOffsets = {0};
    private int validBlocks = 1;

    /** NaN once the largest may have gone. */
    private double largest;

    @Override
    public int count() {
        return count;
    }

    @Override
    public double size(int index) {
        return sizes[index];
    }

    @Override
    public double offset(int index) {
        sumBlocks();
        double offset = blockOffsets[index / BLOCK];
        for (int i = index - index % BLOCK; i < index; i++) {
            offset += sizes[i];
        }
        return offset;
    }

    @Override
    public int floor(double position) {
        sumBlocks();
        int block = Bisect.last(0, validBlocks - 1, each -> blockOffsets[each] <= position);
        int index = block * BLOCK;
        double offset = blockOffsets[block];
        while (index < count && offset + sizes[index] <= position) {
            offset += sizes[index++];
        }
        return index;
    }

    /** Returns the largest size, or 0. */
    public double largest() {
        if (Double.isNaN(largest)) {
            largest = Arrays.stream(sizes, 0, count).max().orElse(0);
        }
        return largest;
    }

    /** Sets one size. */
    public void set(int index, double size) {
        if (sizes[index] != size) {
            largest = size >= largest ? size : sizes[index] == largest ? Double.NaN : largest;
            sizes[index] = size;
            changedFrom(index);
        }
    }

    /** Replaces {@code removed} entries at {@code at} by {@code added} of size 0. */
    public void splice(int at, int removed, int added) {
        for (int i = at; i < at + removed; i++) {
            largest = sizes[i] == largest ? Double.NaN : largest;
        }
        int newCount = count - removed + added;
        if (newCount > sizes.length) {
            sizes = Arrays.copyOf(sizes, Math.max(newCount, count + count / 2));
        }
        System.arraycopy(sizes, at + removed, sizes, at + added, count - at - removed);
        Arrays.fill(sizes, at, at + added, 0);
        count = newCount;
        changedFrom(at);
    }

    private void changedFrom(int index) {
        validBlocks = Math.min(validBlocks, index / BLOCK + 1);
    }

    private void sumBlocks() {
        int blocks = count / BLOCK + 1;
        if (blocks > blockOffsets.length) {
            blockOffsets = Arrays.copyOf(blockOffsets, 2 * blocks);
        }
        for (; validBlocks < blocks; validBlocks++) {
            double offset = blockOffsets[validBlocks - 1];
            for (int i = (validBlocks - 1) * BLOCK; i < validBlocks * BLOCK; i++) {
                offset += sizes[i];
            }
            blockOffsets[validBlocks] = offset;
        }
    }
}
