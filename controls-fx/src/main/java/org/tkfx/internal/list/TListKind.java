package org.tkfx.internal.list;

import java.util.List;
import javafx.geometry.Dimension2D;
import javafx.geometry.Orientation;
import org.tkfx.core.list.ListState;
import org.tkfx.event.SizeEvent;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.font.FontMetrics;
import org.tkfx.internal.input.Keyboard;

/** The kind of TList: display items in cells of one size, which flow into columns or rows. */
public final class TListKind<T> implements ListKind {
    private final Host host;
    private final ListState state;
    private final TileEntries<T> entries;
    private final TileLayout tiles;
    private List<Dimension2D> reportedSizes = List.of();

    /** The control's side. */
    public interface Host extends ListHost {
        /** Returns the direction in which one item follows another. */
        Orientation flow();

        /** Returns the size of a cell, with 0 for a side that the largest item decides. */
        Dimension2D fixedCellSize();

        /** Returns how many lines a label may have, or 0 for any number. */
        int maxLines();

        /** Returns whether a drag from empty space draws a box that selects. */
        boolean hasRubberBand();
    }

    /** Creates the kind for one list. */
    public TListKind(Host host, ListContent<T> content) {
        this.host = host;
        state = content.state();
        entries = new TileEntries<>(host, content);
        tiles = new TileLayout(host.surface(), new Cells());
    }

    /** Returns the size that a cell asks for. */
    public Dimension2D cellSize() {
        return entries.cellSize();
    }

    @Override
    public int lineOf(int index) {
        return tiles.rowOf(index);
    }

    @Override
    public ListEntries entries() {
        return entries;
    }

    @Override
    public TileLayout layout() {
        return tiles;
    }

    @Override
    public ListMouse addInput(Keyboard keys, ListActions actions) {
        return new TListMouse(host, keys, actions, this);
    }

    /** Fires the size event if the list or its content has another size than in the last frame. */
    @Override
    public void prepareFrame() {
        tiles.settle(() -> entries.show(tiles::visible));
        List<Dimension2D> now =
                List.of(new Dimension2D(host.surface().width(), host.surface().height()), tiles.contentSize());
        if (!now.equals(reportedSizes)) {
            reportedSizes = now;
            Callbacks.fire(host.control(), new SizeEvent());
        }
    }

    private final class Cells implements TileLayout.Tiles {
        @Override
        public int count() {
            return state.size();
        }

        @Override
        public Dimension2D cellSize() {
            Dimension2D size = entries.cellSize();
            boolean tooWide = host.keepsToView()
                    && host.surface().isPlaced()
                    && size.getWidth() > host.surface().width();
            return tooWide ? new Dimension2D(Math.max(1, host.surface().width()), size.getHeight()) : size;
        }

        @Override
        public boolean isSmooth() {
            return host.scrollsSmoothly();
        }

        @Override
        public Orientation flow() {
            return host.flow();
        }

        @Override
        public FontMetrics metrics() {
            return host.metrics();
        }
    }
}
