package org.tkfx.control;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javafx.geometry.Bounds;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.core.text.Edit;
import org.tkfx.core.text.History;
import org.tkfx.core.text.Motions;
import org.tkfx.core.text.Range;
import org.tkfx.core.text.TextDocument;
import org.tkfx.core.text.TextPeer;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.internal.input.Selections;

/** What the user can do to a text, whichever key, button or menu asks for it. */
final class TextActions {
    private static final Pattern FOREIGN_LINE_END = Pattern.compile("\r\n?");

    final Motions motions;

    private final TextBase text;
    private final TextPeer peer;
    private final History history;
    private int anchor;

    /** Moving up and down keeps to one x, for as long as the caret stays where the last such move left it. */
    private double goalX;

    private int goalCaret = -1;

    TextActions(TextBase text) {
        this.text = text;
        peer = text.peer;
        history = peer.document().history();
        motions = new Motions(peer);
    }

    void edited(Edit edit) {
        anchor = edit.follow(anchor);
        goalCaret = -1;
    }

    int caret() {
        return peer.marks().caret();
    }

    /** Returns the place so many display lines below the caret. */
    int rowsAway(int count) {
        goalX = caret() == goalCaret ? goalX : text.geometry.xOf(caret());
        goalCaret = text.geometry.gapInRow(caret(), count, goalX);
        return goalCaret;
    }

    /** Scrolls by a page, and returns the place that is then where the caret was; at either end, that end. */
    int pageAway(int direction) {
        text.revealCaret();
        Bounds box = text.caretBounds();
        ViewFractions before = text.yview();
        text.yviewScroll(direction, ScrollUnit.PAGES);
        if (text.yview().equals(before)) {
            return direction < 0 ? 0 : motions.last();
        }
        return text.geometry.gapAt(box.getMinX(), box.getCenterY());
    }

    /** Moves the caret and the anchor, and selects nothing. */
    void moveTo(int offset) {
        select(offset, offset);
    }

    /** Steps by a character. The platform's way is to stop at the edge of a selection first. */
    void step(boolean forward) {
        int next = forward ? motions.nextCharacter(caret()) : motions.previousCharacter(caret());
        moveTo(selected()
                .filter(range -> !followsTk())
                .map(range -> forward ? range.end() : range.start())
                .orElse(next));
    }

    /** Moves the caret, and with it the end of the selection that is not the anchor. */
    void extendTo(int offset) {
        int fixed = selected()
                .map(range -> anchor == range.start() || anchor == range.end() ? anchor : fartherEnd(range, caret()))
                .orElse(caret());
        select(fixed, offset);
    }

    /** Returns the end of the selection that is farther from an offset, or the caret if nothing is selected. */
    int fartherEnd(int offset) {
        return selected().map(range -> fartherEnd(range, offset)).orElse(caret());
    }

    void setAnchor() {
        anchor = caret();
    }

    void selectToCaret() {
        select(text.hasSelection() ? fartherEnd(caret()) : anchor, caret());
    }

    /** Selects from the anchor to the caret, and brings the caret into view. */
    void select(int newAnchor, int caret) {
        stroke(newAnchor, caret);
        text.revealCaret();
    }

    /** Selects from the anchor to the caret without scrolling. */
    void stroke(int newAnchor, int caret) {
        anchor = newAnchor;
        history.autoSeparate();
        peer.tags().select(Math.min(anchor, caret), Math.max(anchor, caret));
        peer.marks().setCaret(caret);
    }

    /** Tk takes the final newline in too, and leaves the caret alone. */
    void selectAll() {
        if (followsTk()) {
            peer.tags().select(0, peer.document().length());
            peer.document().settle();
        } else {
            stroke(0, motions.last());
        }
    }

    void selectNone() {
        peer.tags().select(0, 0);
        peer.document().settle();
    }

    /** Enters text at the caret. It replaces the selection, as one edit, if the caret touches that. */
    void type(String typed) {
        Range range = selected()
                .filter(selection -> selection.start() <= caret() && caret() <= selection.end())
                .orElse(new Range(caret(), caret()));
        replace(range.start(), range.end(), typed);
        if (range.start() < range.end()) {
            history.continueAsInsertion();
        }
    }

    void newline() {
        type("\n");
        history.autoSeparate();
    }

    void openLine() {
        int at = caret();
        replace(at, at, "\n");
        peer.marks().setCaret(Math.min(at, caret()));
    }

    void paste() {
        String pasted = Selections.clipboard();
        if (followsTk()) {
            pasteAt(caret(), pasted);
        } else if (!pasted.isEmpty()) {
            apart(() -> type(pasted));
        }
    }

    /** Enters text from the clipboard, a drop or the shared selection, and leaves the selection alone. */
    void pasteAt(int offset, String pasted) {
        if (!pasted.isEmpty()) {
            apart(() -> replace(offset, offset, pasted));
        }
    }

    void cut() {
        text.copy();
        apart(this::deleteSelection);
    }

    void deleteSelection() {
        if (text.canEdit()) {
            List<Range> ranges = peer.tags().selection().ranges();
            for (int i = ranges.size() - 1; i >= 0; i--) {
                peer.replace(ranges.get(i).start(), ranges.get(i).end(), "");
            }
            anchor = caret();
            text.revealCaret();
        }
    }

    /** Deletes the selection, or if there is none, from the caret to an offset. */
    void deleteSelectionOr(int offset) {
        if (text.hasSelection()) {
            deleteSelection();
        } else {
            deleteTo(offset);
        }
    }

    /** Deletes up to a word's far edge. The platform's way is to take the selection instead, if there is one. */
    void deleteWord(int edge) {
        if (followsTk()) {
            deleteTo(edge);
        } else {
            deleteSelectionOr(edge);
        }
    }

    void deleteTo(int offset) {
        replace(Math.min(caret(), offset), Math.max(caret(), offset), "");
    }

    void deleteToLineEnd() {
        int lineEnd = peer.document().rope().lineEnd(caret());
        deleteTo(lineEnd == caret() ? motions.nextCharacter(lineEnd) : lineEnd);
    }

    /** Swaps the two characters after the caret, or near the end of the line its last two. */
    void transpose() {
        TextDocument document = peer.document();
        int to = Math.min(document.rope().lineEnd(caret()), motions.nextCharacter(motions.nextCharacter(caret())));
        int middle = Graphemes.previous(document.chars(), to);
        int from = Graphemes.previous(document.chars(), middle);
        if (from < middle && document.embeds().within(from, to).isEmpty()) {
            apart(() -> replace(from, to, document.text(middle, to) + document.text(from, middle)));
        }
    }

    /** Replaces a range, if the user may, and leaves the caret in view after the new text. */
    void replace(int from, int to, String typed) {
        if (text.canEdit()) {
            peer.enter(from, to, FOREIGN_LINE_END.matcher(typed).replaceAll("\n"));
            anchor = caret();
            text.revealCaret();
        }
    }

    /** Undoes or redoes a group of edits, and shows where. Returns whether there was one. */
    boolean travel(boolean back) {
        boolean moved = back ? peer.undo() : peer.redo();
        if (moved) {
            text.revealCaret();
        }
        return moved;
    }

    /** Makes an edit a group of its own for undo. */
    private void apart(Runnable edit) {
        history.autoSeparate();
        edit.run();
        history.autoSeparate();
    }

    private Optional<Range> selected() {
        return peer.tags().selection().extent();
    }

    private boolean followsTk() {
        return text.getKeyMap() == KeyMap.TK;
    }

    private static int fartherEnd(Range range, int offset) {
        return offset - range.start() < range.end() - offset ? range.end() : range.start();
    }
}
