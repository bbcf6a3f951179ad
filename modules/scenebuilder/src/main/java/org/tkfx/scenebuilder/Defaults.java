package org.tkfx.scenebuilder;

import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Scene;
import org.jspecify.annotations.Nullable;
import org.tkfx.layout.FormPane;

/**
 * What the Inspector shows for a property that the document does not set. Scene Builder writes nothing for a value
 * that equals it, so it is read after the stylesheet has had its say.
 */
final class Defaults {
    /** The Inspector opens a text area for a value with a line break. To these properties, one alone is nothing. */
    private static final Set<String> MANY_LINES = Set.of("itemLines", "rules");

    private final Object sample;

    /** Reads the defaults of a widget or a column, on the FX thread. */
    Defaults(Class<?> type) {
        try {
            sample = type.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot create a " + type.getName(), e);
        }
        if (sample instanceof Node node) {
            new Scene(new Group(node)).getRoot().applyCss();
        }
    }

    /** Returns the default of a form's constraint: empty text for one that takes Tk's forms, such as {@code 2c}. */
    static Object ofConstraint(String name) {
        String suffix = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
        boolean takesText = Stream.of(FormPane.class.getMethods())
                .anyMatch(method -> method.getName().equals("set" + suffix)
                        && method.getParameterTypes()[method.getParameterCount() - 1] == String.class);
        try {
            return takesText
                    ? ""
                    : FormPane.class.getMethod("get" + suffix, Node.class).invoke(null, new Group());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot read FormPane." + name, e);
        }
    }

    @Nullable
    Object of(String name) {
        if (MANY_LINES.contains(name)) {
            return "\n";
        }
        try {
            PropertyDescriptor property = Stream.of(
                            Introspector.getBeanInfo(sample.getClass()).getPropertyDescriptors())
                    .filter(each -> each.getName().equals(name))
                    .findFirst()
                    .orElseThrow();
            return property.getReadMethod().invoke(sample);
        } catch (IntrospectionException | ReflectiveOperationException e) {
            throw new IllegalStateException("cannot read " + name, e);
        }
    }
}
