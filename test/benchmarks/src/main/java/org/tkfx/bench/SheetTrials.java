package org.tkfx.bench;

import java.util.function.BooleanSupplier;
import org.tkfx.control.TixGrid;

/** Work on the whole of a long grid. Each sample has a grid of its own, so that it is the first of its kind there. */
final class SheetTrials {
    private final Rig rig;

    SheetTrials(Rig rig) {
        this.rig = rig;
    }

    double insertRow(int rows) {
        TixGrid grid = filled(rows);
        return time(() -> grid.insertRows(1, 1), () -> grid.get(1, rows + 1).equals(Content.mark(rows - 1)));
    }

    double insertColumn(int rows) {
        TixGrid grid = filled(rows);
        return time(() -> grid.insertColumns(1, 1), () -> grid.get(2, rows).equals(Content.mark(rows - 1)));
    }

    double autoRows(int rows) {
        TixGrid grid = filled(rows);
        return time(() -> grid.sizeRow("default", "-size", "auto"), this::showsCells);
    }

    double deleteAll(int rows) {
        TixGrid grid = filled(rows);
        return time(() -> deleteAll(grid), () -> !showsCells() && !grid.infoExists(1, rows));
    }

    double undoDeleteAll(int rows) {
        TixGrid grid = filled(rows);
        rig.window.time(() -> deleteAll(grid), () -> !showsCells());
        return time(grid::undo, () -> showsCells() && grid.infoExists(1, rows));
    }

    private TixGrid filled(int rows) {
        return rig.loaded(Grids.Sheet.class, rows).grid;
    }

    private double time(Runnable step, BooleanSupplier isRight) {
        rig.collect();
        return rig.window.time(step, isRight);
    }

    private boolean showsCells() {
        return rig.window.shows(text -> text.getText().equals(Content.mark(1)));
    }

    private static void deleteAll(TixGrid grid) {
        grid.selectAll();
        grid.keyBindings().invoke("deleteSelection");
    }
}
