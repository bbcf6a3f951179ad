package org.tkfx.control;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ListProperty;
import javafx.beans.property.ObjectProperty;
import javafx.collections.ObservableList;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.event.EventHandler;
import javafx.scene.control.Skin;
import javafx.scene.image.Image;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.skin.HListboxSkin;
import org.tkfx.core.TkException;
import org.tkfx.core.value.ActiveStyle;
import org.tkfx.core.value.ItemType;
import org.tkfx.core.value.SelectMode;
import org.tkfx.event.ItemEvent;
import org.tkfx.internal.item.ItemLook;
import org.tkfx.internal.list.HListKind;
import org.tkfx.internal.list.ListParts;
import org.tkfx.internal.list.ListRules;
import org.tkfx.internal.list.RowLayout;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.option.OptionTypes;

/**
 * A listbox whose entries have images and styles, and can be hidden, disabled or dragged into another order.
 *
 * <pre>{@code
 * <HListbox selectMode="dragdrop" takeFocus="always">
 *   <HListEntry text="Inbox"><image><Image url="@inbox.png"/></image></HListEntry>
 *   <HListEntry text="Archive" state="disabled"/>
 * </HListbox>
 * }</pre>
 *
 * <p><img src="{@docRoot}/images/hlistbox.png" alt="Tasks with icons and indicators">
 */
public class HListbox extends ListboxBase<HListEntry> {
    static final OptionTable OPTIONS = ListboxBase.OPTIONS.extend(HListbox.class);
    static final Option<ItemType, ObjectProperty<ItemType>> ITEM_TYPE = OPTIONS.add(
                    "itemType",
                    OptionTypes.choice(List.of(ItemType.TEXT, ItemType.IMAGE, ItemType.IMAGETEXT)),
                    ItemType.TEXT)
            .doc("The type that `insert` gives an entry; `text` lets it show whatever it has.");
    static final Option<Paint, ObjectProperty<Paint>> ACTIVE_FOREGROUND = OPTIONS.add(
                    "activeForeground", OptionTypes.PAINT, null)
            .styleable()
            .doc("The text's colour under the keyboard's cursor.");
    static final Option<Boolean, BooleanProperty> INDICATOR = OPTIONS.add("indicator", OptionTypes.BOOLEAN, false)
            .styleable()
            .doc("Whether the entries' indicators show.");
    static final Option<Double, DoubleProperty> IMAGE_PAD_X = OPTIONS.add("imagePadX", OptionTypes.DISTANCE, 0.0)
            .tk("-ipadx")
            .styleable()
            .doc("The room left and right of an entry with an image.");
    static final Option<Double, DoubleProperty> IMAGE_PAD_Y = OPTIONS.add("imagePadY", OptionTypes.DISTANCE, 1.0)
            .tk("-ipady")
            .styleable()
            .doc("The room above and below an entry with an image.");
    static final Option<Boolean, BooleanProperty> SHOW_CURSOR_ALWAYS = OPTIONS.add(
                    "showCursorAlways", OptionTypes.BOOLEAN, false)
            .styleable()
            .doc("Whether the keyboard's cursor shows without the focus too.");
    static final Option<TakeFocus, ObjectProperty<TakeFocus>> FOCUS_MODEL = OPTIONS.add(
                    "takeFocus",
                    OptionTypes.choice(TakeFocus.class).text(TakeFocus::parse, TakeFocus::tkForm),
                    TakeFocus.TRAVERSAL)
            .doc("Whether a click takes the focus (1), only Tab (empty) or neither (0).");
    static final Option<EventHandler<ItemEvent>, ObjectProperty<EventHandler<ItemEvent>>> ON_INDICATOR =
            OPTIONS.callback("onIndicator", ItemEvent.INDICATOR)
                    .tk("-indicatorcmd")
                    .doc("Called when an indicator is clicked.");

    static {
        OPTIONS.redeclare(SELECT_MODE, OptionTypes.choice(SelectMode.class), SelectMode.BROWSE);
        OPTIONS.redeclare(ACTIVE_STYLE, ActiveStyle.DOTBOX);
        OPTIONS.redeclare(TAKE_FOCUS, true).tk("-focustraversable");
        OPTIONS.redeclare(PAD_X, 2.0).tk("-tpadx", "-padx").doc("The room left and right of an entry with no image.");
        OPTIONS.redeclare(PAD_Y, 2.0).tk("-tpady", "-pady").doc("The room above and below an entry with no image.");
        OPTIONS.lead(ITEMS, SELECT_MODE, ITEM_TYPE, INDICATOR, STATE, PREF_COLUMN_COUNT, PREF_ROW_COUNT, FONT);
    }

    private final Host host = new Host();
    private final ListParts<HListEntry, HListKind<HListEntry>> parts =
            build(host, ListRules.TK, content -> new HListKind<>(host, content));

    /** Creates an empty list. */
    public HListbox() {
        super(OPTIONS, "tk-hlistbox");
    }

    /** Returns the CSS properties of this class. */
    public static List<CssMetaData<? extends Styleable, ?>> getClassCssMetaData() {
        return OPTIONS.cssMetaData();
    }

    /**
     * Inserts entries before an index. Each is a String, an Image, an {@link HListEntry}, or a Map from an entry's
     * switches to their values: {@code Map.of("-text", "Inbox", "-image", icon)}.
     *
     * @throws TkException if any is bad; none is inserted then
     */
    public final void insert(int index, Object... elements) {
        insertElements(index, Stream.of(elements).map(this::entryOf).toList());
    }

    /** Inserts entries before an index; {@code end} appends. */
    public final void insert(String index, Object... elements) {
        insert(index(index), elements);
    }

    /** Moves the keyboard's cursor and the anchor to the entry nearest to an index. */
    @Override
    public final void activate(int index) {
        super.activate(index);
        selectionAnchor(index);
    }

    /** Returns the index of the first entry with this text. */
    public final OptionalInt findIndex(String text) {
        return IntStream.range(0, size())
                .filter(index -> textAt(index).equals(text))
                .findFirst();
    }

    /** Returns an entry, as {@link #get(int)} does. */
    public final Optional<HListEntry> getEntry(int index) {
        return get(index);
    }

    /** Returns an entry, as {@link #get(String)} does. */
    public final Optional<HListEntry> getEntry(String index) {
        return get(index);
    }

    /** Leaves an entry out of the view. It keeps its index. */
    public final void hide(int index) {
        itemconfigure(index, "-hidden", true);
    }

    /** Leaves an entry out of the view. It keeps its index. */
    public final void hide(String index) {
        hide(itemIndex(index));
    }

    /** Shows a hidden entry again. */
    public final void show(int index) {
        itemconfigure(index, "-hidden", false);
    }

    /** Shows a hidden entry again. */
    public final void show(String index) {
        show(itemIndex(index));
    }

    /** Applies the stylesheets now. The colours follow them by the next frame in any case. */
    public final void fixPalette() {
        applyCss();
    }

    /** Returns the texts that FXML lists, as in {@code texts="a, b"}. A change of them replaces the items. */
    public final ObservableList<String> getTexts() {
        return texts;
    }

    /** Replaces the texts. */
    public final void setTexts(ListProperty<String> value) {
        texts.setAll(List.copyOf(value));
    }

    @Override
    protected Skin<?> createDefaultSkin() {
        return new HListboxSkin(this);
    }

    @Override
    final ListParts<HListEntry, ?> parts() {
        return parts;
    }

    @Override
    final RowLayout rows() {
        return parts.kind().layout();
    }

    @Override
    final HListEntry itemOf(String text) {
        return new HListEntry(text);
    }

    @Override
    final Configurable optionsOf(int index) {
        return content().itemAt(index).orElseGet(HListEntry::new);
    }

    @Override
    final ItemLook look(boolean hasImage) {
        return hasImage ? lookWith(getImagePadX(), getImagePadY()) : super.look(false);
    }

    @Override
    final @Nullable Paint activeForeground() {
        return getActiveForeground();
    }

    @Override
    final void optionChanged(Option<?, ?> option) {
        super.optionChanged(option);
        if (resizesItems(option) || option.is(INDICATOR)) {
            parts.kind().entries().remeasure();
        }
        if (option.is(FOCUS_MODEL) && !focusTraversableProperty().isBound()) {
            setFocusTraversable(getTakeFocus() != TakeFocus.NEVER);
        }
    }

    private HListEntry entryOf(@Nullable Object element) {
        if (element instanceof HListEntry entry) {
            return entry;
        }
        HListEntry entry = new HListEntry();
        if (element instanceof Map<?, ?> settings) {
            entry.setItemType(getItemType() == ItemType.TEXT ? null : getItemType());
            entry.configure(settings.entrySet().stream()
                    .flatMap(pair -> Stream.of(pair.getKey(), pair.getValue()))
                    .toArray());
        } else if (element instanceof Image image) {
            entry.setImage(image);
        } else if (element instanceof CharSequence text) {
            entry.setText(text.toString());
        } else {
            throw TkException.bad("entry", element, "a String, an Image, an HListEntry or a Map of options");
        }
        return entry;
    }

    private final class Host extends ListboxAdapter implements HListKind.Host<HListEntry> {
        @Override
        public ActiveStyle cursorStyle() {
            return isShowCursorAlways() && !isInert() ? getActiveStyle() : super.cursorStyle();
        }

        @Override
        public boolean hides(HListEntry entry) {
            return entry.isHidden();
        }

        @Override
        public @Nullable Image indicatorOf(HListEntry entry) {
            return isIndicator() ? entry.getIndicatorImage() : null;
        }

        @Override
        public boolean hasIndicators() {
            return isIndicator();
        }

        @Override
        public boolean focusesOnClick() {
            // Or F2 after a click would edit whatever had the focus before.
            return getTakeFocus() == TakeFocus.ALWAYS || (isEditable() && getTakeFocus() != TakeFocus.NEVER);
        }
    }

    /**
     * The type of an entry that is inserted as a Map. With {@code TEXT} an entry shows whatever it has.
     * <p>Default: {@code TEXT}. Tk: {@code -itemtype}. No CSS name.
     */
    public final ObjectProperty<ItemType> itemTypeProperty() {
        return options.property(ITEM_TYPE);
    }

    public final ItemType getItemType() {
        return options.get(ITEM_TYPE);
    }

    public final void setItemType(ItemType value) {
        options.set(ITEM_TYPE, value);
    }

    /**
     * The text's colour under the keyboard's cursor; null for the usual one.
     * <p>Default: {@code null}. Tk: {@code -activeforeground}. CSS: {@code -tk-active-foreground}.
     */
    public final ObjectProperty<Paint> activeForegroundProperty() {
        return options.property(ACTIVE_FOREGROUND);
    }

    public final @Nullable Paint getActiveForeground() {
        return options.find(ACTIVE_FOREGROUND);
    }

    public final void setActiveForeground(@Nullable Paint value) {
        options.set(ACTIVE_FOREGROUND, value);
    }

    /**
     * Whether there is a column for the entries' indicators.
     * <p>Default: {@code false}. Tk: {@code -indicator}. CSS: {@code -tk-indicator}.
     */
    public final BooleanProperty indicatorProperty() {
        return options.property(INDICATOR);
    }

    public final boolean isIndicator() {
        return options.get(INDICATOR);
    }

    public final void setIndicator(boolean value) {
        options.set(INDICATOR, value);
    }

    /**
     * The room left and right of an entry with an image.
     * <p>Default: {@code 0}; the stylesheet gives {@code 0.5em}. Tk: {@code -ipadx}. CSS: {@code -tk-image-pad-x}.
     */
    public final DoubleProperty imagePadXProperty() {
        return options.property(IMAGE_PAD_X);
    }

    public final double getImagePadX() {
        return options.get(IMAGE_PAD_X);
    }

    public final void setImagePadX(double value) {
        options.set(IMAGE_PAD_X, value);
    }

    /**
     * The room above and below an entry with an image.
     * <p>Default: {@code 1}; the stylesheet gives {@code 0.25em}. Tk: {@code -ipady}. CSS: {@code -tk-image-pad-y}.
     */
    public final DoubleProperty imagePadYProperty() {
        return options.property(IMAGE_PAD_Y);
    }

    public final double getImagePadY() {
        return options.get(IMAGE_PAD_Y);
    }

    public final void setImagePadY(double value) {
        options.set(IMAGE_PAD_Y, value);
    }

    /**
     * Whether the keyboard's cursor shows without the focus too.
     * <p>Default: {@code false}. Tk: {@code -showcursoralways}. CSS: {@code -tk-show-cursor-always}.
     */
    public final BooleanProperty showCursorAlwaysProperty() {
        return options.property(SHOW_CURSOR_ALWAYS);
    }

    public final boolean isShowCursorAlways() {
        return options.get(SHOW_CURSOR_ALWAYS);
    }

    public final void setShowCursorAlways(boolean value) {
        options.set(SHOW_CURSOR_ALWAYS, value);
    }

    /**
     * When the list takes the focus. By default a click does not give it.
     * <p>Default: {@code TRAVERSAL}. Tk: {@code -takefocus}. No CSS name.
     */
    public final ObjectProperty<TakeFocus> takeFocusProperty() {
        return options.property(FOCUS_MODEL);
    }

    public final TakeFocus getTakeFocus() {
        return options.get(FOCUS_MODEL);
    }

    public final void setTakeFocus(TakeFocus value) {
        options.set(FOCUS_MODEL, value);
    }

    /**
     * Called when an indicator is clicked, which does not select its entry.
     * <p>Default: {@code null}. Tk: {@code -indicatorcmd}. No CSS name.
     */
    public final ObjectProperty<EventHandler<ItemEvent>> onIndicatorProperty() {
        return options.property(ON_INDICATOR);
    }

    public final @Nullable EventHandler<ItemEvent> getOnIndicator() {
        return options.find(ON_INDICATOR);
    }

    public final void setOnIndicator(@Nullable EventHandler<ItemEvent> value) {
        options.set(ON_INDICATOR, value);
    }
}
