package org.tkfx.control;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ModifiableObservableListBase;
import javafx.collections.ObservableList;
import javafx.geometry.NodeOrientation;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.text.PeerTags;
import org.tkfx.core.text.Tag;
import org.tkfx.core.text.TextDocument;
import org.tkfx.core.text.TextPeer;
import org.tkfx.core.value.OptionInfo;
import org.tkfx.core.value.Relief;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.text.TagBindings;
import org.tkfx.internal.text.TagOptions;
import org.tkfx.internal.text.layout.Style;

/** A text's tags with their options: those that it shares with its peers, and its own {@code sel}. */
final class TextTags implements TagOptions {
    /** The options of {@code sel} that are tied to the widget's own, with the switches of those. */
    private static final Map<Option<?, ?>, String> TIED = Map.of(
            TextTag.BACKGROUND, "-selectbackground",
            TextTag.FOREGROUND, "-selectforeground",
            TextTag.BORDER_WIDTH, "-selectborderwidth");

    private static final int CACHED_STYLES = 4096;

    final ObservableList<TextTag> declared = new Declared();

    private final Map<Tag, TextTag> shared;
    private final ObservableList<Node> nodes = FXCollections.observableArrayList();
    private final ObservableList<Node> highlighterNodes = FXCollections.observableArrayList();
    private final TextBase text;
    private final PeerTags tags;
    private final TextDocument document;
    private final TextTag selection = new TextTag(PeerTags.SELECTION);
    private final Map<List<Tag>, Style> styles = new HashMap<>();

    TextTags(TextBase text, TextPeer peer, @Nullable TextTags origin) {
        this.text = text;
        this.tags = peer.tags();
        this.document = peer.document();
        shared = origin == null ? new HashMap<>() : origin.shared;
        selection.setRelief(Relief.RAISED);
        selection.setBorderWidth(text.getSelectBorderWidth());
        selection.backgroundProperty().bindBidirectional(text.selectBackgroundProperty());
        selection.foregroundProperty().bindBidirectional(text.selectForegroundProperty());
        selection.borderWidthProperty().addListener((property, before, now) -> {
            if (now == null || now != text.getSelectBorderWidth()) {
                text.setSelectBorderWidth(now == null ? 0 : now);
            }
        });
        text.selectBorderWidthProperty()
                .addListener((property, before, now) -> selection.setBorderWidth(text.getSelectBorderWidth()));
        selection.attach(new TextTag.Attachment(document, tags.selection()));
    }

    /** Returns a tag's options, if any were ever asked for. */
    @Nullable
    TextTag find(Tag tag) {
        return tag.equals(tags.selection()) ? selection : shared.get(tag);
    }

    /** Returns the options of the tag of that name, which is defined if need be. */
    TextTag define(String name) {
        if (tags.find(name).isEmpty()) {
            document.checkThread();
        }
        Tag tag = tags.define(name);
        TextTag options = find(tag);
        if (options == null) {
            options = new TextTag(name);
            adopt(options);
        }
        return options;
    }

    void configure(String name, @Nullable Object[] pairs) {
        document.checkThread();

        // A trial first, so that bad input does not even define the tag.
        new TextTag(name).configure(pairs);
        TextTag tag = define(name);
        tag.configure(pairs);
        for (int i = 0; i < pairs.length && tag.equals(selection); i += 2) {
            String tied = TIED.get(TextTag.OPTIONS.find(String.valueOf(pairs[i])));
            if (tied != null && pairs[i + 1] instanceof String spelling && !spelling.isEmpty()) {
                text.configure(tied, spelling);
            }
        }
    }

    String cget(String name, String option) {
        String tied = tags.require(name).equals(tags.selection()) ? TIED.get(TextTag.OPTIONS.find(option)) : null;
        return tied == null ? define(name).cget(option) : text.cget(tied);
    }

    OptionInfo describe(String name, String option) {
        String value = cget(name, option);
        OptionInfo info = define(name).configure(option);
        return new OptionInfo(info.name(), info.property(), info.defaultValue(), value);
    }

    void delete(String name) {
        document.checkThread();
        tags.find(name).filter(tag -> !tag.equals(tags.selection())).ifPresent(tag -> {
            TextTag options = shared.get(tag);
            tags.delete(tag);
            if (options != null) {
                shared.remove(tag);
                options.attach(null);
                declared.remove(options);
                highlighterNodes.removeIf(node -> ((TagNode) node).tag.equals(options));
                // A highlighter's spans have no ranges whose removal would redraw them.
                document.restyle(tag, null);
            }
        });
    }

    @Override
    public Optional<TagBindings> bindingsOf(Tag tag) {
        return Optional.ofNullable(find(tag)).map(options -> options.bindings);
    }

    @Override
    public ObservableList<Node> nodes() {
        return nodes;
    }

    @Override
    public ObservableList<Node> highlighterNodes() {
        return highlighterNodes;
    }

    @Override
    public boolean isMirrored() {
        return text.getEffectiveNodeOrientation() == NodeOrientation.RIGHT_TO_LEFT;
    }

    @Override
    public String tooltipOf(List<Tag> rising) {
        return rising.isEmpty() ? "" : cascade(rising).tooltip();
    }

    @Override
    public void declareForHighlighter(Tag tag) {
        TextTag options = define(tag.name());
        if (Stream.concat(nodes.stream(), highlighterNodes.stream())
                .noneMatch(node -> ((TagNode) node).tag.equals(options))) {
            TagNode node = new TagNode(options);
            highlighterNodes.add(node);
            node.applyCss();
        }
    }

    @Override
    public void forgetStyles() {
        styles.clear();
    }

    @Override
    public boolean isGeometric(Tag tag) {
        TextTag options = find(tag);
        return options != null && options.geometric;
    }

    @Override
    public Style of(List<Tag> onCharacter) {
        if (styles.size() > CACHED_STYLES) {
            styles.clear();
        }
        return styles.computeIfAbsent(onCharacter, rising -> cascade(rising).style());
    }

    private TagCascade cascade(List<Tag> rising) {
        List<TextTag> highestFirst = new ArrayList<>();
        rising.forEach(tag -> Optional.ofNullable(find(tag)).ifPresent(options -> highestFirst.add(0, options)));
        return new TagCascade(text, highestFirst, selection);
    }

    private void adopt(TextTag options) {
        Tag tag = tags.define(options.getName());
        TextTag replaced = shared.put(tag, options);
        if (replaced != null) {
            replaced.attach(null);
            options.geometric |= replaced.geometric;
        }
        options.attach(new TextTag.Attachment(document, tag));
    }

    /** The declared tags, each with its node for stylesheets. */
    private final class Declared extends ModifiableObservableListBase<TextTag> {
        @Override
        public TextTag get(int index) {
            return ((TagNode) nodes.get(index)).tag;
        }

        @Override
        public int size() {
            return nodes.size();
        }

        @Override
        protected void doAdd(int index, TextTag tag) {
            document.checkThread();
            boolean own = tags.find(tag.getName())
                    .map(TextTags.this::find)
                    .filter(tag::equals)
                    .isPresent();
            if (!own && (tag.isAttached() || tag.getName().equals(PeerTags.SELECTION))) {
                throw TkException.bad("tag", tag.getName(), "neither another text's nor a second sel");
            }
            if (tag.getName().isEmpty()) {
                throw TkException.bad("tag", "", "one that has a name");
            }
            nodes.add(index, new TagNode(tag));
            if (!own) {
                adopt(tag);
                tag.restyle();
            }
        }

        @Override
        protected TextTag doSet(int index, TextTag tag) {
            doAdd(index + 1, tag);
            return doRemove(index);
        }

        @Override
        protected TextTag doRemove(int index) {
            document.checkThread();
            return ((TagNode) nodes.remove(index)).tag;
        }
    }
}
