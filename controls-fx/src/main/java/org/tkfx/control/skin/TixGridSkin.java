package org.tkfx.control.skin;

import java.util.Optional;
import java.util.Set;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkEntry;
import org.tkfx.core.grid.Spans;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.GridAxis;
import org.tkfx.internal.grid.GridFrame;
import org.tkfx.internal.grid.GridPainter;
import org.tkfx.internal.grid.GridParts;
import org.tkfx.internal.grid.GridPresenter;
import org.tkfx.internal.input.InputMethod;
import org.tkfx.internal.item.ItemPainter;
import org.tkfx.internal.item.StandIns;

/** The default skin of {@link TixGrid}. It has nodes for the visible cells only. */
public class TixGridSkin extends ViewSkin<TixGrid> {
    private static final int MOST_SELECTED_TOLD = 100;
    private static final int MOST_SELECTED_SEARCHED = 10_000;

    private final GridParts parts;
    private final GridPresenter presenter;
    private final ItemPainter painter = new ItemPainter(viewport);
    private final StandIns<CellIndex> standIns = new StandIns<>(viewport, AccessibleRole.TABLE_CELL, new Subject());
    private final GridPainter cells;
    private final EditMessage message;
    private Optional<CellIndex> toldCursor = Optional.empty();

    /** Creates a skin for a grid. */
    public TixGridSkin(TixGrid grid) {
        super(grid);
        parts = GridParts.ACCESS.of(grid);
        presenter = parts.presenter();
        cells = new GridPainter(presenter, painter, viewport);
        viewport.getChildren().add(grid.getEditor());
        message = new EditMessage(viewport);
    }

    @Override
    public void dispose() {
        painter.host(Set.of());
        viewport.getChildren().remove(control.getEditor());
        super.dispose();
    }

    @Override
    final void hostWindows() {
        painter.host(presenter.windows());
    }

    @Override
    final boolean hosts(Node node) {
        return painter.hosts(node);
    }

    @Override
    protected void draw() {
        // A format handler may have set more window items.
        hostWindows();
        GridFrame view = presenter.frame();
        cells.draw(
                new GridPainter.Colours(
                        foreground(),
                        control.getGridColor(),
                        control.getMarginBackground(),
                        control.getSelectBackground(),
                        control.getHeadingSelectBackground()),
                snapThickness(control.getSelectBorderWidth()),
                this::snapThickness);
        if (control.getEditingCell() != null) {
            roomOf(control.getEditingCell()).ifPresentOrElse(cell -> placeEditor(cell, view), this::parkEditor);
        }
        message.show(
                control.getMessage(),
                parts.message().cell().flatMap(this::roomOf).orElse(null));
    }

    @Override
    final void announceChanges() {
        if (!toldCursor.equals(control.anchorGet())) {
            toldCursor = control.anchorGet();
            control.notifyAccessibleAttributeChanged(AccessibleAttribute.FOCUS_ITEM);
        }
    }

    @Override
    protected @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return switch (attribute) {
            case ROW_COUNT -> parts.view().reachable(GridAxis.ROW);
            case COLUMN_COUNT -> parts.view().reachable(GridAxis.COLUMN);
            case CELL_AT_ROW_COLUMN -> standIn((Integer) parameters[1], (Integer) parameters[0]);
            case COLUMN_AT_INDEX ->
                control.getTopMargin() > 0
                        ? standIn((Integer) parameters[0], parts.speech().headingRow())
                        : null;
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

    private Optional<Bounds> roomOf(CellIndex cell) {
        return presenter.frame().boundsOf(control.getSpan(cell.column(), cell.row()));
    }

    /** The editor covers its cell, and as many of the next as its text needs. */
    private void placeEditor(Bounds cell, GridFrame view) {
        TkEntry editor = control.getEditor();
        String composed = InputMethod.ACCESS.of(editor).composed();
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

    /** Moves the editor out of sight until its edit is applied. Hiding it would take its focus away in this frame. */
    private void parkEditor() {
        control.getEditor().relocate(viewport.getWidth(), viewport.getHeight());
    }

    private @Nullable Node standIn(int column, int row) {
        return CellRange.ALL.contains(column, row)
                ? standIns.of(parts.values().spans().owner(new CellIndex(column, row)))
                : null;
    }

    private ObservableList<Node> selectedStandIns() {
        ObservableList<Node> nodes = FXCollections.observableArrayList();
        Spans spans = parts.values().spans();
        CellRange existing = new CellRange(
                0, 0, parts.view().reachable(GridAxis.COLUMN) - 1, parts.view().reachable(GridAxis.ROW) - 1);
        for (CellRange range : parts.actions().selection().cells().ranges(existing)) {
            int width = range.right() - range.left() + 1;
            for (int i = 0;
                    i < Math.min(range.size(), MOST_SELECTED_SEARCHED) && nodes.size() < MOST_SELECTED_TOLD;
                    i++) {
                CellIndex cell = new CellIndex(range.left() + i % width, range.top() + i / width);
                if (!spans.covers(cell)) {
                    nodes.add(standIns.of(cell));
                }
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
                case TEXT -> parts.speech().textOf(cell);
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
            parts.speech().choose(cell);
        }

        @Override
        public void fire(CellIndex cell) {
            parts.speech().fire(cell);
        }
    }
}
