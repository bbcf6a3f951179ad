package org.tkfx.internal.list;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Cell;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.list.MeasuredExtents;
import org.tkfx.core.scroll.Extents;
import org.tkfx.core.value.Justify;
import org.tkfx.internal.Phrases;
import org.tkfx.internal.input.KeyTable;
import org.tkfx.internal.input.Keyboard;

/** The kind of TkListbox: a row for each of the program's items, with a check box if it has asked for those. */
public final class ListboxKind<T> implements ListKind {
    private static final KeyTable KEYS = RowMouse.withKeys(ListKeys.table());
    private static final KeyTable CHECKING_KEYS =
            RowMouse.withKeys(ListKeys.table()).both("check", "space").both("toggle", "Control-space");

    private final Host<T> host;
    private final ListContent<T> content;
    private final RecordEntries<T> entries;
    private final RowChecks<T> checks;
    private final MeasuredExtents measured;
    private final RowLayout rows;
    private @Nullable RowNodes cells;

    /** The control's side. Those methods that take an item run the program's code. */
    public interface Host<T> extends ListHost {
        /** Returns an item's line. */
        @Nullable
        String textOf(T item);

        /** Returns the value of an item's check box, or null if it has none. */
        @Nullable
        ObservableValue<Boolean> checkOf(T item);

        /** Returns whether the program has said what an item's text is. */
        boolean hasConverter();

        /** Returns whether a function gives a display item for each item. */
        boolean hasDisplays();

        /** Returns whether there is a column of check boxes. */
        boolean hasChecks();

        /** Returns the height of every row, or of a plain one if they may differ. */
        double rowHeight();

        /** Returns whether rows may differ in height. */
        boolean rowsDiffer();

        /** Returns where a line sits in its row. */
        Justify justify();
    }

    /** Creates the kind for one listbox. */
    public ListboxKind(Host<T> host, ListContent<T> content) {
        this.host = host;
        this.content = content;
        entries = new RecordEntries<>(host, content, index -> cells != null && cells.shows(index));
        checks = new RowChecks<>(host, content);
        measured = new MeasuredExtents(content.state()::size, host::rowHeight, this::measure);
        Extents uniform = Extents.uniform(content.state()::size, host::rowHeight);
        rows = new RowLayout(
                host,
                Extents.of(() -> host.rowsDiffer() ? measured : uniform),
                checks::width,
                entries::widest,
                this::shiftOf);
    }

    /** Returns the default keys of a listbox with check boxes, or without. */
    public static KeyTable keys(boolean checking) {
        return checking ? CHECKING_KEYS : KEYS;
    }

    @Override
    public ListEntries entries() {
        return entries;
    }

    @Override
    public RowLayout layout() {
        return rows;
    }

    /** Returns the check boxes. */
    public RowChecks<T> checks() {
        return checks;
    }

    /** Has rows measured by a skin's cells, in place of those that it had before, if these are still the ones. */
    public void swapCells(@Nullable RowNodes before, @Nullable RowNodes now) {
        if (now != null || Objects.equals(before, cells)) {
            cells = now;
            forgetHeights();
        }
    }

    /** Returns the row that a cell shows. */
    public OptionalInt rowOf(Node cell) {
        return cells == null ? OptionalInt.empty() : cells.rowOf(cell);
    }

    /** Forgets the heights of the rows, since these look different now. */
    public void forgetHeights() {
        measured.clear();
    }

    @Override
    public ListMouse addInput(Keyboard keys, ListActions actions) {
        keys.setDefaultKeys(KEYS);
        keys.provide("check", () -> actions.isUsable() && !actions.isTypingAhead(), () -> {
            int index = actions.cursor();
            if (checks.boxAt(index).isPresent()) {
                actions.reveal(index);
                checks.toggle(index, actions.isSelected(index));
            } else {
                keys.invoke("select");
            }
        });
        return new RowMouse(host, keys, actions, rows, index -> {
            boolean hit = checks.boxAt(index).isPresent();
            checks.toggle(index, false);
            return hit;
        });
    }

    @Override
    public void prepareFrame() {
        if (host.rowsDiffer()) {
            double before = rows.height();
            measured.outdate(rows.down().top());
            rows.down().settle();
            if (host.fitsHeight() && Math.abs(rows.height() - before) >= 1) {
                // JavaFX drops a request for a layout that is made during one.
                Platform.runLater(host::contentChanged);
            }
        }
        int first = rows.down().top();
        int last = rows.nearest(0, host.surface().height());
        entries.show(first, last, !host.keepsToView());
        checks.show(first, last);
    }

    @Override
    public void spliced(int at, int removed, int added) {
        measured.splice(at, removed, added);
        checks.watched().splice(at, removed, added);
        if (cells != null) {
            cells.spliced(at, removed, added);
        }
    }

    @Override
    public void renewed(int from, int to) {
        spliced(from, to - from, to - from);
    }

    @Override
    public Bounds boxOf(int index) {
        return cells != null && cells.shows(index) ? rows.figureBox(index) : ListKind.super.boxOf(index);
    }

    @Override
    public boolean takesText(int index) {
        return entries.takesText(index)
                && !(freshCellOf(index).orElse(null) instanceof Cell<?> cell
                        && (cell.isDisable() || !cell.isEditable()));
    }

    /** The {@code toString} of a program's class is seldom what its cell shows. */
    @Override
    public String editedText(int index) {
        boolean saysItsText = host.hasConverter()
                || host.hasDisplays()
                || content.itemAt(index).orElse(null) instanceof String;
        if (saysItsText) {
            return entries.text(index);
        }
        return freshCellOf(index)
                .flatMap(CellTexts::edited)
                .map(CellTexts::whole)
                .orElseGet(() -> entries.text(index));
    }

    @Override
    public Font fontOf(int index) {
        return cellOf(index)
                .flatMap(CellTexts::edited)
                .map(Text::getFont)
                .orElseGet(() -> ListKind.super.fontOf(index));
    }

    @Override
    public Bounds textBoxOf(int index) {
        return cellOf(index).map(CellTexts::editedBox).orElseGet(() -> ListKind.super.textBoxOf(index));
    }

    @Override
    public String cutText(int index, double viewWidth) {
        return cellOf(index).map(CellTexts::cut).orElseGet(() -> ListKind.super.cutText(index, viewWidth));
    }

    @Override
    public String spokenText(int index) {
        String text = cellOf(index)
                .map(CellTexts::spoken)
                .filter(words -> !words.isEmpty())
                .orElseGet(() -> entries.text(index));
        return checks.boxAt(index)
                .map(box -> Phrases.get(
                        Boolean.TRUE.equals(box.checked()) ? "tkfx.list.checked" : "tkfx.list.unchecked",
                        List.of(text)))
                .orElse(text);
    }

    private Optional<Node> cellOf(int index) {
        return cells == null ? Optional.empty() : cells.nodeOf(index);
    }

    /** Measuring brings a row's cell up to date, and gives one to a row out of view. */
    private Optional<Node> freshCellOf(int index) {
        return cells != null && cells.heightOf(index).isPresent() ? cellOf(index) : Optional.empty();
    }

    private double measure(int index) {
        return (cells == null ? OptionalDouble.empty() : cells.heightOf(index)).orElseGet(() -> entries.height(index));
    }

    /** As in Tk, lines are justified in all the width that can be scrolled to, and so scroll as one block. */
    private double shiftOf(int index) {
        Justify justify = host.justify();
        return justify == Justify.LEFT || cells != null
                ? 0
                : Math.max(0, Math.floor(justify.x(rows.reach() - checks.width() - entries.width(index))));
    }
}
