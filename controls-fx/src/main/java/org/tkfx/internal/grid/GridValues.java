package org.tkfx.internal.grid;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.CellContent;
import org.tkfx.core.grid.Cells;
import org.tkfx.core.grid.Spans;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.EditorType;
import org.tkfx.core.value.GridAxis;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.grid.column.Column;
import org.tkfx.internal.item.DisplayItems;
import org.tkfx.internal.item.Figure;
import org.tkfx.internal.item.ShownItem;
import org.tkfx.internal.item.Surround;

/** Reads a grid's cells. Each holds a string, a display item, or else whatever the value provider has. */
public final class GridValues {
    private static final int LETTERS = 26;
    private static final int LEAST_ROW_DIGITS = 3;

    private final GridHost host;
    private final Cells<Object> cells;
    private final Cells<Object> irregular = new Cells<>();
    private final CellProvider provider;
    private final DisplayItems items;
    private final GridColumns declared;
    private final Spans spans = new Spans();
    private final LineCount columns;
    private final LineCount rows;

    /**
     * The provider's items that take more than a frame to show. If it made new ones whenever it was asked, the grid
     * would never rest, and a control in a cell would lose the focus.
     */
    private final Map<CellIndex, Object> kept = new HashMap<>();

    /** Whether rows have been loaded whose texts nobody has searched for line breaks. */
    private boolean hasUnreadTexts;

    GridValues(GridHost host, Cells<Object> cells, CellProvider provider, DisplayItems items, GridColumns declared) {
        this.declared = declared;
        this.host = host;
        this.cells = cells;
        this.provider = provider;
        this.items = items;
        columns = new LineCount(GridAxis.COLUMN, host, cells, provider);
        rows = new LineCount(GridAxis.ROW, host, cells, provider);
    }

    String textOf(@Nullable Object value) {
        ShownItem item = asItem(value);
        return item != null ? item.text() : value == null ? "" : requireNonNullElse(value.toString(), "");
    }

    /** Returns the numbers of the rows or of the columns. */
    public LineCount count(GridAxis axis) {
        return axis == GridAxis.ROW ? rows : columns;
    }

    /** Returns what is set in a cell, or null. */
    public @Nullable Object stored(CellIndex cell) {
        return cells.get(cell.column(), cell.row());
    }

    /** Returns what is set in a cell, or else the provider's item or text, or null. */
    public @Nullable Object value(int column, int row) {
        Object value = read(column, row);
        return CellProvider.UNREADABLE.equals(value) ? null : value;
    }

    /** Returns whether the provider has failed to say what a cell holds, so that an edit could not be taken back. */
    boolean isUnreadable(CellIndex cell) {
        return CellProvider.UNREADABLE.equals(read(cell.column(), cell.row()));
    }

    /** Lets go of the provider's items outside some cells, and returns whether there were any. */
    boolean keepOnly(Predicate<CellIndex> wanted) {
        return kept.keySet().removeIf(wanted.negate());
    }

    /** Returns a cell's text; an empty cell has the empty string. */
    public String text(CellIndex cell) {
        return textOf(value(cell.column(), cell.row()));
    }

    /** Returns a cell's text as its column shows it. */
    String shownValue(CellIndex cell) {
        String plain = text(cell);
        return declared.typeOf(cell).shown(plain);
    }

    /** Returns what a write would have to put back in a cell. */
    CellContent content(CellIndex cell) {
        return new CellContent(text(cell), isTable() ? provider.valueAt(cell.column(), cell.row()) : null);
    }

    /** Returns whether a cell shows a check box. One whose text is neither yes nor no shows that. */
    boolean hasCheckBox(CellIndex cell) {
        Column column = declared.over(cell.column(), cell.row());
        return column != null
                && column.type().editor() == EditorType.CHECK
                && column.editorFactory() == null
                && cell.row() < rows.used()
                && (text(cell).isEmpty() || column.type().read(text(cell)).isGood());
    }

    /** Returns whether a cell's editor has a list or a calendar. */
    boolean dropsDown(CellIndex cell) {
        Column column = declared.over(cell.column(), cell.row());
        EditorType editor = declared.typeOf(cell).editor();
        return column != null
                && column.isEditable()
                && column.editorFactory() == null
                && (editor == EditorType.CHOICE || editor == EditorType.DATE);
    }

    /** Returns the spans. */
    public Spans spans() {
        return spans;
    }

    GridColumns columns() {
        return declared;
    }

    /** Returns the cells outside the margins. */
    CellRange body() {
        return new CellRange(columns.margin(), rows.margin(), CellIndex.MAX, CellIndex.MAX);
    }

    /** Returns whether the body shows a table's records. */
    public boolean isTable() {
        return provider.isTable();
    }

    /** Returns whether a table's list cannot be written just now. */
    boolean isChanging() {
        return provider.isChanging();
    }

    /** Has a table put its records in order, before a row's number is taken for anything. */
    void settle() {
        provider.settle();
    }

    /** Returns what an empty cell shows: a column's letters or a row's number in the outermost margin, or nothing. */
    String label(int column, int row) {
        if (isTable()) {
            boolean numbered = host.isAutoLabels() && column == 0 && columns.margin() > 0 && row >= rows.margin();
            return numbered ? Integer.toString(row - rows.margin() + 1) : "";
        }
        int x = columns.margin() > 0 ? column - 1 : column;
        int y = rows.margin() > 0 ? row - 1 : row;
        if (!host.isAutoLabels() || (x < 0) == (y < 0)) {
            return "";
        }
        if (x < 0) {
            return Integer.toString(y + 1);
        }
        StringBuilder letters = new StringBuilder();
        for (int rest = x; rest >= 0; rest = rest / LETTERS - 1) {
            letters.append((char) ('A' + rest % LETTERS));
        }
        return letters.reverse().toString();
    }

    /** Returns how many digits an automatic margin keeps room for. */
    int rowDigits() {
        return digitsOf(rows.scrollable());
    }

    static int digitsOf(int rowCount) {
        return Math.max(LEAST_ROW_DIGITS, Integer.toString(rowCount).length());
    }

    boolean hasProvider() {
        return provider.exists();
    }

    /** Returns the cells that are set, to be read only. */
    Cells<Object> cells() {
        return cells;
    }

    /** Returns those of them that hold a display item and, after {@link #findLineBreaks}, several lines of text. */
    Cells<Object> irregular() {
        return irregular;
    }

    /** Takes note of texts that have been loaded in bulk. Only automatic sizes need to know their lines. */
    void textsUnread() {
        hasUnreadTexts = true;
    }

    void findLineBreaks() {
        if (hasUnreadTexts) {
            hasUnreadTexts = false;
            cells.forEach(CellRange.ALL, (column, row, value) -> {
                if (GridContent.isIrregular(value)) {
                    irregular.put(column, row, value);
                }
            });
        }
    }

    /** What spans several lines, or lies under a span, widens none of them. */
    boolean isSizedBy(GridAxis axis, int column, int row) {
        if (spans.isEmpty()) {
            return true;
        }
        CellRange room = spans.at(new CellIndex(column, row));
        return room.first(axis) == room.last(axis) && room.left() == column && room.top() == row;
    }

    /** Returns a value as a display item, or null if it is none. */
    @Nullable
    ShownItem asItem(@Nullable Object value) {
        return items.isItem(value) ? items.of(value) : null;
    }

    Figure figure(Object value) {
        ShownItem item = asItem(value);
        return item != null ? item.figure() : Figure.of(host.plainLook(), value.toString(), Figure.NO_UNDERLINE, null);
    }

    /** Returns a value as it shows in some place, or null if it is a plain text that needs no item there. */
    @Nullable
    ShownItem asItem(Object value, Surround surround) {
        return items.isItem(value) || !surround.isPlain() ? items.of(value, surround) : null;
    }

    /** Measures a value as it shows in a cell. */
    Figure figure(int column, int row, Object value) {
        if (declared.typeOf(column, row).editor() == EditorType.CHECK) {
            return figure("00");
        }
        Surround surround = declared.surround(column, row);
        // What is set in a margin keeps the size that Tix gives it, and is bold only where that fits.
        boolean strong =
                host.hasStrongHeadings() && !declared.titleAt(column, row).isEmpty() && cells.get(column, row) == null;
        return figure(value, strong ? declared.strengthen(surround) : surround);
    }

    Figure figure(Object value, Surround surround) {
        ShownItem item = asItem(value, surround);
        return item != null ? item.figure() : surround.figureOf(value.toString(), host.plainLook());
    }

    private @Nullable Object read(int column, int row) {
        Object stored = cells.get(column, row);
        String title = stored == null ? declared.titleAt(column, row) : "";
        if (!title.isEmpty()) {
            return title;
        }
        if (stored != null || !provider.exists() || column >= columns.scrollable() || row >= rows.scrollable()) {
            return stored;
        }
        Object known = kept.isEmpty() ? null : kept.get(new CellIndex(column, row));
        try {
            return known != null ? known : ask(column, row);
        } catch (Throwable fault) {
            Callbacks.report(fault);
            return CellProvider.UNREADABLE;
        }
    }

    private @Nullable Object ask(int column, int row) {
        Object value = provider.valueAt(column, row);
        ShownItem item = asItem(value);
        if (item != null && isTable()) {
            // What is kept by its cell would stay behind when its record moves.
            return item.hasWindow() ? item.text() : value;
        }
        if (value != null && item != null && (item.hasWindow() || item.loadsInBackground())) {
            kept.put(new CellIndex(column, row), value);
        }
        boolean isText = item == null && value != null && !CellProvider.UNREADABLE.equals(value);
        return isText ? declared.typeOf(column, row).plain(value) : value;
    }
}
