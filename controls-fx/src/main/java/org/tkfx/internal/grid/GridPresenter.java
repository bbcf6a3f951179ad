package org.tkfx.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.grid.CellSet;
import org.tkfx.core.value.CellIndex;
import org.tkfx.core.value.CellRange;
import org.tkfx.core.value.EditorType;
import org.tkfx.core.value.GridAxis;
import org.tkfx.core.value.GridRegion;
import org.tkfx.core.value.SelectUnit;
import org.tkfx.internal.item.ItemCell;
import org.tkfx.internal.item.Mood;
import org.tkfx.internal.item.Outline;
import org.tkfx.internal.item.ShownItem;
import org.tkfx.internal.item.Surround;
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
    private final GridMarks marks;
    private List<CellRange> spans = List.of();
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
            GridSites sites,
            GridMarks marks) {
        this.marks = marks;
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

    /** Returns the spans of which any part is in view. */
    List<CellRange> spans() {
        return spans;
    }

    List<CellFormat> formats() {
        return formats.all();
    }

    boolean isPlain(GridRegion region) {
        return formats.isPlain(region);
    }

    /** Returns the last column of the body that stays put, if any is in view. */
    Optional<Strip.Line> lastFrozenColumn() {
        int first = values.body().left();
        int last = (int) Math.min((long) first + host.frozenColumns() - 1, CellIndex.MAX);
        return last < first
                ? Optional.empty()
                : frame.columns().between(last, last).stream().findFirst();
    }

    List<Mark> marks() {
        return marks.all();
    }

    /** Returns the selection, if it shows. */
    Optional<CellSet> selection() {
        return Optional.of(actions.selection().cells()).filter(cells -> !host.isInert() && !cells.isEmpty());
    }

    /**
     * Returns the cells of the margins that lie next to the body, in line with a selected cell. Where only whole rows
     * are selected, the columns' headings would say nothing, and the other way round.
     */
    Optional<CellSet> selectedHeadings() {
        return selection().map(selected -> {
            CellSet headings = new CellSet();
            CellRange body = values.body();
            for (GridAxis axis : GridAxis.values()) {
                List<Strip.Line> lines = (axis == GridAxis.ROW ? frame.rows() : frame.columns()).part(false);
                int margin = body.first(axis.across()) - 1;
                SelectUnit crossing = axis == GridAxis.ROW ? SelectUnit.COLUMN : SelectUnit.ROW;
                for (Strip.Line line : margin < 0 || host.selectUnit() == crossing ? List.<Strip.Line>of() : lines) {
                    CellRange across = body.with(axis, line.index(), line.index());
                    if (axis == GridAxis.ROW
                            ? selected.intersects(across)
                            : selected.touchesColumn(line.index(), body.top())) {
                        headings.set(across.with(axis.across(), margin, margin), true);
                    }
                }
            }
            return headings;
        });
    }

    /** Hands over each cell and span in view that has anything to draw. */
    void forEachCell(SelectionLook selection, Consumer<DrawnCell> painter) {
        CellSet covered = new CellSet();
        spans.forEach(span -> covered.set(span, true));
        for (Strip.Line row : frame.rows().lines()) {
            for (Strip.Line column : frame.columns().lines()) {
                DrawnCell cell = spans.isEmpty() || !covered.contains(column.index(), row.index())
                        ? drawn(column, row, selection)
                        : null;
                if (cell != null) {
                    painter.accept(cell);
                }
            }
        }
        spans.stream()
                .map(span -> drawn(span, selection))
                .filter(Objects::nonNull)
                .forEach(painter);
    }

    /** Returns a cell's whole text if some of it does not show, and else the empty string. */
    String cutText(CellIndex cell) {
        DrawnCell drawn = drawn(values.spans().at(cell), SelectionLook.PLAIN);
        return drawn == null
                ? ""
                : drawn.item().figure().cutText(drawn.inner(), host.surface().width());
    }

    /** Returns the lines to draw around cells. */
    List<Outline> outlines() {
        List<Outline> outlines = new ArrayList<>();
        BiConsumer<Optional<CellIndex>, Outline.Kind> mark = (cell, kind) -> cell.map(values.spans()::at)
                .flatMap(frame::boundsOf)
                .ifPresent(box -> outlines.add(new Outline(box, kind)));
        if (!host.isInert()) {
            mark.accept(
                    actions.selection().liveAnchor(),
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
            takeFrame();
            // New nodes ask for a layout, in which the handler must not set yet others.
            if (!setNodes || host.surface().isInvalid() || !frame.equals(before)) {
                askForFormats();
            }
        });
        windows.findProvided(frame, spans);
        marks.update(frame);
    }

    private void takeFrame() {
        frame = view.frame();
        spans = values.spans().isEmpty()
                ? List.of()
                : Stream.of(GridRegion.values())
                        .flatMap(region -> frame.cellsOf(region).stream())
                        .flatMap(cells -> values.spans().touching(cells).stream())
                        .filter(span -> frame.boundsOf(span).isPresent())
                        .distinct()
                        .toList();
    }

    private @Nullable DrawnCell drawn(Strip.Line column, Strip.Line row, SelectionLook selection) {
        ItemCell item = itemAt(column.index(), row.index(), false, selection);
        if (item == null) {
            return null;
        }
        double arrow = marks.arrowRoom(column.index(), row.index());
        return new DrawnCell(
                item,
                new BoundingBox(column.start(), row.start(), column.size(), row.size()),
                new BoundingBox(
                        column.start() - column.cut() + column.pad0(),
                        row.start() - row.cut() + row.pad0(),
                        column.cut() + column.size() - column.pad0() - column.pad1() - arrow,
                        row.cut() + row.size() - row.pad0() - row.pad1()),
                column.cut() + row.cut() > 0);
    }

    /** A span's item lies where it would if all of the span were in view. */
    private @Nullable DrawnCell drawn(CellRange span, SelectionLook selection) {
        Bounds room = frame.boundsOf(span).orElse(null);
        boolean title =
                span.right() > span.left() && span.bottom() < values.body().top();
        ItemCell item = room == null ? null : itemAt(span.left(), span.top(), title, selection);
        if (room == null || item == null) {
            return null;
        }
        Bounds whole = view.roomOf(span);
        double left = view.size(GridAxis.COLUMN, span.left()).pad0();
        double top = view.size(GridAxis.ROW, span.top()).pad0();
        double right = view.size(GridAxis.COLUMN, span.right()).pad1() + marks.arrowRoom(span.right(), span.bottom());
        double bottom = view.size(GridAxis.ROW, span.bottom()).pad1();
        return new DrawnCell(
                item,
                room,
                new BoundingBox(
                        whole.getMinX() + left,
                        whole.getMinY() + top,
                        whole.getWidth() - left - right,
                        whole.getHeight() - top - bottom),
                whole.getMinX() < room.getMinX() || whole.getMinY() < room.getMinY());
    }

    /** Returns a cell's item as it is to be drawn, or null if it has nothing to show. A title is centred. */
    private @Nullable ItemCell itemAt(int column, int row, boolean title, SelectionLook selection) {
        Surround usual = title ? Surround.CENTRED : values.columns().surround(column, row);
        Object value = drawnValue(column, row, usual);
        String label = value == null ? values.label(column, row) : "";
        if (value == null && label.isEmpty()) {
            return null;
        }
        Object shown = value == null ? label : value;
        Surround placed = value == null ? Surround.CENTRED : usual;
        Surround surround = formats.dress(asHeading(placed, shown, column, row), column, row);
        ShownItem item = values.asItem(shown, surround);
        Function<Mood, ItemCell> inMood = item != null
                ? item::cell
                : mood -> host.plainCell(surround.figureOf(shown.toString(), host.plainLook()), Settings.NONE, mood);
        Mood mood = moodOf(column, row);
        return mood == Mood.SELECTED
                ? selection.dress(inMood, formats.selectBackground(column, row))
                : inMood.apply(mood);
    }

    /** A heading gives up its weight rather than any of its letters. */
    private Surround asHeading(Surround surround, Object shown, int column, int row) {
        if (row > values.columns().headingRow() || !host.hasStrongHeadings()) {
            return surround;
        }
        Surround strong = values.columns().strengthen(surround);
        double room = view.roomOf(values.spans().at(new CellIndex(column, row))).getWidth()
                - view.size(GridAxis.COLUMN, column).pad0()
                - view.size(GridAxis.COLUMN, column).pad1()
                - marks.arrowRoom(column, row);
        return values.figure(shown, strong).width() <= room
                        || values.figure(shown, surround).width() > room
                ? strong
                : surround;
    }

    /** A check box, or an empty cell of a column with a style, has no text but may have a background. */
    private @Nullable Object drawnValue(int column, int row, Surround surround) {
        if (values.columns().typeOf(column, row).editor() == EditorType.CHECK
                && values.hasCheckBox(new CellIndex(column, row))) {
            return "";
        }
        Object value = values.value(column, row);
        return value == null && surround.style() != null ? "" : value;
    }

    private void askForFormats() {
        int known = windows.nodesSet();
        GridFrame asked = null;
        for (int pass = 0; pass < MOST_PASSES && !frame.equals(asked); pass++) {
            asked = frame;
            formats.ask(asked, spans, values.body());
            takeFrame();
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
}
