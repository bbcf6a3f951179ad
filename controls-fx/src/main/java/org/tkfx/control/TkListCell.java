package org.tkfx.control;

import static java.util.Objects.requireNonNull;

import java.util.OptionalInt;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Skin;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.skin.TkListCellSkin;
import org.tkfx.core.TkException;
import org.tkfx.internal.list.cell.CellDriver;

/**
 * Shows one item of a {@link TkListbox} at a time, as a {@code ListCell} does in a {@code ListView}.
 *
 * <pre>{@code
 * list.setCellFactory(listbox -> new TkListCell<>() {
 *     private final Circle dot = new Circle(5);
 *
 *     protected void updateItem(Color color, boolean empty) {
 *         super.updateItem(color, empty);
 *         dot.setFill(color);
 *         setGraphic(empty ? null : dot);
 *         setText(empty ? null : color.toString());
 *     }
 * });
 * }</pre>
 *
 * <p>Its style class is {@code tk-list-cell}, with the pseudo-classes {@code selected}, {@code focused}, {@code odd},
 * {@code even}, {@code hover} and {@code editing}. The listbox's own editor edits the item. It lies over the node with
 * the style class {@code item-text} if the cell has one, and otherwise over the cell's text.
 *
 * @param <T> the class of the items
 */
public abstract class TkListCell<T> extends IndexedCell<T> {
    private static final PseudoClass EDITING = PseudoClass.getPseudoClass("editing");

    static {
        CellDriver.ACCESS.grant(TkListCell.class, cell -> ((TkListCell<?>) cell).driver);
    }

    private final ReadOnlyObjectWrapper<@Nullable TkListbox<T>> listbox = new ReadOnlyObjectWrapper<>(this, "listbox");
    private final Driver driver = new Driver();

    /** Creates an empty cell. */
    protected TkListCell() {
        // A theme's rules for the cells of JavaFX's own controls would cover the listbox's colours.
        getStyleClass().setAll("tk-list-cell");
        setAccessibleRole(AccessibleRole.LIST_ITEM);
    }

    /**
     * The listbox that uses this cell, from just before the first {@code updateItem} on.
     * <p>Initially: {@code null}. No Tk switch, no CSS name.
     */
    public final ReadOnlyObjectProperty<@Nullable TkListbox<T>> listboxProperty() {
        return listbox.getReadOnlyProperty();
    }

    public final @Nullable TkListbox<T> getListbox() {
        return listbox.get();
    }

    /** Opens the listbox's editor on this cell's item, as {@link TkListbox#editSet(int)} does. */
    @Override
    public final void startEdit() {
        if (isEditable()) {
            row().ifPresent(index -> requireNonNull(getListbox()).editSet(index));
        }
    }

    /** Closes the listbox's editor if it is on this cell, and leaves the item as it was. */
    @Override
    public final void cancelEdit() {
        if (isEditing() && !driver.isSettingStates) {
            requireNonNull(getListbox()).editCancel();
        }
    }

    /** Closes the listbox's editor if it is on this cell, and puts a value in the item's place. It fires no event. */
    @Override
    public final void commitEdit(T value) {
        cancelEdit();
        row().ifPresent(index -> requireNonNull(getListbox()).content().replace(index, value));
    }

    @Override
    public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        TkListbox<T> list = getListbox();
        Object answer =
                list == null || row().isEmpty() ? null : list.parts().speech().attribute(row().getAsInt(), attribute);
        return answer != null ? answer : super.queryAccessibleAttribute(attribute, parameters);
    }

    @Override
    public void executeAccessibleAction(AccessibleAction action, Object... parameters) {
        row().ifPresent(index -> requireNonNull(getListbox()).parts().speech().perform(index, action, parameters));
    }

    @Override
    protected Skin<?> createDefaultSkin() {
        return new TkListCellSkin<>(this);
    }

    /** Returns where the cell's item is now, which its index says only from the next frame on. */
    private OptionalInt row() {
        TkListbox<T> list = getListbox();
        return list == null || isEmpty() ? OptionalInt.empty() : list.rowOf(this);
    }

    private final class Driver implements CellDriver {
        /** A cell cancels its edit when it loses the focus, which here only means that the editor has taken it. */
        boolean isSettingStates;

        // The listbox's own factory has made the cell. An empty one has no item.
        @Override
        @SuppressWarnings({"unchecked", "NullAway"})
        public void show(Node owner, int index) {
            TkListbox<T> list = (TkListbox<T>) owner;
            listbox.set(list);
            updateIndex(index);
            boolean empty = index < 0 || index >= list.getItems().size();
            updateItem(list.get(index).orElse(null), empty);
            if (!empty && isEmpty()) {
                throw new TkException("a cell's updateItem must call super.updateItem, and that of "
                        + TkListCell.this.getClass().getName() + " does not");
            }
        }

        @Override
        public void setStates(boolean selected, boolean focused, boolean editing) {
            isSettingStates = true;
            if (selected != isSelected()) {
                updateSelected(selected);
            }
            setFocused(focused);
            if (editing && !isEditing()) {
                TkListCell.super.startEdit();
            } else if (!editing) {
                TkListCell.super.cancelEdit();
            }
            pseudoClassStateChanged(EDITING, editing);
            isSettingStates = false;
        }
    }
}
