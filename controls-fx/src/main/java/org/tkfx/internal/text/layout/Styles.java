package org.tkfx.internal.text.layout;

import java.util.List;
import org.tkfx.core.text.Tag;

/** Works out styles from tags. */
public interface Styles {
    /** Returns the style of characters with these tags, which are in rising priority. */
    Style of(List<Tag> tags);

    /** Returns whether the tag may move characters, and not just colour them. */
    boolean isGeometric(Tag tag);

    /** Returns whether x counts from the right, since the control is oriented from right to left. */
    boolean isMirrored();
}
