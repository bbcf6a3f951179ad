package org.tkfx.internal.entry;

import java.util.Optional;
import java.util.regex.Pattern;
import javafx.event.ActionEvent;
import javafx.geometry.Bounds;
import javafx.scene.control.IndexRange;
import org.tkfx.core.chars.Graphemes;
import org.tkfx.core.chars.Words;
import org.tkfx.core.entry.Edit;
import org.tkfx.core.entry.EntryModel;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.Threads;
import org.tkfx.internal.entry.EntryContent.Origin;
import org.tkfx.internal.input.Clipboards;
import org.tkfx.internal.input.EditorActions;
import org.tkfx.internal.input.Keyboard;

/** What the user can do to an entry, whichever key, button or menu asks for it. */
public final class EntryActions extends EditorActions {
    private static final Pattern TRAILING_BREAK = Pattern.compile("\\R\\z");
    private static final Pattern BREAK = Pattern.compile("\\R");
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t\\n]]");

    private final EntryHost host;
    private final EntryModel model;
    private final EntryView view;
    private final EntrySelection selection;
    private final EntryContent content;
    private final EntryValue value;

    /** What was last copied here. If that is pasted back, it keeps the line breaks that the program gave it. */
    private String copied = "";

    private boolean takesLineBreaks;

    EntryActions(
            EntryHost host,
            Keyboard keys,
            EntryModel model,
            EntryView view,
            EntrySelection selection,
            EntryContent content,
            EntryValue value) {
        super(host, keys);
        this.host = host;
        this.model = model;
        this.view = view;
        this.selection = selection;
        this.content = content;
        this.value = value;
    }

    @Override
    public int caret() {
        return model.caret();
    }

    @Override
    public Optional<IndexRange> selected() {
        return model.hasSelectedText()
                ? Optional.of(new IndexRange(model.selectionStart(), model.selectionEnd()))
                : Optional.empty();
    }

    @Override
    protected boolean holds(int offset, String text) {
        return model.text().startsWith(text, offset);
    }

    @Override
    protected int target(Motion motion) {
        // A concealed text is one word, so that moving through it gives nothing away.
        return switch (motion) {
            case PREVIOUS_CHARACTER -> Graphemes.previous(model.text(), caret());
            case NEXT_CHARACTER -> Graphemes.next(model.text(), caret());
            case PREVIOUS_WORD -> view.isConcealed() ? 0 : Words.previousStart(model.text(), caret());
            case NEXT_WORD -> view.isConcealed() ? end() : nextWord(model.text(), caret());
            case LINE_START -> 0;
            case LINE_END -> end();
        };
    }

    @Override
    protected int backspaceTarget() {
        return view.isConcealed() ? target(Motion.PREVIOUS_CHARACTER) : Graphemes.backspace(model.text(), caret());
    }

    @Override
    protected boolean runsRightToLeft() {
        return view.runsRightToLeft();
    }

    @Override
    public void select(int anchor, int caret) {
        selection.change(() -> {
            model.setAnchor(anchor);
            model.setCaret(caret);
            model.select(Math.min(anchor, caret), Math.max(anchor, caret));
            revealCaret();
        });
    }

    /** In Tk the selection's nearer end moves, and on the platform the end at the caret. */
    @Override
    public void extendTo(int offset) {
        if (!hasSelection()) {
            select(caret(), offset);
        } else if (followsTk()) {
            adjustTo(offset);
        } else {
            select(caret() <= model.selectionStart() ? model.selectionEnd() : model.selectionStart(), offset);
        }
    }

    @Override
    protected void setAnchor() {
        selection.change(() -> model.setAnchor(caret()));
    }

    @Override
    protected void selectToCaret() {
        adjustTo(caret());
    }

    @Override
    public void selectAll() {
        select(0, end());
    }

    @Override
    public void selectNone() {
        selection.change(model::clearSelection);
    }

    @Override
    public void type(String text) {
        enter(text, Origin.KEYSTROKE);
    }

    @Override
    public void copy() {
        Threads.check(host.control());
        if (hasSelection()) {
            copied = host.selectedText();
            Clipboards.copyValue(copied);
        }
    }

    @Override
    public void cut() {
        if (canCut()) {
            copy();
            deleteSelection();
        }
    }

    /** The clipboard gets only the stand-ins, so a concealed text that is cut would be lost. */
    @Override
    protected boolean canCut() {
        return super.canCut() && !view.isConcealed();
    }

    @Override
    public void paste() {
        Threads.check(host.control());
        String text = Clipboards.find(Clipboards.VERBATIM)
                .filter(exact -> takesLineBreaks || exact.equals(copied))
                .orElseGet(() -> fitted(Clipboards.text()));
        if (canPaste() && !text.isEmpty()) {
            if (followsTk()) {
                edit(caret(), caret(), text, Origin.USER);
            } else {
                enter(text, Origin.USER);
            }
        }
    }

    @Override
    protected boolean pasteAt(int offset, String text) {
        String before = model.text();
        if (canPaste()) {
            replace(offset, offset, text);
        }
        return !before.equals(model.text());
    }

    @Override
    protected boolean canPaste() {
        return host.acceptsPaste();
    }

    @Override
    protected boolean takesEditKeys() {
        return true;
    }

    @Override
    protected void deleteSelection() {
        selected().ifPresent(range -> replace(range.getStart(), range.getEnd(), ""));
    }

    @Override
    protected void deleteTo(int offset) {
        int reach = content.mask().reach(model.text(), caret(), offset);
        edit(Math.min(caret(), reach), Math.max(caret(), reach), "", Origin.KEYSTROKE);
    }

    /** Tk's entry cannot delete the word before the caret, so that goes the platform's way in both key maps. */
    @Override
    protected void deleteWord(Motion toEdge) {
        if (toEdge == Motion.PREVIOUS_WORD) {
            deleteSelectionOr(target(toEdge));
        } else {
            super.deleteWord(toEdge);
        }
    }

    @Override
    protected void deleteToLineEnd() {
        deleteTo(end());
    }

    @Override
    protected void transpose() {
        String text = model.text();
        int to = Graphemes.next(text, target(Motion.NEXT_CHARACTER));
        int middle = Graphemes.previous(text, to);
        int from = Graphemes.previous(text, middle);
        if (from < middle) {
            edit(from, to, text.substring(middle, to) + text.substring(from, middle), Origin.USER);
        }
    }

    @Override
    public boolean canUndo() {
        return host.canEdit() && content.canUndo();
    }

    @Override
    public boolean canRedo() {
        return host.canEdit() && content.canRedo();
    }

    @Override
    public void undo() {
        if (canUndo()) {
            content.undo();
        }
    }

    @Override
    public void redo() {
        if (canRedo()) {
            content.redo();
        }
    }

    @Override
    public void revealCaret() {
        view.revealCaret();
    }

    @Override
    protected Bounds caretBounds() {
        return view.caretBounds();
    }

    /** Replaces a range as the user would, with the text made fit for the entry. */
    public void replace(int from, int to, String text) {
        edit(from, to, fitted(text), Origin.USER);
    }

    /** Lets pasted and dropped text keep its line breaks, as the editor of a cell must. */
    public void takeLineBreaks() {
        takesLineBreaks = true;
    }

    /** Moves the caret, and the nearer end of the selection with it. */
    void adjustTo(int offset) {
        model.adjustSelection(offset);
        select(model.anchor(), offset);
    }

    /**
     * Commits the text and, if it is good, fires the action event. Returns whether that is all for Enter; if not, it
     * goes on to the default button.
     */
    boolean submit() {
        if (host.isInert()) {
            return false;
        }
        if (!value.commit()) {
            return true;
        }
        Callbacks.fire(host.control(), new ActionEvent(host.control(), host.control()));
        return host.handlesAction();
    }

    /** Takes back what was typed since the last commit. Returns whether there was any; if not, Escape travels on. */
    boolean cancelEdit() {
        return host.canEdit() && value.revert();
    }

    boolean canStep() {
        return host.canEdit() && value.hasSteps();
    }

    void step(int steps) {
        value.step(steps);
    }

    private int end() {
        return model.text().length();
    }

    /** Enters text at the caret. It replaces the selection, as one edit, if the caret touches that. */
    private void enter(String text, Origin origin) {
        IndexRange range = typedOver();
        edit(range.getStart(), range.getEnd(), text, origin);
    }

    private void edit(int from, int to, String text, Origin origin) {
        if (host.canEdit()) {
            content.edit(Edit.of(model.text(), from, to, host.meaningOf(text)), origin);
        }
    }

    private String fitted(String text) {
        String joined =
                BREAK.matcher(TRAILING_BREAK.matcher(text).replaceFirst("")).replaceAll(takesLineBreaks ? "\n" : " ");
        return CONTROL.matcher(joined).replaceAll("");
    }
}
