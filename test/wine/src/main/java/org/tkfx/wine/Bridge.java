package org.tkfx.wine;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/**
 * An object of JavaFX's bridge to UI Automation. Wine has no screen reader, so this calls by name the private methods
 * that Windows would call.
 */
record Bridge(Object peer) {
    static Bridge of(Object node) {
        try {
            return new Bridge(requireNonNull(Class.forName("com.sun.javafx.scene.NodeHelper")
                    .getMethod("getAccessible", Node.class)
                    .invoke(null, node)));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    @Nullable
    Object call(String name, Object... arguments) {
        Method method = Stream.of(peer.getClass().getDeclaredMethods())
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow();
        method.setAccessible(true);
        try {
            return method.invoke(peer, arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    Object field(String name) {
        try {
            Field field = peer.getClass().getDeclaredField(name);
            field.setAccessible(true);
            return requireNonNull(field.get(peer));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
