package org.tkfx.control;

import javafx.beans.property.ReadOnlyObjectProperty;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.ViewFractions;

/** A widget whose content scrolls sideways. */
public interface XScrollable {
    /**
     * The visible part of the content's width. Its value is always current; listeners hear once a frame.
     * <p>Initially: from 0 to 1. No Tk switch, no CSS name.
     */
    ReadOnlyObjectProperty<ViewFractions> xviewProperty();

    /** Returns the visible part of the content's width. */
    default ViewFractions xview() {
        return xviewProperty().get();
    }

    /** Scrolls so that this fraction of the content lies left of the view, or as near to it as possible. */
    void xviewMoveto(double fraction);

    /** Scrolls right by a number of units or pages, or left if it is negative. */
    void xviewScroll(int count, ScrollUnit unit);

    /** Scrolls by {@code "units"} or {@code "pages"}, which may be abbreviated. */
    default void xviewScroll(int count, String unit) {
        xviewScroll(count, Keywords.match("scroll unit", unit, ScrollUnit.class));
    }
}
