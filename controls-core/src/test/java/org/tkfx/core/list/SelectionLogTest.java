package org.tkfx.core.list;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.core.list.SelectionLog.Unchanged;
import org.tkfx.core.value.SelectMode;

class SelectionLogTest {
    private final ListState state = new ListState(Set.of(), () -> SelectMode.EXTENDED);
    private final List<Object> items = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void whatItCallsUnchangedIsSoAndForIndicesNoMoreIs(int seed) {
        Random random = new Random(seed);
        SelectionLog log = state.openLog();
        for (int step = 0; step < 2000; step++) {
            List<Integer> indices = List.copyOf(state.selection().asList());
            List<Object> selected = selectedItems();
            random.ints(random.nextInt(4)).forEach(any -> change(random));
            List<Integer> now = List.copyOf(state.selection().asList());

            SelectionLog.IndexChange change = log.takeIndices();
            Unchanged exact = sharedEnds(indices, now);
            assertThat(change.ends()).isEqualTo(exact.within(Math.min(indices.size(), now.size())));
            assertThat(change.removed().asList())
                    .isEqualTo(indices.subList(
                            change.ends().head(), indices.size() - change.ends().tail()));
            assertThat(log.indices().asList()).isEqualTo(now);
            Unchanged claimed = log.takeItems();
            assertThat(claimed.head())
                    .isLessThanOrEqualTo(sharedEnds(selected, selectedItems()).head());
            assertThat(claimed.tail())
                    .isLessThanOrEqualTo(sharedEnds(selected, selectedItems()).tail());
        }
    }

    private void change(Random random) {
        int from = random.nextInt(items.size() + 1);
        int to = Math.min(items.size(), from + random.nextInt(6));
        switch (random.nextInt(12)) {
            case 0, 1, 2 -> {
                int added = random.nextInt(5);
                items.subList(from, to).clear();
                items.addAll(from, Stream.generate(Object::new).limit(added).toList());
                state.splice(from, to - from, added);
            }
            case 3 -> {
                Collections.reverse(items.subList(from, to));
                state.permute(from, to, index -> from + to - 1 - index);
            }
            case 4 -> state.clear();
            case 5 -> state.selectAll();
            default -> state.set(from, to, random.nextBoolean());
        }
    }

    private List<Object> selectedItems() {
        return state.selection().asList().stream().map(items::get).toList();
    }

    private static Unchanged sharedEnds(List<?> one, List<?> other) {
        int shorter = Math.min(one.size(), other.size());
        int head = 0;
        while (head < shorter && one.get(head).equals(other.get(head))) {
            head++;
        }
        int tail = 0;
        while (tail < shorter && one.get(one.size() - 1 - tail).equals(other.get(other.size() - 1 - tail))) {
            tail++;
        }
        return new Unchanged(head, tail);
    }
}
