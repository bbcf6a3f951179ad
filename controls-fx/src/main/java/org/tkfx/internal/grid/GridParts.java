package org.tkfx.internal.grid;

import org.tkfx.core.grid.Cells;
import org.tkfx.core.grid.RowTracker;
import org.tkfx.internal.Access;
import org.tkfx.internal.Surface;
import org.tkfx.internal.entry.EntryParts;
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
    private final GridSites sites;
    private final GridFormats formats;
    private final GridPresenter presenter;
    private final GridMouse mouse;

    /** Builds the parts of a grid whose cells are edited in {@code entry}. */
    public GridParts(GridHost host, Keyboard keys, CellProvider provider, EntryParts entry) {
        Cells<Object> cells = new Cells<>();
        DisplayItems items = host.displayItems(new ItemChanges());
        values = new GridValues(host, cells, provider, items);
        view = new GridView(host, values);
        GridWindows windows = new GridWindows(values, items);
        content = new GridContent(host, cells, provider, values, view, windows);
        RowTracker tracker = new RowTracker(new ProvidedRows(provider, values));
        GridPlaces places = new GridPlaces(tracker, content);
        actions = new GridActions(host, values, view, tracker);
        edits = new GridEdits(host, values, view, content, tracker, places, actions);
        editor = new GridEditor(host, keys, entry, values, view, places, actions, edits);
        GridClipboard clipboard = new GridClipboard(host, values, view, actions, edits);
        commands = new GridCommands(host, values, view, content, tracker, places, actions, edits, editor, clipboard);

        sites = new GridSites(host);
        formats = new GridFormats(host.control());
        presenter = new GridPresenter(host, values, view, windows, formats, actions, sites);
        host.surface().setListener(new Frames());

        mouse = new GridMouse(host, view, actions, places, edits, editor, sites);
        GridKeys.install(host, keys, actions, edits, editor, commands);
        GridInputMethod.install(host.control(), view, actions, edits, editor, entry);
        EditMenu.install(host, keys, () -> view.bbox(actions.cursor()));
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

    /** Returns the commands that work on many cells. */
    public GridCommands commands() {
        return commands;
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

    private final class ItemChanges implements DisplayItems.Listener {
        @Override
        public void itemChanged(Object item) {
            content.itemChanged(item);
        }

        @Override
        public void allResized() {
            view.remeasure();
        }
    }

    private final class Frames implements Surface.Listener {
        @Override
        public void measure() {
            presenter.measure();
        }

        @Override
        public void prepare() {
            presenter.prepare();
            actions.selection().noteRecordsIfDue();
        }

        @Override
        public void drawn() {
            editor.applyIfOutOfView();
        }

        @Override
        public void scrolled() {
            editor.applyIfOutOfView();
        }
    }
}
