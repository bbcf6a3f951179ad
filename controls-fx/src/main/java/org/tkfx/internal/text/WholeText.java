package org.tkfx.internal.text;

import static java.util.Objects.requireNonNullElse;

import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.text.TextPeer;

/** A text's characters as one string, which is put together only when it is read. */
final class WholeText extends SimpleStringProperty {
    private final TextPeer peer;
    private @Nullable String known;

    /** Whether the text is being loaded from a binding, which tells the listeners itself. */
    private boolean following;

    WholeText(Node control, TextPeer peer) {
        super(control, "text", "");
        this.peer = peer;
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
        if (isBound()) {
            throw new TkException("the text is bound, and so cannot be set");
        }
        load(value);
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
        following = true;
        try {
            load(super.get());
        } finally {
            following = false;
        }
    }

    /** Starts afresh with new content: untagged, with the caret at its start and nothing to undo. */
    private void load(@Nullable String value) {
        String text = requireNonNullElse(value, "");
        if (!text.equals(known)) {
            peer.load(text);
        }
    }
}
