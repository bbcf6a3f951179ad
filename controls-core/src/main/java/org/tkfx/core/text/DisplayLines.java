package org.tkfx.core.text;

/** Answers the parts of an index that depend on how the text is laid out. */
public interface DisplayLines {
    /** Returns the character that covers a point of the widget, or the nearest one. */
    int offsetAt(double x, double y);

    /** Returns the first character of the offset's display line. */
    int displayLineStart(int offset);

    /** Returns the last character of the offset's display line. */
    int displayLineEnd(int offset);

    /** Returns the character so many display lines below, or above if negative. */
    int displayLinesFrom(int offset, int count);
}
