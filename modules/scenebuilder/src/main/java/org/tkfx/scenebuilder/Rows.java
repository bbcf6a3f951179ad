package org.tkfx.scenebuilder;

import static java.util.Comparator.comparing;

import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.DefaultProperty;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.GridColumn;
import org.tkfx.core.TkException;
import org.tkfx.core.form.Edge;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;
import org.tkfx.layout.FormPane;
import org.tkfx.scenebuilder.Row.Group;

/** Works out from the declarations which rows the Inspector shows, and in what order. */
final class Rows {
    /** The row of an entry's value, which is of any class and which FXML gives as text. */
    static final String VALUE = "value";

    /** These come before all others, whichever class declares them. */
    private static final Map<String, Integer> MAIN_HANDLERS = Map.of("onAction", -3, "onSelect", -2, "onBrowse", -1);

    private Rows() {}

    /** Returns the rows of a widget or a pane, apart from those that it inherits from JavaFX. */
    static List<Row> of(Class<?> type) {
        Map<String, PropertyDescriptor> own = Beans.ownProperties(type);
        Stream<Row> declared = Beans.optionsOf(type)
                .map(Rows::ofOptions)
                .orElseGet(() -> own.values().stream()
                        .map(bean -> new Row(bean.getName(), Group.MAIN, constantsOf(bean.getPropertyType()))));
        DefaultProperty content = type.getAnnotation(DefaultProperty.class);
        Map<String, Row> byName = new LinkedHashMap<>();
        Stream.concat(Stream.ofNullable(content).map(it -> new Row(it.value(), Group.MAIN, List.of())), declared)
                .flatMap(Rows::withValue)
                .filter(row -> isEditable(own.get(row.name())))
                .forEach(row -> byName.putIfAbsent(row.name(), row));
        return byName.values().stream().sorted(comparing(Row::group)).toList();
    }

    /** Returns the rows of a grid's column. Its style is an element, like a widget's content. */
    static List<Row> ofColumn() {
        return of(GridColumn.class).stream()
                .filter(row -> !row.name().equals("style"))
                // Unset, it follows from the column's property. A check box could never write its default.
                .map(row -> new Row(
                        row.name(),
                        Group.MAIN,
                        row.name().equals("editable") ? List.of("true", "false") : row.choices()))
                .sorted(comparing(
                        row -> !List.of("text", "property", "editable").contains(row.name())))
                .toList();
    }

    /** Returns the rows of a form's child: its attachments, alignments, paddings and springs, and then the rest. */
    static List<Row> ofConstraints() {
        return Stream.of(FormPane.class.getMethods())
                .filter(Rows::isConstraintGetter)
                .map(getter -> new Row(
                        Introspector.decapitalize(getter.getName().substring("get".length())),
                        Group.CONSTRAINTS,
                        constantsOf(getter.getReturnType())))
                .sorted(comparing(Rows::kindOf).thenComparing(Rows::sideOf).thenComparing(Row::name))
                .toList();
    }

    /** An entry's value is no option, but a format and a locale show on nothing else: a text is left as it is. */
    private static Stream<Row> withValue(Row row) {
        return row.name().equals("valueType") ? Stream.of(row, new Row(VALUE, row.group(), List.of())) : Stream.of(row);
    }

    private static boolean isEditable(@Nullable PropertyDescriptor property) {
        return property != null && property.getWriteMethod() != null && !Beans.holdsContent(property);
    }

    private static Stream<Row> ofOptions(OptionTable table) {
        List<Option<?, ?>> rest = new ArrayList<>(table.options());
        // What a widget adds says more about it than what it shares with others.
        rest.sort(comparing(option -> MAIN_HANDLERS.getOrDefault(option.name(), distance(table, option))));
        return Stream.concat(
                table.leading().stream().map(option -> rowOf(option, Group.MAIN)),
                rest.stream().map(option -> rowOf(option, groupOf(option))));
    }

    /** Returns how many classes above the widget an option is declared. */
    private static int distance(OptionTable table, Option<?, ?> option) {
        int steps = 0;
        for (Class<?> type = table.owner(); !type.equals(option.owner()); type = type.getSuperclass()) {
            steps++;
        }
        return steps;
    }

    private static Group groupOf(Option<?, ?> option) {
        if (option.eventType().isPresent()) {
            return Group.HANDLERS;
        }
        return option.cssName().isPresent() ? Group.APPEARANCE : Group.BEHAVIOUR;
    }

    private static Row rowOf(Option<?, ?> option, Group group) {
        List<String> choices = enumsOf(option.type().valueClass())
                .filter(constant -> accepts(option, constant))
                .map(Enum::name)
                .toList();
        return new Row(option.designName(), group, choices);
    }

    private static boolean accepts(Option<?, ?> option, Enum<?> constant) {
        try {
            option.read(constant);
            return true;
        } catch (TkException refused) {
            return false;
        }
    }

    private static List<String> constantsOf(Class<?> type) {
        return enumsOf(type).map(Enum::name).toList();
    }

    private static Stream<Enum<?>> enumsOf(Class<?> type) {
        return type.isEnum() ? Stream.of(type.getEnumConstants()).map(constant -> (Enum<?>) constant) : Stream.empty();
    }

    private static boolean isConstraintGetter(Method method) {
        return Modifier.isStatic(method.getModifiers())
                && method.getName().startsWith("get")
                && List.of(method.getParameterTypes()).equals(List.of(Node.class));
    }

    private static int kindOf(Row row) {
        List<String> kinds = List.of("left|right|top|bottom", "baseline|center.", "pad.*", ".*Spring", ".*");
        return kinds.indexOf(
                kinds.stream().filter(row.name()::matches).findFirst().orElseThrow());
    }

    private static int sideOf(Row row) {
        return Edge.ALL.stream()
                .filter(edge -> row.name().toUpperCase(Locale.ROOT).contains(edge.name()))
                .findFirst()
                .map(Edge.ALL::indexOf)
                .orElse(Edge.ALL.size());
    }
}
