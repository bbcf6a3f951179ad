package org.tkfx.core.form;

import static org.tkfx.core.form.EdgeGraph.childOf;
import static org.tkfx.core.form.EdgeGraph.far;
import static org.tkfx.core.form.EdgeGraph.near;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Sorts the steps of one dimension so that each comes after those it needs, and cuts the cycles that prevent this. The
 * steps are numbered: first every edge, then every spring chain. The search keeps its own stack, so depth is no limit.
 */
final class Schedule {
    private static final int NOTHING = -1;

    private final EdgeGraph graph;
    private final List<SpringChain> chains;
    private final int[] chainStepOf;
    private final int[] order;
    private final boolean[] done;
    private final boolean[] faulty;
    private final boolean[] onStack;
    private final int[] stack;
    /** For each step, how many of its needs are known to be met, so that a long list is walked only once. */
    private final int[] needsMet;

    private final List<String> cycles = new ArrayList<>();
    private final BitSet onCycle = new BitSet();
    private int ordered;
    private int depth;

    Schedule(EdgeGraph graph, List<SpringChain> chains) {
        this.graph = graph;
        this.chains = chains;
        int steps = graph.edgeCount() + chains.size();
        order = new int[steps];
        done = new boolean[steps];
        faulty = new boolean[steps];
        onStack = new boolean[steps];
        stack = new int[steps];
        needsMet = new int[steps];
        chainStepOf = new int[graph.edgeCount() / 2];
        Arrays.fill(chainStepOf, NOTHING);
        for (int i = 0; i < chains.size(); i++) {
            for (int member : chains.get(i).members) {
                chainStepOf[member] = graph.edgeCount() + i;
            }
        }
        for (int step = 0; step < steps; step++) {
            if (!done[step]) {
                visit(step);
            }
        }
    }

    /** Returns the steps in order, without the chains that a fault has broken. */
    int[] order() {
        return Arrays.stream(order)
                .filter(step -> isEdge(step) || !faulty[step])
                .toArray();
    }

    /** Returns the path of each cycle. */
    List<String> cycles() {
        return cycles;
    }

    /** Returns the edges that are on a cycle. */
    BitSet onCycle() {
        return onCycle;
    }

    /** Returns whether a child's place rests on an attachment that was cut. */
    boolean isFaulty(int child) {
        return faulty[near(child)] || faulty[far(child)];
    }

    boolean isChained(int child) {
        return chainStepOf[child] != NOTHING;
    }

    private void visit(int root) {
        push(root);
        while (depth > 0) {
            int step = stack[depth - 1];
            int pending = nextPendingNeed(step);
            if (pending == NOTHING) {
                faulty[step] = (isEdge(step) && graph.cut[step]) || hasFaultyNeed(step);
                done[step] = true;
                order[ordered++] = step;
                pop();
            } else if (onStack[pending]) {
                cutCycleFrom(pending);
            } else {
                push(pending);
            }
        }
    }

    private int nextPendingNeed(int step) {
        for (; needsMet[step] < needCount(step); needsMet[step]++) {
            int need = needAt(step, needsMet[step]);
            if (need != NOTHING && !done[need]) {
                return need;
            }
        }
        return NOTHING;
    }

    private boolean hasFaultyNeed(int step) {
        for (int i = 0; i < needCount(step); i++) {
            int need = needAt(step, i);
            if (need != NOTHING && faulty[need]) {
                return true;
            }
        }
        return false;
    }

    /** A chain needs both edges of its keystone. An edge needs each of its sources, and then that source's chain. */
    private int needCount(int step) {
        return isEdge(step) ? 2 * graph.sourceCount(step) : 2;
    }

    private int needAt(int step, int index) {
        if (!isEdge(step)) {
            return index == 0 ? near(keystoneOf(step)) : far(keystoneOf(step));
        }
        int source = graph.sourceAt(step, index / 2);
        return index % 2 == 0 ? source : chainBetween(step, source);
    }

    /** An edge that follows a member of some other chain has to wait until that chain is spread. */
    private int chainBetween(int edge, int source) {
        int chain = chainStepOf[childOf(source)];
        return chain == chainStepOf[childOf(edge)] ? NOTHING : chain;
    }

    private void cutCycleFrom(int start) {
        int bottom = depth - 1;
        while (stack[bottom] != start) {
            bottom--;
        }
        List<Integer> cycle = Arrays.stream(stack, bottom, depth)
                .filter(this::isEdge)
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        cycle.forEach(onCycle::set);
        Collections.rotate(cycle, -cycle.indexOf(Collections.min(cycle)));
        cycle.add(cycle.get(0));
        cycles.add(cycle.stream().map(graph::nameOf).collect(Collectors.joining(" -> ")));

        int weakest = cycle.stream().filter(graph::followsSibling).findFirst().orElseThrow();
        graph.cut(weakest);
        while (stack[depth - 1] != weakest) {
            pop();
        }
    }

    private int keystoneOf(int step) {
        return chains.get(step - graph.edgeCount()).keystone;
    }

    private boolean isEdge(int step) {
        return step < graph.edgeCount();
    }

    private void push(int step) {
        stack[depth++] = step;
        onStack[step] = true;
    }

    private void pop() {
        onStack[stack[--depth]] = false;
    }
}
