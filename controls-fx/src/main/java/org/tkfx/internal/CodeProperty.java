package org.tkfx.internal;

import java.util.function.Consumer;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/**
 * Holds some of the program's code for a control. That has no form in Tk, CSS or a design tool, and so is no option.
 */
public final class CodeProperty<T> extends SimpleObjectProperty<@Nullable T> {
    private final Runnable threadCheck;
    private final Consumer<@Nullable T> onChange;

    /** {@code threadCheck} runs before a value is set, and {@code onChange} hears of each new one. */
    public CodeProperty(Object bean, String name, Runnable threadCheck, Consumer<@Nullable T> onChange) {
        super(bean, name);
        this.threadCheck = threadCheck;
        this.onChange = onChange;
    }

    @Override
    public void set(@Nullable T value) {
        threadCheck.run();
        super.set(value);
    }

    @Override
    protected void invalidated() {
        onChange.accept(get());
    }
}
