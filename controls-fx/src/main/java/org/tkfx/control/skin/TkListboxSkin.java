package org.tkfx.control.skin;

import org.tkfx.control.TkListbox;

/** The default skin of {@link TkListbox}. */
public class TkListboxSkin extends ListboxSkin<TkListbox<?>> {
    /** Creates a skin for a listbox. */
    public TkListboxSkin(TkListbox<?> listbox) {
        super(listbox);
    }
}
