package org.tkfx.internal.list;

import java.util.Set;
import org.tkfx.core.TkException;
import org.tkfx.core.list.ListState;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.SelectMode;

/** Where the listboxes, which follow Tk, differ from the TList, which follows Tix. */
public enum ListRules {
    TK,
    TIX;

    /** Returns the index that a method is to work on. Tix refuses a negative one, and ends at the last item. */
    public int checked(int index, int size) {
        if (this == TK) {
            return index;
        }
        if (index < 0 && size > 0) {
            throw TkException.bad("index", index, "0 or more");
        }
        return Numbers.clamp(index, 0, size - 1);
    }

    /** Returns whether a disabled list ignores the program's changes too, and not only the user's. */
    public boolean locksWhenDisabled() {
        return this == TK;
    }

    /** Returns the marks that lie on some item even before they are set. */
    Set<ListState.Mark> permanentMarks() {
        return this == TK ? Set.of(ListState.Mark.ACTIVE, ListState.Mark.ANCHOR) : Set.of();
    }

    /** Returns whose gestures a select mode has. Tix's multiple mode draws out a range, as the extended mode does. */
    SelectMode gestureMode(SelectMode mode) {
        return this == TIX && mode.allowsMany() ? SelectMode.EXTENDED : mode;
    }

    /** Returns whether a key that moves the cursor takes the anchor along. */
    boolean anchorFollowsCursor(SelectMode mode) {
        return this == TIX && !mode.allowsMany();
    }
}
