package org.tkfx.internal.option;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.css.StyleConverter;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.Cursor;
import javafx.scene.image.Image;
import javafx.scene.paint.Paint;
import javafx.scene.text.Font;
import javafx.util.Duration;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.Bitmap;
import org.tkfx.core.parse.Distances;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.parse.Numbers;
import org.tkfx.internal.font.Fonts;
import org.tkfx.internal.paint.Paints;

/** The kinds of value that options have. */
public final class OptionTypes {
    /** Pixels; in Tk's form any screen distance. */
    public static final OptionType<Double, DoubleProperty> DISTANCE = distance();

    /** A distance, where Tk's empty string is none. */
    public static final OptionType<Double, DoubleProperty> ZERO_IF_EMPTY =
            distance().text(word -> word.isEmpty() ? 0 : Distances.parse(word), Numbers::format);

    /** Any finite number, with no unit. */
    public static final OptionType<Double, DoubleProperty> NUMBER = new OptionType<Double, DoubleProperty>(
                    "a number", Double.class, OptionProperties::ofDouble)
            .text(Numbers::parseDouble, Numbers::format)
            .adapting(value -> value instanceof Number number ? (Object) number.doubleValue() : value)
            .checked(value -> Numbers.finite("number", value));

    /** Any whole number. */
    public static final OptionType<Integer, IntegerProperty> INTEGER = integer("an integer");

    /** A whole number that is not negative. */
    public static final OptionType<Integer, IntegerProperty> COUNT = integer("a count")
            .checked(value -> {
                if (value < 0) {
                    throw TkException.bad("count", value, "0 or more");
                }
            });

    /** True or false. */
    public static final OptionType<Boolean, BooleanProperty> BOOLEAN = bool();

    /** True or false, where Tk's empty string, which leaves the choice to the widget, is true. */
    public static final OptionType<Boolean, BooleanProperty> TRUE_IF_EMPTY =
            bool().text(word -> word.isEmpty() || Numbers.parseBoolean(word), BOOLEAN::format);

    /** Any text. */
    public static final OptionType<String, StringProperty> STRING = string("text");

    /** The name of a built-in bitmap, {@code @} and a file's path, or empty. */
    public static final OptionType<String, StringProperty> BITMAP = string("a bitmap's name")
            .checked(name -> {
                if (!name.isEmpty()) {
                    Bitmap.parse(name);
                }
            });

    /** A colour, or from Java and CSS any paint. */
    public static final OptionType<Paint, ObjectProperty<Paint>> PAINT = object("a colour", Paint.class)
            .text(Paints::parse, Paints::format)
            .css(StyleConverter.getPaintConverter())
            .keepingSpelling();

    /** A font. */
    public static final OptionType<Font, ObjectProperty<Font>> FONT = object("a font", Font.class)
            .text(Fonts::parse, Fonts::format)
            .css(StyleConverter.getFontConverter())
            .keepingSpelling();

    /** A time; a bare number counts milliseconds. */
    public static final OptionType<Duration, ObjectProperty<Duration>> TIME = object("a time", Duration.class)
            .text(text -> Duration.millis(Numbers.parseDouble(text)), time -> Numbers.format(time.toMillis()))
            .adapting(value -> value instanceof Number number ? Duration.millis(number.doubleValue()) : value)
            .checked(time -> {
                if (!Double.isFinite(time.toMillis()) || time.lessThan(Duration.ZERO)) {
                    throw TkException.bad("time", time, "0 or more milliseconds");
                }
            })
            .css(StyleConverter.getDurationConverter());

    /** A mouse cursor. */
    public static final OptionType<Cursor, ObjectProperty<Cursor>> CURSOR = object("a cursor", Cursor.class)
            .text(Cursors::parse, Cursors::format)
            .keepingSpelling();

    /** An image; in Tk's form its address. */
    public static final OptionType<Image, ObjectProperty<Image>> IMAGE = object("an image", Image.class)
            .text(OptionTypes::loadImage, image -> requireNonNullElse(image.getUrl(), image.toString()))
            .keepingSpelling();

    /**
     * The property that Tk's {@code -textvariable} and its like take. It is written without its value: a password,
     * perhaps.
     */
    public static final OptionType<StringProperty, ObjectProperty<StringProperty>> VARIABLE = object(
                    "a StringProperty", StringProperty.class)
            .written(variable -> requireNonNullElse(variable.getName(), "").isEmpty()
                    ? "StringProperty"
                    : "StringProperty [name: " + variable.getName() + "]");

    private OptionTypes() {}

    /** Returns the type of an option that takes any constant of an enum. */
    public static <E extends Enum<E>> OptionType<E, ObjectProperty<E>> choice(Class<E> type) {
        return choice(List.of(type.getEnumConstants()));
    }

    /** Returns the type of an option that takes some constants of an enum. */
    public static <E extends Enum<E>> OptionType<E, ObjectProperty<E>> choice(List<E> allowed) {
        Class<E> type = allowed.get(0).getDeclaringClass();
        String what = type.getSimpleName().replaceAll("(?<=.)(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
        String names = Keywords.either(allowed.stream().map(Keywords::nameOf).toList());
        return object(names, type)
                .text(word -> Keywords.matchConstant(what, word, allowed), Keywords::nameOf)
                .adapting(value -> ownConstant(type, value))
                .checked(value -> {
                    if (!allowed.contains(value)) {
                        throw TkException.bad(what, Keywords.nameOf(value), names);
                    }
                })
                .css(StyleConverter.getEnumConverter(type))
                .cssNone(allowed.stream()
                        .filter(value -> value.name().equals("NONE"))
                        .findAny()
                        .orElse(null));
    }

    /** Returns a new type for instances of a class, which has no string form until one is set. */
    public static <T> OptionType<T, ObjectProperty<T>> object(String description, Class<T> type) {
        return generic(description, type);
    }

    /** Returns a new type for instances of a generic class. */
    public static <T> OptionType<T, ObjectProperty<T>> generic(String description, Class<?> rawType) {
        return new OptionType<>(description, rawType, OptionProperties::ofObject);
    }

    /** Returns a new type for text, to which a check can be added. */
    public static OptionType<String, StringProperty> string(String description) {
        return new OptionType<String, StringProperty>(description, String.class, OptionProperties::ofString)
                .text(text -> text, text -> text)
                .css(StyleConverter.getStringConverter());
    }

    static <E extends Event> OptionType<EventHandler<E>, ObjectProperty<EventHandler<E>>> handler() {
        return OptionTypes.<EventHandler<E>>generic("an EventHandler or a Runnable", EventHandler.class)
                .adapting(value -> value instanceof Runnable code ? (EventHandler<E>) event -> code.run() : value);
    }

    /** JavaFX caches converted styles, and so hands over the constants of a copy in an earlier class loader. */
    private static <E extends Enum<E>> Object ownConstant(Class<E> type, Object value) {
        return value instanceof Enum<?> constant
                        && constant.getDeclaringClass().getName().equals(type.getName())
                ? Enum.valueOf(type, constant.name())
                : value;
    }

    private static OptionType<Double, DoubleProperty> distance() {
        return new OptionType<Double, DoubleProperty>("a distance", Double.class, OptionProperties::ofDouble)
                .text(Distances::parse, Numbers::format)
                .adapting(value -> value instanceof Number number ? (Object) number.doubleValue() : value)
                .checked(value -> Numbers.finite("distance", value))
                .css(StyleConverter.getSizeConverter())
                .keepingSpelling();
    }

    private static OptionType<Boolean, BooleanProperty> bool() {
        return new OptionType<Boolean, BooleanProperty>("a boolean", Boolean.class, OptionProperties::ofBoolean)
                .text(Numbers::parseBoolean, value -> value ? "1" : "0")
                .adapting(value -> value instanceof Number number ? (Object) (number.doubleValue() != 0) : value)
                .css(StyleConverter.getBooleanConverter());
    }

    /** Returns a new type for whole numbers, whose string form can be changed. */
    public static OptionType<Integer, IntegerProperty> integer(String description) {
        return new OptionType<Integer, IntegerProperty>(description, Integer.class, OptionProperties::ofInteger)
                .text(Numbers::parseInt, String::valueOf)
                .adapting(value -> value instanceof Number number && number.intValue() == number.doubleValue()
                        ? (Object) number.intValue()
                        : value)
                .css(StyleConverter.getSizeConverter());
    }

    private static Image loadImage(String address) {
        String allowed = "the address of a picture that can be read";
        Image image;
        try {
            image = new Image(address);
        } catch (IllegalArgumentException notAnAddress) {
            throw TkException.bad("image", address, allowed);
        }
        if (image.isError()) {
            throw TkException.bad("image", address, allowed);
        }
        return image;
    }
}
