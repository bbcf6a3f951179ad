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
import javafx.collections.transformation.TransformationList;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.event.EventHandler;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.control.Skin;
import javafx.scene.image.Image;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.skin.HListboxSkin;
import org.tkfx.core.TkException;
import org.tkfx.core.list.ListState;
import org.tkfx.core.list.RangeSet;
import org.tkfx.core.value.ActiveStyle;
import org.tkfx.core.value.ItemType;
import org.tkfx.core.value.SelectMode;
import org.tkfx.event.ItemEvent;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.input.KeyTable;
import org.tkfx.internal.input.Keyboard;
import org.tkfx.internal.item.ItemCell;
import org.tkfx.internal.item.ItemLook;
import org.tkfx.internal.item.Outline;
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

    private static final double INDICATOR_GAP = 8;
    private static final KeyTable KEYS = ListKeys.table()
            .tk("extendPageUp", "Control-Prior")
            .tk("extendPageDown", "Control-Next")
            .tk("moveEntryUp", "Alt-Up")
            .tk("moveEntryDown", "Alt-Down")
            .tk("indicator", "Shift-Return");

    private final ItemSizes sizes = new ItemSizes(this);
    private final RowLayout rows = new RowLayout(
            surface,
            sizes.rows(),
            () -> indent() + sizes.widest(),
            () -> metrics().columnWidth());
    private final HListMouse mouse = new HListMouse(this);

    /** Creates an empty list. */
    public HListbox() {
        super(OPTIONS, "tk-hlistbox");
        Keyboard keys = keyboard;
        keys.setDefaultKeys(KEYS);
        Map.of("Up", -1, "Down", 1).forEach((name, sign) -> {
            keys.provide("extendPage" + name, actions::isUsable, () -> extendPage(sign));
            keys.provide(
                    "moveEntry" + name,
                    () -> actions.isUsable() && getSelectMode() == SelectMode.DRAGDROP,
                    () -> moveEntry(actions.cursor(), actions.neighbour(Orientation.VERTICAL, sign)));
        });
        keys.provide(
                "indicator",
                () -> actions.isChoosable(actions.cursor()) && indicatorAt(actions.cursor()) != null,
                () -> actions.fire(ItemEvent.INDICATOR, actions.cursor()));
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
    final RowLayout layoutOfItems() {
        return rows;
    }

    @Override
    final String textAt(int index) {
        return sizes.itemAt(index).getText();
    }

    @Override
    final HListEntry itemOf(String text) {
        return new HListEntry(text);
    }

    @Override
    final ItemCell cellAt(int index, ItemHost.Mood mood) {
        return sizes.host.cell(sizes.itemAt(index), mood);
    }

    @Override
    final Configurable optionsOf(int index) {
        return sizes.itemAt(index);
    }

    @Override
    final void spliced(int at, List<? extends HListEntry> removed, int added) {
        sizes.splice(at, removed, added);
        rows.down().splice(at, removed.size(), added);
    }

    @Override
    final void renewed(int from, int to) {
        sizes.renew(from, to);
    }

    @Override
    final RangeSet barred() {
        return sizes.barred();
    }

    @Override
    final boolean hides(DisplayItem item) {
        return item instanceof HListEntry entry && entry.isHidden();
    }

    @Override
    final Optional<ItemHost> host() {
        return Optional.of(sizes.host);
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
    final ActiveStyle cursorStyle() {
        return isShowCursorAlways() && !isInert() ? getActiveStyle() : super.cursorStyle();
    }

    @Override
    final void selectByKey(int index) {
        if (getSelectMode() == SelectMode.EXTENDED) {
            actions.gestures.toggle(index);
        } else if (getSelectMode() == SelectMode.SINGLE && state.includes(index)) {
            state.clear();
        } else {
            super.selectByKey(index);
        }
    }

    @Override
    final Bounds figureBox(int index) {
        Bounds row = rows.cell(index);
        return new BoundingBox(row.getMinX() + indent(), row.getMinY(), row.getWidth() - indent(), row.getHeight());
    }

    @Override
    final @Nullable Image indicatorAt(int index) {
        return isIndicator() ? itemAt(index).map(HListEntry::getIndicatorImage).orElse(null) : null;
    }

    @Override
    final List<Outline> dragOutlines() {
        return mouse.outlines();
    }

    @Override
    final void optionChanged(Option<?, ?> option) {
        super.optionChanged(option);
        sizes.optionChanged(option);
        if (option.is(FOCUS_MODEL) && !focusTraversableProperty().isBound()) {
            setFocusTraversable(getTakeFocus() != TakeFocus.NEVER);
        }
    }

    /** Moves an entry for the user, unless the items are a view of another list. */
    final void moveEntry(int from, int to) {
        if (from != to && actions.isChoosable(from) && !(getItems() instanceof TransformationList)) {
            actions.browse(to, () -> {
                int top = rows.down().top();
                HListEntry entry = getItems().get(from);
                Callbacks.run(() -> changeItems(items -> {
                    items.remove(from);
                    items.add(to, entry);
                }));
                actions.gestures.selectOnly(to);
                state.putNearest(ListState.Mark.ACTIVE, to);
                rows.down().setTop(top);
                rows.reveal(to);
            });
        }
    }

    private void extendPage(int sign) {
        int from = actions.cursor();
        int to = actions.page(sign);
        if (getSelectMode() == SelectMode.EXTENDED) {
            actions.stretchTo(to);
        } else if (getSelectMode() == SelectMode.MULTIPLE) {
            actions.moveCursor(to, () -> state.set(from, to, true));
        } else {
            actions.selectAt(to);
        }
    }

    private double indent() {
        return isIndicator() ? Math.max(sizes.widestIndicator(), metrics().lineHeight()) + INDICATOR_GAP : 0;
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

    /** The type of an entry that is inserted as a Map. With {@code TEXT} an entry shows whatever it has. */
    public final ObjectProperty<ItemType> itemTypeProperty() {
        return options.property(ITEM_TYPE);
    }

    public final ItemType getItemType() {
        return options.get(ITEM_TYPE);
    }

    public final void setItemType(ItemType value) {
        options.set(ITEM_TYPE, value);
    }

    /** The text's colour under the keyboard's cursor; null for the usual one. */
    public final ObjectProperty<Paint> activeForegroundProperty() {
        return options.property(ACTIVE_FOREGROUND);
    }

    public final @Nullable Paint getActiveForeground() {
        return options.find(ACTIVE_FOREGROUND);
    }

    public final void setActiveForeground(@Nullable Paint value) {
        options.set(ACTIVE_FOREGROUND, value);
    }

    /** Whether there is a column for the entries' indicators. */
    public final BooleanProperty indicatorProperty() {
        return options.property(INDICATOR);
    }

    public final boolean isIndicator() {
        return options.get(INDICATOR);
    }

    public final void setIndicator(boolean value) {
        options.set(INDICATOR, value);
    }

    /** The room left and right of an entry with an image. */
    public final DoubleProperty imagePadXProperty() {
        return options.property(IMAGE_PAD_X);
    }

    public final double getImagePadX() {
        return options.get(IMAGE_PAD_X);
    }

    public final void setImagePadX(double value) {
        options.set(IMAGE_PAD_X, value);
    }

    /** The room above and below an entry with an image. */
    public final DoubleProperty imagePadYProperty() {
        return options.property(IMAGE_PAD_Y);
    }

    public final double getImagePadY() {
        return options.get(IMAGE_PAD_Y);
    }

    public final void setImagePadY(double value) {
        options.set(IMAGE_PAD_Y, value);
    }

    /** Whether the keyboard's cursor shows without the focus too. */
    public final BooleanProperty showCursorAlwaysProperty() {
        return options.property(SHOW_CURSOR_ALWAYS);
    }

    public final boolean isShowCursorAlways() {
        return options.get(SHOW_CURSOR_ALWAYS);
    }

    public final void setShowCursorAlways(boolean value) {
        options.set(SHOW_CURSOR_ALWAYS, value);
    }

    /** When the list takes the focus. By default a click does not give it. */
    public final ObjectProperty<TakeFocus> takeFocusProperty() {
        return options.property(FOCUS_MODEL);
    }

    public final TakeFocus getTakeFocus() {
        return options.get(FOCUS_MODEL);
    }

    public final void setTakeFocus(TakeFocus value) {
        options.set(FOCUS_MODEL, value);
    }

    /** Called when an indicator is clicked, which does not select its entry. */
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
