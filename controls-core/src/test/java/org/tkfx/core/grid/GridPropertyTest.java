package org.tkfx.core.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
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
import org.tkfx.core.value.SelectUnit;

/** Holds cells, sizes and the selection to plain models, under seeded random changes. */
class GridPropertyTest {
    private static final int SIDE = 12;

    static IntStream seeds() {
        return IntStream.range(0, 25);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSelectionFollowsItsLines(int seed) {
        Random random = new Random(seed);
        CellSet cells = new CellSet();
        Stream.generate(() -> anyRange(random)).limit(6).forEach(range -> cells.set(range, random.nextInt(3) > 0));
        List<Integer> order =
                new ArrayList<>(IntStream.range(2, SIDE - 2).boxed().toList());
        Collections.shuffle(order, random);
        Renumbering change = new Renumbering(anyAxis(random), 2, SIDE - 3, line -> order.get(line - 2));
        Supplier<Stream<CellIndex>> members =
                () -> cells.ranges(CellRange.ALL).stream().flatMap(range -> cellsOf(range).stream());
        List<CellIndex> expected =
                members.get().flatMap(cell -> change.apply(cell).stream()).toList();
        cells.renumber(change);
        assertThat(members.get()).containsExactlyInAnyOrderElementsOf(expected);
    }

    private static CellRange anyRange(Random random) {
        return new CellRange(random.nextInt(SIDE), random.nextInt(SIDE), random.nextInt(SIDE), random.nextInt(SIDE));
    }

    private static GridAxis anyAxis(Random random) {
        return random.nextBoolean() ? GridAxis.ROW : GridAxis.COLUMN;
    }

    private static Set<CellIndex> cellsOf(CellRange range) {
        Set<CellIndex> cells = new HashSet<>();
        IntStream.rangeClosed(range.left(), range.right())
                .forEach(x -> IntStream.rangeClosed(range.top(), range.bottom())
                        .forEach(y -> cells.add(new CellIndex(x, y))));
        return cells;
    }

    private static Map<CellIndex, String> contentOf(Cells<String> cells, CellRange range) {
        Map<CellIndex, String> content = new HashMap<>();
        cells.forEach(range, (x, y, value) -> content.put(new CellIndex(x, y), value));
        return content;
    }

    /** Moves the cells of a plain model; a negative line drops the cell. */
    private static <V> void shift(Map<CellIndex, V> plain, GridAxis axis, IntUnaryOperator line) {
        Map<CellIndex, V> before = new HashMap<>(plain);
        plain.clear();
        before.forEach((cell, value) -> {
            if (line.applyAsInt(cell.on(axis)) >= 0) {
                plain.put(cell.with(axis, line.applyAsInt(cell.on(axis))), value);
            }
        });
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void cellsFollowEveryChange(int seed) {
        Random random = new Random(seed);
        // The origins put the cells across the border of two pages, and far out.
        int origin = new int[] {0, 1020, 1_000_000_000}[seed % 3];
        Cells<String> cells = new Cells<>();
        Map<CellIndex, String> plain = new HashMap<>();
        for (int step = 0; step < 300; step++) {
            CellIndex cell = new CellIndex(origin + random.nextInt(SIDE), origin + random.nextInt(SIDE));
            switch (random.nextInt(8)) {
                case 0 -> assertThat(cells.put(cell.column(), cell.row(), null)).isEqualTo(plain.remove(cell));
                case 1 -> renumber(random, cell, origin, cells, plain);
                default ->
                    assertThat(cells.put(cell.column(), cell.row(), "v" + step)).isEqualTo(plain.put(cell, "v" + step));
            }
            assertThat(contentOf(cells, CellRange.ALL)).isEqualTo(plain);
            CellRange part = new CellRange(cell.column(), cell.row(), origin + 5, origin + 5);
            assertThat(contentOf(cells, part).keySet())
                    .isEqualTo(plain.keySet().stream()
                            .filter(cellsOf(part)::contains)
                            .collect(Collectors.toSet()));
            for (GridAxis axis : GridAxis.values()) {
                assertThat(cells.last(axis))
                        .isEqualTo(plain.keySet().stream()
                                .mapToInt(each -> each.on(axis))
                                .max()
                                .orElse(-1));
            }
        }
    }

    private static void renumber(
            Random random, CellIndex cell, int origin, Cells<String> cells, Map<CellIndex, String> plain) {
        GridAxis axis = anyAxis(random);
        int from = cell.on(axis);
        int count = 1 + random.nextInt(3);
        int to = from + count - 1;
        int offset = origin + random.nextInt(SIDE) - from;
        IntPredicate among = line -> line >= from && line <= to;
        switch (random.nextInt(4)) {
            case 0 -> {
                cells.renumber(Renumbering.delete(axis, from, to));
                shift(plain, axis, line -> among.test(line) ? -1 : line);
            }
            case 1 -> {
                cells.renumber(Renumbering.move(axis, from, to, offset));
                shift(plain, axis, line -> among.test(line) ? line + offset : among.test(line - offset) ? -1 : line);
            }
            case 2 -> {
                cells.renumber(Renumbering.splice(axis, from, 0, count));
                shift(plain, axis, line -> line < from ? line : line + count);
            }
            default -> {
                cells.renumber(Renumbering.splice(axis, from, count, 0));
                shift(plain, axis, line -> line < from ? line : among.test(line) ? -1 : line - count);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theSelectionIsASetOfCells(int seed) {
        Random random = new Random(seed);
        GridSelection selection =
                new GridSelection(() -> SelectUnit.CELL, new RowTracker(new Table()), new Spans(), () -> CellRange.ALL);
        Set<CellIndex> plain = new HashSet<>();
        for (int step = 0; step < 150; step++) {
            GridSelection.Change change = GridSelection.Change.values()[random.nextInt(3)];
            CellRange range = anyRange(random);
            if (random.nextBoolean()) {
                selection.apply(change, range);
            } else {
                selection.apply(change, anyRange(random));
                selection.adjust(range);
            }
            for (CellIndex cell : cellsOf(range)) {
                boolean had = plain.remove(cell);
                if (change == GridSelection.Change.SET || (change == GridSelection.Change.TOGGLE && !had)) {
                    plain.add(cell);
                }
            }
            if (step % 10 == 9) {
                plain = spliced(random, selection, plain);
            }
            List<CellIndex> listed = selection.cells().ranges(CellRange.ALL).stream()
                    .flatMap(each -> cellsOf(each).stream())
                    .toList();
            assertThat(listed).hasSize(plain.size());
            assertThat(new HashSet<>(listed)).isEqualTo(plain);
            CellRange asked = anyRange(random);
            assertThat(selection.cells().containsAll(asked)).isEqualTo(plain.containsAll(cellsOf(asked)));
            assertThat(selection.cells().isEmpty()).isEqualTo(plain.isEmpty());
        }
    }

    private static Set<CellIndex> spliced(Random random, GridSelection selection, Set<CellIndex> plain) {
        GridAxis axis = anyAxis(random);
        int at = random.nextInt(SIDE);
        boolean inserts = random.nextBoolean();
        selection.splice(axis, at, inserts ? 0 : 1, inserts ? 1 : 0);
        Set<CellIndex> after = new HashSet<>();
        for (CellIndex cell : plain) {
            int line = cell.on(axis);
            if (inserts || line != at) {
                after.add(line < at ? cell : cell.with(axis, inserts ? line + 1 : line - 1));
            }
            if (inserts && line == at && at > 0 && plain.contains(cell.with(axis, at - 1))) {
                after.add(cell);
            }
        }
        return after;
    }

    @Test
    void wholeLinesStayWhole() {
        GridSelection selection = new GridSelection(
                () -> SelectUnit.COLUMN, new RowTracker(new Table()), new Spans(), () -> CellRange.ALL);
        selection.apply(GridSelection.Change.SET, new CellRange(3, 7, 3, 7));
        selection.splice(GridAxis.ROW, 0, 0, 5);
        selection.splice(GridAxis.ROW, 2, 9, 0);
        assertThat(selection.cells().ranges(CellRange.ALL)).containsExactly(new CellRange(3, 0, 3, CellIndex.MAX));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theRulerAddsUpItsSizes(int seed) {
        Random random = new Random(seed);
        double[] plain = new double[30];
        Arrays.fill(plain, 10);
        Ruler ruler = new Ruler(() -> plain.length, 10);
        for (int step = 0; step < 60; step++) {
            int changed = random.nextInt(plain.length);
            plain[changed] = new double[] {0, 0, 10, 3, 45}[random.nextInt(5)];
            ruler.set(changed, plain[changed]);
            double offset = 0;
            for (int line = 0; line < plain.length; line++) {
                assertThat(ruler.offset(line)).isEqualTo(offset);
                if (plain[line] > 0) {
                    assertThat(List.of(ruler.floor(offset), ruler.floor(offset + plain[line] - 0.5)))
                            .containsOnly(line);
                }
                offset += plain[line];
            }
            assertThat(ruler.lineAt(offset + 10.0 * 1_000_000_000)).isEqualTo(1_000_000_000 + plain.length);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void sortingIsStableAndPutsLinesWithNoKeyLast(int seed) {
        Random random = new Random(seed);
        GridAxis axis = anyAxis(random);
        boolean decreasing = random.nextBoolean();
        Cells<String> cells = new Cells<>();
        Map<Integer, Integer> keys = new HashMap<>();
        for (int line = 0; line < 30; line++) {
            CellIndex name = new CellIndex(0, 0).with(axis, line);
            CellIndex key = name.with(axis.across(), 1);
            cells.put(name.column(), name.row(), "" + line);
            if (random.nextInt(4) > 0) {
                keys.put(line, random.nextInt(24) - 12);
                cells.put(key.column(), key.row(), "" + keys.get(line));
            }
        }
        List<Integer> expected = IntStream.range(0, 30).boxed().collect(Collectors.toList());
        expected.subList(2, 28)
                .sort(Comparator.comparing(
                        keys::get,
                        Comparator.nullsLast(
                                decreasing ? Comparator.<Integer>reverseOrder() : Comparator.<Integer>naturalOrder())));

        cells.renumber(
                new LineSorter(axis, 2, 27).keyedBy(cells, 1, text -> text).sort(LineSorter.Type.INTEGER, decreasing));

        List<Integer> actual = new ArrayList<>();
        cells.forEach(CellRange.ALL.with(axis.across(), 0, 0), (x, y, name) -> actual.add(Integer.valueOf(name)));
        assertThat(actual).isEqualTo(expected);
    }
}
