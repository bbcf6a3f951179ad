package org.tkfx.internal.text;

import org.tkfx.internal.input.EditorHost;

/** What a text's parts may ask of their control. */
public interface TextHost extends EditorHost {
    /** Returns the hint that shows while there is no text. */
    String promptText();

    /** Returns the width that the caret needs after a line's last character. */
    double caretWidth();

    /** Returns whether a gutter shows line numbers. */
    boolean hasLineNumbers();
}
