package org.tkfx.internal;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/**
 * Lets a skin reach one of its control's parts, although it lives in another package and the part is no public API.
 * The control's class grants access when it is initialised.
 *
 * @param <T> the class of the part
 */
public final class Access<T> {
    private volatile @Nullable Function<Node, T> source;
    private volatile Class<?> owner = Void.class;

    /** Says where the controls of a class keep the part. */
    public <C extends Node> void grant(Class<C> owner, Function<C, T> getter) {
        source = getter.compose(owner::cast);
        this.owner = owner;
    }

    /** Returns a control's part. */
    public T of(Node control) {
        return requireNonNull(source).apply(control);
    }

    /** Returns a node's part, if it is of the class that has one. */
    public Optional<T> find(@Nullable Node node) {
        return node != null && owner.isInstance(node) ? Optional.of(of(node)) : Optional.empty();
    }
}
