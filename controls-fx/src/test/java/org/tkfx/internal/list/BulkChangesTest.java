package org.tkfx.internal.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.concurrent.Task;
import javafx.concurrent.Worker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.TkListbox;
import org.tkfx.core.TkException;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

@FxTest
class BulkChangesTest {
    private final TkListbox<Integer> list = new TkListbox<>();
    private int changes;

    @Test
    void removingManyIsOneChangeThatReplays() {
        Random random = new Random(1);
        List<Integer> model = new ArrayList<>(IntStream.range(0, 5000).boxed().toList());
        list.getItems().setAll(model);
        List<Integer> replayed = new ArrayList<>();
        Bindings.bindContent(replayed, list.getItems());
        list.getItems().addListener((InvalidationListener) any -> changes++);
        list.selectionSet(0, "end");
        List<Integer> some = random.ints(1000, 0, 5000).boxed().toList();
        List<Integer> most = random.ints(9000, 0, 5000).boxed().toList();

        for (List<Integer> items : List.of(model, list.getItems())) {
            assertThat(items.removeAll(some)).isTrue();
            assertThat(items.removeIf(item -> item % 3 == 0)).isTrue();
            assertThat(items.retainAll(most)).isTrue();
            assertThat(items.removeAll(some)).isFalse();
        }

        assertThat(List.of(list.getItems(), replayed, list.selectedElements())).containsOnly(model);
        assertThat(changes).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSortInTheBackgroundTakesTheSelectionAlong(boolean ownList) {
        TkListbox<Integer> numbers = ownList ? list : Lists.numbers(0);
        numbers.getItems().setAll(2, 9, 4);
        numbers.selectionSet(1);
        Task<Void> earlier = numbers.sortAsync(Comparator.naturalOrder());

        Task<Void> task = numbers.sortAsync(Comparator.reverseOrder());

        assertThat(numbers.getItems()).containsExactly(2, 9, 4);
        Fx.await("the sort", () -> task.getState() == Worker.State.SUCCEEDED);
        assertThat(numbers.getItems()).containsExactly(9, 4, 2);
        assertThat(numbers.curselection()).containsExactly(0);
        assertThat(earlier.isCancelled()).isTrue();
    }

    @Test
    void aSortFailsIfTheItemsChangeMeanwhile() {
        list.getItems().setAll(3, 1);
        CompletableFuture<Boolean> begun = new CompletableFuture<>();
        CompletableFuture<Boolean> changed = new CompletableFuture<>();
        Task<Void> task = list.sortAsync((one, other) -> {
            begun.complete(true);
            changed.join();
            return one.compareTo(other);
        });
        Fx.await("the first comparison", begun::isDone);

        list.getItems().set(1, 2);
        changed.complete(true);

        Fx.await("the failure", () -> task.getState() == Worker.State.FAILED);
        assertThat(task.getException()).isInstanceOf(ConcurrentModificationException.class);
        assertThat(list.getItems()).containsExactly(3, 2);
    }

    @Test
    void aViewOfAnotherListIsNotSorted() {
        list.setItems(list.getItems().filtered(item -> true));

        assertThatThrownBy(() -> list.sortAsync(Comparator.naturalOrder())).isInstanceOf(TkException.class);
    }
}
