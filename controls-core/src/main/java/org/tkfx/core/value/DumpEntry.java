package org.tkfx.core.value;

/**
 * One piece of a text's content.
 *
 * @param kind what it is
 * @param value the characters, or the name of the mark, tag or image, or the embedded node's id
 * @param index where it starts
 */
public record DumpEntry(Kind kind, String value, TextIndex index) {
    /** The kinds of content. */
    public enum Kind {
        /** Characters of one line. */
        TEXT,
        /** A mark. */
        MARK,
        /** The start of a tag's range. */
        TAG_ON,
        /** The end of a tag's range. */
        TAG_OFF,
        /** An embedded node. */
        WINDOW,
        /** An embedded image. */
        IMAGE
    }
}
