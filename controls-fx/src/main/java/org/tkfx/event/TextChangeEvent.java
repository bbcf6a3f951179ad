package org.tkfx.event;

import java.util.function.Supplier;
import javafx.event.EventType;
import org.tkfx.core.value.TextRange;

/** Tells that a range of a text was replaced. An insertion replaces an empty range, and a deletion inserts nothing. */
public final class TextChangeEvent extends TkEvent {
    private static final long serialVersionUID = 1L;

    /** The text has changed. */
    public static final EventType<TextChangeEvent> TEXT_CHANGED = newFamily("TK_TEXT_CHANGED");

    private final transient Supplier<TextRange> removedRange;
    private final transient Supplier<String> removedText;
    private final transient Supplier<TextRange> insertedRange;
    private final transient Supplier<String> insertedText;

    /** Creates an event whose details are worked out only if they are asked for. */
    public TextChangeEvent(
            Supplier<TextRange> removedRange,
            Supplier<String> removedText,
            Supplier<TextRange> insertedRange,
            Supplier<String> insertedText) {
        super(TEXT_CHANGED);
        this.removedRange = removedRange;
        this.removedText = removedText;
        this.insertedRange = insertedRange;
        this.insertedText = insertedText;
    }

    /** Returns the range that was replaced, in the indices of the text as it was. */
    public TextRange getRemovedRange() {
        return removedRange.get();
    }

    /** Returns the characters that were in it. */
    public String getRemovedText() {
        return removedText.get();
    }

    /** Returns the range of what took its place, in the indices of the text as it became. */
    public TextRange getInsertedRange() {
        return insertedRange.get();
    }

    /** Returns the characters that took its place. */
    public String getInsertedText() {
        return insertedText.get();
    }
}
