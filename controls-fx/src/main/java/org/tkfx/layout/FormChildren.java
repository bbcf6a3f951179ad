package org.tkfx.layout;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.form.Constraints;
import org.tkfx.core.form.Edge;
import org.tkfx.core.form.Siblings;

/** A form's children and their constraints at one moment. */
final class FormChildren implements Siblings {
    private static final Object CONSTRAINTS_KEY = "tkfx-form-constraints";

    private final Node[] nodes;
    private final Map<Object, Integer> indexByNodeOrId = new HashMap<>();
    private final Constraints[] declared;
    private final Constraints[] effective;

    /** Takes stock of the children. {@code previous} knows where those stood whose sibling has since been removed. */
    FormChildren(List<Node> children, Map<String, Constraints> rules, @Nullable FormLayout previous) {
        nodes = children.toArray(Node[]::new);
        declared = new Constraints[nodes.length];
        effective = new Constraints[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            indexByNodeOrId.put(nodes[i], i);
            String id = nodes[i].getId();
            if (id != null) {
                indexByNodeOrId.putIfAbsent(id, i);
            }
        }
        for (int i = 0; i < nodes.length; i++) {
            declared[i] = declaredFor(nodes[i], rules);
            effective[i] = nodes[i].isManaged() ? declared[i] : declared[i].collapsed();
            if (previous != null) {
                holdOrphanedEdges(i, previous);
            }
        }
    }

    /** Returns the constraints that are set on the node itself. */
    static Constraints ownOf(Node child) {
        return child.hasProperties() && child.getProperties().get(CONSTRAINTS_KEY) instanceof Constraints own
                ? own
                : Constraints.UNSET;
    }

    static void setOwn(Node child, Constraints own) {
        child.getProperties().put(CONSTRAINTS_KEY, own);
    }

    /** Returns the node's own constraints over those of its rule. */
    static Constraints declaredFor(Node child, Map<String, Constraints> rules) {
        Constraints rule = child.getId() == null ? null : rules.get(child.getId());
        return rule == null ? ownOf(child) : ownOf(child).over(rule);
    }

    Node get(int child) {
        return nodes[child];
    }

    /** Returns the constraints as they were written, which a fault or an unmanaged child may keep from applying. */
    Constraints declaredOf(int child) {
        return declared[child];
    }

    /** Returns the sibling that a side is attached to, or -1. */
    int siblingAt(int child, Edge edge) {
        Object sibling = effective[child].tie(edge).sibling();
        return sibling == null ? -1 : indexOf(sibling);
    }

    /** Returns the ids that an attachment names and that several children have. */
    Set<String> ambiguousIds() {
        Set<Object> named = new HashSet<>();
        for (Constraints constraints : declared) {
            Edge.ALL.forEach(edge -> named.add(constraints.tie(edge).sibling()));
        }
        Set<String> ambiguous = new LinkedHashSet<>();
        for (int i = 0; i < nodes.length; i++) {
            String id = nodes[i].getId();
            if (id != null && indexOf(id) != i && named.contains(id)) {
                ambiguous.add(id);
            }
        }
        return ambiguous;
    }

    @Override
    public int count() {
        return nodes.length;
    }

    @Override
    public Constraints constraintsOf(int child) {
        return effective[child];
    }

    @Override
    public int indexOf(Object sibling) {
        return indexByNodeOrId.getOrDefault(sibling instanceof SiblingRef reference ? reference.get() : sibling, -1);
    }

    @Override
    public String nameOf(int child) {
        return new SiblingRef(nodes[child]).toString();
    }

    private void holdOrphanedEdges(int child, FormLayout previous) {
        FormChildren before = previous.children();
        for (Edge edge : Edge.ALL) {
            int formerIndex = isDangling(child, edge) ? before.indexOf(nodes[child]) : -1;
            if (formerIndex >= 0
                    && !before.isDangling(formerIndex, edge)
                    && before.declared[formerIndex].tie(edge).equals(declared[child].tie(edge))) {
                effective[child] = effective[child].pinned(edge, previous.positionOf(formerIndex, edge));
            }
        }
    }

    private boolean isDangling(int child, Edge edge) {
        return effective[child].tie(edge).sibling() != null && siblingAt(child, edge) < 0;
    }
}
