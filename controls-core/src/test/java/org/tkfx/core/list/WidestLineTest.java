package org.tkfx.core.list;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WidestLineTest {
    private final List<Integer> widths = new ArrayList<>();
    private int measured;
    private final WidestLine widest = new WidestLine(line -> {
        measured++;
        return widths.get(line);
    });

    @ParameterizedTest
    @ValueSource(ints = {3, 50, 100_000})
    void agreesWithTheLargestOfAList(int range) {
        Random random = new Random(range);
        for (int step = 0; step < 1000; step++) {
            int at = random.nextInt(widths.size() + 1);
            int removed = Math.min(widths.size() - at, random.nextInt(1 + widths.size() / 2));
            splice(at, removed, random.ints(random.nextInt(120), 0, range));
            if (random.nextBoolean()) {
                assertThat(widest.get(false))
                        .isEqualTo(
                                widths.stream().mapToDouble(each -> each).max().orElse(0));
            }
        }
    }

    @Test
    void losingTheLongestLineMeasuresNoOther() {
        splice(0, 0, IntStream.range(0, 50_000));
        widest.get(true);
        measured = 0;

        for (int last = 49_999; last > 49_950; last--) {
            splice(last, 1, IntStream.empty());
            assertThat(widest.get(true)).isEqualTo(last - 1);
        }
        assertThat(measured).isZero();
    }

    @Test
    void newLinesAtBothEndsAreTheOnlyOnesMeasured() {
        splice(0, 0, IntStream.range(0, 50_000));
        widest.get(true);
        measured = 0;

        splice(50_000, 0, IntStream.of(1));
        splice(0, 0, IntStream.of(70_000));

        assertThat(widest.get(true)).isEqualTo(70_000);
        assertThat(measured).isEqualTo(2);
    }

    private void splice(int at, int removed, IntStream added) {
        List<Integer> others = added.boxed().toList();
        widths.subList(at, at + removed).clear();
        widths.addAll(at, others);
        widest.splice(at, removed, others.size());
    }
}
