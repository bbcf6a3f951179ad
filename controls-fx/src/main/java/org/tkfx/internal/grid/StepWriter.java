package org.tkfx.internal.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.CellContent;
import org.tkfx.core.grid.RowTracker;
import org.tkfx.core.grid.TrackedRow;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;

/** Writes the cells of a step that has been checked, and leaves in it what has really happened. */
final class StepWriter {
    /** After so many cells, it is quicker to work the automatic sizes out again than to keep them up to date. */
    static final int FEW_CELLS = 10_000;

    private final GridValues values;
    private final GridView view;
    private final GridContent content;
    private final GridPlaces places;
    private final RowTracker tracker;
    private final GridActions actions;
    private final GridChecks checks;

    /** Whether a step is being written, in the midst of which the provider may call for a refresh. */
    private boolean writing;

    StepWriter(
            GridValues values,
            GridView view,
            GridContent content,
            GridPlaces places,
            RowTracker tracker,
            GridActions actions,
            GridChecks checks) {
        this.values = values;
        this.view = view;
        this.content = content;
        this.places = places;
        this.tracker = tracker;
        this.actions = actions;
        this.checks = checks;
    }

    boolean isWriting() {
        return writing;
    }

    /** {@code judge} is what has checked the step's plain cells, or null if the program has had a say. */
    void write(CellChanges step, @Nullable PlainCells judge) throws Refusal {
        places.follow(step, RowTracker.Proof.RECOGNISED);
        boolean outer = writing;
        writing = true;
        try {
            if (values.hasProvider()) {
                writeRecords(step);
            } else {
                writeOwn(step, judge);
            }
        } finally {
            writing = outer;
        }
        if (step.records().anyMatch(record -> record.hasKey() || record.isLost())) {
            actions.followRecords();
        } else if (step.hasRecords()) {
            // The rows look different because of these very writes.
            actions.selection().noteRecords();
        }
    }

    /** Empties a block of plain cells, of which a step has each, row by row. */
    void empty(CellRange block, CellChanges step) {
        int width = block.right() - block.left() + 1;
        List<CellIndex> blanks = new ArrayList<>();
        values.cells().forEach(block, (column, row, value) -> {
            String text = value.toString();
            step.setOld((row - block.top()) * width + column - block.left(), text, null);
            if (text.isEmpty()) {
                blanks.add(new CellIndex(column, row));
            }
        });
        step.retain(step::hadText);
        content.empty(block);
        // A cell that the program has set to the empty text has not changed, and so still exists.
        blanks.forEach(cell -> content.put(cell, ""));
    }

    private void writeOwn(CellChanges step, @Nullable PlainCells judge) throws Refusal {
        if (step.size() > FEW_CELLS) {
            view.restyled(CellRange.ALL);
        }
        PlainCells plain = judge != null ? judge : new PlainCells(values, view);
        step.retain(rank -> {
            int column = step.column(rank);
            int row = step.row(rank);
            if (step.record(rank) != null || !plain.takes(column, row)) {
                return write(step, rank);
            }
            boolean changes = step.exists(rank) && (judge != null || plain.recheck(step, rank));
            if (changes) {
                content.store(column, row, step.newTextOrNull(rank));
            }
            return changes;
        });
        view.changed();
    }

    private void writeRecords(CellChanges step) throws Refusal {
        IntStream.Builder written = IntStream.builder();
        try {
            int start = 0;
            for (int end = 1; end <= step.size(); end++) {
                if (end == step.size() || !step.sharesRecord(end, start)) {
                    writeFields(step, IntStream.range(start, end).toArray(), written);
                    start = end;
                }
            }
        } catch (Refusal refusal) {
            takeBack(step, written.build().toArray());
            throw refusal;
        }
        BitSet changed = new BitSet();
        written.build().forEach(changed::set);
        step.retain(changed::get);
    }

    /** A rule across fields may let a record take one value only after another, so a refused one is tried again. */
    private void writeFields(CellChanges step, int[] ranks, IntConsumer written) throws Refusal {
        int refused = 0;
        for (int rank : ranks) {
            try {
                if (write(step, rank)) {
                    written.accept(rank);
                }
            } catch (Refusal refusal) {
                ranks[refused++] = rank;
                if (refused == ranks.length) {
                    throw refusal;
                }
            }
        }
        if (refused > 0) {
            writeFields(step, Arrays.copyOf(ranks, refused), written);
        }
    }

    /** A record's setter can refuse only when it is called, which may be after others. */
    private void takeBack(CellChanges step, int[] written) {
        for (int i = written.length - 1; i >= 0; i--) {
            CellContent before = step.oldContent(written[i]);
            step.place(written[i]).flatMap(places::locate).ifPresent(cell -> content.provide(cell, before));
        }
    }

    /** Writes a cell, reads back what it has made of that, and returns whether it has changed. */
    private boolean write(CellChanges step, int rank) throws Refusal {
        Place place = step.place(rank).orElse(null);
        CellIndex cell = place == null ? null : checks.writable(place).orElse(null);
        TrackedRow record = step.record(rank);
        if (place == null || cell == null || (record != null && !values.isTable() && !content.goesToProvider(cell))) {
            return false;
        }
        CellContent before = values.content(cell);
        CellContent wanted = step.newContent(rank);
        if (before.text().equals(wanted.text())) {
            return false;
        }
        List<String> refusals = new ArrayList<>(0);
        if (record == null) {
            content.write(cell, wanted.text());
        } else {
            step.setRecord(rank, record, cell.row());
            tracker.write(
                    record,
                    cell.column(),
                    wanted.text(),
                    () -> content.provide(cell, wanted).ifPresent(refusals::add));
        }
        if (!refusals.isEmpty()) {
            throw new Refusal(place, refusals.get(0));
        }
        CellContent after = places.locate(place).map(values::content).orElse(wanted);
        step.setOld(rank, before.text(), before.value());
        step.setNew(rank, after.text(), after.value());
        return !after.text().equals(before.text());
    }
}
