package org.tkfx.internal.list;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.geometry.Dimension2D;
import javafx.scene.Node;
import org.tkfx.core.list.RangeSet;
import org.tkfx.core.list.WidestLine;
import org.tkfx.internal.item.Figure;
import org.tkfx.internal.item.ItemCell;
import org.tkfx.internal.item.Mood;

/**
 * A TList's items: its own display items, of which the largest are measured, or the program's records, of which none
 * is under a fixed cell size and otherwise a sample.
 */
final class TileEntries<T> implements ListEntries {
    private final TListKind.Host host;
    private final ListContent<T> content;
    private final DisplayEntries<T> own;
    private final Records records;
    private ListEntries current;

    TileEntries(TListKind.Host host, ListContent<T> content) {
        this.host = host;
        this.content = content;
        own = new DisplayEntries<>(host, content, new DisplayEntries.Extras<T>() {
            @Override
            public Figure fit(Figure figure) {
                return fitted(figure);
            }
        });
        records = new Records();
        current = own;
    }

    /** Returns the size of a cell: the fixed one, or else that of the largest item. */
    Dimension2D cellSize() {
        Dimension2D fixed = host.fixedCellSize();
        Dimension2D largest = isWhole(fixed) ? fixed : current.equals(own) ? largestOwn(fixed) : records.largest();
        double width = fixed.getWidth() > 0 ? fixed.getWidth() : largest.getWidth();
        double height = fixed.getHeight() > 0 ? fixed.getHeight() : largest.getHeight();
        return new Dimension2D(
                host.control().snapSizeX(Math.max(1, width)), host.control().snapSizeY(Math.max(1, height)));
    }

    /** Takes note of the items in view, and lets go of the others. */
    void show(Supplier<IntStream> visible) {
        if (current.equals(records)) {
            records.show(visible.get().toArray());
        } else {
            own.show(visible);
        }
    }

    @Override
    public void spliced(int at, List<?> removed, int added) {
        ListEntries wanted = content.isProjected() ? records : own;
        // Only a whole new list is of the other kind. A destroyed list keeps a copy, which is shown as it was.
        if (wanted.equals(current) || added < content.state().size()) {
            current.spliced(at, removed, added);
        } else {
            current.spliced(at, removed, 0);
            current = wanted;
            current.spliced(at, List.of(), added);
        }
    }

    @Override
    public String text(int index) {
        return current.text(index);
    }

    @Override
    public ItemCell cell(int index, Mood mood) {
        return current.cell(index, mood);
    }

    @Override
    public boolean takesText(int index) {
        return current.takesText(index);
    }

    @Override
    public void renewed(int from, int to) {
        current.renewed(from, to);
    }

    @Override
    public void remeasure() {
        current.remeasure();
    }

    @Override
    public RangeSet barred() {
        return current.barred();
    }

    @Override
    public Set<Node> windows() {
        return current.windows();
    }

    @Override
    public void checkWindows() {
        current.checkWindows();
    }

    private Dimension2D largestOwn(Dimension2D fixed) {
        return new Dimension2D(
                fixed.getWidth() > 0 ? 0 : own.widest(host.fitsWidth()),
                fixed.getHeight() > 0 ? 0 : own.tallest(host.fitsHeight()));
    }

    private static boolean isWhole(Dimension2D fixed) {
        return fixed.getWidth() > 0 && fixed.getHeight() > 0;
    }

    private Figure fitted(Figure figure) {
        Dimension2D fixed = host.fixedCellSize();
        return figure.fitted(fixed.getWidth(), fixed.getHeight(), host.maxLines());
    }

    private final class Records implements ListEntries {
        private final ItemDisplays displays = new ItemDisplays(host, host::displayAt, this::remeasure);
        private final WidestLine widths = new WidestLine(index -> sizeAt(index).getWidth());
        private final WidestLine heights = new WidestLine(index -> sizeAt(index).getHeight());

        /** The sizes of the pass that is under way, which needs each twice. */
        private final Map<Integer, Dimension2D> sizes = new TreeMap<>();

        Dimension2D largest() {
            Dimension2D largest = new Dimension2D(widths.get(false), heights.get(false));
            sizes.clear();
            return largest;
        }

        void show(int[] visible) {
            IntSummaryStatistics range = IntStream.of(visible).summaryStatistics();
            displays.kept().retain(range.getMin(), range.getMax());
            boolean measures = !isWhole(host.fixedCellSize());
            for (int index : visible) {
                displays.shownAt(index);
                if (measures) {
                    widths.include(index);
                    heights.include(index);
                    sizes.clear();
                }
            }
        }

        @Override
        public String text(int index) {
            return displays.at(index).text();
        }

        @Override
        public ItemCell cell(int index, Mood mood) {
            ItemCell cell = displays.at(index).cell(mood);
            return cell.with(fitted(cell.figure()));
        }

        @Override
        public boolean takesText(int index) {
            return displays.takesText(index);
        }

        @Override
        public void spliced(int at, List<?> removed, int added) {
            splice(at, removed.size(), added);
        }

        @Override
        public void renewed(int from, int to) {
            splice(from, to - from, to - from);
        }

        @Override
        public void remeasure() {
            widths.forget();
            heights.forget();
        }

        private void splice(int at, int removed, int added) {
            displays.kept().splice(at, removed, added);
            widths.splice(at, removed, added);
            heights.splice(at, removed, added);
        }

        private Dimension2D sizeAt(int index) {
            Dimension2D size = sizes.get(index);
            if (size == null) {
                Figure figure = fitted(displays.at(index).figure());
                size = new Dimension2D(figure.width(), figure.height());
                sizes.put(index, size);
            }
            return size;
        }
    }
}
