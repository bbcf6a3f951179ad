package org.tkfx.internal.grid.column;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.typed.Complaint;
import org.tkfx.core.typed.Complaint.Kind;
import org.tkfx.core.typed.PlainText;
import org.tkfx.core.typed.Reading;
import org.tkfx.core.typed.ValueFormat;
import org.tkfx.core.value.Anchor;
import org.tkfx.core.value.EditorType;
import org.tkfx.core.value.ValueType;
import org.tkfx.internal.Phrases;
import org.tkfx.internal.entry.ConverterFormat;

/**
 * How the values of one column are written and read. A value has two texts: the plain one, which a grid stores and
 * events carry, is the same in every locale, and the shown one is the user's. It is immutable.
 */
public final class ColumnType {
    /** That of a column of which nothing is said. */
    public static final ColumnType TEXT = new ColumnType(ColumnRules.NONE);

    private final ColumnRules rules;
    private final Class<?> valueClass;
    private final ValueType valueType;
    private final ValueFormat format;
    private final List<?> choices;
    private final EditorType editor;

    /** Whether the format adds nothing to the plain text of a field's whole number, as is usual with no pattern. */
    private final boolean showsPlain;

    /** Works a type out. What the rules leave open follows from the class of the values. */
    public ColumnType(ColumnRules rules) {
        this.rules = rules;
        valueClass = FieldClasses.boxed(rules.valueClass());
        StringConverter<?> converter = rules.converter();
        valueType = rules.valueType() == ValueType.TEXT && converter == null
                ? FieldClasses.valueTypeOf(valueClass)
                : rules.valueType();
        format = converter != null
                ? new ConverterFormat(converter)
                : rules.formats().apply(valueType).limitedTo(valueClass);
        choices = rules.choices().isEmpty() && valueClass.isEnum()
                ? List.of(valueClass.getEnumConstants())
                : List.copyOf(rules.choices());
        editor = rules.editor() != EditorType.AUTO ? rules.editor() : suitedEditor();
        showsPlain = FieldClasses.valueTypeOf(valueClass) == ValueType.INTEGER
                && isOrdered()
                && valueType == ValueType.INTEGER
                && LongStream.of(0, -1_234_567_890)
                        .allMatch(n -> format.write(n).equals(Long.toString(n)));
    }

    /** Returns the editor, which is never {@code AUTO}. */
    public EditorType editor() {
        return editor;
    }

    /** Returns where the values sit unless the program says. */
    public Anchor anchor() {
        if (editor == EditorType.CHECK) {
            return Anchor.CENTER;
        }
        return valueType == ValueType.INTEGER || valueType == ValueType.DECIMAL ? Anchor.E : Anchor.W;
    }

    /** Returns whether the values are numbers, dates or times, and have an order of their own. */
    public boolean isOrdered() {
        return format.hasSteps();
    }

    /** Returns the shown texts of the values that are offered. */
    public List<String> choices() {
        return choices.stream().map(choice -> shown(plain(choice))).toList();
    }

    /**
     * Throws unless a text can become a value of the field's class.
     *
     * @throws TkException with what the programmer can do about it
     */
    public void checkReadable() {
        boolean known = valueClass.isAssignableFrom(String.class)
                || valueClass == Boolean.class
                || FieldClasses.valueTypeOf(valueClass) != ValueType.TEXT;
        if (!known && rules.converter() == null && choices.isEmpty()) {
            throw new TkException("an editable column of " + valueClass.getName() + " needs a converter or choices");
        }
    }

    /** Returns the plain text of a program's value. */
    public String plain(@Nullable Object value) {
        if (value == null) {
            return "";
        }
        if (rules.converter() != null && (valueClass == String.class || !(value instanceof String))) {
            return format.write(value);
        }
        if (isOrdered() && value instanceof Number && !(value instanceof Integer || value instanceof Long)) {
            return adopted(value).map(ColumnType::spelled).orElseGet(() -> value.equals(Double.NaN) ? "" : "" + value);
        }
        return requireNonNullElse(value.toString(), "");
    }

    /** Returns what the user sees of a plain text. One that is no value shows as it is. */
    public String shown(String plain) {
        if (plain.isEmpty()) {
            return plain;
        }
        return rules.mask()
                .dressOrKeep(
                        isOrdered() && !showsPlain
                                ? adopted(plain).map(format::write).orElse(plain)
                                : plain);
    }

    /** Reads what the user has typed or pasted. */
    public Reading read(String text) {
        String dressed = rules.mask().dressOrKeep(text);
        if (text.isBlank() || rules.mask().isComplete(dressed)) {
            Reading reading = text.isBlank() ? blank(text) : readWhole(dressed);
            // Every locale may write a date in the way that other programs export it.
            return !reading.isGood()
                            && valueType == ValueType.DATE
                            && adopted(text).isPresent()
                    ? readPlain(text)
                    : reading;
        }
        return Reading.refused(rules.mask().fits(dressed) ? Kind.INCOMPLETE : Kind.UNREADABLE);
    }

    /** Reads a plain text, or failing that a shown one. */
    public Reading readPlain(String plain) {
        Object value =
                isOrdered() && editor != EditorType.CHOICE ? adopted(plain).orElse(null) : null;
        return value != null ? inFieldClass(format.check(value)) : read(shown(plain));
    }

    /** Returns what a cell with a plain text is sorted by. */
    public Object sortValue(String plain) {
        if (editor == EditorType.CHECK) {
            return isChecked(plain);
        }
        Object value = isOrdered() ? adopted(plain).orElse(null) : null;
        if (value == null && !(format instanceof PlainText) && !plain.isBlank()) {
            value = format.read(plain).value();
        }
        return value != null ? value : plain;
    }

    /** Returns whether a plain text ticks a check box. */
    public static boolean isChecked(String plain) {
        return plain.equals("true") || (!plain.equals("false") && truthOf(plain).orElse(false));
    }

    private Reading blank(String text) {
        if (valueClass == Boolean.class && !rules.required()) {
            return Reading.of(rules.valueClass().isPrimitive() ? false : null);
        }
        if (rules.required() || rules.valueClass().isPrimitive()) {
            return new Reading(null, Complaint.REQUIRED);
        }
        boolean isText = format instanceof PlainText && valueClass.isAssignableFrom(String.class);
        return Reading.of(isText && editor == EditorType.TEXT ? text : valueClass == String.class ? "" : null);
    }

    private Reading readWhole(String text) {
        if (editor == EditorType.CHECK || (valueClass == Boolean.class && rules.converter() == null)) {
            return truthOf(text)
                    .map(truth -> Reading.of(valueClass == String.class ? truth.toString() : truth))
                    .orElseGet(() -> Reading.refused(Kind.UNREADABLE));
        }
        if (editor != EditorType.CHOICE && !(valueClass.isEnum() && rules.converter() == null)) {
            return inFieldClass(format.read(text));
        }
        List<String> offered = choices();
        int exact = offered.indexOf(text);
        return IntStream.range(0, offered.size())
                .filter(i -> exact >= 0 ? i == exact : offered.get(i).equalsIgnoreCase(text.strip()))
                .mapToObj(i -> valueOfChoice(choices.get(i), offered.get(i)))
                .findFirst()
                .orElseGet(() -> Reading.refused(Kind.CUSTOM, Phrases.get("tkfx.grid.choice")));
    }

    /** FXML gives every choice as a string. */
    private Reading valueOfChoice(Object choice, String shown) {
        if (!(choice instanceof String name) || valueClass == String.class) {
            return Reading.of(choice);
        }
        if (!valueClass.isEnum() || rules.converter() != null) {
            return inFieldClass(format.read(shown));
        }
        return Stream.of(valueClass.getEnumConstants())
                .filter(constant -> name.equals(constant.toString()) || name.equals(((Enum<?>) constant).name()))
                .map(Reading::of)
                .findFirst()
                .orElseGet(() -> Reading.refused(Kind.UNREADABLE));
    }

    private Reading inFieldClass(Reading reading) {
        Object value = reading.value();
        if (!reading.isGood() || value == null || !isOrdered()) {
            return reading;
        }
        if (valueClass == String.class) {
            return Reading.of(spelled(value));
        }
        return value instanceof Number number ? FieldClasses.convert(number, valueClass) : reading;
    }

    private EditorType suitedEditor() {
        if (!choices.isEmpty()) {
            return EditorType.CHOICE;
        }
        if (valueClass == Boolean.class && rules.converter() == null) {
            return EditorType.CHECK;
        }
        return valueType == ValueType.DATE && isOrdered() ? EditorType.DATE : EditorType.TEXT;
    }

    private Optional<Object> adopted(Object given) {
        try {
            return Optional.ofNullable(format.adopt(given));
        } catch (TkException noValue) {
            return Optional.empty();
        }
    }

    private static String spelled(Object value) {
        return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    }

    private static Optional<Boolean> truthOf(String text) {
        try {
            return text.isBlank() ? Optional.empty() : Optional.of(Numbers.parseBoolean(text.strip()));
        } catch (TkException neither) {
            return Optional.empty();
        }
    }
}
