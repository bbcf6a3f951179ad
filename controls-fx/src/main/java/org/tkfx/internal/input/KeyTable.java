package org.tkfx.internal.input;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The default keys of one kind of widget: the manual's, and the platform's, which win where the two clash. */
public final class KeyTable {
    private final Map<KeyStroke, String> tk = new HashMap<>();
    private final Map<KeyStroke, String> platform = new HashMap<>();

    /** Binds the manual's keys for an action. Few keyboards have a Meta key, so Alt serves for it too. */
    public KeyTable tk(String action, String... keys) {
        for (String key : keys) {
            tk.put(KeyStroke.parse(key), action);
            tk.put(KeyStroke.parse(key.replace("Meta-", "Alt-")), action);
        }
        return this;
    }

    /** Binds the keys that every platform has for an action. */
    public KeyTable platform(String action, String... keys) {
        for (String key : keys) {
            platform.put(KeyStroke.parse(key), action);
        }
        return this;
    }

    /** Binds the keys that some platforms have for an action, if this is one of them. */
    public KeyTable platform(boolean here, String action, String... keys) {
        return here ? platform(action, keys) : this;
    }

    /** Returns the action of a key in the manual's map. */
    public Optional<String> tkAction(KeyStroke stroke) {
        return Optional.ofNullable(tk.get(stroke));
    }

    /** Returns the action of a key in the platform's map. */
    public Optional<String> platformAction(KeyStroke stroke) {
        // On a Mac, Command belongs to the menus and Option types characters.
        boolean reserved = KeyStroke.MAC && (stroke.meta() || stroke.alt());
        return Optional.ofNullable(platform.get(stroke)).or(() -> reserved ? Optional.empty() : tkAction(stroke));
    }
}
