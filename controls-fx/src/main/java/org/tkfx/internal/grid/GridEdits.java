package org.tkfx.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.CellContent;
import org.tkfx.core.grid.CellHistory;
import org.tkfx.core.grid.Renumbering;
import org.tkfx.core.grid.RowTracker;
import org.tkfx.core.grid.TrackedRow;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.EditCause;
import org.tkfx.event.EditDoneEvent;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.Threads;
import org.tkfx.internal.grid.column.ColumnType;

/**
 * The changes that the user makes to a grid's cells. A step is checked whole before any of it is written; the program
 * then hears of it, and it can be undone. Any handler may move things, so each cell is looked for again before it is
 * asked about, written or told of.
 */
public final class GridEdits {
    private final GridHost host;
    private final GridValues values;
    private final GridView view;
    private final GridContent content;
    private final GridPlaces places;
    private final GridChecks checks;
    private final StepWriter writer;
    private final GridMessage message;
    private final CellHistory<CellChanges> history = new CellHistory<>(CellChanges::hasCells);

    GridEdits(
            GridHost host,
            GridValues values,
            GridView view,
            GridContent content,
            GridPlaces places,
            GridChecks checks,
            StepWriter writer,
            GridMessage message) {
        this.host = host;
        this.values = values;
        this.view = view;
        this.content = content;
        this.places = places;
        this.checks = checks;
        this.writer = writer;
        this.message = message;
    }

    /** Returns whether the user can undo a step now. */
    public boolean canUndo() {
        return isAllowed() && history.canUndo();
    }

    /** Returns whether the user can redo a step now. */
    public boolean canRedo() {
        return isAllowed() && history.canRedo();
    }

    /** Forgets every step, since the cells now stand for other data. */
    void forget() {
        history.clear();
    }

    /** Returns whether the user may edit at all now. */
    boolean isAllowed() {
        return host.isEditable() && !host.isInert();
    }

    boolean isWriting() {
        return writer.isWriting();
    }

    /** Asks whether a cell's editor may open. */
    boolean allows(Place place) {
        return checks.allows(place, GridChecks.Inquiry.ofTyping());
    }

    /** Returns a step with no cells yet, to be filled and offered. */
    CellChanges newStep() {
        return new CellChanges(places);
    }

    /** Offers one cell a text. */
    void offer(CellIndex cell, String text, EditCause cause) {
        CellChanges step = newStep();
        step.add(cell.column(), cell.row(), text);
        offer(step, cause);
    }

    /**
     * Writes texts as one step, in the cells that the program opens to it, and returns false if that is refused. Those
     * of a fill are plain, and any others are as the user sees them.
     */
    boolean offer(CellChanges step, EditCause cause) {
        boolean plain = cause == EditCause.FILL;
        return attempt(() -> {
            GridChecks.Inquiry inquiry = checks.inquiry(cause);
            PlainCells cells = plainCells(inquiry);
            if (cells == null) {
                // Before any handler can move a record.
                step.retain(rank -> differs(step, rank, plain));
                places.markRecords(step);
                step.retain(rank -> judge(step, rank, plain, inquiry));
            } else {
                step.retain(rank -> cells.takes(step.column(rank), step.row(rank))
                        ? cells.judge(step, rank, plain)
                        : (differs(step, rank, plain) && judge(step, rank, plain, inquiry)));
            }
            if (isAllowed()) {
                writer.write(step, cells);
                finish(step);
            }
        });
    }

    /** Offers each cell of a block the empty text. If all of a large one would take it, they go in one piece. */
    void clear(CellRange block) {
        // A listener may change the cells as the message goes.
        message.clear();
        CellChanges step = newStep();
        step.addAll(block, "");
        PlainCells cells =
                step.size() > StepWriter.FEW_CELLS && isAllowed() ? plainCells(checks.inquiry(EditCause.DELETE)) : null;
        if (cells == null || !cells.canEmpty(block)) {
            offer(step, EditCause.DELETE);
        } else {
            attempt(() -> {
                writer.empty(block, step);
                finish(step);
            });
        }
    }

    /** Gives a check box the other state, and returns false if the cell has none. */
    boolean toggle(CellIndex cell) {
        if (!values.hasCheckBox(cell)) {
            return false;
        }
        offer(cell, String.valueOf(!ColumnType.isChecked(values.text(cell))), EditCause.TYPING);
        return true;
    }

    /**
     * Writes an editor's text as a step, and returns why it is refused if it is.
     *
     * @param isOpen says whether the edit is still wanted, since a handler may have cancelled it
     * @param close ends the edit, once nothing can refuse it any more
     */
    Optional<String> enter(Place place, String text, boolean plain, BooleanSupplier isOpen, Runnable close) {
        return refusalOf(() -> {
                    places.find(place);
                    Optional<CellContent> wanted = checks.judge(place, text, plain, GridChecks.Inquiry.ofTyping())
                            .filter(any -> isOpen.getAsBoolean());
                    if (!values.isTable()) {
                        close.run();
                    }
                    CellChanges step = newStep();
                    wanted.ifPresent(
                            judged -> places.locate(place).ifPresent(cell -> step.add(cell, place.record(), judged)));
                    writer.write(step, null);
                    close.run();
                    finish(step);
                })
                .map(Refusal::words);
    }

    /** Takes the last step back, and returns the first cell that this has changed. */
    Optional<CellIndex> undo() {
        return canUndo() ? replay(history::undo) : Optional.empty();
    }

    /** Repeats the step that was last undone, and returns the first cell that this has changed. */
    Optional<CellIndex> redo() {
        return canRedo() ? replay(history::redo) : Optional.empty();
    }

    /** Has the steps follow their cells. */
    void renumber(Renumbering change) {
        places.moved(change);
        history.prune();
    }

    private interface Step {
        void run() throws Refusal;
    }

    private Optional<Refusal> refusalOf(Step step) {
        Threads.check(host.control());
        message.clear();
        return content.during(() -> {
            try {
                step.run();
                return Optional.empty();
            } catch (Refusal refusal) {
                return Optional.of(refusal);
            }
        });
    }

    private boolean attempt(Step step) {
        Optional<Refusal> refusal = refusalOf(step);
        refusal.ifPresent(why -> message.show(places.locate(why.place()).orElse(null), why.words()));
        return refusal.isEmpty();
    }

    private @Nullable PlainCells plainCells(GridChecks.Inquiry inquiry) {
        return values.hasProvider() || inquiry.asksProgram() ? null : new PlainCells(values, view);
    }

    private boolean differs(CellChanges step, int rank, boolean plain) {
        CellIndex cell = step.cell(rank);
        String text = step.newText(rank);
        return !values.spans().covers(cell)
                && !text.equals(plain || text.isEmpty() ? values.text(cell) : values.shownValue(cell));
    }

    /** Asks about the text that is offered to a cell, and returns whether anything is to be written. */
    private boolean judge(CellChanges step, int rank, boolean plain, GridChecks.Inquiry inquiry) throws Refusal {
        Place place = step.place(rank).orElse(null);
        return place != null
                && checks.allows(place, inquiry)
                && accept(step, rank, checks.judge(place, step.newText(rank), plain, inquiry));
    }

    private static boolean accept(CellChanges step, int rank, Optional<CellContent> judged) {
        judged.ifPresent(wanted -> step.setNew(rank, wanted.text(), step.record(rank) == null ? null : wanted.value()));
        return judged.isPresent();
    }

    private void finish(CellChanges step) {
        giveUpLost(step);
        history.add(step);
        announce(step);
    }

    private Optional<CellIndex> replay(Consumer<CellHistory.Reversal<CellChanges>> travel) {
        List<CellChanges> made = new ArrayList<>(1);
        attempt(() -> {
            List<Refusal> refusals = new ArrayList<>(1);
            travel.accept(step -> {
                try {
                    made.add(takeBack(step));
                } catch (Refusal refusal) {
                    refusals.add(refusal);
                }
                return made.stream().findFirst();
            });
            if (!refusals.isEmpty()) {
                throw refusals.get(0);
            }
            made.forEach(this::announce);
        });
        for (CellChanges step : made) {
            for (int rank = 0; rank < step.size(); rank++) {
                Optional<CellIndex> cell = step.place(rank).flatMap(places::recheck);
                if (cell.isPresent()) {
                    return cell;
                }
            }
        }
        return Optional.empty();
    }

    /** Reverses a step from the history, less the cells that the program has changed or locked since. */
    private CellChanges takeBack(CellChanges done) throws Refusal {
        CellChanges step = done.reversed();
        places.follow(step, RowTracker.Proof.UNMISTAKABLE);
        GridChecks.Inquiry inquiry = checks.inquiry(EditCause.UNDO);
        PlainCells cells = plainCells(inquiry);
        step.retain(rank -> (cells != null && cells.takes(step.column(rank), step.row(rank)))
                ? cells.judgeReversal(step, rank)
                : judgeReversal(step, rank, inquiry));
        writer.write(step, cells);
        giveUpLost(step);
        return step;
    }

    private boolean judgeReversal(CellChanges step, int rank, GridChecks.Inquiry inquiry) throws Refusal {
        Place place = step.place(rank).orElse(null);
        return place != null
                && places.locate(place).map(values::text).equals(Optional.of(step.oldText(rank)))
                && checks.asks(place, inquiry)
                && accept(step, rank, checks.judge(place, step.newContent(rank), inquiry));
    }

    private static void giveUpLost(CellChanges step) {
        for (int rank = 0; rank < step.size() && step.hasRecords(); rank++) {
            TrackedRow record = step.record(rank);
            if (record != null && record.isLost()) {
                step.lose(rank);
            }
        }
    }

    /** A cell that cannot be found again is named by where it was written. */
    private void announce(CellChanges step) {
        if (!Audience.exists(host.control(), EditDoneEvent.EDIT_DONE)) {
            return;
        }
        for (int rank = 0; rank < step.size(); rank++) {
            CellIndex cell = step.cell(rank);
            if (step.record(rank) != null) {
                cell = step.place(rank).flatMap(places::recheck).orElse(cell);
            }
            Callbacks.fire(host.control(), new EditDoneEvent(cell, step.oldText(rank), step.newText(rank)));
        }
    }
}
