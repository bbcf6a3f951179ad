package org.tkfx.control;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.util.Callback;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.entry.InputMask;
import org.tkfx.core.parse.Locales;
import org.tkfx.core.typed.ValueFormat;
import org.tkfx.core.value.Anchor;
import org.tkfx.core.value.EditorType;
import org.tkfx.core.value.OptionInfo;
import org.tkfx.core.value.ValueType;
import org.tkfx.internal.CodeProperty;
import org.tkfx.internal.grid.LineSettings;
import org.tkfx.internal.grid.column.CodeField;
import org.tkfx.internal.grid.column.Field;
import org.tkfx.internal.grid.column.NamedField;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionSource;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.option.OptionType;
import org.tkfx.internal.option.OptionTypes;
import org.tkfx.internal.option.OptionValues;

/**
 * A column of a {@link TixGrid} or a {@link TixTable}: its heading, its width, the type of its values and their editor.
 *
 * <pre>{@code
 * <GridColumn text="Amount" property="amount" valueType="decimal" format="#,##0.00" editable="true"/>
 *
 * var amount = new GridColumn<>("Amount", BigDecimal.class, Invoice::amount);
 * amount.setCopier(Invoice::withAmount);
 * }</pre>
 *
 * <p>{@code valueType}, {@code format}, {@code locale}, {@code min}, {@code max}, {@code mask}, {@code required} and
 * {@code converter} mean what they do in {@linkplain FieldBase an entry}.
 *
 * @param <T> the class of a table's records
 * @param <V> the class of the column's values
 */
public final class GridColumn<T, V> implements Configurable {
    static final OptionTable OPTIONS = OptionTable.root(GridColumn.class, column -> column.options, List.of());

    private static final OptionType<Double, DoubleProperty> WEIGHT_TYPE = OptionTypes.NUMBER.checked(weight -> {
        if (!(weight >= 0 && weight <= 1e6)) {
            throw TkException.bad("weight", weight, "from 0 to 1000000");
        }
    });

    static final Option<String, StringProperty> TEXT =
            OPTIONS.add("text", OptionTypes.STRING, "").doc("The heading.");
    static final Option<String, StringProperty> PROPERTY = OPTIONS.add(
                    "property", OptionTypes.string("a name").checked(NamedField::check), "")
            .doc("The property of a table's records that it shows.");
    static final Option<String, StringProperty> SIZE =
            OPTIONS.add("size", LineSettings.RULE, "default").doc("The width.");
    static final Option<Double, DoubleProperty> WEIGHT =
            OPTIONS.add("weight", WEIGHT_TYPE, 0.0).doc("Its share of the width that the columns leave.");
    static final Option<Boolean, BooleanProperty> VISIBLE =
            OPTIONS.add("visible", OptionTypes.BOOLEAN, true).doc("Whether it shows.");
    static final Option<Boolean, BooleanProperty> SORTABLE = OPTIONS.add("sortable", OptionTypes.BOOLEAN, true)
            .doc("Whether the user can sort by it, if the grid is sortable.");
    static final Option<Boolean, BooleanProperty> KEY = OPTIONS.add("key", OptionTypes.BOOLEAN, false)
            .doc("Whether its value names a table's record, through reloads and copies.");
    static final Option<Anchor, ObjectProperty<Anchor>> ANCHOR = OPTIONS.add(
                    "anchor", OptionTypes.choice(Anchor.class), null)
            .doc("Where its cells sit; unset, numbers to the right.");
    static final Option<ItemStyle, ObjectProperty<ItemStyle>> STYLE = OPTIONS.add(
                    "style", OptionTypes.object("an ItemStyle", ItemStyle.class), null)
            .doc("The looks of its cells.");
    static final Option<ValueType, ObjectProperty<ValueType>> VALUE_TYPE = OPTIONS.add(
                    "valueType", OptionTypes.choice(ValueType.class), ValueType.TEXT)
            .doc("What its cells hold; in a table, the field's class can say.");
    static final Option<String, StringProperty> FORMAT = OPTIONS.add("format", OptionTypes.string("a pattern"), "")
            .doc("How a number, a date or a time is shown; empty for the locale's way.");
    static final Option<String, StringProperty> LOCALE = OPTIONS.add("locale", OptionTypes.string("a language tag"), "")
            .doc("Whose separators and names the format has; empty for the default locale's.");
    static final Option<String, StringProperty> MIN =
            OPTIONS.add("min", OptionTypes.string("a value"), "").doc("The least value that the user can enter.");
    static final Option<String, StringProperty> MAX =
            OPTIONS.add("max", OptionTypes.string("a value"), "").doc("The greatest value that the user can enter.");
    static final Option<String, StringProperty> MASK = OPTIONS.add(
                    "mask", OptionTypes.string("a mask").checked(InputMask::parse), "")
            .doc("The places and literals that its texts follow.");
    static final Option<Boolean, BooleanProperty> REQUIRED =
            OPTIONS.add("required", OptionTypes.BOOLEAN, false).doc("Whether the user may not leave a cell blank.");
    static final Option<EditorType, ObjectProperty<EditorType>> EDITOR = OPTIONS.add(
                    "editor", OptionTypes.choice(EditorType.class), EditorType.AUTO)
            .doc("How its cells are edited.");
    static final Option<Boolean, BooleanProperty> EDITABLE = OPTIONS.borrow(
                    "editable", OptionTypes.BOOLEAN, true, GridColumn.class, column -> column.editable)
            .doc("Whether the user can change its cells; with a property or a getter, only if it is set.");

    static {
        OPTIONS.keepAgreed(
                List.of(VALUE_TYPE, FORMAT, LOCALE, MIN, MAX), values -> formatOf(values, values.get(VALUE_TYPE)));
    }

    final OptionValues options = new OptionValues(this, OPTIONS, this::checkThread, this::optionChanged);
    final ColumnLink link = new ColumnLink(this);

    private final Editable editable = new Editable();
    private final ObservableList<V> choices = FXCollections.observableArrayList();
    private final ObjectProperty<@Nullable StringConverter<V>> converter = code("converter");
    private final ObjectProperty<@Nullable Comparator<? super V>> comparator = code("comparator");
    private final ObjectProperty<@Nullable BiConsumer<? super T, V>> setter = code("setter");
    private final ObjectProperty<@Nullable BiFunction<? super T, V, ? extends T>> copier = code("copier");
    private final ObjectProperty<@Nullable Callback<StringProperty, Node>> editorFactory = code("editorFactory");

    /** What Java code has given to read the records with, or null. */
    final @Nullable Field getter;

    /** Creates a column with no heading. */
    public GridColumn() {
        this("", null);
    }

    /** Creates a column with a heading. */
    public GridColumn(String text) {
        this(text, null);
    }

    /** Creates a table's column that shows what a getter gives. A primitive class keeps the user from blanking it. */
    @SuppressWarnings("unchecked") // The table hands it nothing but its records.
    public GridColumn(String text, Class<V> type, Function<? super T, ? extends @Nullable V> getter) {
        this(
                text,
                new CodeField(
                        requireNonNull(type, "type"),
                        (Function<Object, @Nullable Object>) requireNonNull(getter, "getter"),
                        false));
    }

    private GridColumn(String text, @Nullable Field getter) {
        this.getter = getter;
        choices.addListener((InvalidationListener) changed -> valuesChanged());
        options.property(EDITABLE);
        setText(text);
        valuesChanged();
    }

    /**
     * Returns a table's column that shows a JavaFX property of each record, and follows it while the record is in view.
     * Once it is {@linkplain #editableProperty editable}, it writes to that property.
     */
    @SuppressWarnings("unchecked") // The table hands it nothing but its records.
    public static <T, V> GridColumn<T, V> observing(
            String text, Class<V> type, Function<? super T, ? extends ObservableValue<? super V>> property) {
        Function<?, ?> given = requireNonNull(property, "property");
        return new GridColumn<>(
                text, new CodeField(requireNonNull(type, "type"), (Function<Object, @Nullable Object>) given, true));
    }

    @Override
    public void configure(@Nullable Object... switchesAndValues) {
        options.configure(switchesAndValues);
    }

    @Override
    public OptionInfo configure(String name) {
        return options.describe(name);
    }

    @Override
    public List<OptionInfo> configure() {
        return options.describeAll();
    }

    @Override
    public String cget(String name) {
        return options.cget(name);
    }

    @Override
    public String toString() {
        return "GridColumn[" + getText() + "]";
    }

    static ValueFormat formatOf(OptionSource values, ValueType type) {
        return ValueFormat.of(
                type, values.get(FORMAT), Locales.parse(values.get(LOCALE)), values.get(MIN), values.get(MAX));
    }

    private <C> ObjectProperty<@Nullable C> code(String name) {
        return new CodeProperty<>(this, name, this::checkThread, changed -> valuesChanged());
    }

    private void checkThread() {
        link.checkThread();
    }

    private void optionChanged(Option<?, ?> option) {
        if (Stream.of(TEXT, SIZE, WEIGHT, VISIBLE, SORTABLE, KEY, ANCHOR, STYLE, EDITABLE)
                .anyMatch(option::is)) {
            link.looksChanged();
        } else {
            valuesChanged();
        }
    }

    private void valuesChanged() {
        editable.suggest((getter == null && getProperty().isEmpty()) || getSetter() != null || getCopier() != null);
        link.valuesChanged();
    }

    /** Until the program sets it, it follows from how the column gets its values. */
    private final class Editable extends SimpleBooleanProperty {
        private boolean stated;

        Editable() {
            super(GridColumn.this, "editable", true);
        }

        @Override
        public void set(boolean value) {
            checkThread();
            stated = true;
            super.set(value);
        }

        @Override
        protected void invalidated() {
            get();
            link.looksChanged();
        }

        void suggest(boolean value) {
            if (!stated && !isBound()) {
                super.set(value);
            }
        }
    }

    /**
     * Whether the user can change its cells. Until it is set, a column with a {@code property} or a getter is editable
     * only if it has a setter or a copier, and any other is.
     * <p>Default: {@code true}. Tk: {@code -editable}. No CSS name.
     */
    public BooleanProperty editableProperty() {
        return editable;
    }

    public boolean isEditable() {
        return editable.get();
    }

    public void setEditable(boolean value) {
        editable.set(value);
    }

    /** Returns the values that the user chooses from. With none, a field that is an enum offers its constants. */
    public ObservableList<V> getChoices() {
        return choices;
    }

    /** The heading. <p>Default: empty. Tk: {@code -text}. No CSS name. */
    public StringProperty textProperty() {
        return options.property(TEXT);
    }

    public String getText() {
        return options.get(TEXT);
    }

    public void setText(String value) {
        options.set(TEXT, value);
    }

    /** The property of a table's records that it shows. <p>Default: empty. Tk: {@code -property}. No CSS name. */
    public StringProperty propertyProperty() {
        return options.property(PROPERTY);
    }

    public String getProperty() {
        return options.get(PROPERTY);
    }

    public void setProperty(String value) {
        options.set(PROPERTY, value);
    }

    /**
     * The width: {@code default}, {@code auto}, a distance or {@code 12char}.
     * <p>Default: {@code "default"}. Tk: {@code -size}. No CSS name.
     */
    public StringProperty sizeProperty() {
        return options.property(SIZE);
    }

    public String getSize() {
        return options.get(SIZE);
    }

    public void setSize(String value) {
        options.set(SIZE, value);
    }

    /** Its share of the width that the columns leave. <p>Default: {@code 0}. Tk: {@code -weight}. No CSS name. */
    public DoubleProperty weightProperty() {
        return options.property(WEIGHT);
    }

    public double getWeight() {
        return options.get(WEIGHT);
    }

    public void setWeight(double value) {
        options.set(WEIGHT, value);
    }

    /** Whether it shows. <p>Default: {@code true}. Tk: {@code -visible}. No CSS name. */
    public BooleanProperty visibleProperty() {
        return options.property(VISIBLE);
    }

    public boolean isVisible() {
        return options.get(VISIBLE);
    }

    public void setVisible(boolean value) {
        options.set(VISIBLE, value);
    }

    /**
     * Whether the user can sort by it, if the grid is sortable.
     * <p>Default: {@code true}. Tk: {@code -sortable}. No CSS name.
     */
    public BooleanProperty sortableProperty() {
        return options.property(SORTABLE);
    }

    public boolean isSortable() {
        return options.get(SORTABLE);
    }

    public void setSortable(boolean value) {
        options.set(SORTABLE, value);
    }

    /**
     * Whether its value names a table's record, through reloads and copies.
     * <p>Default: {@code false}. Tk: {@code -key}. No CSS name.
     */
    public BooleanProperty keyProperty() {
        return options.property(KEY);
    }

    public boolean isKey() {
        return options.get(KEY);
    }

    public void setKey(boolean value) {
        options.set(KEY, value);
    }

    /** Where its cells sit; unset, numbers to the right. <p>Default: {@code null}. Tk: {@code -anchor}. No CSS name. */
    public ObjectProperty<@Nullable Anchor> anchorProperty() {
        return options.property(ANCHOR);
    }

    public @Nullable Anchor getAnchor() {
        return options.find(ANCHOR);
    }

    public void setAnchor(@Nullable Anchor value) {
        options.set(ANCHOR, value);
    }

    /** The looks of its cells. <p>Default: {@code null}. Tk: {@code -style}. No CSS name. */
    public ObjectProperty<@Nullable ItemStyle> styleProperty() {
        return options.property(STYLE);
    }

    public @Nullable ItemStyle getStyle() {
        return options.find(STYLE);
    }

    public void setStyle(@Nullable ItemStyle value) {
        options.set(STYLE, value);
    }

    /**
     * What its cells hold; in a table, the field's class can say.
     * <p>Default: {@code TEXT}. Tk: {@code -valuetype}. No CSS name.
     */
    public ObjectProperty<ValueType> valueTypeProperty() {
        return options.property(VALUE_TYPE);
    }

    public ValueType getValueType() {
        return options.get(VALUE_TYPE);
    }

    public void setValueType(ValueType value) {
        options.set(VALUE_TYPE, value);
    }

    /**
     * How a number, a date or a time is shown; empty for the locale's way.
     * <p>Default: empty. Tk: {@code -format}. No CSS name.
     */
    public StringProperty formatProperty() {
        return options.property(FORMAT);
    }

    public String getFormat() {
        return options.get(FORMAT);
    }

    public void setFormat(String value) {
        options.set(FORMAT, value);
    }

    /**
     * Whose separators and names the format has; empty for the default locale's.
     * <p>Default: empty. Tk: {@code -locale}. No CSS name.
     */
    public StringProperty localeProperty() {
        return options.property(LOCALE);
    }

    public String getLocale() {
        return options.get(LOCALE);
    }

    public void setLocale(String value) {
        options.set(LOCALE, value);
    }

    /** The least value that the user can enter. <p>Default: empty. Tk: {@code -min}. No CSS name. */
    public StringProperty minProperty() {
        return options.property(MIN);
    }

    public String getMin() {
        return options.get(MIN);
    }

    public void setMin(String value) {
        options.set(MIN, value);
    }

    /** The greatest value that the user can enter. <p>Default: empty. Tk: {@code -max}. No CSS name. */
    public StringProperty maxProperty() {
        return options.property(MAX);
    }

    public String getMax() {
        return options.get(MAX);
    }

    public void setMax(String value) {
        options.set(MAX, value);
    }

    /** The places and literals that its texts follow. <p>Default: empty. Tk: {@code -mask}. No CSS name. */
    public StringProperty maskProperty() {
        return options.property(MASK);
    }

    public String getMask() {
        return options.get(MASK);
    }

    public void setMask(String value) {
        options.set(MASK, value);
    }

    /** Whether the user may not leave a cell blank. <p>Default: {@code false}. Tk: {@code -required}. No CSS name. */
    public BooleanProperty requiredProperty() {
        return options.property(REQUIRED);
    }

    public boolean isRequired() {
        return options.get(REQUIRED);
    }

    public void setRequired(boolean value) {
        options.set(REQUIRED, value);
    }

    /** How its cells are edited. <p>Default: {@code AUTO}. Tk: {@code -editor}. No CSS name. */
    public ObjectProperty<EditorType> editorProperty() {
        return options.property(EDITOR);
    }

    public EditorType getEditor() {
        return options.get(EDITOR);
    }

    public void setEditor(EditorType value) {
        options.set(EDITOR, value);
    }

    /**
     * Writes and reads values of any class, in place of {@code valueType} and {@code format}.
     * <p>Default: {@code null}. No Tk switch, no CSS name.
     */
    public ObjectProperty<@Nullable StringConverter<V>> converterProperty() {
        return converter;
    }

    public @Nullable StringConverter<V> getConverter() {
        return converter.get();
    }

    public void setConverter(@Nullable StringConverter<V> value) {
        converter.set(value);
    }

    /**
     * Orders its values in a sort. It is never given null or the empty string, which come last.
     * <p>Default: {@code null}. No Tk switch, no CSS name.
     */
    public ObjectProperty<@Nullable Comparator<? super V>> comparatorProperty() {
        return comparator;
    }

    public @Nullable Comparator<? super V> getComparator() {
        return comparator.get();
    }

    public void setComparator(@Nullable Comparator<? super V> value) {
        comparator.set(value);
    }

    /**
     * Gives a table's record a value, or refuses it with an IllegalArgumentException whose message the user sees.
     * <p>Default: {@code null}. No Tk switch, no CSS name.
     */
    public ObjectProperty<@Nullable BiConsumer<? super T, V>> setterProperty() {
        return setter;
    }

    public @Nullable BiConsumer<? super T, V> getSetter() {
        return setter.get();
    }

    public void setSetter(@Nullable BiConsumer<? super T, V> value) {
        setter.set(value);
    }

    /**
     * Returns a copy of a table's record with a value, which takes its place in the list. It wins over the setter.
     * <p>Default: {@code null}. No Tk switch, no CSS name.
     */
    public ObjectProperty<@Nullable BiFunction<? super T, V, ? extends T>> copierProperty() {
        return copier;
    }

    public @Nullable BiFunction<? super T, V, ? extends T> getCopier() {
        return copier.get();
    }

    public void setCopier(@Nullable BiFunction<? super T, V, ? extends T> value) {
        copier.set(value);
    }

    /**
     * Makes the program's own editor for each edit. It gets the cell's plain text, which the node is to change. Enter,
     * Tab, an ActionEvent and the loss of focus apply it.
     * <p>Default: {@code null}. No Tk switch, no CSS name.
     */
    public ObjectProperty<@Nullable Callback<StringProperty, Node>> editorFactoryProperty() {
        return editorFactory;
    }

    public @Nullable Callback<StringProperty, Node> getEditorFactory() {
        return editorFactory.get();
    }

    public void setEditorFactory(@Nullable Callback<StringProperty, Node> value) {
        editorFactory.set(value);
    }
}
