package org.tkfx.internal.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.concurrent.Task;
import javafx.concurrent.Worker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.HListEntry;
import org.tkfx.control.HListbox;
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
    void aSortStartsAgainIfTheItemsChangeMeanwhile() {
        list.getItems().setAll(3, 1);

        Task<Void> task = ended(list.sortAsync(
                disturbed(Integer::compare, 1, () -> list.getItems().add(2))));

        assertThat(task.getState()).isEqualTo(Worker.State.SUCCEEDED);
        assertThat(list.getItems()).containsExactly(1, 2, 3);
    }

    @Test
    void aSortFailsIfTheItemsNeverRest() {
        list.getItems().setAll(3, 1);

        Task<Void> task = ended(list.sortAsync(disturbed(
                Integer::compare,
                Integer.MAX_VALUE,
                () -> list.getItems().set(1, list.getItems().get(1) - 1))));

        assertThat(task.getException()).isInstanceOf(ConcurrentModificationException.class);
        assertThat(list.getItems()).startsWith(3);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSortStartsAgainIfAnEntryIsRenamed(boolean comparatorThrows) {
        HListbox entries = new HListbox();
        entries.getItems().setAll(new HListEntry("b"), new HListEntry("a"));
        HListEntry renamed = entries.getItems().get(1);
        Fx.show(entries);
        Comparator<HListEntry> renaming =
                disturbed(Comparator.comparing(HListEntry::getText), 1, () -> renamed.setText("c"));
        AtomicBoolean first = new AtomicBoolean(true);

        Task<Void> task = ended(entries.sortAsync((one, other) -> {
            int order = renaming.compare(one, other);
            if (first.getAndSet(false) && comparatorThrows) {
                throw new IllegalArgumentException("Comparison method violates its general contract!");
            }
            return order;
        }));

        assertThat(task.getState()).isEqualTo(Worker.State.SUCCEEDED);
        assertThat(entries.getItems()).extracting(HListEntry::getText).containsExactly("b", "c");
    }

    @Test
    void aSortFailsWithItsComparatorsOwnFault() {
        list.getItems().setAll(3, 1);

        Task<Void> task = ended(list.sortAsync((one, other) -> {
            throw new ArithmeticException();
        }));

        assertThat(task.getException()).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void aViewOfAnotherListIsNotSorted() {
        list.setItems(list.getItems().filtered(item -> true));

        assertThatThrownBy(() -> list.sortAsync(Comparator.naturalOrder())).isInstanceOf(TkException.class);
    }

    /** Returns an order that has a change made on the FX thread after each of so many comparisons. */
    private static <T> Comparator<T> disturbed(Comparator<T> order, int times, Runnable change) {
        AtomicInteger made = new AtomicInteger();
        return (one, other) -> {
            int result = order.compare(one, other);
            if (made.getAndIncrement() < times) {
                CompletableFuture.runAsync(change, Platform::runLater).join();
            }
            return result;
        };
    }

    private static Task<Void> ended(Task<Void> task) {
        Fx.await("the sort's end", () -> task.isDone() && !task.isRunning());
        return task;
    }
}
