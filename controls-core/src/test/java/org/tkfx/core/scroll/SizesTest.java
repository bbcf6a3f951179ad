package org.tkfx.core.scroll;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SizesTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void agreesWithSummingAList(int seed) {
        Random random = new Random(seed);
        Sizes sizes = new Sizes();
        List<Integer> plain = new ArrayList<>();
        for (int step = 0; step < 1000; step++) {
            for (int edits = random.nextInt(4); edits > 0; edits--) {
                edit(sizes, plain, random);
            }
            int[] offsets = new int[plain.size() + 1];
            for (int i = 0; i < plain.size(); i++) {
                offsets[i + 1] = offsets[i] + plain.get(i);
            }
            int index = random.nextInt(offsets.length);
            int position = offsets[index] + random.nextInt(3);

            assertThat(sizes.count()).isEqualTo(plain.size());
            assertThat(sizes.offset(index)).isEqualTo(offsets[index]);
            assertThat(sizes.floor(position))
                    .isEqualTo(
                            IntStream.of(offsets).filter(at -> at <= position).count() - 1);
            assertThat(sizes.largest())
                    .isEqualTo(plain.stream().mapToDouble(size -> size).max().orElse(0));
        }
    }

    private static void edit(Sizes sizes, List<Integer> plain, Random random) {
        int at = random.nextInt(plain.size() + 1);
        if (at < plain.size() && random.nextInt(10) > 0) {
            plain.set(at, random.nextInt(500));
            sizes.set(at, plain.get(at));
        } else {
            int removed = random.nextInt(Math.min(90, plain.size() - at) + 1);
            int added = random.nextInt(80);
            sizes.splice(at, removed, added);
            plain.subList(at, at + removed).clear();
            plain.addAll(at, Collections.nCopies(added, 0));
        }
    }
}
