package org.tkfx.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.control.IndexRange;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.core.text.CaretRange;
import org.tkfx.core.text.Carets;
import org.tkfx.core.text.Content;
import org.tkfx.core.text.Edit;
import org.tkfx.core.text.Fold;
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
import org.tkfx.internal.input.OperatingSystem;
import org.tkfx.internal.text.layout.TextGeometry;

/** What the user can do to a text, whichever key, button or menu asks for it. */
public final class TextActions extends EditorActions {

    private final EditorHost host;
    private final TextPeer peer;
    private final Carets carets;
    private final Blocks blocks;
    private final TextGeometry geometry;
    private final TextScroller scroller;
    private final History history;
    private final Motions motions;
    private final UserEdits edits;
    private final TextClipboard clipboard;
    private int anchor;

    /** While the carets act in turn: whether any of them had a selection. */
    private boolean someCaretSelects;

    /** The character at which the mouse's stroke began. It follows edits that the program makes meanwhile. */
    private int strokeStart;

    /** The x that moving up and down keeps to, so that a short line on the way does not shift the caret for good. */
    private double goalX;

    /** Where the last such move left the caret. If it is elsewhere now, {@link #goalX} no longer holds. */
    private int goalCaret = -1;

    TextActions(
            EditorHost host,
            Keyboard keys,
            TextPeer peer,
            Carets carets,
            Blocks blocks,
            TextGeometry geometry,
            TextScroller scroller) {
        super(host, keys);
        this.host = host;
        this.peer = peer;
        this.carets = carets;
        this.blocks = blocks;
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
        return peer.tags().extentOf(peer.tags().selection()).map(range -> new IndexRange(range.start(), range.end()));
    }

    @Override
    protected boolean holds(int offset, String text) {
        return offset + text.length() <= end()
                && peer.document().text(offset, offset + text.length()).equals(text);
    }

    @Override
    protected int target(Motion motion) {
        // Tk's keys go to the ends of the line, and the platform's to those of the display line.
        Rope rope = peer.document().rope();
        return switch (motion) {
            case PREVIOUS_CHARACTER -> motions.previousCharacter(caret());
            case NEXT_CHARACTER -> motions.nextCharacter(caret());
            case PREVIOUS_WORD -> motions.previousWord(caret());
            case NEXT_WORD -> motions.nextWord(caret(), EditorActions::nextWord);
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
        return geometry.isRightToLeft(caret());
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
            carets.clear();
            peer.tags().select(peer.section().start(), peer.section().end());
            peer.document().settle();
        } else {
            selectWithoutScrolling(start(), end());
        }
    }

    @Override
    public void selectNone() {
        carets.clear();
        peer.tags().select(0, 0);
        peer.document().settle();
    }

    @Override
    public void type(String typed) {
        String text = Clipboards.cleaned(typed);
        typeAtEachCaret(start -> text);
    }

    @Override
    public void copy() {
        if (carets.areMany() && hasSelection()) {
            clipboard.copyRows(carets.all(), blocks.isSelected());
        } else {
            clipboard.copy();
        }
    }

    /** The clipboard keeps the hidden characters, so this alone of the user's edits takes them out of the text. */
    @Override
    public void cut() {
        if (canCut() && !carets.areMany()) {
            clipboard.copyForCut();
        } else {
            copy();
        }
        if (canCut()) {
            asOneUndoGroup(() -> atEachCaret(() ->
                    edit(() -> edits.replace(peer.tags().rangesOf(peer.tags().selection()), Content.NONE))));
        }
    }

    @Override
    public void paste() {
        Content pasted = canPaste() ? clipboard.toPaste() : Content.NONE;
        if (pasted.length() == 0) {
            return;
        }
        List<String> block = carets.areMany() || hasSelection() ? List.of() : clipboard.block();
        if (carets.areMany()) {
            List<String> texts = clipboard.toPasteAt(carets.all().size());
            asOneUndoGroup(() -> each(number -> enter(Content.of(texts.get(number)))));
        } else if (!block.isEmpty()) {
            editAsOneStep(() -> blocks.paste(block));
        } else {
            asOneUndoGroup(followsTk() ? () -> edit(() -> edits.replace(List.of(), pasted)) : () -> enter(pasted));
        }
    }

    @Override
    public void atEachCaret(Runnable action) {
        if (carets.areMany()) {
            asOneUndoGroup(() -> each(number -> action.run()));
        } else {
            action.run();
        }
    }

    /** The rows of a block that are too short to have a part in it lose nothing. */
    @Override
    protected void deleteSelectionOr(int offset) {
        if (hasSelection() || !(carets.areActing() && someCaretSelects)) {
            super.deleteSelectionOr(offset);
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

    /** A fold is opened instead, so that the user sees what the next key would delete. */
    @Override
    protected void deleteTo(int offset) {
        Range range = new Range(Math.min(caret(), offset), Math.max(caret(), offset));
        Fold fold = peer.elision().foldAt(range.start());
        if (fold != null && fold.hidden().equals(range)) {
            open(fold);
        } else {
            edit(() -> edits.replace(edits.shown(range.start(), range.end()), Content.NONE));
        }
    }

    /** At the end of a line, the newline goes. */
    @Override
    protected void deleteToLineEnd() {
        int lineEnd = motions.stopAt(peer.document().rope().lineEnd(caret()));
        deleteTo(lineEnd <= caret() ? motions.nextCharacter(lineEnd) : lineEnd);
    }

    @Override
    protected void transpose() {
        TextDocument document = peer.document();
        int to = Math.min(
                motions.stopAt(document.rope().lineEnd(caret())),
                motions.nextCharacter(motions.nextCharacter(caret())));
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
        if (!carets.areActing()) {
            scroller.see(caret());
        }
    }

    @Override
    protected Bounds caretBounds() {
        return geometry.composedCaretBox(composition -> 0)
                .or(() -> geometry.caretBox(caret()))
                .orElseGet(
                        () -> new BoundingBox(host.surface().x(), host.surface().y(), 0, 0));
    }

    /** Returns the selected characters that are not elided. Those of several carets are a line each. */
    public String selectedText() {
        if (carets.areMany() && hasSelection()) {
            return carets.all().stream()
                    .map(caret -> peer.shownText(caret.start(), caret.end()))
                    .collect(Collectors.joining("\n"));
        }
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

    /** Returns whether Alt with the mouse makes carets and blocks, which Tk's bindings do not. */
    boolean takesAltClicks() {
        return !followsTk();
    }

    int strokeStart() {
        return strokeStart;
    }

    void startStroke(int offset) {
        strokeStart = offset;
    }

    /** Returns the first place for the caret. */
    int start() {
        return peer.section().start();
    }

    /** Returns the last place for the caret. */
    int end() {
        return motions.last();
    }

    /**
     * Returns the next paragraph's edge, or for a negative sign the one before. Tk's paragraphs lie between blank
     * lines. On Windows and on a Mac each line is one, and Windows stops at its start where a Mac stops at its end.
     */
    int paragraphAway(int sign) {
        if (follows(OperatingSystem.WINDOWS)) {
            return sign < 0 ? motions.previousLineStart(caret()) : motions.nextCharacter(motions.shownLineEnd(caret()));
        }
        if (follows(OperatingSystem.MAC)) {
            return sign < 0 ? motions.previousLineStart(caret()) : motions.shownLineEnd(motions.nextCharacter(caret()));
        }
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
            return sign < 0 ? start() : end();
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
        anchor = selectionEdge(newAnchor);
        int head = selectionEdge(caret);
        history.autoSeparate();
        carets.clear();
        peer.tags().select(Math.min(anchor, head), Math.max(anchor, head));
        peer.marks().setCaret(head);
    }

    /** Moves the caret, and leaves the selection and the view as they are. */
    void placeCaret(int offset) {
        carets.clear();
        history.autoSeparate();
        peer.marks().setCaret(offset);
    }

    /** Enters text at each caret. The text may depend on where it will start. */
    void typeAtEachCaret(IntFunction<String> textAt) {
        Runnable typing = () -> enter(Content.of(textAt.apply(typedOver().getStart())));
        if (carets.areMany()) {
            each(number -> typing.run());
        } else {
            typing.run();
        }
    }

    /** Makes any number of edits as one step of undo, if the user may. */
    void editAsOneStep(Runnable change) {
        asOneUndoGroup(() -> edit(() -> history.keepingCaret(this::caret, change)));
    }

    /** Returns the fold beside the caret, if there is one. */
    Optional<Fold> foldAtCaret() {
        return Optional.ofNullable(peer.elision().foldAt(caret()));
    }

    void open(Fold fold) {
        peer.tags().remove(fold.tag(), List.of(fold.tagged()));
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

    /** Has each of several carets act, by its number, as if it were the only one. */
    private void each(IntConsumer action) {
        someCaretSelects = hasSelection();
        peer.document()
                .atomically(() -> history.keepingCaret(
                        this::caret,
                        () -> carets.each(number -> {
                            CaretRange own = carets.all().get(number);
                            selectWithoutScrolling(own.anchor(), own.caret());
                            action.accept(number);
                            return carets.only();
                        })));
        revealCaret();
    }

    /** A selection may take in the final newline, where the caret cannot follow. */
    private int selectionEdge(int offset) {
        return offset >= peer.section().end() ? peer.section().end() : motions.stopAt(offset);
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
            edits.replace(edits.deletableSelection(), content);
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
