package org.tkfx.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.event.EventHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tkfx.control.GridColumn;
import org.tkfx.control.TixGrid;
import org.tkfx.core.TkException;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;
import org.tkfx.event.CellEvent;
import org.tkfx.event.EditDoneEvent;
import org.tkfx.event.EditNotifyEvent;
import org.tkfx.event.FormatEvent;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;
import org.tkfx.testing.User;

/** What a grid keeps, or leaves out, so that a large one stays quick. */
@FxTest
class GridLargeTest extends GridFixture {
    private static final List<String> TEXTS =
            List.of("", "i", "wide", "wide", "very much wider", "two\nlines", "a\nb\nc");

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void automaticSizesAreThoseOfAGridThatIsMeasuredAfresh(int seed) {
        Random random = new Random(seed);
        grid.configure("-rowsize", "auto", "-columnsize", "auto");
        for (int i = 0; i < 3 * (seed % 2); i++) {
            grid.getColumns().add(new GridColumn<>());
        }
        for (int step = 0; step < 150; step++) {
            try {
                change(random);
            } catch (TkException spanInTheWay) {
                assertThat(spanInTheWay).hasMessageContaining("span");
            }
            if (random.nextInt(3) > 0) {
                assertThat(sizesOf(grid)).as("step %d", step).isEqualTo(sizesOf(copy()));
            }
        }
    }

    @Test
    void linesOfTextsThatWereLoadedInBulkCount() {
        grid.setRow(1, 20, List.of("one", "two\nlines"));
        grid.sizeRow("default", "-size", "auto");
        assertThat(grid.bbox(1, 20).getHeight()).isGreaterThan(grid.bbox(1, 19).getHeight());
    }

    private void change(Random random) {
        int column = random.nextInt(6);
        int row = random.nextInt(9);
        String text = TEXTS.get(random.nextInt(TEXTS.size()));
        switch (random.nextInt(14)) {
            case 0 -> grid.insertRows(row, 1);
            case 1 -> grid.removeRows(row, 1);
            case 2 -> grid.insertColumns(column, 1);
            case 3 -> grid.removeColumns(column, 1);
            case 4 -> grid.moveRow(row, row + 1, random.nextInt(9) - row);
            case 5 -> grid.sort(GridAxis.ROW, random.nextInt(2), 9, "-key", column);
            case 6 -> grid.setSpan(column, row, 1 + random.nextInt(2), 1 + random.nextInt(2));
            case 7 -> grid.getItem(column, row).ifPresent(item -> item.setText(text));
            case 8 -> grid.setTopMargin(1 + random.nextInt(2));
            case 9 -> grid.setRow(column, row, List.of(text, "wide"));
            case 10 -> grid.unset(column, row);
            default -> grid.set(column, row, text);
        }
    }

    private TixGrid copy() {
        TixGrid copy = new TixGrid();
        copy.configure("-rowsize", "auto", "-columnsize", "auto", "-topmargin", grid.getTopMargin());
        copy.setFont(grid.getFont());
        CellIndex end = grid.index("end", "end");
        for (int row = 0; row < end.row() + 30; row++) {
            for (int column = 0; column < end.column() + 30; column++) {
                CellRange span = grid.getSpan(column, row);
                copy.setSpan(span.left(), span.top(), span.right() - span.left() + 1, span.bottom() - span.top() + 1);
                if (grid.infoExists(column, row)) {
                    copy.set(column, row, grid.get(column, row));
                }
            }
        }
        return copy;
    }

    private static List<String> sizesOf(TixGrid measured) {
        return IntStream.range(0, 10)
                .mapToObj(line -> measured.bbox(line, 100).getWidth() + " x "
                        + measured.bbox(100, line).getHeight())
                .toList();
    }

    @Test
    void aLargeStepIsUndoneAfterItsLinesHaveMoved() {
        IntStream.rangeClosed(1, 3000).forEach(row -> grid.set(1, row, "r" + row));
        grid.selectAll();
        grid.keyBindings().invoke("deleteSelection");
        List<String> expected = new ArrayList<>(
                IntStream.rangeClosed(1, 3000).mapToObj(row -> "r" + row).toList());
        Random random = new Random(1);
        for (int step = 0; step < 100; step++) {
            grid.insertRows(1 + step * 7, 1);
            expected.add(step * 7, "");
            int gone = random.nextInt(expected.size());
            grid.removeRows(1 + gone, 1);
            expected.remove(gone);
        }
        grid.insertColumns(1, 1);
        grid.undo();
        assertThat(IntStream.rangeClosed(1, 3000).mapToObj(row -> grid.get(2, row)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "hidden", "locked", "item", "span"})
    void aLargeDeletionIsTheSameWhetherOrNotTheProgramIsAsked(String kind) {
        IntStream.rangeClosed(1, 3000)
                .forEach(row -> grid.setRow(1, row, List.of("a" + row, row % 7 == 0 ? "" : "b\nb", "c", "d", "e")));
        grid.set(3, 20, "");
        GridColumn<?, ?> first = new GridColumn<>();
        first.setEditable(!kind.equals("locked"));
        grid.getColumns().add(first);
        switch (kind) {
            case "hidden" -> grid.sizeRow(30, "-size", 0, "-pad0", 0, "-pad1", 0);
            case "item" -> grid.set(2, 30, "-text", "red", "-foreground", "red");
            case "span" -> grid.setSpan(2, 30, 2, 2);
            default -> grid.unset(1, 30);
        }
        List<String> told = new ArrayList<>();
        grid.setOnEditDone(event -> told.add(event.getColumn() + " " + event.getRow() + " " + event.getOldText()));
        List<List<String>> outcomes = new ArrayList<>();
        List<String> before = contents();
        for (int run = 0; run < 2; run++) {
            grid.selectionSet(1, 2, 4, 2900);
            grid.keyBindings().invoke("deleteSelection");
            outcomes.add(Stream.concat(told.stream(), contents().stream()).toList());
            grid.undo();
            assertThat(contents()).isEqualTo(before);
            told.clear();
            grid.setOnEditNotify(event -> {});
        }
        assertThat(outcomes.get(0)).hasSizeGreaterThan(before.size()).isEqualTo(outcomes.get(1));
    }

    private List<String> contents() {
        return IntStream.range(0, 6 * 3001)
                .mapToObj(cell -> grid.infoExists(cell % 6, cell / 6) + grid.get(cell % 6, cell / 6))
                .toList();
    }

    @Test
    void eventsAreLeftOutOnlyIfNobodyWouldSeeThem() {
        EventHandler<Event> handler = event -> fail("a probe has reached a handler");
        assertThat(Audience.exists(grid, EditDoneEvent.EDIT_DONE)).isFalse();
        grid.getScene().getWindow().addEventFilter(Event.ANY, handler);
        boolean heardByFilter = Audience.exists(grid, EditDoneEvent.EDIT_DONE);
        grid.getScene().getWindow().removeEventFilter(Event.ANY, handler);
        assertThat(heardByFilter).isTrue();
        assertThat(Audience.exists(grid, EditDoneEvent.EDIT_DONE)).isFalse();
        grid.getParent().addEventHandler(EditDoneEvent.EDIT_DONE, handler);
        assertThat(Audience.exists(grid, EditDoneEvent.EDIT_DONE)).isTrue();
        assertThat(Audience.exists(grid, EditNotifyEvent.EDIT_NOTIFY)).isFalse();
    }

    @Test
    void aProgramsOwnDispatcherSeesEachEvent() {
        List<Event> seen = new ArrayList<>();
        grid.selectionSet(1, 1, 2, 1);
        grid.getParent().setEventDispatcher((event, tail) -> {
            seen.add(event);
            return tail.dispatchEvent(event);
        });
        grid.keyBindings().invoke("deleteSelection");
        assertThat(seen).hasSize(6).allMatch(CellEvent.class::isInstance);
    }

    @Test
    void aKeyInTheEditorDrawsNoCell() {
        grid.editSet(1, 1);
        Fx.layout();
        List<Event> formats = new ArrayList<>();
        grid.addEventHandler(FormatEvent.FORMAT, formats::add);
        double width = grid.getEditor().getWidth();
        User.type("a text that is wider than its cell");
        Fx.layout();
        assertThat(formats).isEmpty();
        assertThat(grid.getEditor().getWidth()).isGreaterThan(width);
    }
}
