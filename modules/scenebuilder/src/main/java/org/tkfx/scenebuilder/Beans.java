package org.tkfx.scenebuilder;

import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.lang.invoke.MethodHandles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tkfx.internal.option.OptionTable;

/** Reads what a widget's class declares. */
final class Beans {
    private Beans() {}

    /** Returns every property by name, as the JDK finds them with no help from a {@link WidgetBeanInfo}. */
    static Map<String, PropertyDescriptor> allProperties(Class<?> type) {
        try {
            Map<String, PropertyDescriptor> byName = new LinkedHashMap<>();
            for (PropertyDescriptor property : Introspector.getBeanInfo(type, Introspector.IGNORE_ALL_BEANINFO)
                    .getPropertyDescriptors()) {
                byName.put(property.getName(), property);
            }
            return byName;
        } catch (IntrospectionException e) {
            throw new IllegalStateException("cannot read the properties of " + type.getName(), e);
        }
    }

    /** Returns the properties that are not inherited from JavaFX. */
    static Map<String, PropertyDescriptor> ownProperties(Class<?> type) {
        Class<?> base = type;
        while (!base.getName().startsWith("javafx.")) {
            base = base.getSuperclass();
        }
        Map<String, PropertyDescriptor> own = allProperties(type);
        own.keySet().removeAll(allProperties(base).keySet());
        return own;
    }

    /** Returns whether a property is a list, which FXML fills with elements. */
    static boolean holdsContent(PropertyDescriptor property) {
        return property.getPropertyType() != null && List.class.isAssignableFrom(property.getPropertyType());
    }

    /** Returns a widget's options; a pane has none. */
    static Optional<OptionTable> optionsOf(Class<?> type) {
        try {
            return OptionTable.of(MethodHandles.publicLookup().ensureInitialized(type));
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(type.getName() + " is not public", e);
        }
    }
}
