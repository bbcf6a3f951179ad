package org.tkfx.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tkfx.core.grid.CellContent;
import org.tkfx.core.grid.CellHistory;
import org.tkfx.core.grid.Renumbering;
import org.tkfx.core.grid.RowTracker;
import org.tkfx.core.grid.TrackedRow;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.EditCause;
import org.tkfx.event.EditDoneEvent;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.grid.column.ColumnType;

/**
 * The changes that the user makes to a grid's cells. A step is checked whole before any of it is written; the program
 * then hears of it, and it can be undone. Any handler may move things, so each cell is looked for again before it is
 * asked about, written or told of.
 */
public final class GridEdits {
    private final GridHost host;
    private final GridValues values;
    private final GridContent content;
    private final GridPlaces places;
    private final RowTracker tracker;
    private final GridActions actions;
    private final GridChecks checks;
    private final GridMessage message;
    private final CellHistory<Place> history = new CellHistory<>();

    /** Whether a step is being written, in the midst of which the provider may call for a refresh. */
    private boolean writing;

    /** What a cell is to hold. */
    private record Wish(Place place, CellContent content) {
        boolean sharesRecord(Wish other) {
            return place.record() != null && place.record().equals(other.place.record());
        }
    }

    /** What a write did. {@code cell} is where it was made, which serves if the record cannot be found again. */
    private record Outcome(CellIndex cell, CellHistory.Edit<Place> edit) {}

    GridEdits(
            GridHost host,
            GridValues values,
            GridContent content,
            RowTracker tracker,
            GridPlaces places,
            GridActions actions,
            GridChecks checks,
            GridMessage message) {
        this.host = host;
        this.values = values;
        this.content = content;
        this.tracker = tracker;
        this.places = places;
        this.actions = actions;
        this.checks = checks;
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
        return writing;
    }

    /** Asks whether a cell's editor may open. */
    boolean allows(Place place) {
        return checks.allows(place, EditCause.TYPING);
    }

    /**
     * Writes texts as one step, in the cells that the program opens to it, and returns false if that is refused. Those
     * of a fill are plain, and any others are as the user sees them.
     */
    boolean offer(Map<CellIndex, String> texts, EditCause cause) {
        boolean plain = cause == EditCause.FILL;
        return attempt(() -> {
            Function<CellIndex, Place> marker = places.marker();
            List<Map.Entry<Place, String>> offered = texts.entrySet().stream()
                    .filter(entry -> !values.spans().covers(entry.getKey())
                            && !entry.getValue()
                                    .equals(plain ? values.text(entry.getKey()) : values.shownValue(entry.getKey())))
                    .map(entry -> Map.entry(marker.apply(entry.getKey()), entry.getValue()))
                    .toList();
            List<Wish> wishes = new ArrayList<>();
            for (Map.Entry<Place, String> entry : offered) {
                Place place = entry.getKey();
                if (checks.allows(place, cause)) {
                    checks.judge(place, entry.getValue(), plain, cause)
                            .ifPresent(judged -> wishes.add(new Wish(place, judged)));
                }
            }
            if (isAllowed()) {
                finish(carryOut(wishes));
            }
        });
    }

    /** Gives a check box the other state, and returns false if the cell has none. */
    boolean toggle(CellIndex cell) {
        if (!values.hasCheckBox(cell)) {
            return false;
        }
        offer(Map.of(cell, String.valueOf(!ColumnType.isChecked(values.text(cell)))), EditCause.TYPING);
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
                    Optional<Wish> wish = checks.judge(place, text, plain, EditCause.TYPING)
                            .filter(any -> isOpen.getAsBoolean())
                            .map(judged -> new Wish(place, judged));
                    if (!values.isTable()) {
                        close.run();
                    }
                    List<Outcome> outcomes = carryOut(wish.stream().toList());
                    close.run();
                    finish(outcomes);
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
        history.relocate(places::renew);
    }

    private interface Step {
        void run() throws Refusal;
    }

    private Optional<Refusal> refusalOf(Step step) {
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

    private void finish(List<Outcome> outcomes) {
        history.add(editsOf(outcomes));
        announce(outcomes);
    }

    private Optional<CellIndex> replay(Consumer<CellHistory.Replay<Place>> travel) {
        List<Outcome> outcomes = new ArrayList<>();
        attempt(() -> {
            List<Refusal> refusals = new ArrayList<>(1);
            travel.accept(step -> {
                try {
                    outcomes.addAll(carryOut(wishesOf(step)));
                    return Optional.of(editsOf(outcomes));
                } catch (Refusal refusal) {
                    refusals.add(refusal);
                    return Optional.empty();
                }
            });
            if (!refusals.isEmpty()) {
                throw refusals.get(0);
            }
            announce(outcomes);
        });
        return outcomes.stream()
                .flatMap(outcome -> places.recheck(outcome.edit.place()).stream())
                .findFirst();
    }

    /** Returns a step from the history, less the cells that the program has changed or locked since. */
    private List<Wish> wishesOf(List<CellHistory.Edit<Place>> step) throws Refusal {
        places.follow(step.stream().map(CellHistory.Edit::place), RowTracker.Proof.UNMISTAKABLE);
        List<Wish> wishes = new ArrayList<>();
        for (CellHistory.Edit<Place> edit : step) {
            Place place = edit.place();
            boolean untouched = places.locate(place)
                    .map(values::text)
                    .equals(Optional.of(edit.before().text()));
            if (untouched && checks.asks(place, EditCause.UNDO)) {
                checks.judge(place, edit.after(), EditCause.UNDO)
                        .ifPresent(judged -> wishes.add(new Wish(place, judged)));
            }
        }
        return wishes;
    }

    private List<Outcome> carryOut(List<Wish> wishes) throws Refusal {
        places.follow(wishes.stream().map(Wish::place), RowTracker.Proof.RECOGNISED);
        List<Outcome> outcomes = new ArrayList<>();
        boolean outer = writing;
        writing = true;
        try {
            int start = 0;
            for (int end = 1; end <= wishes.size(); end++) {
                if (end == wishes.size() || !wishes.get(end).sharesRecord(wishes.get(start))) {
                    writeFields(wishes.subList(start, end), outcomes);
                    start = end;
                }
            }
        } catch (Refusal refusal) {
            takeBack(outcomes);
            throw refusal;
        } finally {
            writing = outer;
        }
        List<TrackedRow> records = outcomes.stream()
                .flatMap(outcome -> Stream.ofNullable(outcome.edit.place().record()))
                .toList();
        if (records.stream().anyMatch(record -> record.hasKey() || record.isLost())) {
            actions.followRecords();
        } else if (!records.isEmpty()) {
            // The rows look different because of these very writes.
            actions.selection().noteRecords();
        }
        return outcomes;
    }

    /** A rule across fields may let a record take one value only after another, so a refused one is tried again. */
    private void writeFields(List<Wish> ofRecord, List<Outcome> outcomes) throws Refusal {
        List<Wish> refused = new ArrayList<>(0);
        for (Wish wish : ofRecord) {
            try {
                write(wish).ifPresent(outcomes::add);
            } catch (Refusal refusal) {
                refused.add(wish);
                if (refused.size() == ofRecord.size()) {
                    throw refusal;
                }
            }
        }
        if (!refused.isEmpty()) {
            writeFields(refused, outcomes);
        }
    }

    /** A record's setter can refuse only when it is called, which may be after others. */
    private void takeBack(List<Outcome> outcomes) {
        for (int i = outcomes.size() - 1; i >= 0; i--) {
            CellHistory.Edit<Place> edit = outcomes.get(i).edit;
            places.locate(edit.place()).ifPresent(cell -> content.provide(cell, edit.before()));
        }
    }

    /** Writes a cell, and reads back what it has made of that. */
    private Optional<Outcome> write(Wish wish) throws Refusal {
        TrackedRow record = wish.place.record();
        CellIndex cell = checks.writable(wish.place).orElse(null);
        if (cell == null || (record != null && !content.goesToProvider(cell))) {
            return Optional.empty();
        }
        CellContent before = values.content(cell);
        if (before.text().equals(wish.content.text())) {
            return Optional.empty();
        }
        List<String> refusals = new ArrayList<>(0);
        if (record == null) {
            content.write(cell, wish.content.text());
        } else {
            tracker.write(
                    record,
                    cell.column(),
                    wish.content.text(),
                    () -> content.provide(cell, wish.content).ifPresent(refusals::add));
        }
        if (!refusals.isEmpty()) {
            throw new Refusal(wish.place, refusals.get(0));
        }
        CellContent after = places.locate(wish.place).map(values::content).orElse(wish.content);
        return after.text().equals(before.text())
                ? Optional.empty()
                : Optional.of(new Outcome(cell, new CellHistory.Edit<>(wish.place, before, after)));
    }

    private List<CellHistory.Edit<Place>> editsOf(List<Outcome> outcomes) {
        return outcomes.stream()
                .map(Outcome::edit)
                .filter(edit -> places.locate(edit.place()).isPresent())
                .toList();
    }

    private void announce(List<Outcome> outcomes) {
        for (Outcome outcome : outcomes) {
            CellHistory.Edit<Place> edit = outcome.edit;
            CellIndex cell = places.recheck(edit.place()).orElse(outcome.cell);
            Callbacks.fire(
                    host.control(),
                    new EditDoneEvent(cell, edit.before().text(), edit.after().text()));
        }
    }
}
