package org.tkfx.core.text;

import org.tkfx.core.value.TextRange;

/** What a program is told of an edit, once its operation is over. */
public interface Change {
    /** Returns the replaced range, in the indices of the text as it was. */
    TextRange removedRange();

    /** Returns the characters that were in it. */
    String removedText();

    /** Returns the range of the new content, in the indices of the text as it became. */
    TextRange insertedRange();

    /** Returns the new characters. */
    String insertedText();

    /** Returns whether the text started afresh with it. */
    boolean loads();
}
