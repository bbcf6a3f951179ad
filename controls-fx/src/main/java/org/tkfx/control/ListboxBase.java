package org.tkfx.control;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Bounds;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.list.ListState;
import org.tkfx.core.paint.TileOffset;
import org.tkfx.core.value.ActiveStyle;
import org.tkfx.core.value.OptionInfo;
import org.tkfx.internal.list.RowLayout;
import org.tkfx.internal.list.RowScan;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.option.OptionTypes;

/**
 * A list with one item a row, and the methods of Tk's listbox. While its {@code state} is disabled, those that would
 * change the items or the selection do nothing.
 *
 * @param <T> the class of the items
 */
public abstract class ListboxBase<T> extends EditableList<T> {
    static final OptionTable OPTIONS = EditableList.OPTIONS.extend(ListboxBase.class);
    static final Option<ActiveStyle, ObjectProperty<ActiveStyle>> ACTIVE_STYLE = OPTIONS.add(
                    "activeStyle", OptionTypes.choice(ActiveStyle.class), ActiveStyle.UNDERLINE)
            .styleable()
            .doc("How the keyboard's cursor is drawn.");
    static final Option<Image, ObjectProperty<Image>> TILE =
            OPTIONS.add("tile", OptionTypes.IMAGE, null).doc("An image that is repeated as the background.");
    static final Option<String, StringProperty> OFFSET = OPTIONS.add(
                    "offset", OptionTypes.string("`x,y`, `#x,y` or an anchor").checked(TileOffset::parse), "0,0")
            .doc("Where the tiles start; with `#`, measured in the scene.");
    static final Option<Boolean, BooleanProperty> SET_GRID = OPTIONS.add("setGrid", OptionTypes.BOOLEAN, false)
            .doc("Whether the window's size counts in this control's characters and lines.");

    static final Option<Boolean, BooleanProperty> REORDERABLE = OPTIONS.add("reorderable", OptionTypes.BOOLEAN, false)
            .yielding()
            .doc("Whether the user can drag the selection to another place.");

    private final RowScan scan = new RowScan(this, surface, this::rows, this::rowHeight);

    ListboxBase(OptionTable table, String styleClass) {
        super(table, styleClass);
    }

    /** Returns the number that an index stands for; {@code end} is the number of items. */
    public final int index(String index) {
        return resolve(index, size());
    }

    /** Moves the keyboard's cursor to the item nearest to an index. */
    public void activate(int index) {
        changeState(() -> state().putNearest(ListState.Mark.ACTIVE, index));
    }

    /** Moves the keyboard's cursor to the item nearest to an index. */
    public final void activate(String index) {
        activate(itemIndex(index));
    }

    /** Puts the selection's fixed end on the item nearest to an index. */
    public final void selectionAnchor(int index) {
        changeState(() -> state().setAnchor(index));
    }

    /** Puts the selection's fixed end on the item nearest to an index. */
    public final void selectionAnchor(String index) {
        selectionAnchor(itemIndex(index));
    }

    /** Returns the box around what an item shows, in the control's coordinates, if any of its row is in view. */
    public final Optional<Bounds> bbox(int index) {
        return rows().shows(index)
                ? Optional.of(surface.toControl(parts().kind().boxOf(index)))
                : Optional.empty();
    }

    /** Returns the box around what an item shows, in the control's coordinates, if any of its row is in view. */
    public final Optional<Bounds> bbox(String index) {
        return bbox(itemIndex(index));
    }

    @Override
    public final void delete(int first, int last) {
        deleteItems(first, last);
    }

    /** Returns an item, if there is one at that index. */
    public final Optional<T> get(int index) {
        return content().itemAt(index);
    }

    /** Returns an item, if there is one at that index. */
    public final Optional<T> get(String index) {
        return get(itemIndex(index));
    }

    /** Returns the items from {@code first} to {@code last}, both included. */
    public final List<T> get(int first, int last) {
        int from = Math.max(0, first);
        int to = Math.min(last, size() - 1) + 1;
        return from < to
                ? Collections.unmodifiableList(new ArrayList<>(getItems().subList(from, to)))
                : List.of();
    }

    /** Returns the items from {@code first} to {@code last}, both included. */
    public final List<T> get(int first, String last) {
        return get(first, itemIndex(last));
    }

    /** Returns the items from {@code first} to {@code last}, both included. */
    public final List<T> get(String first, String last) {
        return get(itemIndex(first), itemIndex(last));
    }

    /**
     * Sets options of one item, from pairs of a switch and a value.
     *
     * @throws TkException if there is no such item, or a switch or a value is bad
     */
    public final void itemconfigure(int index, @Nullable Object... switchesAndValues) {
        optionsOf(existing(index)).configure(switchesAndValues);
    }

    /** Sets options of one item, from pairs of a switch and a value. */
    public final void itemconfigure(String index, @Nullable Object... switchesAndValues) {
        itemconfigure(itemIndex(index), switchesAndValues);
    }

    /** Describes one option of an item. */
    public final OptionInfo itemconfigure(int index, String name) {
        return optionsOf(existing(index)).configure(name);
    }

    /** Describes one option of an item. */
    public final OptionInfo itemconfigure(String index, String name) {
        return itemconfigure(itemIndex(index), name);
    }

    /** Describes every option of an item. */
    public final List<OptionInfo> itemconfigure(int index) {
        return optionsOf(existing(index)).configure();
    }

    /** Describes every option of an item. */
    public final List<OptionInfo> itemconfigure(String index) {
        return itemconfigure(itemIndex(index));
    }

    /** Returns the value of an item's option in Tk's form. */
    public final String itemcget(int index, String name) {
        return itemconfigure(index, name).value();
    }

    /** Returns the value of an item's option in Tk's form. */
    public final String itemcget(String index, String name) {
        return itemcget(itemIndex(index), name);
    }

    /** Returns the index of the item in view that is nearest to a height in the control, or -1 if there is none. */
    public final int nearest(double y) {
        return parts().actions().nearest(0, y);
    }

    /** Takes note of a point and of the view, for {@link #scanDragto}. */
    public final void scanMark(double x, double y) {
        scan.mark(x, y);
    }

    /** Drags the view by ten times the distance from the {@linkplain #scanMark mark}. */
    public final void scanDragto(double x, double y) {
        scan.dragTo(x, y);
    }

    /** Scrolls so that this many widths of the digit 0 lie left of the view. */
    public final void xview(int column) {
        surface.scroll(() -> rows().across().setOffset(column * rows().across().unit()));
    }

    /** Scrolls an item to the top, or as near to it as possible. */
    public final void yview(int index) {
        surface.scrollTo(() -> rows().down().setTop(index));
    }

    /** Scrolls an item to the top, or as near to it as possible. */
    public final void yview(String index) {
        yview(itemIndex(index));
    }

    /** Returns the selected items as they are now, in order. */
    public final List<T> selectedElements() {
        return Collections.unmodifiableList(
                new ArrayList<>(curselection().stream().map(getItems()::get).toList()));
    }

    /** Returns the selected items by their indices, in order. */
    public final Map<Integer, T> selectedPairs() {
        Map<Integer, T> pairs = new LinkedHashMap<>();
        curselection().forEach(index -> pairs.put(index, getItems().get(index)));
        return Collections.unmodifiableMap(pairs);
    }

    /** Makes the selection those items that are among {@code elements}, themselves or by their text. */
    public final void selectElements(Collection<?> elements) {
        Set<?> wanted = new HashSet<>(elements);
        selectOnly(IntStream.range(0, size())
                .filter(index -> wanted.contains(getItems().get(index)) || wanted.contains(textAt(index))));
    }

    /** Makes the selection these indices; those with no item are ignored. */
    public final void selectIndices(Collection<Integer> indices) {
        selectOnly(indices.stream().mapToInt(Integer::intValue));
    }

    /** Makes the selection those indices at which the given item, or its text, is found. */
    public final void selectPairs(Map<Integer, ?> pairs) {
        selectOnly(pairs.keySet().stream()
                .mapToInt(Integer::intValue)
                .filter(index -> index >= 0 && index < size())
                .filter(index -> Objects.equals(getItems().get(index), pairs.get(index))
                        || textAt(index).equals(pairs.get(index))));
    }

    abstract RowLayout rows();

    /** Returns the options of an item that exists. */
    abstract Configurable optionsOf(int index);

    /** Returns the height of a row of plain text. */
    double rowHeight() {
        return Math.max(1, snapSizeY(metrics().lineHeight() + 2 * look(false).padY()));
    }

    @Override
    final double naturalWidth() {
        return getPrefColumnCount() > 0
                ? getPrefColumnCount() * metrics().columnWidth()
                        + 2 * look(false).padX()
                : Math.max(metrics().columnWidth(), rows().width());
    }

    @Override
    final double naturalHeight() {
        return getPrefRowCount() > 0 ? getPrefRowCount() * rowHeight() : Math.max(rowHeight(), rows().height());
    }

    @Override
    void optionChanged(Option<?, ?> option) {
        super.optionChanged(option);
        if (option.is(SET_GRID)) {
            offerGrid(isSetGrid(), this::rowHeight);
        }
    }

    /** Inserts as Tk does, where the index as given decides whether the cursor and the anchor move on. */
    final void insertElements(int index, Collection<? extends T> elements) {
        // Filling an empty list sends Tk's cursor to the end, where the platform's keys should not start.
        boolean moves = size() > 0 || getKeyMap() == KeyMap.TK;
        IntUnaryOperator shift = mark -> moves && index <= mark ? mark + elements.size() : mark;
        int active = shift.applyAsInt(state().get(ListState.Mark.ACTIVE));
        int anchor = shift.applyAsInt(state().get(ListState.Mark.ANCHOR));
        boolean aboveFirst = index < 0 && rows().down().top() == 0;
        changeState(() -> {
            insertItems(index, elements);
            state().putNearest(ListState.Mark.ACTIVE, active);
            state().put(ListState.Mark.ANCHOR, anchor);
        });
        if (aboveFirst) {
            // Tk counts a negative index as above the view, even if that shows the first item.
            yview(elements.size());
        }
    }

    private void selectOnly(IntStream indices) {
        int[] wanted = indices.sorted().toArray();
        changeState(() -> {
            state().clear();
            IntStream.of(wanted).forEach(index -> state().set(index, index, true));
        });
    }

    final String textAt(int index) {
        return parts().kind().entries().text(index);
    }

    /** The start of a listbox's host. */
    class ListboxAdapter extends EditingAdapter {
        @Override
        public boolean isReorderable() {
            return ListboxBase.this.isReorderable();
        }

        @Override
        public ActiveStyle cursorStyle() {
            return isFocused() && !isInert() ? getActiveStyle() : ActiveStyle.NONE;
        }
    }

    /**
     * How the keyboard's cursor is drawn.
     * <p>Default: {@code UNDERLINE} ({@code DOTBOX} in HListbox); the stylesheet gives {@code dotbox}.
     * Tk: {@code -activestyle}. CSS: {@code -tk-active-style}.
     */
    public final ObjectProperty<ActiveStyle> activeStyleProperty() {
        return options.property(ACTIVE_STYLE);
    }

    public final ActiveStyle getActiveStyle() {
        return options.get(ACTIVE_STYLE);
    }

    public final void setActiveStyle(ActiveStyle value) {
        options.set(ACTIVE_STYLE, value);
    }

    /** An image that is repeated as the background. <p>Default: {@code null}. Tk: {@code -tile}. No CSS name. */
    public final ObjectProperty<Image> tileProperty() {
        return options.property(TILE);
    }

    public final @Nullable Image getTile() {
        return options.find(TILE);
    }

    public final void setTile(@Nullable Image value) {
        options.set(TILE, value);
    }

    /**
     * Where the tiles start: {@code x,y} in the control, {@code #x,y} in the scene, or an anchor such as {@code ne}.
     * <p>Default: {@code "0,0"}. Tk: {@code -offset}. No CSS name.
     */
    public final StringProperty offsetProperty() {
        return options.property(OFFSET);
    }

    public final String getOffset() {
        return options.get(OFFSET);
    }

    public final void setOffset(String value) {
        options.set(OFFSET, value);
    }

    /**
     * Whether the window's size counts in this control's characters and lines, as by {@code Wm.wmGrid}.
     * <p>Default: {@code false}. Tk: {@code -setgrid}. No CSS name.
     */
    public final BooleanProperty setGridProperty() {
        return options.property(SET_GRID);
    }

    public final boolean isSetGrid() {
        return options.get(SET_GRID);
    }

    public final void setSetGrid(boolean value) {
        options.set(SET_GRID, value);
    }

    /**
     * Whether the user can move the selected items to another place, by a drag or by Alt-Up and Alt-Down.
     * <p>Default: {@code false}. Tk: {@code -reorderable}. No CSS name.
     */
    public final BooleanProperty reorderableProperty() {
        return options.property(REORDERABLE);
    }

    public final boolean isReorderable() {
        return options.get(REORDERABLE);
    }

    public final void setReorderable(boolean value) {
        options.set(REORDERABLE, value);
    }
}
