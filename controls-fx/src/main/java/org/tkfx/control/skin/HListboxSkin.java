package org.tkfx.control.skin;

import org.tkfx.control.HListbox;

/** The default skin of {@link HListbox}. */
public class HListboxSkin extends ListboxSkin<HListbox> {
    /** Creates a skin for a list. */
    public HListboxSkin(HListbox list) {
        super(list);
    }
}
