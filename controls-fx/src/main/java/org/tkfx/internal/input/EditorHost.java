package org.tkfx.internal.input;

import org.tkfx.internal.ViewHost;

/** What the parts of an entry or a text may ask of their control. */
public interface EditorHost extends ViewHost {
    /** Returns whether the user may change the text now. */
    boolean canEdit();

    /** Returns the selection as the user sees it. */
    String selectedText();
}
