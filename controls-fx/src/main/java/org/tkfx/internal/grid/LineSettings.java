package org.tkfx.internal.grid;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.grid.Renumbering;
import org.tkfx.core.grid.SizeRule;
import org.tkfx.core.list.SparseList;
import org.tkfx.core.list.Views;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.LineSize;
import org.tkfx.internal.grid.column.Column;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.internal.option.OptionType;
import org.tkfx.internal.option.OptionTypes;
import org.tkfx.internal.option.Settings;

/** The size and the pads that a program has given a grid's rows or columns. */
public final class LineSettings {
    private static final OptionTable OPTIONS = OptionTable.forSettings();
    private static final OptionType<Double, ?> PAD = OptionTypes.DISTANCE.checked(pad -> {
        if (pad < 0 || pad > SizeRule.LARGEST) {
            throw TkException.bad("pad", Numbers.format(pad), "from 0 to " + SizeRule.LARGEST + " pixels");
        }
    });

    /** The type of a size in any of its forms. */
    public static final OptionType<String, StringProperty> RULE =
            OptionTypes.string("`default`, `auto`, a distance or `Nchar`").checked(SizeRule::parse);

    private static final Option<String, ?> SIZE = OPTIONS.add("size", RULE, "default");
    private static final Option<Double, ?> PAD0 = OPTIONS.add("pad0", PAD, 2.0);
    private static final Option<Double, ?> PAD1 = OPTIONS.add("pad1", PAD, 2.0);

    private final SparseList<Settings> own = new SparseList<>();
    private final Supplier<String> usualSize;
    private final Consumer<String> setUsualSize;
    private final IntFunction<@Nullable Column> columns;
    private Settings usualPads = Settings.NONE;

    /** The rule that was last read, since most lines have the same. */
    private Map.Entry<String, SizeRule> lastRule = Map.entry("auto", SizeRule.parse("auto"));

    LineSettings(Supplier<String> usualSize, Consumer<String> setUsualSize, IntFunction<@Nullable Column> columns) {
        this.columns = columns;
        this.usualSize = usualSize;
        this.setUsualSize = setUsualSize;
    }

    LineSize usual() {
        return new LineSize(usualSize.get(), usualPads.get(PAD0), usualPads.get(PAD1));
    }

    LineSize of(int line) {
        Settings settings = requireNonNullElse(own.get(line), Settings.NONE);
        Column column = columns.apply(line);
        if (column != null && !column.isVisible()) {
            return new LineSize("0", 0, 0);
        }
        return new LineSize(
                column == null || column.size().equals("default") ? settings.get(SIZE) : column.size(),
                requireNonNullElse(settings.find(PAD0), usualPads.get(PAD0)),
                requireNonNullElse(settings.find(PAD1), usualPads.get(PAD1)));
    }

    SizeRule ruleOf(LineSize size) {
        String text = size.size().equals("default") ? usualSize.get() : size.size();
        if (!lastRule.getKey().equals(text)) {
            lastRule = Map.entry(text, SizeRule.parse(text));
        }
        return lastRule.getValue();
    }

    /** Returns whether a line has a setting of its own. */
    boolean isSet(int line) {
        return own.get(line) != null || columns.apply(line) != null;
    }

    /** Returns the lines that have been configured, in order. */
    List<Integer> lines() {
        return Views.of(own::size, own::keyAt);
    }

    void configure(int line, @Nullable Object... switchesAndValues) {
        Settings changed =
                requireNonNullElse(own.get(line), Settings.NONE).configured(OPTIONS, spelled(switchesAndValues));
        String size =
                Settings.NONE.configured(OPTIONS, spelled(switchesAndValues)).find(SIZE);
        Column column = columns.apply(line);
        // A column keeps its size itself, so that it goes along wherever that is moved.
        own.put(line, column != null && size != null ? changed.with(SIZE, null) : changed);
        if (column != null && size != null) {
            column.resize(size);
        }
    }

    void configureUsual(@Nullable Object... switchesAndValues) {
        Settings changed = usualPads.configured(OPTIONS, spelled(switchesAndValues));
        if (changed.find(SIZE) != null) {
            setUsualSize.accept(changed.get(SIZE));
        }
        usualPads = changed.with(SIZE, null);
    }

    void renumber(Renumbering change) {
        own.renumber(change::apply);
    }

    /** Turns numbers into strings, since a size may be given as a number of pixels. */
    private static @Nullable Object[] spelled(@Nullable Object... switchesAndValues) {
        @Nullable Object[] words = Arrays.copyOf(switchesAndValues, switchesAndValues.length, Object[].class);
        Arrays.setAll(words, i -> words[i] instanceof Number number ? Numbers.format(number.doubleValue()) : words[i]);
        return words;
    }
}
