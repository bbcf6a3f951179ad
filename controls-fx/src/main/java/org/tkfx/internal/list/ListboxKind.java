package org.tkfx.internal.list;

import org.jspecify.annotations.Nullable;
import org.tkfx.core.scroll.Extents;
import org.tkfx.core.value.Justify;
import org.tkfx.internal.input.Keyboard;

/** The kind of TkListbox: a line of text a row, all rows of one height. */
public final class ListboxKind<T> implements ListKind {
    private final Host<T> host;
    private final PlainEntries<T> entries;
    private final RowLayout rows;

    /** The control's side. */
    public interface Host<T> extends ListHost {
        /** Returns an item's line. This may run the program's code. */
        @Nullable
        String textOf(T item);

        /** Returns the height of a row. */
        double lineHeight();

        /** Returns whether the preferred width is that of the longest line, which must then be known exactly. */
        boolean fitsWidth();

        /** Returns where a line sits in its row. */
        Justify justify();
    }

    /** Creates the kind for one listbox. */
    public ListboxKind(Host<T> host, ListContent<T> content) {
        this.host = host;
        entries = new PlainEntries<>(host, content, host::textOf);
        WidestLine widest = entries.widest();
        rows = new RowLayout(
                host,
                Extents.uniform(content.state()::size, host::lineHeight),
                () -> 0,
                () -> widest.get(host.fitsWidth()),
                this::shiftOf);
    }

    @Override
    public ListEntries entries() {
        return entries;
    }

    @Override
    public RowLayout layout() {
        return rows;
    }

    @Override
    public ListMouse addInput(Keyboard keys, ListActions actions) {
        return new ListMouse(host, keys, actions, rows);
    }

    @Override
    public void prepareFrame() {
        if (entries.widest().isSampled()) {
            rows.visible().forEach(entries.widest()::include);
        }
    }

    /** As in Tk, lines are justified in all the width that can be scrolled to, and so scroll as one block. */
    private double shiftOf(int index) {
        Justify justify = host.justify();
        return justify == Justify.LEFT ? 0 : Math.max(0, Math.floor(justify.x(rows.reach() - entries.width(index))));
    }
}
