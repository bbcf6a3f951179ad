package org.tkfx.internal.grid;

import java.util.ArrayList;
import java.util.List;
import javafx.event.Event;
import javafx.event.EventDispatchChain;
import javafx.event.EventDispatcher;
import javafx.event.EventTarget;
import javafx.event.EventType;
import javafx.scene.Node;
import org.tkfx.internal.input.DragSites;

/**
 * Finds out whether any handler or filter would get an event, so that a step of a million cells fires none in vain.
 * JavaFX cannot be asked that. But it copies an event for a node before any of that node's handlers gets it, and a
 * probe stops right there.
 */
final class Audience {
    private Audience() {}

    /** Returns false only if nobody would see an event of a type that is fired at a node now. */
    static boolean exists(Node node, EventType<?> type) {
        Route route = new Route(new ArrayList<>());
        if (!route.equals(node.buildEventDispatchChain(route))) {
            return true;
        }
        try {
            for (EventDispatcher dispatcher : route.dispatchers) {
                if (isProgramsOwn(dispatcher)) {
                    return true;
                }
                dispatcher.dispatchEvent(new Probe(node, type), new Route(new ArrayList<>()));
            }
            return false;
        } catch (Heard handler) {
            return true;
        }
    }

    /** It may look at an event with no copy made, and must not be shown a probe. */
    private static boolean isProgramsOwn(EventDispatcher dispatcher) {
        String home = dispatcher.getClass().getPackageName();
        return !home.equals(DragSites.class.getPackageName())
                && !home.startsWith("javafx.")
                && !home.contains(".sun.javafx.");
    }

    /** A chain that only lists its dispatchers. */
    private record Route(List<EventDispatcher> dispatchers) implements EventDispatchChain {
        @Override
        public EventDispatchChain append(EventDispatcher dispatcher) {
            dispatchers.add(dispatcher);
            return this;
        }

        @Override
        public EventDispatchChain prepend(EventDispatcher dispatcher) {
            return append(dispatcher);
        }

        @Override
        public Event dispatchEvent(Event event) {
            return event;
        }
    }

    private static final class Probe extends Event {
        private static final long serialVersionUID = 1L;

        Probe(Node target, EventType<?> type) {
            super(null, target, type);
        }

        @Override
        public Event copyFor(Object newSource, EventTarget newTarget) {
            throw new Heard();
        }
    }

    private static final class Heard extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Heard() {
            super(null, null, false, false);
        }
    }
}
