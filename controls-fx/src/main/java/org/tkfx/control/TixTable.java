package org.tkfx.control;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Predicate;
import javafx.beans.DefaultProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.SelectMode;
import org.tkfx.core.value.SelectUnit;
import org.tkfx.internal.CodeProperty;
import org.tkfx.internal.ItemList;
import org.tkfx.internal.grid.TableRows;
import org.tkfx.internal.option.OptionTable;

/**
 * A grid over a list of the program's beans or records, of which it copies nothing.
 *
 * <pre>{@code
 * <TixTable fx:id="table">
 *   <columns>
 *     <GridColumn text="Customer" property="name"/>
 *     <GridColumn text="Amount" property="amount" format="#,##0.00" editable="true"/>
 *   </columns>
 * </TixTable>
 *
 * table.setItems(invoices);
 * table.setFilter(invoice -> !invoice.paid());
 * }</pre>
 *
 * <p><img src="{@docRoot}/images/table.png" alt="A table of invoices">
 *
 * <p>Sorting and filtering leave the list as it is. The selection, an open edit, a paste and undo follow records
 * wherever they go. Rows and columns are numbered as in any grid, so the first record is in row {@code topMargin}.
 * Cells and spans can be set only above it, and the methods that move lines by number throw {@link TkException}.
 *
 * @param <T> the class of the records
 */
@DefaultProperty("columns")
public class TixTable<T> extends TixGrid {
    static final OptionTable OPTIONS = TixGrid.OPTIONS.extend(TixTable.class);

    static {
        OPTIONS.redeclare(LEFT_MARGIN, 0);
        OPTIONS.redeclare(PREF_COLUMN_COUNT, 0).doc("The preferred width in columns; 0 fits them all.");
        OPTIONS.redeclare(SELECT_MODE, SelectMode.EXTENDED);
        OPTIONS.redeclare(SELECT_UNIT, SelectUnit.CELL);
        OPTIONS.redeclare(SORTABLE, true);
        OPTIONS.redeclare(REORDERABLE, true);
        OPTIONS.redeclare(FILL_HANDLE, true);
        OPTIONS.lead(EDITABLE, SORTABLE, REORDERABLE, FROZEN_COLUMNS, SELECT_MODE, SELECT_UNIT, PREF_ROW_COUNT, FONT);
    }

    private final TableRows rows = parts.table();
    private final ObjectProperty<@Nullable ObservableList<T>> items =
            new CodeProperty<>(this, "items", this::checkThread, rows::setItems);
    private final ObjectProperty<@Nullable Predicate<? super T>> filter =
            new CodeProperty<>(this, "filter", this::checkThread, test -> rows.setFilter(cast(test)));

    /** Creates a table with no columns and an empty list. */
    public TixTable() {
        super(OPTIONS, true);
        getStyleClass().add("tk-table");
        items.set(new ItemList<>(this));
    }

    /** Creates a table of a list, with no columns. */
    public TixTable(ObservableList<T> items) {
        this();
        setItems(items);
    }

    /** Returns the CSS properties of this class. */
    public static List<CssMetaData<? extends Styleable, ?>> getClassCssMetaData() {
        return OPTIONS.cssMetaData();
    }

    /**
     * The records. An edit that makes a copy puts it in this list, or in the one behind a sorted or filtered list.
     * <p>Default: an empty list. No Tk switch, no CSS name.
     */
    public final ObjectProperty<@Nullable ObservableList<T>> itemsProperty() {
        return items;
    }

    /** Returns the records; while there is no list, an empty one. */
    public final ObservableList<T> getItems() {
        return requireNonNullElse(items.get(), FXCollections.emptyObservableList());
    }

    public final void setItems(@Nullable ObservableList<T> value) {
        items.set(value);
    }

    /** Says which records are shown; null for all. <p>Default: {@code null}. No Tk switch, no CSS name. */
    public final ObjectProperty<@Nullable Predicate<? super T>> filterProperty() {
        return filter;
    }

    public final @Nullable Predicate<? super T> getFilter() {
        return filter.get();
    }

    public final void setFilter(@Nullable Predicate<? super T> value) {
        filter.set(value);
    }

    /** Returns the record in a row of the grid, such as that of an event, or null if the row has none. */
    public final @Nullable T recordAt(int row) {
        return cast(rows.recordAt(CellIndex.check(GridAxis.ROW, row)));
    }

    /** Returns the records that pass the filter, in the order of their rows. The list follows the table. */
    public final List<T> getShownItems() {
        return requireNonNull(cast(rows.shown()));
    }

    /** How many records pass the filter. <p>Initially: {@code 0}. No Tk switch, no CSS name. */
    public final ReadOnlyIntegerProperty shownCountProperty() {
        return rows.shownCountProperty();
    }

    public final int getShownCount() {
        return shownCountProperty().get();
    }

    /** Returns the records that have a selected cell, from top to bottom. The list cannot be changed. */
    public final ObservableList<T> getSelectedItems() {
        return requireNonNull(cast(rows.selectedItems()));
    }

    /**
     * The cursor's record if it is selected, or else the first that is, or else null.
     * <p>Initially: {@code null}. No Tk switch, no CSS name.
     */
    public final ReadOnlyObjectProperty<@Nullable T> selectedItemProperty() {
        return requireNonNull(cast(rows.selectedItemProperty()));
    }

    public final @Nullable T getSelectedItem() {
        return selectedItemProperty().get();
    }

    /**
     * Selects a record's row alone and brings it into view, which ends an edit of another. Returns false if the record
     * is not shown.
     */
    public final boolean select(T record) {
        return rows.select(requireNonNull(record, "record"));
    }

    @Override
    final void release() {
        super.release();
        items.unbind();
        filter.unbind();
        items.set(new ItemList<>(this));
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The rows hold nothing but this table's records.
    private static <R> @Nullable R cast(@Nullable Object value) {
        return (R) value;
    }
}
