package org.tkfx.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.concurrent.Task;
import javafx.concurrent.Worker;
import javafx.css.PseudoClass;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.GridColumn;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TixTable;
import org.tkfx.core.TkException;
import org.tkfx.core.value.SortKey;
import org.tkfx.event.SortEvent;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

@FxTest
class GridBackgroundSortTest extends GridFixture {
    private static final SortKey DOWN = new SortKey(1, true);

    private final CompletableFuture<Boolean> comparing = new CompletableFuture<>();
    private final CompletableFuture<Boolean> released = new CompletableFuture<>();

    public record Pair(String name, String note) {}

    /** Returns a column whose first comparison waits, so that the test can act in the midst of a sort. */
    private <T> GridColumn<T, String> waitingColumn() {
        GridColumn<T, String> column = new GridColumn<>();
        column.setComparator((one, other) -> {
            if (!Platform.isFxApplicationThread()) {
                comparing.complete(true);
                released.join();
            }
            return one.compareTo(other);
        });
        return column;
    }

    private Task<Void> sortWhile(TixGrid sorted, SortKey key, Runnable meanwhile) {
        Task<Void> task = sorted.sortByAsync(key);
        Fx.await("the first comparison", comparing::isDone);
        meanwhile.run();
        released.complete(true);
        Fx.await("the sort's end", () -> !task.isRunning());
        return task;
    }

    @Test
    void editsMadeMeanwhileGoAlongWithTheirRows() {
        grid.getColumns().add(waitingColumn());
        Task<Void> task = sortWhile(grid, DOWN, () -> {
            assertThat(column(1)).startsWith("1,1");
            grid.set(2, 1, "set");
            grid.editSet(3, 2);
            grid.getEditor().setText("typed");
        });
        assertThat(task.getState()).isEqualTo(Worker.State.SUCCEEDED);
        assertThat(task.getProgress()).isEqualTo(1);
        assertThat(grid.getSortOrder()).containsExactly(DOWN);
        assertThat(column(2)).endsWith("2,2", "set");
        assertThat(column(3)).endsWith("typed", "3,1");
    }

    @Test
    void itStartsAgainIfLinesHaveMoved() {
        grid.getColumns().add(waitingColumn());
        sortWhile(grid, DOWN, () -> {
            grid.insertRows(1, 1);
            grid.set(1, 1, "1,55");
            grid.insertColumns(1, 1);
        });
        assertThat(grid.getSortOrder()).containsExactly(new SortKey(2, true));
        assertThat(column(2)).startsWith("1,8", "1,7", "1,6", "1,55", "1,5");
        assertThat(column(3)).startsWith("2,8", "2,7", "2,6", "", "2,5");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void itStartsAgainIfManyCellsHaveChanged(boolean byDelete) {
        int rows = 20_000;
        grid.configure("-editable", true, "-selectmode", "extended", "-selectunit", "cell");
        grid.getColumns().add(waitingColumn());
        IntStream.rangeClosed(1, rows).forEach(row -> grid.set(1, row, "a" + (rows + row)));

        sortWhile(grid, DOWN, () -> {
            if (byDelete) {
                grid.selectionSet(1, 2, 1, rows);
                User.push(KeyCode.DELETE);
            } else {
                IntStream.rangeClosed(2, rows).forEach(row -> grid.set(1, row, "a0"));
            }
        });

        assertThat(column(1)).startsWith("a" + (rows + 1), byDelete ? "" : "a0");
    }

    @Test
    void aLaterSortOrARefusalCancelsIt() {
        grid.getColumns().add(waitingColumn());
        assertThat(sortWhile(grid, DOWN, () -> grid.sortBy(new SortKey(2, false)))
                        .isCancelled())
                .isTrue();
        grid.setOnSort(SortEvent::reject);
        assertThat(grid.sortByAsync(DOWN).isCancelled()).isTrue();
        assertThat(column(1)).startsWith("1,1");
        assertThat(grid.getPseudoClassStates()).doesNotContain(PseudoClass.getPseudoClass("sorting"));
    }

    @Test
    void itFailsIfASpanWouldBeTorn() {
        grid.getColumns().add(waitingColumn());
        assertThat(sortWhile(grid, DOWN, () -> grid.setSpan(2, 1, 1, 2)).getException())
                .isInstanceOf(TkException.class);
        assertThat(column(1)).startsWith("1,1");
    }

    @Test
    void aSecondClickGoesOnFromOneThatHasYetToShow() {
        grid.configure("-sortable", true, "-sortinbackground", true);
        grid.getColumns().add(waitingColumn());
        click(1, 0, 1);
        assertThat(grid.getPseudoClassStates()).contains(PseudoClass.getPseudoClass("sorting"));
        click(1, 0, 1);
        released.complete(true);
        Fx.await("the sort's end", () -> !grid.getSortOrder().isEmpty());
        assertThat(grid.getSortOrder()).containsExactly(DOWN);
        assertThat(column(1)).startsWith("1,8");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void aTableTakesInWhatHasChangedMeanwhile(int seed) {
        Random random = new Random(seed);
        Supplier<Pair> anyPair = () -> new Pair("n" + random.nextInt(150), "" + random.nextInt());
        TixTable<Pair> table = new TixTable<>(FXCollections.observableArrayList(
                Stream.generate(anyPair).limit(400).toList()));
        GridColumn<Pair, String> names = waitingColumn();
        names.setProperty("name");
        table.getColumns().add(names);
        Fx.show(table);
        Pair chosen = table.getItems().get(0);
        table.select(chosen);
        Predicate<Pair> filter = pair -> seed % 2 == 0 || pair.equals(chosen) || pair.note.length() > 10;
        sortWhile(table, new SortKey(0, false), () -> {
            for (int step = 0; step < seed * seed; step++) {
                int index = 1 + random.nextInt(table.getItems().size() - 1);
                switch (random.nextInt(3)) {
                    case 0 -> table.getItems().add(index, anyPair.get());
                    case 1 -> table.getItems().set(index, anyPair.get());
                    default -> table.getItems().remove(index);
                }
            }
            table.setFilter(filter);
        });
        assertThat(table.getShownItems())
                .isEqualTo(table.getItems().stream()
                        .filter(filter)
                        .sorted(Comparator.comparing(Pair::name))
                        .toList());
        assertThat(table.getSelectedItems()).containsExactly(chosen);
    }
}
