package org.tkfx.core.list;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunExtentsTest {
    private final List<Double> model = new ArrayList<>();
    private final RunList<Double> runs = new RunList<>();
    private final RunExtents extents = new RunExtents();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void agreesWithAListOfSizes(int seed) {
        Random random = new Random(seed);
        for (int step = 0; step < 500; step++) {
            if (random.nextBoolean()) {
                int at = random.nextInt(model.size() + 1);
                splice(at, Math.min(model.size() - at, random.nextInt(7)), random.nextInt(6));
            } else {
                rewrite(random);
            }
            assertAgrees(random.nextInt(model.size() + 1), random.nextInt(60) / 2.0);
        }
    }

    private void splice(int at, int removed, int added) {
        model.subList(at, at + removed).clear();
        model.addAll(at, Collections.nCopies(added, 0.0));
        runs.splice(at, removed, added, 0.0);
        extents.splice(at, removed, added);
    }

    private void rewrite(Random random) {
        RangeSet lines = new RangeSet();
        for (int line = 0; line < model.size(); line++) {
            if (random.nextInt(3) == 0) {
                lines.set(line, line + 1, true);
                model.set(line, (double) random.nextInt(3));
            }
        }
        RunList.Source<Double> source =
                (list, from, to) -> model.subList(from, to).forEach(size -> list.append(1, size));
        runs.rewrite(lines, source);
        extents.rewrite(lines, source);
    }

    private void assertAgrees(int line, double position) {
        List<Double> values = new ArrayList<>();
        runs.forEachRun(0, runs.size(), (from, to, size) -> values.addAll(Collections.nCopies(to - from, size)));
        assertThat(values).isEqualTo(model);
        assertThat(IntStream.range(0, model.size())
                        .filter(i -> i == 0 || !model.get(i).equals(model.get(i - 1))))
                .hasSize(runs.runCount());
        assertThat(IntStream.range(0, extents.count()).mapToObj(extents::size).toList())
                .isEqualTo(model);
        assertThat(extents.offset(line)).isEqualTo(offsetOf(line));
        assertThat(extents.floor(position))
                .isEqualTo(IntStream.rangeClosed(0, model.size())
                        .filter(each -> offsetOf(each) <= position)
                        .max()
                        .orElseThrow());
    }

    private double offsetOf(int line) {
        return model.subList(0, line).stream().mapToDouble(size -> size).sum();
    }
}
