package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.tkfx.control.TixGrid;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;
import org.tkfx.testing.Fx;

/** A grid with hidden lines, whose records change places, against a map from a record's cell to its text. */
final class GridOracle implements Oracle {
    private final TixGrid grid;
    private final Dice dice;
    private final Hands hands;
    private final Ledger ledger;
    private final Map<Field, String> start;
    private final Set<Map.Entry<Field, String>> seen = new HashSet<>();
    private Map<Field, String> model;
    private int told;

    private record Field(String name, int column) {}

    GridOracle(TixGrid grid, Dice dice) {
        this.grid = grid;
        this.dice = dice;
        hands = new Hands(grid, dice);
        ledger = new Ledger(grid, dice);
        start = content();
        model = start;
        seen.addAll(start.entrySet());
        grid.setOnEditDone(event -> told++);
    }

    @Override
    public void step() {
        told = 0;
        switch (dice.below(16)) {
            case 0, 1, 2 -> type();
            case 3 -> {
                Map<Field, String> writes = fill("");
                hands.press(KeyCode.DELETE);
                expect(writes);
            }
            case 4 -> pasteBlock();
            case 5 -> {
                selectSomething();
                Fx.copy("filled");
                Map<Field, String> writes = fill("filled");
                hands.press(KeyCode.V, KeyCode.CONTROL);
                expect(writes);
            }
            case 6, 7 -> undoOrRedo();
            case 8 -> reorder();
            case 9 -> hideOrShow();
            case 10 -> {
                dice.noted("lock");
                grid.setEditable(!dice.oneIn(4));
            }
            case 11 -> selectSomething();
            default -> hands.wander();
        }
    }

    @Override
    public void check() {
        assertThat(content()).isEqualTo(model);
    }

    @Override
    public void finish() {
        grid.setEditable(true);
        while (grid.canUndo()) {
            grid.undo();
        }
        // Without keys, the steps of a record that has moved are given up.
        if (ledger.kind == Ledger.Kind.KEYLESS) {
            assertThat(seen).containsAll(content().entrySet());
        } else {
            assertThat(content()).isEqualTo(start);
        }
    }

    /** Types over a cell, and now and then has the records move between two keys. */
    private void type() {
        CellIndex cell = new CellIndex(dice.between(1, Ledger.COLUMNS), dice.between(1, Ledger.RECORDS + 1));
        dice.noted("at " + cell);
        grid.anchorSet(cell.column(), cell.row());
        Map<Field, String> writes = new HashMap<>();
        String word = dice.any(List.of("ab", "ba", "zz"));
        plan(writes, cell.column(), cell.row(), word);
        hands.type(word.substring(0, 1));
        if (grid.getEditingCell() != null && dice.oneIn(3)) {
            ledger.reorder(dice);
            // A sort of the grid's own cells applies the first letter, as does a move into a hidden row.
            if (grid.getEditingCell() == null) {
                writes.keySet().forEach(field -> expect(Map.of(field, ledger.stores(word.substring(0, 1)))));
                writes.keySet()
                        .removeIf(field -> isHidden(
                                GridAxis.ROW, grid.anchorGet().orElseThrow().row()));
                told = 0;
            }
        }
        hands.type(word.substring(1));
        grid.editApply();
        expect(writes);
    }

    private void pasteBlock() {
        CellIndex corner = selectSomething();
        Fx.copy("p\tq\nr\ts");
        Map<Field, String> writes = new HashMap<>();
        List<Integer> rows = pastedLines(GridAxis.ROW, corner.row());
        List<Integer> columns = pastedLines(GridAxis.COLUMN, corner.column());
        for (int y = 0; y < rows.size(); y++) {
            for (int x = 0; x < columns.size(); x++) {
                plan(writes, columns.get(x), rows.get(y), "" + "pqrs".charAt(y % 2 * 2 + x % 2));
            }
        }
        hands.press(KeyCode.V, KeyCode.CONTROL);
        expect(writes);
    }

    private Map<Field, String> fill(String text) {
        Map<Field, String> writes = new HashMap<>();
        cells().filter(cell -> grid.selectionGet().isEmpty()
                        ? grid.anchorGet().equals(Optional.of(cell))
                        : grid.selectionIncludes(cell.column(), cell.row()))
                .forEach(cell -> plan(writes, cell.column(), cell.row(), text));
        return writes;
    }

    private void plan(Map<Field, String> writes, int column, int row, String text) {
        if (grid.isEditable()
                && column > Ledger.NAME
                && column < Ledger.COLUMNS
                && row <= Ledger.RECORDS
                && !isHidden(GridAxis.ROW, row)
                && !isHidden(GridAxis.COLUMN, column)) {
            writes.put(fieldAt(new CellIndex(column, row)), ledger.stores(text));
        }
    }

    /** Each write must be made, or without keys may be given up. Nothing else changes, and each change is told once. */
    private void expect(Map<Field, String> writes) {
        Map<Field, String> now = content();
        Map<Field, String> expected = new HashMap<>(model);
        writes.forEach((field, text) -> {
            if (ledger.kind != Ledger.Kind.KEYLESS || now.get(field).equals(text)) {
                expected.put(field, text);
            }
        });
        assertThat(now).as("%s", ledger.kind).containsExactlyInAnyOrderEntriesOf(expected);
        accept(now);
    }

    private void undoOrRedo() {
        hands.press(dice.oneIn(3) ? KeyCode.Y : KeyCode.Z, KeyCode.CONTROL);
        if (grid.isEditable()) {
            assertThat(seen).containsAll(content().entrySet());
            accept(content());
        }
    }

    private void accept(Map<Field, String> now) {
        assertThat(told)
                .as("events")
                .isEqualTo(now.keySet().stream()
                        .filter(field -> !now.get(field).equals(model.get(field)))
                        .count());
        model = now;
        seen.addAll(now.entrySet());
    }

    private void reorder() {
        Set<Field> before = selected();
        ledger.reorder(dice);
        if (ledger.kind == Ledger.Kind.KEYLESS) {
            assertThat(before).containsAll(selected());
        } else {
            assertThat(selected()).isEqualTo(before);
        }
    }

    private void hideOrShow() {
        GridAxis axis = dice.any(List.of(GridAxis.ROW, GridAxis.ROW, GridAxis.COLUMN));
        int line = dice.between(2, axis == GridAxis.ROW ? Ledger.RECORDS : Ledger.COLUMNS);
        boolean hide = dice.oneIn(3);
        dice.noted((hide ? "hide " : "show ") + axis + line);
        grid.size(axis, line, "-size", hide ? "0" : "default", "-pad0", 0, "-pad1", 0);
    }

    private CellIndex selectSomething() {
        CellIndex corner = new CellIndex(dice.between(1, Ledger.COLUMNS), dice.between(1, Ledger.RECORDS + 1));
        dice.noted("select from " + corner);
        grid.selectionClear();
        grid.anchorSet(corner.column(), corner.row());
        grid.selectionSet(
                corner.column(),
                corner.row(),
                corner.column() + dice.below(2),
                Math.min(Ledger.RECORDS, corner.row() + dice.below(4)));
        return corner;
    }

    /** Returns the lines that a block of two goes to: it repeats as often as it fits the selected ones that show. */
    private List<Integer> pastedLines(GridAxis axis, int first) {
        CellRange selection = grid.selectionGet().get(0);
        long room = IntStream.rangeClosed(first, selection.last(axis))
                .filter(line -> !isHidden(axis, line))
                .count();
        return IntStream.iterate(first, line -> line + 1)
                .filter(line -> !isHidden(axis, line))
                .limit(Math.max(2, room - room % 2))
                .boxed()
                .toList();
    }

    private boolean isHidden(GridAxis axis, int line) {
        return grid.size(axis, line).size().equals("0");
    }

    private Set<Field> selected() {
        return cells().filter(cell -> grid.selectionIncludes(cell.column(), cell.row()))
                .map(this::fieldAt)
                .collect(Collectors.toSet());
    }

    private Map<Field, String> content() {
        return cells().collect(Collectors.toMap(this::fieldAt, cell -> grid.get(cell.column(), cell.row())));
    }

    private Field fieldAt(CellIndex cell) {
        return new Field(grid.get(Ledger.NAME, cell.row()), cell.column());
    }

    private static Stream<CellIndex> cells() {
        return IntStream.rangeClosed(1, Ledger.RECORDS)
                .boxed()
                .flatMap(row -> IntStream.range(1, Ledger.COLUMNS).mapToObj(column -> new CellIndex(column, row)));
    }
}
