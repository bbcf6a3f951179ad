package org.tkfx.control;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import javafx.beans.DefaultProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.collections.ObservableList;
import javafx.concurrent.Task;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Skin;
import javafx.scene.input.Dragboard;
import javafx.scene.input.TransferMode;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.skin.TixGridSkin;
import org.tkfx.core.TkException;
import org.tkfx.core.grid.Formulas;
import org.tkfx.core.grid.GridSelection;
import org.tkfx.core.grid.Renumbering;
import org.tkfx.core.grid.Spans;
import org.tkfx.core.parse.Numbers;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.GridBorder;
import org.tkfx.core.value.GridViews;
import org.tkfx.core.value.ItemType;
import org.tkfx.core.value.LineSize;
import org.tkfx.core.value.OptionInfo;
import org.tkfx.core.value.SortKey;
import org.tkfx.internal.grid.GridActions;
import org.tkfx.internal.grid.GridCommands;
import org.tkfx.internal.grid.GridContent;
import org.tkfx.internal.grid.GridEditCommands;
import org.tkfx.internal.grid.GridSites;
import org.tkfx.internal.grid.GridValues;
import org.tkfx.internal.grid.GridView;
import org.tkfx.internal.option.OptionTable;

/**
 * A sparse spreadsheet grid with margins that stay put. It has up to two billion rows and columns, and a cell costs the
 * same wherever it lies.
 *
 * <pre>{@code
 * TixGrid grid = new TixGrid();
 * grid.configure("-selectmode", "extended", "-selectunit", "cell");
 * grid.set(1, 0, "City");
 * grid.set(1, 1, "-text", "Oslo", "-foreground", "navy");
 * grid.sizeColumn(1, "-size", "auto");
 * }</pre>
 *
 * <p><img src="{@docRoot}/images/grid.png" alt="A grid in a CSV editor">
 *
 * <p>A cell is named by its column and then its row, both from 0, margins included. Every method throws
 * {@link TkException} for a coordinate that is negative or above {@link CellIndex#MAX}, and then has changed nothing.
 */
@DefaultProperty("declaredCells")
public class TixGrid extends GridBase {
    static final OptionTable OPTIONS = GridBase.OPTIONS.extend(TixGrid.class);

    static {
        OPTIONS.lead(
                COLUMN_COUNT,
                ROW_COUNT,
                COLUMN_SIZE,
                ROW_SIZE,
                EDITABLE,
                SELECT_MODE,
                SELECT_UNIT,
                LEFT_MARGIN,
                TOP_MARGIN,
                PREF_COLUMN_COUNT,
                PREF_ROW_COUNT,
                FONT);
    }

    private final GridValues values = parts.values();
    private final GridView view = parts.view();
    private final GridContent content = parts.content();
    private final GridActions actions = parts.actions();
    private final GridCommands commands = parts.commands();
    private final GridEditCommands editing = parts.editCommands();
    private final GridSites sites = parts.sites();

    /** Creates an empty grid. */
    public TixGrid() {
        this(OPTIONS, false);
    }

    TixGrid(OptionTable table, boolean showsRecords) {
        super(table, showsRecords);
        setAccessibleRole(AccessibleRole.TABLE_VIEW);
    }

    /** Returns the CSS properties of this class. */
    public static List<CssMetaData<? extends Styleable, ?>> getClassCssMetaData() {
        return OPTIONS.cssMetaData();
    }

    /** Returns a text as copying gives it: after an apostrophe if a spreadsheet would run it as a formula. */
    public static String guardFormula(String text) {
        return Formulas.guard(text);
    }

    // Cells

    /** Puts a text in a cell. It costs no object but the string. */
    public final void set(int column, int row, String text) {
        content.put(new CellIndex(column, row), requireNonNull(text, "text"));
    }

    /** Puts an item in a cell. Later changes to the item show. */
    public final void set(int column, int row, DisplayItem item) {
        content.put(new CellIndex(column, row), requireNonNull(item, "item"));
    }

    /**
     * Puts a new item in a cell, with the options of a {@link DisplayItem}.
     *
     * @throws TkException if a switch or a value is bad, or the item's type has no such option
     */
    public final void set(int column, int row, @Nullable Object... switchesAndValues) {
        putPlainly(new CellIndex(column, row), DisplayItem.of(getItemType(), switchesAndValues));
    }

    /** Puts texts side by side in a row, from a column on. An empty text empties its cell. */
    public final void setRow(int column, int row, List<String> texts) {
        content.putRow(new CellIndex(column, row), texts);
    }

    /** Empties a cell. */
    public final void unset(int column, int row) {
        content.put(new CellIndex(column, row), null);
    }

    /** Returns a cell's plain text, be it the provider's; an empty cell has the empty string. */
    public final String get(int column, int row) {
        return values.text(new CellIndex(column, row));
    }

    /** Returns the item that is set in a cell. A plain text becomes an item for this. */
    public final Optional<DisplayItem> getItem(int column, int row) {
        CellIndex cell = new CellIndex(column, row);
        if (values.stored(cell) instanceof String) {
            content.put(cell, itemIn(cell));
        }
        return values.stored(cell) instanceof DisplayItem item ? Optional.of(item) : Optional.empty();
    }

    /** Returns whether a cell is set, or the provider has a value for it. */
    public final boolean infoExists(int column, int row) {
        CellIndex cell = new CellIndex(column, row);
        return values.value(cell.column(), cell.row()) != null;
    }

    /** Sets options of the item in a cell, which must be set. */
    public final void entryconfigure(int column, int row, @Nullable Object... switchesAndValues) {
        CellIndex cell = new CellIndex(column, row);
        DisplayItem item = itemIn(cell);
        item.configure(switchesAndValues);
        if (values.stored(cell) instanceof String) {
            putPlainly(cell, item);
        }
    }

    /** Describes one option of the item in a cell, which must be set. */
    public final OptionInfo entryconfigure(int column, int row, String name) {
        return itemIn(new CellIndex(column, row)).configure(name);
    }

    /** Describes every option of the item in a cell, which must be set. */
    public final List<OptionInfo> entryconfigure(int column, int row) {
        return itemIn(new CellIndex(column, row)).configure();
    }

    /** Returns an option of the item in a cell, which must be set, in Tk's form. */
    public final String entrycget(int column, int row, String name) {
        return entryconfigure(column, row, name).value();
    }

    /**
     * Returns the cell that two words name: a number, {@code max} for the last line in use, or {@code end} for the
     * next.
     */
    public final CellIndex index(String column, String row) {
        return new CellIndex(
                values.count(GridAxis.COLUMN).index(column),
                values.count(GridAxis.ROW).index(row));
    }

    /** Returns the cells that FXML declares. Adding one sets its cell, and removing it empties that place. */
    public final ObservableList<GridCell> getDeclaredCells() {
        return declared.cells();
    }

    /**
     * Gives the values of the cells that are not set, up to the {@linkplain #rowCountProperty row} and {@linkplain
     * #columnCountProperty column} count.
     * <p>Default: {@code null}. No Tk switch, no CSS name.
     */
    public final ObjectProperty<@Nullable ValueProvider> valueProviderProperty() {
        return valueProvider;
    }

    public final @Nullable ValueProvider getValueProvider() {
        return valueProvider.get();
    }

    public final void setValueProvider(@Nullable ValueProvider value) {
        valueProvider.set(value);
    }

    /**
     * Has the provider and the format handler asked again, since their answers have changed. The selection and an open
     * edit {@linkplain ValueProvider#rowKey follow their records}.
     */
    public final void refresh() {
        parts.refresh();
    }

    // Spans

    /**
     * Makes a cell cover so many columns and rows, in place of the span that it had; with 1 and 1 it covers none. The
     * cells under it keep what they hold, unseen.
     *
     * @throws TkException if that would overlap another span
     */
    public final void setSpan(int column, int row, int columnSpan, int rowSpan) {
        commands.setSpan(Spans.from(new CellIndex(column, row), columnSpan, rowSpan));
    }

    /** Returns the span that a cell lies in, or else that cell alone. */
    public final CellRange getSpan(int column, int row) {
        return values.spans().at(new CellIndex(column, row));
    }

    // Declared columns

    /** Returns the columns that have a heading, a type or an editor. The first lies just after the left margin. */
    public final ObservableList<GridColumn<?, ?>> getColumns() {
        return declared.columns();
    }

    /** Returns the declared column that has a number now, or null. */
    public final @Nullable GridColumn<?, ?> columnAt(int column) {
        int index = CellIndex.check(GridAxis.COLUMN, column) - getLeftMargin();
        return index >= 0 && index < getColumns().size() ? getColumns().get(index) : null;
    }

    /**
     * Sorts the rows of the body as clicks on headings would, by the first key and then by the others. The rows of a
     * value provider are left to {@link #onSortProperty onSort}. With no keys, a table shows its list's own order.
     *
     * @throws TkException if a column is named twice, or a span would be torn
     */
    public final void sortBy(SortKey... keys) {
        parts.sorting().sortBy(List.of(keys));
    }

    /**
     * Does what {@link #sortBy} does while the window stays alive, and returns the started task. The rows move when it
     * succeeds, with any edits that were made meanwhile. A later sort cancels it, and so does a refusal in {@code
     * onSort}; it fails if a span would be torn. Values are read on the FX thread, but a column's comparator runs on
     * another.
     *
     * @throws TkException if a column is named twice
     */
    public final Task<Void> sortByAsync(SortKey... keys) {
        return parts.sorting().sortByAsync(List.of(keys));
    }

    /**
     * The keys of the last {@link #sortBy}, which the headings show.
     * <p>Initially: an empty list. No Tk switch, no CSS name.
     */
    public final ReadOnlyObjectProperty<List<SortKey>> sortOrderProperty() {
        return parts.sorting().orderProperty();
    }

    public final List<SortKey> getSortOrder() {
        return sortOrderProperty().get();
    }

    // Rows and columns

    /** Empties the lines from {@code from} to {@code to} and drops their sizes. The others stay where they are. */
    public final void delete(GridAxis axis, int from, int to) {
        commands.delete(axis, from, to);
    }

    /** Empties one row or column. */
    public final void delete(GridAxis axis, int line) {
        delete(axis, line, line);
    }

    /** Empties a row; see {@link #delete}. */
    public final void deleteRow(int row) {
        deleteRow(row, row);
    }

    /** Empties rows; see {@link #delete}. */
    public final void deleteRow(int from, int to) {
        delete(GridAxis.ROW, from, to);
    }

    /** Empties a column; see {@link #delete}. */
    public final void deleteColumn(int column) {
        deleteColumn(column, column);
    }

    /** Empties columns; see {@link #delete}. */
    public final void deleteColumn(int from, int to) {
        delete(GridAxis.COLUMN, from, to);
    }

    /** Moves lines with their sizes and the selection, in place of those that lie {@code offset} further on. */
    public final void move(GridAxis axis, int from, int to, int offset) {
        commands.rearrange(() -> Renumbering.move(axis, from, to, offset));
    }

    /** Moves rows; see {@link #move}. */
    public final void moveRow(int from, int to, int offset) {
        move(GridAxis.ROW, from, to, offset);
    }

    /** Moves columns; see {@link #move}. */
    public final void moveColumn(int from, int to, int offset) {
        move(GridAxis.COLUMN, from, to, offset);
    }

    /** Inserts empty rows before one. The rest shift, with their sizes and the selection. */
    public final void insertRows(int at, int count) {
        commands.splice(GridAxis.ROW, at, 0, count);
    }

    /** Inserts empty columns before one. The rest shift, with their sizes and the selection. */
    public final void insertColumns(int at, int count) {
        commands.splice(GridAxis.COLUMN, at, 0, count);
    }

    /** Removes rows. The rest close up, with their sizes and the selection. */
    public final void removeRows(int at, int count) {
        commands.splice(GridAxis.ROW, at, count, 0);
    }

    /** Removes columns. The rest close up, with their sizes and the selection. */
    public final void removeColumns(int at, int count) {
        commands.splice(GridAxis.COLUMN, at, count, 0);
    }

    /**
     * Sorts the lines from {@code from} to {@code to}. Equal ones keep their order, and those with no key come last.
     *
     * @param switchesAndValues {@code -key}, the line across that holds the keys, by default the first of the body;
     *     {@code -type}: {@code ascii}, {@code integer} or {@code real}; {@code -command}, a {@code Comparator<String>}
     *     in its place; {@code -order}: {@code increasing} or {@code decreasing}
     * @throws TkException if an option is bad, a key is not a number of the type, or a span would be torn
     */
    public final void sort(GridAxis axis, int from, int to, @Nullable Object... switchesAndValues) {
        commands.sort(axis, from, to, switchesAndValues);
    }

    /** Returns a line's size setting. */
    public final LineSize size(GridAxis axis, int line) {
        return view.size(axis, line);
    }

    /** Returns the size setting of the line that an {@link #index} word names, or for {@code default} the usual one. */
    public final LineSize size(GridAxis axis, String line) {
        return line.equals("default")
                ? view.usualSize(axis)
                : size(axis, values.count(axis).index(line));
    }

    /**
     * Changes a line's size setting. A line whose size and pads are all 0 is hidden.
     *
     * @param switchesAndValues {@code -size}: {@code default}, {@code auto}, a distance or {@code 3.5char};
     *     {@code -pad0} and {@code -pad1}, the room before and after
     */
    public final void size(GridAxis axis, int line, @Nullable Object... switchesAndValues) {
        view.setSize(axis, line, switchesAndValues);
    }

    /** Changes the size setting of the line that an {@link #index} word names, or for {@code default} the usual one. */
    public final void size(GridAxis axis, String line, @Nullable Object... switchesAndValues) {
        if (line.equals("default")) {
            view.setUsualSize(axis, switchesAndValues);
        } else {
            size(axis, values.count(axis).index(line), switchesAndValues);
        }
    }

    /** Returns a row's size setting. */
    public final LineSize sizeRow(int row) {
        return size(GridAxis.ROW, row);
    }

    /** Changes a row's size setting; see {@link #size(GridAxis, int, Object...)}. */
    public final void sizeRow(int row, @Nullable Object... switchesAndValues) {
        size(GridAxis.ROW, row, switchesAndValues);
    }

    /** Changes the size setting of a row, or for {@code default} the usual one. */
    public final void sizeRow(String row, @Nullable Object... switchesAndValues) {
        size(GridAxis.ROW, row, switchesAndValues);
    }

    /** Returns a column's size setting. */
    public final LineSize sizeColumn(int column) {
        return size(GridAxis.COLUMN, column);
    }

    /** Changes a column's size setting; see {@link #size(GridAxis, int, Object...)}. */
    public final void sizeColumn(int column, @Nullable Object... switchesAndValues) {
        size(GridAxis.COLUMN, column, switchesAndValues);
    }

    /** Changes the size setting of a column, or for {@code default} the usual one. */
    public final void sizeColumn(String column, @Nullable Object... switchesAndValues) {
        size(GridAxis.COLUMN, column, switchesAndValues);
    }

    // Geometry

    /** Returns the room of a cell, or of its span, in the control's coordinates, whether it is in view or not. */
    public final Bounds infoBbox(int column, int row) {
        return view.bbox(new CellIndex(column, row));
    }

    /** Is {@link #infoBbox}, by the name that the other widgets use. */
    public final Bounds bbox(int column, int row) {
        return infoBbox(column, row);
    }

    /** Returns the cell in view that is nearest to a point of the control; of a span, its corner. */
    public final Optional<CellIndex> nearest(double x, double y) {
        return view.nearest(x, y);
    }

    /** Returns the border within three pixels of a point of the control. */
    public final Optional<GridBorder> bdtype(double x, double y) {
        return view.borderAt(x, y);
    }

    /** Returns the border within some distance of a point of the control. */
    public final Optional<GridBorder> bdtype(double x, double y, double reachX, double reachY) {
        return view.borderAt(x, y, reachX, reachY);
    }

    /** Scrolls by the least that shows a cell. */
    public final void see(int column, int row) {
        view.reveal(new CellIndex(column, row));
    }

    /** Returns both views. */
    public final GridViews geometryinfo() {
        return new GridViews(xview(), yview());
    }

    /** Returns the views that a grid of another outer size would have. */
    public final GridViews geometryinfo(double width, double height) {
        return view.viewsAt(Numbers.finite("width", width), Numbers.finite("height", height));
    }

    /**
     * Draws 3-D borders around cells, in a handler of the format event.
     *
     * @param switchesAndValues {@code -relief}, {@code -borderwidth}, {@code -background}, {@code -selectbackground}
     *     and {@code -filled}; and the pattern of groups: {@code -xon} columns with a border, {@code -xoff} without,
     *     and likewise {@code -yon} and {@code -yoff}. {@code -foreground} and {@code -font} are for the text, and a
     *     call that sets nothing else but the pattern draws nothing
     * @throws TkException at any other time
     */
    public final void formatBorder(CellRange cells, @Nullable Object... switchesAndValues) {
        parts.formats().add(true, cells, switchesAndValues);
    }

    /** Draws 3-D borders; see {@link #formatBorder(CellRange, Object...)}. */
    public final void formatBorder(int x1, int y1, int x2, int y2, @Nullable Object... switchesAndValues) {
        formatBorder(new CellRange(x1, y1, x2, y2), switchesAndValues);
    }

    /**
     * Draws lines between cells, in a handler of the format event.
     *
     * @param switchesAndValues those of {@link #formatBorder(CellRange, Object...)}, {@code -bordercolor}, and
     *     {@code -anchor} for the sides that have a line
     * @throws TkException at any other time
     */
    public final void formatGrid(CellRange cells, @Nullable Object... switchesAndValues) {
        parts.formats().add(false, cells, switchesAndValues);
    }

    /** Draws lines between cells; see {@link #formatGrid(CellRange, Object...)}. */
    public final void formatGrid(int x1, int y1, int x2, int y2, @Nullable Object... switchesAndValues) {
        formatGrid(new CellRange(x1, y1, x2, y2), switchesAndValues);
    }

    // Selection

    /** Returns the anchor: the cell that has the keyboard's cursor, and the fixed end of a selection. */
    public final Optional<CellIndex> anchorGet() {
        return actions.selection().anchor();
    }

    /** Puts the anchor on a cell. */
    public final void anchorSet(int column, int row) {
        actions.change(selection -> selection.setAnchor(new CellIndex(column, row)));
    }

    /** Removes the anchor. */
    public final void anchorClear() {
        actions.change(GridSelection::clearAnchor);
    }

    /** Returns the selection as rectangles that do not overlap, from the top left. */
    public final List<CellRange> selectionGet() {
        return actions.selection().cells().ranges(CellRange.ALL);
    }

    /** Selects a cell, widened to the select unit as in all these methods. */
    public final void selectionSet(int column, int row) {
        selectionSet(column, row, column, row);
    }

    /** Selects a rectangle. Where Tix has {@code max}, give {@link CellIndex#MAX}. */
    public final void selectionSet(int x1, int y1, int x2, int y2) {
        actions.change(selection -> selection.apply(GridSelection.Change.SET, new CellRange(x1, y1, x2, y2)));
    }

    /** Deselects everything. */
    public final void selectionClear() {
        actions.change(GridSelection::clear);
    }

    /** Selects all that the select mode allows, as the user would. */
    public final void selectAll() {
        keyboard.invokeDefault("selectAll");
    }

    /** Deselects a cell. */
    public final void selectionClear(int column, int row) {
        selectionClear(column, row, column, row);
    }

    /** Deselects a rectangle. */
    public final void selectionClear(int x1, int y1, int x2, int y2) {
        actions.change(selection -> selection.apply(GridSelection.Change.CLEAR, new CellRange(x1, y1, x2, y2)));
    }

    /** Gives a cell the other state. */
    public final void selectionToggle(int column, int row) {
        selectionToggle(column, row, column, row);
    }

    /** Gives each cell of a rectangle the other state. */
    public final void selectionToggle(int x1, int y1, int x2, int y2) {
        actions.change(selection -> selection.apply(GridSelection.Change.TOGGLE, new CellRange(x1, y1, x2, y2)));
    }

    /** Takes back the last set, clear or toggle, and does it to a cell instead. */
    public final void selectionAdjust(int column, int row) {
        selectionAdjust(column, row, column, row);
    }

    /** Takes back the last set, clear or toggle, and does it to a rectangle instead. */
    public final void selectionAdjust(int x1, int y1, int x2, int y2) {
        actions.change(selection -> selection.adjust(new CellRange(x1, y1, x2, y2)));
    }

    /** Returns whether a cell is selected. */
    public final boolean selectionIncludes(int column, int row) {
        return actions.selection().includes(new CellIndex(column, row));
    }

    /** Returns whether every cell of a rectangle is selected. */
    public final boolean selectionIncludes(int x1, int y1, int x2, int y2) {
        return actions.selection().cells().containsAll(new CellRange(x1, y1, x2, y2));
    }

    /**
     * Returns the selection as tab-separated text.
     *
     * @throws TkException if that would have more than 20,000,000 fields
     */
    @Override
    public final String getSelectedText() {
        return editing.selectedText();
    }

    // Drag and drop

    /** Returns the cell that is marked as the source of a drag. */
    public final Optional<CellIndex> dragsiteGet() {
        return sites.drag();
    }

    /** Marks a cell as the source of a drag. */
    public final void dragsiteSet(int column, int row) {
        sites.setDrag(new CellIndex(column, row));
    }

    /** Removes the mark of the drag's source. */
    public final void dragsiteClear() {
        sites.setDrag(null);
    }

    /** Returns the cell that is marked as the target of a drop. */
    public final Optional<CellIndex> dropsiteGet() {
        return sites.drop();
    }

    /** Marks a cell as the target of a drop. */
    public final void dropsiteSet(int column, int row) {
        sites.setDrop(new CellIndex(column, row));
    }

    /** Removes the mark of the drop's target. */
    public final void dropsiteClear() {
        sites.setDrop(null);
    }

    /** Starts a drag as any node does, and makes the cell that was pressed the drag site until the drag is done. */
    @Override
    public Dragboard startDragAndDrop(TransferMode... transferModes) {
        Dragboard board = super.startDragAndDrop(transferModes);
        parts.dragStarted();
        return board;
    }

    // Editing

    /** Opens the editor on a cell, and returns false if the cell takes no text or the notify event is rejected. */
    public final boolean editSet(int column, int row) {
        return parts.editor().start(new CellIndex(column, row));
    }

    /** Gives the text of the edit that is under way to its cell. If it is refused, the edit goes on. */
    public final void editApply() {
        parts.editor().apply();
    }

    /** Ends the edit that is under way, and leaves the cell as it was. */
    public final void editCancel() {
        parts.editor().cancel();
    }

    /** Returns the entry that edits the cells, for example to validate what is typed. */
    public final TkEntry getEditor() {
        return entry;
    }

    /** The cell that is being edited, or null. <p>Initially: {@code null}. No Tk switch, no CSS name. */
    public final ReadOnlyObjectProperty<@Nullable CellIndex> editingCellProperty() {
        return parts.editor().cellProperty();
    }

    public final @Nullable CellIndex getEditingCell() {
        return editingCellProperty().get();
    }

    /**
     * Why the user's last edit, paste or other step was refused; empty once the user goes on.
     * <p>Initially: empty. No Tk switch, no CSS name.
     */
    public final ReadOnlyStringProperty messageProperty() {
        return parts.message().textProperty();
    }

    public final String getMessage() {
        return messageProperty().get();
    }

    /** Puts the selection, or with none the anchor's cell, on the clipboard; see {@link #getSelectedText}. */
    public final void copy() {
        editing.copy();
    }

    /** Copies, and then empties the cells that may be edited. */
    public final void cut() {
        editing.cut();
    }

    /** Pastes into the cells that may be edited, from the top left of the selection. It repeats to fill that. */
    public final void paste() {
        editing.paste();
    }

    /** Takes back the user's last edit, paste, cut, fill or deletion. */
    public final void undo() {
        editing.undo();
    }

    /** Repeats what was last undone. */
    public final void redo() {
        editing.redo();
    }

    /** Returns whether there is something to undo, and the user may edit. */
    public final boolean canUndo() {
        return parts.edits().canUndo();
    }

    /** Returns whether there is something to redo, and the user may edit. */
    public final boolean canRedo() {
        return parts.edits().canRedo();
    }

    @Override
    public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return attribute == AccessibleAttribute.HELP && !getMessage().isEmpty()
                ? getMessage()
                : super.queryAccessibleAttribute(attribute, parameters);
    }

    @Override
    protected Skin<?> createDefaultSkin() {
        return new TixGridSkin(this);
    }

    /** Stores an item, as its bare text if that is all it has. */
    private void putPlainly(CellIndex cell, DisplayItem item) {
        content.put(cell, item.isPlainText() ? item.getText() : item);
    }

    /** Returns a cell's item; for a plain text, one that is not stored. */
    private DisplayItem itemIn(CellIndex cell) {
        Object value = values.stored(cell);
        if (value == null) {
            throw new TkException("no cell at column " + cell.column() + ", row " + cell.row());
        }
        return value instanceof DisplayItem item ? item : DisplayItem.of(ItemType.TEXT, "-text", value);
    }
}
