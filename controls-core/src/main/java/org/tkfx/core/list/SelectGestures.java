package org.tkfx.core.list;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.SelectMode;

/**
 * What pressing, dragging and the keys do to a selection in each select mode.
 *
 * @param <P> a place: an index or a cell
 */
public final class SelectGestures<P> {
    private final Selectable<P> target;
    private final Supplier<SelectMode> mode;

    /** The moving end of the span that the last gesture drew out. */
    private @Nullable P end;

    /** Creates the gestures of one selection. */
    public SelectGestures(Selectable<P> target, Supplier<SelectMode> mode) {
        this.target = target;
        this.mode = mode;
    }

    /** A plain click. */
    public void begin(P place) {
        if (mode.get() == SelectMode.MULTIPLE) {
            target.set(place, place, !target.includes(place));
        } else {
            selectOnly(place);
        }
    }

    /** The pointer has been dragged to a place. */
    public void drag(P place) {
        if (place.equals(end)) {
            return;
        }
        if (mode.get() == SelectMode.BROWSE) {
            target.clear();
            target.set(place, place, true);
            end = place;
        } else if (isExtended()) {
            target.anchor().ifPresentOrElse(anchor -> sweep(anchor, place), () -> selectOnly(place));
        }
    }

    /** A click with Shift. */
    public void extend(P place) {
        if (isExtended() && isAnchorSelected()) {
            drag(place);
        } else if (isExtended()) {
            selectOnly(place);
        }
    }

    /** A click with Control. */
    public void toggle(P place) {
        if (isExtended()) {
            target.remember();
            target.setAnchor(place);
            target.set(place, place, !target.includes(place));
            end = place;
        }
    }

    /** A key has moved the cursor to a place. */
    public void arrive(P place) {
        if (isExtended()) {
            selectOnly(place);
        } else if (mode.get() == SelectMode.BROWSE || mode.get() == SelectMode.DRAGDROP) {
            target.clear();
            target.set(place, place, true);
        }
    }

    /** A key with Shift has moved the cursor. */
    public void stretch(P from, P to) {
        if (end == null && !isAnchorSelected()) {
            target.setAnchor(from);
            target.set(from, from, true);
        }
        drag(to);
    }

    /** Takes back the last span. */
    public void cancel() {
        P last = end;
        if (isExtended() && last != null) {
            target.anchor().ifPresent(anchor -> target.restore(anchor, last));
        }
    }

    /** Selects everything or, where only one can be selected, the place of the cursor. */
    public void selectAll(P cursor) {
        if (mode.get().allowsMany()) {
            target.selectAll();
        } else {
            target.clear();
            target.set(cursor, cursor, true);
        }
    }

    /** Deselects everything, unless the mode always keeps one. */
    public void selectNone() {
        if (mode.get() != SelectMode.BROWSE) {
            target.clear();
        }
    }

    /** Selects one place alone and makes it the anchor, in any mode. */
    public void selectOnly(P place) {
        target.clear();
        target.remember();
        target.set(place, place, true);
        target.setAnchor(place);
        end = place;
    }

    /** Returns whether there is an anchor, and it is selected. */
    public boolean isAnchorSelected() {
        return target.anchor().filter(target::includes).isPresent();
    }

    /** Returns the moving end of the last span. */
    public Optional<P> end() {
        return Optional.ofNullable(end);
    }

    /** Moves that end, because places have been renumbered or the program has selected; null forgets it. */
    public void setEnd(@Nullable P place) {
        end = place;
    }

    private void sweep(P anchor, P place) {
        boolean selected = target.includes(anchor);
        if (end != null) {
            target.restore(anchor, end);
        }
        target.set(anchor, place, selected);
        end = place;
    }

    private boolean isExtended() {
        return mode.get() == SelectMode.EXTENDED;
    }
}
