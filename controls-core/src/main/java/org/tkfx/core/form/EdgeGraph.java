package org.tkfx.core.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.parse.Keywords;

/**
 * The attachments of one dimension as arrays. Child {@code c} has the edges {@code 2c} and {@code 2c + 1}, and each
 * edge is measured from exactly one thing: a grid line, a sibling's edge, the child's own other edge, or a {@link
 * Junction} of several edges.
 */
final class EdgeGraph {
    /** The source of an edge that is measured from a grid line. */
    static final int PANE = -1;

    final Axis axis;
    final int gridSize;
    final int[] source;
    /** Stands in for the source of the edges that have several. */
    final @Nullable Junction[] junction;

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
        junction = new Junction[edges];
        line = new int[edges];
        offset = new double[edges];
        free = new boolean[edges];
        cut = new boolean[edges];
        for (int edge = 0; edge < edges; edge++) {
            Tie tie = constraintsOf(childOf(edge)).tieInForce(sideOf(edge));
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
        Alignment alignment = isFar(edge) ? null : constraintsOf(childOf(edge)).alignmentOn(axis);
        String part = alignment == null ? Keywords.nameOf(sideOf(edge)) : alignment.property();
        return siblings.nameOf(childOf(edge)) + "." + part;
    }

    /** Returns how many edges an edge is measured from. */
    int sourceCount(int edge) {
        Junction joined = junction[edge];
        if (joined != null) {
            return joined.sourceCount();
        }
        return source[edge] == PANE ? 0 : 1;
    }

    int sourceAt(int edge, int index) {
        Junction joined = junction[edge];
        return joined == null ? source[edge] : joined.sourceAt(index);
    }

    boolean isAligned(int child) {
        return junction[near(child)] instanceof Junction.Aligned;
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

    /** Returns whether an edge is attached to the facing edge of one other child. */
    boolean facesSibling(int edge) {
        return followsSibling(edge)
                && junction[edge] == null
                && isFar(edge) != isFar(source[edge])
                && childOf(edge) != childOf(source[edge]);
    }

    /** Gives up an attachment that cannot be followed: the edge holds on to the same side of the pane instead. */
    void cut(int edge) {
        cut[edge] = true;
        junction[edge] = null;
        source[edge] = PANE;
        line[edge] = isFar(edge) ? gridSize : 0;
    }

    private Edge sideOf(int edge) {
        return isFar(edge) ? axis.far() : axis.near();
    }

    private void attach(int edge, Tie tie) {
        if (tie.sibling() == null) {
            free[edge] = tie.kind() == Tie.Kind.NONE;
            source[edge] = free[edge] ? otherEdge(edge) : PANE;
            line[edge] = tie.kind() == Tie.Kind.END ? gridSize : tie.line();
            return;
        }
        int[] followed = siblingsOf(edge);
        if (followed.length == 0) {
            cut(edge);
            return;
        }
        int direction = tie.farthestDirection(sideOf(edge));
        int[] sources = new int[followed.length];
        Arrays.setAll(sources, i -> direction > 0 ? far(followed[i]) : near(followed[i]));
        source[edge] = sources[0];
        Alignment alignment = constraintsOf(childOf(edge)).alignmentOn(axis);
        if (alignment != null) {
            junction[edge] = new Junction.Aligned(alignment, followed[0]);
        } else if (sources.length > 1) {
            junction[edge] = new Junction.Farthest(direction, sources);
        }
    }

    /** Returns the children that an edge names, and notes the names that no child has. */
    private int[] siblingsOf(int edge) {
        List<Object> names = siblings.namesAt(constraintsOf(childOf(edge)), sideOf(edge));
        int[] found = new int[names.size()];
        int count = 0;
        for (Object name : names) {
            int child = siblings.indexOf(name);
            if (child < 0) {
                missing.add(nameOf(edge) + " is attached to \"" + name + "\", which is not a child of the form");
            } else {
                found[count++] = child;
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** Two neighbours that name each other across a spring state one link twice, which is no cycle. */
    private boolean isSprungBothWays(int edge) {
        return facesSibling(edge)
                && facesSibling(source[edge])
                && source[source[edge]] == edge
                && springAt(edge) + springAt(source[edge]) > 0;
    }
}
