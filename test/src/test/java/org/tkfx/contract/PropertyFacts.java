package org.tkfx.contract;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.lang.reflect.Modifier;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javafx.scene.text.Font;
import javafx.util.Duration;
import org.tkfx.control.TextTag;
import org.tkfx.control.TkControl;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;

/** Words for the Javadoc what the declarations and the default stylesheet say of one property of a class. */
record PropertyFacts(Class<?> owner, String name) {
    private static final List<Class<?>> CLASSES = Library.promisedClasses();
    private static final Set<String> FOCUSED = Set.of(":focused", ":focus-within");

    /** Returns the options of a class, the inherited ones included. */
    static List<Option<?, ?>> optionsOf(Class<?> type) {
        // Stylesheets reach a tag through a node, whose class the table has.
        Class<?> key = type == TextTag.class ? Library.load("org.tkfx.control.TagNode") : type;
        return OptionTable.of(key)
                .map(OptionTable::options)
                .orElseGet(() -> type.getSuperclass() == null ? List.of() : optionsOf(type.getSuperclass()));
    }

    /** Returns a value as a Java programmer writes it, if it is of a simple kind. */
    static Optional<String> literal(Object value) {
        if (value instanceof String text) {
            return Optional.of(text.isEmpty() ? "empty" : code('"' + text + '"'));
        } else if (value instanceof Enum<?> constant) {
            return Optional.of(code(constant.name()));
        } else if (value instanceof Duration time) {
            return Optional.of(Math.round(time.toMillis()) + " ms");
        } else if (value == null || value instanceof Boolean || value instanceof Number) {
            return Optional.of(code(String.valueOf(value).replaceAll("\\.0$", "")));
        }
        return Optional.empty();
    }

    /** Returns the default, unless no option declares it. A switch such as -textvariable only binds a property. */
    Optional<String> declaredDefault() {
        if (declarations(owner).stream().allMatch(PropertyFacts::bindsOnly)) {
            return Optional.empty();
        }
        String styled = byClass(this::styledIn, "");
        return Optional.of(byClass(this::initialIn, initialIn(owner))
                + (styled.isEmpty() ? "" : "; the stylesheet gives " + styled));
    }

    /** Returns the sentences on the switch and the CSS name. */
    String names() {
        if (declarations(owner).isEmpty()) {
            return "No Tk switch, no CSS name.";
        }
        return "Tk: %s. %s."
                .formatted(
                        byClass(this::switchesIn, switchesIn(owner)),
                        cssName().map(css -> "CSS: " + code(css)).orElse("No CSS name"));
    }

    Optional<String> cssName() {
        return declarations(owner).stream().findFirst().flatMap(Option::cssName);
    }

    /** Gives the usual fact, then the others with the classes that have them. One that all have is the only one. */
    private String byClass(Function<Class<?>, String> fact, String usual) {
        var classes = CLASSES.stream()
                .filter(type -> owner.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers()))
                .collect(groupingBy(fact, LinkedHashMap::new, mapping(Class::getSimpleName, toList())));
        if (classes.size() == 1) {
            return classes.keySet().iterator().next();
        }
        String others = classes.entrySet().stream()
                .filter(group -> !group.getKey().equals(usual))
                .map(group -> group.getKey() + " in " + and(group.getValue()))
                .collect(joining(", "));
        return usual.isEmpty() ? others : usual + " (" + others + ")";
    }

    private String initialIn(Class<?> type) {
        Option<?, ?> option = declarations(type).get(0);
        if (option.initial() instanceof Font) {
            return "the inherited font";
        }
        return literal(option.initial())
                .orElseGet(() -> option.initialText().isEmpty() ? "none" : code(option.initialText()));
    }

    private String switchesIn(Class<?> type) {
        return declarations(type).stream()
                .flatMap(option -> option.switches().stream())
                .map(PropertyFacts::code)
                .collect(joining(", "));
    }

    private String styledIn(Class<?> type) {
        if (cssName().isEmpty() || !TkControl.class.isAssignableFrom(type)) {
            return "";
        }
        TkControl control = Library.create(type.asSubclass(TkControl.class));
        String resting = styled(control, Set.of());
        String focused = styled(control, FOCUSED);
        if (focused.equals(resting)) {
            return resting;
        }
        return (resting.isEmpty() ? "" : resting + " or, ") + "with the focus, " + focused;
    }

    /** A colour that the sheet works out from others would take a line to spell. */
    private String styled(TkControl control, Set<String> pseudoClasses) {
        return DefaultStyles.valueOf(cssName().orElseThrow(), control, pseudoClasses)
                .map(value -> value.contains("(") ? "a shade that suits the theme" : code(value))
                .orElse("");
    }

    private List<Option<?, ?>> declarations(Class<?> type) {
        return optionsOf(type).stream()
                .filter(option -> option.name().equals(name))
                .toList();
    }

    private static boolean bindsOnly(Option<?, ?> option) {
        return option.switches().get(0).endsWith("variable");
    }

    private static String and(List<String> names) {
        return String.join(", ", names).replaceAll(", (\\w+)$", " and $1");
    }

    private static String code(String text) {
        return "{@code " + text + "}";
    }
}
