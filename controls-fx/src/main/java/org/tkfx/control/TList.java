package org.tkfx.control;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ListProperty;
import javafx.beans.property.ObjectProperty;
import javafx.collections.ObservableList;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.event.EventHandler;
import javafx.geometry.Bounds;
import javafx.geometry.Dimension2D;
import javafx.geometry.Orientation;
import javafx.scene.control.Skin;
import javafx.scene.input.Dragboard;
import javafx.scene.input.TransferMode;
import javafx.util.Callback;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.skin.TListSkin;
import org.tkfx.core.TkException;
import org.tkfx.core.list.ListState;
import org.tkfx.core.value.ItemType;
import org.tkfx.core.value.OptionInfo;
import org.tkfx.core.value.SelectMode;
import org.tkfx.event.SizeEvent;
import org.tkfx.internal.Faults;
import org.tkfx.internal.list.ListParts;
import org.tkfx.internal.list.ListRules;
import org.tkfx.internal.list.Projection;
import org.tkfx.internal.list.TListKind;
import org.tkfx.internal.list.TileLayout;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.option.OptionTypes;

/**
 * Display items in cells of one size, which flow into as many columns or rows as the window needs: an icon view.
 *
 * <pre>{@code
 * TList icons = new TList();
 * icons.setOrient(Orientation.HORIZONTAL);
 * ItemStyle below = ItemStyle.of("-textanchor", "s", "-anchor", "n");
 * icons.insert("end", "-itemtype", "imagetext", "-image", folder, "-text", "Letters", "-style", below);
 * }</pre>
 *
 * <p><img src="{@docRoot}/images/tlist.png" alt="An icon view of a folder, in which a rubber band selects four files">
 *
 * <p>It also {@linkplain #setItems(ObservableList, Callback) shows the program's own objects}, with nothing copied.
 *
 * <p>As in Tix, an index past the end means the last entry, and a negative one is refused.
 */
public class TList extends EditableList<DisplayItem> {
    static final OptionTable OPTIONS = EditableList.OPTIONS.extend(TList.class);
    static final Option<Orientation, ObjectProperty<Orientation>> ORIENT = OPTIONS.add(
                    "orient", OptionTypes.choice(Orientation.class), Orientation.VERTICAL)
            .styleable()
            .doc("Whether the entries fill columns or rows.");
    static final Option<ItemType, ObjectProperty<ItemType>> ITEM_TYPE = OPTIONS.add(
                    "itemType", OptionTypes.choice(ItemType.class), ItemType.TEXT)
            .doc("The type that `insert` gives an entry.");
    static final Option<EventHandler<SizeEvent>, ObjectProperty<EventHandler<SizeEvent>>> ON_SIZE = OPTIONS.callback(
                    "onSize", SizeEvent.SIZE)
            .tk("-sizecmd")
            .doc("Called when the list or its content has another size.");

    static final Option<Double, DoubleProperty> FIXED_CELL_WIDTH = OPTIONS.add(
                    "fixedCellWidth", OptionTypes.DISTANCE, 0.0)
            .styleable()
            .yielding()
            .doc("The width of every cell; 0 for that of the widest entry.");
    static final Option<Double, DoubleProperty> FIXED_CELL_HEIGHT = OPTIONS.add(
                    "fixedCellHeight", OptionTypes.DISTANCE, 0.0)
            .styleable()
            .yielding()
            .doc("The height of every cell; 0 for that of the highest entry.");
    static final Option<Integer, IntegerProperty> MAX_LINES = OPTIONS.add("maxLines", OptionTypes.COUNT, 0)
            .styleable()
            .yielding()
            .doc("The most lines of a label, the last with an ellipsis; 0 for any number.");
    static final Option<Double, DoubleProperty> SELECT_INSET = OPTIONS.add("selectInset", OptionTypes.DISTANCE, 0.0)
            .styleable()
            .yielding()
            .doc("The room between a cell's edge and its highlight.");
    static final Option<Double, DoubleProperty> SELECT_RADIUS = OPTIONS.add("selectRadius", OptionTypes.DISTANCE, 0.0)
            .styleable()
            .yielding()
            .doc("The radius of a highlight's corners.");
    static final Option<Boolean, BooleanProperty> RUBBER_BAND = OPTIONS.add("rubberBand", OptionTypes.BOOLEAN, false)
            .yielding()
            .doc("Whether a drag from empty space draws a box that selects.");

    static {
        OPTIONS.redeclare(SELECT_MODE, SelectMode.SINGLE);
        OPTIONS.lead(ITEMS, ORIENT, SELECT_MODE, ITEM_TYPE, STATE, PREF_COLUMN_COUNT, PREF_ROW_COUNT, FONT);
    }

    private final Host host = new Host();
    private final ListParts<DisplayItem, TListKind<DisplayItem>> parts =
            build(host, ListRules.TIX, content -> new TListKind<>(host, content));
    private final TileLayout tiles = parts.kind().layout();

    /** Creates an empty list. */
    public TList() {
        super(OPTIONS, "tk-tlist");
    }

    /** Returns the CSS properties of this class. */
    public static List<CssMetaData<? extends Styleable, ?>> getClassCssMetaData() {
        return OPTIONS.cssMetaData();
    }

    /**
     * Shows the program's own objects, and follows their list. Under a fixed cell size, the function is asked only
     * about those in view.
     *
     * <pre>{@code
     * icons.setItems(files, file -> new DisplayItem(file.name(), file.icon(), below));
     * icons.setOnAction(event -> open(files.get(event.getIndex())));
     * }</pre>
     *
     * <p>The {@code items} are then a view that cannot be changed, in which each entry's {@code data} is its object.
     */
    public final <S> void setItems(ObservableList<S> objects, Callback<? super S, DisplayItem> displayFactory) {
        checkThread();
        requireNonNull(displayFactory, "displayFactory");
        Faults faults = new Faults();
        setItems(new Projection<S, DisplayItem>(
                requireNonNull(objects, "objects"), object -> new RecordItem<>(object, displayFactory, faults)));
    }

    /**
     * Inserts an entry before an index, with the options of a {@link DisplayItem}, and returns it.
     *
     * @throws TkException if the index, a switch or a value is bad, or the entry's type has no such option
     */
    public final DisplayItem insert(int index, @Nullable Object... switchesAndValues) {
        checked(index);
        DisplayItem item = DisplayItem.of(getItemType(), switchesAndValues);
        insertItems(index, List.of(item));
        return item;
    }

    /** Inserts an entry before an index; {@code end} appends. */
    public final DisplayItem insert(String index, @Nullable Object... switchesAndValues) {
        return insert(resolve(index, size()), switchesAndValues);
    }

    /** Deletes the entries between two indices, both included, in any order. */
    @Override
    public final void delete(int first, int last) {
        deleteItems(Math.min(checked(first), checked(last)), Math.max(checked(first), checked(last)));
    }

    /** Returns the number that an index stands for. */
    public final int index(String index) {
        return checked(itemIndex(index));
    }

    /** Sets options of an entry, from pairs of a switch and a value. */
    public final void entryconfigure(int index, @Nullable Object... switchesAndValues) {
        entry(index).configure(switchesAndValues);
    }

    /** Sets options of an entry, from pairs of a switch and a value. */
    public final void entryconfigure(String index, @Nullable Object... switchesAndValues) {
        entryconfigure(index(index), switchesAndValues);
    }

    /** Describes one option of an entry. */
    public final OptionInfo entryconfigure(int index, String name) {
        return entry(index).configure(name);
    }

    /** Describes one option of an entry. */
    public final OptionInfo entryconfigure(String index, String name) {
        return entryconfigure(index(index), name);
    }

    /** Describes every option of an entry. */
    public final List<OptionInfo> entryconfigure(int index) {
        return entry(index).configure();
    }

    /** Describes every option of an entry. */
    public final List<OptionInfo> entryconfigure(String index) {
        return entryconfigure(index(index));
    }

    /** Returns the value of an entry's option in Tk's form. */
    public final String entrycget(int index, String name) {
        return entry(index).cget(name);
    }

    /** Returns the value of an entry's option in Tk's form. */
    public final String entrycget(String index, String name) {
        return entrycget(index(index), name);
    }

    /** Puts the anchor, and the keyboard's cursor with it, on an entry. */
    public final void anchorSet(int index) {
        setMarks(index, ListState.Mark.ANCHOR, ListState.Mark.ACTIVE);
    }

    /** Puts the anchor, and the keyboard's cursor with it, on an entry. */
    public final void anchorSet(String index) {
        anchorSet(index(index));
    }

    /** Removes the anchor and the keyboard's cursor. */
    public final void anchorClear() {
        clearMarks(ListState.Mark.ANCHOR, ListState.Mark.ACTIVE);
    }

    /** Marks an entry as the source of a drag. */
    public final void dragsiteSet(int index) {
        setMarks(index, ListState.Mark.DRAG_SITE);
    }

    /** Marks an entry as the source of a drag. */
    public final void dragsiteSet(String index) {
        dragsiteSet(index(index));
    }

    /** Removes the mark of the drag's source. */
    public final void dragsiteClear() {
        clearMarks(ListState.Mark.DRAG_SITE);
    }

    /** Marks an entry as the target of a drop. */
    public final void dropsiteSet(int index) {
        setMarks(index, ListState.Mark.DROP_SITE);
    }

    /** Marks an entry as the target of a drop. */
    public final void dropsiteSet(String index) {
        dropsiteSet(index(index));
    }

    /** Removes the mark of the drop's target. */
    public final void dropsiteClear() {
        clearMarks(ListState.Mark.DROP_SITE);
    }

    /** Returns the anchor's index. */
    public final OptionalInt infoAnchor() {
        return present(state().get(ListState.Mark.ANCHOR));
    }

    /** Returns the drag site's index. */
    public final OptionalInt infoDragsite() {
        return present(state().get(ListState.Mark.DRAG_SITE));
    }

    /** Returns the drop site's index. */
    public final OptionalInt infoDropsite() {
        return present(state().get(ListState.Mark.DROP_SITE));
    }

    /** Returns the selected indices as they are now, in order. */
    public final List<Integer> infoSelection() {
        return curselection();
    }

    /** Returns an entry's cell in the control's coordinates, whether it is in view or not. */
    public final Bounds infoBbox(int index) {
        entry(index);
        return surface.toControl(tiles.cell(checked(index)));
    }

    /** Returns an entry's cell in the control's coordinates, whether it is in view or not. */
    public final Bounds infoBbox(String index) {
        return infoBbox(itemIndex(index));
    }

    /** Is {@link #infoBbox(int)}, by the name that the other widgets use. */
    public final Bounds bbox(int index) {
        return infoBbox(index);
    }

    /** Is {@link #infoBbox(String)}, by the name that the other widgets use. */
    public final Bounds bbox(String index) {
        return infoBbox(index);
    }

    /** Is {@link #infoAnchor}, by the grid's name for it. */
    public final OptionalInt anchorGet() {
        return infoAnchor();
    }

    /** Is {@link #infoDragsite}, by the grid's name for it. */
    public final OptionalInt dragsiteGet() {
        return infoDragsite();
    }

    /** Is {@link #infoDropsite}, by the grid's name for it. */
    public final OptionalInt dropsiteGet() {
        return infoDropsite();
    }

    /** Returns the index of the entry in view that is nearest to a point of the control. */
    public final OptionalInt nearest(double x, double y) {
        return present(parts.actions().nearest(x, y));
    }

    /** Scrolls an entry to the left edge, or as near to it as possible. */
    public final void xview(int index) {
        int entry = checked(index);
        surface.scrollTo(() -> tiles.across()
                .setOffset(tiles.across().offset() + tiles.cell(entry).getMinX()));
    }

    /** Scrolls an entry to the left edge, or as near to it as possible. */
    public final void xview(String index) {
        xview(index(index));
    }

    /** Scrolls an entry to the top, or as near to it as possible. */
    public final void yview(int index) {
        int entry = checked(index);
        surface.scrollTo(() ->
                tiles.down().setOffset(tiles.down().offset() + tiles.cell(entry).getMinY()));
    }

    /** Scrolls an entry to the top, or as near to it as possible. */
    public final void yview(String index) {
        yview(index(index));
    }

    /** Starts a drag as any node does. The entry that was pressed stays the drag site until the drag is done. */
    @Override
    public Dragboard startDragAndDrop(TransferMode... transferModes) {
        Dragboard board = super.startDragAndDrop(transferModes);
        parts.dragStarted();
        return board;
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
        return new TListSkin(this);
    }

    @Override
    final ListParts<DisplayItem, ?> parts() {
        return parts;
    }

    @Override
    final DisplayItem unlinked(DisplayItem item) {
        return item instanceof RecordItem<?> record ? record.plainCopy() : item;
    }

    @Override
    final DisplayItem itemOf(String text) {
        return new DisplayItem(text);
    }

    @Override
    final double naturalWidth() {
        int cells = getOrient() == Orientation.HORIZONTAL ? size() : 1;
        return getPrefColumnCount() > 0
                ? getPrefColumnCount() * metrics().columnWidth()
                : Math.max(1, cells) * parts.kind().cellSize().getWidth();
    }

    @Override
    final double naturalHeight() {
        int cells = getOrient() == Orientation.VERTICAL ? size() : 1;
        return getPrefRowCount() > 0
                ? getPrefRowCount() * metrics().lineHeight()
                : Math.max(1, cells) * parts.kind().cellSize().getHeight();
    }

    @Override
    final void optionChanged(Option<?, ?> option) {
        super.optionChanged(option);
        if (resizesItems(option) || option.is(MAX_LINES)) {
            parts.kind().entries().remeasure();
        }
    }

    private DisplayItem entry(int index) {
        return content()
                .itemAt(checked(index))
                .orElseThrow(() -> TkException.bad("index", index, "that of an entry, and there is none"));
    }

    private void setMarks(int index, ListState.Mark... marks) {
        parts.actions().setMarks(checked(index), marks);
    }

    private void clearMarks(ListState.Mark... marks) {
        changeState(() -> Stream.of(marks).forEach(mark -> state().put(mark, ListState.NONE)));
    }

    private static OptionalInt present(int index) {
        return index < 0 ? OptionalInt.empty() : OptionalInt.of(index);
    }

    private final class Host extends EditingAdapter implements TListKind.Host {
        @Override
        public Orientation flow() {
            return getOrient();
        }

        @Override
        public Dimension2D fixedCellSize() {
            return new Dimension2D(fixed(getFixedCellWidth()), fixed(getFixedCellHeight()));
        }

        @Override
        public int maxLines() {
            return getMaxLines();
        }

        @Override
        public boolean hasRubberBand() {
            return isRubberBand();
        }

        @Override
        public @Nullable Object displayAt(int index) {
            return content()
                    .itemAt(index)
                    .map(item -> item instanceof RecordItem<?> record ? record.display() : item)
                    .orElse(null);
        }
    }

    /**
     * Whether the entries fill one column after another, or one row after another.
     * <p>Default: {@code VERTICAL}. Tk: {@code -orient}. CSS: {@code -tk-orient}.
     */
    public final ObjectProperty<Orientation> orientProperty() {
        return options.property(ORIENT);
    }

    public final Orientation getOrient() {
        return options.get(ORIENT);
    }

    public final void setOrient(Orientation value) {
        options.set(ORIENT, value);
    }

    /**
     * The type that {@code insert} gives an entry, unless its options name another.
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
     * Called when the list or its content has another size.
     * <p>Default: {@code null}. Tk: {@code -sizecmd}. No CSS name.
     */
    public final ObjectProperty<EventHandler<SizeEvent>> onSizeProperty() {
        return options.property(ON_SIZE);
    }

    public final @Nullable EventHandler<SizeEvent> getOnSize() {
        return options.find(ON_SIZE);
    }

    public final void setOnSize(@Nullable EventHandler<SizeEvent> value) {
        options.set(ON_SIZE, value);
    }

    /**
     * The width of every cell, in which labels wrap. With 0 or less, it is that of the widest entry.
     * <p>Default: {@code 0}. Tk: {@code -fixedcellwidth}. CSS: {@code -tk-fixed-cell-width}.
     */
    public final DoubleProperty fixedCellWidthProperty() {
        return options.property(FIXED_CELL_WIDTH);
    }

    public final double getFixedCellWidth() {
        return options.get(FIXED_CELL_WIDTH);
    }

    public final void setFixedCellWidth(double value) {
        options.set(FIXED_CELL_WIDTH, value);
    }

    /**
     * The height of every cell. With 0 or less, it is that of the highest entry.
     * <p>Default: {@code 0}. Tk: {@code -fixedcellheight}. CSS: {@code -tk-fixed-cell-height}.
     */
    public final DoubleProperty fixedCellHeightProperty() {
        return options.property(FIXED_CELL_HEIGHT);
    }

    public final double getFixedCellHeight() {
        return options.get(FIXED_CELL_HEIGHT);
    }

    public final void setFixedCellHeight(double value) {
        options.set(FIXED_CELL_HEIGHT, value);
    }

    /**
     * The most lines of a label; a longer one ends in an ellipsis. With 0, there is no limit.
     * <p>Default: {@code 0}. Tk: {@code -maxlines}. CSS: {@code -tk-max-lines}.
     */
    public final IntegerProperty maxLinesProperty() {
        return options.property(MAX_LINES);
    }

    public final int getMaxLines() {
        return options.get(MAX_LINES);
    }

    public final void setMaxLines(int value) {
        options.set(MAX_LINES, value);
    }

    /**
     * The room between a cell's edge and its highlight.
     * <p>Default: {@code 0}; the stylesheet gives {@code 1}. Tk: {@code -selectinset}. CSS: {@code -tk-select-inset}.
     */
    public final DoubleProperty selectInsetProperty() {
        return options.property(SELECT_INSET);
    }

    public final double getSelectInset() {
        return options.get(SELECT_INSET);
    }

    public final void setSelectInset(double value) {
        options.set(SELECT_INSET, value);
    }

    /**
     * The radius of a highlight's corners, while there is no {@code selectBorderWidth}.
     * <p>Default: {@code 0}; the stylesheet gives {@code 4}. Tk: {@code -selectradius}. CSS: {@code -tk-select-radius}.
     */
    public final DoubleProperty selectRadiusProperty() {
        return options.property(SELECT_RADIUS);
    }

    public final double getSelectRadius() {
        return options.get(SELECT_RADIUS);
    }

    public final void setSelectRadius(double value) {
        options.set(SELECT_RADIUS, value);
    }

    /**
     * Whether a drag from empty space draws a box that selects, in a mode that selects many.
     * <p>Default: {@code false}. Tk: {@code -rubberband}. No CSS name.
     */
    public final BooleanProperty rubberBandProperty() {
        return options.property(RUBBER_BAND);
    }

    public final boolean isRubberBand() {
        return options.get(RUBBER_BAND);
    }

    public final void setRubberBand(boolean value) {
        options.set(RUBBER_BAND, value);
    }
}
