package org.tkfx.control;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import javafx.beans.property.ListProperty;
import javafx.beans.property.ObjectProperty;
import javafx.collections.ObservableList;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.scene.control.Skin;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.skin.TkListboxSkin;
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
 * A list of lines of text, for any number of items of any class.
 *
 * <pre>{@code
 * TkListbox<Path> files = new TkListbox<>(paths.filtered(Files::isRegularFile));
 * files.setSelectMode(SelectMode.EXTENDED);
 * files.setOnAction(event -> open(files.getItems().get(event.getIndex())));
 * }</pre>
 *
 * <p><img src="{@docRoot}/images/listbox.png" alt="A million names, five of them selected">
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
    private static final OptionTable ITEM_OPTIONS = ItemStyle.OPTIONS.only(
            Set.of(ItemStyle.BACKGROUND, ItemStyle.FOREGROUND, ItemStyle.SELECT_BACKGROUND, ItemStyle.SELECT_FOREGROUND)
                    ::contains);

    static {
        OPTIONS.lead(ITEMS, SELECT_MODE, STATE, PREF_COLUMN_COUNT, PREF_ROW_COUNT, FONT);
    }

    private final Host host = new Host();
    private final ListParts<T, ListboxKind<T>> parts =
            build(host, ListRules.TK, content -> new ListboxKind<>(host, content));
    private final ObjectProperty<@Nullable StringConverter<T>> converter =
            new CodeProperty<StringConverter<T>>(this, "converter", this::checkThread, changed -> {
                parts.kind().entries().remeasure();
                contentChanged();
            });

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

    /** What turns an item into its line. While it is null, {@code toString} does. */
    public final ObjectProperty<@Nullable StringConverter<T>> converterProperty() {
        return converter;
    }

    public final @Nullable StringConverter<T> getConverter() {
        return converter.get();
    }

    public final void setConverter(@Nullable StringConverter<T> value) {
        converter.set(value);
    }

    /** Where a line sits that is narrower than the list, or than its longest line. */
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

    @Override
    @SuppressWarnings("unchecked") // With no converter, a listbox that is given texts is one of strings.
    final T itemOf(String text) {
        StringConverter<T> fromText = getConverter();
        return fromText == null ? (T) text : fromText.fromString(text);
    }

    @Override
    final void optionChanged(Option<?, ?> option) {
        super.optionChanged(option);
        if (option.is(FONT) || option.is(PAD_X) || option.is(SELECT_BORDER_WIDTH)) {
            parts.kind().entries().remeasure();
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

    private final class Host extends ListboxAdapter implements ListboxKind.Host<T> {
        @Override
        public @Nullable String textOf(T item) {
            StringConverter<T> toText = getConverter();
            return toText == null ? item.toString() : toText.toString(item);
        }

        @Override
        public double lineHeight() {
            return TkListbox.this.lineHeight();
        }

        @Override
        public boolean fitsWidth() {
            return getPrefColumnCount() <= 0;
        }

        @Override
        public Justify justify() {
            return getJustify();
        }
    }
}
