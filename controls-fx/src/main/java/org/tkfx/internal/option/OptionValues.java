package org.tkfx.internal.option;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.StringProperty;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.value.OptionInfo;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.font.FontLines;

/** The option values of one object. A property is created when it is first set, styled or asked for. */
public final class OptionValues implements OptionSource {
    private final Object bean;
    private final OptionTable table;
    private final Consumer<Option<?, ?>> onChange;
    private final Runnable threadCheck;
    private final @Nullable Slot<?>[] slots;
    private final List<Option<StringProperty, ?>> variables = new ArrayList<>(0);
    private @Nullable Map<Option<?, ?>, Setting> spellings;
    private @Nullable Map<Option<?, ?>, LinedFont> linedFonts;
    private @Nullable Option<?, ?> beingStyled;
    private boolean mayHaveStalled;
    private boolean wasBound;

    /** While {@code configure} sets options that must agree, those that have changed. Halfway, they may not agree. */
    private @Nullable List<Option<?, ?>> unannounced;

    /** A value, and what was written for it. */
    private record Setting(
            Option<?, ?> option,
            @Nullable Object input,
            @Nullable Object value) {}

    /** A font as Tk describes it, with the lines for which a JavaFX font has no place. */
    private record LinedFont(Font font, FontLines lines) {}

    /**
     * Creates the values of {@code bean}, all at their defaults. {@code threadCheck} runs before every change, and
     * throws if this thread may not make it; {@code onChange} hears of it afterwards.
     */
    public OptionValues(Object bean, OptionTable table, Runnable threadCheck, Consumer<Option<?, ?>> onChange) {
        this.bean = bean;
        this.table = table;
        this.threadCheck = threadCheck;
        this.onChange = onChange;
        this.slots = new Slot<?>[table.options().size()];
    }

    /** Returns the declarations. */
    public OptionTable table() {
        return table;
    }

    /** Returns an option's property. */
    @SuppressWarnings("unchecked") // Each slot holds the property that its option created.
    public <P extends Property<?>> P property(Option<?, P> option) {
        return (P) slot(option).property();
    }

    /** Returns the value of an option that always has one: its default stands in for a null from a binding. */
    @Override
    public <T> T get(Option<T, ?> option) {
        return requireNonNull(find(option), option.name());
    }

    /** Returns the value of an option that may be unset. */
    public <T> @Nullable T find(Option<T, ?> option) {
        T value = exists(option) ? slot(option).value() : null;
        return value != null ? value : table.resolve(option).initial();
    }

    /** Returns the lines that a font option was configured with, unless it has had another font since. */
    public FontLines fontLines(Option<Font, ?> option) {
        LinedFont configured = linedFonts == null ? null : linedFonts.get(table.resolve(option));
        return configured != null ? configured.lines() : FontLines.NONE;
    }

    /** Checks a value and sets it; null stands for the stylesheets' value, or else the default. */
    public <T> void set(Option<T, ?> option, @Nullable T value) {
        checkThread();
        if (value == null) {
            slot(option).unset();
        } else {
            slot(option).property().setValue(value);
        }
    }

    /** Sets options from pairs of a switch and a value: all of them or, if any is bad, none. */
    public void configure(@Nullable Object... pairs) {
        checkThread();
        List<Setting> settings = new ArrayList<>();
        for (int i = 0; i < pairs.length; i += 2) {
            Option<?, ?> option = table.findWithValue(pairs, i);
            if (isBound(option)) {
                throw TkException.bad("option", pairs[i], "one whose property is not bound");
            }
            settings.add(new Setting(option, pairs[i + 1], option.read(pairs[i + 1])));
        }
        table.rules().forEach(rule -> check(rule, settings));
        List<Option<?, ?>> outer = unannounced;
        List<Option<?, ?>> changed = new ArrayList<>(0);
        unannounced = changed;
        try {
            settings.forEach(this::apply);
        } finally {
            unannounced = outer;
        }
        changed.forEach(this::changed);
    }

    /** Returns an option's value in Tk's form. */
    public String cget(String name) {
        return textOf(table.find(name));
    }

    /** Describes one option. */
    public OptionInfo describe(String name) {
        return describe(table.find(name));
    }

    /** Describes every option, in the order of their switches. */
    public List<OptionInfo> describeAll() {
        return table.options().stream()
                .map(this::describe)
                .sorted(Comparator.comparing(OptionInfo::name))
                .toList();
    }

    /** Keeps {@code target} and the property that a variable option holds equal, in both directions. */
    public void link(Option<StringProperty, ObjectProperty<StringProperty>> variable, StringProperty target) {
        variables.add(variable);
        property(variable).addListener((property, before, now) -> {
            if (before != null) {
                target.unbindBidirectional(before);
            }
            if (now != null) {
                target.bindBidirectional(now);
            }
        });
    }

    /** Lets go of every variable and binding. The values stay as they are. */
    public void release() {
        Stream.of(slots).filter(Objects::nonNull).forEach(slot -> Callbacks.run(slot.property()::unbind));
        variables.forEach(variable -> set(variable, null));
    }

    /** Asks the bindings again that have thrown, since they tell of no change until then. */
    public void retryBindings() {
        if (!mayHaveStalled) {
            return;
        }
        mayHaveStalled = false;
        for (Slot<?> slot : slots) {
            if (slot != null) {
                slot.retry();
            }
        }
    }

    /** Returns whether the change that is being reported for an object-valued option comes from a stylesheet. */
    public boolean isBeingStyled(Option<?, ?> option) {
        return beingStyled != null && beingStyled.is(option);
    }

    void style(Option<?, ?> option, Runnable change) {
        Option<?, ?> outer = beingStyled;
        beingStyled = option;
        try {
            change.run();
        } finally {
            beingStyled = outer;
        }
    }

    void bound() {
        wasBound = true;
    }

    void stalled() {
        mayHaveStalled = true;
    }

    Object bean() {
        return bean;
    }

    void changed(Option<?, ?> option) {
        if (linedFonts != null) {
            linedFonts.computeIfPresent(option, (key, lined) -> lined.font().equals(find(option)) ? lined : null);
        }
        if (unannounced != null && mustAgree(option)) {
            unannounced.add(option);
        } else {
            onChange.accept(option);
        }
        if (unannounced == null && mustAgree(option)) {
            // Two bound limits move one after the other, so the second can make good what the first was refused for.
            Stream.of(slots)
                    .filter(slot -> slot != null && mustAgree(slot.option))
                    .forEach(Slot::reconsider);
        }
    }

    /** Throws unless a value for one option agrees with the others. */
    void checkAgreement(Option<?, ?> option, @Nullable Object value) {
        if (unannounced == null && mustAgree(option)) {
            table.rules().forEach(rule -> check(rule, List.of(new Setting(option, value, value))));
        }
    }

    void checkThread() {
        threadCheck.run();
    }

    boolean takesCss(Option<?, ?> option) {
        // JavaFX asks this for every option in each pass, and most objects have no binding.
        return (!wasBound && !option.isBorrowed())
                || !exists(option)
                || slot(option).isSettable();
    }

    @SuppressWarnings("unchecked") // Each slot was created for its option.
    <T> Slot<T> slot(Option<T, ?> option) {
        Slot<?> slot = slots[option.slot()];
        if (slot == null) {
            slot = new Slot<>(this, table.resolve(option));
            slots[option.slot()] = slot;
        }
        return (Slot<T>) slot;
    }

    private boolean mustAgree(Option<?, ?> option) {
        for (JointRule rule : table.rules()) {
            if (rule.bindsProperties() && rule.reads(option)) {
                return true;
            }
        }
        return false;
    }

    private void check(JointRule rule, List<Setting> settings) {
        if (settings.stream().anyMatch(setting -> rule.reads(setting.option()))) {
            rule.test().accept(new OptionSource() {
                @Override
                @SuppressWarnings("unchecked") // The option itself has read the value.
                public <T> T get(Option<T, ?> option) {
                    return settings.stream()
                            .filter(setting -> setting.option().is(option))
                            .reduce((earlier, later) -> later)
                            .map(setting -> requireNonNullElse((T) setting.value(), option.initial()))
                            .orElseGet(() -> OptionValues.this.get(option));
                }
            });
        }
    }

    private boolean exists(Option<?, ?> option) {
        return slots[option.slot()] != null || option.isBorrowed();
    }

    private boolean isBound(Option<?, ?> option) {
        return exists(option) && property(option).isBound();
    }

    private OptionInfo describe(Option<?, ?> option) {
        return new OptionInfo(option.switches().get(0), option.name(), option.initialText(), textOf(option));
    }

    private <T> String textOf(Option<T, ?> option) {
        T value = find(option);
        Setting spelled = spellings == null ? null : spellings.get(option);
        return spelled != null && Objects.equals(spelled.value(), value)
                ? String.valueOf(spelled.input())
                : option.type().format(value);
    }

    @SuppressWarnings("unchecked") // The option itself has read the value.
    private void apply(Setting setting) {
        if (setting.input() instanceof String && setting.option().type().keepsSpelling()) {
            if (spellings == null) {
                spellings = new HashMap<>();
            }
            spellings.put(setting.option(), setting);
        }
        if (setting.input() instanceof String description && setting.value() instanceof Font font) {
            if (linedFonts == null) {
                linedFonts = new HashMap<>();
            }
            linedFonts.put(setting.option(), new LinedFont(font, FontLines.of(description)));
        }
        setting.option()
                .codeForEmpty()
                .filter(code -> "".equals(setting.input()))
                .ifPresentOrElse(
                        code -> code.accept(bean), () -> set((Option<Object, ?>) setting.option(), setting.value()));
    }
}
