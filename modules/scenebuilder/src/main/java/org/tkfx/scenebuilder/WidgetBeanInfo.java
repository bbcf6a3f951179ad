package org.tkfx.scenebuilder;

import java.beans.IntrospectionException;
import java.beans.PropertyDescriptor;
import java.beans.SimpleBeanInfo;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.text.Font;
import org.tkfx.internal.option.Option;

/** Describes a widget without its noise. This much works in every Scene Builder, since it reaches into none. */
public abstract class WidgetBeanInfo extends SimpleBeanInfo {
    /** Scene Builder hides these for JavaFX's own controls only. */
    private static final Set<String> INHERITED_NOISE =
            Set.of("focusVisible", "focusWithin", "userAgentStylesheet", "viewOrder");

    private final Class<?> type;

    /** Creates the description of a widget or a pane. */
    protected WidgetBeanInfo(Class<?> type) {
        this.type = type;
    }

    @Override
    public final PropertyDescriptor[] getPropertyDescriptors() {
        Map<String, PropertyDescriptor> properties = Beans.allProperties(type);
        Set<String> rows = Rows.of(type).stream().map(Row::name).collect(Collectors.toSet());
        properties.keySet().removeAll(INHERITED_NOISE);
        Beans.ownProperties(type).forEach((name, property) -> {
            if (!rows.contains(name) && !Beans.holdsContent(property)) {
                properties.remove(name);
            }
        });
        Beans.optionsOf(type).stream()
                .flatMap(table -> table.options().stream())
                .filter(option -> option.type().valueClass() == Font.class && option.initial() == null)
                .map(Option::name)
                .forEach(name -> properties.computeIfPresent(name, (same, font) -> readingMainFont(font)));
        return properties.values().toArray(PropertyDescriptor[]::new);
    }

    /** A font that reads as null ends the Inspector. The widget's main font is what shows while one is unset. */
    private PropertyDescriptor readingMainFont(PropertyDescriptor font) {
        try {
            return new PropertyDescriptor(font.getName(), type.getMethod("getFont"), font.getWriteMethod());
        } catch (IntrospectionException | NoSuchMethodException e) {
            throw new IllegalStateException(type.getName() + " has no main font for " + font.getName(), e);
        }
    }
}
