package org.tkfx.internal.list;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tkfx.core.list.WidestLine;
import org.tkfx.internal.item.Figure;
import org.tkfx.internal.item.ItemCell;
import org.tkfx.internal.item.Mood;
import org.tkfx.internal.option.Settings;

/** Items of any class, each shown as a line of text, as the display item that a function gives for it, or by a cell. */
final class RecordEntries<T> implements ListEntries {
    private final ListboxKind.Host<T> host;
    private final ListContent<T> content;
    private final IntPredicate hasCell;
    private final ItemDisplays displays;
    private final WidestLine widest = new WidestLine(this::width);

    RecordEntries(ListboxKind.Host<T> host, ListContent<T> content, IntPredicate hasCell) {
        this.host = host;
        this.content = content;
        this.hasCell = hasCell;
        displays = new ItemDisplays(host, host::displayAt);
    }

    /** Returns the width of the longest line. Unless it must be exact, a function is asked about no row out of view. */
    double widest() {
        return host.hasDisplays() && !host.fitsWidth() ? widest.seen() : widest.get(host.fitsWidth());
    }

    /** Takes note of the rows in view, and lets go of the others. */
    void show(int first, int last, boolean needsWidths) {
        displays.kept().retain(first, last);
        if (host.hasDisplays()) {
            IntStream.rangeClosed(first, last).forEach(displays::shownAt);
        }
        if (needsWidths && (host.hasDisplays() || widest.isSampled())) {
            IntStream.rangeClosed(first, last).forEach(widest::include);
        }
    }

    double width(int index) {
        return host.hasDisplays()
                ? displays.at(index).figure().width()
                : lineAt(index).width();
    }

    /** Returns the height of a row that is drawn with no cell. */
    double height(int index) {
        return host.hasDisplays()
                ? Math.max(
                        1,
                        host.control()
                                .snapSizeY(displays.shownAt(index).figure().height()))
                : host.rowHeight();
    }

    @Override
    public String text(int index) {
        if (host.hasDisplays() && !host.hasConverter()) {
            return displays.at(index).text();
        }
        return content.faults()
                .get(() -> content.itemAt(index).map(host::textOf).orElse(""), "");
    }

    @Override
    public ItemCell cell(int index, Mood mood) {
        Settings colours = content.coloursAt(index);
        if (hasCell.test(index)) {
            return host.plainCell(Figure.ofLine(host.plainLook(), ""), colours, mood);
        }
        return host.hasDisplays()
                ? displays.at(index).cell(mood, colours)
                : host.plainCell(lineAt(index), colours, mood);
    }

    @Override
    public boolean takesText(int index) {
        return !host.hasDisplays() || displays.takesText(index);
    }

    @Override
    public void spliced(int at, List<?> removed, int added) {
        displays.kept().splice(at, removed.size(), added);
        widest.splice(at, removed.size(), added);
    }

    @Override
    public void renewed(int from, int to) {
        displays.kept().forget(from, to);
        widest.splice(from, to - from, to - from);
    }

    @Override
    public void remeasure() {
        widest.forget();
    }

    private Figure lineAt(int index) {
        return Figure.ofLine(host.plainLook(), text(index));
    }
}
