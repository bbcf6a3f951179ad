package org.tkfx.contract;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.DefaultProperty;
import javafx.beans.NamedArg;

/** What a compiled program relies on in the exported classes, as lines of the listing. */
final class JavaPromises {
    private static final Pattern PACKAGE = Pattern.compile("\\b(?:[a-z][a-z0-9]*\\.)+(?=[A-Z])");
    private static final String OVERRIDABLE = ", overridable";

    private JavaPromises() {}

    /** Returns what a class itself declares. */
    static Stream<String> declaredBy(Class<?> type) {
        return about(type, Stream.of(traits(type), supertypes(type).limit(directSupertypes(type)), members(type)));
    }

    /** Returns all that is true of a class, since a promise is also kept by inheriting a member or by opening it. */
    static Stream<String> keptBy(Class<?> type) {
        Stream<String> members = lineage(type)
                .flatMap(JavaPromises::ownMembers)
                .filter(member -> !(member instanceof Constructor<?>) || member.getDeclaringClass() == type)
                .collect(Collectors.toMap(JavaPromises::identity, member -> member, (nearest, hidden) -> nearest))
                .values()
                .stream()
                .map(member -> describe(member, type))
                .flatMap(line -> Stream.of(line, line.replace(OVERRIDABLE, "")))
                .flatMap(line -> Stream.of(line, line.replaceFirst("^public ", "protected ")));
        return about(type, Stream.of(traits(type), supertypes(type), resolvedSupertypes(type), members));
    }

    /** Returns a class and those that it offers inside it. */
    static Stream<Class<?>> withNested(Class<?> type) {
        return Stream.concat(
                Stream.of(type),
                Stream.of(type.getDeclaredClasses())
                        .filter(inner -> Library.isVisible(inner.getModifiers()))
                        .flatMap(JavaPromises::withNested));
    }

    private static Stream<String> about(Class<?> type, Stream<Stream<String>> facts) {
        return facts.flatMap(some -> some).map(fact -> "java " + type.getName() + ": " + fact);
    }

    private static Stream<String> traits(Class<?> type) {
        List<String> traits = new ArrayList<>();
        traits.add(type.isInterface() ? "interface" : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class");
        if (type.getTypeParameters().length > 0) {
            traits.add("type parameters " + Arrays.toString(type.getTypeParameters()));
        }
        if (!Modifier.isAbstract(type.getModifiers()) && !type.isEnum()) {
            traits.add("concrete");
        }
        if (isExtensible(type)) {
            List<String> required = abstractMethods(type);
            traits.add(required.isEmpty() ? "extensible" : "extensible, by implementing " + required);
        }
        if (type.isAnnotationPresent(DefaultProperty.class)) {
            traits.add("default property "
                    + type.getAnnotation(DefaultProperty.class).value());
        }
        return traits.stream();
    }

    private static boolean isExtensible(Class<?> type) {
        return !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface() || ownMembers(type).anyMatch(Constructor.class::isInstance));
    }

    private static List<String> abstractMethods(Class<?> type) {
        Set<String> seen = new HashSet<>();
        return lineage(type)
                .flatMap(each -> Stream.of(each.getDeclaredMethods()))
                .filter(method -> seen.add(identity(method)) && Modifier.isAbstract(method.getModifiers()))
                .map(Method::getName)
                .sorted()
                .toList();
    }

    private static long directSupertypes(Class<?> type) {
        return parentsOf(type).filter(JavaPromises::isNotable).count();
    }

    /** Returns the supertypes that a program can name, the direct ones first. */
    private static Stream<String> supertypes(Class<?> type) {
        return notableParents(type).map(parent -> "extends " + shortName(parent));
    }

    /** Returns the generic ones with the type arguments that reach them from the class, through any in between. */
    private static Stream<String> resolvedSupertypes(Class<?> type) {
        Map<Type, Type> arguments = new HashMap<>();
        List<String> lines = new ArrayList<>();
        for (Type parent : notableParents(type).toList()) {
            if (parent instanceof ParameterizedType generic) {
                List<Type> given = Stream.of(generic.getActualTypeArguments())
                        .map(argument -> arguments.getOrDefault(argument, argument))
                        .toList();
                IntStream.range(0, given.size())
                        .forEach(at -> arguments.put(raw(parent).getTypeParameters()[at], given.get(at)));
                lines.add("extends " + shortName(raw(parent))
                        + given.stream().map(JavaPromises::shortName).collect(Collectors.joining(", ", "<", ">")));
            }
        }
        return lines.stream();
    }

    private static Stream<Type> notableParents(Class<?> type) {
        return lineage(type).flatMap(JavaPromises::parentsOf).filter(JavaPromises::isNotable);
    }

    /** A parent that programs cannot see stands for its own parents. */
    private static Stream<Type> parentsOf(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .flatMap(parent ->
                        Library.isVisible(raw(parent).getModifiers()) ? Stream.of(parent) : parentsOf(raw(parent)));
    }

    private static boolean isNotable(Type parent) {
        return !List.of(Object.class, Record.class, Enum.class).contains(raw(parent));
    }

    /** Returns a class, its superclasses, and then all their interfaces. */
    private static Stream<Class<?>> lineage(Class<?> type) {
        List<Class<?>> classes = Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .toList();
        return Stream.concat(
                classes.stream(),
                classes.stream()
                        .flatMap(each -> Stream.of(each.getInterfaces()))
                        .flatMap(JavaPromises::lineage));
    }

    /** The members of a parent that programs cannot see count as the class's own. */
    private static Stream<String> members(Class<?> type) {
        Set<String> seen = new HashSet<>();
        return Stream.<Class<?>>iterate(
                        type,
                        each -> each == type || (each != null && !Library.isVisible(each.getModifiers())),
                        Class::getSuperclass)
                .flatMap(JavaPromises::ownMembers)
                .filter(member -> !(member instanceof Constructor<?>) || member.getDeclaringClass() == type)
                .filter(member -> seen.add(identity(member)))
                .map(member -> describe(member, type));
    }

    private static Stream<Member> ownMembers(Class<?> type) {
        return Stream.of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .<Member>flatMap(Stream::of)
                .filter(member -> Library.isVisible(member.getModifiers()) && !member.isSynthetic());
    }

    private static String identity(Member member) {
        return member.getName() + (member instanceof Executable call ? Arrays.toString(call.getParameterTypes()) : "");
    }

    private static String describe(Member member, Class<?> owner) {
        int modifiers = member.getModifiers();
        String start = Modifier.toString(modifiers & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC)) + " ";
        if (member instanceof Field field) {
            return start + field.getName() + ": " + shortName(field.getGenericType());
        }
        Executable call = (Executable) member;
        String parameters =
                Stream.of(call.getParameters()).map(JavaPromises::describe).collect(Collectors.joining(", ", "(", ")"));
        String thrown = Stream.of(call.getExceptionTypes())
                .map(exception -> " throws " + shortName(exception))
                .collect(Collectors.joining());
        if (!(call instanceof Method method)) {
            return start + "new" + parameters + thrown;
        }
        boolean overridable = isExtensible(owner) && !Modifier.isFinal(modifiers) && !Modifier.isStatic(modifiers);
        return start + method.getName() + parameters + ": " + shortName(method.getGenericReturnType()) + thrown
                + (overridable ? OVERRIDABLE : "");
    }

    private static String describe(Parameter parameter) {
        String type = shortName(parameter.getParameterizedType());
        NamedArg named = parameter.getAnnotation(NamedArg.class);
        return (parameter.isVarArgs() ? type.replaceFirst("\\[]$", "...") : type)
                + (named == null ? "" : " " + named.value());
    }

    private static String shortName(Type type) {
        return PACKAGE.matcher(type.getTypeName()).replaceAll("");
    }

    private static Class<?> raw(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }
}
