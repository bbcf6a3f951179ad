package org.tkfx.core.list;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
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

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void agreesWithASortedMapThroughBurstsOfScatteredPuts(int seed) {
        Random random = new Random(seed);
        SparseList<Integer> sparse = new SparseList<>();
        TreeMap<Integer, Integer> plain = new TreeMap<>();
        for (int burst = 0; burst < 40; burst++) {
            for (int step = 0; step < 500; step++) {
                int at = random.nextInt(1000);
                Integer value = random.nextInt(3) == 0 ? null : step;
                assertThat(sparse.get(at)).isEqualTo(plain.get(at));
                sparse.put(at, value);
                plain.compute(at, (key, before) -> value);
                assertThat(sparse.get(at)).isEqualTo(value);
            }
            // Whichever comes first must see every put.
            int rank = random.nextInt(plain.size());
            int key = List.copyOf(plain.keySet()).get(rank);
            switch (burst % 6) {
                case 0 -> assertThat(sparse.keyAt(rank)).isEqualTo(key);
                case 1 -> assertThat(sparse.valueAt(rank)).isEqualTo(plain.get(key));
                case 2 -> assertThat(sparse.rankOf(key)).isEqualTo(rank);
                case 3 -> {
                    sparse.splice(key, 100, 100);
                    plain.subMap(key, key + 100).clear();
                }
                case 4 -> {
                    sparse.renumber(index -> index < key ? index : -1);
                    plain.tailMap(key).clear();
                }
                default -> {
                    sparse.retain(value -> value % 2 == 0);
                    plain.values().removeIf(value -> value % 2 != 0);
                }
            }
            assertThat(IntStream.range(0, sparse.size())
                            .mapToObj(each -> Map.entry(sparse.keyAt(each), sparse.valueAt(each)))
                            .toList())
                    .isEqualTo(List.copyOf(plain.entrySet()));
        }
    }
}
