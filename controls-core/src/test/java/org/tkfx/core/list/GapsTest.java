package org.tkfx.core.list;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GapsTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void bothAgreeWithAPlainList(int seed) {
        Random random = new Random(seed);
        List<Integer> model = new ArrayList<>();
        GapList<Integer> list = new GapList<>();
        GapInts numbers = new GapInts();
        for (int step = 0; step < 1000; step++) {
            int from = random.nextInt(model.size() + 1);
            int to = Math.min(model.size(), from + random.nextInt(6));
            int shift = random.nextInt(5) - 2;
            List<Integer> added = random.ints(random.nextInt(5), 0, 99).boxed().toList();

            model.subList(from, to).clear();
            model.subList(from, model.size()).replaceAll(number -> number + shift);
            model.addAll(from, added);
            list.removeRange(from, to);
            list.subList(from, list.size()).replaceAll(number -> number + shift);
            list.addAll(from, added);
            numbers.cut(from, to, shift);
            added.forEach(numbers::push);

            assertThat(list).isEqualTo(model);
            assertThat(IntStream.range(0, numbers.size())
                            .map(numbers.copy()::get)
                            .boxed()
                            .toList())
                    .isEqualTo(model);
        }
    }
}
