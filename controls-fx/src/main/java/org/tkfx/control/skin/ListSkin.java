package org.tkfx.control.skin;

import static java.util.Objects.requireNonNullElse;

import java.util.Set;
import javafx.collections.FXCollections;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.paint.Paint;
import org.jspecify.annotations.Nullable;
import org.tkfx.control.ListBase;
import org.tkfx.core.value.Relief;
import org.tkfx.internal.item.ItemCell;
import org.tkfx.internal.item.ItemPainter;
import org.tkfx.internal.item.StandIns;
import org.tkfx.internal.list.ListActions;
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
    private static final int MOST_SELECTED_TOLD = 100;

    private final ListEntries entries;
    private final ListLayout layout;
    private final ListPresenter presenter;
    private final ListActions actions;
    private final ItemPainter painter = new ItemPainter(viewport);
    private final StandIns<Integer> standIns = new StandIns<>(viewport, AccessibleRole.LIST_ITEM, new Items());
    private int toldCursor = -1;

    /** Creates a skin for a control. */
    protected ListSkin(C control) {
        super(control);
        ListParts<?, ?> parts = ListParts.ACCESS.of(control);
        entries = parts.kind().entries();
        layout = parts.kind().layout();
        presenter = parts.presenter();
        actions = parts.actions();
    }

    @Override
    public void dispose() {
        painter.host(Set.of());
        super.dispose();
    }

    @Override
    final void hostWindows() {
        painter.host(entries.windows());
    }

    @Override
    final boolean hosts(Node node) {
        return painter.hosts(node);
    }

    @Override
    protected void draw() {
        Paint foreground = foreground();
        double border = snapThickness(control.getSelectBorderWidth());
        for (int index : layout.visible().toArray()) {
            ItemCell cell = presenter.cell(index);
            Bounds room = layout.cell(index);
            Bounds figureBox = layout.figureBox(index);
            painter.fill(room, cell.background(), Relief.RAISED, cell.selected() ? border : 0);
            painter.draw(
                    cell.figure(),
                    figureBox,
                    requireNonNullElse(cell.foreground(), foreground),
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
        presenter.outlines().forEach(painter::outline);
        painter.finish();
    }

    @Override
    final void announceChanges() {
        if (toldCursor != presenter.cursor()) {
            toldCursor = presenter.cursor();
            control.notifyAccessibleAttributeChanged(AccessibleAttribute.FOCUS_ITEM);
        }
    }

    @Override
    protected @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return switch (attribute) {
            case ITEM_COUNT -> control.size();
            case ITEM_AT_INDEX -> standIn((Integer) parameters[0]);
            case FOCUS_ITEM -> standIn(presenter.cursor());
            case MULTIPLE_SELECTION -> control.getSelectMode().allowsMany();
            case SELECTED_ITEMS ->
                FXCollections.observableArrayList(control.curselection().stream()
                        .limit(MOST_SELECTED_TOLD)
                        .map(standIns::of)
                        .toList());
            default -> super.queryAccessibleAttribute(attribute, parameters);
        };
    }

    @Override
    protected void layoutChildren(double x, double y, double width, double height) {
        painter.setFontLines(control.getFont(), host.fontLines());
        super.layoutChildren(x, y, width, height);
    }

    private @Nullable Node standIn(int index) {
        return index >= 0 && index < control.size() ? standIns.of(index) : null;
    }

    private final class Items implements StandIns.Subject<Integer> {
        @Override
        public @Nullable Object attribute(Integer index, AccessibleAttribute attribute) {
            return switch (attribute) {
                case INDEX -> index;
                case TEXT -> entries.text(index);
                case SELECTED -> control.getSelectionModel().isSelected(index);
                default -> null;
            };
        }

        @Override
        public Bounds bounds(Integer index) {
            return layout.cell(index);
        }

        @Override
        public void choose(Integer index) {
            actions.jumpTo(index);
        }
    }
}
