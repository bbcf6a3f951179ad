package org.tkfx.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.control.IndexRange;
import org.tkfx.core.chars.Direction;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.core.text.Content;
import org.tkfx.core.text.Edit;
import org.tkfx.core.text.History;
import org.tkfx.core.text.Motions;
import org.tkfx.core.text.Range;
import org.tkfx.core.text.Rope;
import org.tkfx.core.text.TextDocument;
import org.tkfx.core.text.TextPeer;
import org.tkfx.core.text.UserEdits;
import org.tkfx.core.value.ScrollUnit;
import org.tkfx.core.value.ViewFractions;
import org.tkfx.internal.input.Clipboards;
import org.tkfx.internal.input.EditorActions;
import org.tkfx.internal.input.EditorHost;
import org.tkfx.internal.input.Keyboard;
import org.tkfx.internal.text.layout.TextGeometry;

/** What the user can do to a text, whichever key, button or menu asks for it. */
public final class TextActions extends EditorActions {

    private final EditorHost host;
    private final TextPeer peer;
    private final TextGeometry geometry;
    private final TextScroller scroller;
    private final History history;
    private final Motions motions;
    private final UserEdits edits;
    private final TextClipboard clipboard;
    private int anchor;

    /** The character at which the mouse's stroke began. It follows edits that the program makes meanwhile. */
    private int strokeStart;

    /** The x that moving up and down keeps to, so that a short line on the way does not shift the caret for good. */
    private double goalX;

    /** Where the last such move left the caret. If it is elsewhere now, {@link #goalX} no longer holds. */
    private int goalCaret = -1;

    TextActions(EditorHost host, Keyboard keys, TextPeer peer, TextGeometry geometry, TextScroller scroller) {
        super(host, keys);
        this.host = host;
        this.peer = peer;
        this.geometry = geometry;
        this.scroller = scroller;
        history = peer.document().history();
        motions = new Motions(peer);
        edits = new UserEdits(peer);
        clipboard = new TextClipboard(peer);
    }

    @Override
    public int caret() {
        return peer.marks().caret();
    }

    @Override
    public Optional<IndexRange> selected() {
        return peer.tags().selection().extent().map(range -> new IndexRange(range.start(), range.end()));
    }

    @Override
    protected int target(Motion motion) {
        // Tk's keys go to the ends of the line, and the platform's to those of the display line.
        Rope rope = peer.document().rope();
        return switch (motion) {
            case PREVIOUS_CHARACTER -> motions.previousCharacter(caret());
            case NEXT_CHARACTER -> motions.nextCharacter(caret());
            case PREVIOUS_WORD -> motions.previousWord(caret());
            case NEXT_WORD -> motions.nextWord(caret());
            case LINE_START -> followsTk() ? rope.lineStart(caret()) : geometry.displayLineStart(caret());
            case LINE_END -> followsTk() ? rope.lineEnd(caret()) : geometry.displayLineEnd(caret());
        };
    }

    @Override
    protected int backspaceTarget() {
        return motions.backspace(caret());
    }

    @Override
    protected boolean runsRightToLeft() {
        return Direction.isRightToLeft(peer.document().chars(), peer.elision().lineStart(caret()), false);
    }

    @Override
    public void select(int newAnchor, int caret) {
        selectWithoutScrolling(newAnchor, caret);
        revealCaret();
    }

    /** The end of the selection that is not the anchor moves. */
    @Override
    public void extendTo(int offset) {
        boolean anchored = selected()
                .filter(range -> anchor == range.getStart() || anchor == range.getEnd())
                .isPresent();
        select(anchored ? anchor : fartherEnd(caret()), offset);
    }

    @Override
    protected void setAnchor() {
        anchor = caret();
    }

    @Override
    protected void selectToCaret() {
        select(hasSelection() ? fartherEnd(caret()) : anchor, caret());
    }

    /** Tk takes the final newline in too, and leaves the caret alone. */
    @Override
    public void selectAll() {
        if (followsTk()) {
            peer.tags().select(0, peer.document().length());
            peer.document().settle();
        } else {
            selectWithoutScrolling(0, motions.last());
        }
    }

    @Override
    public void selectNone() {
        peer.tags().select(0, 0);
        peer.document().settle();
    }

    @Override
    public void type(String typed) {
        enter(Content.of(Clipboards.cleaned(typed)));
    }

    @Override
    public void copy() {
        clipboard.copy();
    }

    /** The clipboard keeps the hidden characters, so this alone of the user's edits takes them out of the text. */
    @Override
    public void cut() {
        if (canCut()) {
            clipboard.copyForCut();
            asOneUndoGroup(
                    () -> edit(() -> edits.replace(peer.tags().selection().ranges(), Content.NONE)));
        } else {
            copy();
        }
    }

    @Override
    public void paste() {
        Content pasted = canPaste() ? clipboard.toPaste() : Content.NONE;
        if (pasted.length() > 0) {
            asOneUndoGroup(followsTk() ? () -> edit(() -> edits.replace(List.of(), pasted)) : () -> enter(pasted));
        }
    }

    @Override
    protected boolean pasteAt(int offset, String pasted) {
        if (!pasted.isEmpty()) {
            asOneUndoGroup(() -> replace(offset, offset, pasted));
        }
        return canPaste();
    }

    @Override
    protected void deleteSelection() {
        replaceSelection(Content.NONE);
    }

    @Override
    protected void deleteTo(int offset) {
        edit(() -> edits.replace(edits.shown(Math.min(caret(), offset), Math.max(caret(), offset)), Content.NONE));
    }

    /** At the end of a line, the newline goes. */
    @Override
    protected void deleteToLineEnd() {
        int lineEnd = peer.document().rope().lineEnd(caret());
        deleteTo(lineEnd == caret() ? motions.nextCharacter(lineEnd) : lineEnd);
    }

    @Override
    protected void transpose() {
        TextDocument document = peer.document();
        int to = Math.min(document.rope().lineEnd(caret()), motions.nextCharacter(motions.nextCharacter(caret())));
        int middle = Graphemes.previous(document.chars(), to);
        int from = Graphemes.previous(document.chars(), middle);
        Range both = new Range(from, to);
        if (from < middle
                && document.embeds().within(from, to).isEmpty()
                && edits.shown(from, to).equals(List.of(both))) {
            Content swapped = Content.of(document.text(middle, to) + document.text(from, middle));
            asOneUndoGroup(() -> edit(() -> edits.enter(both, swapped)));
        }
    }

    @Override
    public boolean canUndo() {
        return host.canEdit() && history.canUndo();
    }

    @Override
    public boolean canRedo() {
        return host.canEdit() && history.canRedo();
    }

    @Override
    public void undo() {
        if (canUndo()) {
            undoGroup();
        }
    }

    @Override
    public void redo() {
        if (canRedo()) {
            redoGroup();
        }
    }

    @Override
    public void revealCaret() {
        scroller.see(caret());
    }

    @Override
    protected Bounds caretBounds() {
        return geometry.caretBox(caret())
                .orElseGet(
                        () -> new BoundingBox(host.surface().x(), host.surface().y(), 0, 0));
    }

    /** Returns the selected characters that are not elided. */
    public String selectedText() {
        return edits.shownSelection().stream()
                .map(range -> peer.document().text(range.start(), range.end()))
                .collect(Collectors.joining());
    }

    /** Undoes a group of edits even in a read-only text, and shows where. Returns whether there was one. */
    public boolean undoGroup() {
        return revealIf(peer.undo());
    }

    /** Redoes a group of edits even in a read-only text, and shows where. Returns whether there was one. */
    public boolean redoGroup() {
        return revealIf(peer.redo());
    }

    void edited(Edit edit) {
        anchor = edit.follow(anchor);
        strokeStart = edit.follow(strokeStart);
        goalCaret = -1;
    }

    int strokeStart() {
        return strokeStart;
    }

    void startStroke(int offset) {
        strokeStart = offset;
    }

    /** Returns the last place for the caret. */
    int end() {
        return motions.last();
    }

    /** Returns the start of the next paragraph, or for a negative sign of the one before. */
    int paragraphAway(int sign) {
        return sign < 0 ? motions.previousParagraph(caret()) : motions.nextParagraph(caret());
    }

    /** Returns the place so many display lines below the caret. */
    int rowsAway(int count) {
        goalX = caret() == goalCaret ? goalX : geometry.xOf(caret());
        goalCaret = geometry.gapInRow(caret(), count, goalX);
        return goalCaret;
    }

    /** Scrolls by a page, and returns the place that is then where the caret was; at either end, that end. */
    int pageAway(int sign) {
        revealCaret();
        Bounds box = caretBounds();
        ViewFractions before = scroller.yview();
        scroller.scroll(view -> view.yviewScroll(sign, ScrollUnit.PAGES));
        if (scroller.yview().equals(before)) {
            return sign < 0 ? 0 : end();
        }
        return geometry.gapAt(box.getMinX(), box.getCenterY());
    }

    /** Returns the end of the selection that is farther from an offset, or the caret if nothing is selected. */
    int fartherEnd(int offset) {
        return selected()
                .map(range -> offset - range.getStart() < range.getEnd() - offset ? range.getEnd() : range.getStart())
                .orElse(caret());
    }

    void selectWithoutScrolling(int newAnchor, int caret) {
        anchor = newAnchor;
        history.autoSeparate();
        peer.tags().select(Math.min(anchor, caret), Math.max(anchor, caret));
        peer.marks().setCaret(caret);
    }

    /** Moves the caret, and leaves the selection and the view as they are. */
    void placeCaret(int offset) {
        history.autoSeparate();
        peer.marks().setCaret(offset);
    }

    void newline() {
        type("\n");
        history.autoSeparate();
    }

    /** Breaks the line after the caret, which stays where it is. */
    void openLine() {
        edit(() -> {
            edits.replace(List.of(), Content.of("\n"));
            peer.marks().setCaret(caret() - 1);
        });
    }

    /** Replaces a range, if the user may, and leaves the caret in view after the new text. */
    void replace(int from, int to, String typed) {
        edit(() -> edits.enter(new Range(from, to), Content.of(Clipboards.cleaned(typed))));
    }

    /** Enters content at the caret, in place of the selection if the caret touches that. */
    private void enter(Content content) {
        if (typedOver().getLength() > 0) {
            replaceSelection(content);
            history.continueAsInsertion();
        } else {
            edit(() -> edits.replace(List.of(), content));
        }
    }

    private void replaceSelection(Content content) {
        edit(() -> {
            edits.replace(edits.shownSelection(), content);
            // What is left of the selection is hidden, and would keep the next BackSpace from deleting anything.
            peer.tags().select(0, 0);
        });
    }

    /** Makes an edit if the user may. Handlers hear of it when it is whole, and the caret is then brought into view. */
    private void edit(Runnable change) {
        if (host.canEdit()) {
            peer.document().atomically(change);
            anchor = caret();
            revealCaret();
        }
    }

    private boolean revealIf(boolean changed) {
        if (changed) {
            revealCaret();
        }
        return changed;
    }

    private void asOneUndoGroup(Runnable edit) {
        history.autoSeparate();
        edit.run();
        history.autoSeparate();
    }
}
