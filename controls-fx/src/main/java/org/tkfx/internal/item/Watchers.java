package org.tkfx.internal.item;

import static java.util.Objects.requireNonNull;

import java.lang.ref.WeakReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The widgets that show an item or a style, and so must hear of its changes. It holds them weakly and is immutable,
 * so that all the items of one widget share one instance.
 *
 * @param <E> what a widget is told
 */
public final class Watchers<E> {
    private final WeakReference<Consumer<E>> first;
    private final @Nullable Watchers<E> rest;

    /** Creates the list of one watcher, which its widget must keep. */
    public Watchers(Consumer<E> watcher) {
        this(new WeakReference<>(watcher), null);
    }

    private Watchers(WeakReference<Consumer<E>> first, @Nullable Watchers<E> rest) {
        this.first = first;
        this.rest = rest;
    }

    /** Returns a list of this one's first watcher, and of the others that are still alive. */
    public Watchers<E> joining(@Nullable Watchers<E> others) {
        for (Watchers<E> each = others; each != null; each = each.rest) {
            if (each.first.equals(first)) {
                return requireNonNull(others);
            }
        }
        Watchers<E> joined = this;
        for (Watchers<E> each = others; each != null; each = each.rest) {
            joined = each.first.get() == null ? joined : new Watchers<>(each.first, joined);
        }
        return joined;
    }

    /** Tells every watcher. */
    public void tell(E news) {
        for (Watchers<E> each = this; each != null; each = each.rest) {
            Consumer<E> watcher = each.first.get();
            if (watcher != null) {
                watcher.accept(news);
            }
        }
    }
}
