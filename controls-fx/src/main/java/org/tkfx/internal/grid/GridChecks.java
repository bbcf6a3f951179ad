package org.tkfx.internal.grid;

import java.util.Optional;
import org.tkfx.core.grid.CellContent;
import org.tkfx.core.typed.Reading;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.EditCause;
import org.tkfx.core.value.GridAxis;
import org.tkfx.event.CellValidateEvent;
import org.tkfx.event.EditNotifyEvent;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.Phrases;
import org.tkfx.internal.grid.column.ColumnType;

/** Asks whether a change may be made: first whether the cell is open to it, then its column, then the program. */
final class GridChecks {
    private final GridHost host;
    private final GridValues values;
    private final GridView view;
    private final GridContent content;
    private final GridPlaces places;

    GridChecks(GridHost host, GridValues values, GridView view, GridContent content, GridPlaces places) {
        this.host = host;
        this.values = values;
        this.view = view;
        this.content = content;
        this.places = places;
    }

    /** Asks whether a cell may be edited. One that is hidden may not. */
    boolean allows(Place place, EditCause cause) {
        return places.locate(place).filter(cell -> !view.hides(cell)).isPresent() && asks(place, cause);
    }

    /** Asks whether a cell may be edited, be it hidden or not. */
    boolean asks(Place place, EditCause cause) {
        CellIndex cell = writable(place).orElse(null);
        if (cell == null) {
            return false;
        }
        EditNotifyEvent question = new EditNotifyEvent(cell, cause);
        return Callbacks.fire(host.control(), question) && !question.isRejected();
    }

    /** Returns where a place is now, if it can take a text. */
    Optional<CellIndex> writable(Place place) {
        return places.recheck(place)
                .filter(cell -> cell.column() < values.count(GridAxis.COLUMN).end()
                        && cell.row() < values.count(GridAxis.ROW).end()
                        && content.isWritable(cell));
    }

    /** Returns what a text comes to in a cell, or nothing if that would not change. */
    Optional<CellContent> judge(Place place, String text, boolean plain, EditCause cause) throws Refusal {
        CellIndex cell = writable(place).orElse(null);
        if (cell == null) {
            return Optional.empty();
        }
        ColumnType type = values.columns().typeOf(cell);
        Reading reading = plain ? type.readPlain(text) : type.read(text);
        if (!reading.isGood() && text.equals(values.shownValue(cell))) {
            return Optional.empty();
        }
        return judge(place, contentOf(reading, type, place), cause);
    }

    /** Returns what the program makes of a content that suits its column, or nothing if the cell would not change. */
    Optional<CellContent> judge(Place place, CellContent wanted, EditCause cause) throws Refusal {
        CellIndex cell = writable(place).orElse(null);
        String before = cell == null ? wanted.text() : values.text(cell);
        if (cell == null || before.equals(wanted.text())) {
            return Optional.empty();
        }
        ColumnType type = values.columns().typeOf(cell);
        CellValidateEvent question = new CellValidateEvent(cell, before, wanted.text(), cause);
        Optional<String> refusal = Callbacks.fire(host.control(), question) ? question.getRefusal() : Optional.of("");
        if (refusal.isPresent()) {
            throw new Refusal(place, refusal.get());
        }
        String answer = question.getNewText();
        return Optional.of(answer.equals(wanted.text()) ? wanted : contentOf(type.readPlain(answer), type, place));
    }

    private static CellContent contentOf(Reading reading, ColumnType type, Place place) throws Refusal {
        if (reading.complaint() != null) {
            throw new Refusal(place, Phrases.of(reading.complaint()));
        }
        return new CellContent(type.plain(reading.value()), reading.value());
    }
}
