package org.tkfx.internal.grid;

import static java.util.Objects.requireNonNullElse;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import javafx.css.PseudoClass;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.NodeOrientation;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.CellSet;
import org.tkfx.core.parse.Keywords;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.GridRegion;
import org.tkfx.core.value.Relief;
import org.tkfx.internal.item.ItemCell;
import org.tkfx.internal.item.ItemPainter;
import org.tkfx.internal.paint.NodePool;

/** Draws the frames of a grid into a viewport, with nodes that it uses again and again. */
public final class GridPainter {
    private static final PseudoClass TINTED = PseudoClass.getPseudoClass("tinted");

    private final GridPresenter presenter;
    private final ItemPainter painter;
    private final Pane viewport;
    private final Map<Mark.Kind, NodePool<Region>> marks = new EnumMap<>(Mark.Kind.class);

    /**
     * The colours that the control's options give, any of which may be unset but the text's.
     *
     * @param divider the line between the margins and the body
     */
    public record Colours(
            Paint text,
            @Nullable Paint lines,
            @Nullable Paint margin,
            @Nullable Paint divider,
            SelectionLook selection,
            @Nullable Paint selectedHeading) {}

    /** Creates a painter, which adds layers for marks to the viewport as it needs them. */
    public GridPainter(GridPresenter presenter, ItemPainter painter, Pane viewport) {
        this.presenter = presenter;
        this.painter = painter;
        this.viewport = viewport;
    }

    /** Draws the frame that the presenter has prepared. */
    public void draw(Colours colours, double selectBorder, DoubleUnaryOperator snapThickness) {
        GridFrame frame = presenter.frame();
        FormatPainter formats = new FormatPainter(painter, frame, presenter.spans(), snapThickness);
        presenter.formats().forEach(format -> formats.fill(format, colours.margin));
        Optional<CellSet> headings = presenter.selectedHeadings();
        headings.ifPresent(cells -> formats.fill(cells, colours.selectedHeading, 0));
        presenter.selection().ifPresent(cells -> {
            formats.fill(cells, colours.selection.fill(), selectBorder);
            presenter.formats().forEach(format -> formats.fillSelected(format, cells, selectBorder));
        });
        presenter.forEachCell(colours.selection, cell -> draw(cell, colours));
        presenter.formats().forEach(format -> formats.edges(format, colours.margin, colours.lines));
        EdgePainter edges = new EdgePainter(painter, frame, presenter.spans(), snapThickness.applyAsDouble(1));
        if (colours.divider != null) {
            drawDividers(edges, colours);
        }
        Paint outline = colours.selection.outline();
        if (outline != null) {
            presenter.selection().ifPresent(cells -> edges.outline(cells, outline));
            headings.filter(any -> colours.selectedHeading != null)
                    .ifPresent(cells -> edges.markHeadings(cells, outline));
        }
        viewport.pseudoClassStateChanged(TINTED, colours.selection.tints());
        presenter.outlines().forEach(painter::outline);
        painter.finish();
        presenter.marks().forEach(this::draw);
        marks.values().forEach(NodePool::finish);
    }

    /** A margin that the program formats has only the lines that it asks for. */
    private void drawDividers(EdgePainter edges, Colours colours) {
        if (presenter.isPlain(GridRegion.X_MARGIN)) {
            edges.closeMargin(GridAxis.ROW, column -> true, colours.divider);
            edges.extendTopMargin(viewport.getWidth(), colours.margin, colours.divider);
        }
        presenter
                .lastFrozenColumn()
                .ifPresent(column -> edges.close(GridAxis.COLUMN, column, row -> true, colours.divider));
        if (presenter.isPlain(GridRegion.Y_MARGIN)) {
            edges.closeMargin(GridAxis.COLUMN, row -> true, colours.divider);
        }
    }

    private void draw(DrawnCell cell, Colours colours) {
        ItemCell item = cell.item();
        if (item.background() != null) {
            painter.fill(cell.room(), item.background(), Relief.FLAT, 0);
        }
        Paint foreground = requireNonNullElse(item.foreground(), colours.text);
        if (cell.inner().getWidth() <= 0 || cell.inner().getHeight() <= 0) {
            return;
        }
        if (cell.cut()) {
            painter.drawWithin(cell.room(), item.figure(), cell.inner(), foreground);
        } else {
            painter.draw(item.figure(), cell.inner(), foreground, false);
        }
    }

    private void draw(Mark mark) {
        Region node = marks.computeIfAbsent(mark.kind(), this::createPool).next();
        Bounds box = mark.box();
        node.resizeRelocate(
                viewport.snapPositionX(box.getMinX()),
                viewport.snapPositionY(box.getMinY()),
                viewport.snapSizeX(box.getWidth()),
                viewport.snapSizeY(box.getHeight()));
        // A tick is turned back in a mirrored grid, and its clip with it.
        boolean turned = mark.kind() == Mark.Kind.CELL_TICK
                && viewport.getEffectiveNodeOrientation() == NodeOrientation.RIGHT_TO_LEFT;
        node.setScaleX(turned ? -1 : 1);
        ItemPainter.clip(node, turned ? mirrored(mark.opening(), box.getCenterX()) : mark.opening());
        if (node.getBackground() == null && node.getBorder() == null) {
            // This frame's styling is over.
            node.applyCss();
        }
    }

    private static @Nullable Bounds mirrored(@Nullable Bounds box, double axis) {
        return box == null
                ? null
                : new BoundingBox(2 * axis - box.getMaxX(), box.getMinY(), box.getWidth(), box.getHeight());
    }

    /** The layers lie under the editor, in the order of their kinds. */
    private NodePool<Region> createPool(Mark.Kind kind) {
        NodePool<Region> pool = new NodePool<>(() -> {
            Region node = new Region();
            node.getStyleClass().add(Keywords.nameOf(kind).replace('_', '-'));
            return node;
        });
        long below = marks.keySet().stream()
                .filter(other -> other.compareTo(kind) < 0)
                .count();
        viewport.getChildren().add(painter.topLayerIndex() + 1 + (int) below, pool.layer());
        return pool;
    }
}
