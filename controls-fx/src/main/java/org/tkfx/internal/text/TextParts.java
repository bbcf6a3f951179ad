package org.tkfx.internal.text;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.text.Carets;
import org.tkfx.core.text.Indices;
import org.tkfx.core.text.TextDocument;
import org.tkfx.core.text.TextPeer;
import org.tkfx.internal.Access;
import org.tkfx.internal.Surface;
import org.tkfx.internal.input.Composition;
import org.tkfx.internal.input.EditorInput;
import org.tkfx.internal.input.InputMethod;
import org.tkfx.internal.input.Keyboard;
import org.tkfx.internal.text.layout.NumberedRows;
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
    private final Carets carets;
    private final Blocks blocks;
    private final TextActions actions;
    private final SelectionDrag drag;
    private final TextHighlighter highlighter;
    private final TextFrames frames;
    private final TextKeys textKeys;
    private final TextChanges changes;
    private final TextAccess access;
    private final InputMethod inputMethod;

    /** Builds the parts of a new text, or of a peer of {@code origin}. */
    public TextParts(TextHost host, Keyboard keys, @Nullable TextParts<?> origin, Function<TextPeer, O> tagsOf) {
        Surface surface = host.surface();
        peer = new TextPeer(origin == null ? new TextDocument() : origin.peer.document());
        tags = tagsOf.apply(peer);
        view = new TextView(peer, tags, surface, host::caretWidth, this::composition);
        geometry = new TextGeometry(view, surface);
        scroller = new TextScroller(surface, new TextScrolling(view), peer.document());
        indices = new Indices(peer, geometry);
        embeds = new TextEmbeds(host.control(), peer, view.inlines(), indices, origin == null ? null : origin.embeds);
        carets = new Carets(peer);
        blocks = new Blocks(peer, carets, geometry);
        actions = new TextActions(host, keys, peer, carets, blocks, geometry, scroller);
        drag = new SelectionDrag(host, peer, geometry, actions);
        highlighter = new TextHighlighter(peer, view, tags);
        changes = new TextChanges(host, peer, tags, view, scroller, actions, carets, highlighter);
        peer.setObserver(changes);

        TagTooltips tooltips = new TagTooltips(host.control(), peer, geometry, tags);
        access = new TextAccess(host, peer, geometry, new NumberedRows(view), scroller, actions, tooltips);
        inputMethod = EditorInput.install(host, keys, actions);
        frames = new TextFrames(
                host, view, highlighter, new TagEvents(host.control(), keys, peer, geometry, tags, tooltips));
        textKeys = new TextKeys(host, keys, actions, scroller);
        textKeys.provideEditing(new LineActions(host, peer, carets, actions));
        textKeys.provideBlocks(blocks, carets, drag);
        textKeys.provideTagActions(tooltips);
        new TextMouse(host, peer, view.inlines(), geometry, scroller, actions, blocks, drag).install();
        GutterClicks.install(host, keys, peer, geometry);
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

    /** Returns the carets, if there are several. */
    public Carets carets() {
        return carets;
    }

    /** Returns what selects rectangles. */
    public Blocks blocks() {
        return blocks;
    }

    /** Returns what drags the selection. */
    public SelectionDrag drag() {
        return drag;
    }

    /** Returns what colours the view. */
    public TextHighlighter highlighter() {
        return highlighter;
    }

    /** Returns the work that is spread over frames. */
    public TextFrames frames() {
        return frames;
    }

    /** Returns the default keys. */
    public TextKeys textKeys() {
        return textKeys;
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

    private Composition composition() {
        return inputMethod.composition();
    }
}
