package org.tkfx.core.form;

import java.util.ArrayList;
import java.util.List;
import org.tkfx.core.parse.Keywords;

/**
 * The attachments of one dimension as arrays. Child {@code c} has the edges {@code 2c} and {@code 2c + 1}, and each
 * edge is measured from exactly one thing: a grid line, a sibling's edge, or the child's own other edge.
 */
final class EdgeGraph {
    /** The source of an edge that is measured from a grid line. */
    static final int PANE = -1;

    final Axis axis;
    final int gridSize;
    final int[] source;
    final int[] line;
    final double[] offset;
    /** Marks the edges that lie the child's natural size away from its other edge. */
    final boolean[] free;
    /** Marks the edges whose attachment could not be followed. */
    final boolean[] cut;

    private final Siblings siblings;
    private final List<String> missing = new ArrayList<>();

    EdgeGraph(Siblings siblings, Axis axis, int gridSize, PixelGrid pixels) {
        this.siblings = siblings;
        this.axis = axis;
        this.gridSize = gridSize;
        int edges = 2 * siblings.count();
        source = new int[edges];
        line = new int[edges];
        offset = new double[edges];
        free = new boolean[edges];
        cut = new boolean[edges];
        for (int edge = 0; edge < edges; edge++) {
            Tie tie = constraintsOf(childOf(edge)).tie(sideOf(edge));
            offset[edge] = pixels.round(tie.offset());
            attach(edge, tie);
        }
        for (int child = 0; child < siblings.count(); child++) {
            if (isSprungBothWays(far(child))) {
                attach(far(child), Tie.NONE);
            }
            if (free[near(child)] && free[far(child)]) {
                free[near(child)] = false;
                source[near(child)] = PANE;
            }
        }
    }

    static int near(int child) {
        return 2 * child;
    }

    static int far(int child) {
        return 2 * child + 1;
    }

    static int childOf(int edge) {
        return edge >> 1;
    }

    static int otherEdge(int edge) {
        return edge ^ 1;
    }

    static boolean isFar(int edge) {
        return (edge & 1) == 1;
    }

    int edgeCount() {
        return source.length;
    }

    Constraints constraintsOf(int child) {
        return siblings.constraintsOf(child);
    }

    double springAt(int edge) {
        return constraintsOf(childOf(edge)).spring(sideOf(edge));
    }

    String nameOf(int edge) {
        return siblings.nameOf(childOf(edge)) + "." + Keywords.nameOf(sideOf(edge));
    }

    /** Describes each attachment to a sibling that does not exist. */
    List<String> missingSiblings() {
        return missing;
    }

    /** Returns whether both of a child's edges are attached, so that they decide its size. */
    boolean isStretched(int child) {
        return !free[near(child)] && !free[far(child)];
    }

    boolean followsSibling(int edge) {
        return !free[edge] && source[edge] != PANE;
    }

    /** Returns whether an edge is attached to the facing edge of another child. */
    boolean facesSibling(int edge) {
        return followsSibling(edge) && isFar(edge) != isFar(source[edge]) && childOf(edge) != childOf(source[edge]);
    }

    /** Gives up an attachment that cannot be followed: the edge holds on to the same side of the pane instead. */
    void cut(int edge) {
        cut[edge] = true;
        source[edge] = PANE;
        line[edge] = isFar(edge) ? gridSize : 0;
    }

    private Edge sideOf(int edge) {
        return isFar(edge) ? axis.far() : axis.near();
    }

    private void attach(int edge, Tie tie) {
        Object sibling = tie.sibling();
        if (sibling == null) {
            free[edge] = tie.kind() == Tie.Kind.NONE;
            source[edge] = free[edge] ? otherEdge(edge) : PANE;
            line[edge] = tie.kind() == Tie.Kind.END ? gridSize : tie.line();
            return;
        }
        int child = siblings.indexOf(sibling);
        if (child < 0) {
            missing.add(nameOf(edge) + " is attached to \"" + sibling + "\", which is not a child of the form");
            cut(edge);
        } else {
            int sameSide = isFar(edge) ? far(child) : near(child);
            source[edge] = tie.kind() == Tie.Kind.PARALLEL ? sameSide : otherEdge(sameSide);
        }
    }

    /** Two neighbours that name each other across a spring state one link twice, which is no cycle. */
    private boolean isSprungBothWays(int edge) {
        return facesSibling(edge) && source[source[edge]] == edge && springAt(edge) + springAt(source[edge]) > 0;
    }
}
