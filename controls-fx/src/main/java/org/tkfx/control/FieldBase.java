package org.tkfx.control;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.StringProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.entry.InputMask;
import org.tkfx.core.parse.Locales;
import org.tkfx.core.typed.ValueFormat;
import org.tkfx.core.value.ValueType;
import org.tkfx.internal.CodeProperty;
import org.tkfx.internal.entry.ConverterFormat;
import org.tkfx.internal.entry.EntryHost;
import org.tkfx.internal.entry.EntryParts;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionSource;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.option.OptionTypes;

/**
 * What makes an entry a field of a form: a typed value, a mask, messages, and nodes inside its box.
 *
 * <pre>{@code
 * <EntryField fx:id="price" labelText="Price:" valueType="decimal" format="#,##0.00" min="0" required="true">
 *   <trailing><Label text="EUR"/></trailing>
 * </EntryField>
 *
 * price.valueProperty(BigDecimal.class).bindBidirectional(invoice.priceProperty());
 * }</pre>
 *
 * <p>Enter and the loss of focus commit what the user has typed, and Escape goes back. A text that is no good stays on
 * show, marked, and the value keeps its last good state. {@link Forms} does the like for a whole form.
 */
public abstract class FieldBase extends TkEditor {
    static final OptionTable OPTIONS = TkEditor.OPTIONS.extend(FieldBase.class);

    static final Option<ValueType, ObjectProperty<ValueType>> VALUE_TYPE = OPTIONS.add(
                    "valueType", OptionTypes.choice(ValueType.class), ValueType.TEXT)
            .yielding()
            .doc("What the text stands for.");
    static final Option<String, StringProperty> FORMAT = OPTIONS.add("format", OptionTypes.string("a pattern"), "")
            .yielding()
            .doc("How a number, a date or a time is written; empty for the locale's way.");
    static final Option<String, StringProperty> LOCALE = OPTIONS.add("locale", OptionTypes.string("a language tag"), "")
            .yielding()
            .doc("Whose separators and names the format has; empty for the default locale's.");
    static final Option<String, StringProperty> MIN = OPTIONS.add("min", OptionTypes.string("a value"), "")
            .yielding()
            .doc("The least value, written like `1234.5`, `2026-12-31` or `17:30`.");
    static final Option<String, StringProperty> MAX = OPTIONS.add("max", OptionTypes.string("a value"), "")
            .yielding()
            .doc("The greatest value, written likewise.");
    static final Option<String, StringProperty> MASK = OPTIONS.add(
                    "mask", OptionTypes.string("a mask").checked(InputMask::parse), "")
            .yielding()
            .doc("The places and literals that the text follows.");
    static final Option<Boolean, BooleanProperty> REQUIRED =
            OPTIONS.add("required", OptionTypes.BOOLEAN, false).yielding().doc("Whether a blank entry is invalid.");
    static final Option<String, StringProperty> ERROR_TEXT = OPTIONS.add("errorText", OptionTypes.STRING, "")
            .yielding()
            .doc("The program's own error. The entry is invalid while it is set.");
    static final Option<String, StringProperty> HELP_TEXT =
            OPTIONS.add("helpText", OptionTypes.STRING, "").yielding().doc("The message while there is no error.");

    private static final List<Option<?, ?>> FORMAT_OPTIONS = List.of(VALUE_TYPE, FORMAT, LOCALE, MIN, MAX);
    private static final PseudoClass REQUIRED_STATE = PseudoClass.getPseudoClass("required");

    static {
        OPTIONS.keepAgreed(FORMAT_OPTIONS, FieldBase::formatOf);
    }

    private final ObjectProperty<@Nullable StringConverter<?>> converter =
            new CodeProperty<>(this, "converter", this::checkThread, changed -> applyRules());
    private final ObjectProperty<@Nullable Node> leading =
            new CodeProperty<>(this, "leading", this::checkThread, changed -> requestLayout());
    private final ObjectProperty<@Nullable Node> trailing =
            new CodeProperty<>(this, "trailing", this::checkThread, changed -> requestLayout());

    FieldBase(OptionTable table, String styleClass) {
        super(table, styleClass);
    }

    /**
     * The last good value, in the class of its {@link ValueType} or its converter; null while a typed entry is blank.
     * It can be set to any number, or to a string in the form of {@link #minProperty min}. One out of range is shown
     * and marked. To bind it to a model, use {@link #valueProperty(Class)}.
     * <p>Default: empty, and null with a value type or a converter. No Tk switch, no CSS name.
     */
    public final ObjectProperty<@Nullable Object> valueProperty() {
        return valueProperty(Object.class);
    }

    /**
     * Returns the value as a property of the model's class. Numbers come as {@code BigDecimal}, {@code Double} or
     * {@code Number}, and whole ones also as {@code Long} or {@code Integer}. Once it has been asked for as an
     * {@code Integer}, or bound to an {@code IntegerProperty}, the entry refuses what an int cannot hold.
     *
     * @throws TkException if the value type has no values of that class
     */
    public final <T> ObjectProperty<@Nullable T> valueProperty(Class<T> type) {
        return parts().value().property(type);
    }

    public final @Nullable Object getValue() {
        return parts().value().get();
    }

    public final void setValue(@Nullable Object value) {
        valueProperty().set(value);
    }

    /** The text without the literals of its mask. <p>Initially: empty. No Tk switch, no CSS name. */
    public final ReadOnlyObjectProperty<String> bareTextProperty() {
        return parts().value().bareTextProperty();
    }

    public final String getBareText() {
        return bareTextProperty().get();
    }

    /**
     * What the entry has to say: the {@link #errorTextProperty errorText}, or else why its text was not committed, or
     * else the {@link #helpTextProperty helpText}. An {@link EntryField} shows it, and screen readers get it.
     * <p>Initially: empty. No Tk switch, no CSS name.
     */
    public final ReadOnlyStringProperty messageProperty() {
        return parts().status().messageProperty();
    }

    public final String getMessage() {
        return messageProperty().get();
    }

    /**
     * Whether the entry is marked, which shows as the pseudo-class {@code invalid}: its {@link #messageProperty
     * message} is an error, or the last input or check was refused. The mark of a refusal lasts until the text changes,
     * or after refused input until the focus leaves.
     * <p>Initially: {@code false}. No Tk switch, no CSS name.
     */
    public final ReadOnlyBooleanProperty invalidProperty() {
        return parts().status().invalidProperty();
    }

    public final boolean isInvalid() {
        return invalidProperty().get();
    }

    /**
     * Judges the present text now, whatever else would set validation off, commits it, and returns whether it is valid.
     */
    public final boolean validate() {
        boolean accepted = parts().content().validate();
        return parts().value().commit() && accepted && getErrorText().isEmpty();
    }

    /** Makes the text the value and reformats it, as the loss of focus does, or else marks it. */
    public final void commitValue() {
        parts().value().commit();
    }

    /** Shows the value again in place of a text that has not been committed, as Escape does. */
    public final void cancelEdit() {
        parts().value().revert();
    }

    abstract EntryParts parts();

    @Override
    void optionChanged(Option<?, ?> option) {
        super.optionChanged(option);
        if (option.is(MASK) || FORMAT_OPTIONS.stream().anyMatch(option::is)) {
            applyRules();
        } else if (option.is(REQUIRED)) {
            pseudoClassStateChanged(REQUIRED_STATE, isRequired());
            parts().value().judge();
        } else if (option.is(ERROR_TEXT) || option.is(HELP_TEXT) || option.is(STATE)) {
            parts().status().publish();
        }
    }

    private static ValueFormat formatOf(OptionSource values) {
        return ValueFormat.of(
                values.get(VALUE_TYPE),
                values.get(FORMAT),
                Locales.parse(values.get(LOCALE)),
                values.get(MIN),
                values.get(MAX));
    }

    private void applyRules() {
        StringConverter<?> own = getConverter();
        parts().setRules(own != null ? new ConverterFormat(own) : formatOf(options), InputMask.parse(getMask()));
        requestLayout();
    }

    /** The start of an entry's host. */
    abstract class FieldAdapter extends EditorAdapter implements EntryHost {
        @Override
        public boolean isRequired() {
            return FieldBase.this.isRequired();
        }

        @Override
        public String errorText() {
            return getErrorText();
        }

        @Override
        public String helpText() {
            return getHelpText();
        }
    }

    /**
     * What the text stands for. It must suit the format and the limits; {@code configure} changes several at once.
     * <p>Default: {@code TEXT}. Tk: {@code -valuetype}. No CSS name.
     */
    public final ObjectProperty<ValueType> valueTypeProperty() {
        return options.property(VALUE_TYPE);
    }

    public final ValueType getValueType() {
        return options.get(VALUE_TYPE);
    }

    public final void setValueType(ValueType value) {
        options.set(VALUE_TYPE, value);
    }

    /**
     * The pattern of a {@link java.text.DecimalFormat} or a {@link java.time.format.DateTimeFormatter}; empty for the
     * usual way of the locale.
     * <p>Default: empty. Tk: {@code -format}. No CSS name.
     */
    public final StringProperty formatProperty() {
        return options.property(FORMAT);
    }

    public final String getFormat() {
        return options.get(FORMAT);
    }

    public final void setFormat(@Nullable String value) {
        options.set(FORMAT, value);
    }

    /**
     * The tag of the locale whose separators and names the format has, such as {@code de-CH}; empty for the default.
     * <p>Default: empty. Tk: {@code -locale}. No CSS name.
     */
    public final StringProperty localeProperty() {
        return options.property(LOCALE);
    }

    public final String getLocale() {
        return options.get(LOCALE);
    }

    public final void setLocale(@Nullable String value) {
        options.set(LOCALE, value);
    }

    public final void setLocale(Locale value) {
        setLocale(value.toLanguageTag());
    }

    /**
     * The least value, written like {@code 1234.5}, {@code 2026-12-31} or {@code 17:30} in any locale; empty for none.
     * <p>Default: empty. Tk: {@code -min}. No CSS name.
     */
    public final StringProperty minProperty() {
        return options.property(MIN);
    }

    public final String getMin() {
        return options.get(MIN);
    }

    public final void setMin(@Nullable String value) {
        options.set(MIN, value);
    }

    /** Sets the least value to a number, a date or a time. */
    public final void setMin(@Nullable Comparable<?> value) {
        setMin(Objects.toString(value, ""));
    }

    /** The greatest value, written like {@link #minProperty min}. <p>Default: empty. Tk: {@code -max}. No CSS name. */
    public final StringProperty maxProperty() {
        return options.property(MAX);
    }

    public final String getMax() {
        return options.get(MAX);
    }

    public final void setMax(@Nullable String value) {
        options.set(MAX, value);
    }

    /** Sets the greatest value to a number, a date or a time. */
    public final void setMax(@Nullable Comparable<?> value) {
        setMax(Objects.toString(value, ""));
    }

    /**
     * Reads and writes values of any other class, in place of the value type, the format and the limits. It is asked
     * at each edit, but never of a blank text. A text for which it throws or answers null is invalid; the message of a
     * {@link TkException} is shown to the user.
     * <p>Default: {@code null}. No Tk switch, no CSS name.
     */
    public final ObjectProperty<@Nullable StringConverter<?>> converterProperty() {
        return converter;
    }

    public final @Nullable StringConverter<?> getConverter() {
        return converter.get();
    }

    public final void setConverter(@Nullable StringConverter<?> value) {
        converter.set(value);
    }

    /**
     * The pattern that the text follows: {@code 0} is a digit, {@code L} a letter, {@code A} either and {@code H} a
     * hexadecimal digit. Any other character, and any after a backslash, is a literal that appears by itself.
     * <p>Default: empty. Tk: {@code -mask}. No CSS name.
     */
    public final StringProperty maskProperty() {
        return options.property(MASK);
    }

    public final String getMask() {
        return options.get(MASK);
    }

    public final void setMask(@Nullable String value) {
        options.set(MASK, value);
    }

    /**
     * Whether a blank entry is invalid. It shows as the pseudo-class {@code required}.
     * <p>Default: {@code false}. Tk: {@code -required}. No CSS name.
     */
    public final BooleanProperty requiredProperty() {
        return options.property(REQUIRED);
    }

    public final boolean isRequired() {
        return options.get(REQUIRED);
    }

    public final void setRequired(boolean value) {
        options.set(REQUIRED, value);
    }

    /**
     * The program's own error. While it is not empty, the entry is marked and its form is not valid.
     * <p>Default: empty. Tk: {@code -errortext}. No CSS name.
     */
    public final StringProperty errorTextProperty() {
        return options.property(ERROR_TEXT);
    }

    public final String getErrorText() {
        return options.get(ERROR_TEXT);
    }

    public final void setErrorText(@Nullable String value) {
        options.set(ERROR_TEXT, value);
    }

    /**
     * The {@link #messageProperty message} while there is no error.
     * <p>Default: empty. Tk: {@code -helptext}. No CSS name.
     */
    public final StringProperty helpTextProperty() {
        return options.property(HELP_TEXT);
    }

    public final String getHelpText() {
        return options.get(HELP_TEXT);
    }

    public final void setHelpText(@Nullable String value) {
        options.set(HELP_TEXT, value);
    }

    /** A node inside the box, before the text: an icon, say. <p>Default: {@code null}. No Tk switch, no CSS name. */
    public final ObjectProperty<@Nullable Node> leadingProperty() {
        return leading;
    }

    public final @Nullable Node getLeading() {
        return leading.get();
    }

    public final void setLeading(@Nullable Node value) {
        leading.set(value);
    }

    /**
     * A node inside the box, after the text: a unit or a button, say.
     * <p>Default: {@code null}. No Tk switch, no CSS name.
     */
    public final ObjectProperty<@Nullable Node> trailingProperty() {
        return trailing;
    }

    public final @Nullable Node getTrailing() {
        return trailing.get();
    }

    public final void setTrailing(@Nullable Node value) {
        trailing.set(value);
    }
}
