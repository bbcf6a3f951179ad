package org.tkfx.control.skin;

import java.util.Optional;
import java.util.Set;
import javafx.css.StyleOrigin;
import javafx.css.StyleableProperty;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.TixGrid;
import org.tkfx.control.TkEntry;
import org.tkfx.core.value.CellIndex;
import org.tkfx.internal.grid.GridFrame;
import org.tkfx.internal.grid.GridPainter;
import org.tkfx.internal.grid.GridParts;
import org.tkfx.internal.grid.GridPresenter;
import org.tkfx.internal.grid.GridReader;
import org.tkfx.internal.grid.SelectionLook;
import org.tkfx.internal.input.InputMethod;
import org.tkfx.internal.item.ItemPainter;

/** The default skin of {@link TixGrid}. It has nodes for the visible cells only. */
public class TixGridSkin extends ViewSkin<TixGrid> {
    private final GridParts parts;
    private final GridPresenter presenter;
    private final ItemPainter painter = new ItemPainter(viewport);
    private final GridReader reader;
    private final ViewBars bars;
    private final GridPainter cells;
    private final EditMessage message;
    private final Runnable stopWidening;
    private Optional<CellIndex> toldCursor = Optional.empty();

    /** Creates a skin for a grid. */
    public TixGridSkin(TixGrid grid) {
        super(grid);
        parts = GridParts.ACCESS.of(grid);
        presenter = parts.presenter();
        reader = new GridReader(parts, viewport);
        bars = new ViewBars(grid, viewport);
        cells = new GridPainter(presenter, painter, viewport);
        viewport.getChildren().add(grid.getEditor());
        message = new EditMessage(viewport);
        stopWidening = parts.editor().widenBy(this::widenEditor);
    }

    @Override
    public void dispose() {
        stopWidening.run();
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

        cells.draw(
                new GridPainter.Colours(
                        foreground(),
                        control.getGridColor(),
                        control.getMarginBackground(),
                        control.isStrongHeadings() ? control.getHighlightBackground() : null,
                        selectionLook(),
                        control.getHeadingSelectBackground()),
                snapThickness(control.getSelectBorderWidth()),
                this::snapThickness);
        placeEditor();
        message.show(
                control.getMessage(),
                parts.message().cell().flatMap(this::roomOf).orElse(null));
    }

    @Override
    final void announceChanges() {
        reader.drawn();
        if (!toldCursor.equals(control.anchorGet())) {
            toldCursor = control.anchorGet();
            control.notifyAccessibleAttributeChanged(AccessibleAttribute.FOCUS_ITEM);
        }
    }

    @Override
    protected @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return switch (attribute) {
            case MULTIPLE_SELECTION -> control.getSelectMode().allowsMany();
            case VERTICAL_SCROLLBAR -> bars.along(Orientation.VERTICAL);
            case HORIZONTAL_SCROLLBAR -> bars.along(Orientation.HORIZONTAL);
            default -> reader.query(attribute, parameters);
        };
    }

    @Override
    protected void executeAccessibleAction(AccessibleAction action, Object... parameters) {
        if (!reader.execute(action, parameters)) {
            super.executeAccessibleAction(action, parameters);
        }
    }

    @Override
    protected void layoutChildren(double x, double y, double width, double height) {
        painter.setFontLines(control.getFont(), host.fontLines());
        super.layoutChildren(x, y, width, height);
    }

    /**
     * JavaFX 21 counts a default as the author's once it derives from a colour of theirs. A default is then known by
     * what it has in common with the others: the background's origin with the outline, the foreground's value with the
     * text.
     */
    private SelectionLook selectionLook() {
        StyleOrigin ofGround = originOf(control.selectBackgroundProperty());
        Paint ink = control.getSelectForeground();
        return new SelectionLook(
                new SelectionLook.Choice(
                        control.getSelectBackground(),
                        ofGround != StyleOrigin.USER_AGENT && ofGround != originOf(control.selectOutlineProperty())),
                new SelectionLook.Choice(
                        ink,
                        ink != null
                                && originOf(control.selectForegroundProperty()) != StyleOrigin.USER_AGENT
                                && !ink.equals(control.getForeground())),
                control.getSelectOutline(),
                frame.ground());
    }

    private static @Nullable StyleOrigin originOf(Object property) {
        return ((StyleableProperty<?>) property).getStyleOrigin();
    }

    private Optional<Bounds> roomOf(CellIndex cell) {
        return presenter.frame().boundsOf(control.getSpan(cell.column(), cell.row()));
    }

    private void widenEditor() {
        // It may not have heard of its new text yet.
        control.getEditor().requestLayout();
        placeEditor();
    }

    private void placeEditor() {
        CellIndex edited = control.getEditingCell();
        if (edited != null) {
            roomOf(edited).ifPresentOrElse(cell -> placeEditor(cell, presenter.frame()), this::parkEditor);
        }
    }

    /** The editor covers its cell, and as many of the next as its text needs. */
    private void placeEditor(Bounds cell, GridFrame view) {
        TkEntry editor = control.getEditor();
        String composed = InputMethod.ACCESS.of(editor).composition().text();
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
}
