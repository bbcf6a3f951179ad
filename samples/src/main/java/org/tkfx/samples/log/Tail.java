package org.tkfx.samples.log;

import java.util.List;
import org.tkfx.control.TkText;
import org.tkfx.core.value.DisplayLineInfo;
import org.tkfx.core.value.TaggedText;

/** Appends to a text and trims its top. The view follows, unless the reader has scrolled up. */
final class Tail {
    /** Marks the top row as it was when the tail was last followed. */
    private static final String TOP = "tailTop";

    private final TkText text;
    private final int mostLines;
    private double topY = Double.NEGATIVE_INFINITY;

    Tail(TkText text, int mostLines) {
        this.text = text;
        this.mostLines = mostLines;
        text.markSet(TOP, "1.0");
    }

    /** A window that shrinks also pushes the end out of view, but unlike a reader it leaves the top row in place. */
    boolean isFollowing() {
        return text.yview().last() == 1
                || text.dlineinfo(TOP).filter(row -> row.y() == topY).isPresent();
    }

    void follow() {
        text.see("end");
        text.markSet(TOP, "@0,0 display linestart");
        topY = text.dlineinfo(TOP).map(DisplayLineInfo::y).orElse(topY);
    }

    void append(List<TaggedText> lines) {
        boolean following = isFollowing();
        text.insert("end", lines);
        // The text ends with an empty line, and end lies on the line after that.
        text.delete("1.0", "end - " + (mostLines + 1) + " lines");
        if (following) {
            follow();
        } else {
            topY = Double.NEGATIVE_INFINITY;
        }
    }
}
