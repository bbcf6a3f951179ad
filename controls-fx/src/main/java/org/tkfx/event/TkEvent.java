package org.tkfx.event;

import javafx.event.ActionEvent;
import javafx.event.Event;
import javafx.event.EventType;

/**
 * The base of every event here. It is an ActionEvent because Scene Builder's controller skeleton gives that class to
 * every handler of a custom control. Its type is its own, so it never reaches a handler of {@code ActionEvent.ACTION}.
 */
abstract class TkEvent extends ActionEvent {
    private static final long serialVersionUID = 1L;

    TkEvent(EventType<? extends TkEvent> type) {
        eventType = type;
    }

    /**
     * Creates a type directly under {@link Event#ANY}. Names there are unique in the JVM, so a copy of this library in
     * another class loader numbers its own.
     */
    static <E extends TkEvent> EventType<E> newFamily(String name) {
        for (int copy = 1; ; copy++) {
            try {
                return new EventType<>(Event.ANY, copy == 1 ? name : name + "_" + copy);
            } catch (IllegalArgumentException taken) {
                // An earlier copy has this name.
            }
        }
    }
}
