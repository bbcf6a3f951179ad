package org.tkfx.core.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowTrackerTest {
    private final Table table = new Table();
    private final RowTracker tracker = new RowTracker(table);

    /** The record in the second row is tracked, and its last column is the one to be edited. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        nothing has changed | a 1 x, b 2 x, c 3 x | a 1 x, b 2 x, c 3 x        | true  | true  | true
        a row is appended   | a 1 x, b 2 x        | a 1 x, b 2 x, c 3 x        | true  | true  | true
        a value has changed | a 1 x, b 2 x, c 3 x | a 4 x, b 5 x, c 6 x        | true  | true  | true
        all has changed     | a 1 x, b 2 x, c 3 x | d 4 x, e 5 x, f 6 x        | true  | false | false
        it has a twin       | a 1 x, b 2 x, b 2 x | a 1 x, b 2 x, b 2 x        | true  | true  | false
        it has moved        | a 1 x, b 2 x, c 3 x | b 2 x, c 3 x, a 1 x        | false | false | false
        for a namesake      | a 1 x, b 2 x, c 3 x, b 4 x | a 1 x, b 4 x, c 3 x, b 2 x | false | false | false
        under row numbers   | 0 a x, 1 b x, 2 c x | 0 a x, 1 c x, 2 b x        | false | false | false
        it is removed       | a 1 x, b 2 x, c 3 x | a 1 x, c 3 x, d 4 x        | false | false | false
        it is filtered out  | a 1 x, b 2 x, c 3 x, d 4 x | a 1 x, d 4 x        | false | false | false
        the rows end before | a 1 x, b 2 x        | a 1 x                      | false | false | false
        """)
    void aRecordWithNoKeyStaysOnlyIfThereIsProofEnough(
            String what, String before, String after, boolean selection, boolean edit, boolean undo) {
        assertThat(Stream.of(RowTracker.Proof.values()).map(proof -> {
                    table.set(before.split(", "));
                    TrackedRow tracked = tracker.track(1, 2);
                    table.set(after.split(", "));
                    tracker.upheaval();
                    tracker.follow(List.of(tracked), proof);
                    return tracked.row();
                }))
                .isEqualTo(Stream.of(selection, edit, undo)
                        .map(stays -> stays ? 1 : Renumbering.GONE)
                        .toList());
    }

    @Test
    void keysAreFoundWhereverTheyHaveGone() {
        table.keyed = true;
        table.set(IntStream.range(0, 1000).mapToObj(row -> "key" + row).toArray(String[]::new));
        List<TrackedRow> tracked =
                IntStream.of(0, 500, 999).mapToObj(row -> tracker.track(row, 0)).toList();
        table.rows.remove(500);
        Collections.reverse(table.rows);
        tracker.follow(tracked, RowTracker.Proof.UNMISTAKABLE);
        assertThat(tracked).map(TrackedRow::row).containsExactly(998, Renumbering.GONE, 0);
    }

    @ParameterizedTest
    @CsvSource({"3, 0", "7, -1"})
    void aWriteThatSortsARecordAwayGivesItUp(String typed, int row) {
        table.set("1", "5", "6");
        TrackedRow tracked = tracker.track(0, 0);
        tracker.write(tracked, 0, typed, () -> {
            table.rows.get(0).set(0, typed + ".0");
            table.rows.sort(Comparator.comparing(record -> record.get(0)));
        });
        assertThat(tracked.row()).isEqualTo(row);
    }
}
