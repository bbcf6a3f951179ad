package org.tkfx.control;

import java.util.Optional;
import java.util.Set;
import org.tkfx.core.TkException;
import org.tkfx.internal.input.KeyStroke;
import org.tkfx.internal.input.Keyboard;

/**
 * Leads from keys to named actions, and from those to code. A program can change either step for one control:
 *
 * <pre>{@code
 * KeyBindings keys = entry.keyBindings();
 * keys.bind("Control-u", "shout");
 * keys.define("shout", () -> entry.setText(entry.getText().toUpperCase()));
 * }</pre>
 *
 * <p>A key is written as in Tk ({@code <Control-Shift-Home>}, the brackets optional) or as in JavaFX
 * ({@code Shortcut+K}). What a program binds holds in both {@link KeyMap}s and outlives a change of skin.
 */
public final class KeyBindings {
    private final Keyboard keyboard;

    KeyBindings(Keyboard keyboard) {
        this.keyboard = keyboard;
    }

    /**
     * Makes a key run an action, which may be defined later.
     *
     * @throws TkException if the key cannot be read
     */
    public void bind(String key, String action) {
        keyboard.bind(key, action);
    }

    /** Takes a key's action away, so that the key reaches the control's parents and the scene's accelerators. */
    public void unbind(String key) {
        keyboard.unbind(key);
    }

    /** Gives an action its code, in place of what it had. */
    public void define(String action, Runnable code) {
        keyboard.define(action, code);
    }

    /** Undoes every {@link #bind}, {@link #unbind} and {@link #define}. */
    public void reset() {
        keyboard.reset();
    }

    /** Returns the name of the action that a key runs now. */
    public Optional<String> actionFor(String key) {
        return keyboard.actionFor(KeyStroke.parse(key));
    }

    /** Returns the names of all actions, sorted. */
    public Set<String> actions() {
        return keyboard.actions();
    }

    /**
     * Runs an action as its key would.
     *
     * @throws TkException if there is no such action
     */
    public void invoke(String action) {
        keyboard.invoke(action);
    }
}
