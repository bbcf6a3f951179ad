package org.tkfx.core.scroll;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.ViewFractions;

class LineScrollerTest {
    private static final int WINDOW = 100;

    private final ListedExtents lines = new ListedExtents();
    private final LineScroller view = new LineScroller(lines, () -> WINDOW, () -> 0);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theViewStaysOnShownLinesAndReachesEveryOne(int seed) {
        Random random = new Random(seed);
        for (int round = 0; round < 100; round++) {
            List<Integer> shown = fill(random);
            for (int step = 0; step < 20 && !shown.isEmpty(); step++) {
                int last = lastTop(shown);
                int line = shown.get(random.nextInt(shown.size()));
                int before = shown.indexOf(view.top());
                int count = random.nextInt(7) - 3;
                switch (random.nextInt(5)) {
                    case 0 -> {
                        view.scroll(count, ScrollUnit.UNITS);
                        assertThat(view.top()).isEqualTo(shown.get(Math.max(0, Math.min(before + count, last))));
                    }
                    case 1 -> {
                        view.scroll(count, ScrollUnit.PAGES);
                        boolean stuck = before == (count < 0 ? 0 : last);
                        assertThat(Integer.signum(shown.indexOf(view.top()) - before))
                                .isEqualTo(stuck ? 0 : Integer.signum(count));
                    }
                    case 2 -> {
                        view.see(line);
                        assertThat(line).isBetween(view.top(), view.bottom() - 1);
                    }
                    case 3 -> {
                        view.moveto(1);
                        assertThat(view.fractions().last()).isEqualTo(1);
                    }
                    default -> view.moveto(random.nextDouble());
                }
                int top = view.top();
                assertThat(shown.indexOf(top)).isBetween(0, last);
                view.moveto(view.fractions().first());
                assertThat(view.top()).isEqualTo(top);
            }
        }
    }

    @Test
    void frozenLinesAreNoPartOfTheView() {
        LineScroller frozen = new LineScroller(Extents.uniform(() -> 22, () -> 10), () -> 70, () -> 2);
        assertThat(frozen.top()).isEqualTo(2);
        assertThat(frozen.fractions()).isEqualTo(new ViewFractions(0, 0.25));

        frozen.moveto(1);
        assertThat(frozen.top()).isEqualTo(17);
    }

    /** Makes lines of which some are hidden and some higher than the window, and returns those that show. */
    private List<Integer> fill(Random random) {
        int[] sizes = {0, 0, 10, 10, 15, 20, 35, 120};
        lines.setAll(IntStream.range(0, random.nextInt(40))
                .mapToObj(line -> sizes[random.nextInt(sizes.length)])
                .toList());
        return IntStream.range(0, lines.count())
                .filter(line -> lines.size(line) > 0)
                .boxed()
                .toList();
    }

    private int lastTop(List<Integer> shown) {
        return IntStream.range(0, shown.size())
                .filter(rank -> lines.offset(lines.count()) - lines.offset(shown.get(rank)) <= WINDOW)
                .findFirst()
                .orElse(shown.size() - 1);
    }
}
