package org.tkfx.core.entry;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleToIntFunction;
import java.util.function.IntUnaryOperator;
import org.tkfx.core.TkException;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.parse.Numbers;

/** An entry's text, and the positions in it that follow each edit by Tk's rules. */
public final class EntryModel {
    private static final int NONE = -1;
    private static final List<String> NAMED_INDICES = List.of("anchor", "end", "insert", "sel.first", "sel.last");

    private String text = "";
    private int caret;
    private int anchor;
    private int selectionStart = NONE;
    private int selectionEnd = NONE;
    private int firstVisible;

    /** Returns the text. */
    public String text() {
        return text;
    }

    /** Returns the position of the insertion cursor. */
    public int caret() {
        return caret;
    }

    /** Returns the fixed end of the selection. */
    public int anchor() {
        return anchor;
    }

    /** Returns whether there is a selection. As in Tk, one that was dragged back to its anchor is empty but there. */
    public boolean selectionPresent() {
        return selectionStart != NONE;
    }

    /** Returns whether any character is selected. */
    public boolean hasSelectedText() {
        return selectionStart < selectionEnd;
    }

    /** Returns whether no character is left unselected. */
    public boolean isAllSelected() {
        return selectionEnd() - selectionStart() == text.length();
    }

    /** Returns where the selection starts, or the caret if there is none. */
    public int selectionStart() {
        return selectionPresent() ? selectionStart : caret;
    }

    /** Returns where the selection ends, or the caret if there is none. */
    public int selectionEnd() {
        return selectionPresent() ? selectionEnd : caret;
    }

    /** Returns the character at the view's leading edge. */
    public int firstVisible() {
        return firstVisible;
    }

    /** Returns the nearest position that lies in the text and splits no surrogate pair. */
    public int clamp(long index) {
        return Graphemes.codePointFloor(text, Numbers.clamp(index, 0, text.length()));
    }

    /** Returns the position that an index names; {@code atX} finds the character at the coordinate of {@code @x}. */
    public int index(String index, DoubleToIntFunction atX) {
        boolean coordinate = index.startsWith("@");
        OptionalInt number = Numbers.findInt(coordinate ? index.substring(1) : index);
        if (number.isPresent()) {
            return clamp(coordinate ? atX.applyAsInt(number.getAsInt()) : number.getAsInt());
        }
        String name = Keywords.find(index, NAMED_INDICES)
                .orElseThrow(
                        () -> TkException.bad("entry index", index, "a number, @x, " + Keywords.either(NAMED_INDICES)));
        if (name.startsWith("sel") && !selectionPresent()) {
            throw TkException.bad(
                    "entry index", index, "a number, @x, anchor, end or insert while nothing is selected");
        }
        return switch (name) {
            case "anchor" -> anchor;
            case "insert" -> caret;
            case "sel.first" -> selectionStart;
            case "sel.last" -> selectionEnd;
            default -> text.length();
        };
    }

    /** Makes an edit. */
    public void apply(Edit edit) {
        text = edit.applyTo(text);
        if (!edit.removed().isEmpty()) {
            followRemoval(edit.start(), edit.removed().length());
        }
        followInsertion(edit.start(), edit.inserted().length());
        clampPositions();
    }

    /** Replaces the whole text. Positions keep their numbers as far as they can. */
    public void setText(String newText) {
        text = newText;
        if (selectionStart >= text.length()) {
            clearSelection();
        }
        clampPositions();
        caret = Graphemes.floor(text, caret);
    }

    /**
     * Puts the caret and the anchor where a user's edit has ended, or after the grapheme that the edit has fused there.
     * Behind a mark they stay: a virama joins the next consonant only until the user has typed the one that is meant.
     */
    public void restAfterEdit(int index) {
        int end = clamp(index);
        boolean behindMark = end > 0
                && end < text.length()
                && Character.getType(text.codePointBefore(end)) == Character.NON_SPACING_MARK
                && Character.isLetter(text.codePointAt(end));
        caret = behindMark ? end : Graphemes.ceiling(text, end);
        anchor = caret;
    }

    /** Moves the insertion cursor. */
    public void setCaret(int index) {
        caret = clamp(index);
    }

    /** Moves the anchor, and leaves the selection as it is. */
    public void setAnchor(int index) {
        anchor = clamp(index);
    }

    /** Scrolls a character to the view's leading edge. */
    public void setFirstVisible(int index) {
        firstVisible = Graphemes.floor(text, clamp(index));
    }

    /** Selects a range, or nothing if it is empty. */
    public void select(int start, int end) {
        selectionStart = clamp(start);
        selectionEnd = clamp(end);
        if (selectionStart >= selectionEnd) {
            clearSelection();
        }
    }

    /** Selects between the anchor and a position. */
    public void selectTo(int index) {
        selectionStart = Math.min(anchor, clamp(index));
        selectionEnd = Math.max(anchor, clamp(index));
    }

    /** Moves the nearer end of the selection to a position, and makes the other the anchor. */
    public void adjustSelection(int index) {
        if (selectionPresent()) {
            int twiceMiddle = selectionStart + selectionEnd;
            if (clamp(index) < twiceMiddle / 2) {
                anchor = selectionEnd;
            } else if (clamp(index) > (twiceMiddle + 1) / 2) {
                anchor = selectionStart;
            }
        }
        selectTo(index);
    }

    /** Selects nothing. */
    public void clearSelection() {
        selectionStart = NONE;
        selectionEnd = NONE;
    }

    private void followRemoval(int start, int count) {
        IntUnaryOperator follow = position -> position <= start ? position : Math.max(start, position - count);
        caret = follow.applyAsInt(caret);
        anchor = follow.applyAsInt(anchor);
        firstVisible = follow.applyAsInt(firstVisible);
        selectionStart = follow.applyAsInt(selectionStart);
        selectionEnd = follow.applyAsInt(selectionEnd);
        if (!hasSelectedText()) {
            clearSelection();
        }
    }

    /** Text inserted at either end of the selection stays outside it. */
    private void followInsertion(int start, int count) {
        boolean beforeSelection = selectionStart >= start;
        selectionStart += beforeSelection ? count : 0;
        selectionEnd += selectionEnd > start ? count : 0;
        anchor += anchor > start || beforeSelection ? count : 0;
        caret += caret >= start ? count : 0;
        firstVisible += firstVisible > start ? count : 0;
    }

    private void clampPositions() {
        caret = clamp(caret);
        anchor = clamp(anchor);
        setFirstVisible(firstVisible);
        if (selectionPresent()) {
            selectionStart = clamp(selectionStart);
            selectionEnd = clamp(selectionEnd);
        }
    }
}
