package org.tkfx.control;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ListProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.scene.Node;
import javafx.scene.control.Skin;
import javafx.util.Callback;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.skin.TkListboxSkin;
import org.tkfx.core.value.ActiveStyle;
import org.tkfx.core.value.Justify;
import org.tkfx.core.value.OptionInfo;
import org.tkfx.internal.CodeProperty;
import org.tkfx.internal.list.ListParts;
import org.tkfx.internal.list.ListRules;
import org.tkfx.internal.list.ListboxKind;
import org.tkfx.internal.list.RowLayout;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.option.OptionTypes;
import org.tkfx.internal.option.Settings;

/**
 * A list of any number of items of any class, shown as lines of text, as display items or by cells.
 *
 * <pre>{@code
 * import org.tkfx.core.value.SelectMode;
 *
 * TkListbox<Path> files = new TkListbox<>(paths.filtered(Files::isRegularFile));
 * files.setSelectMode(SelectMode.EXTENDED);
 * files.setOnAction(event -> open(files.getItems().get(event.getIndex())));
 * }</pre>
 *
 * <p><img src="{@docRoot}/images/listbox.png" alt="A million names, six of them selected">
 *
 * <p>For an image and a style, set a {@linkplain #displayFactoryProperty display factory}; for nodes of any kind, a
 * {@linkplain #cellFactoryProperty cell factory}.
 *
 * <p>The selection, the cursor and an item's own colours follow the item through inserts, removals, sorting and
 * filtering.
 *
 * @param <T> the class of the items
 */
public class TkListbox<T> extends ListboxBase<T> {
    static final OptionTable OPTIONS = ListboxBase.OPTIONS.extend(TkListbox.class);
    static final Option<Justify, ObjectProperty<Justify>> JUSTIFY = OPTIONS.add(
                    "justify", OptionTypes.choice(Justify.class), Justify.LEFT)
            .styleable()
            .yielding()
            .doc("Where a line sits that is narrower than the list, or than its longest line.");
    static final Option<Double, DoubleProperty> FIXED_CELL_SIZE = OPTIONS.add(
                    "fixedCellSize", OptionTypes.DISTANCE, 0.0)
            .styleable("-fx-fixed-cell-size")
            .yielding()
            .doc("The height of every row; 0 lets each have its own.");
    private static final OptionTable ITEM_OPTIONS = ItemStyle.OPTIONS.only(
            Set.of(ItemStyle.BACKGROUND, ItemStyle.FOREGROUND, ItemStyle.SELECT_BACKGROUND, ItemStyle.SELECT_FOREGROUND)
                    ::contains);

    static {
        OPTIONS.lead(ITEMS, SELECT_MODE, STATE, PREF_COLUMN_COUNT, PREF_ROW_COUNT, FONT);
    }

    private final Host host = new Host();
    private final ListParts<T, ListboxKind<T>> parts =
            build(host, ListRules.TK, content -> new ListboxKind<>(host, content));
    private final ObjectProperty<@Nullable StringConverter<T>> converter = code("converter");
    private final ObjectProperty<@Nullable Callback<TkListbox<T>, TkListCell<T>>> cellFactory = code("cellFactory");
    private final ObjectProperty<@Nullable Callback<T, DisplayItem>> displayFactory = code("displayFactory");
    private final ObjectProperty<@Nullable Callback<T, @Nullable ObservableValue<Boolean>>> checkFactory =
            code("checkFactory");

    /** Creates an empty listbox. */
    public TkListbox() {
        super(OPTIONS, "tk-listbox");
    }

    /** Creates a listbox of these items. */
    public TkListbox(ObservableList<T> items) {
        this();
        setItems(items);
    }

    /** Returns the CSS properties of this class. */
    public static List<CssMetaData<? extends Styleable, ?>> getClassCssMetaData() {
        return OPTIONS.cssMetaData();
    }

    /** Inserts items before an index. */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public final void insert(int index, T... elements) {
        insertElements(index, Arrays.asList(elements));
    }

    /** Inserts items before an index; {@code end} appends. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public final void insert(String index, T... elements) {
        insert(index(index), elements);
    }

    /**
     * What turns an item into its line. While it is null, {@code toString} does.
     * <p>Default: {@code null}. No Tk switch, no CSS name.
     */
    public final ObjectProperty<@Nullable StringConverter<T>> converterProperty() {
        return converter;
    }

    public final @Nullable StringConverter<T> getConverter() {
        return converter.get();
    }

    public final void setConverter(@Nullable StringConverter<T> value) {
        converter.set(value);
    }

    /**
     * Makes the {@linkplain TkListCell cells} that show the items. Only as many are made as the view needs, and each
     * is as wide as the view.
     * <p>Default: {@code null}. No Tk switch, no CSS name.
     */
    public final ObjectProperty<@Nullable Callback<TkListbox<T>, TkListCell<T>>> cellFactoryProperty() {
        return cellFactory;
    }

    public final @Nullable Callback<TkListbox<T>, TkListCell<T>> getCellFactory() {
        return cellFactory.get();
    }

    public final void setCellFactory(@Nullable Callback<TkListbox<T>, TkListCell<T>> value) {
        cellFactory.set(value);
    }

    /**
     * Gives an item's text, image and style, which are drawn with no node of its own. It is asked about the rows in
     * view, and about others only for their text while there is no converter.
     * <p>Default: {@code null}. No Tk switch, no CSS name.
     */
    public final ObjectProperty<@Nullable Callback<T, DisplayItem>> displayFactoryProperty() {
        return displayFactory;
    }

    public final @Nullable Callback<T, DisplayItem> getDisplayFactory() {
        return displayFactory.get();
    }

    public final void setDisplayFactory(@Nullable Callback<T, DisplayItem> value) {
        displayFactory.set(value);
    }

    /**
     * Gives the value that an item's check box shows, or null for an item with no box. The user can change it if it is
     * a property that is not bound.
     * <p>Default: {@code null}. No Tk switch, no CSS name.
     */
    public final ObjectProperty<@Nullable Callback<T, @Nullable ObservableValue<Boolean>>> checkFactoryProperty() {
        return checkFactory;
    }

    public final @Nullable Callback<T, @Nullable ObservableValue<Boolean>> getCheckFactory() {
        return checkFactory.get();
    }

    public final void setCheckFactory(@Nullable Callback<T, @Nullable ObservableValue<Boolean>> value) {
        checkFactory.set(value);
    }

    /**
     * The height of every row, which spares measuring them. With 0 or less, each is as high as what it shows.
     * <p>Default: {@code 0}. Tk: {@code -fixedcellsize}. CSS: {@code -fx-fixed-cell-size}.
     */
    public final DoubleProperty fixedCellSizeProperty() {
        return options.property(FIXED_CELL_SIZE);
    }

    public final double getFixedCellSize() {
        return options.get(FIXED_CELL_SIZE);
    }

    public final void setFixedCellSize(double value) {
        options.set(FIXED_CELL_SIZE, value);
    }

    /**
     * Where a line sits that is narrower than the list, or than its longest line.
     * <p>Default: {@code LEFT}. Tk: {@code -justify}. CSS: {@code -tk-justify}.
     */
    public final ObjectProperty<Justify> justifyProperty() {
        return options.property(JUSTIFY);
    }

    public final Justify getJustify() {
        return options.get(JUSTIFY);
    }

    public final void setJustify(Justify value) {
        options.set(JUSTIFY, value);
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
        return new TkListboxSkin(this);
    }

    @Override
    final ListParts<T, ?> parts() {
        return parts;
    }

    @Override
    final RowLayout rows() {
        return parts.kind().layout();
    }

    /** Returns the row that a cell shows. */
    final OptionalInt rowOf(Node cell) {
        return parts.kind().rowOf(cell);
    }

    @Override
    @SuppressWarnings("unchecked") // With no converter, a listbox that is given texts is one of strings.
    final T itemOf(String text) {
        StringConverter<T> fromText = getConverter();
        return fromText == null ? (T) text : fromText.fromString(text);
    }

    @Override
    final double rowHeight() {
        return getFixedCellSize() > 0 ? snapSizeY(fixed(getFixedCellSize())) : super.rowHeight();
    }

    @Override
    final void store(int index, String text) {
        content()
                .itemAt(index)
                .flatMap(item -> edited(item, index, text))
                .ifPresent(item -> content().replace(index, item));
    }

    @Override
    final void optionChanged(Option<?, ?> option) {
        super.optionChanged(option);
        if (option.is(FONT) || option.is(PAD_X) || option.is(SELECT_BORDER_WIDTH)) {
            parts.kind().entries().remeasure();
        }
        if (resizesItems(option)) {
            parts.kind().forgetHeights();
        }
    }

    @Override
    final Configurable optionsOf(int index) {
        return new Configurable() {
            @Override
            public void configure(@Nullable Object... switchesAndValues) {
                checkThread();
                Settings changed = content().coloursAt(index).configured(ITEM_OPTIONS, switchesAndValues);
                content().setColours(index, changed);
                surface.invalidate();
            }

            @Override
            public OptionInfo configure(String name) {
                return content().coloursAt(index).describe(ITEM_OPTIONS.find(name));
            }

            @Override
            public List<OptionInfo> configure() {
                return content().coloursAt(index).describeAll(ITEM_OPTIONS);
            }

            @Override
            public String cget(String name) {
                return configure(name).value();
            }
        };
    }

    /** Returns what takes an item's place when it is given a text, if the listbox can know that. */
    private Optional<T> edited(T item, int index, String text) {
        if (getConverter() == null && !item.equals(textAt(index))) {
            return Optional.empty();
        }
        try {
            return Optional.ofNullable(itemOf(text));
        } catch (UnsupportedOperationException oneWayConverter) {
            return Optional.empty();
        }
    }

    /** Returns a property for code on which the looks of all items depend. */
    private <C> ObjectProperty<@Nullable C> code(String name) {
        return new CodeProperty<C>(this, name, this::checkThread, changed -> {
            keyboard.setDefaultKeys(ListboxKind.keys(getCheckFactory() != null));
            content().faults().forget();
            parts.kind().forgetHeights();
            refresh();
        });
    }

    private final class Host extends ListboxAdapter implements ListboxKind.Host<T> {
        @Override
        public @Nullable String textOf(T item) {
            StringConverter<T> toText = getConverter();
            return toText == null ? item.toString() : toText.toString(item);
        }

        @Override
        public double rowHeight() {
            return TkListbox.this.rowHeight();
        }

        @Override
        public boolean hasConverter() {
            return getConverter() != null;
        }

        @Override
        public boolean hasDisplays() {
            return getDisplayFactory() != null;
        }

        @Override
        public boolean hasChecks() {
            return getCheckFactory() != null;
        }

        @Override
        public boolean rowsDiffer() {
            return getFixedCellSize() <= 0 && (hasDisplays() || getCellFactory() != null);
        }

        @Override
        public boolean keepsToView() {
            return super.keepsToView() || getCellFactory() != null;
        }

        @Override
        public @Nullable Object displayAt(int index) {
            Callback<T, DisplayItem> factory = getDisplayFactory();
            return factory == null
                    ? null
                    : new RecordItem<T>(
                                    content().itemAt(index).orElse(null),
                                    factory,
                                    content().faults())
                            .display();
        }

        @Override
        public @Nullable ObservableValue<Boolean> checkOf(T item) {
            Callback<T, @Nullable ObservableValue<Boolean>> factory = getCheckFactory();
            return factory == null ? null : factory.call(item);
        }

        /** A cell has no one line to underline. */
        @Override
        public ActiveStyle cursorStyle() {
            ActiveStyle style = super.cursorStyle();
            return style == ActiveStyle.UNDERLINE && getCellFactory() != null ? ActiveStyle.DOTBOX : style;
        }

        @Override
        public Justify justify() {
            return getJustify();
        }
    }
}
