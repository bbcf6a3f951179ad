package org.tkfx.layout;

import java.util.function.UnaryOperator;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.tkfx.core.form.Alignment;
import org.tkfx.core.form.Constraints;
import org.tkfx.core.form.Edge;
import org.tkfx.core.form.Tie;
import org.tkfx.internal.Threads;
import org.tkfx.internal.design.Design;

/** Keeps the constraints that are set on a node itself, as against those of its rule. */
final class OwnConstraints {
    private static final Object KEY = "tkfx-form-constraints";

    private OwnConstraints() {}

    static Constraints ownOf(Node child) {
        return child.hasProperties() && child.getProperties().get(KEY) instanceof Constraints own
                ? own
                : Constraints.UNSET;
    }

    static void attach(Node child, Edge edge, @Nullable Attachment value) {
        update(child, own -> own.withTie(edge, value == null ? null : value.tie()));
    }

    static @Nullable Attachment attachmentOf(Node child, Edge edge) {
        return ownOf(child).findTie(edge).map(Attachment::new).orElse(null);
    }

    static void align(Node child, Alignment line, @Nullable Attachment value) {
        declare(child, line.property(), own -> {
            Tie tie = value == null ? null : line.require(value.tie(), value.toString());
            return own.withTie(line, tie);
        });
    }

    static void align(Node child, Alignment line, String value) {
        declare(child, line.property(), own -> own.withTie(line, line.parse(value)));
    }

    static @Nullable Attachment alignmentOf(Node child, Alignment line) {
        return ownOf(child).findTie(line).map(Attachment::new).orElse(null);
    }

    /** Changes a constraint in a way that may be refused. */
    static void declare(Node child, String constraint, UnaryOperator<Constraints> change) {
        Design.guard(child, constraint, () -> update(child, change));
    }

    static void update(Node child, UnaryOperator<Constraints> change) {
        Threads.check(child);
        child.getProperties().put(KEY, change.apply(ownOf(child)));
        if (child.getParent() instanceof FormPane pane) {
            pane.constraintsChanged();
        }
    }
}
