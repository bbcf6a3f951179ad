package org.tkfx.control.skin;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.ListBase;
import org.tkfx.internal.item.ItemCell;
import org.tkfx.internal.item.ItemPainter;
import org.tkfx.internal.item.Outline;
import org.tkfx.internal.item.RowGrounds;
import org.tkfx.internal.item.StandIns;
import org.tkfx.internal.list.ListEntries;
import org.tkfx.internal.list.ListLayout;
import org.tkfx.internal.list.ListParts;
import org.tkfx.internal.list.ListPresenter;

/**
 * Draws the visible items of a list, and presents them to a screen reader.
 *
 * @param <C> the class of the control
 */
public abstract class ListSkin<C extends ListBase<?>> extends ViewSkin<C> {
    final ListParts<?, ?> parts;
    final ItemPainter painter = new ItemPainter(viewport);
    private final RowGrounds grounds = new RowGrounds(viewport);
    private final ListEntries entries;
    private final ListLayout layout;
    private final ListPresenter presenter;

    private final StandIns<Integer> standIns;
    private final ViewBars bars;
    private final ListPlaceholder placeholder;
    private final ListEditorView editor;
    private int toldCursor = -1;
    private String toldText = "";
    private boolean toldSelected;

    /** Creates a skin for a control. */
    protected ListSkin(C control) {
        super(control);
        parts = ListParts.ACCESS.of(control);
        entries = parts.kind().entries();
        layout = parts.kind().layout();
        presenter = parts.presenter();
        standIns = new StandIns<>(viewport, AccessibleRole.LIST_ITEM, parts.speech());
        bars = new ViewBars(control, viewport);
        placeholder = new ListPlaceholder(control, viewport);
        editor = new ListEditorView(parts, viewport);
        registerChangeListener(parts.editor().entryProperty(), changed -> editor.adopt());
    }

    @Override
    public void dispose() {
        painter.host(Set.of());
        placeholder.dispose();
        editor.dispose();
        super.dispose();
    }

    @Override
    void hostWindows() {
        painter.host(entries.windows());
    }

    @Override
    final boolean hosts(Node node) {
        return painter.hosts(node);
    }

    @Override
    protected void draw() {
        Paint foreground = foreground();
        Paint stripe = control.getStripeBackground();
        if (stripe != null) {
            presenter.stripes().forEach(box -> grounds.stripe(box, stripe));
        }
        for (int index : layout.visible().toArray()) {
            drawItem(index, foreground);
        }
        presenter.outlines().forEach(this::drawOutline);
        grounds.finish();
        painter.finish();
        placeholder.draw(layout.nearest(0, 0) < 0);
        editor.draw();
    }

    /** Returns the part of an item's room that its highlight fills. */
    Bounds highlightIn(Bounds room) {
        return room;
    }

    /** Returns the radius of a highlight's corners. */
    double highlightRadius() {
        return 0;
    }

    /** Returns the node that shows an item, if it has one of its own. */
    Optional<Node> ownNode(int index) {
        return Optional.empty();
    }

    @Override
    final void announceChanges() {
        int cursor = presenter.cursor();
        String text =
                cursor >= 0 && Platform.isAccessibilityActive() ? parts.kind().spokenText(cursor) : "";
        boolean selected = cursor >= 0 && Platform.isAccessibilityActive() && control.selectionIncludes(cursor);
        if (toldCursor != cursor) {
            control.notifyAccessibleAttributeChanged(AccessibleAttribute.FOCUS_ITEM);
        } else if (cursor >= 0 && !text.equals(toldText)) {
            // The item has been checked or renamed.
            itemNode(cursor).notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT);
        } else if (selected != toldSelected && cursor >= 0) {
            itemNode(cursor).notifyAccessibleAttributeChanged(AccessibleAttribute.SELECTED);
        }
        standIns.cover(
                () -> layout.visible().filter(index -> ownNode(index).isEmpty()).boxed());
        toldCursor = cursor;
        toldSelected = selected;
        toldText = text;
    }

    @Override
    protected @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return switch (attribute) {
            case ITEM_COUNT -> control.size();
            // A Mac asks for the rows that it selects as it would in a table.
            case ITEM_AT_INDEX, ROW_AT_INDEX -> findItemNode((Integer) parameters[0]);
            case FOCUS_ITEM -> findItemNode(presenter.cursor());
            case MULTIPLE_SELECTION -> control.getSelectMode().allowsMany();
            case SELECTED_ITEMS ->
                FXCollections.observableArrayList(parts.speech().toldSelection().stream()
                        .map(this::itemNode)
                        .toList());
            case VERTICAL_SCROLLBAR -> bars.along(Orientation.VERTICAL);
            case HORIZONTAL_SCROLLBAR -> bars.along(Orientation.HORIZONTAL);
            default -> super.queryAccessibleAttribute(attribute, parameters);
        };
    }

    @Override
    protected void executeAccessibleAction(AccessibleAction action, Object... parameters) {
        if (action == AccessibleAction.SHOW_ITEM) {
            StandIns.indexOf(parameters[0], AccessibleAttribute.INDEX).ifPresent(parts.speech()::show);
        } else if (action == AccessibleAction.SET_SELECTED_ITEMS && parameters[0] instanceof List<?> items) {
            parts.speech()
                    .select(items.stream()
                            .flatMap(item -> StandIns.indexOf(item, AccessibleAttribute.INDEX).stream())
                            .toList());
        } else {
            super.executeAccessibleAction(action, parameters);
        }
    }

    @Override
    protected void layoutChildren(double x, double y, double width, double height) {
        painter.setFontLines(control.getFont(), host.fontLines());
        super.layoutChildren(x, y, width, height);
    }

    private void drawItem(int index, Paint foreground) {
        ItemCell cell = presenter.cell(index);
        Bounds room = layout.cell(index);
        Bounds figureBox = layout.figureBoxIn(room, index);
        drawGround(index, cell, room);
        // The editor has one line, and would leave the others to be seen.
        boolean edited = index == parts.editor().indexProperty().get();
        painter.draw(
                cell.figure(),
                figureBox,
                edited ? Color.TRANSPARENT : requireNonNullElse(cell.foreground(), foreground),
                presenter.isUnderlined(index));
        Image indicator = entries.indicator(index);
        if (indicator != null) {
            painter.drawImage(
                    indicator,
                    (room.getMinX() + figureBox.getMinX() - indicator.getWidth()) / 2,
                    room.getCenterY() - indicator.getHeight() / 2,
                    room);
        }
    }

    private void drawGround(int index, ItemCell cell, Bounds room) {
        if (cell.selected()) {
            grounds.fill(
                    highlightIn(room),
                    cell.background(),
                    snapThickness(control.getSelectBorderWidth()),
                    highlightRadius());
            return;
        }
        grounds.fill(room, cell.background(), 0, 0);
        if (presenter.isHovered(index)) {
            grounds.hover(highlightIn(room), control.getHoverBackground(), highlightRadius());
        }
    }

    /** A line around an item has the shape of its highlight. */
    private void drawOutline(Outline outline) {
        if (outline.kind() == Outline.Kind.RUBBER_BAND) {
            painter.outline(outline);
        } else {
            painter.outline(new Outline(highlightIn(outline.box()), outline.kind()), highlightRadius());
        }
    }

    /** Returns the node that stands for an item towards a screen reader. */
    private Node itemNode(int index) {
        return ownNode(index).orElseGet(() -> standIns.of(index));
    }

    private @Nullable Node findItemNode(int index) {
        return index >= 0 && index < control.size() ? itemNode(index) : null;
    }
}
