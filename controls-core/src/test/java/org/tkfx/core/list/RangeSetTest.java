package org.tkfx.core.list;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RangeSetTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void agreesWithAListOfFlags(int seed) {
        Random random = new Random(seed);
        RangeSet set = new RangeSet();
        List<Boolean> flags = new ArrayList<>(Collections.nCopies(40, false));
        for (int step = 0; step < 1000; step++) {
            int from = random.nextInt(flags.size() + 1);
            int to = Math.min(flags.size(), from + random.nextInt(8));
            switch (random.nextInt(8)) {
                case 0, 1 -> {
                    int added = random.nextInt(8);
                    set.splice(from, to - from, added);
                    flags.subList(from, to).clear();
                    flags.addAll(from, Collections.nCopies(added, false));
                }
                case 2 -> {
                    set.permute(0, Integer.MAX_VALUE, index -> (index + from) % flags.size());
                    Collections.rotate(flags, from);
                }
                default -> {
                    boolean member = random.nextBoolean();
                    set.set(from, to, member);
                    Collections.fill(flags.subList(from, to), member);
                }
            }
            assertAgrees(set, flags, from, to);
        }
    }

    @Test
    void aBillionMembersAreOneRangeAndACopyStandsAlone() {
        RangeSet set = new RangeSet();
        set.set(0, 1_000_000_000, true);
        RangeSet copy = set.copy();
        set.splice(0, 0, 5);

        assertThat(List.of(set.size(), set.get(0), set.last())).containsExactly(1_000_000_000, 5, 1_000_000_004);
        assertThat(copy.get(0)).isZero();
        assertThat(copy.isSameAs(set)).isFalse();
    }

    private static void assertAgrees(RangeSet set, List<Boolean> flags, int from, int to) {
        List<Integer> members =
                IntStream.range(0, flags.size()).filter(flags::get).boxed().toList();
        assertThat(set.asList()).isEqualTo(members);
        assertThat(set.last()).isEqualTo(flags.lastIndexOf(true));
        assertThat(set.contains(from)).isEqualTo(members.contains(from));
        assertThat(set.rankOf(from)).isEqualTo(Collections.frequency(flags.subList(0, from), true));
        assertThat(members.stream().filter(index -> !members.contains(index - 1)))
                .hasSize(set.rangeCount());
        for (int step : new int[] {-1, 1}) {
            assertThat(set.skip(from, step))
                    .isEqualTo(IntStream.iterate(from, index -> index + step)
                            .dropWhile(members::contains)
                            .findFirst()
                            .orElseThrow());
        }

        List<Integer> between = new ArrayList<>();
        set.forEachRange(from, to, (start, end) -> IntStream.range(start, end).forEach(between::add));
        assertThat(between)
                .isEqualTo(members.stream()
                        .filter(index -> index >= from && index < to)
                        .toList());

        RangeSet oneByOne = new RangeSet();
        members.forEach(index -> oneByOne.set(index, index + 1, true));
        assertThat(set.isSameAs(oneByOne)).isTrue();
    }
}
