package org.tkfx.control;

import java.util.Comparator;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.util.Callback;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.entry.InputMask;
import org.tkfx.core.value.Anchor;
import org.tkfx.internal.Faults;
import org.tkfx.internal.grid.column.Column;
import org.tkfx.internal.grid.column.ColumnRules;
import org.tkfx.internal.grid.column.ColumnType;
import org.tkfx.internal.grid.column.Field;
import org.tkfx.internal.grid.column.NamedField;
import org.tkfx.internal.grid.column.WrittenField;
import org.tkfx.internal.item.Watchers;

/** A column as the parts of its grids see it. It tells them of the column's changes, and does not keep them alive. */
final class ColumnLink implements Column {
    private final GridColumn<?, ?> column;
    private final Faults faults = new Faults();
    private @Nullable Watchers<Change> watchers;
    private @Nullable Field field;

    /** The type, and the class of the field's values that it was worked out for; null until it is asked for. */
    private @Nullable ColumnType type;

    private Class<?> typedClass = Object.class;

    /** A change of how a column looks, or else of what it reads or how it orders that. */
    record Change(Column column, boolean looksOnly) {}

    ColumnLink(GridColumn<?, ?> column) {
        this.column = column;
    }

    GridColumn<?, ?> column() {
        return column;
    }

    void watch(Watchers<Change> watcher) {
        watchers = watcher.joining(watchers);
    }

    void checkThread() {
        if (watchers != null) {
            watchers.checkThread();
        }
    }

    void looksChanged() {
        tell(true);
    }

    void valuesChanged() {
        Field reader = column.getProperty().isEmpty() ? column.getter : new NamedField(column.getProperty());
        BiFunction<Object, @Nullable Object, Object> writer = writer();
        field = reader == null || writer == null ? reader : new WrittenField(reader, writer);
        type = null;
        faults.forget();
        tell(false);
    }

    @Override
    public ColumnType type() {
        Class<?> valueClass = field == null ? Object.class : field.type();
        if (type == null || valueClass != typedClass) {
            typedClass = valueClass;
            type = faults.get(() -> new ColumnType(rulesFor(valueClass)), ColumnType.TEXT);
        }
        return type;
    }

    @Override
    @SuppressWarnings("unchecked") // It gets the column's own values; what it throws at any other is reported.
    public @Nullable Comparator<Object> comparator() {
        Comparator<Object> own = (Comparator<Object>) column.getComparator();
        return own == null ? null : (one, other) -> faults.get(() -> own.compare(one, other), 0);
    }

    @Override
    public void resize(String size) {
        if (!column.sizeProperty().isBound() && !column.weightProperty().isBound()) {
            column.configure("-size", size, "-weight", 0.0);
        }
    }

    @Override
    public void setVisible(boolean visible) {
        if (!column.visibleProperty().isBound()) {
            column.setVisible(visible);
        }
    }

    @Override
    public String text() {
        return column.getText();
    }

    @Override
    public String size() {
        return column.getSize();
    }

    @Override
    public double weight() {
        return column.getWeight();
    }

    @Override
    public boolean isVisible() {
        return column.isVisible();
    }

    @Override
    public boolean isEditable() {
        return column.isEditable();
    }

    @Override
    public boolean isSortable() {
        return column.isSortable();
    }

    @Override
    public boolean isKey() {
        return column.isKey();
    }

    @Override
    public @Nullable Anchor anchor() {
        return column.getAnchor();
    }

    @Override
    public @Nullable Object style() {
        return column.getStyle();
    }

    @Override
    public String mask() {
        return column.getMask();
    }

    @Override
    public @Nullable Callback<StringProperty, Node> editorFactory() {
        return column.getEditorFactory();
    }

    @Override
    public @Nullable Field field() {
        return field;
    }

    @Override
    public Faults faults() {
        return faults;
    }

    private ColumnRules rulesFor(Class<?> valueClass) {
        return new ColumnRules(
                valueClass,
                column.getValueType(),
                valueType -> GridColumn.formatOf(column.options, valueType),
                column.getConverter(),
                InputMask.parse(column.getMask()),
                column.isRequired(),
                column.getEditor(),
                column.getChoices());
    }

    @SuppressWarnings("unchecked") // They get the table's records and the column's own values.
    private @Nullable BiFunction<Object, @Nullable Object, Object> writer() {
        BiConsumer<Object, @Nullable Object> setter = (BiConsumer<Object, @Nullable Object>) column.getSetter();
        if (column.getCopier() != null || setter == null) {
            return (BiFunction<Object, @Nullable Object, Object>) column.getCopier();
        }
        return (record, value) -> {
            setter.accept(record, value);
            return record;
        };
    }

    private void tell(boolean looksOnly) {
        if (watchers != null) {
            watchers.tell(new Change(this, looksOnly));
        }
    }
}
