package org.tkfx.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.tkfx.core.grid.CellHistory;
import org.tkfx.core.grid.Renumbering;
import org.tkfx.core.grid.RowTracker;
import org.tkfx.core.grid.TrackedRow;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.GridAxis;
import org.tkfx.event.EditDoneEvent;
import org.tkfx.event.EditNotifyEvent;
import org.tkfx.internal.Callbacks;

/**
 * The changes that the user makes to a grid's cells: the program may refuse each and hears of it, and it can be undone.
 * Any handler may move things, so each cell is looked for again before it is asked about, written or told of.
 */
public final class GridEdits {
    private final GridHost host;
    private final GridValues values;
    private final GridView view;
    private final GridContent content;
    private final GridPlaces places;
    private final RowTracker tracker;
    private final GridActions actions;
    private final CellHistory<Place> history = new CellHistory<>();

    /** Whether a step is being written, in the midst of which the provider may call for a refresh. */
    private boolean writing;

    /** A text for a cell. */
    private record Wish(Place place, String text) {}

    /** What a write did. {@code cell} is where it was made, which serves if the record cannot be found again. */
    private record Outcome(CellIndex cell, CellHistory.Edit<Place> edit) {}

    GridEdits(
            GridHost host,
            GridValues values,
            GridView view,
            GridContent content,
            RowTracker tracker,
            GridPlaces places,
            GridActions actions) {
        this.host = host;
        this.values = values;
        this.view = view;
        this.content = content;
        this.tracker = tracker;
        this.places = places;
        this.actions = actions;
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

    /** Asks whether a cell may be edited. One that is hidden may not. */
    boolean allows(Place place) {
        return places.locate(place).filter(cell -> !view.hides(cell)).isPresent() && asks(place);
    }

    /** Writes the texts that the program allows, as one step. */
    void offer(Map<CellIndex, String> texts) {
        Function<CellIndex, Place> marker = places.marker();
        List<Wish> wishes = texts.entrySet().stream()
                .filter(entry -> !entry.getValue().equals(values.text(entry.getKey())))
                .map(entry -> new Wish(marker.apply(entry.getKey()), entry.getValue()))
                .toList();
        List<Wish> allowed = wishes.stream().filter(wish -> allows(wish.place)).toList();
        if (isAllowed()) {
            perform(allowed);
        }
    }

    /** Writes one text as a step. */
    void write(Place place, String text) {
        perform(List.of(new Wish(place, text)));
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

    private boolean asks(Place place) {
        CellIndex cell = recheck(place).filter(this::isWritable).orElse(null);
        if (cell == null) {
            return false;
        }
        EditNotifyEvent question = new EditNotifyEvent(cell);
        return Callbacks.fire(host.control(), question) && !question.isRejected();
    }

    /** Locates a place after a quick look at its record, where {@link GridPlaces#find} makes a thorough one. */
    private Optional<CellIndex> recheck(Place place) {
        return place.record() == null || tracker.recheck(place.record()) ? places.locate(place) : Optional.empty();
    }

    private boolean isWritable(CellIndex cell) {
        return cell.column() < values.count(GridAxis.COLUMN).end()
                && cell.row() < values.count(GridAxis.ROW).end()
                && content.isWritable(cell);
    }

    private void perform(List<Wish> wishes) {
        List<Outcome> outcomes = carryOut(wishes);
        history.add(editsOf(outcomes));
        announce(outcomes);
    }

    /** Carries out a step from the history, except in the cells that the program has changed or locked since. */
    private Optional<CellIndex> replay(Consumer<UnaryOperator<List<CellHistory.Edit<Place>>>> travel) {
        List<Outcome> outcomes = new ArrayList<>();
        travel.accept(step -> {
            places.follow(step.stream().map(CellHistory.Edit::place), RowTracker.Proof.UNMISTAKABLE);
            List<Wish> wishes = step.stream()
                    .filter(edit ->
                            places.locate(edit.place()).map(values::text).equals(Optional.of(edit.before()))
                                    && asks(edit.place()))
                    .map(edit -> new Wish(edit.place(), edit.after()))
                    .toList();
            outcomes.addAll(carryOut(wishes));
            return editsOf(outcomes);
        });
        announce(outcomes);
        return outcomes.stream()
                .flatMap(outcome -> recheck(outcome.edit.place()).stream())
                .findFirst();
    }

    private List<Outcome> carryOut(List<Wish> wishes) {
        places.follow(wishes.stream().map(Wish::place), RowTracker.Proof.RECOGNISED);
        List<Outcome> outcomes = new ArrayList<>();
        boolean outer = writing;
        writing = true;
        try {
            wishes.forEach(wish -> write(wish).ifPresent(outcomes::add));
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

    /** Writes a text, and reads back what the cell has made of it. */
    private Optional<Outcome> write(Wish wish) {
        TrackedRow record = wish.place.record();
        CellIndex cell = recheck(wish.place).orElse(null);
        if (cell == null || !isWritable(cell) || (record != null && !content.goesToProvider(cell))) {
            return Optional.empty();
        }
        String before = values.text(cell);
        if (before.equals(wish.text)) {
            return Optional.empty();
        }
        if (record == null) {
            content.write(cell, wish.text);
        } else {
            tracker.write(record, cell.column(), wish.text, () -> content.provide(cell, wish.text));
        }
        String after = places.locate(wish.place).map(values::text).orElse(wish.text);
        return after.equals(before)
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

            Callbacks.fire(
                    host.control(),
                    new EditDoneEvent(recheck(edit.place()).orElse(outcome.cell), edit.before(), edit.after()));
        }
    }
}
