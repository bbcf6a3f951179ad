package org.tkfx.internal.text;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.text.Change;
import org.tkfx.core.text.TextDocument;
import org.tkfx.core.text.TextPeer;

/** A text's characters as one string, which is put together only when it is read. */
final class WholeText extends SimpleStringProperty {
    private final TextPeer peer;
    private final BooleanSupplier anyBound;
    private @Nullable String known;

    /** Whether the text is being loaded from a binding, which tells the listeners itself. */
    private boolean following;

    /** {@code anyBound} says whether this or a peer's text is bound. */
    WholeText(Node control, TextPeer peer, BooleanSupplier anyBound) {
        super(control, "text", "");
        this.peer = peer;
        this.anyBound = anyBound;
    }

    @Override
    public String get() {
        if (known == null) {
            known = peer.document().text(0, peer.document().length() - 1);
        }
        return known;
    }

    @Override
    public void set(@Nullable String value) {
        peer.document().checkThread();
        if (anyBound.getAsBoolean()) {
            throw new TkException("the text is bound, and so cannot be set");
        }
        load(value);
    }

    @Override
    public void bind(ObservableValue<? extends String> source) {
        peer.document().checkThread();
        super.bind(source);
    }

    /** Forgets the string, since the document has changed. */
    void forget() {
        known = null;
    }

    void announce() {
        if (!following) {
            fireValueChangedEvent();
        }
    }

    /** Takes the new value of what the property is bound to; the superclass then tells the listeners. */
    @Override
    protected void invalidated() {
        String value = super.get();
        peer.document().checkThread();
        following = true;
        try {
            load(value);
        } finally {
            following = false;
        }
    }

    /**
     * Starts afresh with new content: untagged, with the caret at its start and nothing to undo. But a listener that
     * sets the text is rewriting an edit, and then only what differs is replaced.
     */
    private void load(@Nullable String value) {
        String text = requireNonNullElse(value, "");
        TextDocument document = peer.document();
        List<Change> answered = document.beingReported();
        if (!answered.isEmpty() && text.equals(get())) {
            return;
        }
        if (answered.isEmpty() || answered.stream().anyMatch(Change::loads) || isBound()) {
            peer.load(text);
        } else {
            peer.rewrite(text);
        }
    }
}
