package org.tkfx.control;

import static java.util.Objects.requireNonNullElseGet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.collections.ModifiableObservableListBase;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.Distances;
import org.tkfx.core.text.PeerTags;
import org.tkfx.core.text.Tag;
import org.tkfx.core.text.TextDocument;
import org.tkfx.core.text.TextPeer;
import org.tkfx.core.value.Justify;
import org.tkfx.core.value.OptionInfo;
import org.tkfx.core.value.Relief;
import org.tkfx.internal.font.FontLines;
import org.tkfx.internal.font.FontMetrics;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.paint.Paints;
import org.tkfx.internal.text.Style;
import org.tkfx.internal.text.Styles;

/** A text's tags with their options: those that it shares with its peers, and its own {@code sel}. */
final class TextTags implements Styles {
    /** The options of {@code sel} that are the widget's select options. */
    private static final Map<Option<?, ?>, String> TIED = Map.of(
            TextTag.BACKGROUND, "-selectbackground",
            TextTag.FOREGROUND, "-selectforeground",
            TextTag.BORDER_WIDTH, "-selectborderwidth");

    private static final int CACHED_STYLES = 4096;

    final Map<Tag, TextTag> shared;
    final ObservableList<Node> nodes = FXCollections.observableArrayList();
    final ObservableList<TextTag> declared = new Declared();

    private final TextBase text;
    private final PeerTags tags;
    private final TextDocument document;
    private final TextTag selection = new TextTag(PeerTags.SELECTION);
    private final Map<List<Tag>, Style> styles = new HashMap<>();

    TextTags(TextBase text, TextPeer peer, Map<Tag, TextTag> shared) {
        this.text = text;
        this.tags = peer.tags();
        this.document = peer.document();
        this.shared = shared;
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
                .addListener((property, before, now) -> selection.setBorderWidth(now.doubleValue()));
        attach(document, tags.selection(), selection);
    }

    /** Returns a tag's options, if any were ever asked for. */
    @Nullable
    TextTag find(Tag tag) {
        return tag.equals(tags.selection()) ? selection : shared.get(tag);
    }

    /** Returns the options of the tag of that name, which is defined if need be. */
    TextTag define(String name) {
        Tag tag = tags.define(name);
        TextTag options = find(tag);
        if (options == null) {
            options = new TextTag(name);
            adopt(options);
        }
        return options;
    }

    void configure(String name, @Nullable Object[] pairs) {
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
        tags.find(name).filter(tag -> !tag.equals(tags.selection())).ifPresent(tag -> {
            TextTag options = shared.get(tag);
            tags.delete(tag);
            if (options != null) {
                shared.remove(tag);
                options.attach(null);
                declared.remove(options);
            }
        });
    }

    void forgetStyles() {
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
        return styles.computeIfAbsent(onCharacter, key -> new Cascade(key).style());
    }

    private void adopt(TextTag options) {
        Tag tag = tags.define(options.getName());
        TextTag replaced = shared.put(tag, options);
        if (replaced != null) {
            replaced.attach(null);
            options.geometric |= replaced.geometric;
        }
        attach(document, tag, options);
    }

    /** Static, so that a shared tag holds on to the document and not to the peer that made it. */
    private static void attach(TextDocument document, Tag tag, TextTag options) {
        options.attach(() -> document.restyle(tag, options.hides()));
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
                document.restyle(tags.require(tag.getName()), tag.hides());
            }
        }

        @Override
        protected TextTag doSet(int index, TextTag tag) {
            doAdd(index + 1, tag);
            return doRemove(index);
        }

        @Override
        protected TextTag doRemove(int index) {
            return ((TagNode) nodes.remove(index)).tag;
        }
    }

    /** Takes each option from the highest tag that sets it. */
    private final class Cascade {
        private final List<TextTag> highestFirst = new ArrayList<>();

        Cascade(List<Tag> rising) {
            rising.forEach(tag -> Optional.ofNullable(find(tag)).ifPresent(options -> highestFirst.add(0, options)));
        }

        Style style() {
            Style.Geometry geometry = new Style.Geometry(
                    FontMetrics.of(get(TextTag.FONT, text.getFont())),
                    Distances.round(get(TextTag.OFFSET, 0.0)),
                    get(TextTag.JUSTIFY, Justify.LEFT),
                    get(TextTag.WRAP, text.getWrap()),
                    get(TextTag.TABS, text.getTabs()),
                    new Style.Margins(room(TextTag.LMARGIN1, 0), room(TextTag.LMARGIN2, 0), room(TextTag.RMARGIN, 0)),
                    new Style.Spacing(
                            room(TextTag.SPACING1, text.getSpacing1()),
                            room(TextTag.SPACING2, text.getSpacing2()),
                            room(TextTag.SPACING3, text.getSpacing3())));
            FontLines lines = requireNonNullElseGet(
                    lookUp(tag -> tag.getFont() == null ? null : tag.options.fontLines(TextTag.FONT)),
                    () -> text.options.fontLines(TkView.FONT));
            Style.Ink ink = new Style.Ink(
                    lookUp(TextTag::getForeground),
                    get(TextTag.FG_STIPPLE, ""),
                    lines.underline() || get(TextTag.UNDERLINE, false),
                    lines.overstrike() || get(TextTag.OVERSTRIKE, false));
            Paint background = lookUp(this::backgroundOf);
            Style.Face face = background == null
                    ? null
                    : new Style.Face(
                            background,
                            get(TextTag.BG_STIPPLE, ""),
                            get(TextTag.RELIEF, Relief.FLAT),
                            room(TextTag.BORDER_WIDTH, 0));
            return new Style(geometry, ink, face);
        }

        private @Nullable Paint backgroundOf(TextTag tag) {
            boolean inactive = tag.equals(selection) && !text.isFocused();
            return Paints.or(inactive ? text.getInactiveSelectBackground() : null, tag.getBackground());
        }

        private double room(Option<Double, ?> option, double otherwise) {
            return Math.max(0, Distances.round(get(option, otherwise)));
        }

        private <T> T get(Option<T, ?> option, T otherwise) {
            T value = lookUp(tag -> tag.options.find(option));
            return value == null ? otherwise : value;
        }

        private <T> @Nullable T lookUp(Function<TextTag, @Nullable T> option) {
            return highestFirst.stream()
                    .map(option)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
        }
    }
}
