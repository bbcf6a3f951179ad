package org.tkfx.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.grid.CellSet;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.GridRegion;
import org.tkfx.event.FormatEvent;
import org.tkfx.event.SizeEvent;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.grid.CellFormat;
import org.tkfx.internal.grid.GridDisplay;
import org.tkfx.internal.grid.GridFrame;
import org.tkfx.internal.item.Figure;
import org.tkfx.internal.item.ItemCell;
import org.tkfx.internal.item.Outline;
import org.tkfx.internal.option.Settings;

/** Tells a grid's skin what to draw, after the program has had its say. */
final class GridPresenter implements GridDisplay {
    /** Cells that a handler sets can change automatic sizes, and so what is visible. This is how often it is asked. */
    private static final int MOST_PASSES = 3;

    @Nullable
    CellIndex dragSite;

    @Nullable
    CellIndex dropSite;

    private final TixGrid grid;
    private final List<CellFormat> formats = new ArrayList<>();
    private @Nullable CellRange formatting;
    private List<Double> reportedSizes = List.of();

    GridPresenter(TixGrid grid) {
        this.grid = grid;
    }

    GridFrame frame() {
        return new GridFrame(grid.columns.strip(), grid.rows.strip());
    }

    void format(boolean border, CellRange cells, @Nullable Object... switchesAndValues) {
        if (formatting == null) {
            throw new TkException(
                    (border ? "formatBorder" : "formatGrid") + " can only be called by a handler of the format event");
        }
        Settings settings = CellFormat.read(border, switchesAndValues);
        cells.intersect(formatting).ifPresent(shown -> formats.add(new CellFormat(cells, shown, border, settings)));
    }

    @Override
    public Set<Node> windows() {
        return grid.content.windows();
    }

    @Override
    public GridFrame prepare() {
        grid.surface.whileDrawing(() -> {
            grid.content.host.checkWindows();
            grid.catchUp();
            grid.editor.keepInView(frame());
            reportSizes();
            GridFrame asked = null;
            for (int pass = 0; pass < MOST_PASSES && !frame().equals(asked); pass++) {
                asked = frame();
                askForFormats(asked);
            }
        });
        GridFrame frame = frame();
        grid.content.provide(frame);
        return frame;
    }

    @Override
    public List<CellFormat> formats() {
        return formats;
    }

    @Override
    public CellSet selection() {
        return grid.selection.cells();
    }

    @Override
    public @Nullable ItemCell cell(int column, int row) {
        Object value = grid.content.value(column, row);
        Figure plain =
                value == null ? labelOf(column, row) : value instanceof DisplayItem ? null : grid.content.figure(value);
        ItemHost.Mood mood = moodOf(column, row);
        if (value instanceof DisplayItem item) {
            return grid.content.host.cell(item, mood);
        }
        return plain == null
                ? null
                : new ItemCell(plain, null, grid.foregroundOf(mood, option -> null), mood == ItemHost.Mood.SELECTED);
    }

    @Override
    public List<Outline> outlines(GridFrame frame) {
        List<Outline> outlines = new ArrayList<>();
        BiConsumer<Optional<CellIndex>, Outline.Kind> mark =
                (cell, kind) -> cell.flatMap(frame::boundsOf).ifPresent(box -> outlines.add(new Outline(box, kind)));
        if (!grid.isInert()) {
            mark.accept(
                    grid.anchorGet(),
                    grid.actions.gestures.isAnchorSelected() ? Outline.Kind.SELECTED_CURSOR : Outline.Kind.CURSOR);
        }
        mark.accept(grid.dragsiteGet(), Outline.Kind.DRAG_SITE);
        mark.accept(grid.dropsiteGet(), Outline.Kind.DROP_SITE);
        return outlines;
    }

    @Override
    public int count(GridAxis axis) {
        return grid.lines(axis).lastReachable() + 1;
    }

    @Override
    public String text(CellIndex cell) {
        String text = grid.content.text(cell);
        return text.isEmpty() ? grid.content.label(cell.column(), cell.row()) : text;
    }

    @Override
    public void choose(CellIndex cell) {
        if (!grid.isInert()) {
            grid.actions.jumpTo(cell);
        }
    }

    private ItemHost.Mood moodOf(int column, int row) {
        if (grid.isInert()) {
            return ItemHost.Mood.DISABLED;
        }
        if (selection().contains(column, row)) {
            return ItemHost.Mood.SELECTED;
        }
        boolean active = grid.isFocused()
                && grid.anchorGet()
                        .filter(cell -> cell.column() == column && cell.row() == row)
                        .isPresent();
        return active ? ItemHost.Mood.ACTIVE : ItemHost.Mood.NORMAL;
    }

    private @Nullable Figure labelOf(int column, int row) {
        String label = grid.content.label(column, row);
        return label.isEmpty()
                ? null
                : Figure.ofLine(
                        row == 0 && grid.getTopMargin() > 0 ? grid.look(false).centred() : grid.look(false), label);
    }

    private void askForFormats(GridFrame frame) {
        formats.clear();
        for (GridRegion region : GridRegion.values()) {
            frame.cellsOf(region).ifPresent(cells -> {
                int before = formats.size();
                formatting = cells;
                Callbacks.fire(grid, new FormatEvent(region, cells));
                formatting = null;
                if (formats.size() == before) {
                    formats.add(CellFormat.plain(region, cells));
                }
            });
        }
    }

    /** Has the size event fire in the next frame, even if the grid as a whole is as large as before. */
    void sizesChanged() {
        reportedSizes = List.of();
    }

    private void reportSizes() {
        if (!sizes().equals(reportedSizes)) {
            Callbacks.fire(grid, new SizeEvent());
            reportedSizes = sizes();
        }
    }

    private List<Double> sizes() {
        return List.of(grid.surface.width(), grid.surface.height(), grid.columns.natural(0), grid.rows.natural(0));
    }
}
