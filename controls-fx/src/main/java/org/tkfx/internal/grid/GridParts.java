package org.tkfx.internal.grid;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.Cells;
import org.tkfx.core.grid.RowTracker;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.internal.Access;
import org.tkfx.internal.Surface;
import org.tkfx.internal.entry.EntryParts;
import org.tkfx.internal.grid.column.Column;
import org.tkfx.internal.input.EditMenu;
import org.tkfx.internal.input.Keyboard;
import org.tkfx.internal.item.DisplayItems;

/**
 * Builds a grid's parts, each from those before it. So an edit flows one way: from the keys and the mouse to the
 * editor or the clipboard, to the edits, to the content, to the view.
 */
public final class GridParts {
    /** How a skin gets it. */
    public static final Access<GridParts> ACCESS = new Access<>();

    private final GridValues values;
    private final GridView view;
    private final GridContent content;
    private final GridActions actions;
    private final GridEdits edits;
    private final GridEditor editor;
    private final GridCommands commands;
    private final GridEditCommands editCommands;
    private final GridSorting sorting;
    private final GridMessage message;
    private final GridSites sites;
    private final GridFormats formats;
    private final GridPresenter presenter;
    private final GridSpeech speech;
    private final GridTips tips;
    private final GridMouse mouse;
    private final @Nullable TableRows table;
    private Runnable frameCheck = () -> {};

    /** Builds the parts of a grid whose cells are edited in {@code entry}. With no provider it is a table. */
    public GridParts(GridHost host, Keyboard keys, @Nullable CellProvider programs, EntryParts entry) {
        GridColumns columns = new GridColumns(host);
        CellProvider provider = programs != null ? programs : new TableFields(host, columns);
        Cells<Object> cells = new Cells<>();
        DisplayItems items = host.displayItems(new ItemChanges());
        values = new GridValues(host, cells, provider, items, columns);
        view = new GridView(host, values);
        GridWindows windows = new GridWindows(values, items);
        content = new GridContent(host, cells, provider, values, view, windows);
        RowTracker tracker = new RowTracker(new ProvidedRows(provider, values));
        GridPlaces places = new GridPlaces(tracker, content, provider);
        actions = new GridActions(host, values, view, tracker);
        message = new GridMessage(host, view);
        GridChecks checks = new GridChecks(host, values, view, content, places);
        StepWriter writer = new StepWriter(values, view, content, places, tracker, actions, checks);
        edits = new GridEdits(host, values, view, content, places, checks, writer, message);
        editor = new GridEditor(host, keys, entry, values, view, places, actions, edits, message);
        actions.setChoiceListener(this::forgetRefusal);

        GridTargets targets = new GridTargets(values, view, actions);
        GridFill fill = new GridFill(values, view, actions, edits, targets);
        GridClipboard clipboard = new GridClipboard(host, values, view, edits, targets);
        GridPaste paste = new GridPaste(values, view, actions, edits, targets, message);
        editCommands = new GridEditCommands(actions, edits, editor, clipboard, paste, fill);
        SortOrder order = new SortOrder(host);
        commands = new GridCommands(host, values, view, content, tracker, places, actions, edits, editor, order);

        ColumnMover mover = new ColumnMover(host, values, view, content, editor, commands, message);
        table = provider instanceof TableFields fields
                ? new TableRows(host, fields, columns, view, actions, edits, editor, message, order)
                : null;

        sorting = new GridSorting(host, values, editor, commands, message, order, places, table);
        sites = new GridSites(host);
        formats = new GridFormats(host.control());
        GridMarks marks = new GridMarks(host, values, actions, edits, editor, sites, fill, message, order);
        presenter = new GridPresenter(host, values, view, windows, formats, actions, sites, marks);
        speech = new GridSpeech(host, values, view, actions, edits, editor, sorting, order);
        tips = new GridTips(host, keys, view, actions, presenter, editor);
        host.surface().setListener(new Frames());

        GridStrokes strokes = new GridStrokes(values, view, sites, marks, edits, editor, fill, sorting, mover);
        mouse = new GridMouse(host, view, actions, places, edits, editor, sites, strokes, values.spans());
        new GridKeys(host, keys, actions, edits, editor, editCommands, values).install(sorting, mover);
        new GridInputMethod(host.control(), view, actions, edits, editor, entry).install();
        EditMenu.install(
                host, () -> view.bbox(actions.cursor()), new GridMenu(host, keys, values, view, sorting)::items);
    }

    /** Returns what the cells hold. */
    public GridValues values() {
        return values;
    }

    /** Returns where the cells lie. */
    public GridView view() {
        return view;
    }

    /** Returns what writes the cells. */
    public GridContent content() {
        return content;
    }

    /** Returns the selection, and how the user moves it. */
    public GridActions actions() {
        return actions;
    }

    /** Returns the user's changes. */
    public GridEdits edits() {
        return edits;
    }

    /** Returns the editor of a cell. */
    public GridEditor editor() {
        return editor;
    }

    /** Returns the commands that move lines and set spans. */
    public GridCommands commands() {
        return commands;
    }

    /** Returns the user's commands on the selected cells. */
    public GridEditCommands editCommands() {
        return editCommands;
    }

    /** Returns what sorts by columns. */
    public GridSorting sorting() {
        return sorting;
    }

    /** Returns why the user's last step was refused. */
    public GridMessage message() {
        return message;
    }

    /** Returns what a screen reader hears. */
    public GridSpeech speech() {
        return speech;
    }

    /** Returns a table's rows. */
    public TableRows table() {
        return requireNonNull(table);
    }

    /** Says what looks, before each frame, for mistakes that cannot be seen when they are made. */
    public void setFrameCheck(Runnable check) {
        frameCheck = check;
    }

    /** Has every value read again, and a table's records sorted and filtered again. */
    public void refresh() {
        commands.refresh();
        if (table != null) {
            table.arrange();
        }
    }

    /** Follows a change of the list of columns, or of a margin. */
    public void layoutChanged() {
        // What follows may scroll, and must not go by the widths from before.
        view.remeasureLater();
        if (table != null) {
            content.uncoverRecords();
            table.layoutChanged();
        }
        content.refresh();
    }

    /** Follows a change of a column: of how it looks, or else of what it reads or how it orders that. */
    public void columnChanged(Column column, boolean looksOnly) {
        view.remeasureLater();
        if (table != null && !looksOnly) {
            table.columnChanged(column);
        }
        CellIndex edited = editor.cellProperty().get();
        boolean closed = !column.isVisible() || !column.isEditable();
        if (closed && edited != null && column.equals(values.columns().at(edited.column()))) {
            editor.finish();
        }
        content.refresh();
    }

    /** Returns the marks of a drag. */
    public GridSites sites() {
        return sites;
    }

    /** Returns the program's formats. */
    public GridFormats formats() {
        return formats;
    }

    /** Returns what tells the skin how to draw each cell. */
    public GridPresenter presenter() {
        return presenter;
    }

    /** Ends the mouse's stroke, since a drag and drop has taken over, and marks the cell in which it began. */
    public void dragStarted() {
        mouse.dragStarted();
    }

    private void forgetRefusal() {
        if (!editor.isOpen()) {
            message.clear();
        }
    }

    private final class ItemChanges implements DisplayItems.Listener {
        @Override
        public void itemChanged(Object item) {
            content.itemChanged(item);
        }

        @Override
        public void allResized() {
            view.restyled(CellRange.ALL);
        }
    }

    private final class Frames implements Surface.Listener {
        @Override
        public void measure() {
            frameCheck.run();
            if (table != null) {
                table.measure();
            }
            presenter.measure();
        }

        @Override
        public void prepare() {
            presenter.prepare();
            actions.selection().noteRecordsIfDue();
            if (table != null) {
                table.watch(presenter.frame());
            }
        }

        @Override
        public void drawn() {
            tips.drawn();
            editor.applyIfOutOfView();
        }

        @Override
        public void scrolled() {
            tips.dismiss();
            editor.scrolled();
        }
    }
}
