package org.tkfx.bench;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.tkfx.core.grid.CellSet;
import org.tkfx.core.grid.Cells;
import org.tkfx.core.grid.Ruler;
import org.tkfx.core.list.RangeSet;
import org.tkfx.core.list.SparseList;
import org.tkfx.core.text.Rope;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;

/** The core's data structures at two sizes, under JMH. Each operation leaves its structure as large as it was. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
@State(Scope.Thread)
public class CoreBenchmarks {
    /** The number of lines, ranges and cells. */
    @Param({"100000", "1000000"})
    public int size;

    private final SplittableRandom random = new SplittableRandom(1);
    private final RangeSet ranges = new RangeSet();
    private final Cells<String> cells = new Cells<>();
    private final CellSet selection = new CellSet();
    private final Ruler ruler = new Ruler(() -> CellIndex.MAX, 24);
    private Rope rope = Rope.of("");

    /** Fills the structures. */
    @Setup
    public void fill() {
        rope = Rope.of(Content.text(size, Content::line));
        for (int i = 0; i < size; i++) {
            ranges.set(3 * i, 3 * i + 2, true);
            cells.put(i % Content.GRID_COLUMNS, i / Content.GRID_COLUMNS, "x");
            selection.set(new CellRange(0, 2 * i, 5, 2 * i), true);
            ruler.set(3 * i, 30);
        }
    }

    /** Replaces one character of the text. */
    @Benchmark
    public Rope ropeEdit() {
        int at = random.nextInt(rope.length());
        return rope.replace(at, at + 1, "z");
    }

    /** Finds the start of a line. */
    @Benchmark
    public int ropeLine() {
        return rope.startOfLine(random.nextInt(size));
    }

    /** Asks whether a list's item is selected. */
    @Benchmark
    public boolean rangeLookUp() {
        return ranges.contains(random.nextInt(3 * size));
    }

    /** Replaces a grid's cell. */
    @Benchmark
    public @Nullable String cellPut() {
        return cells.put(random.nextInt(Content.GRID_COLUMNS), random.nextInt(size / Content.GRID_COLUMNS), "y");
    }

    /** Asks whether a grid's cell is selected. */
    @Benchmark
    public boolean selectionLookUp() {
        return selection.contains(1, random.nextInt(2 * size));
    }

    /** Notes every record of a table in no order, as an edit of all its sorted rows does. */
    @Benchmark
    @OutputTimeUnit(TimeUnit.MILLISECONDS)
    public int scatteredPuts() {
        SparseList<String> handles = new SparseList<>();
        random.ints(size, 0, size).forEach(index -> handles.put(index, "x"));
        return handles.size();
    }

    /** Finds the row at a position. */
    @Benchmark
    public int rulerLookUp() {
        return ruler.lineAt(random.nextDouble(72.0 * size));
    }
}
