package org.tkfx.core.list;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RowMemoTest {
    @Test
    void valuesFollowTheirRowsAndEachIsReleasedOnce() {
        Random random = new Random(1);
        Set<Object> alive = new HashSet<>();
        RowMemo<Object> memo =
                new RowMemo<>(value -> assertThat(alive.remove(value)).isTrue());
        List<Object> model = new ArrayList<>(Collections.nCopies(30, null));
        for (int step = 0; step < 3000; step++) {
            int from = random.nextInt(model.size());
            int to = Math.min(model.size(), from + random.nextInt(5));
            switch (random.nextInt(20)) {
                case 0, 1, 2 -> {
                    int added = random.nextInt(4) + (model.size() < 20 ? 3 : 0);
                    memo.splice(from, to - from, added);
                    model.subList(from, to).clear();
                    model.addAll(from, Collections.nCopies(added, null));
                }
                case 3 -> {
                    memo.forget(from, to);
                    Collections.fill(model.subList(from, to), null);
                }
                case 4 -> {
                    memo.retain(from, to - 1);
                    Collections.fill(model.subList(0, from), null);
                    Collections.fill(model.subList(to, model.size()), null);
                }
                default -> {
                    Object value = Objects.requireNonNullElseGet(model.get(from), Object::new);
                    assertThat(memo.get(from, row -> alive.add(value) ? value : "made twice"))
                            .isSameAs(value);
                    model.set(from, value);
                }
            }
            assertThat(IntStream.range(0, model.size()).mapToObj(memo::find).toList())
                    .isEqualTo(model);
            assertThat(memo.indices().mapToObj(model::get)).containsExactlyInAnyOrderElementsOf(alive);
        }
        memo.clear();
        assertThat(alive).isEmpty();
    }
}
