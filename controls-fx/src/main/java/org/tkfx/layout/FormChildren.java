package org.tkfx.layout;

import static org.tkfx.layout.OwnConstraints.ownOf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.form.Constraints;
import org.tkfx.core.form.Edge;
import org.tkfx.core.form.SiblingList;
import org.tkfx.core.form.Siblings;

/** A form's children and their constraints at one moment. */
final class FormChildren implements Siblings {
    private final Node[] nodes;
    private final boolean[] managed;
    private final Map<Object, Integer> indexByNodeOrId = new HashMap<>();
    private final Constraints[] declared;
    private final Constraints[] effective;

    /** Takes stock of the children. {@code previous} knows where those stood whose sibling has since been removed. */
    FormChildren(List<Node> children, Map<String, Constraints> rules, @Nullable FormLayout previous) {
        nodes = children.toArray(Node[]::new);
        managed = new boolean[nodes.length];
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
            managed[i] = nodes[i].isManaged();
            effective[i] = managed[i] ? declared[i] : declared[i].collapsed();
            if (previous != null) {
                holdOrphanedEdges(i, previous);
            }
        }
    }

    /** Returns the node's own constraints over those of its rule. */
    static Constraints declaredFor(Node child, Map<String, Constraints> rules) {
        Constraints rule = child.getId() == null ? null : rules.get(child.getId());
        return rule == null ? ownOf(child) : ownOf(child).over(rule);
    }

    Node get(int child) {
        return nodes[child];
    }

    boolean isManaged(int child) {
        return managed[child];
    }

    /** Returns the constraints as they were written, which a fault or an unmanaged child may keep from applying. */
    Constraints declaredOf(int child) {
        return declared[child];
    }

    /** Rewrites the sides that follow a child which is about to leave, so that they do without it. */
    void release(Node leaving, FormLayout solved) {
        int gone = indexOf(leaving);
        for (int child = 0; child < nodes.length; child++) {
            for (Edge edge : Edge.ALL) {
                List<Object> names = namesAt(declared[child], edge);
                List<Object> kept = new ArrayList<>(names);
                kept.removeIf(name -> indexOf(name) == gone);
                if (kept.size() < names.size()) {
                    Constraints change = narrowing(declared[child], edge, kept, solved.pinOf(child, edge));
                    OwnConstraints.update(nodes[child], change::over);
                }
            }
        }
    }

    /** Returns the ids that an attachment names and that several children have. */
    Set<String> ambiguousIds() {
        Set<Object> named = new HashSet<>();
        for (Constraints constraints : declared) {
            Edge.ALL.forEach(edge -> named.addAll(namesAt(constraints, edge)));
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

    /** A sibling that has left since the previous layout is no fault, unlike one that was never there. */
    private void holdOrphanedEdges(int child, FormLayout previous) {
        FormChildren before = previous.children();
        for (Edge edge : Edge.ALL) {
            List<Object> names = namesAt(effective[child], edge);
            int formerIndex = names.stream().anyMatch(this::isMissing) ? before.indexOf(nodes[child]) : -1;
            if (formerIndex >= 0
                    && before.declared[formerIndex].tieInForce(edge).equals(declared[child].tieInForce(edge))) {
                Set<Object> neverThere = before.namesAt(before.effective[formerIndex], edge).stream()
                        .filter(before::isMissing)
                        .collect(Collectors.toSet());
                List<Object> kept = names.stream()
                        .filter(name -> !isMissing(name) || neverThere.contains(name))
                        .toList();
                if (kept.size() < names.size()) {
                    effective[child] = narrowing(effective[child], edge, kept, previous.pinOf(formerIndex, edge))
                            .over(effective[child]);
                }
            }
        }
    }

    private boolean isMissing(Object name) {
        return indexOf(name) < 0;
    }

    /** Returns the settings by which a side follows only the siblings that are kept or, with none, stays in place. */
    private static Constraints narrowing(Constraints old, Edge edge, List<Object> kept, double position) {
        return kept.isEmpty()
                ? old.pinning(edge, position)
                : Constraints.UNSET.withTie(edge, old.tie(edge).withSibling(SiblingList.of(kept)));
    }
}
