package org.tkfx.internal.list.cell;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.IndexedCell;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.TkException;
import org.tkfx.core.list.ListState;
import org.tkfx.core.list.RowMemo;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.Lineage;
import org.tkfx.internal.list.ListContent;
import org.tkfx.internal.list.ListHost;
import org.tkfx.internal.list.RowLayout;
import org.tkfx.internal.list.RowNodes;

/**
 * The cells of a listbox's rows in view. A cell stays with its item for as long as that shows, and then serves another.
 * The pool styles and lays its cells out itself, since JavaFX would not survive an exception of theirs.
 */
public final class CellPool implements RowNodes {
    private static final int SPARE = 4;
    private static final double LOWEST = 4;
    private static final double HIGHEST = 100_000;

    private final ListHost host;
    private final ListContent<?> content;
    private final RowLayout rows;
    private final Supplier<@Nullable IndexedCell<?>> factory;
    private final Layer layer = new Layer();

    private final List<Slot> free = new ArrayList<>();

    /** Empty for a row whose cell has failed, which is not tried again while it stays in view as it is. */
    private final RowMemo<Optional<Slot>> bound = new RowMemo<>(slot -> slot.ifPresent(this::release));

    private final Runnable beforeStyling = this::updateShown;
    private @Nullable Scene followed;
    private boolean working;

    /** A cell, and what it has last been told. */
    private static final class Slot {
        final IndexedCell<?> cell;
        final CellDriver driver;
        int index = ListState.NONE;
        boolean outdated = true;

        Slot(IndexedCell<?> cell) {
            this.cell = cell;
            driver = CellDriver.ACCESS.of(cell);
        }

        @SuppressWarnings("ReferenceEquality")
        boolean holds(@Nullable Object item) {
            return !cell.isEmpty() && cell.getItem() == item;
        }
    }

    /** Creates a pool with no cell yet. */
    public CellPool(ListHost host, ListContent<?> content, RowLayout rows, Supplier<@Nullable IndexedCell<?>> factory) {
        this.host = host;
        this.content = content;
        this.rows = rows;
        this.factory = factory;
        layer.sceneProperty().addListener((property, before, now) -> {
            // A scene that is not showing may be built on any thread, but takes its listeners only on JavaFX's.
            if (Platform.isFxApplicationThread()) {
                followScene();
            } else {
                Platform.runLater(this::followScene);
            }
        });
    }

    /** Returns the parent of the cells, to add to the viewport. */
    public Region layer() {
        return layer;
    }

    @Override
    public boolean shows(int index) {
        return nodeOf(index).isPresent();
    }

    @Override
    public Optional<Node> nodeOf(int index) {
        return requireNonNullElse(bound.find(index), Optional.<Slot>empty()).map(slot -> slot.cell);
    }

    @Override
    public OptionalInt rowOf(Node cell) {
        return bound.indices()
                .filter(index -> nodeOf(index).filter(cell::equals).isPresent())
                .findFirst();
    }

    @Override
    public OptionalDouble heightOf(int index) {
        double[] height = {0};
        boolean measured = !working
                && host.surface().isPlaced()
                && layer.getScene() != null
                && withCell(index, cell -> height[0] = measure(cell, rows.figureWidth()));
        return measured ? OptionalDouble.of(height[0]) : OptionalDouble.empty();
    }

    @Override
    public void spliced(int at, int removed, int added) {
        bound.splice(at, removed, added);
    }

    /** Gives each row in view its cell, and empties and hides the others. */
    public void draw() {
        int[] visible = rows.visible().toArray();
        if (layer.isDisable() != host.isInert()) {
            layer.setDisable(host.isInert());
            layer.applyCss();
        }
        releaseOutOfView();
        for (int index : visible) {
            withCell(index, cell -> place(cell, rows.figureBox(index)));
        }
        working = true;
        layer.resize(host.surface().width(), host.surface().height());
        if (!host.control().isFocused()) {
            // Shift-Tab enters a control at its last child. A new order has all the cells painted again.
            nodeOf(content.state().get(ListState.Mark.ACTIVE)).ifPresent(Node::toFront);
        }
        List.copyOf(free).forEach(this::empty);
        while (free.size() > Math.max(SPARE, visible.length)) {
            discard(free.get(0));
        }
        working = false;
    }

    /** Empties every cell, so that it lets go of its item, and removes it. */
    public void dispose() {
        working = true;
        bound.clear();
        List.copyOf(free).forEach(this::empty);
        List.copyOf(free).forEach(this::discard);
    }

    private void followScene() {
        if (followed != null) {
            followed.removePreLayoutPulseListener(beforeStyling);
        }
        followed = layer.getScene();
        if (followed != null) {
            followed.addPreLayoutPulseListener(beforeStyling);
        }
    }

    /**
     * Tells the cells that stay in view of their new states, before JavaFX styles the scene. After a change of style
     * within a layout, it would paint the whole scene again.
     */
    private void updateShown() {
        if (host.surface().isInvalid() && !working) {
            Callbacks.run(() -> {
                releaseOutOfView();
                IntStream.of(bound.indices().toArray())
                        .filter(this::shows)
                        .forEach(index -> withCell(index, cell -> {}));
            });
        }
    }

    /** Brings a row's cell up to date and works on it. Returns false if it has none, or the work has failed. */
    private boolean withCell(int index, Consumer<IndexedCell<?>> work) {
        working = true;
        Slot slot = bound.get(index, this::take).orElse(null);
        boolean done = slot != null
                && content.faults().run(() -> {
                    update(slot, index);
                    work.accept(slot.cell);
                });
        if (slot != null && !done) {
            bound.forget(index, index + 1);
            bound.get(index, failed -> Optional.empty());
            empty(slot);
            discard(slot);
        }
        working = false;
        return done;
    }

    /** Takes the cell that has this item already, or else one that needs the least restyling and has no focus. */
    private Optional<Slot> take(int index) {
        releaseOutOfView();
        Object item = content.itemAt(index).orElse(null);
        Slot best = null;
        for (Slot slot : free) {
            if (slot.holds(item)) {
                best = slot;
                break;
            } else if ((best == null || ((best.index ^ index) & 1) != 0) && !hasFocusInside(slot)) {
                best = slot;
            }
        }
        free.remove(best);
        return best != null ? Optional.of(best) : content.faults().find(this::create);
    }

    private Slot create() {
        IndexedCell<?> cell = factory.get();
        if (cell == null || cell.getParent() != null) {
            throw new TkException("the cell factory must give a new cell each time, and gave "
                    + (cell == null ? "null" : "one that is in use"));
        }
        cell.setVisible(false);
        layer.getChildren().add(cell);
        return new Slot(cell);
    }

    private void update(Slot slot, int index) {
        ListState state = content.state();
        IndexedCell<?> cell = slot.cell;
        boolean selected = state.includes(index) && !host.isInert();
        boolean focused =
                index == state.get(ListState.Mark.ACTIVE) && host.control().isFocused();
        boolean editing = index == state.get(ListState.Mark.EDIT);
        boolean moved = index != cell.getIndex();
        boolean reselected = selected != cell.isSelected();
        // An update could overwrite what the user is typing in the cell, so one for a mere new index waits.
        boolean renews = slot.outdated || (slot.index != index && !hasFocusInside(slot));
        if (renews) {
            renew(slot, index);
        } else if (moved) {
            cell.updateIndex(index);
        }
        if (renews || moved || reselected || focused != cell.isFocused() || editing != cell.isEditing()) {
            slot.driver.setStates(selected, focused, editing);
            if (reselected) {
                // JavaFX then updates the item in the cell's next layout, which must come before it is styled and
                // measured.
                cell.layout();
            }
            cell.applyCss();
        }
    }

    private void renew(Slot slot, int index) {
        if (slot.outdated && slot.holds(content.itemAt(index).orElse(null)) && !hasFocusInside(slot)) {
            // What is bound to the cell's item would hear nothing of the same one.
            slot.cell.setItem(null);
        }
        slot.outdated = false;
        slot.index = index;
        slot.driver.show(host.control(), index);
    }

    private double measure(IndexedCell<?> cell, double width) {
        double height = Math.max(cell.minHeight(width), Math.min(cell.prefHeight(width), cell.maxHeight(width)));
        if (!(height <= HIGHEST)) {
            throw TkException.bad("cell height", height, "at most " + (int) HIGHEST);
        }
        return layer.snapSizeY(Math.max(LOWEST, height));
    }

    private void place(IndexedCell<?> cell, Bounds box) {
        double top = layer.snapPositionY(box.getMinY());
        cell.resizeRelocate(
                layer.snapPositionX(box.getMinX()), top, box.getWidth(), layer.snapPositionY(box.getMaxY()) - top);
        cell.setVisible(true);
        cell.layout();
    }

    private void releaseOutOfView() {
        bound.retain(rows.down().top(), rows.nearest(0, host.surface().height()));
    }

    private void release(Slot slot) {
        slot.outdated = true;
        free.add(slot);
    }

    /** The focus leaves first, so that a control which commits then writes to the item that the user has seen. */
    private void empty(Slot slot) {
        if (hasFocusInside(slot)) {
            host.control().requestFocus();
        }
        if (slot.index != ListState.NONE) {
            slot.index = ListState.NONE;
            slot.cell.setVisible(false);
            boolean emptied = content.faults().run(() -> {
                slot.driver.setStates(false, false, false);
                slot.driver.show(host.control(), ListState.NONE);
                slot.cell.layout();
            });
            if (!emptied) {
                discard(slot);
            }
        }
    }

    private void discard(Slot slot) {
        free.remove(slot);
        layer.getChildren().remove(slot.cell);
    }

    private boolean hasFocusInside(Slot slot) {
        return layer.getScene() != null && Lineage.isWithin(layer.getScene().getFocusOwner(), slot.cell);
    }

    /** Turns a cell's wish for a layout into one for a frame. */
    private final class Layer extends Pane {
        Layer() {
            setManaged(false);
            getStyleClass().add("cells");
        }

        @Override
        public void requestLayout() {
            if (!working) {
                host.surface().redraw();
            }
        }

        @Override
        protected void layoutChildren() {
            // The pool places them.
        }
    }
}
