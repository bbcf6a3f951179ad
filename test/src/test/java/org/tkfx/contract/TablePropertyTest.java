package org.tkfx.contract;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tkfx.control.TixTable;
import org.tkfx.testing.Fx;
import org.tkfx.testing.FxTest;

/** Holds the table to a plain model, with enough seeds to meet each kind of record, list and key. */
@FxTest
class TablePropertyTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("tkfx.tableSeeds", 64));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void rowsSelectionEditsAndUndoFollowRecords(int seed) {
        TixTable<Stock.Part> table = new TixTable<>();
        Dice dice = new Dice(new SplittableRandom(seed).nextLong());
        Oracle oracle = new TableOracle(table, dice);
        Fx.show(table);
        for (int step = 0; step < 120; step++) {
            try {
                oracle.step();
                oracle.check();
            } catch (RuntimeException | AssertionError fault) {
                throw new AssertionError("seed " + seed + ", " + oracle + ", after " + dice.trail(), fault);
            }
            if (dice.oneIn(5)) {
                Fx.layout();
            }
        }
    }
}
