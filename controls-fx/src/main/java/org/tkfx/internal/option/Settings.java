package org.tkfx.internal.option;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.OptionInfo;

/** Option values with no properties behind them, for things that come by the million. It is immutable. */
public final class Settings {
    /** Nothing set. */
    public static final Settings NONE = new Settings(null, "", null, null);

    private final @Nullable Option<?, ?> option;
    private final Object value;
    private final @Nullable String spelling;
    private final @Nullable Settings rest;

    private Settings(@Nullable Option<?, ?> option, Object value, @Nullable String spelling, @Nullable Settings rest) {
        this.option = option;
        this.value = value;
        this.spelling = spelling;
        this.rest = rest;
    }

    /** Returns whether nothing is set. */
    public boolean isEmpty() {
        return rest == null;
    }

    /** Returns an option's value if it is set. */
    @SuppressWarnings("unchecked") // The option has read or checked the value.
    public <T> @Nullable T find(Option<T, ?> wanted) {
        Settings entry = entryOf(wanted);
        return entry.isEmpty() ? null : (T) entry.value;
    }

    /** Returns the value of an option that has a default. */
    public <T> T get(Option<T, ?> wanted) {
        return requireNonNullElse(find(wanted), wanted.initial());
    }

    /** Returns these settings with one checked and set, or for null unset. */
    public <T> Settings with(Option<T, ?> changed, @Nullable T newValue) {
        if (newValue != null) {
            changed.type().check(newValue);
        }
        return put(changed, newValue, null);
    }

    /** Returns these settings changed by pairs of a switch of the table and a value. */
    public Settings configured(OptionTable table, @Nullable Object... pairs) {
        Settings result = this;
        for (int i = 0; i < pairs.length; i += 2) {
            Option<?, ?> changed = table.findWithValue(pairs, i);
            String text = changed.type().keepsSpelling() && pairs[i + 1] instanceof String given ? given : null;
            result = result.put(changed, changed.read(pairs[i + 1]), text);
        }
        return result;
    }

    /** Returns the settings of those options that pass a test. */
    public Settings only(Predicate<Option<?, ?>> test) {
        Settings first = firstOf(test);
        return first.rest == null ? NONE : new Settings(first.option, first.value, null, first.rest.only(test));
    }

    /** Returns whether the options that pass a test have been given the same values in both, in the same order. */
    public boolean agreesWith(Settings other, Predicate<Option<?, ?>> test) {
        Settings own = firstOf(test);
        Settings theirs = other.firstOf(test);
        while (own.rest != null
                && theirs.rest != null
                && Objects.equals(own.option, theirs.option)
                && own.value.equals(theirs.value)) {
            own = own.rest.firstOf(test);
            theirs = theirs.rest.firstOf(test);
        }
        return own.isEmpty() && theirs.isEmpty();
    }

    /** Returns a hash code that is the same for settings that {@linkplain #agreesWith agree}. */
    public int hashOf(Predicate<Option<?, ?>> test) {
        int hash = 0;
        for (Settings entry = firstOf(test); entry.rest != null; entry = entry.rest.firstOf(test)) {
            hash = 31 * hash + Objects.hashCode(entry.option) + entry.value.hashCode();
        }
        return hash;
    }

    /** Describes one option. */
    public <T> OptionInfo describe(Option<T, ?> wanted) {
        Settings entry = entryOf(wanted);
        String text = entry.isEmpty()
                ? wanted.initialText()
                : requireNonNullElse(entry.spelling, wanted.type().format(find(wanted)));
        return new OptionInfo(wanted.switches().get(0), wanted.name(), wanted.initialText(), text);
    }

    /** Describes every option of a table, in the order of their switches. */
    public List<OptionInfo> describeAll(OptionTable table) {
        return table.options().stream()
                .<OptionInfo>map(this::describe)
                .sorted(Comparator.comparing(OptionInfo::name))
                .toList();
    }

    private Settings put(Option<?, ?> changed, @Nullable Object newValue, @Nullable String text) {
        Settings others = without(changed);
        return newValue == null ? others : new Settings(changed, newValue, text, others);
    }

    private Settings without(Option<?, ?> unwanted) {
        if (rest == null || entryOf(unwanted).isEmpty()) {
            return this;
        }
        return unwanted.equals(option) ? rest : new Settings(option, value, spelling, rest.without(unwanted));
    }

    private Settings firstOf(Predicate<Option<?, ?>> test) {
        Settings entry = this;
        while (entry.rest != null && entry.option != null && !test.test(entry.option)) {
            entry = entry.rest;
        }
        return entry;
    }

    private Settings entryOf(Option<?, ?> wanted) {
        Settings entry = this;
        while (entry.rest != null && !wanted.equals(entry.option)) {
            entry = entry.rest;
        }
        return entry;
    }
}
