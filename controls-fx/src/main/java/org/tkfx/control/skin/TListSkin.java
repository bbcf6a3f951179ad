package org.tkfx.control.skin;

import org.tkfx.control.TList;

/** The default skin of {@link TList}. */
public class TListSkin extends ListSkin<TList> {
    /** Creates a skin for a list. */
    public TListSkin(TList list) {
        super(list);
    }
}
