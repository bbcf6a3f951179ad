package org.tkfx.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import org.tkfx.core.form.Constraints;
import org.tkfx.core.form.Edge;
import org.tkfx.core.form.SiblingList;

/** Counts the sides that name each node or id, so that a child which none follows can leave with nothing solved. */
final class Followers {
    private final Map<Object, Integer> counts = new HashMap<>();
    private final Map<String, Constraints> rules;

    Followers(List<Node> children, Map<String, Constraints> rules) {
        this.rules = rules;
        children.forEach(child -> count(child, 1));
    }

    /** Returns whether a side may follow a child. */
    boolean mayFollow(Node child) {
        return counts.getOrDefault(child, 0) > 0 || counts.getOrDefault(child.getId(), 0) > 0;
    }

    /** Leaves out the sides of a child that is about to go. */
    void remove(Node child) {
        count(child, -1);
    }

    private void count(Node child, int step) {
        Constraints constraints = FormChildren.declaredFor(child, rules);
        for (Edge edge : Edge.ALL) {
            Object target = constraints.tieInForce(edge).sibling();
            if (target != null) {
                // An id with a comma is either one name or several, by which children there are.
                count(target, step);
                SiblingList.namesIn(target).forEach(name -> count(name, step));
            }
        }
    }

    private void count(Object name, int step) {
        Object key = name instanceof SiblingRef reference ? reference.get() : name;
        if (key != null) {
            counts.merge(key, step, Integer::sum);
        }
    }
}
