package org.tkfx.control;

import static java.util.Objects.requireNonNull;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.text.Content;
import org.tkfx.core.text.Embeds;
import org.tkfx.core.value.DumpEntry;
import org.tkfx.core.value.OptionInfo;

/** Puts windows and images into a text, and finds them again. */
final class TextEmbeds {
    private final TextBase text;
    private final Embeds embeds;

    TextEmbeds(TextBase text) {
        this.text = text;
        embeds = text.document.embeds();
    }

    void createWindow(int offset, @Nullable Object[] pairs) {
        Embedded.Window window = new Embedded.Window();
        configureWindow(window, pairs);
        insert(offset, window);
    }

    String createImage(int offset, @Nullable Object[] pairs) {
        Embedded.Figure figure = new Embedded.Figure();
        figure.options.configure(pairs);
        Image image = figure.options.find(Embedded.Figure.IMAGE);
        String name = figure.options.get(Embedded.Figure.NAME);
        if (name.isEmpty() && image == null) {
            throw TkException.bad("image options", Arrays.toString(pairs), "ones that include -image or -name");
        }
        figure.name = embeds.unusedName(name.isEmpty() ? nameOf(requireNonNull(image)) : name);
        insert(offset, figure);
        return figure.name;
    }

    /** Returns the thing of a kind at an index. */
    Embedded at(CharSequence index, DumpEntry.Kind kind) {
        if (embeds.at(text.indices.resolve(index)) instanceof Embedded thing && thing.kind() == kind) {
            return thing;
        }
        throw TkException.bad("index", index, "that of an embedded " + Keywords.nameOf(kind));
    }

    List<OptionInfo> configure(Embedded thing, @Nullable Object[] pairs) {
        if (thing instanceof Embedded.Window window) {
            configureWindow(window, pairs);
        } else {
            thing.options.configure(pairs);
        }
        text.document.reconfigure(thing);
        return thing.options.describeAll();
    }

    Stream<Embedded> all(DumpEntry.Kind kind) {
        return embeds.within(0, text.document.length()).stream()
                .map(placed -> (Embedded) placed.embed())
                .filter(thing -> thing.kind() == kind);
    }

    /** Returns the node that a window shows in this peer, if it has one yet. */
    Optional<Node> nodeOf(Embedded window) {
        return Optional.ofNullable(window.options.find(Embedded.Window.NODE))
                .or(() -> text.view.inlines().nodeOf(window));
    }

    int offsetOf(Node node) {
        return find(node)
                .map(window -> embeds.offsetOf(window).orElseThrow())
                .orElseThrow(() -> TkException.bad("window", node, "one that is embedded in this text"));
    }

    private Optional<Embedded> find(Node node) {
        return all(DumpEntry.Kind.WINDOW)
                .filter(window -> nodeOf(window).filter(node::equals).isPresent())
                .findFirst();
    }

    private void configureWindow(Embedded.Window window, @Nullable Object[] pairs) {
        Embedded.Window trial = new Embedded.Window();
        trial.options.configure(pairs);
        Node node = trial.options.find(Embedded.Window.NODE);
        if (node != null) {
            requireFree(node, window);
            node.getProperties().put(Embedded.class, new WeakReference<>(window));
            window.home = new WeakReference<>(text.view.inlines());
        }
        window.options.configure(pairs);
    }

    /** A node can be in one place only, and not inside itself. */
    private void requireFree(Node node, Embedded.Window window) {
        for (Node around = text; around != null; around = around.getParent()) {
            if (around.equals(node)) {
                throw TkException.bad("window", node, "neither the text nor a node around it");
            }
        }
        if (node.getProperties().get(Embedded.class) instanceof WeakReference<?> last
                && last.get() instanceof Embedded.Window other
                && !other.equals(window)
                && embeds.offsetOf(other).isPresent()
                && node.equals(other.options.find(Embedded.Window.NODE))) {
            throw TkException.bad("window", node, "one that is not embedded already");
        }
    }

    private void insert(int offset, Embedded thing) {
        text.peer.insert(offset, Content.of(thing));
    }

    /** An image has no name of its own in JavaFX, so that of its file stands in. */
    private static String nameOf(Image image) {
        String url = image.getUrl();
        return url == null || url.startsWith("data:") ? "image" : url.replaceAll(".*/|\\.\\w+$", "");
    }
}
