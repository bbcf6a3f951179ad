package org.tkfx.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.GridAxis;
import org.tkfx.internal.item.Figure;
import org.tkfx.internal.item.ItemCell;
import org.tkfx.internal.item.Mood;
import org.tkfx.internal.item.Outline;
import org.tkfx.internal.item.ShownItem;
import org.tkfx.internal.option.Settings;

/** Gets a grid ready for each frame, and says how each cell is to be drawn. It changes no data. */
public final class GridPresenter {
    /**
     * A format handler may fill cells, which can resize automatic lines and bring other cells into view. It is then
     * asked about those, but only this many times in one frame.
     */
    private static final int MOST_PASSES = 3;

    private final GridHost host;
    private final GridValues values;
    private final GridView view;
    private final GridWindows windows;
    private final GridFormats formats;
    private final GridActions actions;
    private final GridSites sites;
    private GridFrame frame = new GridFrame(new Strip(List.of(), 0), new Strip(List.of(), 0));

    /** Whether the format handlers put new nodes in cells when they were last asked. */
    private boolean setNodes;

    GridPresenter(
            GridHost host,
            GridValues values,
            GridView view,
            GridWindows windows,
            GridFormats formats,
            GridActions actions,
            GridSites sites) {
        this.host = host;
        this.values = values;
        this.view = view;
        this.windows = windows;
        this.formats = formats;
        this.actions = actions;
        this.sites = sites;
    }

    /** Returns the nodes of the window items. */
    public Set<Node> windows() {
        return windows.nodes();
    }

    /** Returns the lines of the frame that is being drawn. */
    public GridFrame frame() {
        return frame;
    }

    /** Returns a cell as it is to be drawn, or null if it is empty. */
    public @Nullable ItemCell cell(int column, int row) {
        Object value = values.value(column, row);
        ShownItem item = values.asItem(value);
        if (item != null) {
            return item.cell(moodOf(column, row));
        }
        Figure plain = value == null ? labelOf(column, row) : values.figure(value);
        return plain == null ? null : host.plainCell(plain, Settings.NONE, moodOf(column, row));
    }

    /** Returns the marks to draw over the cells. */
    public List<Outline> outlines() {
        List<Outline> outlines = new ArrayList<>();
        BiConsumer<Optional<CellIndex>, Outline.Kind> mark =
                (cell, kind) -> cell.flatMap(frame::boundsOf).ifPresent(box -> outlines.add(new Outline(box, kind)));
        if (!host.isInert() && !actions.selection().isAnchorLost()) {
            mark.accept(
                    actions.selection().anchor(),
                    actions.gestures().isAnchorSelected() ? Outline.Kind.SELECTED_CURSOR : Outline.Kind.CURSOR);
        }
        mark.accept(sites.drag(), Outline.Kind.DRAG_SITE);
        mark.accept(sites.drop(), Outline.Kind.DROP_SITE);
        return outlines;
    }

    void measure() {
        host.surface().whileDrawing(windows::checkSizes);
    }

    /** Fires the size and format events, whose handlers have their say in this very frame. */
    void prepare() {
        host.surface().whileDrawing(() -> {
            GridFrame before = frame;
            view.reportSizes();
            frame = view.frame();
            // New nodes ask for a layout, in which the handler must not set yet others.
            if (!setNodes || host.surface().isInvalid() || !frame.equals(before)) {
                askForFormats();
            }
        });
        windows.findProvided(frame);
    }

    private void askForFormats() {
        int known = windows.nodesSet();
        GridFrame asked = null;
        for (int pass = 0; pass < MOST_PASSES && !frame.equals(asked); pass++) {
            asked = frame;
            formats.ask(asked);
            frame = view.frame();
        }
        setNodes = windows.nodesSet() != known;
    }

    private Mood moodOf(int column, int row) {
        if (host.isInert()) {
            return Mood.DISABLED;
        }
        if (actions.selection().cells().contains(column, row)) {
            return Mood.SELECTED;
        }
        boolean active = host.control().isFocused()
                && actions.selection()
                        .anchor()
                        .filter(cell -> cell.column() == column && cell.row() == row)
                        .isPresent();
        return active ? Mood.ACTIVE : Mood.NORMAL;
    }

    private @Nullable Figure labelOf(int column, int row) {
        String label = values.label(column, row);
        boolean heading = row == 0 && host.margin(GridAxis.ROW) > 0;
        return label.isEmpty() ? null : Figure.ofLine(heading ? host.plainLook().centred() : host.plainLook(), label);
    }
}
