package org.tkfx.internal.text;

import static java.util.Objects.requireNonNull;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.text.Content;
import org.tkfx.core.text.Embeds;
import org.tkfx.core.text.Indices;
import org.tkfx.core.text.TextPeer;
import org.tkfx.core.value.DumpEntry;
import org.tkfx.core.value.OptionInfo;
import org.tkfx.internal.option.OptionValues;
import org.tkfx.internal.text.layout.Inlines;

/** Puts windows and images into a text, and finds them again. */
public final class TextEmbeds {
    private final Node control;
    private final TextPeer peer;
    private final Inlines inlines;
    private final Indices indices;
    private final Embeds embeds;

    /** The window that each node was last given to. Peers share it. */
    private final Map<Node, WeakReference<Embedded.Window>> lastWindows;

    TextEmbeds(Node control, TextPeer peer, Inlines inlines, Indices indices, @Nullable TextEmbeds origin) {
        this.control = control;
        this.peer = peer;
        this.inlines = inlines;
        this.indices = indices;
        embeds = peer.document().embeds();
        lastWindows = origin == null ? new WeakHashMap<>() : origin.lastWindows;
    }

    /** Embeds a window with these options. */
    public void createWindow(int offset, @Nullable Object[] pairs) {
        peer.document().checkThread();
        Embedded.Window window = new Embedded.Window();
        configureWindow(window, pairs);
        insert(offset, window);
    }

    /** Embeds an image with these options, and returns its name. */
    public String createImage(int offset, @Nullable Object[] pairs) {
        peer.document().checkThread();
        Embedded.Picture picture = new Embedded.Picture();
        picture.options.configure(pairs);
        Image image = picture.options.find(Embedded.Picture.IMAGE);
        String name = picture.options.get(Embedded.Picture.NAME);
        if (name.isEmpty() && image == null) {
            throw TkException.bad("image options", Arrays.toString(pairs), "ones that include -image or -name");
        }
        picture.name = embeds.unusedName(name.isEmpty() ? nameOf(requireNonNull(image)) : name);
        insert(offset, picture);
        return picture.name;
    }

    /** Returns the options of the thing of a kind at an index, to be read. */
    public OptionValues optionsAt(CharSequence index, DumpEntry.Kind kind) {
        return at(index, kind).options;
    }

    /** Sets options of the thing of a kind at an index, and describes them all. */
    public List<OptionInfo> configure(CharSequence index, DumpEntry.Kind kind, @Nullable Object[] pairs) {
        if (pairs.length > 0) {
            peer.document().checkThread();
        }
        Embedded thing = at(index, kind);
        if (thing instanceof Embedded.Window window) {
            configureWindow(window, pairs);
        } else {
            thing.options.configure(pairs);
        }
        peer.document().reconfigure(thing);
        return thing.options.describeAll();
    }

    /** Returns the embedded nodes that exist so far, in order. */
    public List<Node> nodes() {
        return all(DumpEntry.Kind.WINDOW)
                .flatMap(window -> nodeOf(window).stream())
                .toList();
    }

    /** Returns the names of the embedded images, in order. */
    public List<String> imageNames() {
        return all(DumpEntry.Kind.IMAGE).map(Embedded::name).toList();
    }

    /** Returns where an embedded node is. */
    public int offsetOf(Node node) {
        return find(node)
                .map(window -> embeds.offsetOf(window).orElseThrow())
                .orElseThrow(() -> TkException.bad("window", node, "one that is embedded in this text"));
    }

    /** Returns the thing of a kind at an index. */
    private Embedded at(CharSequence index, DumpEntry.Kind kind) {
        if (embeds.at(indices.resolve(index)) instanceof Embedded thing && thing.kind() == kind) {
            return thing;
        }
        throw TkException.bad("index", index, "that of an embedded " + Keywords.nameOf(kind));
    }

    private Stream<Embedded> all(DumpEntry.Kind kind) {
        return embeds.within(0, peer.document().length()).stream()
                .map(placed -> (Embedded) placed.embed())
                .filter(thing -> thing.kind() == kind);
    }

    /** Returns the node that a window shows in this peer, if it has one yet. */
    private Optional<Node> nodeOf(Embedded window) {
        return Optional.ofNullable(window.options.find(Embedded.Window.NODE)).or(() -> inlines.nodeOf(window));
    }

    /** Only a node that a supplier has made must be searched for. */
    private Optional<Embedded> find(Node node) {
        return holderOf(node)
                .or(() -> all(DumpEntry.Kind.WINDOW)
                        .filter(window -> nodeOf(window).filter(node::equals).isPresent())
                        .findFirst());
    }

    /** Returns the window in the text that has a node as its option. */
    private Optional<Embedded> holderOf(Node node) {
        return Optional.ofNullable(lastWindows.get(node))
                .<Embedded>map(WeakReference::get)
                .filter(window ->
                        embeds.offsetOf(window).isPresent() && node.equals(window.options.find(Embedded.Window.NODE)));
    }

    private void configureWindow(Embedded.Window window, @Nullable Object[] pairs) {
        // A trial first, so that a refused node leaves the window as it was.
        Embedded.Window trial = new Embedded.Window();
        trial.options.configure(pairs);
        Node node = trial.options.find(Embedded.Window.NODE);
        if (node != null) {
            requireFree(node, window);
            lastWindows.put(node, new WeakReference<>(window));
            window.home = new WeakReference<>(inlines);
        }
        window.options.configure(pairs);
    }

    /** A node can be in one place only, and not inside itself. */
    private void requireFree(Node node, Embedded.Window window) {
        for (Node around = control; around != null; around = around.getParent()) {
            if (around.equals(node)) {
                throw TkException.bad("window", node, "neither the text nor a node around it");
            }
        }
        if (holderOf(node).filter(other -> !other.equals(window)).isPresent()) {
            throw TkException.bad("window", node, "one that is not embedded already");
        }
    }

    private void insert(int offset, Embedded thing) {
        peer.insert(offset, Content.of(thing));
    }

    /** An image has no name of its own in JavaFX, so that of its file stands in. */
    private static String nameOf(Image image) {
        String url = image.getUrl();
        return url == null || url.startsWith("data:") ? "image" : url.replaceAll(".*/|\\.\\w+$", "");
    }
}
