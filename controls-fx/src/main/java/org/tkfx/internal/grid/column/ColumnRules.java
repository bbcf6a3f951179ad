package org.tkfx.internal.grid.column;

import java.util.List;
import java.util.function.Function;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.entry.InputMask;
import org.tkfx.core.typed.PlainText;
import org.tkfx.core.typed.ValueFormat;
import org.tkfx.core.value.EditorType;
import org.tkfx.core.value.ValueType;

/**
 * What a program has said of a column's values.
 *
 * @param valueClass the class of a table's field; {@code Object} if that is unknown, and in a grid
 * @param formats makes the column's format for a type
 */
public record ColumnRules(
        Class<?> valueClass,
        ValueType valueType,
        Function<ValueType, ValueFormat> formats,
        @Nullable StringConverter<?> converter,
        InputMask mask,
        boolean required,
        EditorType editor,
        List<?> choices) {
    /** Those of a column of which nothing is said. */
    static final ColumnRules NONE = new ColumnRules(
            Object.class,
            ValueType.TEXT,
            type -> PlainText.FORMAT,
            null,
            InputMask.NONE,
            false,
            EditorType.TEXT,
            List.of());
}
