package org.tkfx.samples.editor;

import org.tkfx.control.TkText;
import org.tkfx.core.value.TextIndex;

/** Folds the lines that are indented under a line, which suits most languages. */
record Folds(TkText text) {
    private static final String TAG = "folded";

    /** Blank lines have no indent of their own; more than this many in a row end a block. */
    private static final int MOST_BLANK_LINES = 3;

    private static final int LONGEST_INDENT = 200;

    boolean isFolded(int line) {
        return text.tagNames(line + ".end").contains(TAG);
    }

    boolean canFold(int line) {
        return indentOf(line) >= 0 && indentOf(nextFilled(line)) > indentOf(line);
    }

    void toggle(int line) {
        if (isFolded(line)) {
            openAt(line + ".end");
        } else if (canFold(line)) {
            int indent = indentOf(line);
            int last = line;
            while (indentOf(nextFilled(last)) > indent) {
                last = nextFilled(last);
            }
            text.tagAdd(TAG, line + ".end", last + ".end");
        }
    }

    void openAt(CharSequence index) {
        if (text.tagNames(index).contains(TAG)) {
            text.tagPrevrange(TAG, index + " + 1 chars")
                    .ifPresent(fold -> text.tagRemove(TAG, fold.start(), fold.end()));
        }
    }

    private int nextFilled(int line) {
        int next = line + 1;
        while (next <= line + MOST_BLANK_LINES && indentOf(next) < 0) {
            next++;
        }
        return next;
    }

    /** Returns -1 for a blank line. */
    private int indentOf(int line) {
        String start = text.get(new TextIndex(line, 0), new TextIndex(line, LONGEST_INDENT));
        return start.isBlank() ? -1 : start.length() - start.stripLeading().length();
    }
}
