package org.tkfx.control;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.beans.DefaultProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.concurrent.Task;
import javafx.event.EventHandler;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.SelectionMode;
import javafx.util.Callback;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.list.ListState;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.scroll.Scroller;
import org.tkfx.core.value.ActiveStyle;
import org.tkfx.core.value.SelectMode;
import org.tkfx.core.value.State;
import org.tkfx.event.ItemEvent;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.CodeProperty;
import org.tkfx.internal.ItemList;
import org.tkfx.internal.list.ListContent;
import org.tkfx.internal.list.ListHost;
import org.tkfx.internal.list.ListKind;
import org.tkfx.internal.list.ListParts;
import org.tkfx.internal.list.ListRules;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.option.OptionTypes;

/**
 * What the three lists share: items, a selection that follows them, and Tk's indices.
 *
 * <p>An index is a number, {@code end}, {@code active}, {@code anchor} or {@code @x,y}. The words may be abbreviated.
 *
 * @param <T> the class of the items
 */
@DefaultProperty("items")
public abstract class ListBase<T> extends ListViewBase {
    static final OptionTable OPTIONS = ListViewBase.OPTIONS.extend(ListBase.class);
    static final Option<EventHandler<ItemEvent>, ObjectProperty<EventHandler<ItemEvent>>> ON_SELECT = OPTIONS.callback(
                    "onSelect", ItemEvent.SELECT)
            .tk("-selectcmd")
            .doc("Called when the user has changed the selection.");
    static final Option<EventHandler<ItemEvent>, ObjectProperty<EventHandler<ItemEvent>>> ON_BROWSE = OPTIONS.callback(
                    "onBrowse", ItemEvent.BROWSE)
            .tk("-browsecmd")
            .doc("Called when the user comes to an entry.");
    static final Option<EventHandler<ItemEvent>, ObjectProperty<EventHandler<ItemEvent>>> ON_ACTION =
            OPTIONS.callback("onAction", ItemEvent.ACTION).tk("-command").doc("Called on a double click or Enter.");
    static final Option<?, ?> ITEMS = OPTIONS.borrow(
                    "items",
                    OptionTypes.generic("an ObservableList", ObservableList.class)
                            // A widget's own list is no variable.
                            .written(list -> list instanceof ItemList<?> ? "" : String.valueOf(list)),
                    null,
                    ListBase.class,
                    ListBase::untypedItems)
            .tk("-listvariable")
            .whenEmpty(ListBase.class, list -> ((ListBase<?>) list).unlinkItems())
            .designedAs("itemLines")
            .doc("The items.");

    private static final Pattern POINT = Pattern.compile("@(-?\\d{1,9}),(-?\\d{1,9})");
    private static final List<String> INDEX_WORDS = List.of("active", "anchor", "end");

    static {
        ListParts.ACCESS.grant(ItemView.class, list -> ((ListBase<?>) list).parts());
    }

    private final ObjectProperty<ObservableList<T>> items = new SimpleObjectProperty<>(this, "items") {
        @Override
        public void set(@Nullable ObservableList<T> value) {
            checkThread();
            super.set(value != null ? value : new ItemList<>(ListBase.this));
        }

        @Override
        protected void invalidated() {
            content().setItems(requireNonNullElse(get(), FXCollections.emptyObservableList()));
        }
    };
    private final StringProperty itemLines = new SimpleStringProperty(this, "itemLines", "") {
        @Override
        public void set(@Nullable String value) {
            checkThread();
            super.set(value);
        }

        @Override
        protected void invalidated() {
            List<String> lines = new ArrayList<>(
                    getValueSafe().lines().dropWhile(String::isEmpty).toList());
            while (!lines.isEmpty() && lines.get(lines.size() - 1).isEmpty()) {
                lines.remove(lines.size() - 1);
            }
            replaceItems(lines);
        }
    };

    private final ObjectProperty<@Nullable Callback<T, @Nullable String>> tooltipFactory =
            new CodeProperty<Callback<T, @Nullable String>>(
                    this,
                    "tooltipFactory",
                    this::checkThread,
                    changed -> content().faults().forget());

    /** The JDK's Introspector accepts this list's getter and setter, whose types differ, only in a concrete class. */
    final ObservableList<String> texts = new ItemList<>(this);

    ListBase(OptionTable table, String styleClass) {
        super(table, styleClass);

        texts.addListener((ListChangeListener<String>) change -> {
            if (itemLines.getValueSafe().isBlank()) {
                replaceItems(texts);
            }
        });
    }

    /**
     * The items. Any observable list will do, a sorted or filtered one included.
     * <p>Default: an empty list. Tk: {@code -listvariable}. No CSS name.
     */
    public final ObjectProperty<ObservableList<T>> itemsProperty() {
        getItems();
        return items;
    }

    public final ObservableList<T> getItems() {
        if (items.get() == null && !items.isBound()) {
            items.set(null);
        }
        return content().items();
    }

    public final void setItems(@Nullable ObservableList<T> value) {
        items.set(value);
    }

    /**
     * The items as text, one a line, which is how Scene Builder's Inspector edits them. A change replaces the items,
     * and wins over {@code texts}. Empty lines at the start and the end are no items.
     * <p>Default: empty. No Tk switch, no CSS name.
     */
    public final StringProperty itemLinesProperty() {
        return itemLines;
    }

    public final String getItemLines() {
        return itemLines.getValueSafe();
    }

    public final void setItemLines(String value) {
        itemLines.set(value);
    }

    /**
     * Gives an item's tooltip when the pointer rests on it. For null the item has its whole text where that is cut,
     * and for the empty string none.
     * <p>Default: {@code null}. No Tk switch, no CSS name.
     */
    public final ObjectProperty<@Nullable Callback<T, @Nullable String>> tooltipFactoryProperty() {
        return tooltipFactory;
    }

    public final @Nullable Callback<T, @Nullable String> getTooltipFactory() {
        return tooltipFactory.get();
    }

    public final void setTooltipFactory(@Nullable Callback<T, @Nullable String> value) {
        tooltipFactory.set(value);
    }

    /** Draws the items again, since they have changed in a way that their list does not report. */
    public final void refresh() {
        content().refresh(0, size());
    }

    /**
     * Does what {@code getItems().sort} does while the window stays alive, and returns the started task. The comparator
     * runs on another thread. The items move when the task succeeds, and a later call cancels it. It starts again if
     * they change meanwhile; if some come, go or move during its third try, it fails with a {@link
     * java.util.ConcurrentModificationException}.
     *
     * @throws TkException if the items are a view of another list
     */
    public final Task<Void> sortAsync(Comparator<? super T> order) {
        checkThread();
        // A list has no items of its own until they are first asked for.
        getItems();
        return parts().sorter().start(requireNonNull(order, "order"));
    }

    /** Returns the selection as JavaFX's own lists offer it. Its mode and {@code selectMode} follow each other. */
    public final MultipleSelectionModel<T> getSelectionModel() {
        return content().selection();
    }

    /** Returns the texts of the selected items, a line each. */
    @Override
    public final String getSelectedText() {
        return parts().actions().selectedText();
    }

    /** Returns the number of items. */
    public final int size() {
        return state().size();
    }

    /** Returns the selected indices as they are now, in order. */
    public final List<Integer> curselection() {
        return state().selection().copy().asList();
    }

    /** Deletes an item. */
    public final void delete(int index) {
        delete(index, index);
    }

    /** Deletes an item. */
    public final void delete(String index) {
        delete(index, index);
    }

    /** Deletes the items from {@code first} to {@code last}, both included. */
    public abstract void delete(int first, int last);

    /** Deletes the items from {@code first} to {@code last}, both included. */
    public final void delete(int first, String last) {
        delete(first, itemIndex(last));
    }

    /** Deletes the items from {@code first} to {@code last}, both included. */
    public final void delete(String first, String last) {
        delete(itemIndex(first), itemIndex(last));
    }

    /** Scrolls an item into view. */
    public final void see(int index) {
        int nearest = Numbers.clamp(checked(index), 0, size() - 1);
        surface.scrollTo(() -> {
            if (nearest < size()) {
                parts().kind().layout().see(nearest);
            }
        });
    }

    /** Scrolls an item into view. */
    public final void see(String index) {
        see(itemIndex(index));
    }

    /** Returns whether an item is selected. */
    public final boolean selectionIncludes(int index) {
        return state().includes(checked(index));
    }

    /** Returns whether an item is selected. */
    public final boolean selectionIncludes(String index) {
        return selectionIncludes(itemIndex(index));
    }

    /** Selects an item, and leaves the others as they are. */
    public final void selectionSet(int index) {
        selectionSet(index, index);
    }

    /** Selects an item, and leaves the others as they are. */
    public final void selectionSet(String index) {
        selectionSet(index, index);
    }

    /** Selects a range, given by both its ends in any order. */
    public final void selectionSet(int first, int last) {
        setSelected(checked(first), checked(last), true);
    }

    /** Selects a range, given by both its ends in any order. */
    public final void selectionSet(int first, String last) {
        selectionSet(first, itemIndex(last));
    }

    /** Selects a range, given by both its ends in any order. */
    public final void selectionSet(String first, String last) {
        selectionSet(itemIndex(first), itemIndex(last));
    }

    /** Deselects everything. */
    public final void selectionClear() {
        changeState(state()::clear);
    }

    /** Selects all that the select mode allows, as the user would. */
    public final void selectAll() {
        keyboard.invokeDefault("selectAll");
    }

    /** Puts the selected items on the clipboard, a line each. */
    public final void copy() {
        keyboard.invokeDefault("copy");
    }

    /** Deselects an item. */
    public final void selectionClear(int index) {
        selectionClear(index, index);
    }

    /** Deselects an item. */
    public final void selectionClear(String index) {
        selectionClear(index, index);
    }

    /** Deselects a range, given by both its ends in any order. */
    public final void selectionClear(int first, int last) {
        setSelected(checked(first), checked(last), false);
    }

    /** Deselects a range, given by both its ends in any order. */
    public final void selectionClear(int first, String last) {
        selectionClear(first, itemIndex(last));
    }

    /** Deselects a range, given by both its ends in any order. */
    public final void selectionClear(String first, String last) {
        selectionClear(itemIndex(first), itemIndex(last));
    }

    /** Returns the parts, which each list builds around its kind with {@link #build}. */
    abstract ListParts<T, ?> parts();

    /** Returns the item that a text in FXML stands for. */
    abstract T itemOf(String text);

    /** Returns an item as it is kept once its list has been let go of. */
    T unlinked(T item) {
        return item;
    }

    final <K extends ListKind> ListParts<T, K> build(
            ListHost host, ListRules rules, Function<ListContent<T>, K> kindOf) {
        ListParts<T, K> built = new ListParts<>(host, keyboard, rules, kindOf);
        built.content()
                .selection()
                .selectionModeProperty()
                .addListener((property, before, now) -> followSelectionMode());
        return built;
    }

    final ListContent<T> content() {
        return parts().content();
    }

    final ListState state() {
        return content().state();
    }

    /** Returns the index that a method is to work on when it is given this one, or refuses it. */
    final int checked(int index) {
        return parts().rules().checked(index, size());
    }

    @Override
    final Scroller xScroller() {
        return parts().kind().layout().across();
    }

    @Override
    final Scroller yScroller() {
        return parts().kind().layout().down();
    }

    @Override
    final Scroller wheelScroller() {
        return parts().kind().layout().mainAxis();
    }

    @Override
    final boolean hasSelection() {
        return parts().actions().hasSelection();
    }

    @Override
    final void loseSelection() {
        if (hasSelection()) {
            content().selection().clearSelection();
            Callbacks.fire(this, new ItemEvent(ItemEvent.SELECT, state().get(ListState.Mark.ACTIVE)));
        }
    }

    @Override
    void optionChanged(Option<?, ?> option) {
        super.optionChanged(option);
        if (option.is(SELECT_MODE)
                && !content().selection().selectionModeProperty().isBound()) {
            content()
                    .selection()
                    .setSelectionMode(getSelectMode().allowsMany() ? SelectionMode.MULTIPLE : SelectionMode.SINGLE);
        }
    }

    @Override
    final void release() {
        super.release();
        items.unbind();
        itemLines.unbind();
        content().release();
    }

    /** Goes on with a copy of the items, as Tk does when its variable is taken away. */
    private void unlinkItems() {
        ObservableList<T> copy = new ItemList<>(this);
        content().copyItemsTo(copy, this::unlinked);
        items.set(copy);
    }

    /** Returns whether the sizes of display items may depend on an option. */
    static boolean resizesItems(Option<?, ?> option) {
        return option.is(FONT) || option.type().equals(OptionTypes.DISTANCE);
    }

    /** Resolves an index for which {@code end} is the last item. */
    final int itemIndex(String index) {
        return resolve(index, size() - 1);
    }

    final int resolve(String index, int end) {
        Matcher point = POINT.matcher(index);
        if (point.matches()) {
            return parts().actions().nearest(Integer.parseInt(point.group(1)), Integer.parseInt(point.group(2)));
        }
        return switch (Keywords.find(index, INDEX_WORDS).orElse("")) {
            case "active" -> state().get(ListState.Mark.ACTIVE);
            case "anchor" -> state().get(ListState.Mark.ANCHOR);
            case "end" -> end;
            default ->
                Numbers.findInt(index)
                        .orElseThrow(() -> TkException.bad("index", index, "active, anchor, end, @x,y or a number"));
        };
    }

    final void changeState(Runnable change) {
        if (!isLocked()) {
            content().selection().edit(change);
        }
    }

    /** Returns whether the program, like the user, may not change the items or the selection now. */
    private boolean isLocked() {
        return parts().rules().locksWhenDisabled() && getState() == State.DISABLED;
    }

    private void changeItems(Consumer<ObservableList<T>> change) {
        checkThread();

        // A list has no items of its own until they are first asked for.
        getItems();
        content().changeItems(change);
    }

    final void insertItems(int index, Collection<? extends T> added) {
        if (!isLocked()) {
            changeItems(list -> list.addAll(Numbers.clamp(index, 0, size()), added));
        }
    }

    final void deleteItems(int first, int last) {
        int from = Math.max(0, first);
        int to = Math.min(last, size() - 1) + 1;
        if (from < to && !isLocked()) {
            changeItems(list -> list.remove(from, to));
        }
    }

    private void replaceItems(List<String> newTexts) {
        changeItems(list -> list.setAll(newTexts.stream().map(this::itemOf).toList()));
    }

    private void setSelected(int first, int last, boolean selected) {
        changeState(() -> state().set(first, last, selected));
    }

    private void followSelectionMode() {
        boolean many = content().selection().getSelectionMode() == SelectionMode.MULTIPLE;
        if (many != getSelectMode().allowsMany() && !selectModeProperty().isBound()) {
            setSelectMode(many ? SelectMode.EXTENDED : SelectMode.BROWSE);
            if (!many) {
                content().selection().clearAndSelect(state().lead());
            }
        }
    }

    @SuppressWarnings({"unchecked", "rawtypes"}) // An option cannot name the class of the items.
    private static ObjectProperty<Object> untypedItems(ListBase list) {
        return list.itemsProperty();
    }

    /** The start of each list's host. */
    abstract class ListAdapter extends ItemViewAdapter implements ListHost {
        @Override
        public ActiveStyle cursorStyle() {
            return isFocused() && !isInert() ? ActiveStyle.DOTBOX : ActiveStyle.NONE;
        }

        @Override
        public boolean handlesAction() {
            return getOnAction() != null;
        }

        @Override
        public boolean scrollsSmoothly() {
            return isSmoothScrolling();
        }

        @Override
        public boolean keepsToView() {
            return isEllipsis();
        }

        @Override
        public boolean fitsWidth() {
            return getPrefColumnCount() <= 0;
        }

        @Override
        public boolean fitsHeight() {
            return getPrefRowCount() <= 0;
        }

        @Override
        public boolean showsHover() {
            return getHoverBackground() != null;
        }

        @Override
        public boolean showsTooltips() {
            return isShowTooltips();
        }

        @Override
        public boolean hasTooltipFactory() {
            return getTooltipFactory() != null;
        }

        @Override
        public @Nullable String tooltipAt(int index) {
            Callback<T, @Nullable String> factory = getTooltipFactory();
            return factory == null
                    ? null
                    : content().itemAt(index).map(factory::call).orElse(null);
        }
    }

    /**
     * Called when the user has changed the selection. The {@linkplain #getSelectionModel model} tells of every change.
     * <p>Default: {@code null}. Tk: {@code -selectcmd}. No CSS name.
     */
    public final ObjectProperty<EventHandler<ItemEvent>> onSelectProperty() {
        return options.property(ON_SELECT);
    }

    public final @Nullable EventHandler<ItemEvent> getOnSelect() {
        return options.find(ON_SELECT);
    }

    public final void setOnSelect(@Nullable EventHandler<ItemEvent> value) {
        options.set(ON_SELECT, value);
    }

    /**
     * Called when the user comes to an entry, by a click, a drag or a key.
     * <p>Default: {@code null}. Tk: {@code -browsecmd}. No CSS name.
     */
    public final ObjectProperty<EventHandler<ItemEvent>> onBrowseProperty() {
        return options.property(ON_BROWSE);
    }

    public final @Nullable EventHandler<ItemEvent> getOnBrowse() {
        return options.find(ON_BROWSE);
    }

    public final void setOnBrowse(@Nullable EventHandler<ItemEvent> value) {
        options.set(ON_BROWSE, value);
    }

    /**
     * Called when the user invokes an entry, by a double click or Enter.
     * <p>Default: {@code null}. Tk: {@code -command}. No CSS name.
     */
    public final ObjectProperty<EventHandler<ItemEvent>> onActionProperty() {
        return options.property(ON_ACTION);
    }

    public final @Nullable EventHandler<ItemEvent> getOnAction() {
        return options.find(ON_ACTION);
    }

    public final void setOnAction(@Nullable EventHandler<ItemEvent> value) {
        options.set(ON_ACTION, value);
    }
}
