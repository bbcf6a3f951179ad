package org.tkfx.core.text;

import org.tkfx.core.value.DumpEntry;

/** A thing that takes the place of one character. */
public interface Embed {
    /** The character that holds its place in the rope. */
    char PLACEHOLDER = '\uFFFC';

    /** Returns the name by which an index can refer to it, or an empty string. */
    String name();

    /** Returns whether it is a window or an image. */
    DumpEntry.Kind kind();
}
