package org.tkfx.internal.grid;

import org.tkfx.internal.Phrases;

/** Ends one of the user's steps before it has changed anything. Its message is for the user. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Place place;
    private final String words;

    /** An empty message stands for a general one. */
    Refusal(Place place, String message) {
        super(message, null, false, false);
        this.place = place;
        words = message.isBlank() ? Phrases.get("tkfx.entry.unreadable") : message;
    }

    Place place() {
        return place;
    }

    String words() {
        return words;
    }
}
