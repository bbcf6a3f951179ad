package org.tkfx.internal.text;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.text.Indices;
import org.tkfx.core.text.TextDocument;
import org.tkfx.core.text.TextPeer;
import org.tkfx.internal.Access;
import org.tkfx.internal.Surface;
import org.tkfx.internal.input.EditorInput;
import org.tkfx.internal.input.InputMethod;
import org.tkfx.internal.input.Keyboard;
import org.tkfx.internal.text.layout.TextGeometry;
import org.tkfx.internal.text.layout.TextScrolling;
import org.tkfx.internal.text.layout.TextView;

/**
 * Builds a text's parts, and gives each the others that it needs.
 *
 * @param <O> the class that holds the options of the tags, which belongs with the public types
 */
public final class TextParts<O extends TagOptions> {
    /** How a skin gets it. */
    public static final Access<TextParts<?>> ACCESS = new Access<>();

    private final TextPeer peer;
    private final O tags;
    private final TextView view;
    private final TextGeometry geometry;
    private final TextScroller scroller;
    private final Indices indices;
    private final TextEmbeds embeds;
    private final TextActions actions;
    private final TextChanges changes;
    private final TextAccess access;
    private final InputMethod inputMethod;

    /** Builds the parts of a new text, or of a peer of {@code origin}. */
    public TextParts(TextHost host, Keyboard keys, @Nullable TextParts<?> origin, Function<TextPeer, O> tagsOf) {
        Surface surface = host.surface();
        peer = new TextPeer(origin == null ? new TextDocument() : origin.peer.document());
        tags = tagsOf.apply(peer);
        view = new TextView(peer, tags, surface, host::caretWidth);
        geometry = new TextGeometry(view, surface);
        scroller = new TextScroller(surface, new TextScrolling(view), peer.document());
        indices = new Indices(peer, geometry);
        embeds = new TextEmbeds(host.control(), peer, view.inlines(), indices, origin == null ? null : origin.embeds);
        actions = new TextActions(host, keys, peer, geometry, scroller);
        changes = new TextChanges(host, peer, tags, view, scroller, actions);
        access = new TextAccess(host, peer, geometry, indices, actions);
        peer.setObserver(changes);

        inputMethod = EditorInput.install(host, keys, actions);
        TagEvents.install(host, keys, peer, geometry, tags);
        TextKeys.install(host, keys, actions, scroller);
        TextMouse.install(host, peer, view.inlines(), geometry, scroller, actions);
    }

    /** Returns this text's share of the document. */
    public TextPeer peer() {
        return peer;
    }

    /** Returns the options of the tags. */
    public O tags() {
        return tags;
    }

    /** Returns the rows in view. */
    public TextView view() {
        return view;
    }

    /** Returns where characters lie. */
    public TextGeometry geometry() {
        return geometry;
    }

    /** Returns what moves the view. */
    public TextScroller scroller() {
        return scroller;
    }

    /** Returns what reads Tk's indices. */
    public Indices indices() {
        return indices;
    }

    /** Returns the embedded windows and images. */
    public TextEmbeds embeds() {
        return embeds;
    }

    /** Returns what the user can do. */
    public TextActions actions() {
        return actions;
    }

    /** Returns the properties that follow the document. */
    public TextChanges changes() {
        return changes;
    }

    /** Returns what answers screen readers. */
    public TextAccess access() {
        return access;
    }

    /** Returns the input method. */
    public InputMethod inputMethod() {
        return inputMethod;
    }
}
