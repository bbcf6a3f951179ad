package org.tkfx.internal;

import static java.util.Objects.requireNonNullElseGet;

import java.util.function.Supplier;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ReadOnlyObjectPropertyBase;
import javafx.beans.value.ChangeListener;
import org.jspecify.annotations.Nullable;

/** A read-only property that is worked out when it is read, and costs nothing while nobody listens. */
public final class LazyValue<T> extends ReadOnlyObjectPropertyBase<T> {
    private final Object bean;
    private final String name;
    private final Supplier<T> source;

    /** What the listeners last heard of; null while there have been none. */
    private @Nullable T announced;

    /** Creates a property of {@code bean}. */
    public LazyValue(Object bean, String name, Supplier<T> source) {
        this.bean = bean;
        this.name = name;
        this.source = source;
    }

    /** Tells the listeners if the value has changed. */
    public void refresh() {
        if (announced != null) {
            T before = announced;
            announced = get();
            if (!announced.equals(before)) {
                fireValueChangedEvent();
            }
        }
    }

    @Override
    public T get() {
        return source.get();
    }

    @Override
    public Object getBean() {
        return bean;
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public void addListener(InvalidationListener listener) {
        announced = requireNonNullElseGet(announced, source);
        super.addListener(listener);
    }

    @Override
    public void addListener(ChangeListener<? super T> listener) {
        announced = requireNonNullElseGet(announced, source);
        super.addListener(listener);
    }
}
