package org.tkfx.internal.option;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventType;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.Keywords;

/** The options of one class, those of its superclass included. */
public final class OptionTable {
    private static final Map<Class<?>, OptionTable> BY_CLASS = new ConcurrentHashMap<>();

    private final Class<?> owner;
    private final Function<Object, OptionValues> values;
    private final List<CssMetaData<? extends Styleable, ?>> inheritedCss;
    private final List<Option<?, ?>> options;
    private List<Option<?, ?>> leading = List.of();
    private final List<JointRule> rules = new ArrayList<>(0);
    private @Nullable List<CssMetaData<? extends Styleable, ?>> css;

    private OptionTable(
            Class<?> owner,
            Function<Object, OptionValues> values,
            List<CssMetaData<? extends Styleable, ?>> inheritedCss,
            List<Option<?, ?>> inherited) {
        this.owner = owner;
        this.values = values;
        this.inheritedCss = inheritedCss;
        this.options = new ArrayList<>(inherited);
    }

    /** Starts the table of a class whose instances keep their values where {@code values} finds them. */
    public static <B> OptionTable root(
            Class<B> owner, Function<B, OptionValues> values, List<CssMetaData<? extends Styleable, ?>> inheritedCss) {
        return register(new OptionTable(owner, values.compose(owner::cast), inheritedCss, List.of()));
    }

    /** Starts a table of no class, whose values are kept in {@link Settings} and have no properties. */
    public static OptionTable forSettings() {
        return new OptionTable(
                Settings.class,
                bean -> {
                    throw new UnsupportedOperationException("settings have no properties");
                },
                List.of(),
                List.of());
    }

    /** Returns the table of an initialised class, if it declares one. */
    public static Optional<OptionTable> of(Class<?> owner) {
        return Optional.ofNullable(BY_CLASS.get(owner));
    }

    /** Starts the table of a subclass. */
    public OptionTable extend(Class<?> subclass) {
        OptionTable table = new OptionTable(subclass, values, inheritedCss, options);
        table.rules.addAll(rules);
        return register(table);
    }

    /** Declares an option; a null default makes it one that may be unset. */
    public <T, P extends Property<?>> Option<T, P> add(String name, OptionType<T, P> type, @Nullable T initial) {
        Option<T, P> option = new Option<>(this, options.size(), name, type, initial);
        options.add(option);
        return option;
    }

    /** Declares a callback. */
    public <E extends Event> Option<EventHandler<E>, ObjectProperty<EventHandler<E>>> callback(
            String name, EventType<E> type) {
        return add(name, OptionTypes.<E>handler(), null).handling(type);
    }

    /** Declares an option whose property the class has already. */
    public <B, T, P extends Property<?>> Option<T, P> borrow(
            String name, OptionType<T, P> type, @Nullable T initial, Class<B> bean, Function<B, P> property) {
        return add(name, type, initial).borrowing(property.compose(bean::cast));
    }

    /** Gives an inherited option another default here. */
    public <T, P extends Property<?>> Option<T, P> redeclare(Option<T, P> inherited, @Nullable T initial) {
        return redeclare(inherited, inherited.type(), initial);
    }

    /** Gives an inherited option other allowed values and another default here. */
    public <T, P extends Property<?>> Option<T, P> redeclare(
            Option<T, P> inherited, OptionType<T, P> type, @Nullable T initial) {
        Option<T, P> option = inherited.copy(this, type, initial);
        options.set(option.slot(), option);
        return option;
    }

    /** Has {@code configure} refuse a start beyond its end. Properties change one at a time, and so may cross. */
    public void keepInOrder(Option<Integer, ?> start, Option<Integer, ?> end) {
        Consumer<OptionSource> test = values -> {
            if (values.get(end) > 0 && values.get(start) > values.get(end)) {
                throw TkException.bad(
                        start.name(), values.get(start), "at most " + end.name() + ", which is " + values.get(end));
            }
        };
        rules.add(new JointRule(List.of(start, end), test, false));
    }

    /** Refuses, by any route, a value with which these options would fail a test that throws {@link TkException}. */
    public void keepAgreed(List<Option<?, ?>> agreeing, Consumer<OptionSource> test) {
        rules.add(new JointRule(agreeing, test, true));
    }

    /** Names the options that matter most for this class, in the order in which a design tool shows them. */
    public void lead(Option<?, ?>... first) {
        leading = List.of(first);
    }

    /** Returns the options that matter most, as this class declares them. */
    public List<Option<?, ?>> leading() {
        return leading.stream().<Option<?, ?>>map(this::resolve).toList();
    }

    /** Returns the class whose options these are. */
    public Class<?> owner() {
        return owner;
    }

    /** Returns the options, the inherited ones first. */
    public List<Option<?, ?>> options() {
        return Collections.unmodifiableList(options);
    }

    /** Returns the option that a switch, an alias or an unambiguous abbreviation names. */
    public Option<?, ?> find(String word) {
        List<Option<?, ?>> matches = having(word::equals);
        if (matches.isEmpty() && word.length() > 1) {
            matches = having(name -> name.startsWith(word));
        }
        List<Option<?, ?>> chosen = matches.size() > 1
                ? matches.stream().filter(option -> !option.yields()).toList()
                : matches;
        if (chosen.size() == 1) {
            return chosen.get(0);
        }
        List<Option<?, ?>> allowed = matches.isEmpty() ? options : matches;
        throw TkException.bad(
                "option",
                word,
                Keywords.either(allowed.stream()
                        .map(option -> option.switches().get(0))
                        .sorted()
                        .toList()));
    }

    /** Returns the option that {@code pairs} name at {@code at}, which must be followed by a value. */
    Option<?, ?> findWithValue(@Nullable Object[] pairs, int at) {
        Option<?, ?> option = find(String.valueOf(pairs[at]));
        if (at + 1 == pairs.length) {
            throw TkException.bad("option", pairs[at], "followed by its value");
        }
        return option;
    }

    /** Returns a table of some of these options, for {@link Settings}. */
    public OptionTable only(Predicate<Option<?, ?>> wanted) {
        return new OptionTable(
                owner, values, inheritedCss, options.stream().filter(wanted).toList());
    }

    /** Returns the CSS metadata of the class. */
    public synchronized List<CssMetaData<? extends Styleable, ?>> cssMetaData() {
        if (css == null) {
            List<CssMetaData<? extends Styleable, ?>> all = new ArrayList<>(inheritedCss);
            options.stream().map(Option::css).filter(Objects::nonNull).forEach(all::add);
            css = List.copyOf(all);
        }
        return css;
    }

    /** Returns this class's declaration of an option that it may have inherited. */
    @SuppressWarnings("unchecked") // A redeclaration keeps the slot and the types.
    <T, P extends Property<?>> Option<T, P> resolve(Option<T, P> option) {
        return (Option<T, P>) options.get(option.slot());
    }

    List<JointRule> rules() {
        return rules;
    }

    OptionValues valuesOf(Object bean) {
        return values.apply(bean);
    }

    private List<Option<?, ?>> having(Predicate<String> name) {
        return options.stream()
                .filter(option -> option.switches().stream().anyMatch(name))
                .toList();
    }

    private static OptionTable register(OptionTable table) {
        BY_CLASS.put(table.owner, table);
        return table;
    }
}
