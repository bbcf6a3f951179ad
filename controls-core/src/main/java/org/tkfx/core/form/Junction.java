package org.tkfx.core.form;

import static org.tkfx.core.form.EdgeGraph.far;
import static org.tkfx.core.form.EdgeGraph.near;

/** An anchor point that takes several edges of an {@link EdgeGraph} to find. */
sealed interface Junction {
    int sourceCount();

    int sourceAt(int index);

    /** The one of several edges that lies farthest in a direction, which is 1 or -1. */
    final class Farthest implements Junction {
        private final int direction;
        private final int[] sources;

        Farthest(int direction, int[] sources) {
            this.direction = direction;
            this.sources = sources;
        }

        @Override
        public int sourceCount() {
            return sources.length;
        }

        @Override
        public int sourceAt(int index) {
            return sources[index];
        }

        double positionIn(double[] edges) {
            double farthest = Double.NEGATIVE_INFINITY;
            for (int source : sources) {
                farthest = Math.max(farthest, direction * edges[source]);
            }
            return direction * farthest;
        }

        Course courseIn(Course[] courses) {
            Course farthest = courses[sources[0]];
            for (int i = 1; i < sources.length; i++) {
                farthest = farthest.farthest(direction, courses[sources[i]]);
            }
            return farthest;
        }
    }

    /** A sibling's baseline or centre. Either may depend on the sibling's size, and so on both its edges. */
    record Aligned(Alignment line, int sibling) implements Junction {
        @Override
        public int sourceCount() {
            return 2;
        }

        @Override
        public int sourceAt(int index) {
            return index == 0 ? near(sibling) : far(sibling);
        }
    }
}
