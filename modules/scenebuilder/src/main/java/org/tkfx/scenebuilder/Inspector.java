package org.tkfx.scenebuilder;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.tkfx.layout.FormPane;

/** Puts {@link Rows} into the metadata from which Scene Builder builds its Inspector. */
final class Inspector {
    private static final String VALUES = "kit.metadata.property.value.";
    private static final String ENUM_ROW = VALUES + "EnumerationPropertyMetadata";
    private static final String DOUBLE_ROW = VALUES + "DoublePropertyMetadata";
    private static final String TEXT_ROW = VALUES + "StringPropertyMetadata";
    private static final String NAME = "kit.metadata.util.PropertyName";

    /** Rows at the same place hide each other, so ours count from above any of Scene Builder's. */
    private static final int FIRST_INDEX = 1000;

    /** Scene Builder's rows are equal to nothing, not even themselves. */
    private final Set<Object> constraints = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Scene Builder makes a choice box for an enum only. */
    private enum Flag {}

    static Foreign metadata() {
        return Foreign.type("kit.metadata.Metadata").call("getMetadata");
    }

    static Foreign constraintName(String name) {
        return Foreign.type(NAME).create(name, FormPane.class);
    }

    /** Replaces the rows that Scene Builder has found for a class: all of them or, if it does not fit, none. */
    void tailor(Class<?> type, List<Row> wanted) {
        Foreign rows = rowsOf(type);
        Map<String, Foreign> found = rows.elements().stream()
                .collect(Collectors.toMap(
                        row -> row.call("getName").call("getName").as(), row -> row));
        Defaults defaults = new Defaults(type);
        List<Object> tailored = new ArrayList<>();
        for (Row row : wanted) {
            Foreign original = found.get(row.name());
            Foreign path = pathOf(row, tailored.size());
            if (!row.choices().isEmpty()) {
                // Scene Builder has none for the names that it hides in JavaFX's controls, such as anchor and editor.
                Foreign name = Foreign.type(NAME).create(row.name());
                Class<?> valueClass = requireNonNull(Beans.allProperties(type).get(row.name()))
                        .getPropertyType();
                Foreign choice = valueClass.isEnum()
                        ? choice(name, valueClass, defaults.of(row.name()), row, path)
                        : choice(name, Flag.class, null, row, path);
                tailored.add(choice.as());
            } else if (original != null) {
                tailored.add(moved(original, defaults.of(row.name()), path).as());
            } else if (row.name().equals(Rows.VALUE)) {
                // Scene Builder finds no row for an Object.
                Foreign name = Foreign.type(NAME).create(row.name());
                tailored.add(Foreign.type(TEXT_ROW).create(name, true, "", path).as());
            }
        }
        rows.<Set<Object>>as().clear();
        rows.<Set<Object>>as().addAll(tailored);
    }

    /** Gives every node the rows of a form's child. Scene Builder shows them where the parent is a FormPane. */
    void addConstraints() {
        List<Object> added = new ArrayList<>();
        for (Row row : Rows.ofConstraints()) {
            added.add(constraint(row, pathOf(row, added.size())).as());
        }
        rowsOf(Node.class).<Set<Object>>as().addAll(added);
        constraints.addAll(added);
    }

    void removeConstraints() {
        if (!constraints.isEmpty()) {
            rowsOf(Node.class).<Set<Object>>as().removeIf(constraints::contains);
        }
    }

    private static Foreign rowsOf(Class<?> type) {
        return metadata().call("queryComponentMetadata", type).call("getProperties");
    }

    private static Foreign pathOf(Row row, int index) {
        return Foreign.type("kit.metadata.util.InspectorPath")
                .create(row.group().section, row.group().heading, FIRST_INDEX + index);
    }

    /** Returns a row of the same kind at another place. A row's place and default cannot be changed. */
    private static Foreign moved(Foreign original, @Nullable Object initial, Foreign path) {
        Foreign name = original.call("getName");
        Foreign kind = original.call("getClass");
        Class<?> valueClass = original.call("getValueClass").as();
        // Times and images have classes of Scene Builder's own.
        Object shown = valueClass.isInstance(initial) ? initial : original.call("getDefaultValueObject");
        return original.is(DOUBLE_ROW)
                ? kind.create(name, original.call("getKind"), true, shown, path)
                : kind.create(name, true, shown, path);
    }

    private static Foreign constraint(Row row, Foreign path) {
        Foreign name = constraintName(row.name());
        Object initial = Defaults.ofConstraint(row.name());
        if (initial instanceof Enum<?> constant) {
            return choice(name, constant.getDeclaringClass(), initial, row, path);
        } else if (initial instanceof Double) {
            Foreign kind = Foreign.type(DOUBLE_ROW + "$DoubleKind").call("valueOf", "COORDINATE");
            return Foreign.type(DOUBLE_ROW).create(name, kind, true, initial, path);
        }
        return Foreign.type(TEXT_ROW).create(name, true, initial, path);
    }

    private static Foreign choice(Foreign name, Class<?> type, @Nullable Object initial, Row row, Foreign path) {
        String unset = "AUTOMATIC";
        Foreign choice = initial == null
                ? Foreign.type(ENUM_ROW).create(name, type, unset, true, path)
                : Foreign.type(ENUM_ROW).create(name, type, true, initial, path);
        List<String> offered = choice.call("getValidValues").as();
        offered.retainAll(List.of(unset));
        offered.addAll(row.choices());
        return choice;
    }
}
