package org.tkfx.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.Control;
import org.tkfx.core.text.Carets;
import org.tkfx.core.text.Change;
import org.tkfx.core.text.Edit;
import org.tkfx.core.text.Tag;
import org.tkfx.core.text.TextDocument;
import org.tkfx.core.text.TextObserver;
import org.tkfx.core.text.TextPeer;
import org.tkfx.core.value.TextIndex;
import org.tkfx.core.value.TextRange;
import org.tkfx.event.TextChangeEvent;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.LazyValue;
import org.tkfx.internal.Threads;
import org.tkfx.internal.text.layout.TextView;

/** Passes each change of the document on: to one text's view, then to its properties, and last to the program. */
public final class TextChanges implements TextObserver {
    private final TextHost host;
    private final TextPeer peer;
    private final TagOptions tags;
    private final TextView view;
    private final TextScroller scroller;
    private final TextActions actions;
    private final Carets carets;
    private final TextHighlighter highlighter;
    private final Control control;
    private final TextDocument document;
    private final WholeText text;
    private final LazyValue<TextIndex> caret;
    private final LazyValue<Optional<TextRange>> selection;
    private final ReadOnlyBooleanWrapper modified;
    private final ReadOnlyBooleanWrapper undoable;
    private final ReadOnlyBooleanWrapper redoable;
    private int shownLineDigits = 1;
    private boolean selectionGrew;
    private boolean destroyed;

    TextChanges(
            TextHost host,
            TextPeer peer,
            TagOptions tags,
            TextView view,
            TextScroller scroller,
            TextActions actions,
            Carets carets,
            TextHighlighter highlighter) {
        this.host = host;
        this.peer = peer;
        this.tags = tags;
        this.view = view;
        this.scroller = scroller;
        this.actions = actions;
        this.carets = carets;
        this.highlighter = highlighter;
        control = host.control();
        document = peer.document();
        text = new WholeText(control, peer, this::isBound);
        caret = new LazyValue<>(
                control, "caret", () -> peer.section().indexOf(peer.marks().caret()));
        selection = new LazyValue<>(
                control,
                "selection",
                () -> peer.tags().extentOf(peer.tags().selection()).map(peer.section()::indicesOf));
        modified = new ReadOnlyBooleanWrapper(
                control, "modified", document.history().isModified());
        undoable = new ReadOnlyBooleanWrapper(
                control, "undoable", document.history().canUndo());
        redoable = new ReadOnlyBooleanWrapper(
                control, "redoable", document.history().canRedo());
        control.effectiveNodeOrientationProperty().addListener((property, before, now) -> restyleAll());
        // The selection has another colour without the focus.
        control.focusedProperty().addListener((property, before, now) -> restyleAll());
    }

    /** Returns all characters but the final newline. */
    public StringProperty textProperty() {
        return text;
    }

    /** Returns where the caret is. */
    public ReadOnlyObjectProperty<TextIndex> caretProperty() {
        return caret;
    }

    /** Returns the range from the first selected character to the last. */
    public ReadOnlyObjectProperty<Optional<TextRange>> selectionProperty() {
        return selection;
    }

    /** Returns whether the text has changed since it was last called unmodified. */
    public ReadOnlyBooleanProperty modifiedProperty() {
        return modified.getReadOnlyProperty();
    }

    /** Returns whether there is a group of edits to undo. */
    public ReadOnlyBooleanProperty undoableProperty() {
        return undoable.getReadOnlyProperty();
    }

    /** Returns whether there is a group of edits to redo. */
    public ReadOnlyBooleanProperty redoableProperty() {
        return redoable.getReadOnlyProperty();
    }

    /** Holds the lines from one up to another, where 0 sets no limit. */
    public void limit(int startLine, int endLine) {
        if (startLine != peer.section().startLine() || endLine != peer.section().endLine()) {
            peer.limit(startLine, endLine);
            view.sectionChanged();
            carets.clear();
            fitGutter();
            control.notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT);
            document.settle();
        }
    }

    /** Returns the controls that show the document, this one included. */
    public Stream<Control> peers() {
        return living().map(changes -> changes.control);
    }

    /** Returns whether the text of this or any peer is bound, so that nothing else may change the characters. */
    public boolean isBound() {
        for (TextObserver observer : document.observers()) {
            if (observer instanceof TextChanges changes && !changes.destroyed && changes.text.isBound()) {
                return true;
            }
        }
        return false;
    }

    /** Leaves the peers and a binding, since the control has been destroyed. */
    public void release() {
        text.unbind();
        destroyed = true;
    }

    @Override
    public void checkThread() {
        Threads.check(control);
    }

    /** Has every character styled again, since one of the control's own options or states has changed. */
    public void restyleAll() {
        tags.forgetStyles();
        view.recolored();
        host.surface().invalidate();
    }

    @Override
    public void editing(int from, int length) {
        view.editing(from, length);
    }

    @Override
    public void edited(Edit edit) {
        text.forget();
        highlighter.edited(edit);
        view.edited(edit);
        carets.edited(edit);
        actions.edited(edit);
        scroller.edited(edit);
    }

    @Override
    public void retagged(Tag tag, int from, int to) {
        if (tag.equals(peer.tags().selection())) {
            selectionGrew |= tag.covers(from);
            carets.clear();
        }
        view.retagged(tag, from, to);
    }

    @Override
    public void restyled(Tag tag) {
        tags.forgetStyles();
        highlighter.restyled(tag);
        tag.extent().ifPresent(range -> view.retagged(tag, range.start(), range.end()));
    }

    @Override
    public void reconfigured(int offset) {
        view.resized(offset, offset + 1);
    }

    @Override
    public void settled(List<Change> edits) {
        carets.settled();
        if (selectionGrew) {
            selectionGrew = false;
            host.exportSelection();
        }
        if (!edits.isEmpty() && !destroyed) {
            if (!peer.section().isWhole()) {
                Callbacks.run(() -> host.sectionMoved(peer.section()));
            }
            fitGutter();
            announce(edits);
        }
        // JavaFX catches only the Exceptions of a property's listeners.
        Callbacks.run(() -> modified.set(document.history().isModified()));
        Callbacks.run(() -> undoable.set(document.history().canUndo()));
        Callbacks.run(() -> redoable.set(document.history().canRedo()));
        Callbacks.run(caret::refresh);
        Callbacks.run(selection::refresh);
        control.notifyAccessibleAttributeChanged(AccessibleAttribute.SELECTION_END);
        host.surface().invalidate();
    }

    private Stream<TextChanges> living() {
        return document.observers().stream().map(TextChanges.class::cast).filter(changes -> !changes.destroyed);
    }

    /** Lays the control out again if its line numbers need another width. */
    private void fitGutter() {
        int digits = (int) Math.log10(Math.max(1, peer.section().lines())) + 1;
        if (digits != shownLineDigits && host.hasLineNumbers()) {
            shownLineDigits = digits;
            control.requestLayout();
        }
    }

    private void announce(List<Change> edits) {
        Callbacks.run(text::announce);
        control.notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT);
        for (Change edit : edits) {
            Callbacks.fire(
                    control,
                    new TextChangeEvent(
                            () -> peer.section().renumber(edit.removedRange()),
                            edit::removedText,
                            () -> peer.section().renumber(edit.insertedRange()),
                            edit::insertedText));
        }
    }
}
