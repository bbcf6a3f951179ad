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

    /** Why a step is made, and which of the questions about its cells have anyone to answer them. */
    record Inquiry(EditCause cause, boolean notifies, boolean validates) {
        /** Returns the inquiry about one cell, for which it does not pay to find that out. */
        static Inquiry ofTyping() {
            return new Inquiry(EditCause.TYPING, true, true);
        }

        boolean asksProgram() {
            return notifies || validates;
        }
    }

    GridChecks(GridHost host, GridValues values, GridView view, GridContent content, GridPlaces places) {
        this.host = host;
        this.values = values;
        this.view = view;
        this.content = content;
        this.places = places;
    }

    Inquiry inquiry(EditCause cause) {
        return new Inquiry(
                cause,
                Audience.exists(host.control(), EditNotifyEvent.EDIT_NOTIFY),
                Audience.exists(host.control(), CellValidateEvent.VALIDATE));
    }

    /** Asks whether a cell may be edited. One that is hidden may not. */
    boolean allows(Place place, Inquiry inquiry) {
        return places.locate(place).filter(cell -> !view.hides(cell)).isPresent() && asks(place, inquiry);
    }

    /** Asks the program whether a cell may be edited, be it hidden or not. */
    boolean asks(Place place, Inquiry inquiry) {
        if (!inquiry.notifies()) {
            // Whatever follows sees to it that the cell is writable.
            return true;
        }
        CellIndex cell = writable(place).orElse(null);
        if (cell == null) {
            return false;
        }
        EditNotifyEvent question = new EditNotifyEvent(cell, inquiry.cause());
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
    Optional<CellContent> judge(Place place, String text, boolean plain, Inquiry inquiry) throws Refusal {
        CellIndex cell = writable(place).orElse(null);
        if (cell == null) {
            return Optional.empty();
        }
        ColumnType type = values.columns().typeOf(cell);
        Reading reading = plain ? type.readPlain(text) : type.read(text);
        if (!reading.isGood() && text.equals(values.shownValue(cell))) {
            return Optional.empty();
        }
        return validate(place, cell, contentOf(reading, type, place), inquiry);
    }

    /** Returns what the program makes of a content that suits its column, or nothing if the cell would not change. */
    Optional<CellContent> judge(Place place, CellContent wanted, Inquiry inquiry) throws Refusal {
        CellIndex cell = writable(place).orElse(null);
        return cell == null ? Optional.empty() : validate(place, cell, wanted, inquiry);
    }

    private Optional<CellContent> validate(Place place, CellIndex cell, CellContent wanted, Inquiry inquiry)
            throws Refusal {
        String before = values.text(cell);
        if (before.equals(wanted.text())) {
            return Optional.empty();
        }
        if (!inquiry.validates()) {
            return Optional.of(wanted);
        }
        ColumnType type = values.columns().typeOf(cell);
        CellValidateEvent question = new CellValidateEvent(cell, before, wanted.text(), inquiry.cause());
        Optional<String> refusal = Callbacks.fire(host.control(), question) ? question.getRefusal() : Optional.of("");
        if (refusal.isPresent()) {
            throw new Refusal(place, refusal.get());
        }
        String answer = question.getNewText();
        return Optional.of(answer.equals(wanted.text()) ? wanted : contentOf(type.readPlain(answer), type, place));
    }

    static CellContent contentOf(Reading reading, ColumnType type, Place place) throws Refusal {
        if (reading.complaint() != null) {
            throw new Refusal(place, Phrases.of(reading.complaint()));
        }
        return new CellContent(type.plain(reading.value()), reading.value());
    }
}
