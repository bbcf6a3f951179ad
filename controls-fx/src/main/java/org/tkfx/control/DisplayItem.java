package org.tkfx.control;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.value.Anchor;
import org.tkfx.core.value.ItemType;
import org.tkfx.core.value.OptionInfo;
import org.tkfx.core.value.State;
import org.tkfx.internal.design.Design;
import org.tkfx.internal.item.Figure;
import org.tkfx.internal.item.ItemShapes;
import org.tkfx.internal.item.TextLine;
import org.tkfx.internal.item.Watchers;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.option.OptionTypes;
import org.tkfx.internal.option.Settings;

/**
 * What an entry of a list or a cell of a grid shows: text, an image, both, or a node. An item is data and not a node,
 * so a widget holds millions. A change to it shows in every widget that has it.
 *
 * <pre>{@code
 * DisplayItem item = new DisplayItem("Letters", folder);
 * item.configure("-foreground", "navy", "-data", path);
 * list.getItems().add(item);
 * }</pre>
 *
 * <p>{@link #configure(Object...) configure} also takes the options of {@link ItemStyle}, which then hold for this item
 * alone and win over its style.
 */
public class DisplayItem implements Configurable {
    static final OptionTable OPTIONS = ItemStyle.OPTIONS.extend(DisplayItem.class);
    static final Option<ItemType, ?> ITEM_TYPE = OPTIONS.add("itemType", OptionTypes.choice(ItemType.class), null)
            .doc("What is shown; unset, whatever the item has.");
    static final Option<String, ?> TEXT =
            OPTIONS.add("text", OptionTypes.STRING, "").doc("The text, of any number of lines.");
    static final Option<Integer, ?> UNDERLINE = OPTIONS.add("underline", OptionTypes.INTEGER, Figure.NO_UNDERLINE)
            .doc("The index of a character to underline.");
    static final Option<Image, ?> IMAGE =
            OPTIONS.add("image", OptionTypes.IMAGE, null).doc("The image.");
    static final Option<String, ?> BITMAP =
            OPTIONS.add("bitmap", OptionTypes.BITMAP, "").doc("A bitmap, shown if there is no image.");
    static final Option<Boolean, ?> SHOW_IMAGE =
            OPTIONS.add("showImage", OptionTypes.BOOLEAN, true).doc("Whether an `imagetext` item shows its image.");
    static final Option<Boolean, ?> SHOW_TEXT =
            OPTIONS.add("showText", OptionTypes.BOOLEAN, true).doc("Whether an `imagetext` item shows its text.");
    static final Option<Node, ?> WINDOW = OPTIONS.add("window", OptionTypes.object("a Node", Node.class), null)
            .tk("-window", "-widget")
            .doc("The node.");
    static final Option<ItemStyle, ?> STYLE = OPTIONS.add(
                    "style", OptionTypes.object("an ItemStyle", ItemStyle.class), null)
            .doc("The looks that it shares with others.");
    static final Option<State, ?> STATE = OPTIONS.add(
                    "state", OptionTypes.choice(List.of(State.NORMAL, State.DISABLED)), State.NORMAL)
            .doc("Whether the user can choose it.");
    static final Option<Object, ?> DATA = OPTIONS.add("data", OptionTypes.object("anything", Object.class), null)
            .tk("-data", "-user")
            .doc("The program's own data.");

    /** The options that only some types have. */
    private static final Map<Option<?, ?>, Set<ItemType>> TYPES_OF = Map.of(
            TEXT, Set.of(ItemType.TEXT, ItemType.IMAGETEXT),
            UNDERLINE, Set.of(ItemType.TEXT, ItemType.IMAGETEXT),
            IMAGE, Set.of(ItemType.IMAGE, ItemType.IMAGETEXT),
            BITMAP, Set.of(ItemType.IMAGE, ItemType.IMAGETEXT),
            SHOW_IMAGE, Set.of(ItemType.IMAGETEXT),
            SHOW_TEXT, Set.of(ItemType.IMAGETEXT),
            WINDOW, Set.of(ItemType.WINDOW));

    private Settings settings = Settings.NONE;
    private @Nullable Watchers<Change> watchers;
    /** With these two, which fit the object's padding, a list can sort its entries by size and read no text. */
    private char lineCount;

    private char longestLine;

    /** What a widget is told of an item. */
    record Change(DisplayItem item, boolean keptShape) {}

    /** Creates an empty item. */
    public DisplayItem() {}

    /** Creates an item with text. */
    public DisplayItem(String text) {
        setText(text);
    }

    /** Creates an item with text and an image. */
    public DisplayItem(String text, Image image) {
        this(text);
        setImage(image);
    }

    /** Creates an item with text, and with an image and a style unless they are null. */
    public DisplayItem(String text, @Nullable Image image, @Nullable ItemStyle style) {
        this(text);
        setImage(image);
        setStyle(style);
    }

    /** Creates an item that shows a node. */
    public DisplayItem(Node window) {
        setWindow(window);
    }

    /** Returns an item of a widget's default type, unless the options name another. */
    static DisplayItem of(ItemType defaultType, @Nullable Object... switchesAndValues) {
        DisplayItem item = new DisplayItem();
        item.setItemType(defaultType);
        item.configure(switchesAndValues);
        return item;
    }

    /**
     * {@inheritDoc}
     *
     * <p>An item whose type is set refuses the options of other types.
     */
    @Override
    public final void configure(@Nullable Object... switchesAndValues) {
        Settings changed = settings().configured(table(), switchesAndValues);
        for (int i = 0; i < switchesAndValues.length; i += 2) {
            optionOf(String.valueOf(switchesAndValues[i]), changed);
        }
        change(changed);
    }

    @Override
    public final OptionInfo configure(String name) {
        return settings().describe(optionOf(name, settings()));
    }

    @Override
    public final List<OptionInfo> configure() {
        return settings().describeAll(table().only(option -> fits(option, getItemType())));
    }

    @Override
    public final String cget(String name) {
        return configure(name).value();
    }

    /** Returns the text. */
    @Override
    public String toString() {
        return getText();
    }

    OptionTable table() {
        return OPTIONS;
    }

    Settings settings() {
        return settings;
    }

    @Nullable
    Object data() {
        return settings.find(DATA);
    }

    /** Returns whether the item is of the type text and has nothing else set. */
    final boolean isPlainText() {
        return getItemType() == ItemType.TEXT
                && settings().with(ITEM_TYPE, null).with(TEXT, null).isEmpty();
    }

    final ItemType shownType() {
        ItemType type = getItemType();
        return type != null ? type : getWindow() != null ? ItemType.WINDOW : ItemType.IMAGETEXT;
    }

    /** Returns the value of a style option: the item's own, or its style's, or the default. */
    final <T> @Nullable T styled(Option<T, ?> option) {
        T own = settings().find(option);
        ItemStyle style = getStyle();
        return own != null ? own : style != null ? style.options.find(option) : option.initial();
    }

    Anchor textSide() {
        return requireNonNull(styled(ItemStyle.TEXT_ANCHOR));
    }

    /** Returns the number of lines, which is 0 for no text. */
    int lineCount() {
        return lineCount;
    }

    int longestLine() {
        return longestLine;
    }

    /** Returns whether an option is part of an item's {@linkplain ItemShapes shape}. */
    @SuppressWarnings("ReferenceEquality")
    static boolean isShaping(Option<?, ?> option) {
        return option != TEXT
                && option != DATA
                && option != UNDERLINE
                && option != HListEntry.SORT
                && !option.type().equals(OptionTypes.PAINT);
    }

    final void watch(Watchers<Change> watcher) {
        watchers = watcher.joining(watchers);
    }

    final <T> void set(Option<T, ?> option, @Nullable T value) {
        Design.guard(this, option.name(), () -> change(settings().with(option, value)));
    }

    void change(Settings changed) {
        if (watchers != null) {
            watchers.checkThread();
        }

        Settings before = settings;
        int linesBefore = lineCount;
        settings = changed;
        if (!before.get(TEXT).equals(changed.get(TEXT))) {
            countLines(changed.get(TEXT));
        }
        if (watchers != null) {
            boolean sameLines = lineCount == linesBefore && lineCount < ItemShapes.COUNTLESS_LINES;
            watchers.tell(new Change(
                    this, sameLines && getWindow() == null && before.agreesWith(changed, DisplayItem::isShaping)));
        }
    }

    private void countLines(String text) {
        int lines = text.isEmpty() ? 0 : 1;
        int longest = text.length();
        if (TextLine.hasBreaks(text)) {
            List<String> each = TextLine.split(text);
            lines = each.size();
            longest = each.stream().mapToInt(String::length).max().orElse(0);
        }
        lineCount = (char) Math.min(lines, ItemShapes.COUNTLESS_LINES);
        longestLine = (char) Math.min(longest, Character.MAX_VALUE);
    }

    private Option<?, ?> optionOf(String name, Settings values) {
        Option<?, ?> option = table().find(name);
        ItemType type = values.find(ITEM_TYPE);
        if (type != null && !fits(option, type)) {
            List<String> types = requireNonNull(TYPES_OF.get(option)).stream()
                    .map(Keywords::nameOf)
                    .sorted()
                    .toList();
            throw TkException.bad(
                    "item type", Keywords.nameOf(type), Keywords.either(types) + " for the option " + name);
        }
        return option;
    }

    private static boolean fits(Option<?, ?> option, @Nullable ItemType type) {
        Set<ItemType> types = TYPES_OF.get(option);
        return type == null || types == null || types.contains(type);
    }

    /**
     * Returns what is shown. While it is null, the item shows its node if it has one, and else its image and text.
     * <p>Default: {@code null}. Tk: {@code -itemtype}. No CSS name.
     */
    public final @Nullable ItemType getItemType() {
        return settings().find(ITEM_TYPE);
    }

    public final void setItemType(@Nullable ItemType value) {
        set(ITEM_TYPE, value);
    }

    /** Returns the text. <p>Default: empty. Tk: {@code -text}. No CSS name. */
    public final String getText() {
        return settings().get(TEXT);
    }

    public final void setText(String value) {
        set(TEXT, value);
    }

    /**
     * Returns the index of the underlined character, or -1.
     * <p>Default: {@code -1}. Tk: {@code -underline}. No CSS name.
     */
    public final int getUnderline() {
        return settings().get(UNDERLINE);
    }

    public final void setUnderline(int value) {
        set(UNDERLINE, value);
    }

    /** Returns the image. <p>Default: {@code null}. Tk: {@code -image}. No CSS name. */
    public final @Nullable Image getImage() {
        return settings().find(IMAGE);
    }

    public final void setImage(@Nullable Image value) {
        set(IMAGE, value);
    }

    /**
     * Returns the name of the bitmap that is shown if there is no image.
     * <p>Default: empty. Tk: {@code -bitmap}. No CSS name.
     */
    public final String getBitmap() {
        return settings().get(BITMAP);
    }

    public final void setBitmap(String value) {
        set(BITMAP, value);
    }

    /**
     * Returns whether an item with text and image shows the image.
     * <p>Default: {@code true}. Tk: {@code -showimage}. No CSS name.
     */
    public final boolean isShowImage() {
        return settings().get(SHOW_IMAGE);
    }

    public final void setShowImage(boolean value) {
        set(SHOW_IMAGE, value);
    }

    /**
     * Returns whether an item with text and image shows the text.
     * <p>Default: {@code true}. Tk: {@code -showtext}. No CSS name.
     */
    public final boolean isShowText() {
        return settings().get(SHOW_TEXT);
    }

    public final void setShowText(boolean value) {
        set(SHOW_TEXT, value);
    }

    /**
     * Returns the node, whose size and visibility the widget manages.
     * <p>Default: {@code null}. Tk: {@code -window}, {@code -widget}. No CSS name.
     */
    public final @Nullable Node getWindow() {
        return settings().find(WINDOW);
    }

    public final void setWindow(@Nullable Node value) {
        set(WINDOW, value);
    }

    /**
     * Returns the looks that the item shares with others.
     * <p>Default: {@code null}. Tk: {@code -style}. No CSS name.
     */
    public final @Nullable ItemStyle getStyle() {
        return settings().find(STYLE);
    }

    public final void setStyle(@Nullable ItemStyle value) {
        set(STYLE, value);
    }

    /**
     * Returns whether the user can select, invoke or edit the item.
     * <p>Default: {@code NORMAL}. Tk: {@code -state}. No CSS name.
     */
    public final State getState() {
        return settings().get(STATE);
    }

    public final void setState(State value) {
        set(STATE, value);
    }

    /** Returns the program's own data. <p>Default: {@code null}. Tk: {@code -data}, {@code -user}. No CSS name. */
    public final @Nullable Object getData() {
        return data();
    }

    public final void setData(@Nullable Object value) {
        set(DATA, value);
    }
}
