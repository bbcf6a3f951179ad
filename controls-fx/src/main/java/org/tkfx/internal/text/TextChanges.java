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
    private final Control control;
    private final TextDocument document;
    private final WholeText text;
    private final LazyValue<TextIndex> caret;
    private final LazyValue<Optional<TextRange>> selection;
    private final ReadOnlyBooleanWrapper modified;
    private int shownLineDigits = 1;
    private boolean selectionGrew;
    private boolean destroyed;

    TextChanges(
            TextHost host, TextPeer peer, TagOptions tags, TextView view, TextScroller scroller, TextActions actions) {
        this.host = host;
        this.peer = peer;
        this.tags = tags;
        this.view = view;
        this.scroller = scroller;
        this.actions = actions;
        control = host.control();
        document = peer.document();
        text = new WholeText(control, peer, this::isBound);
        caret = new LazyValue<>(
                control,
                "caret",
                () -> peer.document().rope().indexOf(peer.marks().caret()));
        selection = new LazyValue<>(
                control, "selection", () -> peer.tags().selection().extent().map(peer.document()::indicesOf));
        modified = new ReadOnlyBooleanWrapper(
                control, "modified", document.history().isModified());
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

    /** Returns the controls that show the document, this one included. */
    public Stream<Control> peers() {
        return living().map(changes -> changes.control);
    }

    /** Returns whether the text of this or any peer is bound, so that nothing else may change the characters. */
    public boolean isBound() {
        return living().anyMatch(changes -> changes.text.isBound());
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
    public void edited(Edit edit) {
        text.forget();
        view.edited(edit);
        actions.edited(edit);
        scroller.edited(edit);
    }

    @Override
    public void retagged(Tag tag, int from, int to) {
        selectionGrew |= tag.equals(peer.tags().selection()) && tag.covers(from);
        view.retagged(tag, from, to);
    }

    @Override
    public void restyled(Tag tag) {
        tags.forgetStyles();
        tag.extent().ifPresent(range -> view.retagged(tag, range.start(), range.end()));
    }

    @Override
    public void reconfigured(int offset) {
        view.resized(offset, offset + 1);
    }

    @Override
    public void settled(List<Edit> edits) {
        if (selectionGrew) {
            selectionGrew = false;
            host.exportSelection();
        }
        if (!edits.isEmpty() && !destroyed) {
            fitGutter();
            announce(edits);
        }
        // JavaFX catches only the Exceptions of a property's listeners.
        Callbacks.run(() -> modified.set(document.history().isModified()));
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
        int digits = (int) Math.log10(document.rope().newlines()) + 1;
        if (digits != shownLineDigits && host.hasLineNumbers()) {
            shownLineDigits = digits;
            control.requestLayout();
        }
    }

    private void announce(List<Edit> edits) {
        Callbacks.run(text::announce);
        control.notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT);
        for (Edit edit : edits) {
            Callbacks.fire(
                    control,
                    new TextChangeEvent(
                            edit::removedRange,
                            () -> edit.removed().text(),
                            edit::insertedRange,
                            edit.inserted()::text));
        }
    }
}
