package org.tkfx.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.collections.ObservableList;
import javafx.scene.Group;
import org.junit.jupiter.api.Test;

class ItemListTest {
    @Test
    void itActsAsAPlainListAndItsChangesKeepACopyEqual() {
        Random random = new Random(3);
        ObservableList<Integer> list = new ItemList<>(new Group());
        List<Integer> plain = new ArrayList<>();
        List<Integer> copy = new ArrayList<>();
        Bindings.bindContent(copy, list);
        for (int step = 0; step < 2000; step++) {
            int from = random.nextInt(plain.size() + 1);
            int to = random.nextInt(from, plain.size() + 1);
            List<Integer> others = random.ints(random.nextInt(6), 0, 20).boxed().toList();
            List<Consumer<List<Integer>>> changes = List.of(
                    each -> each.addAll(from, others),
                    each -> each.addAll(others),
                    each -> each.subList(from, to).clear(),
                    each -> each.sort(null),
                    each -> each.sort(Comparator.reverseOrder()),
                    each -> each.removeAll(others));
            Consumer<List<Integer>> change = changes.get(random.nextInt(changes.size()));
            change.accept(plain);
            change.accept(list);
            if (step % 50 == 0) {
                plain = new ArrayList<>(plain.subList(0, plain.size() / 2));
                list.setAll(list.subList(0, list.size() / 2));
            }
            assertThat(list).isEqualTo(plain).isEqualTo(copy);
        }
    }
}
