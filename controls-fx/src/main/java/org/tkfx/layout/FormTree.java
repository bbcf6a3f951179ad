package org.tkfx.layout;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import javafx.scene.Node;
import javafx.scene.Parent;
import org.tkfx.core.TkException;
import org.tkfx.internal.Lineage;

/** Finds forms in a scene graph, and moves children between them. */
final class FormTree {
    private FormTree() {}

    /** Returns the form with this id in the scene graph of {@code start}, which is itself tried first. */
    static FormPane formWithId(FormPane start, String id) {
        if (id.equals(requireNonNullElse(start.getId(), ""))) {
            return start;
        }
        Deque<Node> unvisited = new ArrayDeque<>();
        unvisited.add(Lineage.of(start).reduce((inner, outer) -> outer).orElseThrow());
        while (!unvisited.isEmpty()) {
            Node node = unvisited.remove();
            if (node instanceof FormPane form && id.equals(form.getId())) {
                return form;
            } else if (node instanceof Parent parent) {
                unvisited.addAll(parent.getChildrenUnmodifiable());
            }
        }
        throw TkException.bad("master", id, "the id of a FormPane in the same scene graph");
    }

    /** Adds a child to a form, once the form that it comes from has forgotten it. */
    static void adopt(FormPane form, Node child) {
        if (Lineage.of(form).anyMatch(child::equals)) {
            throw TkException.bad("child", new SiblingRef(child), "neither the form itself nor a node around it");
        }
        if (child.getParent() instanceof FormPane former) {
            former.formForget(child);
        }
        form.getChildren().add(child);
    }
}
