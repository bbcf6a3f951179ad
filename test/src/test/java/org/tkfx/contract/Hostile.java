package org.tkfx.contract;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javafx.beans.property.Property;
import javafx.beans.property.StringProperty;
import javafx.scene.text.Font;
import javafx.util.Duration;
import org.tkfx.control.TkControl;
import org.tkfx.internal.option.Option;
import org.tkfx.internal.option.OptionTable;

/** The values that a binding can give an option, and a setter would not. */
final class Hostile {
    private Hostile() {}

    /** Returns the options that have a property of their own type. */
    static List<Option<?, ?>> optionsOf(Class<? extends TkControl> type) {
        return OptionTable.of(type).orElseThrow().options().stream()
                .filter(option -> option.eventType().isEmpty()
                        && option.type().valueClass() != StringProperty.class
                        && !option.name().equals("items"))
                .toList();
    }

    static List<Object> valuesFor(Option<?, ?> option) {
        Class<?> type = option.type().valueClass();
        List<Object> values = new ArrayList<>(Collections.singleton(null));
        if (type.isEnum()) {
            values.addAll(List.of(type.getEnumConstants()));
        }
        values.addAll(
                switch (type.getSimpleName()) {
                    case "Double" -> List.of(Double.NaN, Double.POSITIVE_INFINITY, -5.0, 1e12);
                    case "Integer" -> List.of(-1, Integer.MIN_VALUE, Integer.MAX_VALUE);
                    case "String" -> List.of("", "10cha", "@missing", "\uD83D");
                    case "Duration" -> List.of(Duration.UNKNOWN, Duration.INDEFINITE, Duration.millis(-1));
                    case "Font" -> List.of(Font.font(0));
                    default -> List.of();
                });
        return values;
    }

    @SuppressWarnings("unchecked")
    static Property<Object> propertyOf(TkControl control, Option<?, ?> option) {
        try {
            return (Property<Object>)
                    control.getClass().getMethod(option.name() + "Property").invoke(control);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }
}
