package org.tkfx.internal.input;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.geometry.NodeOrientation;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.tkfx.core.TkException;
import org.tkfx.core.parse.Keywords;
import org.tkfx.internal.Callbacks;
import org.tkfx.internal.Threads;

/** One control's keys and named actions: the defaults, and over them what the program has bound and defined. */
public final class Keyboard {
    private static final String UNBOUND = "";

    private final Node control;
    private final BooleanSupplier followsTk;
    private final Map<KeyStroke, String> ownKeys = new HashMap<>();
    private final Map<String, Action> ownActions = new HashMap<>();
    private final Map<String, Action> defaultActions = new HashMap<>();
    private KeyTable defaultKeys = new KeyTable();
    private BooleanSupplier arrowsSwapped = () -> false;
    private boolean pressHandled;
    private boolean passingFocus;

    /** {@code run} answers whether the key is used up; if not, or if the action is not enabled, it travels on. */
    private record Action(BooleanSupplier enabled, BooleanSupplier run) {
        static Action of(BooleanSupplier enabled, Runnable code) {
            return new Action(enabled, () -> {
                code.run();
                return true;
            });
        }
    }

    /** Listens to a control's keys. {@code followsTk} says whether its key map is Tk's and not the platform's. */
    public Keyboard(Node control, BooleanSupplier followsTk) {
        this.control = control;
        this.followsTk = followsTk;
        control.addEventHandler(KeyEvent.KEY_PRESSED, this::keyPressed);
        control.addEventHandler(KeyEvent.KEY_RELEASED, event -> pressHandled = false);
        // A key that moves the focus is released elsewhere.
        control.focusedProperty().addListener((property, before, focused) -> pressHandled &= !focused);
    }

    /** Returns the name of an action's variant: {@code select} before {@code lineEnd} gives {@code selectLineEnd}. */
    public static String prefixed(String prefix, String action) {
        return prefix + Character.toUpperCase(action.charAt(0)) + action.substring(1);
    }

    /** Returns whether the control has Tk's keys, and with them Tk's ways of selecting. */
    public boolean followsTk() {
        return followsTk.getAsBoolean();
    }

    /** Returns the sign of a step to the right of the screen: -1 in a mirrored control, which starts there. */
    public int rightwards() {
        return control.getEffectiveNodeOrientation() == NodeOrientation.RIGHT_TO_LEFT ? -1 : 1;
    }

    /** Makes a key run an action, whatever the key map says. */
    public void bind(String key, String action) {
        Threads.check(control);
        ownKeys.put(KeyStroke.parse(key), requireNonNull(action, "action"));
    }

    /** Takes a key's action away, so that the key reaches the control's parents and the scene's accelerators. */
    public void unbind(String key) {
        bind(key, UNBOUND);
    }

    /** Gives an action its code, in place of what it had. */
    public void define(String action, Runnable code) {
        Threads.check(control);
        requireNonNull(code, "code");
        ownActions.put(action, Action.of(() -> true, () -> Callbacks.run(code)));
    }

    /** Undoes every {@link #bind}, {@link #unbind} and {@link #define}. */
    public void reset() {
        Threads.check(control);
        ownKeys.clear();
        ownActions.clear();
    }

    /** Returns the names of all actions, sorted. */
    public Set<String> actions() {
        Set<String> names = new TreeSet<>(defaultActions.keySet());
        names.addAll(ownActions.keySet());
        return Collections.unmodifiableSet(names);
    }

    /** Runs an action as its key would. */
    public void invoke(String action) {
        Threads.check(control);
        run(named(action));
    }

    /** Runs the control's own code for an action, which a program's {@link #define} may call in turn. */
    public void invokeDefault(String action) {
        Threads.check(control);
        run(requireNonNull(defaultActions.get(action)));
    }

    /** Sets the keys that apply where the program has bound none. */
    public void setDefaultKeys(KeyTable keys) {
        defaultKeys = keys;
    }

    /** Has Left and Right trade their default actions while the text at the caret runs from right to left. */
    void swapArrowsWhile(BooleanSupplier rightToLeft) {
        arrowsSwapped = rightToLeft;
    }

    /** Gives an action its default code. */
    public void provide(String action, Runnable code) {
        provide(action, () -> true, code);
    }

    /** Gives an action its default code, which runs only while it is enabled. */
    public void provide(String action, BooleanSupplier enabled, Runnable code) {
        defaultActions.put(action, Action.of(enabled, code));
    }

    /** Provides an action that answers whether its key is used up. */
    public void provideOptional(String action, BooleanSupplier code) {
        defaultActions.put(action, new Action(() -> true, code));
    }

    /** Moves the focus on. JavaFX 21 has no call for that, so this fires a Tab, which the scene acts on. */
    public void passFocus(boolean backwards) {
        passingFocus = true;
        try {
            control.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, backwards, false, false, false));
        } finally {
            passingFocus = false;
        }
    }

    /** Returns whether the Tab that is down comes from {@link #passFocus}, and so must be left alone. */
    public boolean isPassingFocus() {
        return passingFocus;
    }

    /** Returns whether an action would run now. */
    public boolean isEnabled(String action) {
        return named(action).enabled().getAsBoolean();
    }

    /** Returns whether the key that is down has run an action, and so must not type as well. */
    public boolean isPressHandled() {
        return pressHandled;
    }

    /** Keeps a key that is about to type here from also setting off an accelerator or scrolling a parent. */
    public void keepTypingKeys(Predicate<KeyEvent> typesHere) {
        control.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (control.equals(event.getTarget()) && Typing.startsTyping(event) && typesHere.test(event)) {
                event.consume();
            }
        });
    }

    /** Returns the name of the action that a key runs now. */
    public Optional<String> actionFor(KeyStroke stroke) {
        String own = ownKeys.get(stroke);
        if (own != null) {
            return Optional.of(own).filter(action -> !action.equals(UNBOUND));
        }
        KeyStroke meant = stroke.isSideways() && arrowsSwapped.getAsBoolean() ? stroke.turnedRound() : stroke;
        return followsTk() ? defaultKeys.tkAction(meant) : defaultKeys.platformAction(meant);
    }

    private Action named(String name) {
        Action action = ownActions.getOrDefault(name, defaultActions.get(name));
        if (action == null) {
            throw TkException.bad("action", name, Keywords.either(actions()));
        }
        return action;
    }

    private void keyPressed(KeyEvent event) {
        pressHandled = false;
        if (control.equals(event.getTarget()) && !event.isConsumed() && !givesWayToMenus(event)) {
            pressHandled = actionFor(KeyStroke.of(event))
                    .map(this::named)
                    .map(Keyboard::run)
                    .orElse(false);
            if (pressHandled) {
                event.consume();
            }
        }
    }

    /** In the platform's map, a key that only Tk has is left to a menu that has a use for it. */
    private boolean givesWayToMenus(KeyEvent event) {
        KeyStroke stroke = KeyStroke.of(event);
        Scene scene = control.getScene();
        return !followsTk()
                && !ownKeys.containsKey(stroke)
                && defaultKeys.isOnlyTks(stroke)
                && scene != null
                && Stream.concat(scene.getAccelerators().keySet().stream(), scene.getMnemonics().keySet().stream())
                        .anyMatch(combination -> combination.match(event));
    }

    private static boolean run(Action action) {
        return action.enabled().getAsBoolean() && action.run().getAsBoolean();
    }
}
