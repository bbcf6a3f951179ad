package org.tkfx.control;

import javafx.beans.property.ReadOnlyObjectProperty;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.ViewFractions;

/** A widget whose content scrolls up and down. */
public interface YScrollable {
    /**
     * The visible part of the content's height. Its value is always current; listeners hear once a frame.
     * <p>Initially: from 0 to 1. No Tk switch, no CSS name.
     */
    ReadOnlyObjectProperty<ViewFractions> yviewProperty();

    /** Returns the visible part of the content's height. */
    default ViewFractions yview() {
        return yviewProperty().get();
    }

    /** Scrolls so that this fraction of the content lies above the view, or as near to it as possible. */
    void yviewMoveto(double fraction);

    /** Scrolls down by a number of units or pages, or up if it is negative. */
    void yviewScroll(int count, ScrollUnit unit);

    /** Scrolls by {@code "units"} or {@code "pages"}, which may be abbreviated. */
    default void yviewScroll(int count, String unit) {
        yviewScroll(count, Keywords.match("scroll unit", unit, ScrollUnit.class));
    }
}
