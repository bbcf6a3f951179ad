package org.tkfx.core.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tkfx.core.TkException;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;

/** Holds spans to a plain sheet on which each cell has the number of its span, under seeded random changes. */
class SpansPropertyTest {
    private static final int SIDE = 10;
    private static final int NONE = 0;

    private final Spans spans = new Spans();
    private Map<CellIndex, Integer> sheet = new HashMap<>();
    private int made;

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void spansAreThoseOfThePlainSheet(int seed) {
        Random random = new Random(seed);
        for (int step = 0; step < 60; step++) {
            GridAxis axis = random.nextBoolean() ? GridAxis.ROW : GridAxis.COLUMN;
            int line = random.nextInt(SIDE);
            switch (random.nextInt(7)) {
                case 0 -> insert(axis, line, random.nextInt(1, 3));
                case 1 -> remove(axis, line, random.nextInt(1, 4));
                case 2 -> move(Renumbering.rotate(axis, line, random.nextInt(SIDE)));
                default -> set(anyRange(random));
            }
            check(anyRange(random));
        }
    }

    private void set(CellRange span) {
        CellIndex corner = Spans.cornerOf(span);
        int replaced = Spans.cornerOf(rangeAt(corner)).equals(corner) ? numberAt(corner) : NONE;
        if (span.size() > 1
                && cellsOf(span).map(this::numberAt).anyMatch(number -> number != NONE && number != replaced)) {
            assertThatThrownBy(() -> spans.set(span)).isInstanceOf(TkException.class);
            return;
        }
        spans.set(span);
        sheet.values().removeIf(number -> number == replaced);
        if (span.size() > 1) {
            made++;
            cellsOf(span).forEach(cell -> sheet.put(cell, made));
        }
    }

    /** A new cell belongs to a span if those on both sides of it do. */
    private void insert(GridAxis axis, int at, int count) {
        spans.splice(axis, at, 0, count);
        Map<CellIndex, Integer> next = moved(Renumbering.splice(axis, at, 0, count));
        sheet.forEach((cell, number) -> {
            if (at > 0 && cell.on(axis) == at && numberAt(cell.with(axis, at - 1)) == number) {
                IntStream.range(at, at + count).forEach(line -> next.put(cell.with(axis, line), number));
            }
        });
        sheet = next;
    }

    private void remove(GridAxis axis, int at, int count) {
        spans.splice(axis, at, count, 0);
        sheet = moved(Renumbering.splice(axis, at, count, 0));
        sheet.keySet()
                .removeAll(sheet.keySet().stream()
                        .filter(cell -> rangeAt(cell).size() == 1)
                        .toList());
    }

    /** A span is torn unless all its cells go the same way. */
    private void move(Renumbering change) {
        GridAxis axis = change.axis();
        ToIntFunction<CellIndex> way = cell -> change.apply(cell.on(axis)) - cell.on(axis);
        if (sheet.keySet().stream()
                .anyMatch(cell -> way.applyAsInt(cell) != way.applyAsInt(Spans.cornerOf(rangeAt(cell))))) {
            assertThatThrownBy(() -> spans.renumber(change)).isInstanceOf(TkException.class);
        } else {
            spans.renumber(change);
            sheet = moved(change);
        }
    }

    private void check(CellRange probe) {
        assertThat(spans.touching(CellRange.ALL))
                .containsExactlyInAnyOrderElementsOf(
                        sheet.keySet().stream().map(this::rangeAt).distinct().toList());
        cellsOf(probe).forEach(cell -> assertThat(spans.at(cell)).isEqualTo(rangeAt(cell)));
        CellRange enclosed = probe;
        for (CellRange before = null; !enclosed.equals(before); ) {
            before = enclosed;
            enclosed = cellsOf(before).map(this::rangeAt).reduce(before, CellRange::span);
        }
        assertThat(spans.enclose(probe, span -> true)).isEqualTo(enclosed);
    }

    private Map<CellIndex, Integer> moved(Renumbering change) {
        Map<CellIndex, Integer> next = new HashMap<>();
        sheet.forEach((cell, number) -> change.apply(cell).ifPresent(now -> next.put(now, number)));
        return next;
    }

    private int numberAt(CellIndex cell) {
        return sheet.getOrDefault(cell, NONE);
    }

    private CellRange rangeAt(CellIndex cell) {
        return sheet.keySet().stream()
                .filter(other -> numberAt(other) == numberAt(cell))
                .map(other -> CellRange.between(other, other))
                .reduce(CellRange.between(cell, cell), CellRange::span);
    }

    private static CellRange anyRange(Random random) {
        return Spans.from(
                new CellIndex(random.nextInt(SIDE), random.nextInt(SIDE)), random.nextInt(1, 4), random.nextInt(1, 6));
    }

    private static Stream<CellIndex> cellsOf(CellRange range) {
        return IntStream.rangeClosed(range.top(), range.bottom())
                .boxed()
                .flatMap(row -> IntStream.rangeClosed(range.left(), range.right())
                        .mapToObj(column -> new CellIndex(column, row)));
    }
}
