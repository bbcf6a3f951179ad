package org.tkfx.core.grid;

import static org.tkfx.core.grid.Renumbering.GONE;

import java.util.Arrays;
import org.tkfx.core.value.CellIndex;

/** Where lines have gone in any number of changes that move runs. It grows only with the places where they were cut. */
public final class LineShifts {
    /** Leaves every line where it is. */
    public static final LineShifts NONE = new LineShifts(new int[] {0}, new int[] {0});

    /** The first line of each run, and where that is now. */
    private final int[] starts;

    private final int[] targets;

    private LineShifts(int[] starts, int[] targets) {
        this.starts = starts;
        this.targets = targets;
    }

    /** Returns the number of runs. */
    public int size() {
        return starts.length;
    }

    /** Returns where a line is now, or {@link Renumbering#GONE}. */
    public int apply(int line) {
        int found = Arrays.binarySearch(starts, line);
        int run = found >= 0 ? found : -found - 2;
        return targets[run] == GONE ? GONE : line - starts[run] + targets[run];
    }

    /** Returns these shifts followed by a change that {@link Renumbering#movesRuns}. */
    public LineShifts then(Renumbering change) {
        int room = size() + change.cuts().size();
        LineShifts next = new LineShifts(new int[room], new int[room]);
        int count = 0;
        for (int run = 0; run < size(); run++) {
            int target = targets[run];
            count = next.add(count, starts[run], target == GONE ? GONE : change.apply(target));
            int length = (run + 1 < size() ? starts[run + 1] : CellIndex.MAX + 1) - starts[run];
            for (int cut : change.cuts()) {
                if (target != GONE && cut > target && cut - target < length) {
                    count = next.add(count, cut - target + starts[run], change.apply(cut));
                }
            }
        }
        return new LineShifts(Arrays.copyOf(next.starts, count), Arrays.copyOf(next.targets, count));
    }

    /** Adds a run after so many, unless it only goes on with the last, and returns how many there are then. */
    private int add(int count, int start, int target) {
        if (count > 0) {
            int before = targets[count - 1];
            if (before == GONE ? target == GONE : target != GONE && target - before == start - starts[count - 1]) {
                return count;
            }
        }
        starts[count] = start;
        targets[count] = target;
        return count + 1;
    }
}
