package org.tkfx.core.list;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparseListTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void agreesWithAListThatHasNulls(int seed) {
        Random random = new Random(seed);
        SparseList<Integer> sparse = new SparseList<>();
        List<Integer> plain = new ArrayList<>(Collections.nCopies(30, null));
        for (int step = 0; step < 1000; step++) {
            int at = random.nextInt(plain.size());
            switch (random.nextInt(8)) {
                case 0, 1 -> {
                    int removed = random.nextInt(Math.min(5, plain.size() - at));
                    int added = random.nextInt(5);
                    sparse.splice(at, removed, added);
                    plain.subList(at, at + removed).clear();
                    plain.addAll(at, Collections.nCopies(added, null));
                }
                case 2 -> {
                    sparse.renumber(index -> index == at ? -1 : plain.size() - 1 - index);
                    plain.set(at, null);
                    Collections.reverse(plain);
                }
                default -> {
                    Integer value = random.nextInt(4) == 0 ? null : step;
                    sparse.put(at, value);
                    plain.set(at, value);
                }
            }
            assertThat(IntStream.range(0, plain.size()).mapToObj(sparse::get).toList())
                    .isEqualTo(plain);
            assertThat(IntStream.range(0, sparse.size())
                            .mapToObj(sparse::valueAt)
                            .toList())
                    .isEqualTo(plain.stream().filter(Objects::nonNull).toList());
            assertThat((long) sparse.rankOf(at))
                    .isEqualTo(plain.stream().limit(at).filter(Objects::nonNull).count());
        }
    }
}
