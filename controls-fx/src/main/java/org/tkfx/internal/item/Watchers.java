package org.tkfx.internal.item;

import static java.util.Objects.requireNonNull;

import java.lang.ref.WeakReference;
import java.util.function.Consumer;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.tkfx.internal.Threads;

/**
 * The widgets that show an item or a style, and so must hear of its changes. It holds them weakly and is immutable,
 * so that all the items of one widget share one instance.
 *
 * @param <E> what a widget is told
 */
public final class Watchers<E> {
    private final WeakReference<Watcher<E>> first;
    private final @Nullable Watchers<E> rest;

    /** A widget, and what takes the news for it. */
    public record Watcher<E>(Node widget, Consumer<E> listener) {}

    /** Creates the list of one watcher, which its widget must keep. */
    public Watchers(Watcher<E> watcher) {
        this(new WeakReference<>(watcher), null);
    }

    private Watchers(WeakReference<Watcher<E>> first, @Nullable Watchers<E> rest) {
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

    /** Throws unless this thread may change every widget that watches. */
    public void checkThread() {
        forEach(watcher -> Threads.check(watcher.widget()));
    }

    /** Tells every watcher. */
    public void tell(E news) {
        forEach(watcher -> watcher.listener().accept(news));
    }

    private void forEach(Consumer<Watcher<E>> action) {
        for (Watchers<E> each = this; each != null; each = each.rest) {
            Watcher<E> watcher = each.first.get();
            if (watcher != null) {
                action.accept(watcher);
            }
        }
    }
}
