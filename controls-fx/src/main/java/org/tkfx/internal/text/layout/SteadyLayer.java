package org.tkfx.internal.text.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javafx.scene.Group;
import javafx.scene.Node;
import org.tkfx.internal.paint.NodePool;

/**
 * A layer that touches only the nodes of what has changed since the last frame, so that JavaFX repaints no more.
 *
 * @param <S> a value that says what one node shows
 */
final class SteadyLayer<S, N extends Node> {
    private final Group layer = NodePool.createLayer();
    private final List<N> nodes = new ArrayList<>();
    private final Supplier<N> factory;
    private final BiConsumer<S, N> show;
    private final Set<List<S>> wanted = new LinkedHashSet<>();
    private final Map<List<S>, int[]> nodesOfStacks = new HashMap<>();

    SteadyLayer(Supplier<N> factory, BiConsumer<S, N> show) {
        this.factory = factory;
        this.show = show;
    }

    Node layer() {
        return layer;
    }

    /** Adds things that are drawn one over the other. Different stacks are drawn in no fixed order. */
    void add(List<S> stack) {
        wanted.add(stack);
    }

    /** Shows what was added since the last call, and nothing else. */
    void finish() {
        nodesOfStacks.keySet().retainAll(wanted);
        BitSet taken = new BitSet();
        for (int[] indices : nodesOfStacks.values()) {
            for (int index : indices) {
                taken.set(index);
            }
        }
        wanted.forEach(stack -> nodesOfStacks.computeIfAbsent(stack, fresh -> showInFreeNodes(fresh, taken)));
        wanted.clear();
        for (int free = taken.nextClearBit(0); free < nodes.size(); free = taken.nextClearBit(free + 1)) {
            nodes.get(free).setVisible(false);
        }
    }

    private int[] showInFreeNodes(List<S> stack, BitSet taken) {
        int[] indices = new int[stack.size()];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = taken.nextClearBit(0);
            taken.set(indices[i]);
            if (indices[i] == nodes.size()) {
                N created = factory.get();
                created.setManaged(false);
                nodes.add(created);
                layer.getChildren().add(created);
            }
            N node = nodes.get(indices[i]);
            show.accept(stack.get(i), node);
            node.setVisible(true);
        }
        return indices;
    }
}
