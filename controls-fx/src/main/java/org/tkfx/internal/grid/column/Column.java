package org.tkfx.internal.grid.column;

import java.util.Comparator;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.util.Callback;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.Anchor;
import org.tkfx.internal.Faults;

/** What a grid's parts may ask of one of its columns, whose class they cannot name. */
public interface Column {
    /** Returns its heading. */
    String text();

    /** Returns its width, as a size rule. */
    String size();

    /** Returns its share of the spare width. */
    double weight();

    /** Gives it a width, in place of any share. */
    void resize(String size);

    /** Returns whether it shows. */
    boolean isVisible();

    /** Shows or hides it, unless that is bound. */
    void setVisible(boolean visible);

    /** Returns whether the user can change its cells. */
    boolean isEditable();

    /** Returns whether the user can sort by it. */
    boolean isSortable();

    /** Returns whether its value names a table's record. */
    boolean isKey();

    /** Returns where its cells sit, if it says. */
    @Nullable
    Anchor anchor();

    /** Returns the item style of its cells, if it has one. */
    @Nullable
    Object style();

    /** Returns the mask of its editor. */
    String mask();

    /** Returns how its values are written and read. */
    ColumnType type();

    /** Returns the program's order of its values, if there is one. It does not throw. */
    @Nullable
    Comparator<Object> comparator();

    /** Returns what makes the program's own editor, if there is one. */
    @Nullable
    Callback<StringProperty, Node> editorFactory();

    /** Returns the field of a table's records that it shows, if any. */
    @Nullable
    Field field();

    /** Returns what reports each fault of the program's code for this column once. */
    Faults faults();
}
