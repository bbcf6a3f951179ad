package org.tkfx.core.list;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tkfx.core.value.SelectMode;

class ListStateTest {
    private static final int SIZE = 40;

    private final Random random = new Random(1);

    @ParameterizedTest
    @EnumSource(ListState.Band.class)
    void eachPlaceOfABandStartsFromTheRememberedSelection(ListState.Band mode) {
        ListState state = new ListState(Set.of(), () -> SelectMode.EXTENDED);
        state.splice(0, 0, SIZE);
        for (int round = 0; round < 100; round++) {
            BitSet before = randomBits(SIZE);
            state.clear();
            before.stream().forEach(index -> state.set(index, index, true));
            state.remember();
            for (int move = 0; move < 3; move++) {
                BitSet wanted = randomBits(SIZE + 5);
                RangeSet covered = new RangeSet();
                wanted.stream().forEach(index -> covered.set(index, index + 1, true));
                state.band(covered, mode);

                wanted.clear(SIZE, SIZE + 5);
                if (mode == ListState.Band.ADD) {
                    wanted.or(before);
                } else if (mode == ListState.Band.TOGGLE) {
                    wanted.xor(before);
                }
                assertThat(state.selection().asList())
                        .isEqualTo(wanted.stream().boxed().toList());
            }
        }
    }

    private BitSet randomBits(int size) {
        return BitSet.valueOf(new long[] {random.nextLong()}).get(0, size);
    }
}
