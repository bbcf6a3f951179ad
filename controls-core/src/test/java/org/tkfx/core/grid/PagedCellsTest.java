package org.tkfx.core.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;

/** Holds the structures that span many pages to plain models, under seeded random changes. */
class PagedCellsTest {
    private static final int ROWS = 3 * LinePage.CAPACITY;

    static IntStream seeds() {
        return IntStream.range(0, 12);
    }

    private static Renumbering anyRuns(Random random) {
        int from = random.nextInt(ROWS);
        int length = random.nextInt(random.nextBoolean() ? 3 : ROWS / 2);
        return switch (random.nextInt(5)) {
            case 0 -> Renumbering.delete(GridAxis.ROW, from, from + length);
            case 1 -> Renumbering.move(GridAxis.ROW, from, from + length, random.nextInt(ROWS) - from);
            case 2 -> Renumbering.rotate(GridAxis.ROW, from, random.nextInt(ROWS));
            case 3 -> Renumbering.splice(GridAxis.ROW, from, length, 0);
            default ->
                Renumbering.splice(GridAxis.ROW, from, 0, random.nextInt(20) > 0 ? length : CellIndex.MAX - ROWS);
        };
    }

    private static Renumbering anyShuffle(Random random) {
        int first = random.nextInt(ROWS);
        List<Integer> order = new ArrayList<>(IntStream.rangeClosed(first, first + random.nextInt(ROWS))
                .boxed()
                .toList());
        Collections.shuffle(order, random);
        return new Renumbering(GridAxis.ROW, first, first + order.size() - 1, line -> order.get(line - first));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void cellsFollowChangesAcrossPages(int seed) {
        Random random = new Random(seed);
        Cells<String> cells = new Cells<>();
        Map<CellIndex, String> plain = new HashMap<>();
        for (int step = 0; step < 60; step++) {
            if (random.nextBoolean()) {
                write(random, cells, plain, "v" + step);
            } else {
                Renumbering change = random.nextInt(3) > 0 ? anyRuns(random) : anyShuffle(random);
                Cells<String>.Rehearsal rehearsal = cells.rehearse(change);
                rehearsal.prepare(random.nextInt(2));
                write(random, cells, plain, "w" + step);
                cells.renumber(rehearsal.change());
                Map<CellIndex, String> before = new HashMap<>(plain);
                plain.clear();
                before.forEach((cell, value) -> change.apply(cell).ifPresent(now -> plain.put(now, value)));
            }
            assertThat(cells.last(GridAxis.ROW))
                    .isEqualTo(plain.keySet().stream()
                            .mapToInt(CellIndex::row)
                            .max()
                            .orElse(-1));
            Map<CellIndex, String> found = new HashMap<>();
            cells.forEach(
                    CellRange.ALL,
                    (column, row, value) -> found.put(new CellIndex(column, row), cells.get(column, row)));
            assertThat(found.equals(plain)).as("step %d", step).isTrue();
        }
    }

    private static void write(Random random, Cells<String> cells, Map<CellIndex, String> plain, String text) {
        int start = random.nextInt(ROWS);
        int stride = new int[] {1, 1, -1, 2, -3}[random.nextInt(5)];
        int column = random.nextInt(2);
        int kind = random.nextInt(4);
        for (int row = start, left = random.nextInt(ROWS); left > 0 && row >= 0; row += stride, left--) {
            CellIndex cell = new CellIndex(column, row);
            if (kind == 0) {
                assertThat(cells.put(column, row, null)).isEqualTo(plain.remove(cell));
            } else if (kind == 1 && cells.append(column, row, new String[] {text + row, text})) {
                plain.put(cell, text + row);
                plain.put(new CellIndex(column + 1, row), text);
            } else {
                assertThat(cells.put(column, row, text + row)).isEqualTo(plain.put(cell, text + row));
            }
        }
    }

    @Test
    void anInsertAsksAboutPagesAndNotAboutCells() {
        Cells<String> cells = new Cells<>();
        IntStream.range(0, 100_000).forEach(row -> cells.put(0, row, "x"));
        Renumbering insert = Renumbering.splice(GridAxis.ROW, 700, 0, 1);
        int[] asked = {0};
        IntUnaryOperator counted = line -> {
            asked[0]++;
            return insert.apply(line);
        };
        cells.renumber(new Renumbering(GridAxis.ROW, insert.first(), insert.last(), counted, insert.cuts()));
        assertThat(asked[0]).isLessThan(300);
        assertThat(cells.last(GridAxis.ROW)).isEqualTo(100_000);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void shiftsComeToTheirChangesOneAfterAnother(int seed) {
        Random random = new Random(seed);
        LineShifts shifts = LineShifts.NONE;
        int[] plain = IntStream.range(0, 2 * ROWS).toArray();
        for (int step = 0; step < 15; step++) {
            Renumbering change = anyRuns(random);
            shifts = shifts.then(change);
            Arrays.setAll(plain, line -> change.apply(plain[line]));
            assertThat(IntStream.range(0, plain.length).map(shifts::apply).toArray())
                    .isEqualTo(plain);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSortAgreesWithComparingTwoRows(int seed) {
        Random random = new Random(seed);
        List<Supplier<Object>> kinds = List.of(
                () -> random.ints(random.nextInt(20), 0, 7)
                        .mapToObj(i -> "aAbä -9".substring(i, i + 1))
                        .collect(Collectors.joining()),
                () -> random.nextInt(9) - 4,
                () -> (random.nextInt(9) - 4) / 2.0,
                () -> Long.MAX_VALUE - random.nextInt(3),
                () -> BigDecimal.valueOf(random.nextInt(90) - 40, 1),
                () -> seed % 4 == 0 ? random.nextBoolean() : "");
        List<Object> values = Stream.generate(
                        () -> kinds.get(random.nextInt(kinds.size())).get())
                .limit(300)
                .toList();
        RowSorter sorter = new RowSorter(List.of(new RowSorter.Key(values::get, null, random.nextBoolean())));
        assertThat(sorter.sort(IntStream.range(0, values.size()).toArray()))
                .isEqualTo(IntStream.range(0, values.size())
                        .boxed()
                        .sorted(sorter::compare)
                        .mapToInt(row -> row)
                        .toArray());
    }
}
