package org.tkfx.layout;

import javafx.beans.property.ReadOnlyStringPropertyBase;

/** A form's {@code cycle}, which is brought up to date when it is read. */
final class CycleProperty extends ReadOnlyStringPropertyBase {
    private final Object bean;
    private final Runnable refresh;
    private String path = "";

    /** Creates the property; {@code refresh} calls {@link #update} if the constraints have changed. */
    CycleProperty(Object bean, Runnable refresh) {
        this.bean = bean;
        this.refresh = refresh;
    }

    @Override
    public String get() {
        refresh.run();
        return path;
    }

    @Override
    public Object getBean() {
        return bean;
    }

    @Override
    public String getName() {
        return "cycle";
    }

    void update(String newPath) {
        if (!newPath.equals(path)) {
            path = newPath;
            fireValueChangedEvent();
        }
    }
}
