package org.tkfx.scenebuilder;

import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.lang.invoke.MethodHandles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javafx.scene.Node;
import org.tkfx.internal.option.OptionTable;

/** Reads what a widget's class declares. */
final class Beans {
    /** The JDK caches nothing that it finds with a flag, and the search is slow. */
    private static final Map<Class<?>, List<PropertyDescriptor>> FOUND = new ConcurrentHashMap<>();

    private Beans() {}

    /** Returns every property by name, as the JDK finds them with no help from a {@link WidgetBeanInfo}. */
    static Map<String, PropertyDescriptor> allProperties(Class<?> type) {
        Map<String, PropertyDescriptor> byName = new LinkedHashMap<>();
        FOUND.computeIfAbsent(type, Beans::introspect).forEach(property -> byName.put(property.getName(), property));
        return byName;
    }

    /** Returns the properties that are not inherited from JavaFX. */
    static Map<String, PropertyDescriptor> ownProperties(Class<?> type) {
        Class<?> base = type;
        while (base != Object.class && !base.getName().startsWith("javafx.")) {
            base = base.getSuperclass();
        }
        Map<String, PropertyDescriptor> own = allProperties(type);
        own.keySet().removeAll(allProperties(base).keySet());
        return own;
    }

    /** Returns whether a property is a list or a node, which FXML gives as elements. */
    static boolean holdsContent(PropertyDescriptor property) {
        Class<?> type = property.getPropertyType();
        return type != null && (List.class.isAssignableFrom(type) || type == Node.class);
    }

    /** Returns a widget's options; a pane has none. */
    static Optional<OptionTable> optionsOf(Class<?> type) {
        try {
            return OptionTable.of(MethodHandles.publicLookup().ensureInitialized(type));
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(type.getName() + " is not public", e);
        }
    }

    private static List<PropertyDescriptor> introspect(Class<?> type) {
        try {
            return List.of(Introspector.getBeanInfo(type, Introspector.IGNORE_ALL_BEANINFO)
                    .getPropertyDescriptors());
        } catch (IntrospectionException e) {
            throw new IllegalStateException("cannot read the properties of " + type.getName(), e);
        }
    }
}
