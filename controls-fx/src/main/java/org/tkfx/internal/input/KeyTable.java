package org.tkfx.internal.input;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import javafx.scene.input.KeyCode;

/**
 * The default keys of one kind of widget: the manual's, and each platform's, which win where the two clash. Of two
 * bindings of one key, the later holds.
 */
public final class KeyTable {
    /** Besides the navigation keys, those that mean the same to Tk and to the platform. */
    private static final Set<KeyCode> COMMON_KEYS =
            Set.of(KeyCode.ENTER, KeyCode.TAB, KeyCode.BACK_SPACE, KeyCode.DELETE, KeyCode.Z);

    private final List<Consumer<Keys>> bindings = new ArrayList<>();
    private final Map<OperatingSystem, Keys> bySystem = new ConcurrentHashMap<>();

    /** The table as one system has it. */
    private static final class Keys {
        final OperatingSystem system;
        final Map<KeyStroke, String> tk = new HashMap<>();
        final Map<KeyStroke, String> platform = new HashMap<>();

        /** Those of Tk's keys that the platform's map falls back on. */
        final Map<KeyStroke, String> borrowed = new HashMap<>();

        Keys(OperatingSystem system) {
            this.system = system;
        }

        void bindTks(String key, String action) {
            for (String form : List.of(key, key.replace("Meta-", "Alt-"))) {
                KeyStroke stroke = KeyStroke.parse(form, system);
                tk.put(stroke, action);
                // A Mac has no key to spare for Meta: Command belongs to the menus, and Option types characters.
                if (system != OperatingSystem.MAC || !key.contains("Meta-")) {
                    borrowed.put(stroke, action);
                }
            }
        }
    }

    /** Binds the manual's keys for an action. Few keyboards have a Meta key, so Alt serves for it too. */
    public KeyTable tk(String action, String... keys) {
        for (String key : keys) {
            bindings.add(table -> table.bindTks(key, action));
        }
        return this;
    }

    /** Binds the keys that every platform has for an action. */
    public KeyTable platform(String action, String... keys) {
        return on(EnumSet.allOf(OperatingSystem.class), action, keys);
    }

    /** Binds the keys that a Mac has for an action. */
    public KeyTable mac(String action, String... keys) {
        return on(Set.of(OperatingSystem.MAC), action, keys);
    }

    /** Binds the keys that some platforms have for an action. */
    public KeyTable on(Set<OperatingSystem> systems, String action, String... keys) {
        for (String key : keys) {
            bindings.add(table -> {
                if (systems.contains(table.system)) {
                    table.platform.put(KeyStroke.parse(key, table.system), action);
                }
            });
        }
        return this;
    }

    /** Binds keys that are both the manual's and the platform's. */
    public KeyTable both(String action, String... keys) {
        return tk(action, keys).platform(action, keys);
    }

    /** Returns whether only the manual has a use for a key. */
    boolean isOnlyTks(KeyStroke stroke) {
        return !stroke.key().isNavigationKey()
                && !COMMON_KEYS.contains(stroke.key())
                && !here().platform.containsKey(stroke);
    }

    /** Returns the action of a key in the manual's map. */
    Optional<String> tkAction(KeyStroke stroke) {
        return Optional.ofNullable(here().tk.get(stroke));
    }

    /** Returns the action of a key in the platform's map. */
    Optional<String> platformAction(KeyStroke stroke) {
        Keys keys = here();
        return Optional.ofNullable(keys.platform.getOrDefault(stroke, keys.borrowed.get(stroke)));
    }

    private Keys here() {
        return bySystem.computeIfAbsent(OperatingSystem.current(), system -> {
            Keys keys = new Keys(system);
            bindings.forEach(binding -> binding.accept(keys));
            return keys;
        });
    }
}
