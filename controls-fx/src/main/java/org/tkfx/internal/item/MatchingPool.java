package org.tkfx.internal.item;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Group;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.tkfx.internal.paint.NodePool;

/**
 * A layer that gives each thing to draw the node that showed it in the last frame. JavaFX then repaints only what has
 * changed, and lays out only the texts that are new.
 */
final class MatchingPool<N extends Node> {
    /** JavaFX paints the whole scene again in the frame after one that has added a node, so nodes come in batches. */
    private static final int BATCH = 16;

    private final Group layer = NodePool.createLayer();
    private final Supplier<N> factory;
    private final boolean keepsOrder;
    private final List<Request<N>> requests = new ArrayList<>();
    /** In the order of the layer's children. */
    private List<Slot<N>> slots = new ArrayList<>();

    private record Placed(Object content, double x, double y) {}

    private static final class Request<N> {
        final Placed wanted;
        final Consumer<N> show;

        @Nullable
        Slot<N> slot;

        Request(Placed wanted, Consumer<N> show) {
            this.wanted = wanted;
            this.show = show;
        }
    }

    private static final class Slot<N> {
        final N node;
        int position;

        @Nullable
        Placed shown;
        /** The next free one that matches in the same way. */
        @Nullable
        Slot<N> twin;

        boolean taken;

        Slot(N node, int position) {
            this.node = node;
            this.position = position;
        }
    }

    /**
     * Unless it {@code keepsOrder}, the nodes must be cheap and not overlap. None that shows is then moved, for which
     * JavaFX would paint all between its two places.
     */
    MatchingPool(Supplier<N> factory, boolean keepsOrder) {
        this.factory = factory;
        this.keepsOrder = keepsOrder;
    }

    Node layer() {
        return layer;
    }

    /** Asks for a node, which {@code show} gets at the end of the frame in whatever state the last one left it. */
    void add(Object content, double x, double y, Consumer<N> show) {
        requests.add(new Request<>(new Placed(content, x, y), show));
    }

    /** Ends the frame: hands out the nodes, and hides the rest. */
    void finish() {
        match(placed -> placed);
        if (keepsOrder) {
            match(Placed::content);
        }
        List<Slot<N>> used = new ArrayList<>(slots.size());
        int free = 0;
        boolean inOrder = true;
        for (Request<N> request : requests) {
            Slot<N> slot = request.slot;
            if (slot == null) {
                free = freeFrom(free);
                slot = slots.get(free++);
            }
            inOrder &= used.isEmpty() || used.get(used.size() - 1).position < slot.position;
            used.add(slot);
            slot.taken = true;
            slot.shown = request.wanted;
            request.show.accept(slot.node);
        }
        requests.clear();
        for (Slot<N> slot : slots) {
            slot.node.setVisible(slot.taken);
            if (!slot.taken) {
                slot.shown = null;
                used.add(slot);
            }
            slot.taken = false;
        }
        if (keepsOrder && !inOrder) {
            reorder(used);
        }
    }

    private void match(Function<Placed, Object> keyOf) {
        if (requests.stream().allMatch(request -> request.slot != null)) {
            return;
        }
        Map<Object, Slot<N>> free = new HashMap<>(2 * slots.size());
        for (int position = slots.size() - 1; position >= 0; position--) {
            Slot<N> slot = slots.get(position);
            if (slot.shown != null && !slot.taken) {
                slot.twin = free.put(keyOf.apply(slot.shown), slot);
            }
        }
        for (Request<N> request : requests) {
            Slot<N> slot = request.slot == null ? free.remove(keyOf.apply(request.wanted)) : null;
            if (slot != null) {
                request.slot = slot;
                slot.taken = true;
                if (slot.twin != null) {
                    free.put(keyOf.apply(request.wanted), slot.twin);
                }
            }
        }
    }

    private int freeFrom(int start) {
        int position = start;
        while (position < slots.size()
                && (slots.get(position).taken || (!keepsOrder && slots.get(position).shown != null))) {
            position++;
        }
        if (position == slots.size()) {
            for (int made = 0; made < BATCH; made++) {
                N node = factory.get();
                node.setManaged(false);
                slots.add(new Slot<>(node, slots.size()));
                layer.getChildren().add(node);
            }
        }
        return position;
    }

    /** JavaFX styles no node again when the same children come in another order. */
    private void reorder(List<Slot<N>> order) {
        slots = order;
        for (int position = 0; position < order.size(); position++) {
            order.get(position).position = position;
        }
        layer.getChildren().setAll(order.stream().map(slot -> slot.node).toList());
    }
}
