package org.tkfx.internal.text;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.text.Edit;
import org.tkfx.core.text.Highlighting;
import org.tkfx.core.text.Tag;
import org.tkfx.core.text.TextPeer;
import org.tkfx.core.value.Highlighter;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.text.layout.TextView;

/** Keeps a text's view coloured by the program's highlighter, if it has one. */
public final class TextHighlighter {
    private final TextPeer peer;
    private final TextView view;
    private final TagOptions tags;
    private @Nullable Highlighting highlighting;

    /** How many of the tags that the highlighter has named are declared. */
    private int declared;

    TextHighlighter(TextPeer peer, TextView view, TagOptions tags) {
        this.peer = peer;
        this.view = view;
        this.tags = tags;
    }

    /** Colours by another highlighter from now on, or with null by none. */
    public void set(@Nullable Highlighter highlighter) {
        highlighting = highlighter == null ? null : new Highlighting(peer, new Guarded(highlighter));
        declared = 0;
        view.setHighlighting(highlighting);
    }

    void edited(Edit edit) {
        if (highlighting != null) {
            highlighting.edited(edit);
        }
    }

    void restyled(Tag tag) {
        if (highlighting != null && highlighting.used().contains(tag)) {
            view.rehighlighted();
        }
    }

    void startFrame() {
        if (highlighting != null) {
            highlighting.startFrame();
        }
    }

    /** Works towards the colours of the rows in view: for a share of a frame, or until they are right. */
    void catchUp(boolean takeAnyTime) {
        Highlighting current = highlighting;
        if (current == null) {
            return;
        }
        if (current.catchUp(view.lastOffset(), takeAnyTime)) {
            view.rehighlighted();
            // Laying the rows out again is what names their tags.
            view.lastOffset();
        }
        List<Tag> named = current.used().stream().skip(declared).toList();
        declared += named.size();
        named.forEach(tags::declareForHighlighter);
    }

    boolean isDone() {
        Highlighting current = highlighting;
        if (current == null) {
            return true;
        }
        // Only rows that are laid out have asked for their colours.
        view.lastOffset();
        return !current.isBehind() && declared == current.used().size();
    }

    /** Reports only a highlighter's first fault, since it would be repeated for every line. */
    private static final class Guarded implements Highlighter {
        private final Highlighter highlighter;
        private boolean reported;

        Guarded(Highlighter highlighter) {
            this.highlighter = highlighter;
        }

        @Override
        public int highlight(CharSequence line, int state, Spans spans) {
            try {
                return highlighter.highlight(line, state, spans);
            } catch (Throwable fault) {
                if (!reported) {
                    reported = true;
                    Callbacks.report(fault);
                }
                return state;
            }
        }
    }
}
