package org.tkfx.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.tkfx.control.TixGrid;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;

/** The commands of {@code grid}. */
final class GridAdapter {
    private GridAdapter() {}

    static Commands open(List<String> options) {
        TixGrid grid = new TixGrid();
        return selection(grid, ControlCommands.open(grid, options))
                .act(
                        "set _ _ ...",
                        args -> grid.set(
                                args.integer(0), args.integer(1), args.from(2).toArray()))
                .act("unset _ _", args -> grid.unset(args.integer(0), args.integer(1)))
                .act("delete _ _", args -> grid.delete(axis(args), args.integer(1), args.integer(1)))
                .act("delete _ _ _", args -> grid.delete(axis(args), args.integer(1), args.integer(2)))
                .act("move _ _ _ _", args -> grid.move(axis(args), args.integer(1), args.integer(2), args.integer(3)))
                .act(
                        "sort _ _ _ ...",
                        args -> grid.sort(
                                axis(args),
                                args.integer(1),
                                args.integer(2),
                                args.from(3).toArray()))
                .ask("size _ _", args -> grid.size(axis(args), args.get(1)))
                .act(
                        "size _ _ _ ...",
                        args -> grid.size(axis(args), args.get(1), args.from(2).toArray()))
                .ask("entrycget _ _ _", args -> grid.entrycget(args.integer(0), args.integer(1), args.get(2)))
                .ask("entryconfigure _ _", args -> grid.entryconfigure(args.integer(0), args.integer(1)))
                .ask("entryconfigure _ _ _", args -> grid.entryconfigure(args.integer(0), args.integer(1), args.get(2)))
                .act(
                        "entryconfigure _ _ _ _ ...",
                        args -> grid.entryconfigure(
                                args.integer(0), args.integer(1), args.from(2).toArray()))
                .ask("index _ _", args -> grid.index(args.get(0), args.get(1)))
                .ask("info exists _ _", args -> grid.infoExists(args.integer(0), args.integer(1)))
                .ask("info bbox _ _", args -> grid.infoBbox(args.integer(0), args.integer(1)))
                .ask("nearest _ _", args -> grid.nearest(args.integer(0), args.integer(1)))
                .act("see _ _", args -> grid.see(args.integer(0), args.integer(1)))
                .act("edit set _ _", args -> grid.editSet(args.integer(0), args.integer(1)))
                .act("edit apply", args -> grid.editApply())
                .ask("cells", args -> cells(grid));
    }

    private static Commands selection(TixGrid grid, Commands commands) {
        Map<String, Consumer<CellRange>> changes = Map.of(
                "set", range -> grid.selectionSet(range.left(), range.top(), range.right(), range.bottom()),
                "clear", range -> grid.selectionClear(range.left(), range.top(), range.right(), range.bottom()),
                "toggle", range -> grid.selectionToggle(range.left(), range.top(), range.right(), range.bottom()),
                "adjust", range -> grid.selectionAdjust(range.left(), range.top(), range.right(), range.bottom()));
        changes.forEach(
                (name, change) -> commands.act("selection " + name + " _ _ ...", args -> change.accept(range(args))));
        return commands.ask("selection includes _ _ ...", args -> {
                    CellRange range = range(args);
                    return grid.selectionIncludes(range.left(), range.top(), range.right(), range.bottom());
                })
                .ask(
                        "anchor get",
                        args -> grid.anchorGet()
                                .map(cell -> List.of(cell.column(), cell.row()))
                                .orElse(List.of(-1, -1)))
                .act("anchor set _ _", args -> grid.anchorSet(args.integer(0), args.integer(1)))
                .act("anchor clear", args -> grid.anchorClear());
    }

    private static GridAxis axis(Args args) {
        return Keywords.match("dimension", args.get(0), GridAxis.class);
    }

    private static CellRange range(Args args) {
        IntUnaryOperator line = i -> args.get(i % args.words().size()).equals("max")
                ? CellIndex.MAX
                : args.integer(i % args.words().size());
        return new CellRange(line.applyAsInt(0), line.applyAsInt(1), line.applyAsInt(2), line.applyAsInt(3));
    }

    private static List<String> cells(TixGrid grid) {
        CellIndex end = grid.index("end", "end");
        List<String> cells = new ArrayList<>();
        for (int row = 0; row < end.row(); row++) {
            for (int column = 0; column < end.column(); column++) {
                if (grid.infoExists(column, row)) {
                    cells.add(column + "," + row + "=" + grid.get(column, row));
                }
            }
        }
        return cells;
    }
}
