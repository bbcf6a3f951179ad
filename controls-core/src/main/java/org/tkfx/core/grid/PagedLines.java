package org.tkfx.core.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.scroll.Bisect;
import org.tkfx.core.value.CellIndex;

/** Values at some of very many lines. Lines that move together take their pages along, and no value is touched. */
public final class PagedLines<V> {
    /** Lines that have at least one value among so many are put in order through a table. */
    private static final int DENSE = 8;

    /** In the order of their lines. None is empty. */
    private List<LinePage<V>> pages = new ArrayList<>(1);

    /** The page that was last looked for, since the next line is usually near. */
    private @Nullable LinePage<V> recent;

    /** The last page, or null. */
    private @Nullable LinePage<V> tail;

    /** Differs after any change. */
    private int version;

    /** Takes the values one by one. It must not add or remove any. */
    public interface Visitor<V> {
        /** Takes one value. */
        void visit(int line, V value);
    }

    /** Returns whether no line has a value. */
    public boolean isEmpty() {
        return tail == null;
    }

    /** Returns the last line that has a value, or -1. */
    public int last() {
        return tail == null ? -1 : tail.last();
    }

    /** Returns a line's value. */
    public @Nullable V get(int line) {
        return line > last() ? null : pageOf(line).get(line);
    }

    /** Sets a line's value, or with null removes it, and returns the one before. */
    public @Nullable V put(int line, @Nullable V value) {
        version++;
        if (value == null) {
            return remove(line);
        }
        if (line > last()) {
            append(line, value);
            return null;
        }
        LinePage<V> page = pageOf(line);
        if (!page.hasRoomFor(line)) {
            cutAt(page.middle());
            page = pageOf(line);
        }
        return page.put(line, value);
    }

    /** Visits the values from one line to another, in order. */
    public void forEach(int first, int last, Visitor<V> visitor) {
        for (int i = indexOf(first); i < pages.size() && pages.get(i).first() <= last; i++) {
            pages.get(i).forEach(first, last, visitor);
        }
    }

    /** Moves the values to their new lines, or drops them. */
    public void renumber(Renumbering change) {
        version++;
        if (change.first() > last()) {
            return;
        }
        if (change.movesRuns()) {
            change.cuts().forEach(this::cutAt);
            pages.removeIf(page -> !page.follow(change));
        } else {
            cutAt(change.first());
            cutAt(change.last() + 1);
            List<LinePage<V>> moving = pages.stream()
                    .filter(page -> page.first() >= change.first() && page.first() <= change.last())
                    .toList();
            pages.removeIf(page -> page.first() >= change.first() && page.first() <= change.last());
            PagedLines<V> moved = new PagedLines<>();
            moved.appendShuffled(moving, change);
            pages.addAll(moved.pages);
        }
        pages.sort(Comparator.comparingInt(LinePage::first));
        joinSmallPages();
    }

    int version() {
        return version;
    }

    /** Returns what {@link #renumber} would make of these, and leaves them as they are. */
    PagedLines<V> renumbered(Renumbering change) {
        PagedLines<V> copy = new PagedLines<>();
        forEach(0, change.first() - 1, copy::append);
        copy.appendShuffled(pages, change);
        forEach(change.last() + 1, CellIndex.MAX, copy::append);
        return copy;
    }

    /** Sets the values of the lines from one on, which lies after the last. */
    void appendAll(int line, Object[] values) {
        version++;
        int done = 0;
        while (done < values.length) {
            done += openPage().appendAll(line + done, values, done);
        }
    }

    private void append(int line, V value) {
        openPage().append(line, value);
    }

    private LinePage<V> openPage() {
        if (tail == null || tail.isFull()) {
            // What has filled one page is likely to fill the next.
            tail = new LinePage<>(tail == null ? 1 : LinePage.CAPACITY);
            pages.add(tail);
        }
        return tail;
    }

    private @Nullable V remove(int line) {
        if (line > last()) {
            return null;
        }
        LinePage<V> page = pageOf(line);
        V before = page.remove(line);
        if (page.count() == 0) {
            pages.remove(indexOf(line));
            pagesChanged();
        }
        return before;
    }

    private void pagesChanged() {
        recent = null;
        tail = pages.isEmpty() ? null : pages.get(pages.size() - 1);
    }

    private LinePage<V> pageOf(int line) {
        LinePage<V> page = recent;
        if (page == null || !page.spans(line)) {
            page = pages.get(indexOf(line));
            recent = page;
        }
        return page;
    }

    /** Returns the index of the last page that starts at or before a line, or else 0. */
    private int indexOf(int line) {
        return Bisect.last(0, pages.size() - 1, i -> pages.get(i).first() <= line);
    }

    /** Sees to it that no page has lines on both sides of the start of this one. */
    private void cutAt(int line) {
        int index = indexOf(line);
        LinePage<V> page = pages.get(index);
        if (page.first() < line && line <= page.last()) {
            pages.add(index + 1, page.splitAt(line));
            if (page.count() == 0) {
                pages.remove(index);
            }
            pagesChanged();
        }
    }

    private void joinSmallPages() {
        List<LinePage<V>> joined = new ArrayList<>(pages.size());
        for (LinePage<V> page : pages) {
            if (joined.isEmpty() || !joined.get(joined.size() - 1).takeIn(page)) {
                joined.add(page);
            }
        }
        pages = joined;
        pagesChanged();
    }

    @SuppressWarnings("unchecked") // The array holds only the pages' values.
    private void appendShuffled(List<LinePage<V>> moving, Renumbering change) {
        int count = moving.stream().mapToInt(LinePage::count).sum();
        long length = change.last() + 1L - change.first();
        boolean dense = length <= (long) DENSE * count;
        @Nullable Object[] values = new Object[dense ? (int) length : count];
        long[] order = new long[dense ? 0 : count];
        int[] taken = {0};
        Visitor<V> place = (line, value) -> {
            int now = change.apply(line);
            if (now != Renumbering.GONE && dense) {
                values[now - change.first()] = value;
            } else if (now != Renumbering.GONE) {
                order[taken[0]] = (long) now << Integer.SIZE | taken[0];
                values[taken[0]++] = value;
            }
        };
        moving.forEach(page -> page.forEach(change.first(), change.last(), place));
        Arrays.sort(order, 0, taken[0]);

        for (int i = 0; i < (dense ? values.length : taken[0]); i++) {
            Object value = values[dense ? i : (int) order[i]];
            if (value != null) {
                append(dense ? change.first() + i : (int) (order[i] >> Integer.SIZE), (V) value);
            }
        }
    }
}
