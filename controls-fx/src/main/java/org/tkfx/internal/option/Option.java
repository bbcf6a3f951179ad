package org.tkfx.internal.option;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.event.EventType;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.internal.design.Design;

/**
 * The declaration of one option. Its methods that return the option complete the declaration, while the class that
 * owns it is being initialised.
 *
 * @param <T> the value's class
 * @param <P> the property's class
 */
public final class Option<T, P extends Property<?>> {
    private final OptionTable table;
    private final int slot;
    private final String name;
    private final OptionType<T, P> type;
    private final @Nullable T initial;
    private List<String> switches;
    private String doc = "";
    private String designName;
    private boolean yields;
    private @Nullable String cssName;
    private @Nullable CssMetaData<Styleable, ?> css;
    private @Nullable Function<Object, P> borrowed;
    private @Nullable Consumer<Object> whenEmpty;
    private @Nullable EventType<?> eventType;

    Option(OptionTable table, int slot, String name, OptionType<T, P> type, @Nullable T initial) {
        this.table = table;
        this.slot = slot;
        this.name = name;
        this.type = type;
        this.initial = initial;
        this.designName = name;
        this.switches = List.of("-" + name.toLowerCase(Locale.ROOT));
    }

    /** Names Tk's switch and its aliases, where the switch is not just the property's name in lower case. */
    public Option<T, P> tk(String... names) {
        switches = List.of(names);
        return this;
    }

    /** Makes the option a CSS property named after it: {@code borderWidth} is {@code -tk-border-width}. */
    public Option<T, P> styleable() {
        return styleable("-tk-" + name.replaceAll("(?=\\p{Lu})", "-").toLowerCase(Locale.ROOT));
    }

    /** Makes the option a CSS property of this name. */
    public Option<T, P> styleable(String property) {
        cssName = property;
        return this;
    }

    /** Names the property that takes the option's value as text, where a design tool cannot edit the value itself. */
    public Option<T, P> designedAs(String property) {
        designName = property;
        return this;
    }

    /**
     * Leaves an abbreviation that also fits an older option to that one, so that programs which use it keep working.
     */
    public Option<T, P> yielding() {
        yields = true;
        return this;
    }

    /** Has {@code configure} run code for the empty string, where that means something other than null. */
    public <B> Option<T, P> whenEmpty(Class<B> bean, Consumer<B> code) {
        whenEmpty = object -> code.accept(bean.cast(object));
        return this;
    }

    /** Says what the option does, for its row in the reference. */
    public Option<T, P> doc(String text) {
        doc = text;
        return this;
    }

    /** Returns the property's name. */
    public String name() {
        return name;
    }

    /** Returns the name of the property that a design tool edits. */
    public String designName() {
        return designName;
    }

    /** Returns the kind of its values. */
    public OptionType<T, P> type() {
        return type;
    }

    /** Returns the default. An option whose default is null may be unset, which Tk writes as the empty string. */
    public @Nullable T initial() {
        return initial;
    }

    /** Returns the default in Tk's form. */
    public String initialText() {
        return type.format(initial);
    }

    /** Returns Tk's switch, then its aliases. */
    public List<String> switches() {
        return switches;
    }

    /** Returns the CSS property, if there is one. */
    public Optional<String> cssName() {
        return Optional.ofNullable(cssName);
    }

    /** Returns what the option does. */
    public String description() {
        return doc;
    }

    /** Returns the type of event that the option's value handles, if it is a callback. */
    public Optional<EventType<?>> eventType() {
        return Optional.ofNullable(eventType);
    }

    /** Returns the class that declares the option. */
    public Class<?> owner() {
        return table.owner();
    }

    /** Returns whether this is {@code other}, or a subclass's redeclaration of it. */
    public boolean is(Option<?, ?> other) {
        return name.equals(other.name);
    }

    /** Returns the checked value that Tk's string form or a Java object stands for. */
    public @Nullable T read(@Nullable Object input) {
        if (initial == null && (input == null || input.equals(""))) {
            return null;
        }
        if (input == null) {
            throw TkException.bad(name, null, type.description());
        }
        return type.read(name, input);
    }

    Optional<Consumer<Object>> codeForEmpty() {
        return Optional.ofNullable(whenEmpty);
    }

    boolean yields() {
        return yields;
    }

    int slot() {
        return slot;
    }

    Option<T, P> borrowing(Function<Object, P> property) {
        borrowed = property;
        return this;
    }

    Option<T, P> handling(EventType<?> type) {
        eventType = type;
        return this;
    }

    Option<T, P> copy(OptionTable newTable, OptionType<T, P> newType, @Nullable T newInitial) {
        Option<T, P> copy = new Option<>(newTable, slot, name, newType, newInitial);
        copy.switches = switches;
        copy.doc = doc;
        copy.yields = yields;
        copy.designName = designName;
        copy.cssName = cssName;
        copy.borrowed = borrowed;
        copy.whenEmpty = whenEmpty;
        copy.eventType = eventType;
        return copy;
    }

    boolean isBorrowed() {
        return borrowed != null;
    }

    P createProperty(Slot<T> of) {
        return borrowed != null ? borrowed.apply(of.bean) : type.createProperty(of);
    }

    @Nullable
    T fromCss(Object bean, @Nullable Object styled) {
        try {
            T value = type.fromCss(name, styled);
            return value == null ? initial : value;
        } catch (TkException refusal) {
            Design.refuse(bean, cssName().orElse(name), refusal);
            return initial;
        }
    }

    /** Returns the metadata, typed as the caller's property needs it: JavaFX gives sizes as Number, not as Double. */
    @SuppressWarnings("unchecked")
    synchronized <V> @Nullable CssMetaData<Styleable, V> css() {
        if (css == null && cssName != null && borrowed == null) {
            css = OptionCss.create(this, cssName, table);
        }
        return (CssMetaData<Styleable, V>) css;
    }
}
