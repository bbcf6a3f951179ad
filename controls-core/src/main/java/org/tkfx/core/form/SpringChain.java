package org.tkfx.core.form;

import static org.tkfx.core.form.EdgeGraph.childOf;
import static org.tkfx.core.form.EdgeGraph.far;
import static org.tkfx.core.form.EdgeGraph.near;
import static org.tkfx.core.form.EdgeGraph.otherEdge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Children linked side to side between two fixed ends, with at least one spring among them.
 *
 * <p>Exactly one child of such a chain, the keystone, is attached on both sides. Placed without springs it would take
 * all the spare room, so the chain is placed that way first, and the keystone's surplus is then handed out.
 */
final class SpringChain {
    final int keystone;
    final int[] members;

    /** For both edges of each member: the share of the spare room by which the edge moves. */
    private final double[] pull;

    private SpringChain(EdgeGraph graph, int keystone, int[] members, double[] weights) {
        this.keystone = keystone;
        this.members = members;
        pull = new double[2 * members.length];
        double total = Arrays.stream(weights).sum();
        double passed = 0;
        for (int i = 0; i < members.length; i++) {
            passed += weights[i];
            double before = fills(graph, i) ? weights[i] / (fills(graph, i - 1) ? 2 : 1) : 0;
            double after = fills(graph, i) ? weights[i + 1] / (fills(graph, i + 1) ? 2 : 1) : 0;
            pull[near(i)] = (passed - before) / total;
            if (members[i] == keystone) {
                // The edges from here on start out with all the spare room before them.
                passed -= total;
            }
            pull[far(i)] = (passed + after) / total;
        }
    }

    /** Finds the chains of a dimension. No child is in two of them. */
    static List<SpringChain> findAll(EdgeGraph graph) {
        int count = graph.edgeCount() / 2;
        boolean[] taken = new boolean[count];
        List<SpringChain> chains = new ArrayList<>();
        // Where links branch, a keystone with springs of its own is the one that was meant.
        for (boolean sprung : new boolean[] {true, false}) {
            for (int child = 0; child < count; child++) {
                if (graph.isStretched(child) && hasSpring(graph, child) == sprung) {
                    around(child, graph, taken).ifPresent(chains::add);
                }
            }
        }
        return chains;
    }

    /** Moves the members' edges so that the springs get the room that the keystone has beyond its own extent. */
    void spread(double[] edges, double keystoneExtent, PixelGrid pixels) {
        double spare = edges[far(keystone)] - edges[near(keystone)] - keystoneExtent;
        if (spare > 0) {
            for (int i = 0; i < members.length; i++) {
                edges[near(members[i])] += pixels.floor(spare * pull[near(i)]);
                edges[far(members[i])] += pixels.floor(spare * pull[far(i)]);
            }
        }
    }

    /** Writes the share of the spare room by which each member's edges move into an array of all edges. */
    void copyPulls(double[] byEdge) {
        for (int i = 0; i < members.length; i++) {
            System.arraycopy(pull, near(i), byEdge, near(members[i]), 2);
        }
    }

    private static Optional<SpringChain> around(int keystone, EdgeGraph graph, boolean[] taken) {
        List<Integer> row = linkedTo(near(keystone), graph, taken);
        Collections.reverse(row);
        row.add(keystone);
        row.addAll(linkedTo(far(keystone), graph, taken));
        int[] members = row.stream().mapToInt(Integer::intValue).toArray();

        // Neighbours share the one spring between them.
        double[] weights = new double[members.length + 1];
        for (int i = 0; i < members.length; i++) {
            weights[i] = Math.max(weights[i], graph.springAt(near(members[i])));
            weights[i + 1] = graph.springAt(far(members[i]));
        }
        return Arrays.stream(weights).anyMatch(weight -> weight > 0)
                ? Optional.of(new SpringChain(graph, keystone, members, weights))
                : Optional.empty();
    }

    /** Follows links outwards from an edge, as far as the last child that springs can affect. */
    private static List<Integer> linkedTo(int start, EdgeGraph graph, boolean[] taken) {
        List<Integer> linked = new ArrayList<>();
        int affected = 0;
        int edge = start;
        while (isLink(edge, graph) && !taken[childOf(graph.source[edge])]) {
            edge = otherEdge(graph.source[edge]);
            int child = childOf(edge);
            taken[child] = true;
            linked.add(child);
            if (hasSpring(graph, child) || isFilling(graph, child)) {
                affected = linked.size();
            }
        }
        return linked.subList(0, affected);
    }

    /** Springs must not move an aligned child, so a chain ends at one. */
    private static boolean isLink(int edge, EdgeGraph graph) {
        int source = graph.source[edge];
        return graph.facesSibling(edge) && graph.free[source] && !graph.isAligned(childOf(source));
    }

    private static boolean hasSpring(EdgeGraph graph, int child) {
        return graph.springAt(near(child)) > 0 || graph.springAt(far(child)) > 0;
    }

    private static boolean isFilling(EdgeGraph graph, int child) {
        return graph.axis.isFilledBy(graph.constraintsOf(child).fill());
    }

    private boolean fills(EdgeGraph graph, int position) {
        return position >= 0 && position < members.length && isFilling(graph, members[position]);
    }
}
