package org.tkfx.core.text;

import org.tkfx.core.value.TextIndex;
import org.tkfx.core.value.TextRange;

/** A change whose details have been worked out, so that it holds no state of the text. */
record CopiedChange(
        TextIndex start, TextIndex oldEnd, TextIndex newEnd, String removedText, String insertedText, boolean loads)
        implements Change {
    static CopiedChange of(Edit edit) {
        TextRange removed = edit.removedRange();
        return new CopiedChange(
                removed.start(),
                removed.end(),
                edit.after().indexOf(edit.newEnd()),
                edit.removedText(),
                edit.insertedText(),
                edit.loads());
    }

    @Override
    public TextRange removedRange() {
        return new TextRange(start, oldEnd);
    }

    @Override
    public TextRange insertedRange() {
        return new TextRange(start, newEnd);
    }
}
