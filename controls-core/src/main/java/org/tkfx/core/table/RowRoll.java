package org.tkfx.core.table;

import static org.tkfx.core.grid.Renumbering.GONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The records that were shown at one moment, followed through the changes of their list while they are sorted. */
public final class RowRoll {
    /** Where each is in the list now, or GONE. */
    private final int[] indices;

    /** The indices whose records have come or changed since. */
    private BitSet touched = new BitSet();

    private boolean spoilt;

    RowRoll(int[] indices) {
        this.indices = indices;
    }

    /** Returns how many there were. */
    public int size() {
        return indices.length;
    }

    /** Returns where the record of a rank is in the list now, or a negative number. */
    public int indexAt(int rank) {
        return indices[rank];
    }

    /** Returns whether an order of these records is still worth having. */
    public boolean isCurrent() {
        return !spoilt && touched.cardinality() <= size() / RowView.MERGE_COST;
    }

    /** Takes note that any record may have other values, or another place among those that are alike. */
    void spoil() {
        spoilt = true;
    }

    void touch(int from, int to) {
        touched.set(from, to);
    }

    void shift(IntUnaryOperator newIndex) {
        Arrays.setAll(indices, rank -> indices[rank] == GONE ? GONE : newIndex.applyAsInt(indices[rank]));
        touched = RowView.shifted(touched, newIndex);
    }

    /** Returns the indices of the records that are as they were, in the order of some ranks. */
    IntStream unchanged(int[] ranks) {
        return IntStream.of(ranks).map(this::indexAt).filter(index -> index != GONE && !touched.get(index));
    }
}
