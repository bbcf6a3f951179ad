package org.tkfx.control;

/** The side of an {@link EntryField}'s entry on which its child site lies. */
public enum ChildSitePosition {
    /** Above. */
    N,
    /** To the right. */
    E,
    /** Below. */
    S,
    /** To the left. */
    W
}
