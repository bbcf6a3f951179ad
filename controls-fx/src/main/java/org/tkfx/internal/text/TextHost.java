package org.tkfx.internal.text;

import org.tkfx.core.text.Section;
import org.tkfx.internal.input.EditorHost;

/** What a text's parts may ask of their control. */
public interface TextHost extends EditorHost {
    /** Returns the hint that shows while there is no text. */
    String promptText();

    /** Returns the width that the caret needs after a line's last character. */
    double caretWidth();

    /** Returns whether a gutter shows line numbers. */
    boolean hasLineNumbers();

    /** Returns the number of columns that a tab or a level of indent has. */
    int tabSize();

    /** Hears that edits have moved the lines at which the text starts and ends. */
    void sectionMoved(Section section);

    /** Returns the help with editing that is turned on. */
    EditingAids aids();
}
