package org.tkfx.internal.list;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.item.Figure;
import org.tkfx.internal.item.ItemCell;
import org.tkfx.internal.item.ItemViewHost;
import org.tkfx.internal.item.Mood;

/** Items of any class, each shown as one line of text. */
final class PlainEntries<T> implements ListEntries {
    private final ItemViewHost host;
    private final ListContent<T> content;
    private final Function<T, @Nullable String> toText;
    private final WidestLine widest = new WidestLine(this::width);

    PlainEntries(ItemViewHost host, ListContent<T> content, Function<T, @Nullable String> toText) {
        this.host = host;
        this.content = content;
        this.toText = toText;
    }

    WidestLine widest() {
        return widest;
    }

    double width(int index) {
        return figureAt(index).width();
    }

    @Override
    public String text(int index) {
        return Callbacks.get(() -> content.itemAt(index).map(toText).orElse(""), "");
    }

    @Override
    public ItemCell cell(int index, Mood mood) {
        return host.plainCell(figureAt(index), content.coloursAt(index), mood);
    }

    @Override
    public void spliced(int at, List<?> removed, int added) {
        widest.splice(at, removed.size(), added);
    }

    @Override
    public void renewed(int from, int to) {
        widest.splice(from, to - from, to - from);
    }

    @Override
    public void remeasure() {
        widest.forget();
    }

    private Figure figureAt(int index) {
        return Figure.ofLine(host.plainLook(), text(index));
    }
}
