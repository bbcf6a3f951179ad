package org.tkfx.internal.input;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.scene.input.KeyCode;

/** The default keys of one kind of widget: the manual's, and the platform's, which win where the two clash. */
public final class KeyTable {
    /** Besides the navigation keys, those that mean the same to Tk and to the platform. */
    private static final Set<KeyCode> COMMON_KEYS =
            Set.of(KeyCode.ENTER, KeyCode.TAB, KeyCode.BACK_SPACE, KeyCode.DELETE, KeyCode.Z);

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

    /** Binds keys that are both the manual's and the platform's. */
    public KeyTable both(String action, String... keys) {
        return tk(action, keys).platform(action, keys);
    }

    /** Returns whether only the manual has a use for a key. */
    boolean isOnlyTks(KeyStroke stroke) {
        return !stroke.key().isNavigationKey() && !COMMON_KEYS.contains(stroke.key()) && !platform.containsKey(stroke);
    }

    /** Returns the action of a key in the manual's map. */
    Optional<String> tkAction(KeyStroke stroke) {
        return Optional.ofNullable(tk.get(stroke));
    }

    /** Returns the action of a key in the platform's map. */
    Optional<String> platformAction(KeyStroke stroke) {
        // On a Mac, Command belongs to the menus and Option types characters.
        boolean reserved = KeyStroke.MAC && (stroke.meta() || stroke.alt());
        return Optional.ofNullable(platform.get(stroke)).or(() -> reserved ? Optional.empty() : tkAction(stroke));
    }
}
