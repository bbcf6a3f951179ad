package org.tkfx.internal.grid.column;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableDoubleValue;
import javafx.beans.value.ObservableFloatValue;
import javafx.beans.value.ObservableIntegerValue;
import javafx.beans.value.ObservableLongValue;
import javafx.beans.value.ObservableStringValue;
import javafx.beans.value.ObservableValue;
import javafx.beans.value.WritableValue;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.Keywords;

/** How to read and write one named property of one class: a JavaFX bean's, a plain bean's or a record's. */
final class BeanProperty {
    private static final Map<Class<?>, Class<?>> HELD_BY = Map.of(
            ObservableStringValue.class, String.class,
            ObservableBooleanValue.class, boolean.class,
            ObservableIntegerValue.class, int.class,
            ObservableLongValue.class, long.class,
            ObservableFloatValue.class, float.class,
            ObservableDoubleValue.class, double.class);

    private final Class<?> owner;
    private final String name;
    private final @Nullable Method getter;
    private final @Nullable Method property;
    private final Class<?> type;
    private final @Nullable Method setter;
    private final @Nullable Method wither;
    private final List<RecordComponent> components;

    /** Why the property cannot be read. It is made once, since each cell in each frame would make it anew. */
    private final @Nullable TkException fault;

    BeanProperty(Class<?> owner, String name) {
        this.owner = owner;
        this.name = name;
        components = owner.isRecord() ? List.of(owner.getRecordComponents()) : List.of();
        Method plain = Stream.of("get" + capitalName(), "is" + capitalName(), name)
                .flatMap(each -> method(each, found -> found.getParameterCount() == 0).stream())
                .filter(found -> found.getReturnType() != void.class)
                .findFirst()
                .orElse(null);
        boolean givesProperty = plain != null && isObservable(plain);
        getter = givesProperty ? null : plain;
        property = method(name + "Property", found -> found.getParameterCount() == 0 && isObservable(found))
                .orElse(givesProperty ? plain : null);
        type = getter != null ? getter.getReturnType() : property != null ? heldBy(property) : Object.class;
        setter = method("set" + capitalName(), this::takesValue).orElse(null);
        wither = method("with" + capitalName(), found -> takesValue(found) && found.getReturnType() != void.class)
                .orElse(null);
        fault = getter == null && property == null
                ? missing()
                : Stream.of(getter, property)
                        .filter(found -> found != null && !found.trySetAccessible())
                        .findAny()
                        .map(any -> outOfReach())
                        .orElse(null);
    }

    Class<?> type() {
        return type;
    }

    @Nullable
    Object get(Object record) {
        if (getter != null && fault == null) {
            return call(getter, record);
        }
        ObservableValue<?> holder = observable(record);
        return holder == null ? null : holder.getValue();
    }

    @Nullable
    ObservableValue<?> observable(Object record) {
        if (fault != null) {
            throw fault;
        }
        return property == null ? null : (ObservableValue<?>) call(property, record);
    }

    void checkWritable(Object record) {
        if (setter == null && wither == null && !owner.isRecord() && !(observable(record) instanceof WritableValue)) {
            throw unwritable();
        }
        if (setter == null
                && wither == null
                && owner.isRecord()
                && components.stream().noneMatch(this::isOwn)) {
            throw unwritable();
        }
    }

    /** Returns the record itself, or a changed copy. */
    @SuppressWarnings("unchecked") // The column has made a value of the property's class.
    Object set(Object record, @Nullable Object value) {
        checkWritable(record);
        if (setter != null) {
            call(setter, record, value);
        } else if (wither != null) {
            return requireNonNull(call(wither, record, value), "the result of " + wither.getName());
        } else if (owner.isRecord()) {
            return copy(record, value);
        } else {
            ((WritableValue<@Nullable Object>) requireNonNull(observable(record))).setValue(value);
        }
        return record;
    }

    private Object copy(Object record, @Nullable Object value) {
        List<@Nullable Object> values = new ArrayList<>();
        components.forEach(part -> values.add(isOwn(part) ? value : call(part.getAccessor(), record)));
        try {
            Constructor<?> canonical = owner.getDeclaredConstructor(
                    components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
            canonical.trySetAccessible();
            return canonical.newInstance(values.toArray());
        } catch (ReflectiveOperationException failure) {
            throw unwrapped(failure);
        }
    }

    private @Nullable Object call(Method method, Object record, @Nullable Object... arguments) {
        try {
            if (!method.equals(getter) && !method.equals(property)) {
                method.trySetAccessible();
            }
            return method.invoke(record, arguments);
        } catch (ReflectiveOperationException failure) {
            throw unwrapped(failure);
        }
    }

    private RuntimeException unwrapped(ReflectiveOperationException failure) {
        if (failure.getCause() instanceof Error error) {
            throw error;
        }
        if (failure.getCause() instanceof Exception own) {
            return own instanceof RuntimeException unchecked
                    ? unchecked
                    : new IllegalStateException(own.getMessage(), own);
        }
        return outOfReach();
    }

    /** A hidden class may have the method from a public interface, through which it can be called. */
    private Optional<Method> method(String wanted, Predicate<Method> fits) {
        List<Method> found = lineOf(owner)
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> method.getName().equals(wanted) && isOffered(method) && fits.test(method))
                .toList();
        return found.stream()
                .filter(Method::trySetAccessible)
                .findFirst()
                .or(() -> found.stream().findFirst());
    }

    private static Stream<Class<?>> lineOf(Class<?> type) {
        return Stream.concat(
                Stream.of(type),
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                        .flatMap(BeanProperty::lineOf));
    }

    private static boolean isOffered(Method method) {
        return !method.isSynthetic()
                && !Modifier.isStatic(method.getModifiers())
                && !Modifier.isPrivate(method.getModifiers())
                && method.getDeclaringClass() != Object.class;
    }

    private boolean takesValue(Method method) {
        return method.getParameterCount() == 1 && method.getParameterTypes()[0].isAssignableFrom(type);
    }

    private static boolean isObservable(Method method) {
        return ObservableValue.class.isAssignableFrom(method.getReturnType());
    }

    private static Class<?> heldBy(Method property) {
        Class<?> argument = property.getGenericReturnType() instanceof ParameterizedType generic
                        && generic.getActualTypeArguments()[0] instanceof Class<?> named
                ? named
                : Object.class;
        return HELD_BY.entrySet().stream()
                .filter(entry -> entry.getKey().isAssignableFrom(property.getReturnType()))
                .<Class<?>>map(Map.Entry::getValue)
                .findAny()
                .orElse(argument);
    }

    private boolean isOwn(RecordComponent component) {
        return component.getName().equals(name);
    }

    private String capitalName() {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    private TkException missing() {
        List<String> known = Stream.concat(
                        components.stream().map(RecordComponent::getName),
                        Stream.of(owner.getMethods())
                                .filter(method -> isOffered(method) && method.getParameterCount() == 0)
                                .map(Method::getName)
                                .filter(each -> each.matches("(get|is)\\p{Lu}.*|.+Property"))
                                .map(each -> each.replaceAll("^(get|is)(?=\\p{Lu})|Property$", ""))
                                .map(each -> Character.toLowerCase(each.charAt(0)) + each.substring(1)))
                .distinct()
                .sorted()
                .toList();
        return new TkException(owner.getName() + " has no property \"" + name + "\": "
                + (known.isEmpty() ? "" : "name " + Keywords.either(known) + ", or ") + "add a method " + name
                + "(), get" + capitalName() + "() or " + name + "Property()");
    }

    private TkException outOfReach() {
        String reader = requireNonNullElse(getClass().getModule().getName(), "");
        return new TkException("cannot reach the property \"" + name + "\" of " + owner.getName() + ": add \"opens "
                + owner.getPackageName() + (reader.isEmpty() ? "" : " to " + reader)
                + ";\" to the module-info.java of " + owner.getModule().getName()
                + ", or give the column a getter in Java");
    }

    private TkException unwritable() {
        return new TkException("the property \"" + name + "\" of " + owner.getName() + " cannot be edited: add set"
                + capitalName() + " or with" + capitalName() + ", or give the column a setter or a copier");
    }
}
