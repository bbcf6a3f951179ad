package org.tkfx.samples.csv;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.testing.User;

/** What the user can do while a large table is worked on. */
class CsvBackgroundTest extends EditorFixture {
    private static final int ROWS = 1000;
    private static final int LAST = ROWS + 1;
    private static final String FILE = "n,parity,note\n"
            + IntStream.range(0, ROWS)
                    .map(index -> ROWS - index)
                    .mapToObj(n -> n + "," + (n % 2 == 0 ? "even" : "odd") + "," + "x".repeat(120) + "\n")
                    .collect(joining());

    private ProgressBar bar;
    private Window window;

    @BeforeEach
    void openLargeFile() throws IOException {
        open(FILE);
        bar = (ProgressBar) editor.lookup("#progress");
        window = editor.getScene().getWindow();
    }

    @Test
    void aSortRunsInTheBackgroundAndShowsItsProgress() {
        List<Double> shares = new ArrayList<>();
        sortBy(1);
        bar.progressProperty().subscribe(share -> shares.add(share.doubleValue()));
        assertThat(List.of(grid.get(1, 2), label("activity"))).containsExactly("1000", "Sorting");
        assertThat(bar.isVisible()).isTrue();

        finishAll();
        assertThat(List.of(grid.get(1, 2), label("activity"), label("title")))
                .containsExactly("1", "", "data.csv (edited)");
        assertThat(bar.isVisible()).isFalse();
        assertThat(shares).isSorted().anyMatch(share -> share > 0 && share < 1);
    }

    @Test
    void changesDuringASortAreSortedWithTheRest() {
        sortBy(1);
        enter(1, 2, "0");
        User.push(KeyCode.SHORTCUT, KeyCode.MINUS);
        finishAll();
        assertThat(column(1)).hasSize(ROWS).startsWith("n", "0", "1").endsWith("998");
    }

    @Test
    void anOpenEditFollowsItsRowWhenASortEnds() {
        sortBy(1);
        goTo(2, 2);
        User.type("thou");
        finishAll();
        User.type("sand");
        User.push(KeyCode.ENTER);
        assertThat(List.of(grid.get(1, LAST), grid.get(2, LAST), grid.get(2, 2)))
                .containsExactly("1000", "thousand", "odd");
    }

    @Test
    void theCursorFollowsItsRowAndAWholeColumnStaysSelected() {
        goTo(3, 2);
        grid.selectionSet(1, 2, 3, 500);
        filterBy("even");
        finishAll();
        assertThat(grid.selectionGet()).containsExactly(new CellRange(3, 2, 3, 2));

        sortBy(1);
        List<CellRange> column = grid.selectionGet();
        finishAll();
        assertThat(grid.anchorGet()).contains(new CellIndex(1, ROWS / 2 + 1));
        assertThat(grid.selectionGet()).isEqualTo(column);
    }

    @Test
    void aSecondSortActsAsIfTheFirstHadEnded() {
        sortBy(1);
        sortBy(2);
        finishAll();
        assertThat(column(1)).startsWith("n", "2", "4").endsWith("997", "999");
    }

    @Test
    void workOnOneFileNeverReachesTheNext() {
        sortBy(1);
        filterBy("odd");
        User.push(KeyCode.SHORTCUT, KeyCode.F);
        User.type("7");
        User.push(KeyCode.ENTER);
        User.push(KeyCode.SHORTCUT, KeyCode.N);
        assertThat(bar.isVisible()).isFalse();
        finishAll();
        assertThat(List.of(label("title"), label("count"))).containsExactly("Untitled", "0 rows");
        assertThat(grid.anchorGet()).isEmpty();
    }

    @Test
    void aSortAndAFilterThatOverlapBothTakeEffect() {
        sortBy(1);
        filterBy("odd");
        finishAll();
        assertThat(column(1)).startsWith("n", "1", "3");
        assertThat(label("count")).isEqualTo("500 of 1,000 rows");
    }

    @Test
    void aFilterThatEndsLeavesTheRowThatIsBeingEdited() {
        filterBy("odd");
        assertThat(label("activity")).isEqualTo("Filtering");
        goTo(3, 4);
        User.type("ke");
        finishAll();
        User.type("pt");
        User.push(KeyCode.ENTER);
        assertThat(List.of(grid.get(1, 3), grid.get(3, 3))).containsExactly("998", "kept");
    }

    @Test
    void aFindRunsInTheBackgroundAndGivesWayToTyping() {
        User.push(KeyCode.SHORTCUT, KeyCode.F);
        User.type("123");
        User.push(KeyCode.ENTER);
        assertThat(label("activity")).isEqualTo("Finding");
        finishAll();
        assertThat(grid.getSelectedText()).isEqualTo("123");

        User.push(KeyCode.ESCAPE);
        goTo(3, 2);
        User.push(KeyCode.F3);
        User.type("here");
        finishAll();
        assertThat(grid.anchorGet().orElseThrow().row()).isEqualTo(2);
    }

    @Test
    void anEditDuringASaveIsLeftForTheNext() throws IOException {
        enter(2, 2, "first");
        User.push(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(label("activity")).isEqualTo("Saving data.csv");
        assertThat(file).hasContent(FILE);
        enter(2, 3, "second");
        finishAll();
        assertThat(file).content().contains("first").doesNotContain("second");
        assertThat(label("title")).isEqualTo("data.csv (edited)");

        assertThat(save()).contains("first", "second");
        assertThat(label("title")).isEqualTo("data.csv");
    }

    @Test
    void aSortThatEndsAfterASaveHasBegunIsUnsaved() {
        sortBy(1);
        User.push(KeyCode.SHORTCUT, KeyCode.S);
        finishAll();
        assertThat(file).hasContent(FILE);
        assertThat(label("title")).isEqualTo("data.csv (edited)");
    }

    @Test
    void aSaveWaitsForTheOneBeforeAndTakesItsName() {
        User.push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.S);
        enter(2, 2, "later");
        User.push(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(held).hasSize(1);
        finishAll();
        assertThat(other).content().contains("later");
        assertThat(file).hasContent(FILE);
        assertThat(label("title")).isEqualTo("other.csv");
    }

    @Test
    void anExportHasTheHiddenRowsAndLeavesTheFileEdited() {
        enter(2, 2, "=1");
        filterBy("odd");
        finishAll();
        User.push(KeyCode.SHORTCUT, KeyCode.E);
        assertThat(other).doesNotExist();
        finishAll();
        assertThat(other).hasContent(FILE.replace("1000,even", "1000,'=1"));
        assertThat(label("title")).isEqualTo("data.csv (edited)");
    }

    @Test
    void closingWaitsForTheSaveThatItAsksFor() {
        enter(2, 2, "last");
        answer = Answer.SAVE;
        close();
        assertThat(window.isShowing()).isTrue();
        finishAll();
        assertThat(window.isShowing()).isFalse();
        assertThat(file).content().contains("last");
    }

    @ParameterizedTest
    @CsvSource({"false, 0", "true, 1"})
    void closingDuringASaveAsksOnlyAboutLaterEdits(boolean edits, int questions) {
        enter(2, 2, "saved");
        User.push(KeyCode.SHORTCUT, KeyCode.S);
        close();
        if (edits) {
            enter(2, 3, "unsaved");
        }
        finishAll();
        assertThat(timesAsked).isEqualTo(questions);
        assertThat(window.isShowing()).isEqualTo(edits);
    }

    @Test
    void aFailedSaveIsReportedAndKeepsTheWindowAndTheEdit() throws IOException {
        enter(2, 2, "kept");
        answer = Answer.SAVE;
        close();
        Files.delete(file);
        Files.createDirectory(file);
        finishAll();
        assertThat(told).singleElement().asString().startsWith("Cannot save data.csv");
        assertThat(window.isShowing()).isTrue();
        assertThat(label("title")).isEqualTo("data.csv (edited)");

        Files.delete(file);
        assertThat(save()).contains("kept");
        assertThat(window.isShowing()).isTrue();
    }

    @Test
    void openingWaitsForASave() {
        enter(2, 2, "saved");
        User.push(KeyCode.SHORTCUT, KeyCode.S);
        User.push(KeyCode.SHORTCUT, KeyCode.O);
        assertThat(held).hasSize(1);
        finishNext();
        assertThat(label("activity")).isEqualTo("Opening data.csv");
        finishAll();
        assertThat(grid.get(2, 2)).isEqualTo("saved");
        assertThat(grid.canUndo()).isFalse();
    }

    @Test
    void nothingIsSavedWhileAFileOpens() {
        User.push(KeyCode.SHORTCUT, KeyCode.O);
        User.push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.S);
        finishAll();
        assertThat(other).doesNotExist();
        assertThat(label("title")).isEqualTo("data.csv");
    }

    private void close() {
        window.fireEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSE_REQUEST));
    }
}
