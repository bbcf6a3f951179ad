package org.tkfx.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.Font;
import org.tkfx.control.TkControl;
import org.tkfx.control.TkView;
import org.tkfx.core.TkException;
import org.tkfx.core.value.State;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.testing.Events;
import org.tkfx.testing.Fx;

/** Does random things to one control: input, calls of any of its public methods, resizes and theme switches. */
final class Monkey {
    private static final List<KeyCode> KEYS = Stream.of(
                    ("UP DOWN LEFT RIGHT HOME END PAGE_UP PAGE_DOWN ENTER TAB ESCAPE SPACE DELETE "
                                    + "BACK_SPACE INSERT F2 SLASH BACK_SLASH A B C D E F H K N O P T V W X Y Z")
                            .split(" "))
            .map(KeyCode::valueOf)
            .toList();
    private static final List<String> WORDS = List.of(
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
    private final Random random;
    private final List<Method> methods;
    private final Deque<String> trail = new ArrayDeque<>();
    private int depth;

    /** What the monkey's own handlers throw. */
    static final class Mischief extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    Monkey(TkControl control, long seed) {
        this.control = control;
        random = new Random(seed);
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
        OptionTable.of(control.getClass()).orElseThrow().options().stream()
                .filter(option -> option.eventType().isPresent())
                .forEach(
                        option -> control.configure(option.switches().get(0), (EventHandler<Event>) event -> meddle()));
    }

    /** Returns the last steps, to tell how a fault came about. */
    String trail() {
        return String.join("; ", trail);
    }

    void step() {
        switch (random.nextInt(12)) {
            case 0, 1, 2 -> press();
            case 3 ->
                Events.type(
                        control.getScene().getFocusOwner() == null
                                ? control
                                : control.getScene().getFocusOwner(),
                        noted(any(WORDS)));
            case 4, 5 -> stroke();
            case 6 -> disturb();
            default -> call();
        }
        if (random.nextInt(3) == 0) {
            Fx.layout();
        }
    }

    private void meddle() {
        if (random.nextInt(20) == 0) {
            throw new Mischief();
        }
        if (depth < 2 && random.nextInt(10) == 0) {
            depth++;
            try {
                noted("in a handler:");
                call();
            } finally {
                depth--;
            }
        }
    }

    private void press() {
        if (!control.isFocusWithin()) {
            control.requestFocus();
        }
        KeyCode key = any(KEYS);
        KeyCode[] held = modifiers();
        noted(key + " " + Arrays.toString(held));
        Events.key(control.isFocusWithin() ? control.getScene().getFocusOwner() : control, key, held);
    }

    private void stroke() {
        KeyCode[] held = modifiers();
        List<EventType<MouseEvent>> types = new ArrayList<>(List.of(MouseEvent.MOUSE_MOVED, MouseEvent.MOUSE_PRESSED));
        types.addAll(Collections.nCopies(random.nextInt(3), MouseEvent.MOUSE_DRAGGED));
        types.add(MouseEvent.MOUSE_RELEASED);
        for (EventType<MouseEvent> type : types) {
            double x = random.nextDouble(-10, control.getWidth() + 10);
            double y = random.nextDouble(-10, control.getHeight() + 10);
            noted("%s %.0f,%.0f".formatted(type, x, y));
            Events.mouse(control, type, x, y, held);
            if (random.nextInt(10) == 0) {
                call();
            }
        }
    }

    private void disturb() {
        int choice = random.nextInt(40);
        noted("disturbance " + choice);
        if (choice == 0) {
            any(List.of(Look.values())).applyTo(control.getScene());
        } else if (choice < 5) {
            // Without this, most steps would meet a disabled or empty control.
            if (control instanceof TkView view) {
                view.setState(State.NORMAL);
            }
            refusable(() -> Fixture.of(control.getClass()).fill(control));
        } else if (choice < 20) {
            control.setPrefSize(random.nextInt(400), random.nextInt(300));
        } else {
            Events.scroll(control, random.nextInt(-80, 80), random.nextInt(-80, 80));
        }
    }

    private void call() {
        Method method = any(methods);
        Object[] arguments =
                Stream.of(method.getParameterTypes()).map(this::argument).toArray();
        noted(method.getName() + Arrays.deepToString(arguments));
        refusable(() -> {
            try {
                method.invoke(control, arguments);
            } catch (ReflectiveOperationException e) {
                throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
            }
        });
    }

    private static void refusable(Runnable call) {
        try {
            call.run();
        } catch (TkException refused) {
            assertThat(refused).message().isNotBlank();
        }
    }

    /** Returns null for a type of which the monkey has no values. */
    private Object argument(Class<?> type) {
        if (type.isEnum()) {
            return any(List.of(type.getEnumConstants()));
        }
        if (type.isArray()
                && (type.getComponentType().isEnum() || type.getComponentType().isInstance(""))) {
            Object[] values = (Object[]) Array.newInstance(type.getComponentType(), random.nextInt(3));
            Arrays.setAll(values, i -> argument(type.getComponentType()));
            return values;
        }
        return switch (type.getSimpleName()) {
            case "int" -> INTEGERS[random.nextInt(INTEGERS.length)];
            case "double" -> NUMBERS[random.nextInt(NUMBERS.length)];
            case "boolean" -> random.nextBoolean();
            case "String", "CharSequence", "Object" -> any(WORDS);
            case "Font" -> Font.font(random.nextInt(6, 30));
            default -> null;
        };
    }

    private KeyCode[] modifiers() {
        return Stream.of(KeyCode.SHIFT, KeyCode.CONTROL)
                .filter(key -> random.nextInt(3) == 0)
                .toArray(KeyCode[]::new);
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String noted(String step) {
        trail.addLast(step);
        if (trail.size() > 8) {
            trail.removeFirst();
        }
        return step;
    }
}
