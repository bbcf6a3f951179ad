package org.tkfx.control.skin;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkEntry;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.GridRegion;
import org.tkfx.core.value.Relief;
import org.tkfx.internal.Parts;
import org.tkfx.internal.grid.FormatPainter;
import org.tkfx.internal.grid.GridDisplay;
import org.tkfx.internal.grid.GridFrame;
import org.tkfx.internal.grid.Strip;
import org.tkfx.internal.input.InputMethod;
import org.tkfx.internal.item.ItemCell;
import org.tkfx.internal.item.ItemPainter;
import org.tkfx.internal.item.StandIns;

/** The default skin of {@link TixGrid}. It has nodes for the visible cells only. */
public final class TixGridSkin extends ViewSkin<TixGrid> {
    private static final int MOST_SELECTED_TOLD = 100;

    private final GridDisplay display;
    private final ItemPainter painter = new ItemPainter(viewport);
    private final StandIns<CellIndex> standIns = new StandIns<>(viewport, AccessibleRole.TABLE_CELL, new Subject());
    private Optional<CellIndex> toldCursor = Optional.empty();

    /** Creates a skin for a grid. */
    public TixGridSkin(TixGrid grid) {
        super(grid);
        display = Parts.of(grid, GridDisplay.class);
        viewport.getChildren().add(grid.getEditor());
    }

    @Override
    public void dispose() {
        painter.host(Set.of());
        viewport.getChildren().remove(control.getEditor());
        super.dispose();
    }

    @Override
    void draw() {
        painter.host(display.windows());
        GridFrame view = display.prepare();
        // A handler may have set more of them.
        painter.host(display.windows());
        FormatPainter formats = new FormatPainter(painter, view, this::snapThickness);
        display.formats().forEach(format -> formats.fill(format, control.getMarginBackground()));
        double border = snapThickness(control.getSelectBorderWidth());
        if (!host.isInert()) {
            Stream.of(GridRegion.values())
                    .flatMap(region -> view.cellsOf(region).stream())
                    .flatMap(cells -> display.selection().ranges(cells).stream())
                    .forEach(range -> formats.fill(range, control.getSelectBackground(), border));
            display.formats().forEach(format -> formats.fillSelected(format, display.selection(), border));
        }
        Paint foreground = foreground();
        view.rows().lines().forEach(row -> view.columns().lines().forEach(column -> drawCell(column, row, foreground)));
        display.formats()
                .forEach(format -> formats.edges(format, control.getMarginBackground(), control.getGridColor()));
        display.outlines(view).forEach(painter::outline);
        painter.finish();
        Optional.ofNullable(control.getEditingCell())
                .flatMap(view::boundsOf)
                .ifPresent(cell -> placeEditor(cell, view));
        if (!toldCursor.equals(control.anchorGet())) {
            toldCursor = control.anchorGet();
            control.notifyAccessibleAttributeChanged(AccessibleAttribute.FOCUS_ITEM);
        }
    }

    @Override
    protected @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return switch (attribute) {
            case ROW_COUNT -> display.count(GridAxis.ROW);
            case COLUMN_COUNT -> display.count(GridAxis.COLUMN);
            case CELL_AT_ROW_COLUMN -> standIn((Integer) parameters[1], (Integer) parameters[0]);
            case COLUMN_AT_INDEX -> control.getTopMargin() > 0 ? standIn((Integer) parameters[0], 0) : null;
            case FOCUS_ITEM -> control.anchorGet().map(standIns::of).orElse(null);
            case MULTIPLE_SELECTION -> control.getSelectMode().allowsMany();
            case SELECTED_ITEMS -> selectedStandIns();
            default -> super.queryAccessibleAttribute(attribute, parameters);
        };
    }

    @Override
    protected void layoutChildren(double x, double y, double width, double height) {
        painter.setFontLines(control.getFont(), host.fontLines());
        super.layoutChildren(x, y, width, height);
    }

    private void drawCell(Strip.Line column, Strip.Line row, Paint foreground) {
        ItemCell cell = display.cell(column.index(), row.index());
        if (cell == null) {
            return;
        }
        if (cell.background() != null
                && !(cell.selected() && cell.background().equals(control.getSelectBackground()))) {
            painter.fill(
                    new BoundingBox(column.start(), row.start(), column.size(), row.size()),
                    cell.background(),
                    Relief.FLAT,
                    0);
        }
        double width = column.size() - column.pad0() - column.pad1();
        double height = row.size() - row.pad0() - row.pad1();
        if (width > 0 && height > 0) {
            painter.draw(
                    cell.figure(),
                    new BoundingBox(column.start() + column.pad0(), row.start() + row.pad0(), width, height),
                    requireNonNullElse(cell.foreground(), foreground),
                    false);
        }
    }

    /** The editor covers its cell, and as many of the next as its text needs. */
    private void placeEditor(Bounds cell, GridFrame view) {
        TkEntry editor = control.getEditor();
        String composed = Parts.of(editor, InputMethod.class).composed();
        double needed = cell.getMinX() + editor.prefWidth(-1) + host.metrics().width(composed);
        double right = view.columns().lines().stream()
                .mapToDouble(column -> column.start() + column.size())
                .filter(end -> end >= needed)
                .findFirst()
                .orElse(needed);
        editor.resizeRelocate(
                cell.getMinX(),
                cell.getMinY(),
                Math.min(Math.max(cell.getMaxX(), right), viewport.getWidth()) - cell.getMinX(),
                cell.getHeight());
    }

    private @Nullable Node standIn(int column, int row) {
        return CellRange.ALL.contains(column, row) ? standIns.of(new CellIndex(column, row)) : null;
    }

    private ObservableList<Node> selectedStandIns() {
        ObservableList<Node> nodes = FXCollections.observableArrayList();
        CellRange existing = new CellRange(0, 0, display.count(GridAxis.COLUMN) - 1, display.count(GridAxis.ROW) - 1);
        for (CellRange range : display.selection().ranges(existing)) {
            int width = range.right() - range.left() + 1;
            for (int i = 0; i < range.size() && nodes.size() < MOST_SELECTED_TOLD; i++) {
                nodes.add(standIns.of(new CellIndex(range.left() + i % width, range.top() + i / width)));
            }
        }
        return nodes;
    }

    private final class Subject implements StandIns.Subject<CellIndex> {
        @Override
        public @Nullable Object attribute(CellIndex cell, AccessibleAttribute attribute) {
            return switch (attribute) {
                case ROW_INDEX -> cell.row();
                case COLUMN_INDEX, INDEX -> cell.column();
                case TEXT -> display.text(cell);
                case SELECTED -> control.selectionIncludes(cell.column(), cell.row());
                default -> null;
            };
        }

        @Override
        public Bounds bounds(CellIndex cell) {
            return viewport.parentToLocal(control.infoBbox(cell.column(), cell.row()));
        }

        @Override
        public void choose(CellIndex cell) {
            display.choose(cell);
        }
    }
}
