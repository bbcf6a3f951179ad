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
    private final DisplayEntries<T> entries;
    private final TileLayout tiles;
    private List<Dimension2D> reportedSizes = List.of();

    /** The control's side. */
    public interface Host extends ListHost {
        /** Returns the direction in which one item follows another. */
        Orientation flow();
    }

    /** Creates the kind for one list. */
    public TListKind(Host host, ListContent<T> content) {
        this.host = host;
        state = content.state();
        entries = new DisplayEntries<>(host, content, new DisplayEntries.Extras<T>() {});
        tiles = new TileLayout(host.surface(), new Cells());
    }

    /** Returns the size of a cell, which is that of the largest item. */
    public Dimension2D cellSize() {
        return new Dimension2D(
                host.control().snapSizeX(Math.max(1, entries.widest())),
                Math.max(1, entries.heights().largest()));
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
        return new TListMouse(host, keys, actions, tiles);
    }

    /** Fires the size event if the list or its content has another size than in the last frame. */
    @Override
    public void prepareFrame() {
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
            return TListKind.this.cellSize();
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
