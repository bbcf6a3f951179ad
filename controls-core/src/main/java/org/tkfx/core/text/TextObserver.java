package org.tkfx.core.text;

import java.util.List;

/** Hears what happens to a document. Only {@link #settled} may change it or run a user's code. */
public interface TextObserver {
    /** A range from an offset on is about to be replaced by so many characters. */
    default void editing(int from, int length) {}

    /** Characters were replaced. */
    void edited(Edit edit);

    /** Throws if the caller's thread may not change the document. */
    default void checkThread() {}

    /** Characters in the range gained or lost the tag. */
    void retagged(Tag tag, int from, int to);

    /** The tag's priority or options changed. */
    void restyled(Tag tag);

    /** The options of the embedded thing at the offset changed. */
    void reconfigured(int offset);

    /** An operation is over and the document is whole again; these were its edits, if it made any. */
    void settled(List<Change> edits);
}
