package org.tkfx.contract;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.text.Font;
import org.tkfx.control.TkControl;

/** Calls any public method of a control with random arguments. */
final class Calls {
    static final List<String> WORDS = List.of(
            "",
            "end",
            "insert",
            "active",
            "anchor",
            "sel",
            "sel.first",
            "sel.last",
            "1.0",
            "2.3",
            "end - 2 chars",
            "insert wordstart",
            "1.0 lineend",
            "@5,5",
            "@9",
            "0",
            "1",
            "3",
            "-1",
            "max",
            "default",
            "auto",
            "units",
            "pages",
            "two words",
            "a\nb\n",
            "x\ty",
            "😀é",
            "שלום",
            "-text",
            "-size",
            "-foreground",
            "-elide",
            "red",
            "5char",
            "==");

    private static final int[] INTEGERS = {0, 0, 1, 1, 2, 2, 3, 4, 5, 8, 13, -1};
    private static final double[] NUMBERS = {0, 0.3, 0.5, 1, 2, 7, 25, 60, 150, -4};

    private final TkControl control;
    private final Dice dice;
    private final List<Method> methods;

    Calls(TkControl control, Dice dice) {
        this.control = control;
        this.dice = dice;
        methods = Stream.of(control.getClass().getMethods())
                // First, since the JVM gives them in any order and the filter draws random numbers.
                .sorted(Comparator.comparing(Method::toString))
                .filter(method -> method.getDeclaringClass().getName().startsWith("org.tkfx.")
                        && !Modifier.isStatic(method.getModifiers())
                        && !method.isSynthetic())
                // The last three follow JavaFX's protocols, which fix when and with what they are called.
                .filter(method -> !method.getName()
                                .matches(".*Property|(get|is)[A-Z].*|startDragAndDrop|(execute|query)Accessible.*")
                        && Stream.of(method.getParameterTypes()).allMatch(type -> argument(type) != null))
                .toList();
    }

    List<Method> methods() {
        return methods;
    }

    /** Returns a call of a method, with its arguments chosen. */
    Runnable of(Method method) {
        Object[] arguments =
                Stream.of(method.getParameterTypes()).map(this::argument).toArray();
        dice.noted(method.getName() + Arrays.deepToString(arguments));
        return () -> {
            try {
                method.invoke(control, arguments);
            } catch (ReflectiveOperationException e) {
                throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
            }
        };
    }

    /** Returns null for a type of which the monkey has no values. */
    private Object argument(Class<?> type) {
        if (type.isEnum()) {
            return dice.any(List.of(type.getEnumConstants()));
        }
        if (type.isArray()
                && (type.getComponentType().isEnum() || type.getComponentType().isInstance(""))) {
            Object[] values = (Object[]) Array.newInstance(type.getComponentType(), dice.below(3));
            Arrays.setAll(values, i -> argument(type.getComponentType()));
            return values;
        }
        return switch (type.getSimpleName()) {
            case "int" -> INTEGERS[dice.below(INTEGERS.length)];
            case "double" -> NUMBERS[dice.below(NUMBERS.length)];
            case "boolean" -> dice.oneIn(2);
            case "String", "CharSequence", "Object" -> dice.any(WORDS);
            case "Font" -> Font.font(dice.between(6, 30));
            default -> null;
        };
    }
}
